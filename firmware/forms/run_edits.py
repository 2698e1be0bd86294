"""The list of values of a run, or of any other point that is no supply, and the edits of a run's conductor."""

from ...core.fields import FIELDS
from ...core.job import Point
from ...core.kinds import JOINS, RUNS
from ...core.result import Result
from ..shell.screen import Screen
from ..shell.view import Row
from .edits import edit_of_values
from .job_form import Edit
from .questions import Menu, Option
from .value_list import point_value_list, value_row
from .wire_builds import build_menu
from .wire_plan import (
    build_steps,
    busway_size_list,
    ends_metric,
    is_metric_size,
    poles_menu,
    run_answers,
    size_list,
    size_steps,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers


def _own_values(point: Point) -> tuple[list[str], list[str]]:
    """Of a point that is no supply: those to list before its gear's, and those to list after."""
    values, kind = point.values, point.kind
    if kind in JOINS:
        return ["also_from"], []
    if kind == "impedance":
        return ["x_mh", "hz", "r_ohm"] if "x_mh" in values else ["r_ohm", "x_ohm"], []
    if kind not in RUNS:
        return ["volts", "phase"], []
    if "r_ohm_km" in values:
        conductor, rare = ["r_ohm_km", "x_ohm_km"], []
    elif "c" in values:
        conductor, rare = ["c"], ["x_r"]
    elif kind == "busway":
        conductor, rare = ["busway_size", "busway", "metal"], ["x_r"]
    elif is_metric_size(values["size"]):
        conductor, rare = ["size", "metal"], ["neutral_size"]
    else:
        conductor, rare = ["size", "build"], ["neutral_size", "insulation"]
    return conductor + ["length_m" if "length_m" in values else "length_ft", "sets", "poles"], rare


def _row_of(result: "Result", name: str) -> Row:
    point = result.point
    menus = {"build": build_menu, "poles": poles_menu, "busway_size": busway_size_list}
    if name in menus:
        return value_row(menus[name](), run_answers(point)[name])
    return value_row(FIELDS[name], result.phase if name == "phase" else point.choice(name))


def run_values(visit: "Visit") -> Screen:
    names, rare = _own_values(visit.result().point)
    return point_value_list(visit, names, rare, _row_of)


def _neutral_list(is_metric: bool) -> "Any":
    return size_list("neutral_size", is_metric, Option(None, "Same as the line"))


def _run_steps(point: Point, name: str, answers: "Answers") -> "list[Any]":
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
    return [name]


def conductor_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    point = visit.result().point
    presets = dict(run_answers(point), cable=point.choice("cable"), insulation=point.values.get("insulation"))
    presets["neutral_size"] = point.values.get("neutral_size")
    return edit_of_values(visit, lambda answers: _run_steps(point, name, answers), done, presets)
