"""A result by R+X or IEC in words."""

from ..numbers import figure, whole
from ..studies.methods import BASE_MVA, MethodResult
from .figures import amps_text
from .terms import ohms, system_name, way_lines, x_r_line
from .verdict import verdict_reason

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .figures import Item


def method_lines(result: MethodResult) -> "Iterator[Item]":
    """The answer, then the working with its numbers filled in."""
    base, numbers = result.base, result.working
    if result.is_unlimited:
        yield "An infinite supply: only what it feeds limits the current."
        return
    symbol = 'Ik"' if result.peak_amps else "I"
    yield f"Fault current {symbol} = {amps_text(result.highest_amps, base)} A"
    if result.peak_amps:
        yield f"Its first peak ip = {whole(result.peak_amps)} A"
    if base.verdict:
        yield f"{result.verdict}: {verdict_reason(result)}"
    yield x_r_line(result.x_r, base.node)
    yield from way_lines(result.node, result, "This figure")
    if result.node.system.name == "high_leg":
        yield f"{system_name(result)} is taken as the balanced system that gives its highest three-phase current."
    if result.peak_amps:
        c = figure(numbers["voltage_factor"])
        yield f"IEC's voltage factor c = {c} replaces the job's tolerance and voltage rise. Wire is at 20 C."
    if "z_factor" in numbers:
        correction = "IEC's correction " + ("K_G" if base.point.kind == "generator" else "K_T")
        yield f"%Z x {figure(numbers['z_factor'])} ({correction if result.peak_amps else 'its tolerance'})"
    yield f"Ohms are resistance + j reactance, and pu is per unit on {BASE_MVA} MVA."
    yield f"This step: {ohms(numbers['own_ohm'])} ohm = {ohms(numbers['own_pu'])} pu"
    yield f"From the supply to here: {ohms(numbers['total_ohm'])} ohm = {ohms(numbers['total_pu'])} pu"
    volts = f"{figure(numbers['voltage_factor'])} x {figure(result.volts)}"
    k = "1.732 x " if result.phase == 3 else ""
    yield f"{symbol} = {volts} / ({k}{figure(abs(numbers['total_ohm']))}) = {amps_text(result.amps, base)} A"
    if result.amps_ln:
        yield f"Line to neutral: {ohms(numbers['ln_ohm'])} ohm, {amps_text(result.amps_ln, base)} A"
    if result.motor_amps >= 0.5:
        yield f"With motors as sources: {ohms(result.z_ohm)} ohm, {amps_text(result.total_amps, base)} A"
        yield "This method counts motors where they are connected, whatever the job's motor method."
    elif result.peak_amps and not result.amps_ln:
        yield f'ip = {figure(result.peak_amps / result.amps / 2**0.5)} x 1.414 x Ik"'
