"""The edits that the points below follow: a run's poles, a buck-boost's volts, and a switch's second feed."""

from ...core.editing import with_replaced
from ...core.field_types import Choice
from ...core.fields import FIELDS
from ...core.kinds import RUNS
from ...core.rearranging import branch_of, without_repeated_system
from ...core.second_feeds import points_alike
from .job_form import Draft, Edit
from .wire_plan import poles_menu, run_answers

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers


def _followed_edit(visit: "Visit", steps: "list[Any]", presets: "Answers", done: "Callable[[str], Next]") -> Edit:
    name = visit.result().name

    def build(answers: "Answers", changes: "Answers") -> Draft:
        job = visit.workspace.job
        points = without_repeated_system(job.points, name)
        changed = [point for point in points if point.name == name][0].replace(**changes)
        return Draft(job.revised(with_replaced(points, name, changed)), name)

    return Edit(visit, name, lambda _: steps, build, presets, done)


def _second_feed_list(visit: "Visit") -> Choice:
    point, circuit = visit.result().point, visit.workspace.survey.solution.circuit
    present = point.values["also_from"]
    unfit = {each.name for each in branch_of(circuit.job.points, point.name)} | {point.parent}
    return Choice(
        [present] + [name for name in points_alike(circuit, present) if name not in unfit], name="also_from", shown=str
    )


def branch_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result = visit.result()
    point = result.point
    if point.kind in RUNS:
        return _followed_edit(visit, [poles_menu()], run_answers(point), done)
    if name == "also_from":
        return _followed_edit(visit, [_second_feed_list(visit)], point.values, done)
    question = FIELDS["volts"].but(prompt="Volts out") if name == "volts" else "phase"
    return _followed_edit(visit, [question], dict(point.values, phase=result.phase), done)
