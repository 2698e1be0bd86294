"""A point of the one-line diagram on a color display."""

from ...shell.view import LAST_TAP, NO_TRUNK, TAP, TRUNK, Row
from ..answer_lines import input_lines
from ..text import printable
from .fitting import GAP, broken, cut
from .font import BUS_GLYPH, KIND_GLYPHS, TREE_GLYPHS, Font
from .frame import BLACK, GRAY, VERDICT_COLORS, WHITE, Frame
from .parts import Style

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .frame import Panel

_PADDED_VERDICTS = {"OK": "     OK     ", "CHECK": " CHECK ", "OVER": "  OVER  "}
_DEEPEST_DRAWN = 4


def _tree_symbols(tree: str) -> str:
    return "<" * (len(tree) > _DEEPEST_DRAWN) + "".join([TREE_GLYPHS[level] for level in tree[-_DEEPEST_DRAWN:]])


def draw_point(frame: Frame, style: Style, y: int, row: Row, bar: "Panel | None", has_verdicts: bool) -> None:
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
    x = frame.text(style.margin, y, font, _tree_symbols(row.tree) + KIND_GLYPHS.get(row.kind, BUS_GLYPH), ink, bar) + 3
    name, room = printable(row.label), end_x - GAP - x
    second_feed = " +" + cut(row.also_from, small, room // 3) if row.also_from else ""
    if font.width(name + second_feed) > room:
        font, y = small, small_y
    frame.text(x, y, font, cut(name, font, room - font.width(second_feed)) + second_feed, ink, bar)


def whole_parts(row: Row, font: Font, room: int) -> str:
    """What a point was worked from, on one line."""
    return input_lines(row.detail(), 1, lambda text: broken(Row(text), font, room))[0] if row.detail else ""


def draw_point_detail(frame: Frame, style: Style, y: int, row: Row, bar: "Panel | None") -> None:
    """The line under a point: the diagram's lines carry on through it, beside what the point was worked from."""
    font, trunks = style.small, row.tree.replace(TAP, TRUNK).replace(LAST_TAP, NO_TRUNK)
    lines = _tree_symbols(trunks) + TREE_GLYPHS[TRUNK if row.feeds_others else NO_TRUNK]
    x = frame.text(style.margin, y, font, lines, WHITE if bar else BLACK, bar) + 3
    frame.text(x, y, font, whole_parts(row, font, style.right - x), WHITE if bar else GRAY, bar)
