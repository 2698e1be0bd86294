"""A list of values, each of which opens the form that changes it."""

from ...core.field_types import Field
from ...core.fields import FIELDS
from ...core.result import Result
from ..shell.navigation import go
from ..shell.screen import Picker, Screen
from ..shell.view import Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next

_ROWS_WITH_A_KEY = 10
_GEAR_VALUES = "series_ka gear_type device"
_LISTED_LAST = "rating_volts units rated_volts"  # for each point that takes them
# What another row or another list shows; any other value that a sheet gave a point has a row of its own.
_SHOWN_ELSEWHERE = "volts phase winding size metal conduit cable z_typical series_with notes"


def value_row(field: Field, value: "Any") -> Row:
    """On a small display, the words of a choice may stand without their label, and a number with its first word."""
    label = field.label
    if value is not None and field.values:
        text = field.shown(value)
        return Row(label, text, brief=text)
    if value is None:
        text = field.blank_means or "none"
    else:
        text = field.shown(value) if field.unit in label else field.with_unit(value)
    return Row(label, text, brief=label.partition(" ")[0] if " " in label else "")


def list_of_values(
    visit: "Visit", title: str, names: "Sequence[str]", row: "Callable[[str], Row]", route: str = "change.one"
) -> Screen:
    """Each row opens `route` to change that value. A long list goes on in another, so that one key opens any row."""
    first = visit.memory.get("first", 0)
    names = names[first:]
    more_at = _ROWS_WITH_A_KEY - 1 if len(names) > _ROWS_WITH_A_KEY else None

    def choose(index: int) -> "Next":
        if index == more_at:
            return go(visit.app.stack[-1].route, visit.name, {"first": first + index})
        return go(route, visit.name, {"field": names[index]})

    def make_row(index: int) -> Row:
        return Row("More values...") if index == more_at else row(names[index])

    return Picker(title, min(len(names), _ROWS_WITH_A_KEY), make_row, choose, visit.memory, "change")


def _is_on_the_motors_list(name: str) -> bool:
    return name.startswith("motor") or name.startswith("inverter")


def point_value_list(visit: "Visit", own: list[str], rare: list[str], row: "Callable[[Result, str], Row]") -> Screen:
    """A point's `own` values, then its gear's, the `rare` ones, and any others that it has."""
    result = visit.result()
    names = own + ["rating_ka"] + ["single_pole_ka"] * result.node.system.needs_single_pole_rating
    names += _GEAR_VALUES.split() + ["series_motor_amps"] * ("series_ka" in result.point.values) + rare
    names += [name for name in _LISTED_LAST.split() if result.point.kind in FIELDS[name].kinds]
    shown = names + _SHOWN_ELSEWHERE.split()
    names += sorted([name for name in result.point.values if name not in shown and not _is_on_the_motors_list(name)])
    return list_of_values(visit, "Change " + visit.name, names, lambda name: row(result, name))
