"""What the machines at and below each point come to."""

from .machines import motor_load_amps

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .node import Node
    from .solution import Solution


def totals_below(solution: "Solution", amps_at: "Callable[[Node], float]" = motor_load_amps) -> dict[str, float]:
    """By name, for each point that has any: the motors' full load, or other amperes, at that point's volts."""
    totals: dict[str, float] = {}
    for point in solution.circuit.machines:
        reached: dict[str, float] = {}
        for circuit in solution.circuits:
            for node in circuit.nodes(point.name):
                level_amps = amps_at(node) * node.motor_ratio
                while node and level_amps:
                    name = node.point.name
                    reached[name] = max(level_amps / node.motor_ratio, reached.get(name, 0))
                    if node.is_head:
                        level_amps *= node.level.motor_ratio
                    node = node.parent
        for name, amps in reached.items():
            totals[name] = totals.get(name, 0) + amps
    return totals


def motor_loads_below(solution: "Solution") -> dict[str, float]:
    return totals_below(solution)
