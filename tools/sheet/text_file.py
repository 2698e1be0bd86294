"""A CSV file's bytes to rows of cells: encodings and delimiters."""

import codecs
import csv
import io
import itertools
from collections.abc import Iterator

from ..errors import UserError
from .columns import known_words
from .grid import HEADER_WITHIN_ROWS, TOO_LONG, Grid, Row, is_blank, limited

_DELIMITERS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _decoded(data: bytes, warnings: list[str]) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:400]
    if not encoding and start.count(0) > len(start) / 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8").lstrip("\ufeff")
    except UnicodeDecodeError:
        if encoding:
            raise UserError(f"This is not a whole {encoding.upper()} text file. Save it again as CSV UTF-8.") from None
    warnings.append("The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as CSV UTF-8.")
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _rows(text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if filled := {at: cell for at, cell in enumerate(cells) if not is_blank(cell)}:
                yield Row(number, filled, len(cells))
    except csv.Error as error:
        if not strict:
            return
        # Carrying on could swallow the rows below into one cell.
        if "field limit" in str(error):
            raise UserError(f"row {number + 1}: {TOO_LONG}, or close its quotation mark") from None
        raise UserError(f"row {number + 1}: a quotation mark is not closed properly ({error})") from None


def read_text_file(data: bytes) -> Grid:
    warnings: list[str] = []
    text = _decoded(data, warnings).rstrip("\0")
    if "\0" in text:
        raise UserError("This is not a sheet. Save it as CSV or .xlsx.")
    tops = {mark: itertools.islice(_rows(text[:200_000], mark, False), HEADER_WITHIN_ROWS) for mark in _DELIMITERS}
    delimiter = max(tops, key=lambda mark: max((known_words(row) for row in tops[mark] if row.width > 1), default=0))
    return Grid(limited(_rows(text, delimiter, True)), delimiter, warnings)
