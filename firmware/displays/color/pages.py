"""Text to read on a color display, laid out only as far as it is read."""

from ...shell.view import Row, View
from .fitting import pairs
from .font import DOWN_GLYPH, UP_GLYPH
from .frame import Frame
from .parts import Style, draw_hints, draw_line


class Pages:
    """In large type if that shows all of it at once; failing that, in small type, a page at a time."""

    def __init__(self, view: View, style: Style) -> None:
        self._view, self._style, self._top = view, style, 0
        for font in (style.text, style.small):
            self._font, self._page_lines = font, (style.bottom - style.top) // font.height
            self._lines: list[tuple[Row, str, str]] = []  # each with its left and its right
            self._rows_read = 0
            if font is style.small or not self._has_line(self._page_lines):
                return

    def _has_line(self, index: int) -> bool:
        while len(self._lines) <= index:
            row = self._view.row(self._rows_read)
            if not row:
                return False
            self._lines += [(row, left, right) for left, right in pairs(row, self._font, self._style.room)]
            self._rows_read += 1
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
