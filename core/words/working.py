"""A step's working, with its numbers filled in."""

from ..fields import RUNS
from ..handbook import handbook_amps, handbook_amps_ln
from ..numbers import figure, given, ohms, whole
from ..result import Result
from ..supplies import has_floor, has_line_figure, has_stated_ohms, stated_ohm
from .figures import amps_text, fault_name, side_text

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .figures import AnyResult, Item


def _step(label: str, formula: str, start: str, f: float, m: float, ratio: str, amps: str) -> "Iterator[str]":
    yield f"f = {formula} = {figure(f)}"
    m_text = figure(m)
    yield f"M = 1 / (1 + f) = {m_text}"
    yield f"{label} = {start} x {m_text}{ratio} = {amps} A"


def _k(result: Result) -> str:
    return "" if result.node.system.k == 1 else "1.732 x "


def _rise(w: "dict[str, Any]") -> str:
    factor = figure(w.get("voltage_factor", 1))
    return "" if factor == "1" else " x " + factor


def _source_working(result: Result, w: "dict[str, Any]") -> "Iterator[str]":
    values, node, rise, amps = result.point.values, result.node, _rise(w), amps_text(result.amps, result)
    to_neutral = f"{figure(node.system.neutral_share)} x {amps}"
    if "ze_ohm" in values:
        to_neutral = f"{figure(node.neutral_volts)} V / {given(values['ze_ohm'])} ohm{rise}"
    elif "amps_ln" in values:
        to_neutral = f"{given(values['amps_ln'])} stated{rise}"
    if result.amps_ln and not has_line_figure(result.point):
        yield f"L-N = {to_neutral} = {amps_text(result.amps_ln, result)} A"
        yield f"I = at most {figure(result.amps / result.amps_ln, 3)} x L-N = {amps} A"
        return
    if "mva" in values:
        yield f"I = {given(values['mva'])} MVA / ({_k(result)}{figure(result.volts)}){rise} = {amps} A"
    elif has_stated_ohms(result.point):
        yield f"I = {figure(result.volts)} V / ({_k(result)}{figure(stated_ohm(result.point))} ohm){rise} = {amps} A"
    elif w["stated_amps"] == result.point.number("amps"):
        yield f"I = {whole(w['stated_amps'])} stated{rise} = {amps} A"
    else:
        yield f"I = {to_neutral} = {amps} A"
    if result.amps_ln:
        yield f"L-N = {to_neutral} = {amps_text(result.amps_ln, result)} A"


def _nameplate_working(result: Result, w: "dict[str, Any]") -> "Iterator[str]":
    point, parent, volts = result.point, result.node.parent, figure(result.node.level.rated_volts)
    nameplate = handbook_amps(result.node)
    k, amps, z_pct = _k(result), amps_text(nameplate, result), figure(w["z_pct"])
    kva = given(point.values["kva"]) if "kva" in point.values else figure(point.unit_kva())
    if "kva" not in point.values:
        yield f"kVA = {given(point.values['kw'])} kW / 0.8 = {kva}"
    if point.number("units") > 1:
        yield f"kVA in all = {whole(point.number('units'))} x {kva} = {figure(point.total_kva())}"
        kva = figure(point.total_kva())
    yield f"FLA = 1000 x {kva} / ({k}{volts}) = {figure(w['fla'], 5)} A"
    yield f"%Z = {given(point.values['z_pct'])} x {figure(w['z_pct'] / point.number('z_pct'))} = {z_pct}"
    if parent and "f" in w:
        start, primary_volts, primary = whole(w["start_amps"]), figure(parent.nominal_volts), whole(parent.amps)
        if w["primary_motor_amps"] >= 0.5:
            primary = f"({primary} + {whole(w['primary_motor_amps'])} motors)"
        yield f"Primary I = {primary}{' x 0.866' if result.phase < parent.system.phase else ''} = {start} A"
        formula = f"{k}{start} x {primary_volts} x {z_pct} / (100,000 x {kva})"
        yield from _step("I", formula, start, w["f"], w["m"], f" x {primary_volts} / {volts}", amps)
    else:
        yield f"Multiplier = 100 / {z_pct} = {figure(w['multiplier'], 5)}"
        yield f"I = FLA x multiplier{_rise(w)} = {amps} A"
    if result.amps_ln:
        yield f"L-N = 1.5 x {amps} = {amps_text(handbook_amps_ln(result.node, nameplate), result)} A"


def _floor_working(result: Result) -> "Iterator[str]":
    values = result.point.values
    stated = [f"{given(values[field])} A{to}" for field, to in (("amps", ""), ("amps_ln", " L-N")) if field in values]
    if not result.node.level.is_floored:
        yield f"The utility states {' and '.join(stated)}. The nameplate gives no less, so it governs."
        return
    yield f"The utility states {' and '.join(stated)}. Of that and the nameplate, the higher governs:"
    yield f"I = {amps_text(result.amps, result)} A"
    if result.amps_ln:
        yield f"L-N = {amps_text(result.amps_ln, result)} A"


def _branch_start(result: Result, w: "dict[str, Any]") -> "Iterator[str]":
    parent, system = result.node.parent, result.node.system
    assert parent
    if system.neutral_divisor == 1 and system is not parent.system:
        yield f"L-N starts at {whole(w['start_amps'])} A"
    elif system.phase < parent.system.phase:
        yield f"L-L starts at 0.866 x {whole(parent.amps)} = {whole(w['start_amps'])} A"


def _run_working(result: Result, w: "dict[str, Any]") -> "Iterator[str]":
    point, node = result.point, result.node
    length, sets = figure(w["length_ft"], 5), whole(point.number("sets"))

    def formula(factor: str, start: str, c: float, volts: float) -> str:
        if point.kind in RUNS:
            return f"{factor} x {length} x {start} / ({whole(c)} x {sets} x {figure(volts)})"
        return f"{factor} x {start} x {figure(1 / c)} ohm / {figure(volts)}"

    if point.kind in RUNS:
        yield f"C = {whole(w['c'])}"
    if "length_m" in point.values:
        yield f"L = {given(point.values['length_m'])} m = {length} ft"
    yield from _branch_start(result, w)
    factor, label = ("1.732", "I") if result.phase == 3 else ("2", node.system.line_fault)
    start, amps = whole(w["start_amps"]), amps_text(result.amps, result)
    yield from _step(label, formula(factor, start, w["c"], node.volts), start, w["f"], w["m"], "", amps)
    if result.amps_ln:
        start, amps = whole(w["start_amps_ln"]), amps_text(result.amps_ln, result)
        if "neutral_size" in point.values:
            yield f"C with this neutral = {whole(w['c_ln'])}"
        to_neutral = formula("2", start, w["c_ln"], node.neutral_volts)
        yield from _step("L-N", to_neutral, start, w["f_ln"], w["m_ln"], "", amps)


def _link_working(result: Result, w: "dict[str, Any]") -> "Iterator[str]":
    parent, amps = result.node.parent, amps_text(result.amps, result)
    assert parent
    yield from _branch_start(result, w)
    if result.volts < parent.nominal_volts:
        yield f"I = {whole(w['start_amps'])} x {figure(parent.volts)} / {figure(result.volts)} = {amps} A"
    else:
        yield f"I = as at {parent.point.name} = {amps} A"
    if result.amps_ln:
        yield f"L-N = {amps_text(result.amps_ln, result)} A"


def working_lines(result: Result) -> "Iterator[str]":
    """The point-to-point step with its numbers filled in."""
    node, kind = result.node, result.point.kind
    if result.is_unlimited:
        yield "An infinite supply: only what it feeds limits the current."
        return
    if result.fed_by:
        yield f"The handbook's figure is higher from {side_text(node)}."
    if not node.has_handbook_method:
        yield f"The handbook has no method for a {'tie' if node.is_meshed else 'high leg'}: R+X takes its place."
        yield f"I = {amps_text(result.amps, result)} A"
        if result.amps_ln:
            yield f"L-N = {amps_text(result.amps_ln, result)} A"
    elif node.is_head:
        yield from (_source_working if kind == "source" else _nameplate_working)(result, result.working)
    else:
        yield from (_run_working if kind in RUNS or kind == "impedance" else _link_working)(result, result.working)
    if has_floor(node):
        yield from _floor_working(result)
    if result.motor_amps:
        before = whole(result.highest_amps - result.motor_amps)
        yield f"With motors = {before} + {whole(result.motor_amps)} = {amps_text(result.highest_amps, result)} A"


def check_lines(result: Result) -> "Iterator[str]":
    """The R+X cross-check with its numbers filled in."""
    node, own_ohm = result.node, result.working["own_ohm"]
    if result.is_unlimited:
        return
    if own_ohm:
        what = "the lighting unit" if "power_kva" in result.point.values else "this step"
        yield f"R+X of {what} = {ohms(own_ohm)} ohm"
    if node.is_head and node.level.floor_share < 1:
        yield f"To reach the utility's figure, the ohms are multiplied by {figure(node.level.floor_share)}."
    yield f"R+X in all{', with the ties closed' if node.is_meshed else ''} = {ohms(node.ohms.z_ohm)} ohm"
    check = amps_text(result.check_amps, result)
    yield f"R+X current = {figure(node.driving_volts)} V / {figure(abs(node.ohms.z_ohm))} = {check} A"
    if node.ohms.z_ln_ohm:
        yield f"R+X L-N: {ohms(node.ohms.z_ln_ohm)} ohm, {amps_text(node.check_amps_ln or 0, result)} A"
    if result.motor_amps:
        yield f"R+X with motors = {amps_text(node.highest_check_amps, result)} A"
    yield f"X/R = {figure(result.x_r, 3)}{', from an assumed value' if node.level.x_r_assumed else ''}"


def fault_lines(result: "AnyResult") -> "Iterator[Item]":
    """Each fault's current, by whichever method and side gives the most, and with motors."""
    if result.is_unlimited:
        return
    worst, faults, highest = result.assessment.worst, [], {}
    for candidate in result.assessment.candidates:
        if candidate.fault not in highest:
            faults.append(candidate.fault)
        highest[candidate.fault] = max(candidate.amps, highest.get(candidate.fault, 0))
    z0s = worst.node.ohms.z0s_ohm
    if z0s:
        yield f"Z0 = {' to '.join([ohms(z0) for z0 in z0s])} ohm"
    for fault in faults:
        yield fault + " fault", amps_text(highest[fault], result) + " A"
    yield f"Highest: {fault_name(worst.fault)}{', from ' + side_text(worst.node) if result.fed_by else ''}."
