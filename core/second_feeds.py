"""What can feed a point through a tie or a transfer switch."""

from .circuit import Circuit
from .voltage_system import VoltageSystem


def points_alike(circuit: Circuit, name: str) -> list[str]:
    """The other points that have the named one's volts and phases."""

    def system(name: str) -> tuple[float, int]:
        node = circuit.nodes(name)[0]
        return node.nominal_volts, node.system.phase

    wanted = system(name)
    return [point.name for point in circuit.job.points if point.name != name and system(point.name) == wanted]


def second_supply_winding(system: VoltageSystem) -> str | None:
    """Of a supply that stands in for one of this system. Beside an ungrounded one, a grounded wye reads higher."""
    if system.winding == "two_wire":
        return system.winding
    if system.phase == 1 or system.winding in (None, "ungrounded"):
        return None
    return "dyn" if system.is_wye else "high_leg" if system.winding == "open_delta" else system.winding
