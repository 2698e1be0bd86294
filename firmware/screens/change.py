"""Change a point's values, one at a time. Everything after it is recalculated."""

from ...core.fields import FIELDS
from ...core.job import Point
from ...core.kinds import JOINS, RUNS, SUPPLIES
from ..forms.edits import plain_edit
from ..forms.value_list import list_of_values, value_row
from ..forms.wire_plan import build_menu, busway_size_list, is_metric_size, poles_menu, run_answers
from ..shell.navigation import to_answer
from ..shell.screen import Screen
from ..shell.view import Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ...core.result import Result
    from ..shell.app import Visit
    from ..shell.screen import Next

_GEAR_VALUES = ("series_ka", "gear_type", "device")
# What another row or another list shows; any other value that a sheet gave a point has a row of its own.
_SHOWN_ELSEWHERE = "volts phase winding size metal conduit cable z_typical series_with notes"
# The edits that are loaded only when they are wanted.
_GEAR_EDITS = "series_ka series_with rating_volts gear_type caution"
_REWIRING_EDITS = "system poles volts phase winding also_from"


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


def _is_on_the_motors_list(name: str) -> bool:
    return name.startswith("motor") or name.startswith("inverter")


def _row_of(result: "Result", name: str) -> Row:
    point = result.point
    menus = {"build": build_menu, "poles": poles_menu, "busway_size": busway_size_list}
    if name in menus:
        return value_row(menus[name](), run_answers(point)[name])
    return value_row(FIELDS[name], result.phase if name == "phase" else point.choice(name))


def values(visit: "Visit") -> Screen:
    result = visit.result()
    point = result.point
    if point.kind in SUPPLIES:
        from faultcalc.firmware.forms.supply_edits import supply_row, supply_values_listed

        (names, rare), row = supply_values_listed(result), supply_row
    else:
        (names, rare), row = _own_values(point), _row_of
    names += ["rating_ka"] + ["single_pole_ka"] * result.node.system.needs_single_pole_rating
    names += list(_GEAR_VALUES) + rare
    others = {name for name, field in FIELDS.items() if field.is_always_listed and point.kind in field.kinds}
    others.update([name for name in point.values if not _is_on_the_motors_list(name)])
    names += sorted(others - set(names + _SHOWN_ELSEWHERE.split()))
    return list_of_values(visit, "Change " + visit.name, names, lambda name: row(result, name))


def after_edit(visit: "Visit") -> "Next":
    """To the answer, and the memory's `then`; or to the verdict that it was to clear, or that a rating calls for."""
    checked = visit.memory.get("return_to")
    if visit.memory["field"] == "rating_ka" and visit.result().verdict == "CHECK":
        checked = visit.name
    if checked:
        return to_answer(checked, "details.verdict")
    return to_answer(visit.name, visit.memory["then"]) if "then" in visit.memory else to_answer(visit.name)


def edit_of(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Screen:
    """The form that changes any column of the visit's point, or any row of its lists."""
    if name in _REWIRING_EDITS.split():
        from faultcalc.firmware.forms.rewiring import rewiring_edit

        return rewiring_edit(visit, name, done)
    if name in _GEAR_EDITS.split():
        from faultcalc.firmware.forms.gear_edits import gear_edit

        return gear_edit(visit, name, done)
    if name.startswith("motor_"):
        from faultcalc.firmware.screens.motors import motors_edit

        return motors_edit(visit, name, done)
    if visit.result().point.kind in SUPPLIES and name != "rating_ka":
        from faultcalc.firmware.forms.supply_edits import supply_edit

        return supply_edit(visit, name, done)
    return plain_edit(visit, name, done)


def one(visit: "Visit") -> Screen:
    return edit_of(visit, visit.memory["field"], lambda _: after_edit(visit))


def rating(visit: "Visit") -> Screen:
    visit.memory["field"] = "rating_ka"
    return one(visit)
