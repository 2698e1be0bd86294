"""The estimate from voltage drop: a short flow of its own, outside any job."""

from ...core.studies import voltage_drop
from ...core.words.studies import describe_estimate
from ..forms.form import Form
from ..forms.questions import Choice, Number
from ..shell.screen import Page, Screen, jump

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.form import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next
MOST_CABLES = 9


def _cable_steps(n: int) -> "list[Any]":
    return [
        Number(f"drop_pct:{n}", f"Cable {n} drop, %", field="drop_pct"),
        Number(f"design_amps:{n}", f"Cable {n} design amps", field="design_amps"),
        Number(f"drop_pf:{n}", f"Cable {n} power factor", 1, "1 for a full drop", field="drop_pf"),
        Choice(f"another:{n}", "Another cable?", (False, True), ("No, calculate", "Yes")),
    ]


def estimate(visit: "Visit") -> Screen:
    def plan(answers: "Answers") -> "list[Any]":
        steps: list[Any] = ["z_pct", Number("rated_amps", "Rated amps of the", note="transformer", field="design_amps")]
        for n in range(1, MOST_CABLES + 1):
            steps += _cable_steps(n)
            if not answers.get(f"another:{n}"):
                return steps
        return steps[:-1]

    def finish(answers: "Answers") -> "Next":
        terms = [
            voltage_drop.cable_term(
                *[float(answers[f"{field}:{n}"]) for field in ("drop_pct", "design_amps", "drop_pf")]
            )
            for n in range(1, MOST_CABLES + 1)
            if f"drop_pct:{n}" in answers
        ]
        amps = voltage_drop.estimated_amps(float(answers["z_pct"]), float(answers["rated_amps"]), sum(terms))
        return Page("From voltage drop", describe_estimate(amps), lambda: jump(None), "done")

    return Form(visit, "From voltage drop", plan, finish)
