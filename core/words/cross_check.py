"""The working by ohms (R+X), and each fault's current."""

from ..node import Node
from ..numbers import figure
from ..result import Result
from ..systems.base import FAULTS_PLAINEST_FIRST
from .figures import amps_text, fault_name
from .terms import ohms, way_lines, x_r_line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .figures import AnyResult, Item


def machines_name(node: Node) -> str:
    if not node.level.inverter_amps:
        return "motors"
    return "motors and inverters" if node.motor_amps > 1.001 * node.gain * node.level.inverter_amps else "inverters"


def check_lines(result: Result) -> "Iterator[str]":
    """The R+X cross-check with its numbers filled in."""
    node, own_ohm = result.node, result.working["own_ohm"]
    if result.is_unlimited:
        return
    yield "By ohms (R+X), written as resistance + j reactance:"
    if node.is_head and node.level.is_floored:
        yield f"The nameplate's ohms are multiplied by {figure(node.level.floor_share)}, to give the utility's figure."
    if own_ohm:
        what = "The lighting unit" if "power_kva" in result.point.values else "This step alone"
        yield f"{what} = {ohms(own_ohm)} ohm"
    yield f"From the supply to here{', with the ties closed' if node.is_meshed else ''} = {ohms(node.ohms.z_ohm)} ohm"
    check = amps_text(result.check_amps, result)
    yield f"I = {figure(node.driving_volts)} V / {figure(abs(node.ohms.z_ohm))} ohm = {check} A"
    if node.ohms.z_ln_ohm:
        yield f"Line to neutral: {ohms(node.ohms.z_ln_ohm)} ohm, {amps_text(node.check_amps_ln or 0, result)} A"
    if result.motor_amps:
        yield f"With {machines_name(node)} = {amps_text(node.highest_check_amps, result)} A"
    yield x_r_line(result.x_r, node)


def fault_lines(result: "AnyResult") -> "Iterator[Item]":
    """Each fault's current, by whichever method and side gives the most, and with motors."""
    if result.is_unlimited:
        return
    worst, highest = result.assessment.worst, {}
    for candidate in result.assessment.candidates:
        highest[candidate.fault] = max(candidate.amps, highest.get(candidate.fault, 0))
    z0s = worst.node.ohms.z0s_ohm
    if z0s:
        yield f"The ground-fault path (Z0) = {' to '.join([ohms(z0) for z0 in z0s])} ohm"
    yield "Each kind of fault, by the method that gives the most:"
    for fault in FAULTS_PLAINEST_FIRST:
        if fault in highest:
            name = fault_name(fault)
            yield name[0].upper() + name[1:] + ":", amps_text(highest[fault], result) + " A"
    yield f"The highest fault is {fault_name(worst.fault)}."
    yield from way_lines(worst.node, result, "That figure")
