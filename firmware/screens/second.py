"""Bring a second supply to a point, through a transfer switch or a tie."""

from ...core.editing import new_name
from ...core.field_types import Choice
from ...core.job import Point
from ...core.numbers import scaled
from ...core.second_feeds import points_alike, second_supply_winding
from ...core.voltage_system import VoltageSystem, system_at
from ..forms.job_form import Draft, JobForm
from ..forms.questions import Menu, Option, values_from
from ..forms.supply_plan import SUPPLY_WAYS, kind_of_supply, strength_steps
from ..forms.wire_plan import new_wire_steps
from ..shell.screen import Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.questions import Answers
    from ..shell.app import Visit

_EXISTING = "point"
_JOIN_OPTIONS = (Option("transfer", "Transfer switch"), Option("tie", "Tie: both at once"))
_FEEDER_OPTIONS = (Option(True, "Enter the wire"), Option(False, "None: reads high"))
_SECOND_STEMS = {"generator": "GEN", "source": "UTILITY", "transformer": "T", "transfer": "ATS", "tie": "TIE"}


def _feed_menu(system: VoltageSystem, has_others: bool) -> Menu:
    """A delta's second transformer would need its own questions: copy the first instead."""
    is_delta = system.phase == 3 and second_supply_winding(system) not in (None, "dyn")
    ways = ("generator", "kw", "amps") + (() if is_delta else ("transformer",))
    options = [option for way in ways for option in SUPPLY_WAYS if option.value == way]
    return Menu(
        "feed", "Second feed", "Second feed?", options + [Option(_EXISTING, "A point of this job")] * has_others
    )


def second_supply(visit: "Visit") -> Screen:
    workspace, system = visit.workspace, system_at(visit.result().node)
    others = points_alike(workspace.survey.solution.circuit, visit.name)
    # The new supply has this point's system, which is therefore not asked.
    known = {"volts": scaled(visit.result().volts, 1), "phase": system.phase, "winding": second_supply_winding(system)}
    first = [Menu("join", "Joined by", "How is it joined?", _JOIN_OPTIONS), _feed_menu(system, bool(others))]

    def strength(answers: "Answers") -> "list[Any]":
        return strength_steps(answers["feed"], answers, known, workspace.job.setting("job_tolerance_pct"))

    def plan(answers: "Answers") -> "list[Any]":
        if "feed" not in answers:
            return first
        if answers["feed"] == _EXISTING:
            return first + [Choice(others, name="also_from", prompt="Which point?", shown=str)]
        steps = first + strength(answers) + [Menu("feeder", "Its wire", "Wire from it to here?", _FEEDER_OPTIONS)]
        return steps + (new_wire_steps(answers, workspace.job) if answers.get("feeder") else [])

    def build(answers: "Answers", _: "Answers") -> Draft:
        points, names = list(workspace.job.points), workspace.names()

        def add(kind: str, parent: str | None, values: "Answers", wanted: str | None = None) -> str:
            points.append(Point(new_name(wanted, _SECOND_STEMS.get(kind, "X"), names), parent, kind, **values))
            names.add(points[-1].name)
            return points[-1].name

        second = answers.get("also_from")
        if not second:
            second = add(kind_of_supply(answers["feed"]), None, dict(known, **values_from(strength(answers), answers)))
            if answers["feeder"]:
                second = add("wire", second, values_from(new_wire_steps(answers, workspace.job), answers))
        values = {"also_from": second, "rating_ka": answers.get("rating_ka")}
        name = add(answers["join"], visit.name, values, answers.get("name"))
        return Draft(workspace.job.revised(points), name)

    return JobForm(visit, "Second supply", plan, build)
