"""Whether something that the job does not say could overturn an OK."""

from .gear import exceeds
from .node import Node

_BEST_LOOP_SHARE = (2 + 1.5) / 6  # of a run's loop by its neutral, where Z0 is 1.5 Z1 and not 4


def _head_of(node: Node) -> Node:
    while node.parent and not node.is_head:
        node = node.parent
    return node


def ground_fault_could_exceed(node: Node, rating_ka: float) -> bool:
    """Off a wye, a ground fault is judged as one to the neutral. Would the best of a wye's ground paths be too much?"""
    if node.is_head or node.ohms.z0s_ohm or node.system.name == "wye" or not node.system.has_neutral:
        return False
    volts, loop = node.level.voltage_factor * node.neutral_volts, node.ohms.z_ln_ohm or node.ohms.z_ohm
    if not exceeds(volts / abs(loop) / _BEST_LOOP_SHARE + node.motor_amps, rating_ka):
        return False
    head = _head_of(node)
    start = head.ohms.z_ln_ohm or head.ohms.z_ohm
    return exceeds(volts / abs(start + _BEST_LOOP_SHARE * (loop - start)) + node.motor_amps, rating_ka)
