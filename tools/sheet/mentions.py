"""Text that is not read as data, but that mentions something which would raise the current."""

import functools
import re
from collections.abc import Iterator
from typing import Any

from ...core.fields import MOTOR_SIZES
from .remarks import Remarks
from .text import cleaned

_SEVERAL = r"(?<![\d/.#])\b(?:[2-9]|[1-4]\d|two|three|four|five|six|seven|eight|nine|ten)\)?"
_SETS = (
    rf"{_SEVERAL}[ -]?(?:sets|runs|conduits|cables|(?:per |/)ph)|\b(?:sets|runs) ?[:=x] ?{_SEVERAL}|\bparallel|"
    r"\([2-9]\) ?#|\b[2-9] ?x ?\d{3}\b|"
    r"\b(?:x ?[2-9]\b(?! ?x)|[2-9]x\b|doubled|tripled|(?:double|triple|dual|twin) (?:run|feed|cable|set|cond))|"
    rf'{_SEVERAL}(?: ?[-x@] ?|(?<=\)) ?| ?[(\[])\d(?:(?:[ -]\d/\d)?"| ?#| ?c\b| ?core|x\d)'
)
_RATED = r"\d[\d.,]{0,9} ?(?:a|amps|kw|kva|kwp) (?:of )?"
_MOTORS = rf"\d[\d.,]{{0,9}} ?(?:hp|horsepower)\b|\bmotors?(?: loads?| fla)?[ :=]+\d+|{_RATED}(?:motor|pump|chiller)"
_INVERTERS = rf"{_RATED}(?:pv|solar|inverter|batter|bess)|\b(?:pv|solar|inverters?)[ :=]+\d+"
# A mention, and the columns (or kinds) of which any one shows that it was entered.
_MENTIONS = {
    _SETS: ("sets", "units", "also_from"),
    _MOTORS: MOTOR_SIZES,
    _INVERTERS: ("inverter_amps", "inverter_kw"),
    r"\b(?:high|hi|wild|red)[ -]?leg\b|\bopen[ -]delta|\bcorner[ -]ground(?:ed)?": ("winding",),
    r"\bbuck[ /-]?boost|\bauto[ -]?transformer": ("kind", "autotransformer"),
    r"\btie (?:is )?closed|\bclosed tie|\balso fed (?:from|by)": ("also_from",),
    r"\b400 ?hz": ("hz",),
}


@functools.lru_cache(maxsize=4096)
def _mentions(text: str) -> list[tuple[str, tuple[str, ...]]]:
    text = cleaned(text)
    return [(found[0], columns) for pattern, columns in _MENTIONS.items() if (found := re.search(pattern, text))]


def unentered(text: str, values: dict[str, Any], is_supply: bool = True) -> Iterator[tuple[str, str]]:
    """(the words, the column for them) for each mention that these values do not bear out."""
    for words, columns in _mentions(text):
        entered = [column for column in columns if values.get(column) and (column, values[column]) != ("sets", 1)]
        if not entered and (is_supply or columns != ("winding",)):
            yield words, columns[0]


def check_unread_row(row: int, text: str, remarks: Remarks) -> None:
    """For a title, a comment, or a note on a row of its own."""
    for words, column in unentered(text, {}):
        remarks.caution(row, "", f'is not read, but says "{words}". See that it is entered under {column}')
