"""What can be done at a point."""

from ..shell.screen import Screen, menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..shell.app import Visit

# Each row's label and route. One string costs a board a third of the heap that twenty would.
_POINT_ACTIONS = """\
Add wire: entry.wire
Gear rating: change.rating
Add other...: entry_other.other_kinds
Change values: change.values
Name: naming.point_name
Motors: motors.motor_values
How much wire?: details.how_much_wire
Label: label.date
More...: more.studies
Copy, delete, undo: organise.point_menu"""


def actions(visit: "Visit") -> Screen:
    items: list[Any] = [line.split(": ") for line in _POINT_ACTIONS.split("\n")]
    return menu(visit.name, items, visit.name, visit.memory, "actions")
