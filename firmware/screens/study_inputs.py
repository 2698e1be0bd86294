"""The inputs that only the studies use."""

from ...core.fields import FIELDS
from ...core.job import Point
from ...core.kinds import SUPPLIES
from ..forms.value_list import list_of_values, value_row
from ..shell.app import Visit
from ..shell.navigation import BACK
from ..shell.screen import Screen
from ..shell.view import Row
from .change import edit_of

_STUDY_INPUTS = {
    "duty": ("cycles", "device"),
    "iec": ("rating_ka", "icm_ka"),
    "ground": ("fault_ohms", "z0_ratio", "winding", "ground_ohms"),
    "arc": ("distance_mm", "gap_mm", "box_height_mm", "box_width_mm", "box_depth_mm", "arc_grounded"),
}


def _owner(visit: Visit, name: str) -> Point:
    """The winding and its resistor belong to the transformer or supply of the point's voltage level."""
    result = visit.result()
    is_own = name != "winding" and FIELDS[name].kinds != SUPPLIES and result.point.kind in FIELDS[name].kinds
    return result.point if is_own else result.node.level.head


def listing(visit: Visit) -> Screen:
    def row(name: str) -> Row:
        return value_row(FIELDS[name], _owner(visit, name).choice(name))

    names = _STUDY_INPUTS[visit.memory["group"]]
    return list_of_values(visit, "Inputs: " + visit.name, names, row, "study_inputs.one_input")


def one_input(visit: Visit) -> Screen:
    name = visit.memory["field"]
    return edit_of(Visit(visit.app, _owner(visit, name).name, visit.memory), name, lambda _: BACK)
