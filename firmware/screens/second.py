"""Bring a second supply to a point, through a transfer switch or a tie."""

from ...core.editing import unused_name
from ...core.job import Point
from ..forms import supply_plan
from ..forms.form import Form
from ..forms.questions import OTHER, Choice, listed
from ..forms.rewiring import alike
from ..forms.wire_plan import wire_values
from ..shell.screen import Screen, to_answer
from .entry import wire_plan_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.form import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next

_EXISTING = "point"
_JOINS = ("How is it joined?", "transfer", "Transfer switch", "tie", "Tie: both at once")
_FEEDS = ("Second feed?", "generator", "Generator, by kVA", "kw", "Generator, by kW", "amps", "Utility amps")
_FEEDERS = ("Wire from it to here?", True, "Enter the wire", False, "None: reads high")
_STEMS = {"generator": "GEN", "source": "UTILITY", "transformer": "T", "transfer": "ATS", "tie": "TIE", "wire": "X"}
_SUPPLY_COLUMNS = ("amps", "amps_ln", "fault", "kva", "kw", "z_pct", "z_tolerance_pct")


def supply(visit: "Visit") -> Screen:
    workspace, result = visit.workspace, visit.result()
    system, others, feeder = result.node.system, alike(visit, visit.name), wire_plan_for(visit)
    is_delta = system.name in ("high_leg", "corner_grounded") and system.phase == 3
    winding = system.name if is_delta or system.name == "two_wire" else None
    if result.node.level.head.values.get("winding") in ("dyn", "ynyn"):
        winding = winding or "dyn"
    # The new supply has this point's system, which is therefore not asked.
    known = {"system": OTHER, "volts": result.volts, "phase": 2 if winding == "two_wire" else result.phase}
    feeds = _FEEDS + (() if is_delta else ("transformer", "Transformer"))
    first = [listed("join", _JOINS), listed("feed", feeds + ((_EXISTING, "A point of this job") if others else ()))]

    def plan(answers: "Answers") -> "list[Any]":
        feed = answers.get("feed", "generator")
        if feed == _EXISTING:
            return first + [Choice("also_from", "Which point?", others, others)]
        tolerance_pct = workspace.job.info.get("job_tolerance_pct", 10)
        steps = supply_plan.size_steps(feed, dict(answers, **known), None, tolerance_pct) + [listed("feeder", _FEEDERS)]
        return first + steps + (list(feeder(answers)) if answers.get("feeder") else [])

    def finish(answers: "Answers") -> "Next":
        points, names = list(workspace.job.points), workspace.names()

        def add(kind: str, parent: str | None, values: "dict[str, Any]") -> str:
            points.append(Point(unused_name(_STEMS[kind], names), parent, kind, **values))
            return points[-1].name

        join, feed, second = answers.pop("join"), answers.pop("feed"), answers.pop("also_from", None)
        if feed != _EXISTING:
            own = {name: answers.pop(name) for name in _SUPPLY_COLUMNS if name in answers}
            values = dict(supply_plan.supply_values(feed, dict(own, **known)), winding=winding)
            second = add(supply_plan.kind_of(feed), None, values)
            if answers.pop("feeder"):
                second = add("wire", second, wire_values(answers))
        name = add(join, visit.name, {"also_from": second})
        workspace.change(points)
        return to_answer(name)

    return Form(visit, "Second supply", plan, finish)
