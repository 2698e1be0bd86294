"""Whether something that the job does not say could overturn an OK."""

from .assessment import Assessment
from .gear import duty_factor, exceeds
from .level import Level
from .node import Node
from .ohmic import MOTOR_ALLOWANCE, x_r_with_motors
from .point_to_point import full_load_amps
from .supplies import stated_amps

_BEST_LOOP_SHARE = (2 + 1.5) / 6  # of a run's loop by its neutral, where Z0 is 1.5 Z1 and not 4
# The handbook's worked example has motors equal to its transformer's full load, which add four times that.
_ORDINARY_MOTOR_FACTOR = 4
_USUAL_Z_SHARE = 0.0575  # of the transformer behind a utility's figure, to tell its full load
_MOST_PRIMARY_GAIN = 0.9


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


def _ordinary_motor_amps(level: Level) -> float:
    """What an ordinary load of motors would add on this level."""
    head = level.head
    if head.kind != "source":
        return _ORDINARY_MOTOR_FACTOR * full_load_amps(head.total_kva(), level.volts, level.system.k)
    return _ORDINARY_MOTOR_FACTOR * _USUAL_Z_SHARE * stated_amps(Node(head, None, level, level.system, level.volts))


def _added_by_ordinary_motors(node: Node) -> float:
    """Those of its own level add in full. Those of the level above stiffen its transformer's primary."""
    level = node.level
    amps = node.gain * sum([_ordinary_motor_amps(each) for each in level.tied or (level,)])
    primary = level.above and _head_of(node).parent
    if primary and not primary.is_unlimited:
        gain = 1 / primary.amps - 1 / (primary.amps + _ordinary_motor_amps(primary.level))
        share = min(gain * node.amps * node.volts / primary.volts, _MOST_PRIMARY_GAIN)
        amps += node.amps * share / (1 - share)
    return amps * MOTOR_ALLOWANCE * max(1, level.voltage_factor)


def motors_could_overturn(gear: Assessment) -> bool:
    """Whether an ordinary load of motors could take an OK away. It errs toward yes."""
    if gear.series:  # they are far more than the 1% that a series rating allows
        return True
    rating_ka = min(gear.rating_ka, gear.one_pole.rating_ka) if gear.one_pole else gear.rating_ka
    for node in gear.nodes:
        amps = x_r = 0
        for each in gear.candidates:
            if each.node is node:
                amps, x_r = max(amps, each.amps), max(x_r, each.x_r)
        added = _added_by_ordinary_motors(node) * max(1, amps / node.check_amps)  # they raise every fault in proportion
        x_r = x_r_with_motors(x_r, min(added / amps, 1))
        if exceeds((amps + added) * duty_factor(x_r, gear.device, rating_ka, gear.volts), rating_ka):
            return True
    return False
