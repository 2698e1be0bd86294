"""Carry the handbook's currents and the R+X impedances down a circuit."""

from ..tables.phrases import phrase
from .errors import InputError
from .handbook import handbook_amps, handbook_amps_ln
from .impedances import ohms_at
from .node import Node
from .supplies import is_x_r_stated

_LEAST_AMPS = 0.001


def _open_level(head: Node) -> None:
    level, above = head.level, head.level.above
    level.voltage_factor = level.case.voltage_factor(level)
    values = head.point.values
    is_assumed = not is_x_r_stated(head.point) or ("power_kva" in values and "power_x_r" not in values)
    level.x_r_assumed = (is_assumed and not head.is_unlimited) or bool(above and above.x_r_assumed)
    if above and above.mesh_x_r_factor:
        level.mesh_x_r_factor = above.mesh_x_r_factor


def carry(node: Node) -> Node:
    """Give a node, and any above it that lack them, their currents and impedances."""
    if node.amps:
        return node
    if node.parent and not node.parent.amps:  # from the top down, since a job can be too deep for recursion
        path = [node.parent]
        while path[-1].parent and not path[-1].parent.amps:
            path.append(path[-1].parent)
        for above in reversed(path):
            carry(above)
    if node.is_head:
        _open_level(node)
    node.ohms = ohms_at(node)
    if node.is_head and node.other:
        from faultcalc.core.utility_floor import carry_floor

        return carry_floor(node, carry(node.other))
    if node.system.has_handbook_method or node.is_unlimited:
        amps = handbook_amps(node)
        amps_ln = handbook_amps_ln(node, amps)
    else:
        amps, amps_ln = node.check_amps, node.check_amps_ln
    if amps < _LEAST_AMPS:  # long before a 32-bit float would run out of range
        raise InputError("from", phrase("circuit", "no current reaches"), node.point.name)
    node.amps = amps
    if amps_ln:  # most nodes do without the attribute, and stay small
        node.amps_ln = amps_ln
    return node
