"""The sheet's columns, and every one that a heading could mean. Its grammar is headings.lark."""

import difflib
import functools
import itertools
import re
from collections.abc import Iterable
from typing import NamedTuple

from ...core.fields import FIELDS, JOB_FIELDS
from .grammar import UNKNOWN, Language, Word
from .grid import HEADER_WITHIN_ROWS, Row
from .numbers import field_of, unit_of
from .text import cleaned

IDENTITY = ("name", "from", "kind")
# Details of the whole job. They may stand on any row.
JOB_COLUMNS = (
    *("project", "site_address", "preparer", "license_number", "utility_reference", "utility_date"),
    *("label_date", *JOB_FIELDS, "export_check"),
)
COLUMNS = tuple(dict.fromkeys((*IDENTITY, *FIELDS, *JOB_COLUMNS)))
UNREAD = ("harmless", "full_load", "row_number")  # what a heading may be in place of a column
CLAIMS = SURE, PERHAPS, ASK = "", "perhaps", "ask"
_LONGEST_HEADING, _SURE_HEADER_SCORE = 200, 7


class Heading(NamedTuple):
    """`unit` is that of a bare number below it: "" for the column's own, None if the heading leaves it open."""

    column: str
    unit: str | None = ""
    claim: str = SURE


_HEADINGS = Language("headings", r"\d+")
_FOOTNOTE = re.compile(r"\b(see|per|refer to) (note|remark|comment)s?[\d#, &]*|\bnotes? ?#?\d[\d, &]*|[(\[]\d[)\]]$")
_BY_KEY = {column.replace("_", ""): column for column in COLUMNS}
# What a heading that is only a unit means.
_OF_A_UNIT = {
    **{"V": "perhaps_volts", "kV": "perhaps_volts", "kVA": "kva", "kW": "kw", "MVA": "mva", "hp": "motor_hp"},
    **{"ft": "length_ft", "m": "length_m", "awg": "size", "mm2": "size", "mH": "x_mh", "uH": "x_mh", "Hz": "hz"},
    **{"A": "perhaps_amps harmless", "kA": "ask_amps ask_rating_ka"},
}
# With no unit, a bare number could be something else: a feeder's tag, or a panel's amperes.
_OPEN_WITHOUT_A_UNIT = ("length_ft", "perhaps_rating_ka", "motor_amps", "inverter_amps", "amps")


def _key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.replace("%", "pct"))


def _heading(rule: str, unit: str, sorts: set[str]) -> Heading | None:
    """None if the unit does not suit the rule's column, or is needed and missing."""
    claim, column = rule.split("_", 1) if rule.startswith((PERHAPS, ASK)) else (SURE, rule)
    if column in ("poles", "conduit_size"):
        is_suited = unit in ("in", "mm") or (not unit and sorts != {"CONDUIT"})
        return (
            Heading("phase", "poles", claim)
            if column == "poles"
            else Heading(column, unit or "in")
            if is_suited
            else None
        )
    if not unit:
        if (column == "kva" and "TRANSFORMER" not in sorts) or (column == "length_ft" and "LENGTH" not in sorts):
            return None
        if column == "amps" and not sorts & {"FAULT", "CURRENT"}:
            return None
        is_open = "FEEDER" in sorts if column == "size" and claim else rule in _OPEN_WITHOUT_A_UNIT
        return Heading(column, None if is_open and "FULL_LOAD" not in sorts else "", claim)
    if column in UNREAD:
        return None if unit in ("kA", "hp") else Heading(column)
    if column in ("size", "neutral_size"):
        return Heading(column, unit.replace("mm", "mm2")[:3], claim) if unit in ("awg", "mm2", "mm") else None
    target = unit_of(column, unit) if field_of(column) else None
    return target and Heading(target[0], "" if target[1] == 1 and unit != "%" else unit, claim)


def _parsed(words: list[Word]) -> tuple[Heading, ...]:
    units = {word.value for word in words if word.sort == "UNIT"}
    words = [word for word in words if word.sort != "UNIT"]
    if len(units) > 1 or not (words or units):
        return ()
    unit, sorts = "".join(units), {word.sort for word in words}
    if words:
        rules = [parts.get("column", name) for ((name, parts),) in _HEADINGS.parses(words, "heading")]
        rules += ["motor_hp"] if unit == "hp" and sorts <= {"LOAD", "RATING", "SIZE"} else []
    else:
        rules = _OF_A_UNIT.get(unit, "").split()
    return tuple(sorted(set(filter(None, (_heading(rule, unit, sorts) for rule in rules))), key=str))


@functools.lru_cache(maxsize=4096)
def meanings_of(written: str) -> tuple[Heading, ...]:
    """All that a heading could be: none if it is not known."""
    if written in COLUMNS:
        return (Heading(written),)
    text = cleaned(re.sub(r"(?<![mM]{2})[¹²³⁴]", "", written[:_LONGEST_HEADING]))
    bare = _FOOTNOTE.sub(" ", text) if re.search(r"\w", _FOOTNOTE.sub("", text)) else text
    if _key(bare) in _BY_KEY and _key(bare) != "amps" and "#" not in bare:
        return (Heading(_BY_KEY[_key(bare)]),)
    words = _HEADINGS.words(" ".join(bare.split()))
    if found := _parsed(words):
        return found
    if Heading("harmless") in _parsed([word for word in words if word.sort != UNKNOWN]) and any(
        word.sort == "HARMLESS" for word in words
    ):
        return (Heading("harmless"),)  # a cost or a date, whatever of
    if not any(word.sort in ("NOTES", "DESCRIPTION") for word in words):
        return ()
    # Notes about anything. But `Sets / notes` may hold the sets.
    named = _parsed([word for word in words if word.sort not in ("NOTES", "DESCRIPTION", "FEW", UNKNOWN)])
    return Heading("notes"), *(
        each._replace(claim=ASK) for each in named if each.column in FIELDS and each.column != "notes"
    )


def answered_as(written: str, column: str) -> Heading:
    """A heading whose column the user has named. Its own unit still holds, as in `Span (m)`."""
    units = [word.value for word in _HEADINGS.words(cleaned(written)) if word.sort == "UNIT"]
    return (len(units) == 1 and _heading(column, units[0], set())) or Heading(column)


def known_words(row: Row) -> int:
    """How many of a row's cells are made of headings' words. It needs no parser, and tells which mark parts them."""
    cells = (cleaned(cell[:_LONGEST_HEADING]) for cell in itertools.islice(row.cells.values(), 200))
    return sum(
        _key(cell) in _BY_KEY or {word.sort for word in _HEADINGS.words(cell)}.isdisjoint((UNKNOWN, "FEW", "NUM"))
        for cell in cells
    )


def known_columns(row: Row) -> set[str]:
    """The points' columns that a row would name if it were the header."""
    cells = (cell for cell in itertools.islice(row.shown().values(), 200) if isinstance(cell, str))
    found = ({each.column for each in meanings_of(cell[:_LONGEST_HEADING].strip())} for cell in cells)
    return {max(columns) for each in found if (columns := each - {*UNREAD, "notes", *JOB_COLUMNS})}


def header_score(row: Row) -> int:
    """How much a row looks like the header: its known headings, with the three that every job needs counted twice."""
    found = known_columns(row)
    return len(found) + len(found & set(IDENTITY))


def likeliest_header(rows: Iterable[Row]) -> Row:
    top = list(itertools.islice(rows, HEADER_WITHIN_ROWS)) or [Row(0, {})]
    first = next((at for at, row in enumerate(top) if header_score(row) >= _SURE_HEADER_SCORE), None)
    if first is not None:  # the rows below are points, unless the header's merged cells reach down into the next
        top = [top[first], *(row for row in top[first + 1 : first + 2] if row.merged_from_above)]
    return max(top, key=header_score)


def misspelled_column(written: str) -> list[str]:
    """Never a rating other than the gear's own, which would leave a point with no verdict."""
    keys = [
        key for key, column in _BY_KEY.items() if len(key) > 5 and (column == "rating_ka" or not column.endswith("_ka"))
    ]
    return [_BY_KEY[key] for key in difflib.get_close_matches(_key(cleaned(written)), keys, 1, 0.82)]
