"""What can be done at a point."""

from ..shell.screen import Screen, menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit

_POINT_ACTIONS = (
    ("Add wire", "entry.wire"),
    ("Gear rating", "change.rating"),
    ("Add other...", "entry_other.other_kinds"),
    ("Change values", "change.values"),
    ("Name", "naming.point_name"),
    ("Motors", "motors.motor_values"),
    ("Fixes, wire length", "fixes.fixes"),
    ("Label", "label.date"),
    ("More...", "more.studies"),
    ("Copy, delete, undo", "organise.point_menu"),
)


def actions(visit: "Visit") -> Screen:
    return menu(visit.name, _POINT_ACTIONS, visit.name, visit.memory, "actions")
