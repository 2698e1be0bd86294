"""The edit of a few of a point's values."""

from ...core.editing import with_replaced
from ...core.fields import FIELDS, field_of
from .job_form import Draft, Edit
from .wire_plan import is_metric_size

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers, Plan


def _left_without_meaning(changes: "Answers") -> tuple[str, ...]:
    """The columns that these changes leave nothing to say."""
    if changes.get("rating_ka", True) is None:
        return ("series_ka", "series_with", "rating_volts")
    if changes.get("series_ka", True) is None:
        return ("series_with",)
    return ("conduit", "cable", "insulation") if is_metric_size(changes.get("size", "")) else ()


def edit_of_values(visit: "Visit", plan: "Plan", done: "Callable[[str], Next]", presets: "Answers") -> Edit:
    """Each question offers the point's own value, unless `presets` has another."""
    point = visit.result().point

    def build(answers: "Answers", changes: "Answers") -> Draft:
        job = visit.workspace.job
        asked = point.replace(**dict({column: None for column in _left_without_meaning(changes)}, **changes))
        lost = [column for column in sorted(point.values) if column not in asked.values and column not in changes]
        lines = [f"{FIELDS[name].label} {FIELDS[name].with_unit(point.values[name])} is removed" for name in lost]
        return Draft(job.revised(with_replaced(job.points, point.name, asked)), point.name, lines)

    return Edit(visit, point.name, plan, build, dict(point.values, **presets), done)


def plain_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result = visit.result()
    point = result.point

    def plan(answers: "Answers") -> "list[Any]":
        steps: list[Any] = [field_of(name, point.kind)]
        if name == "rating_ka" and answers.get(name, True):  # other gear has other ratings of every sort
            stated = [column for column in ("series_ka", "icm_ka") if column in point.values]
            is_corner = result.node.system.needs_single_pole_rating or "single_pole_ka" in point.values
            steps += ["single_pole_ka"] * is_corner + stated
        return steps

    return edit_of_values(visit, plan, done, {name: point.choice(name)})
