"""The pieces that the layouts share: the title, the hints, a line of a row, a line of the diagram."""

from ...shell import view as views
from ...shell.keys import DOWN_KEY, UP_KEY
from ..answer_lines import input_lines
from ..text import printable
from . import font as symbols
from .fitting import GAP, broken, cut, one_line
from .font import Font, fonts_of
from .frame import BLACK, BLUE, GRAY, NAVY, PALE, RED, VERDICT_COLORS, WHITE, Frame
from .key_names import key_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...shell.view import Row, View
    from .frame import Panel

_SIZES = {"picocalc": (320, 320), "cardputer": (240, 135)}
_ARROWS = {UP_KEY: symbols.UP, DOWN_KEY: symbols.DOWN}
_TREE = {
    views.TRUNK: symbols.TRUNK,
    views.NO_TRUNK: symbols.NO_TRUNK,
    views.TAP: symbols.TAP,
    views.LAST_TAP: symbols.LAST_TAP,
}
_SYMBOLS = {
    "source": symbols.UTILITY,
    "transformer": symbols.TRANSFORMER,
    "autotransformer": symbols.TRANSFORMER,
    "generator": symbols.GENERATOR,
    "tie": symbols.JOIN,
    "transfer": symbols.JOIN,
}
_PADDED_VERDICTS = {"OK": "     OK     ", "CHECK": " CHECK ", "OVER": "  OVER  "}
_DEEPEST_DRAWN = 4


class Style:
    """One display's size and type."""

    def __init__(self, board: str) -> None:
        self.width, self.height = _SIZES[board]
        self.is_roomy = self.height >= 240
        self.fonts = fonts = fonts_of(board)
        self.figure, self.text, self.small, self.dense = fonts[0], fonts[1], fonts[2], fonts[-1]
        self.margin = 6 if self.is_roomy else 3
        self.padding = 4 if self.is_roomy else 0
        self.right = self.width - self.margin
        self.room = self.right - self.margin
        self.top = self.text.height + (3 if self.is_roomy else 1)  # of what lies under the title
        self.bottom = self.height - self.small.height - self.padding  # of what lies above the hints


def title(frame: Frame, style: Style, view: "View") -> None:
    """A page about a verdict takes its color."""
    ink, paper = VERDICT_COLORS[view.severity] if view.severity and view.kind == views.PAGE else (WHITE, NAVY)
    bar, font = frame.bar(0, style.text.height, paper), style.text
    name, tag = printable(view.title), printable(view.tag)
    room = style.room - font.width(name) - GAP
    tag_font = font if font.width(tag) <= room else style.small
    if view.brief_tag and tag_font.width(tag) > room:
        tag = view.brief_tag
    tag_x = style.right - tag_font.width(tag)
    frame.text(tag_x, font.baseline - tag_font.baseline, tag_font, tag, ink, bar)
    frame.text(style.margin, 0, font, cut(name, font, tag_x - style.margin - (GAP if tag else 0)), ink, bar)


def hints(frame: Frame, style: Style, view: "View", lead: str = "", arrows: str = "") -> None:
    """The bar at the foot, with as many of the actions as fit. It never moves, so a display need not paint it again."""
    font, x, y = style.small, style.margin, style.bottom + style.padding // 2
    bar = frame.bar(style.bottom, style.height - style.bottom, RED if view.warning else PALE)
    end_x = style.right - font.width(arrows)
    frame.text(end_x, y, font, arrows, WHITE if view.warning else BLUE, bar)
    if view.warning:
        frame.text(x, y, font, view.warning, WHITE, bar)
        return
    if lead:
        x = frame.text(x, y, font, lead, BLUE, bar) + GAP
    for key, verb in view.actions:
        name = _ARROWS.get(key) or key_name(key)
        verb = " " + (verb.split()[0] if view.kind == views.ANSWER else verb)  # an answer has many
        if x + font.width(name + verb) <= end_x:
            x = frame.text(frame.text(x, y, font, name, BLUE, bar), y, font, verb, BLACK, bar) + GAP


def line(frame: Frame, style: Style, y: int, font: Font, row: "Row", left: str, right: str) -> None:
    """One line of a row that is read. A verdict colors all of it."""
    ink, bar = BLUE if row.style == views.HEADING else BLACK, None
    if row.severity:
        ink, paper = VERDICT_COLORS[row.severity]
        bar = frame.bar(y, font.height, paper)
    frame.text(style.margin, y, font, left, GRAY if row.value and not bar else ink, bar)
    frame.text(style.right - font.width(right), y, font, right, ink, bar)


def choice(frame: Frame, style: Style, y: int, row: "Row", bar: "Panel | None") -> None:
    """A row of a list, after the digits that open it; in smaller type if that keeps it whole."""
    font, x = style.text, style.margin
    if row.key:
        x = frame.text(x, y, font, row.key, WHITE if bar else BLUE, bar) + GAP
    if font.width(printable(row.label + row.value)) + (GAP if row.value else 0) > style.right - x:
        font, y = style.small, y + font.baseline - style.small.baseline
    label, value = one_line(row, font, style.right - x)
    frame.text(x, y, font, label, WHITE if bar else BLACK, bar)
    ink, paper = VERDICT_COLORS[row.severity] if row.severity else (WHITE if bar else BLUE, None)
    frame.text(style.right - font.width(value), y, font, value, ink, bar, paper)


def _tree_symbols(tree: str) -> str:
    return "<" * (len(tree) > _DEEPEST_DRAWN) + "".join([_TREE[level] for level in tree[-_DEEPEST_DRAWN:]])


def point(frame: Frame, style: Style, y: int, row: "Row", bar: "Panel | None", has_verdicts: bool) -> None:
    """A row of the one-line diagram: its lines, symbol and name, its current, and its verdict as a colored word."""
    ink, end_x, small = WHITE if bar else BLACK, style.right, style.small
    font = small if style.is_roomy else style.text
    small_y = y + font.baseline - small.baseline
    if has_verdicts:
        word = f" {row.severity} series " if row.is_series else _PADDED_VERDICTS[row.severity or "CHECK"]
        end_x -= small.width(word if row.is_series else _PADDED_VERDICTS["CHECK"])
        if row.severity:
            word_ink, paper = VERDICT_COLORS[row.severity]
            frame.text(end_x, small_y, small, word, word_ink, bar, paper)
        end_x -= style.margin
    end_x -= small.width(row.value)
    frame.text(end_x, small_y, small, row.value, ink, bar)
    x = frame.text(style.margin, y, font, _tree_symbols(row.tree) + _SYMBOLS.get(row.kind, symbols.BUS), ink, bar) + 3
    name, room = printable(row.label), end_x - GAP - x
    second_feed = " +" + cut(row.also_from, small, room // 3) if row.also_from else ""
    if font.width(name + second_feed) > room:
        font, y = small, small_y
    frame.text(x, y, font, cut(name, font, room - font.width(second_feed)) + second_feed, ink, bar)


def whole_parts(row: "Row", font: Font, room: int) -> str:
    """What a point was worked from, on one line."""
    return input_lines(row.detail(), 1, lambda text: broken(views.Row(text), font, room))[0] if row.detail else ""


def point_detail(frame: Frame, style: Style, y: int, row: "Row", bar: "Panel | None") -> None:
    """The line under a point: the diagram's lines carry on through it, beside what the point was worked from."""
    font, trunks = style.small, row.tree.replace(views.TAP, views.TRUNK).replace(views.LAST_TAP, views.NO_TRUNK)
    lines = _tree_symbols(trunks) + (symbols.TRUNK if row.feeds_others else symbols.NO_TRUNK)
    x = frame.text(style.margin, y, font, lines, WHITE if bar else BLACK, bar) + 3
    frame.text(x, y, font, whole_parts(row, font, style.right - x), WHITE if bar else GRAY, bar)
