"""A step's working by the handbook, with its numbers filled in."""

from ..kinds import RUNS
from ..numbers import figure, given, whole
from ..result import Result
from ..supplies import has_floor, has_line_figure, has_stated_ohms, stated_ohm
from .cross_check import machines_name
from .figures import amps_text
from .terms import system_name, way_lines

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any


def _multiplied(label: str, formula: str, start: str, f: float, m: float, ratio: str, amps: str) -> "Iterator[str]":
    yield f"f = {formula} = {figure(f)}"
    m_text = figure(m)
    yield f"Multiplier M = 1 / (1 + f) = {m_text}"
    yield f"{label} = {start} x {m_text}{ratio} = {amps} A"


def _root_three(result: Result) -> str:
    return "" if result.node.system.k == 1 else "1.732 x "


def _times_rise(numbers: "dict[str, Any]") -> str:
    factor = figure(numbers.get("voltage_factor", 1))
    return "" if factor == "1" else " x " + factor


def _source_working(result: Result, numbers: "dict[str, Any]") -> "Iterator[str]":
    values, node, rise, amps = result.point.values, result.node, _times_rise(numbers), amps_text(result.amps, result)
    to_neutral = f"{figure(node.system.neutral_share)} x {amps}"
    if "ze_ohm" in values:
        to_neutral = f"{figure(node.neutral_volts)} V / {given(values['ze_ohm'])} ohm{rise}"
    elif "amps_ln" in values:
        to_neutral = f"{given(values['amps_ln'])} stated{rise}"
    if result.amps_ln and not has_line_figure(result.point):
        yield f"Line to neutral = {to_neutral} = {amps_text(result.amps_ln, result)} A"
        yield f"I = at most {figure(result.amps / result.amps_ln, 3)} x that = {amps} A"
        return
    if "mva" in values:
        yield f"I = {given(values['mva'])} MVA / ({_root_three(result)}{figure(result.volts)}){rise} = {amps} A"
    elif has_stated_ohms(result.point):
        ohm = figure(stated_ohm(result.point))
        yield f"I = {figure(result.volts)} V / ({_root_three(result)}{ohm} ohm){rise} = {amps} A"
    elif numbers["stated_amps"] == result.point.number("amps"):
        yield f"I = {whole(numbers['stated_amps'])} stated{rise} = {amps} A"
    else:
        yield f"I = {to_neutral} = {amps} A"
    if result.amps_ln:
        yield f"Line to neutral = {to_neutral} = {amps_text(result.amps_ln, result)} A"


def _nameplate_working(result: Result, numbers: "dict[str, Any]") -> "Iterator[str]":
    point, parent, volts = result.point, result.node.parent, figure(result.node.level.rated_volts)
    k, amps, z_pct = _root_three(result), amps_text(result.amps, result), figure(numbers["z_pct"])
    kva = given(point.values["kva"]) if "kva" in point.values else figure(point.unit_kva())
    if "kva" not in point.values:
        yield f"kVA = {given(point.values['kw'])} kW / 0.8 = {kva}"
    if point.number("units") > 1:
        yield f"kVA in all = {whole(point.number('units'))} x {kva} = {figure(point.total_kva())}"
        kva = figure(point.total_kva())
    yield f"Full-load amps = 1000 x {kva} / ({k}{volts}) = {figure(numbers['fla'], 5)} A"
    share = figure(numbers["z_pct"] / point.number("z_pct"))
    yield f"%Z, less its tolerance = {given(point.values['z_pct'])} x {share} = {z_pct}"
    if parent and "f" in numbers:
        start, primary_volts, primary = whole(numbers["start_amps"]), figure(parent.nominal_volts), whole(parent.amps)
        if numbers["primary_motor_amps"] >= 0.5:
            what = "inverters" if parent.level.case.is_through_wire else machines_name(parent)
            primary = f"({primary} + {whole(numbers['primary_motor_amps'])} from {what})"
        yield f"Primary I = {primary}{' x 0.866' if result.phase < parent.system.phase else ''} = {start} A"
        formula = f"{k}{start} x {primary_volts} x {z_pct} / (100,000 x {kva})"
        yield from _multiplied("I", formula, start, numbers["f"], numbers["m"], f" x {primary_volts} / {volts}", amps)
    else:
        yield f"Multiplier = 100 / {z_pct} = {figure(numbers['multiplier'], 5)}"
        yield f"I = full load x multiplier{_times_rise(numbers)} = {amps} A"
    if result.amps_ln:
        yield f"Line to neutral = 1.5 x {amps} = {amps_text(result.amps_ln, result)} A"


def _floor_working(result: Result) -> "Iterator[str]":
    values = result.point.values
    stated = [
        f"{given(values[field])} A{to}" for field, to in (("amps", ""), ("amps_ln", " to neutral")) if field in values
    ]
    if not result.node.level.is_floored:
        yield f"The utility states {' and '.join(stated)}. The nameplate gives no less, so it governs."
        return
    yield f"The utility states {' and '.join(stated)}. That is above the nameplate's figure, so it governs:"
    yield f"I = {amps_text(result.amps, result)} A"
    if result.amps_ln:
        yield f"Line to neutral = {amps_text(result.amps_ln, result)} A"


def _branch_start(result: Result, numbers: "dict[str, Any]") -> "Iterator[str]":
    parent, system = result.node.parent, result.node.system
    assert parent
    if system.neutral_divisor == 1 and system is not parent.system:
        yield f"Line to neutral starts at {whole(numbers['start_amps'])} A"
    elif system.phase < parent.system.phase:
        yield f"Line to line starts at 0.866 x {whole(parent.amps)} = {whole(numbers['start_amps'])} A"


def _run_working(result: Result, numbers: "dict[str, Any]") -> "Iterator[str]":
    point, node = result.point, result.node
    length, sets = figure(numbers["length_ft"], 5), whole(point.number("sets"))

    def formula(factor: str, start: str, c: float, volts: float) -> str:
        if point.kind in RUNS:
            return f"{factor} x {length} x {start} / ({whole(c)} x {sets} x {figure(volts)})"
        return f"{factor} x {start} x {figure(1 / c)} ohm / {figure(volts)}"

    if point.kind in RUNS:
        yield f"The conductor's C (feet per ohm) = {whole(numbers['c'])}"
    if "length_m" in point.values:
        yield f"Length = {given(point.values['length_m'])} m = {length} ft"
    yield from _branch_start(result, numbers)
    factor, label = "1.732" if result.phase == 3 else "2", "Line to line" if result.amps_ln else "I"
    start, amps = whole(numbers["start_amps"]), amps_text(result.amps, result)
    yield from _multiplied(
        label, formula(factor, start, numbers["c"], node.volts), start, numbers["f"], numbers["m"], "", amps
    )
    if result.amps_ln:
        start, amps = whole(numbers["start_amps_ln"]), amps_text(result.amps_ln, result)
        if "neutral_size" in point.values:
            yield f"C with this neutral = {whole(numbers['c_ln'])}"
        to_neutral = formula("2", start, numbers["c_ln"], node.neutral_volts)
        yield from _multiplied("Line to neutral", to_neutral, start, numbers["f_ln"], numbers["m_ln"], "", amps)


def _link_working(result: Result, numbers: "dict[str, Any]") -> "Iterator[str]":
    parent, amps = result.node.parent, amps_text(result.amps, result)
    assert parent
    yield from _branch_start(result, numbers)
    if result.volts < parent.nominal_volts:
        yield f"I = {whole(numbers['start_amps'])} x {figure(parent.volts)} / {figure(result.volts)} = {amps} A"
    else:
        yield f"I = as at {parent.point.name} = {amps} A"
    if result.amps_ln:
        yield f"Line to neutral = {amps_text(result.amps_ln, result)} A"


def _motor_working(result: Result) -> "Iterator[str]":
    node, added = result.node, whole(result.motor_amps)
    if node.level.case.is_through_wire and node.wire_motor_amps and result.point.values.get("motors") != "no":
        below = min(node.motor_amps_below, node.wire_motor_amps)
        yield (
            f"Through the wire, motors at or below this point add {whole(below)} A, and those elsewhere "
            f"{whole(node.wire_motor_amps - below)} A."
        )
    before = whole(result.highest_amps - result.motor_amps)
    yield f"With {machines_name(node)} = {before} + {added} = {amps_text(result.highest_amps, result)} A"


def _step_working(result: Result) -> "Iterator[str]":
    node, kind = result.node, result.point.kind
    if node.has_handbook_method:
        yield f"{system_name(result)}, by the handbook's point-to-point method. I is the fault current."
        if node.is_head:
            yield from (_source_working if kind == "source" else _nameplate_working)(result, result.working)
        else:
            yield from (_run_working if kind in RUNS or kind == "impedance" else _link_working)(result, result.working)
    else:
        what = "a closed tie" if node.is_meshed else system_name(result)
        yield f"The handbook has no method for {what}, so the fault current I is worked out from ohms."
        yield f"I = {amps_text(result.amps, result)} A"
        if result.amps_ln:
            yield f"Line to neutral = {amps_text(result.amps_ln, result)} A"


def working_lines(result: Result) -> "Iterator[str]":
    """The point-to-point step with its numbers filled in."""
    if result.is_unlimited:
        yield "An infinite supply: only what it feeds limits the current."
    elif has_floor(result.point):
        by_nameplate = [node for node in result.nodes if not node.level.is_floored]
        yield from _step_working(Result(by_nameplate, result.solution))
        yield from _floor_working(result)
    else:
        yield from way_lines(result.node, result, "The figure below")
        yield from _step_working(result)
    if result.motor_amps and not result.is_unlimited:
        yield from _motor_working(result)
