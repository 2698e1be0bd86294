"""What a run's cell can mean, from one word to a whole feeder. Its grammar is feeders.lark."""

import datetime
import re
from typing import Any

from ...tables.packed import SIZES
from ...tables.packed_other import BUSWAY_SIZES, METRIC_SIZES
from .facts import Facts, readings
from .feeder_terms import COUNTS, ONLY_METRIC, UNCLEAR, Feeder, digits_of, kcmil_of
from .grammar import Language, Parse, Term
from .remarks import CellError

_MONTHS = ("jan", "feb", "mar", "apr")
_DATE_ADVICE = "Format the column as text, or write the size as 4/0 AWG"
_DATE = (
    r"\d+([/.])\d+\1\d+( \d+:.*)?|\d+-\d+-(20\d\d|00)|\d{4}-\d\d-\d\d.*|36[56]\d\d|"
    r"\d+-(?!awg|mcm|kcm)[a-z]{3}(-\d+)?|[a-z]{3}-\d\d"
)
_NUMBER = r"1[ .]000(?!\d)|[1-4],\d[05]0(?!\d)|(?<![#\d/])(?:[123],5|0,6|\d+,0)(?![\d#\"x-])|\d+(?:\.\d+)?"
_GAUGES = {*SIZES, *BUSWAY_SIZES, *ONLY_METRIC}
_ALONE = {  # the classes of word that are each a clause
    *"AND METAL ALUMINUM CONDUIT PVC METALLIC ANY_RACEWAY _RACEWAY CABLE TWISTED SINGLE CODE".split(),
    *"INSULATION COVERING BUSWAY _BUS CLAD GROUND NEUTRAL".split(),
}
_PAIRS = (("_SETS", "TIMES"), ("ALUMINUM", "CONDUIT"))
_HEATS = ("60", "70", "75", "90", "105", "110")


def _check_term(term: Term) -> None:
    name, parts = term
    number = float(digits_of(parts["number"].split()[0])) if "number" in parts else 0
    if name.endswith("size"):
        gauge = digits_of(parts["gauge"])
        is_aught = "awg" in parts and gauge in ("1", "2", "3", "4")  # 4-0 AWG
        if gauge == "0" or (
            "second" in parts and ("/" in gauge or not (is_aught or float(digits_of(parts["second"]))))
        ):
            raise CellError(UNCLEAR)
        if gauge not in _GAUGES or (parts.get("area") == "kcmil" and not (gauge.isdigit() and int(gauge) >= 250)):
            size = f"{gauge} {parts.get('area', '')}".strip()
            raise CellError(f"the table has no {size}: it has {', '.join(METRIC_SIZES if 'mm2' in size else SIZES)}")
    gauges = parts["gauge"].split() if name == "sizes" else []
    if (
        (
            gauges
            and (gauges[0] != gauges[1] or max(map(kcmil_of, gauges)) > kcmil_of(gauges[0]) or gauges[0] not in SIZES)
        )
        or (name.startswith("cores") and not (3 <= number <= 5 or (number in (1, 2) and "g" not in parts)))
        or (name == "diameter" and not (12 <= number <= 200 if "mm" in parts else number <= 6))
        or (name == "phases" and parts["few"] not in "123")
        or (parts.get("heat", "60") not in _HEATS or parts.get("wires", "2") not in ("2", "3", "4", "5"))
    ):
        raise CellError(UNCLEAR)


def _check(terms: Parse) -> None:
    """Most of a clause's parses take some number for what it cannot be."""
    for before, term, after in zip((None, *terms), terms, (*terms[1:], None), strict=False):
        _check_term(term)
        is_counted = before and before.name in COUNTS
        is_a_count = term.name == "repeat" or (
            term.name == "size" and term.parts.keys() == {"gauge"} and len(term.parts["gauge"]) == 1
        )
        if is_a_count and not is_counted and after and after.name in (*COUNTS, "size", "marked_size", "diameter"):
            raise CellError(UNCLEAR)
        is_fraction = term.name == "diameter" and "fraction" in term.parts and "number" not in term.parts
        if is_fraction and before and is_counted and not {"open", "times"} & set(before.parts):
            raise CellError(UNCLEAR)  # 2-1/2" is one conduit


def _breaks(before: str, after: str) -> bool:
    is_one_term = (before in ("FEW", "_CLOSE") and after in ("_SETS", "PARALLEL", "PER_PHASE")) or (
        before,
        after,
    ) in _PAIRS
    return not is_one_term and (before in _ALONE or after in _ALONE or before in ("AREA", "IN", "_SETS"))


_FEEDERS = Language("feeders", _NUMBER, _check, _breaks)


def _aught_from_date(cell: Any, text: str) -> str | None:
    """The size that a spreadsheet took for a month of the year 2000, as it does with 1/0 to 4/0."""
    if isinstance(cell, datetime.date):
        if (cell.year, cell.day) == (2000, 1) and cell.month <= len(_MONTHS):
            return f"{cell.month}/0"
    elif text[:3] in _MONTHS and re.fullmatch(r"[-/ ](20)?00", text[3:]):
        return f"{_MONTHS.index(text[:3]) + 1}/0"
    elif not re.fullmatch(_DATE, text):
        return None
    raise CellError(f"{text} is a date: the spreadsheet has changed the size. {_DATE_ADVICE}")


def read_feeder(column: str, cell: Any, written: str, text: str, heading_unit: str, expected: str) -> list[Facts]:
    is_size = column.endswith("size")
    aught = _aught_from_date(cell, text) if is_size else None
    if is_size and text == "0":
        raise CellError(f"0 could be 1/0, or 00 to 0000 with its zeros dropped by a spreadsheet. {_DATE_ADVICE}")
    if text.startswith(("-", ".")):
        raise CellError(f"must be {expected}, not {written}")

    def mean(terms: Parse, facts: Facts) -> None:
        Feeder(terms, facts, heading_unit)
        facts.is_plain = is_size and len(terms) == 1 and set(facts.stated) == {column} and not facts.implied
        facts.is_plain &= "mm" not in terms[0].parts
        if text.isdigit() and not is_size:
            raise CellError(f"{written} {UNCLEAR}")
        if not (facts.stated or facts.implied or facts.clues or facts.asides):
            raise CellError(f"must be {expected}, not {written}")
        if aught:
            facts.cautions.append(
                f"{written}: the spreadsheet has turned the size into a date, which was read as {aught}"
            )

    if is_size and (plain_size := re.fullmatch(r"(\d+|[1-4]/0|[\d.]+(?=mm2))( awg| kcmil|mm2)?", text)):
        parts = {"gauge": plain_size[1], **({"area": plain_size[2].strip()} if plain_size[2] else {})}
        if plain_size[1] in _GAUGES and (plain_size[2] != " kcmil" or text[:-6] in SIZES[13:]):
            return readings(column, written, [(Term("size", parts),)], mean)
    return readings(column, written, _FEEDERS.read(aught or text, "clause", written, expected), mean)
