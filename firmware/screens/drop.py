"""The estimate from voltage drop: a short flow of its own, outside any job."""

from ...core.fields import FIELDS
from ...core.studies.voltage_drop import cable_term, estimated_amps
from ...core.words.studies import describe_estimate
from ..forms.form import Form
from ..forms.questions import Menu, Option
from ..shell.navigation import jump
from ..shell.screen import Page, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.questions import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next
MOST_CABLES = 9


def _cable_steps(n: int) -> "list[Any]":
    return [
        FIELDS["drop_pct"].but(name=f"drop_pct:{n}", label=f"Drop {n}", prompt=f"Cable {n} drop, %"),
        FIELDS["design_amps"].but(name=f"design_amps:{n}", label=f"Amps {n}", prompt=f"Cable {n} design amps"),
        FIELDS["drop_pf"].but(
            name=f"drop_pf:{n}", label=f"Power factor {n}", prompt=f"Cable {n} power factor", note="1 for a full drop"
        ),
        Menu(f"another:{n}", "Another", "Another cable?", (Option(False, "No, calculate"), Option(True, "Yes"))),
    ]


def estimate(visit: "Visit") -> Screen:
    rated_amps = FIELDS["design_amps"].but(
        name="rated_amps", label="Transformer amps", prompt="Transformer's amps", note="at full load"
    )

    def plan(answers: "Answers") -> "list[Any]":
        steps: list[Any] = ["z_pct", rated_amps]
        for n in range(1, MOST_CABLES + 1):
            steps += _cable_steps(n)
            if not answers.get(f"another:{n}"):
                return steps
        return steps[:-1]

    def finish(answers: "Answers") -> "Next":
        terms = [
            cable_term(*[float(answers[f"{field}:{n}"]) for field in ("drop_pct", "design_amps", "drop_pf")])
            for n in range(1, MOST_CABLES + 1)
            if f"drop_pct:{n}" in answers
        ]
        amps = estimated_amps(float(answers["z_pct"]), float(answers["rated_amps"]), sum(terms))
        return Page("From voltage drop", describe_estimate(amps), lambda: jump(None), "done")

    return Form(visit, "From voltage drop", plan, finish)
