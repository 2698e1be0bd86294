"""The pieces that the layouts share: the title, the hints and a line of a row."""

from ...shell.keys import DOWN_KEY, UP_KEY
from ...shell.view import HEADING, PAGE, Row, View
from ..text import printable
from .fitting import GAP, cut, one_line
from .font import DOWN_GLYPH, UP_GLYPH, Font, fonts_of
from .frame import BLACK, BLUE, GRAY, NAVY, PALE, RED, VERDICT_COLORS, WHITE, Frame
from .key_names import key_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .frame import Panel

_SIZES = {"picocalc": (320, 320), "cardputer": (240, 135)}
_HINT_SPACE = 3  # pixels between a key and its verb
_ARROWS = {UP_KEY: UP_GLYPH, DOWN_KEY: DOWN_GLYPH}


class Style:
    """One display's size and type."""

    def __init__(self, board: str) -> None:
        self.width, self.height = _SIZES[board]
        self.is_roomy = self.height >= 240
        self.fonts = fonts = fonts_of(board)
        self.figure, self.text, self.small = fonts
        self.margin = 6 if self.is_roomy else 3
        self.padding = 4 if self.is_roomy else 0
        self.right = self.width - self.margin
        self.room = self.right - self.margin
        self.top = self.text.height + (3 if self.is_roomy else 1)  # of what lies under the title
        self.bottom = self.height - self.small.height - self.padding  # of what lies above the hints


def draw_title(frame: Frame, style: Style, view: View) -> None:
    """A page about a verdict takes its color."""
    ink, paper = VERDICT_COLORS[view.severity] if view.severity and view.kind == PAGE else (WHITE, NAVY)
    bar, font = frame.bar(0, style.text.height, paper), style.text
    name, tag = printable(view.title), printable(view.tag)
    room = style.room - font.width(name) - GAP
    tag_font = font if font.width(tag) <= room else style.small
    if view.brief_tag and tag_font.width(tag) > room:
        tag = view.brief_tag
    tag_x = style.right - tag_font.width(tag)
    frame.text(tag_x, font.baseline - tag_font.baseline, tag_font, tag, ink, bar)
    frame.text(style.margin, 0, font, cut(name, font, tag_x - style.margin - (GAP if tag else 0)), ink, bar)


def draw_hints(frame: Frame, style: Style, view: View, lead: str = "", arrows: str = "") -> None:
    """The bar at the foot, with as many of the actions as fit. It never moves, so a display need not paint it again."""
    font, x, y = style.small, style.margin, style.bottom + style.padding // 2
    bar = frame.bar(style.bottom, style.height - style.bottom, RED if view.warning else PALE)
    end_x = style.right - font.width(arrows)
    frame.text(end_x, y, font, arrows, WHITE if view.warning else BLUE, bar)
    if view.warning:
        frame.text(x, y, font, view.warning, WHITE, bar)
        return
    if lead:
        ink, paper = VERDICT_COLORS["CHECK"] if view.cautions else (BLUE, PALE)
        x = frame.text(x, y, font, lead, ink, bar, paper) + GAP
    for key, verb in view.actions:
        name = _ARROWS.get(key) or key_name(key)
        verb_x = x + font.width(name) + _HINT_SPACE
        if verb_x + font.width(verb) <= end_x:
            frame.text(x, y, font, name, BLUE, bar)
            x = frame.text(verb_x, y, font, verb, BLACK, bar) + GAP


def draw_line(frame: Frame, style: Style, y: int, font: Font, row: Row, left: str, right: str) -> None:
    """One line of a row that is read. A verdict colors all of it."""
    ink, bar = BLUE if row.style == HEADING else BLACK, None
    if row.severity:
        ink, paper = VERDICT_COLORS[row.severity]
        bar = frame.bar(y, font.height, paper)
    frame.text(style.margin, y, font, left, GRAY if row.value and not bar else ink, bar)
    frame.text(style.right - font.width(right), y, font, right, ink, bar)


def draw_choice(frame: Frame, style: Style, y: int, row: Row, bar: "Panel | None") -> None:
    """A row of a list, after the digits that open it; in smaller type if that keeps it whole."""
    font, x = style.text, style.margin
    if row.key:
        x = frame.text(x, y, font, row.key, WHITE if bar else BLUE, bar) + GAP
    label, value = printable(row.label), printable(row.value)
    if font.width(label) + (GAP + font.width(value) if value else 0) > style.right - x:
        font, y = style.small, y + font.baseline - style.small.baseline
        label, value = one_line(row, font, style.right - x)
    frame.text(x, y, font, label, WHITE if bar else BLACK, bar)
    ink, paper = VERDICT_COLORS[row.severity] if row.severity else (WHITE if bar else BLUE, None)
    if value:
        frame.text(style.right - font.width(value), y, font, value, ink, bar, paper)
