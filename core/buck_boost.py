"""A buck-boost autotransformer, whose common line passes straight through. Loaded only for a job that has one."""

from .errors import InputError
from .node import Node
from .numbers import figure

_LEAST_BUCK, _MOST_BOOST = 0.4, 2.5


def change_volts(node: Node) -> None:
    """Give a buck-boost's node, which has its feed's volts, its own; and what they do to the currents below."""
    from_volts, node.volts = node.volts, node.point.number("volts")
    ratio = node.volts / from_volts
    if not _LEAST_BUCK <= ratio <= _MOST_BOOST:
        message = f"is too far from {figure(from_volts)} V for a buck-boost: enter it as a transformer"
        raise InputError("volts", message, node.point.name)
    node.gain, node.motor_ratio = node.gain / min(ratio, 1), node.motor_ratio * max(ratio, 1)
    # The nominal volts to ground, over the most that a line can have. A buck leaves the common line's as they were,
    # and a boost raises the other line's by up to twice its own share.
    node.run_credit = node.motor_ratio / (2 * node.motor_ratio - 1) / node.gain
