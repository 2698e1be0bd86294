"""What a screen shows, as data with no geometry. A renderer lays it out for one kind of display.

A screen keeps its View while the same thing is on show, so `view is last_view` tells a renderer to keep its scroll
position and whatever rows it has laid out. A View's rows never change; any other attribute may.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator, Sequence
    from typing import Any, Protocol

    class Renderer(Protocol):
        key_names: dict[str, str]  # keys.KEYPAD_NAMES, or a keyboard's own table
        frame: Any  # what the loop hands to the display

        def draw(self, view: "View") -> None:
            """Lay the view out in `frame`. No input or output: that is the display's job."""

        def scroll(self, view: "View", pages: int) -> None:
            """Turn a PAGE forward (1) or back (-1), if it has more. The next `draw` shows it."""


# The kinds of view.
LIST = "list"  # rows to choose from, with a cursor
PAGE = "page"  # rows to read, which the renderer scrolls
ANSWER = "answer"  # a large figure, then rows in order of importance, and a banner
NUMBER, TEXT, DATE = "number", "text", "date"  # one thing to type
FRAMED = "framed"  # a few rows inside a border on the display's very edge, to test the hardware

# The styles of row.
PAIR = "pair"  # a label, and perhaps a value with its unit, which is never cut or parted
PROSE, FORMULA, HEADING = "prose", "formula", "heading"  # all in the label, wrapped as need be
INPUTS = "inputs"  # what an answer was worked from: parts with commas between, of which none may be cut

# A row's `tree` has one of these for each level below the supply.
TRUNK, NO_TRUNK, TAP, LAST_TAP = "|", " ", "+", "`"


class Row:
    style = PAIR
    severity: str | None = None  # OK, CHECK or OVER
    key = ""  # the digits that open it
    brief = ""  # stands in for a label that does not fit; the same as the value, if that can stand alone
    # In the one-line diagram, where the value is in amperes and the severity is to be shown as a word:
    tree = ""
    kind = ""  # of point
    also_from = ""  # its second feed
    detail: "Callable[[], str] | None" = None  # gives what it was worked from, for a display with room
    feeds_others = False
    is_series = False  # whether its verdict is that of a series rating

    def __init__(self, label: str, value: str = "", **details: "Any") -> None:
        self.label, self.value = label, value
        for name in details:
            setattr(self, name, details[name])


def _no_row(index: int) -> Row | None:
    return None


class View:
    tag = ""  # beside the title: the system, the count of bad verdicts, the battery
    brief_tag = ""  # stands in for a tag that leaves the title no room
    severity: str | None = None  # OK, CHECK or OVER
    banner = ""  # the verdict in a few words, in the color of `severity`
    brief_banner = ""
    topic = ""  # of its help
    warning = ""  # such as JOB NOT SAVED; outranks the hints
    # (key, verb) in order of importance. UP_KEY and DOWN_KEY appear only where they do more than move or scroll.
    actions: "Sequence[tuple[str, str]]" = ()

    is_diagram = False  # a LIST whose rows are points
    count: int | None = 0  # of rows; None if they must be read until `row` returns None
    cursor: int | None = None  # None also while what is typed in a list matches no row

    figure = ""  # an answer's large digits; in an entry, the value that is taken if nothing is typed
    unit = ""
    prompt = ""  # what an entry asks for, or what the figure is
    brief_prompt = ""  # two short lines, with a bar between, to stand beside a figure
    cautions = 0  # how many of an answer's rows are, so that a display can count those that it has no room for
    note = ""
    typed = ""  # so far, in an entry or a list. A date reads 2026-12-2 on the way to 2026-12-20
    is_tapping = False  # a keypad may still change the last letter typed

    # An answer's companions, for a display with room. Each makes its View when called.
    diagram: "Callable[[], View] | None" = None  # a LIST, with the cursor on this point
    working: "Callable[[], View] | None" = None  # a PAGE

    def __init__(self, kind: str, title: str, row: "Callable[[int], Row | None]" = _no_row, **details: "Any") -> None:
        self.kind, self.title, self.row = kind, title, row
        for name in details:
            setattr(self, name, details[name])

    def rows(self) -> "Iterator[Row]":
        index = 0
        while self.count is None or index < self.count:
            row = self.row(index)
            if row is None:
                return
            yield row
            index += 1


def _as_row(item: "Row | str | tuple[str, str]") -> Row:
    if not isinstance(item, str):
        return item if isinstance(item, Row) else Row(*item)
    row = Row(item)
    if item.endswith(":"):
        row.style = HEADING
    else:
        row.style = FORMULA if (" = " in item or " + j" in item) and not item.endswith(".") else PROSE
    return row


def reading(kind: str, title: str, items: "Iterable[Row | str | tuple[str, str]]", **details: "Any") -> View:
    """A View whose rows are made only as far as they are read. An item is a Row, text, or (label, value)."""
    source, made = iter(items), []

    def row(index: int) -> Row | None:
        while index >= len(made):
            for item in source:
                made.append(_as_row(item))
                break
            else:
                return None
        return made[index]

    return View(kind, title, row, count=None, **details)
