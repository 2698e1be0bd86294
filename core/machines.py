"""The motors and inverters at a point."""

from ..tables.phrases import phrase
from .errors import InputError
from .job import Point
from .node import Node
from .point_to_point import full_load_amps

_KW_PER_HP = 0.746


def has_machines(point: Point) -> bool:
    values = point.values
    return (
        "motor_amps" in values
        or "motor_pct" in values
        or "motor_hp" in values
        or "motor_kw" in values
        or "inverter_amps" in values
        or "inverter_kw" in values
    )


def _supply_amps(node: Node) -> float:
    """The full load of the transformers or generators that feed this level together."""
    amps = 0
    for level in node.level.tied or (node.level,):
        if level.head.kind == "source":
            raise InputError("motor_pct", phrase("circuit", "share of a utility"), node.point.name)
        amps += full_load_amps(level.head.total_kva(), level.volts, level.system.k)
    return amps


def sized_motor_amps(node: Node, field: str) -> float:
    """The full load of one motor of the point's `motor_hp` or `motor_kw`, from the NEC's tables."""
    from faultcalc.tables.motors import motor_amps

    hp = node.point.number(field) / (_KW_PER_HP if field == "motor_kw" else 1)
    return motor_amps(hp, node.nominal_volts, node.system.phase)


def motor_load_amps(node: Node) -> float:
    """The full load of the motors at this very point, however many ways they are sized."""
    point = node.point
    amps = point.number("motor_amps")
    if point.number("motor_pct"):
        amps += _supply_amps(node) * point.number("motor_pct") / 100
    for field in ("motor_hp", "motor_kw"):
        if point.number(field):
            amps += sized_motor_amps(node, field)
    return amps


def motor_fault_amps(node: Node) -> float:
    """What they add to a fault at their own terminals: 4 to 10 times their full load."""
    return motor_load_amps(node) * node.point.number("motor_factor")


def inverter_kw_amps(node: Node) -> float:
    """The rated amperes of the point's `inverter_kw`: 1000 kW / (k E)."""
    return full_load_amps(node.point.number("inverter_kw"), node.volts, node.system.k)


def inverter_fault_amps(node: Node) -> float:
    """What the inverters at this very point add: 1.2 to 1.5 times their rated amperes."""
    point = node.point
    amps = point.number("inverter_amps") + (inverter_kw_amps(node) if "inverter_kw" in point.values else 0)
    return amps * point.number("inverter_factor")


def count_machines(nodes: tuple[Node, ...]) -> None:
    """Add one point's machines, undiminished, to each level that they can reach: on both sides of a switch."""
    full_load, inverters, reached = 0, 0, {}
    for node in nodes:
        full_load, inverters = max(full_load, motor_load_amps(node)), max(inverters, inverter_fault_amps(node))
        reached.update(node.level.reach(node.motor_ratio))
    motors = full_load * nodes[0].point.number("motor_factor")
    for level, ratio in reached.items():
        level.motor_full_load_amps += full_load * ratio
        level.inverter_amps += inverters * ratio
        if level.case.is_through_wire:
            level.all_motor_amps += motors * ratio
            level.contribution_amps = level.inverter_amps
        else:
            level.contribution_amps += (motors + inverters) * ratio
