"""What can be done at a point."""

from ..shell.screen import Screen, menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
_POINT_ACTIONS = (
    ("Add wire", "entry.wire"),
    ("Gear rating", "change.rating"),
    ("Add other...", "point.other_kinds"),
    ("Change values", "change.values"),
    ("Name", "naming.point_name"),
    ("Motors", "change.motors"),
    ("How much wire?", "details.how_much_wire"),
    ("Label", "label.date"),
    ("More...", "more.studies"),
    ("Copy, delete, undo", "organise.point_menu"),
)
POINT_KINDS = (
    ("Transformer", "entry.transformer"),
    ("1-phase branch", "entry.branch"),
    ("Busway", "entry.busway"),
    ("Wire by C value", "entry.custom_c"),
    ("Wire by R and X", "entry.custom_ohms"),
    ("One-pole circuit", "entry.one_pole"),
    ("Buck-boost", "entry.buck_boost"),
    ("Reactor, known ohms", "entry.known_ohms"),
)
_ONLY_ADDED = (("Second supply...", "second.supply"), ("Another run like it", "entry.beside"))


def actions(visit: "Visit") -> Screen:
    return menu(visit.name, _POINT_ACTIONS, visit.name, visit.memory, "actions")


def other_kinds(visit: "Visit") -> Screen:
    return menu("Add after " + visit.name, POINT_KINDS + _ONLY_ADDED, visit.name, visit.memory, "kinds")
