"""What a number's cell can mean: its thousands marks, fractions and units. Its grammar is quantities.lark."""

import functools
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from ...core.fields import FIELDS, INFINITE, JOB_FIELDS, MOTOR_SIZES
from .facts import Facts, readings
from .grammar import Language, Parse, Term
from .remarks import CellError

LIKELY_POINT = "likely"
# Where taking 1.500 for one and a half, when 1500 was meant, would give too low a current.
SIZES_OF_SUPPLY = (
    *("amps", "amps_ln", "mva", "kva", "power_kva", "kw", "c"),
    *("motor_amps", "motor_hp", "motor_kw", "inverter_amps", "inverter_kw"),
)
# The units of each quantity, and their sizes. `k` and `in` serve two.
_QUANTITIES = (
    *("V=1 kV=1000", "A=1 kA=1000 k=1000", "VA=1 kVA=1000 k=1000 MVA=1e6", "W=1 kW=1000 MW=1e6", "%=1 pu=100"),
    *("in=1 ft=12 yd=36", "mm=1 cm=10 in=25.4 m=1000 km=1e6", "ms=1 s=1000", "mohm=1 ohm=1000", "uH=1 mH=1000"),
)
_SCALES = [dict(unit.split("=") for unit in units.split()) for units in _QUANTITIES]
# A cell's own unit moves its number to the first column of its group that the unit suits.
_GROUPS = (
    *(("length_ft", "length_m"), ("kva", "kw"), ("amps", "mva"), MOTOR_SIZES),
    *(("inverter_amps", "inverter_kw"), ("x_ohm", "x_mh"), ("z_pct", "x_ohm", "x_mh")),
)
_RULES = {
    **dict.fromkeys(("kva", "motor_amps", "motor_hp", "motor_kw", "inverter_amps", "inverter_kw"), "units"),
    **{"length_ft": "length", "length_m": "length", "sets": "how_many", "units": "how_many"},
    **{"amps": "fault", "amps_ln": "fault", "mva": "fault", "z_pct": "impedance", "power_z_pct": "impedance"},
    **{"z_tolerance_pct": "tolerance", "job_tolerance_pct": "tolerance"},
}
# Where a bare 0.1 might mean 10%, and reading it as 0.1% would give too low a current.
_FRACTION_BELOW = {"z_pct": 0.2, "power_z_pct": 0.2, "motor_pct": 1.001}
_FRACTION_BELOW |= dict.fromkeys(("z_tolerance_pct", "job_tolerance_pct", "voltage_rise_pct"), 1)
_LEAST_RATING_AMPS, _MOST_FAULT_KA = 1000, 200
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_BARE = re.compile(r"\d{1,15}(\.\d+)?")
_ONE_UNIT = re.compile(r"[\d., ]+(?:e[-+]?\d+)?[^\d ]*")
_NUMBER = r"\d{1,3}(?:[ ']\d{3})+(?![\d/]|y| ?v\b)(?:[.,]\d+)?|\.?\d(?:[\d.,]*\d)?(?:e[-+]?\d{1,3})?"
QUANTITIES = Language("quantities", _NUMBER)


def plain(value: Decimal | float) -> int | float:
    number = float(value)
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def field_of(column: str) -> Any:
    return FIELDS.get(column) or JOB_FIELDS.get(column)


@functools.cache
def unit_of(column: str, unit: str) -> tuple[str, Decimal] | None:
    """The column that a number with this unit belongs in, and its multiplier. None if the unit does not suit."""
    group = next((group for group in _GROUPS if column in group), ())
    for member in group if column.startswith("length") and unit else (column, *group):
        own = field_of(member).unit
        given = {"kVA": "kW", "VA": "W"}.get(unit, unit) if member == "inverter_kw" else unit  # it is rated at unity
        if given in ("", own):
            return member, Decimal(1)
        for scales in _SCALES:
            if given in scales and own in scales:
                return member, Decimal(scales[given]) / Decimal(scales[own])
    return None


def _decimal_mark_of(digits: str) -> str | None:
    """The decimal mark that these digits prove, if they prove one."""
    marks = re.findall("[.,]", digits)
    if not marks or _EITHER_WAY.fullmatch(digits):
        return None
    return marks[-1] if marks.count(marks[-1]) == 1 else {",": ".", ".": ","}[marks[-1]]


def decimal_mark(cells: Iterable[Any], delimiter: str | None) -> str | None:
    """`.` if the file proves that it uses decimal points, LIKELY_POINT if only its type suggests so, else None."""
    texts = {cell[:100] for cell in cells if isinstance(cell, str) and ("." in cell or "," in cell)}
    proven = {_decimal_mark_of(match[1]) for text in texts if (match := re.fullmatch(r"\s*([\d.,]*\d)\D*", text))}
    if "," in proven:
        return None
    return "." if "." in proven else LIKELY_POINT if delimiter in (",", None) else None


def _read_with(digits: str, mark: str) -> Decimal:
    thousands = "," if mark == "." else "."
    whole = digits.split(mark)[0]
    is_grouped = re.fullmatch(rf"\d{{1,3}}(\{thousands}\d{{3}})+", whole)
    if digits.count(mark) > 1 or thousands in digits[len(whole) :] or (thousands in whole and not is_grouped):
        raise CellError(f"{digits} is not a number")
    return Decimal(digits.replace(thousands, "").replace(mark, "."))


def _number(column: str, parts: dict[str, str], scale: Decimal, mark: str | None) -> Decimal:
    """The file and the column's range settle whether 1,500 has a thousands mark."""
    if "fraction" in parts:
        over, under = map(Decimal, parts["fraction"].split("/"))
        return round(_number(column, {"number": parts.get("whole", "0")}, Decimal(1), mark) + over / under, 4) * scale
    digits = parts["number"].replace(" ", "").replace("'", "")
    if digits.isdigit():
        return Decimal(digits) * scale
    if mark == LIKELY_POINT and "." in digits and column in SIZES_OF_SUPPLY:
        mark = None
    if mark or not _EITHER_WAY.fullmatch(digits):
        return _read_with(digits, _decimal_mark_of(digits) or ".") * scale
    either = sorted(_read_with(digits, each) * scale for each in ".,")
    possible = [number for number in either if field_of(column).accepts(number)]
    if column == "amps" and possible[1:] and FIELDS["amps"].doubt(possible[0]):  # as kA it is the same figure
        return possible[1]
    if possible[1:]:
        advice = "Write it with no thousands mark, or with other than three decimals"
        raise CellError(f"{digits} could be {plain(either[0])} or {plain(either[1])} in a file like this. {advice}")
    return (possible or either)[0]


def _amount(facts: Facts, parts: dict[str, str], unit: str | None, mark: str | None) -> tuple[str, Decimal]:
    """Its column and its value. `unit` is that of a bare number, and None where the heading leaves it open."""
    unit = parts.get("unit", unit)
    if unit is None and facts.column != "amps":
        raise CellError(f"{facts.text} needs its unit, because the heading does not say what it is")
    if not (target := unit_of(facts.column, unit or "")):
        raise CellError(f"must be {field_of(facts.column).allowed()}, not {facts.text}")
    column, scale = target
    value = exact = _number(column, parts, scale, mark) * (-1 if "dash" in parts and "whole" not in parts else 1)
    if column.endswith("_ka") and not unit and value >= _LEAST_RATING_AMPS:  # no gear is rated for so many kA
        value /= 1000
    elif column.endswith("_ka") and scale < 1 and value * 1000 < _LEAST_RATING_AMPS:
        raise CellError(
            f"{plain(value * 1000)} A looks like a load rating. Give the interrupting rating, such as 22 kA"
        )
    elif unit is None and value <= _MOST_FAULT_KA:  # no utility's figure is so few amperes
        value *= 1000
    elif not unit and 0 < value < _FRACTION_BELOW.get(column, 0):
        raise CellError(f"{plain(value)} may be a fraction that means {plain(value * 100)}%. Write it with a % sign")
    elif not unit and column == "voltage_rise_pct" and 1 < value <= 1.2:
        facts.cautions.append(
            f"{facts.text} was read as {value}%. If it is a multiplier, write {plain(value * 100 - 100)}%"
        )
    facts.is_plain &= value == exact and "number" in parts and ("unit" not in parts or target == (facts.column, 1))
    return column, value


def _add_detail(facts: Facts, name: str, parts: dict[str, str]) -> None:
    """A term that is no amount."""
    if name in ("series", "two_ratings"):
        advice = "Give the gear's own rating at this point's volts, and a series rating under series_ka"
        raise CellError(f"{facts.text} could be a series rating, or ratings at two voltages. {advice}")
    if name == "infinite":
        facts.state(amps=INFINITE)
    elif name == "marked":
        marked = sorted((int(re.sub(r"\D", "", volts)) for volts in parts["num"].split()), reverse=True)
        facts.clues["rated_at_volts" if facts.column.endswith("_ka") else "stated_at_volts"] = marked[0]
        if marked[1:] and facts.column == "rating_ka":
            facts.state(rating_volts=slash_rating(*marked))
    elif name == "spread":  # a narrower one would lower the current
        tolerance = plain(_number("z_tolerance_pct", parts, Decimal(1), "."))
        facts.implied.update({"z_tolerance_pct": tolerance} if tolerance > FIELDS["z_tolerance_pct"].default else {})
        facts.asides.append(f"its tolerance is used only if it is above {FIELDS['z_tolerance_pct'].default}%")
    elif name == "stages":
        base, *fanned = (int(re.sub(r"\D", "", kva)) for kva in parts["num"].split())
        is_kva = facts.column == "kva" and parts.get("unit", "kVA") == "kVA" and "." not in parts["num"]
        if not (is_kva and base >= 300 and all(base < kva < 1.7 * base for kva in fanned)):
            raise CellError(f"must be {field_of(facts.column).allowed()}, not {facts.text}")
        facts.state(kva=base)
        facts.asides.append("%Z is stated on the self-cooled rating")


def slash_rating(high: float, low: float) -> str:
    return f"{low}/{high}" if high == 2 * low else f"{high}Y/{low}"


def _mean(terms: Parse, facts: Facts, unit: str | None, mark: str | None) -> None:
    amounts: list[tuple[str, Decimal]] = []
    count = 1
    unit = next((parts["unit"] for name, parts in terms[::-1] if name != "marked" and "unit" in parts), unit)
    for name, parts in terms:
        if name in ("amount", "positive", "inches"):
            amounts += [_amount(facts, parts | ({"unit": "in"} if name == "inches" else {}), unit, mark)] * count
            facts.oddity += count > 1 and ("fraction" in parts or "dash" in parts)  # 7-1/2 is one motor
            count = 1
        elif name == "count":
            count = int(parts["few"])
        elif name == "times":
            amounts += amounts[-1:] * (int(parts["few"]) - 1)
        elif name in ("resistance", "reactance"):
            column = f"{'r' if name == 'resistance' else 'x'}_ohm"
            facts.state(**{column: plain(_amount(Facts(column, facts.text), parts, unit, mark)[1])})
        else:
            _add_detail(facts, name, parts)
    has_inches = terms[-1].name == "inches"
    if amounts[1:] and has_inches and (terms[0].parts.get("unit") != "ft" or amounts[1][1] >= 1):
        raise CellError(f"must be a length such as 60'-6\", not {facts.text}")
    if amounts[1:] and facts.column == "kva":
        if any(column != "kva" for column, _ in amounts):
            raise CellError(f"{facts.text}: give one generator's kw, and how many there are under units")
        facts.clues["bank"] = [plain(kva) for _, kva in amounts]
        return
    for column in dict(amounts):
        total = sum(value for other, value in amounts if other == column)
        facts.state(**{column: plain(round(Decimal(total), 4) if has_inches else total)})


def read_number(column: str, written: str, text: str, unit: str | None, mark: str | None) -> list[Facts]:
    """A value's range is checked later, by the core."""

    def mean(terms: Parse, facts: Facts) -> None:
        facts.is_plain = len(terms) == 1 and terms[0].name in ("amount", "positive") and bool(_ONE_UNIT.fullmatch(text))
        _mean(terms, facts, unit, mark)

    if _BARE.fullmatch(text):
        mean((Term("amount", {"number": text}),), facts := Facts(column, written))
        return [facts]
    rule = "rating" if column.endswith("_ka") else _RULES.get(column, "quantity")
    return readings(
        column, written, QUANTITIES.read(re.sub(r"\((\D*)\)", r" \1", text), rule, written, _allowed(column)), mean
    )


@functools.cache
def _allowed(column: str) -> str:
    return field_of(column).allowed()
