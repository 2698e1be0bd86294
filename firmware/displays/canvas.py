"""The 128 x 64 page buffer. A row that shows what it showed before is neither drawn nor sent again."""

from ...tables.font import large_pixels, small_pixels

WIDTH, ROWS, COLUMNS = 128, 8, 21
PLAIN, TITLE, INVERSE, BORDERED = 0, 1, 2, 3
_LARGE_DIGITS = 4
# Add this to the style of the row above an inverse one, whose capitals would otherwise run into the dark.
ABOVE_INVERSE = 8

# A row's pixels as one large integer let a single operation change them all.
_ALL_PIXELS = (1 << 8 * WIDTH) - 1
_BOTTOM_LINE = int.from_bytes(b"\x80" * WIDTH, "little")
_DOTS = b"\x00\x00\x08"


def _with_leader(pixels: bytes, text: str) -> bytes:
    """A title with dots across the gap in its middle, or else after it."""
    gap = text.find("    ")
    start, end = (gap + 1, text.rfind("    ") + 3) if gap >= 0 else (len(text) + 1, COLUMNS)
    if end - start < 2:
        return pixels
    return pixels[: 6 * start - 6] + bytes(6) + _DOTS * (2 * (end - start)) + pixels[6 * end :]


class Canvas:
    def __init__(self) -> None:
        self.buffer = bytearray(WIDTH * ROWS)
        self.rows = [""] * ROWS  # the text on each row
        self.unsent_columns = [WIDTH] * ROWS  # how far from the left each row differs from the display
        self._styles = [PLAIN] * ROWS
        self._widths = [0] * ROWS
        self._drawn = 0

    def _put(self, row: int, pixels: bytes, text: str, style: int) -> None:
        start, width, old_width = row * WIDTH, len(pixels), self._widths[row]
        self.buffer[start : start + width] = pixels
        if old_width > width:
            self.buffer[start + width : start + old_width] = bytes(old_width - width)
        changed = max(width, old_width)
        if style == self._styles[row] and style == INVERSE:  # the same bar lies beyond both texts
            changed = 6 * max(len(text), len(self.rows[row]))
        if changed > self.unsent_columns[row]:
            self.unsent_columns[row] = changed
        self.rows[row], self._styles[row], self._widths[row] = text, style, width

    def text(self, row: int, text: str, style: int = PLAIN) -> None:
        """Draw a line. One that does not fit is an error, because a clipped number would read low."""
        self._drawn |= 1 << row
        if text == self.rows[row] and style == self._styles[row]:
            return
        pixels = small_pixels(text)
        if len(pixels) > WIDTH:
            raise ValueError("too long for the screen: " + text)
        if style == INVERSE:
            pixels = (int.from_bytes(pixels, "little") ^ _ALL_PIXELS).to_bytes(WIDTH, "little")
        elif style == BORDERED:
            edge = b"\x01" if row == 0 else b"\x80" if row == ROWS - 1 else b"\x00"
            pixels = b"\xff" + (pixels[1:] + edge * WIDTH)[: WIDTH - 2] + b"\xff"
        elif style & TITLE:
            pixels = _with_leader(pixels, text)
        if style & ABOVE_INVERSE:
            pixels = (int.from_bytes(pixels, "little") | _BOTTOM_LINE).to_bytes(WIDTH, "little")
        self._put(row, pixels, text, style)

    def large(self, row: int, digits: str, unit: str, caption: str = "") -> None:
        """Draw a number two rows high, with its unit, and at its right a caption's two lines, parted by a bar.

        One that is too wide or has letters is in small type, under its caption.
        """
        words = (caption or "|").split("|")
        lines = [" ".join(filter(None, (digits, unit, words[0]))), words[1]]
        self._drawn |= 3 << row
        if lines == self.rows[row : row + 2] and self._styles[row] == _LARGE_DIGITS:
            return
        halves = large_pixels(digits)
        if halves:
            halves[1] += small_pixels(unit)
        gaps = [WIDTH - len(half) - 6 * len(word) for half, word in zip(halves, words)]
        if not gaps or min(gaps) < 0:
            self.text(row, " ".join(words).strip())
            return self.text(row + 1, digits + " " + unit if unit else digits)
        for at in (0, 1):
            right = bytes(gaps[at]) + small_pixels(words[at]) if caption else b""
            self._put(row + at, halves[at] + right, lines[at], _LARGE_DIGITS)

    def finish(self) -> None:
        """Blank every row that was not drawn since the last call."""
        for row in range(ROWS):
            if not self._drawn >> row & 1:
                self.text(row, "")
        self._drawn = 0
