"""The edit of a few of a point's values, and the questions for the everyday ones."""

from ...core.editing import with_replaced
from ...core.fields import FIELDS, field_of
from ...core.job import Point
from ...core.kinds import RUNS
from .job_form import Draft, Edit
from .questions import Menu, Option, values_from
from .wire_plan import build_steps, busway_size_list, ends_metric, is_metric_size, run_answers, size_list, size_steps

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


def edit_of_values(
    visit: "Visit", plan: "Plan", done: "Callable[[str], Next]", presets: "Answers | None" = None
) -> Edit:
    """Each question offers the point's own value, unless `presets` has another."""
    point = visit.result().point

    def build(answers: "Answers") -> Draft:
        job, changes = visit.workspace.job, values_from(plan(answers), answers)
        asked = point.replace(**dict({column: None for column in _left_without_meaning(changes)}, **changes))
        lost = [column for column in sorted(point.values) if column not in asked.values and column not in changes]
        lines = [f"{FIELDS[name].label} {FIELDS[name].with_unit(point.values[name])} is removed" for name in lost]
        return Draft(job.revised(with_replaced(job.points, point.name, asked)), point.name, lines)

    offers = run_answers(point) if point.kind in RUNS else dict(point.values)
    return Edit(visit, point.name, plan, build, dict(offers, **(presets or {})), done)


def _neutral_list(is_metric: bool) -> "Any":
    return size_list("neutral_size", is_metric, Option(None, "Same as the line"))


def _run_steps(point: Point, name: str, answers: "Answers") -> "list[Any]":
    """Nothing, if that value is asked by its own field."""
    is_metric = is_metric_size(point.values.get("size", ""))
    if name == "busway_size" or (name, point.kind) == ("size", "busway"):
        return [busway_size_list()]
    if name == "size":
        to_metric = ends_metric(answers, is_metric)
        steps = size_steps(answers, is_metric) + (build_steps(answers) if is_metric and not to_metric else [])
        return steps + [_neutral_list(to_metric)] * ("neutral_size" in point.values)
    if name == "neutral_size":
        return [_neutral_list(is_metric_size(point.values.get(name) or point.values.get("size", "")))]
    if name in ("build", "metal", "conduit", "cable") and "conduit" in point.values and not is_metric:
        return build_steps(answers)
    if name == "insulation":
        field = FIELDS[name]
        options = [Option(None, "To suit the volts")] + [Option(value, field.shown(value)) for value in field.values]
        return [Menu(name, field.label, field.prompt, options)]
    return []


def plain_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result = visit.result()
    point = result.point

    def plan(answers: "Answers") -> "list[Any]":
        steps = _run_steps(point, name, answers) or [field_of(name, point.kind)]
        if name == "rating_ka" and answers.get(name, True):  # other gear has other ratings of every sort
            stated = [column for column in ("series_ka", "icm_ka") if column in point.values]
            is_corner = result.node.system.needs_single_pole_rating or "single_pole_ka" in point.values
            steps += ["single_pole_ka"] * is_corner + stated
        return steps

    return edit_of_values(visit, plan, done, {name: point.choice(name)} if name in FIELDS else None)
