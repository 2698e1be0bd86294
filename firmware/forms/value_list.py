"""A list of values, each of which opens the form that changes it."""

from ...core.field_types import Field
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


def value_row(field: Field, value: "Any") -> Row:
    """On a small display, the words of a choice may stand without their label."""
    text = (field.blank_means or "-") if value is None else field.with_unit(value)
    if field.unit and field.unit in field.label and value is not None:
        text = field.shown(value)
    return Row(field.label, text, brief=text if field.values and value is not None else "")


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
