"""What a result takes for granted."""

from ..conductor import conductor_at
from ..fields import FIELDS
from ..kinds import RUNS
from ..machines import inverter_fault_amps, inverter_kw_amps, motor_load_amps, sized_motor_amps
from ..node import Node
from ..numbers import figure, given
from ..ohmic import ASSUMED_HZ, HIGHEST_LOW_VOLTS
from ..steps import step_x_r
from ..supplies import has_line_figure, has_stated_ohms, is_x_r_stated
from ..systems.wye import head_z0_ratio, is_z0_assumed
from ..voltage_system import system_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_OF_KINDS = {
    "transfer": "Either feed may be in use, never both.",
    "tie": "The tie may be closed, with both feeds in phase, or open on either one. The highest is taken.",
    "autotransformer": "A buck-boost does not lower the fault current. The ohms allow for its higher volts to ground.",
    "impedance": "These ohms hold at the full fault current. An iron-core reactor can saturate: leave such a one out.",
}


def _typical_x_r(node: Node) -> str:
    return f"Its X/R (reactance over resistance) is assumed to be {figure(step_x_r(node), 3)}"


def _of_a_supply(node: Node) -> "Iterator[str]":
    point, values = node.point, node.point.values
    if "z_pct" in values:
        if not point.parent and point.kind == "transformer":
            yield "Infinite primary: nothing ahead of the transformer limits the current."
        if values.get("z_typical") == "yes":
            yield "%Z is a typical worst case, not the nameplate's."
        tolerance = point.number("z_tolerance_pct")
        yield f"{given(tolerance)}% tolerance taken off %Z." if tolerance else "No tolerance taken off %Z."
    elif has_stated_ohms(point):
        yield f"Its ohms are taken as those of {'each line' if node.system.phase == 3 else 'the whole loop'}."
    elif not has_line_figure(point) and node.amps_ln:
        yield "The current between lines is the most that this line-to-neutral figure allows."
    if not point.parent and point.number("voltage_rise_pct"):
        yield f"Supply voltage {given(values['voltage_rise_pct'])}% high."
    if "rated_volts" in values:
        yield f"The secondary runs at its rated {given(values['rated_volts'])} V."
    if node.is_unlimited:
        yield "Infinite: nothing in it limits the current."
        return
    if node.system.has_neutral_figure and "amps_ln" not in values and "ze_ohm" not in values:
        name = system_at(node).name
        if node.system.name == "wye":
            yield f"{name} is two lines of a wye: line to neutral is taken as 1.155 x line to line."
        elif node.system.phase == 1:
            yield f"On {name}, line to neutral is taken as 1.5 x line to line."
        elif point.kind == "source":
            yield f"On {name}, line to neutral is taken as 1.5 x the three-phase figure."
    if node.system.name == "high_leg":
        yield "The phase rotation is not known, so the one that gives more is taken."
    if node.ohms.z0s_ohm and is_z0_assumed(point):
        yield f"Its ohms to ground are assumed to be {given(head_z0_ratio(point))} x those between lines (Z0/Z1)."
    if not is_x_r_stated(point):
        yield _typical_x_r(node) + "."
    if "power_kva" in values and "power_x_r" not in values:
        yield "A typical X/R is assumed for the power unit."


def _of_a_run(node: Node) -> "Iterator[str]":
    values = node.point.values
    if node.system.has_neutral and node.system.name != "wye" and not node.ohms.z0s_ohm:
        yield "A ground fault is taken to return like one to the neutral."
    if "r_ohm_km" in values:
        return
    if node.point.kind != "wire" or "c" in values:
        if "x_r" not in values:
            yield _typical_x_r(node) + "."
    elif values["size"].endswith("mm2"):
        yield "Its resistance is taken at 20 C, and its reactance is assumed to be 0.08 ohm/km."
    elif node.volts > 600 or values.get("insulation", "600v") != "600v":
        yield _typical_x_r(node) + ", as for 600 V wire."


def _of_a_branch(node: Node, parent: Node) -> str:
    system = system_at(parent).name
    if node.system.name == "two_wire":
        return f"One pole and the neutral of {system}."
    return f"Two poles of {system}{'' if node.system.name == 'wye' else ', on whichever lines give the most'}."


def _of_machines(node: Node) -> "Iterator[str]":
    point, values = node.point, node.point.values
    for field in ("motor_hp", "motor_kw"):
        if point.number(field):
            size, amps = f"{given(values[field])} {FIELDS[field].unit}", figure(sized_motor_amps(node, field))
            yield f"{size} is {amps} A at full load, as one motor (NEC 430.248, 430.250)."
    if motor_load_amps(node):
        how = "less what the wire holds back" if node.level.case.is_through_wire else "at every point of this voltage"
        load, factor = figure(motor_load_amps(node)), given(point.number("motor_factor"))
        yield f"Motors add {factor} x their full load of {load} A to a fault, {how}."
    if point.number("inverter_kw"):
        yield f"{given(values['inverter_kw'])} kW of inverters is {figure(inverter_kw_amps(node))} A, taking kW as kVA."
    if inverter_fault_amps(node):
        yield f"Inverters add {given(point.number('inverter_factor'))} x their rated amperes."
    if values.get("motors") == "no":
        yield "Motors are left out at this point."


def assumptions(node: Node) -> "Iterator[str]":
    """What this point's own step takes for granted."""
    point, parent, values = node.point, node.parent, node.point.values
    if node.is_head:
        yield from _of_a_supply(node)
    elif parent and node.system is not parent.system:
        yield _of_a_branch(node, parent)
    if point.kind in RUNS:
        yield from _of_a_run(node)
    elif point.is_at_terminals():
        yield "It has no run, so it is taken to be at the terminals of its feed."
    elif point.kind in _OF_KINDS:
        yield _OF_KINDS[point.kind]
    if "x_mh" in values:
        hz = f"{values['hz']} Hz" if "hz" in values else f"{ASSUMED_HZ} Hz, assumed because it reads higher than 60"
        yield f"{given(values['x_mh'])} mH is {figure(conductor_at(node).line_ohm_per_ft.imag)} ohm at {hz}."
    if "volts" in values and point.kind in RUNS and point.number("volts") != node.nominal_volts:
        yield f"Its {given(values['volts'])} V is worked out as {figure(node.volts)} V, which its supply gives."
    yield from _of_machines(node)
    if "rating_ka" in values and "device" not in values and node.volts <= HIGHEST_LOW_VOLTS:
        yield "The gear is taken to be a molded-case breaker."
