"""Text to read on a color display, laid out only as far as it is read."""

from ...shell.view import Row, View
from .fitting import pairs
from .font import DOWN_GLYPH, UP_GLYPH, Font
from .frame import Frame
from .parts import Style, draw_hints, draw_line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    Line = tuple[Row, str, str]  # part of a row: its left and its right


def lines_in_view(view: View, font: Font, room: int) -> "Iterator[Line]":
    for row in view.rows():
        for left, right in pairs(row, font, room):
            yield row, left, right


class Pages:
    """In large type if that shows all of it at once; failing that, in small type, a page at a time."""

    def __init__(self, view: View, style: Style) -> None:
        self._view, self._style, self._top = view, style, 0
        for font in (style.text, style.small):
            self._font, self._page_lines = font, (style.bottom - style.top) // font.height
            self._lines: list[Line] = []
            self._unread = lines_in_view(view, font, style.room)
            if font is style.small or not self._has_line(self._page_lines):
                return

    def _has_line(self, index: int) -> bool:
        while len(self._lines) <= index:
            for line in self._unread:
                self._lines.append(line)
                break
            else:
                return False
        return True

    def turn(self, pages: int) -> None:
        if self._top if pages < 0 else self._has_line(self._top + self._page_lines):
            self._top += pages * (self._page_lines - 1)

    def draw(self, frame: Frame) -> None:
        style, font, end = self._style, self._font, self._top + self._page_lines
        arrows = (UP_GLYPH if self._top else "") + (DOWN_GLYPH if self._has_line(end) else "")
        draw_hints(frame, style, self._view, arrows=arrows)
        for at, (row, left, right) in enumerate(self._lines[self._top : end]):
            draw_line(frame, style, style.top + at * font.height, font, row, left, right)
