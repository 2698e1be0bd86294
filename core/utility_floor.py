"""The utility's figure beside a transformer's nameplate: the higher governs. Loaded only for a job that has one."""

from .errors import InputError
from .handbook import handbook_amps, handbook_amps_ln
from .node import Node
from .systems.base import LINE_GROUND, LINE_NEUTRAL


def floor_amps_ln(head: Node) -> float:
    """The utility's current to neutral, with the voltage rise. 0 if it states none."""
    return head.point.number("amps_ln") * head.level.case.supply_rise(head.level)


def floor_amps(head: Node) -> float:
    """The utility's current between the lines, with the voltage rise; or what its current to neutral implies."""
    system, amps = head.system, head.point.number("amps") * head.level.case.supply_rise(head.level)
    if system.neutral_divisor == 1:  # one loop, however it is stated
        return max(amps, floor_amps_ln(head))
    if amps or not system.has_handbook_method:
        return amps
    return floor_amps_ln(head) / (system.neutral_share if system.has_neutral_figure else 1)


def _neutral_fault_amps(head: Node) -> float:
    faults = head.ohms.fault_amps(head.level.voltage_factor * head.volts)
    amps = faults.get(LINE_NEUTRAL) or faults.get(LINE_GROUND)
    if not amps or head.point.number("ground_ohms"):
        raise InputError("amps_ln", "needs a solidly grounded neutral, which this lacks: give amps", head.point.name)
    return amps


def _lower_ohms(head: Node) -> None:
    """Scale every impedance at the terminals, until neither of the utility's figures is above its own fault."""
    amps, amps_ln, level = floor_amps(head), floor_amps_ln(head), head.level
    share = min(head.check_amps / amps if amps else 1, _neutral_fault_amps(head) / amps_ln if amps_ln else 1)
    if share < 1:
        head.ohms, level.floor_share, level.is_floored = head.ohms.scaled(share), share, True


def carry_with_floor(head: Node) -> Node:
    """Finish carrying a transformer that has its nameplate's impedances."""
    _lower_ohms(head)
    if not head.system.has_handbook_method:
        head.amps, head.amps_ln = head.check_amps, head.check_amps_ln
        return head
    nameplate = handbook_amps(head)
    nameplate_ln = handbook_amps_ln(head, nameplate)
    head.amps = max(nameplate, floor_amps(head))
    if nameplate_ln:
        head.amps_ln = max(nameplate_ln, floor_amps_ln(head) or handbook_amps_ln(head, head.amps))
    if head.amps > nameplate or (head.amps_ln or 0) > nameplate_ln:
        head.level.is_floored = True
    return head
