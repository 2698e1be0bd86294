"""The motors and inverters at a point."""

from .errors import InputError
from .job import Point
from .point_to_point import full_load_amps

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .circuit import Node

_KW_PER_HP = 0.746


def has_machines(point: Point) -> bool:
    values = point.values
    return (
        "motor_amps" in values
        or "motor_pct" in values
        or "motor_hp" in values
        or "motor_kw" in values
        or "inverter_amps" in values
    )


def _supply_amps(node: "Node") -> float:
    """The full load of the transformers or generators that feed this level together."""
    amps = 0
    for level in node.level.tied or (node.level,):
        if level.head.kind == "source":
            message = "needs a transformer or generator to be a share of: give amperes"
            raise InputError("motor_pct", message, node.point.name)
        amps += full_load_amps(level.head.total_kva(), level.volts, level.system.k)
    return amps


def machines_at(node: "Node") -> tuple[float, float, float]:
    """Of the machines at this very point: the motors' full-load amperes, their contribution, and the inverters'."""
    point = node.point
    full_load, hp = point.number("motor_amps"), point.number("motor_hp") + point.number("motor_kw") / _KW_PER_HP
    if point.number("motor_pct"):
        full_load = _supply_amps(node) * point.number("motor_pct") / 100
    elif hp:
        from faultcalc.tables.motors import motor_amps

        full_load = motor_amps(hp, node.nominal_volts, node.system.phase)
    inverters = point.number("inverter_amps") * point.number("inverter_factor")
    return full_load, full_load * point.number("motor_factor"), inverters
