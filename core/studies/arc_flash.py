"""An arc-flash estimate at a point: two bolted currents, two arcing currents each, and which governs."""

from ..errors import InputError
from ..job import Point
from ..result import Result
from ..solution import Solution
from .arc_flash_2018 import Arc2018
from .arc_model import DIMENSIONS, Equipment
from .scope import require_balanced

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class ArcCase:
    def __init__(self, name: str, clearing_field: str) -> None:
        self.name, self.clearing_field = name, clearing_field
        self.is_lowest, self.is_reduced = name.startswith("lowest"), name.endswith("reduced")


ARC_CASES = (
    ArcCase("highest", "clearing_ms"),
    ArcCase("highest, reduced", "clearing_reduced_ms"),
    ArcCase("lowest", "clearing_low_ms"),
    ArcCase("lowest, reduced", "clearing_low_reduced_ms"),
)
_CLEARING_FIELDS = tuple([case.clearing_field for case in ARC_CASES])
ARC_FIELDS = ("arc_model", "arc_equipment", "electrodes", "arc_grounded") + DIMENSIONS + _CLEARING_FIELDS


def is_requested(point: Point) -> bool:
    return any(field in point.values for field in ARC_FIELDS)


def arc_flash(result: Result, lowest: Solution, point: Point | None = None) -> "dict[str, Any]":
    """Raises InputError outside the model's range. `point` stands in for the result's own, to try other inputs."""
    point = point or result.point
    require_balanced(result)
    if result.phase != 3:
        raise InputError("phase", "IEEE 1584 covers three-phase faults only")
    model, arc_class = point.choice("arc_model"), Arc2018
    if model == 2002:
        from faultcalc.core.studies.arc_flash_2002 import Arc2002

        arc_class = Arc2002
    gear, low = Equipment(point, result.volts), lowest.nodes(result.name)
    cases = []
    for inputs in ARC_CASES:
        bolted_amps = (
            min([min(node.amps, node.check_amps) for node in low])
            if inputs.is_lowest
            else max([max(node.amps, node.check_amps) + node.motor_amps for node in result.nodes])
        )
        arc = arc_class(gear, result.volts, bolted_amps / 1000, inputs.is_reduced)
        clearing_ms = point.number(inputs.clearing_field) or None
        energy, boundary = arc.exposure(clearing_ms) if clearing_ms else (None, None)
        case = {"case": inputs.name, "bolted_amps": bolted_amps, "arcing_amps": 1000 * arc.arcing_ka}
        case.update(clearing_ms=clearing_ms, energy_j_cm2=energy, boundary_mm=boundary)
        cases.append(case)
    # A case without a clearing time might be the worst, so none governs until all have one.
    governs = max(cases, key=lambda case: case["energy_j_cm2"]) if all(case["clearing_ms"] for case in cases) else None
    return {"model": model, "cases": cases, "governs": governs and governs["case"]}
