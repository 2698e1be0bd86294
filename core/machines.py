"""The motors and inverters at a point."""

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
    )


def _supply_amps(node: Node) -> float:
    """The full load of the transformers or generators that feed this level together."""
    amps = 0
    for level in node.level.tied or (node.level,):
        if level.head.kind == "source":
            message = "needs a transformer or generator to be a share of: give amperes"
            raise InputError("motor_pct", message, node.point.name)
        amps += full_load_amps(level.head.total_kva(), level.volts, level.system.k)
    return amps


def motor_load_amps(node: Node) -> float:
    """The full load of the motors at this very point."""
    point = node.point
    hp = point.number("motor_hp") + point.number("motor_kw") / _KW_PER_HP
    if point.number("motor_pct"):
        return _supply_amps(node) * point.number("motor_pct") / 100
    if hp:
        from faultcalc.tables.motors import motor_amps

        return motor_amps(hp, node.nominal_volts, node.system.phase)
    return point.number("motor_amps")


def motor_fault_amps(node: Node) -> float:
    """What they add to a fault at their own terminals: 4 to 10 times their full load."""
    return motor_load_amps(node) * node.point.number("motor_factor")


def inverter_fault_amps(node: Node) -> float:
    """What the inverters at this very point add: 1.2 to 1.5 times their rated amperes."""
    return node.point.number("inverter_amps") * node.point.number("inverter_factor")


def count_machines(nodes: tuple[Node, ...]) -> None:
    """Add one point's machines, undiminished, to each level that they can reach: on both sides of a switch."""
    full_load, inverters, reached = 0, 0, {}
    for node in nodes:
        full_load, inverters = max(full_load, motor_load_amps(node)), max(inverters, inverter_fault_amps(node))
        reached.update(node.level.reach(node.motor_ratio))
    motors = full_load * nodes[0].point.number("motor_factor")
    for level, ratio in reached.items():
        level.motor_full_load_amps += full_load * ratio
        level.contribution_amps += (motors + inverters) * ratio
        level.inverter_amps += inverters * ratio


machines_at = motor_load_amps  # until its last caller has moved
