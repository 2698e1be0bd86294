"""Whether a rating holds at a point's volts (NEC 240.85). Loaded only for gear whose marked volts are stated."""

from .fields import marked_volts
from .node import Node
from .verdicts import BY_GROUND_VOLTS, BY_GROUNDING, BY_VOLTS
from .voltage_system import VoltageSystem, system_at

_SOLIDLY_GROUNDED = (None, "dyn", "ynyn", "two_wire")


def marking_shortfall(node: Node, marking: str) -> str | None:
    """A slash rating such as 480Y/277 needs a solidly grounded neutral, and no line further from it than the 277."""
    line_volts, ground_volts = marked_volts(marking)
    system = system_at(node)
    if round(system.volts) > line_volts:
        return BY_VOLTS
    if ground_volts == line_volts:
        return None
    if system.winding not in _SOLIDLY_GROUNDED or node.level.head.number("ground_ohms"):
        return BY_GROUNDING
    return BY_GROUND_VOLTS if round(volts_to_ground(node, system)) > ground_volts else None


def volts_to_ground(node: Node, system: VoltageSystem) -> float:
    """Of a solidly grounded system. A buck-boost moves one line by all that it adds, so that is taken."""
    if not system.is_bucked:
        return system.neutral_volts
    level = node.level
    return level.volts / level.system.neutral_divisor + max(0, node.volts - level.volts)
