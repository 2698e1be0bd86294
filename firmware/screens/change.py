"""Change a point's values, one at a time. Everything after it is recalculated."""

from ...core.kinds import SUPPLIES
from ..forms.edits import plain_edit
from ..shell.navigation import to_answer
from ..shell.screen import Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..shell.app import Visit
    from ..shell.screen import Next

# The edits that are loaded only when they are wanted.
_GEAR_EDITS = "series_ka series_with rating_volts gear_type caution"
_CONDUCTOR_EDITS = "size busway_size neutral_size build metal conduit cable insulation"
_SYSTEM_EDITS = "system poles volts phase winding also_from"


def values(visit: "Visit") -> Screen:
    if visit.result().point.kind in SUPPLIES:
        from faultcalc.firmware.forms.supply_edits import supply_values

        return supply_values(visit)
    from faultcalc.firmware.forms.run_edits import run_values

    return run_values(visit)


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
    is_a_supply = visit.result().point.kind in SUPPLIES
    if name in _SYSTEM_EDITS.split() and is_a_supply:
        from faultcalc.firmware.forms.system_edit import system_edit

        return system_edit(visit, name, done)
    if name in _SYSTEM_EDITS.split():
        from faultcalc.firmware.forms.branch_edits import branch_edit

        return branch_edit(visit, name, done)
    if name in _CONDUCTOR_EDITS.split():
        from faultcalc.firmware.forms.run_edits import conductor_edit

        return conductor_edit(visit, name, done)
    if name in _GEAR_EDITS.split():
        from faultcalc.firmware.forms.gear_edits import gear_edit

        return gear_edit(visit, name, done)
    if name.startswith("motor_"):
        from faultcalc.firmware.screens.motors import motors_edit

        return motors_edit(visit, name, done)
    if is_a_supply and name != "rating_ka":
        from faultcalc.firmware.forms.supply_edits import supply_edit

        return supply_edit(visit, name, done)
    return plain_edit(visit, name, done)


def one(visit: "Visit") -> Screen:
    return edit_of(visit, visit.memory["field"], lambda _: after_edit(visit))


def rating(visit: "Visit") -> Screen:
    visit.memory["field"] = "rating_ka"
    return one(visit)
