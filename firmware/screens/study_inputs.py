"""The inputs that only the studies use."""

from ...core.fields import FIELDS, SUPPLIES
from ...core.job import Point
from ..forms.form import Form, apply
from ..shell.screen import BACK, Screen, value_list
from .change import row_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..forms.form import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next
_GROUPS = {
    "duty": ("cycles", "device"),
    "iec": ("rating_ka", "icm_ka"),
    "ground": ("fault_ohms", "z0_ratio", "winding", "ground_ohms"),
    "arc": ("distance_mm", "gap_mm", "box_height_mm", "box_width_mm", "box_depth_mm", "arc_grounded"),
}


def _owner(visit: "Visit", name: str) -> Point:
    """The winding and its resistor belong to the transformer or supply of the point's voltage level."""
    result = visit.result()
    is_own = name != "winding" and FIELDS[name].kinds is not SUPPLIES and result.point.kind in FIELDS[name].kinds
    return result.point if is_own else result.node.level.head


def listing(visit: "Visit") -> Screen:
    def describe(name: str) -> tuple[str, str]:
        return row_of(name, _owner(visit, name).choice(name))

    return value_list(visit, "Inputs: " + visit.name, _GROUPS[visit.memory["group"]], describe, "study_inputs.one")


def one(visit: "Visit") -> Screen:
    name = visit.memory["field"]
    point = _owner(visit, name)
    if name == "winding":
        from faultcalc.firmware.forms.rewiring import form

        visit.name = point.name
        return form(visit, name, lambda: BACK)

    def finish(answers: "Answers") -> "Next":
        apply(visit, point, answers)
        return BACK

    return Form(visit, point.name, lambda _: [name], finish, {name: point.choice(name)})
