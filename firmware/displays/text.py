"""Fit text to a display's line. For renderers: screens know no widths."""

from ..shell.view import FORMULA, PAIR, Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_UNITS = " A kA amps V kV volts kVA MVA kW hp ft m mm mm2 AWG kcmil ms cycles ohm ohms ohm/km pu C cal/cm2 J/cm2 "
_OPERATORS = (" = ", " / ", " + ", " x ")

# The letters at U+00C0 to U+00FF without their accents.
_LATIN_1 = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy"


def printable(text: str) -> str:
    """The nearest text that the font can draw."""
    if len(text.encode()) == len(text):
        return text
    return "".join([c if ord(c) < 127 else _LATIN_1[ord(c) - 0xC0] if 0xC0 <= ord(c) <= 0xFF else "?" for c in text])


def shortened(name: str, width: int) -> str:
    """A name cut to `width`, with ~ at the cut. Its end is kept, since that is where names tend to differ."""
    name = printable(name)
    if len(name) <= width:
        return name
    tail = min(2, max(0, width - 2))
    return name[: max(0, width - 1 - tail)] + "~" + name[len(name) - tail :]


def spread(name: str, right: str, width: int) -> str:
    """`name` at the left, shortened if need be, and `right` whole at the right."""
    room = width - len(right)
    if not right:
        return shortened(name, room)
    # One format, because each new string costs a board a search through all the names it knows.
    return "%-*s%s" % (room, shortened(name, room - 1), right)  # noqa: UP031


def _word_break(text: str, start: int, columns: int) -> int:
    """The last space that a line may end at, or -1. Not one between a number and its unit."""
    end = text.rfind(" ", start, start + columns + 1)
    if end > start and text[end - 1].isdigit():
        word = text[end + 1 : end + 10].split(" ")[0].rstrip(".,;:)?")
        earlier = text.rfind(" ", start, end)
        if f" {word} " in _UNITS and earlier > start:
            return earlier
    return end


def _operator_break(text: str, start: int, columns: int) -> int:
    """Before the loosest operator outside brackets that leaves a fair line; failing that, before any."""
    last = -1
    for operator in _OPERATORS:
        end = text.rfind(operator, start, start + columns + len(operator))
        last = max(last, end)
        while end > start and text.count("(", 0, end) > text.count(")", 0, end):
            end = text.rfind(operator, start, end)
        if end - start >= columns // 4:
            return end
    return last if last - start > 2 else _word_break(text, start, columns)


def wrapped(text: str, columns: int, is_formula: bool = False) -> "Iterator[str]":
    """Lines broken at spaces. In a formula, each after the first is set in, and starts with an operator."""
    text, find_break = printable(text), _operator_break if is_formula else _word_break
    start, length, lead = 0, len(text), ""
    while length - start > columns - len(lead):
        room = columns - len(lead)
        end = find_break(text, start, room)
        if end <= start:
            yield lead + text[start : start + room]
            start += room
        else:
            yield lead + text[start:end]
            start = end + 1
        lead = " " if is_formula else ""
    yield lead + text[start:] if start else text


def lines_of(row: Row, columns: int) -> "Iterator[str]":
    """Any row, whole. A value that does not fit beside its label goes under it, at the right."""
    if row.style != PAIR or not row.value:
        yield from wrapped(row.label, columns, row.style == FORMULA)
        return
    value = printable(row.value)
    room = columns - len(value) - 1
    is_brief = row.brief and len(row.brief) <= room < len(row.label)
    lines = list(wrapped(row.brief if is_brief else row.label, columns))
    yield from lines[:-1]
    if len(lines[-1]) <= room:
        yield spread(lines[-1], value, columns)
        return
    yield lines[-1]
    for line in wrapped(value, columns):
        yield " " * (columns - len(line)) + line
