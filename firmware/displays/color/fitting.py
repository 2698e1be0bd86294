"""Fit text to a width in pixels, by the same rules as on a display of fixed columns."""

from ...shell.view import PAIR, Row
from ..text import lines_of, printable, shortened

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .font import Font

GAP = 8  # between a label and its value


def cut(text: str, font: "Font", room: int) -> str:
    """A name, shortened if need be."""
    text = fitted = printable(text)
    while fitted and font.width(fitted) > room:
        columns = min(len(fitted) - 1, len(fitted) * room // font.width(fitted) + 1)
        fitted = shortened(text, columns) if columns > 0 else ""
    return fitted


def broken(row: Row, font: "Font", room: int) -> list[str]:
    """A row's label, whole, in lines."""
    text = printable(row.label)
    width = font.width(text)
    if width <= room:
        return [text]
    alone, columns = Row(text, style=row.style), len(text) * room // width
    while True:
        lines = list(lines_of(alone, columns))
        widest = max([font.width(line) for line in lines])
        if widest <= room:
            return lines
        columns = min(columns - 1, columns * room // widest + 1)


def pairs(row: Row, font: "Font", room: int) -> list[tuple[str, str]]:
    """Any row, whole, as lines of (left, right). A value that does not fit beside its label goes under it."""
    lines = [(line, "") for line in broken(row, font, room)]
    if row.style != PAIR or not row.value:
        return lines
    value = printable(row.value)
    if font.width(lines[-1][0]) + GAP + font.width(value) <= room:
        return lines[:-1] + [(lines[-1][0], value)]
    return lines + [("", line) for line in broken(Row(value), font, room)]


def one_line(row: Row, font: "Font", room: int) -> tuple[str, str]:
    """A row with its briefer label, if that is what it takes. Only a value as long as a note gives way."""
    label, value = printable(row.label), printable(row.value)
    if font.width(label) + GAP + font.width(value) <= room:
        return label, value
    if value and row.brief == row.value:
        return cut(row.value, font, room), ""
    value = cut(row.value, font, room * 3 // 4)
    room -= font.width(value) + GAP if value else 0
    is_brief = row.brief and font.width(printable(row.label)) > room
    return cut(row.brief if is_brief else row.label, font, room), value
