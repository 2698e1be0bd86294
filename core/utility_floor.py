"""The utility's figure beside a transformer's nameplate. Loaded only for a job that has one.

It is a second way to feed the transformer's terminals, with nothing above it, so the higher of the two governs every
fault at every point below.
"""

from .errors import InputError
from .joins import FIRST_FEED, SECOND_FEED
from .level import Level
from .node import Node
from .systems.base import LINE_GROUND, LINE_NEUTRAL


def with_floor(nodes: tuple[Node, ...], position: str | None) -> tuple[Node, ...]:
    """A transformer's nodes, then one that is fed by the utility's figure; or only those of its position."""
    first = nodes[0]
    level = Level(first.point, first.system, None, first.level.case)
    level.supply, level.is_floored = first.level.supply, True
    head = Node(first.point, None, level, first.system, first.volts)
    head.is_head, head.other = True, first
    return nodes if position == FIRST_FEED else (head,) if position == SECOND_FEED else nodes + (head,)


def _floor_amps(head: Node, field: str) -> float:
    """One of the utility's figures, with the job's voltage rise. 0 if it is not stated."""
    return head.point.number(field) * head.level.case.supply_rise(head.level)


def _neutral_fault_amps(head: Node) -> float:
    faults = head.ohms.fault_amps(head.level.voltage_factor * head.volts)
    amps = faults.get(LINE_NEUTRAL) or faults.get(LINE_GROUND)
    if not amps or head.point.number("ground_ohms"):
        raise InputError("amps_ln", "needs a solidly grounded neutral, which this lacks: give amps", head.point.name)
    return amps


def carry_floor(head: Node, nameplate: Node) -> Node:
    """Scale the nameplate's impedances, which the node has, until the higher of the utility's figures is just met."""
    system, amps, amps_ln = head.system, _floor_amps(head, "amps"), _floor_amps(head, "amps_ln")
    share = 1 / max(amps / head.check_amps, amps_ln and amps_ln / _neutral_fault_amps(head))
    head.ohms, head.level.floor_share = head.ohms.scaled(share), share
    if not system.has_handbook_method:
        head.amps, head.amps_ln = head.check_amps, head.check_amps_ln
    elif system.has_neutral_figure:  # each of the two is the higher of its pair
        head.amps = max(amps or amps_ln / system.neutral_share, nameplate.amps)
        head.amps_ln = max(amps_ln or amps * system.neutral_share, nameplate.amps_ln or 0)
    else:  # the handbook has one figure here
        head.amps = max(amps, amps_ln)
    return head
