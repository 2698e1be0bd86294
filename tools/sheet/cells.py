"""One cell to every reading that it can have: each column's cells go to the grammar that suits them."""

import functools
import re
from collections.abc import Collection
from typing import Any

from ...core.fields import INFINITE
from ...core.kinds import KINDS
from . import feeder_terms, feeders, volts
from .columns import Heading
from .dates import read_date
from .facts import Facts
from .grammar import vocabulary
from .grid import MOST_CELL_CHARACTERS, TOO_LONG, Labeled, Uncalculated
from .kinds import read_kind
from .numbers import QUANTITIES, field_of, plain, read_number, slash_rating, unit_of
from .remarks import CellError
from .text import cleaned, read_text, squeezed

PLACEHOLDER = re.compile(r"-+|n/?a|n\.a\.")
_LONGEST_PHRASE = 200
_EXPECTED = {
    **dict.fromkeys(("size", "neutral_size"), "a size such as #2, 4/0, 500 or 185 mm2"),
    "volts": "a number of volts, a system such as 480Y/277 or a ratio such as 480-208",
}


@functools.cache
def _choices(column: str) -> dict[str, Any]:
    """The spellings that need no grammar, and their values."""
    values = KINDS if column == "kind" else getattr(field_of(column), "values", ())
    others = {
        text: value for text, (sort, value) in vocabulary("choices") if sort in (column, "any") and value in values
    }
    return {squeezed(value): value for value in values} | others


def text_of(cell: Any) -> str:
    if isinstance(cell, Uncalculated):
        raise CellError("holds a formula with no saved value. Open the workbook in a spreadsheet and save it again")
    if isinstance(cell, str) and len(cell) > MOST_CELL_CHARACTERS:
        raise CellError(TOO_LONG)
    return read_text(cell)


def _as_shown(column: str, cell: Any) -> str:
    """A workbook's number, with the unit that its format shows unless that is only a decoration."""
    if not isinstance(cell, Labeled):
        return text_of(cell)
    if field_of(column) and field_of(column).limits:
        units = [word.value for word in QUANTITIES.words(cleaned(cell.unit))]
        if not (len(units) == 1 and unit_of(column, units[0])):
            if cell.unit == "%":
                raise CellError("is formatted as a percentage, but is not one")
            return text_of(cell)
    return f"{plain(cell)}{cell.unit}"


def _marking(written: str, text: str) -> str:
    """The volts on gear beside its rating."""
    if not (match := re.fullmatch(r"(\d+) ?y?(?: ?/ ?(\d+) ?y?)? ?(?:v|vac)?", text)):
        raise CellError(f"must be {field_of('rating_volts').allowed()}, not {written}")
    is_as_stored = field_of("rating_volts").accepts(written) or not match[2]
    return written.rstrip(" VvAaCc") if is_as_stored else slash_rating(*sorted(map(int, match.groups()), reverse=True))


def read_cell(heading: Heading, cell: Any, mark: str | None, exported_dates: Collection[str]) -> list[Facts]:
    """`mark` is the file's decimal mark. Raises CellError."""
    column, unit, field = heading.column, heading.unit, field_of(heading.column)
    choices, is_numeric = _choices(column), bool(field and field.limits)
    if not (is_numeric or choices or column in (*feeder_terms.COLUMNS, "rating_volts") or column.endswith("_date")):
        return [Facts(column, written := text_of(cell), {column: written}, is_plain=True)]
    written = _as_shown(column, cell)
    if len(written) > _LONGEST_PHRASE:
        raise CellError(f"is too long for a value: {written[:40]}... Put remarks in a notes column")
    text = cleaned(written)
    if PLACEHOLDER.fullmatch(text):
        return [Facts(column, written, asides=["taken for a blank"])]
    if column.endswith("_date") or column == "rating_volts":
        value = _marking(written, text) if column == "rating_volts" else read_date(cell, exported_dates)
        return [Facts(column, written, {column: value}, is_plain=written.startswith(value))]
    if column == "hz" and (hertz := re.fullmatch(r"(\d+)(?:\.0)? ?(?:hz)?", text)):
        volts.check_hertz(written, text := hertz[1])
    if is_numeric and not isinstance(cell, str | int | float) or is_numeric and isinstance(cell, bool):
        raise CellError(f"must be {field.allowed()}, but the spreadsheet has turned it into {cell}")
    if (column, text) == ("amps", INFINITE):
        return [Facts(column, written, {column: text}, is_plain=True)]
    if column == "volts" and not unit and re.fullmatch(r"(2[4-9]|[3-9]\d|\d{3,6})(\.\d\d?)?", text):
        return [Facts(column, written, clues={"voltages": [volts.Voltage(plain(float(text)))]}, is_plain=True)]
    if is_numeric and column != "volts":
        return read_number(column, written, text, unit, mark if isinstance(cell, str) else ".")
    word = squeezed(re.sub(r"(?<=\d)[.,]0+$", "", text))
    text = f"{word} pole" if unit == "poles" and re.fullmatch(r"\d([.,]0+)?", text) else text
    if word in choices and not re.fullmatch(r"[-.].*|\d+[.,]\d*[1-9].*", text):
        return [Facts(column, written, {column: choices[word]}, is_plain=squeezed(choices[word]) == word)]
    if unit is None and re.fullmatch(r"[\d., ]+", text):
        raise CellError(f"{written} needs its unit, because the heading does not say what it is")
    expected = _EXPECTED.get(column) or "one of " + ", ".join(map(str, dict.fromkeys(choices.values())))
    if column in feeder_terms.COLUMNS:
        return feeders.read_feeder(column, cell, written, text, unit or "", expected)
    if column in volts.COLUMNS and not text.startswith("-"):
        return volts.read_system(column, written, text, unit or "", expected)
    if column == "kind":
        return read_kind(written, text, expected)
    raise CellError(f"must be {expected}, not {written}")
