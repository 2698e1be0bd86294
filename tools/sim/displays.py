"""A renderer's frame as a picture, pixel for pixel, or as text."""

import struct
from functools import lru_cache
from itertools import groupby
from pathlib import Path

from PIL import Image

from ...firmware.displays.canvas import COLUMNS, ROWS, WIDTH, Canvas
from ...firmware.displays.color import font as symbols
from ...firmware.displays.color.font import Font
from ...firmware.displays.color.frame import Frame, shades
from ...tables import font

OLED_LIT, OLED_DARK = (214, 240, 255), (6, 9, 14)
_OLED_SYMBOLS = str.maketrans(
    {font.TREE["|"]: "│", font.TREE["+"]: "├", font.TREE["`"]: "└", font.UP: "↑", font.DOWN: "↓", font.SECOND_FEED: "←"}
)
_COLOR_SYMBOLS = str.maketrans(
    {
        symbols.TREE_GLYPHS["|"]: "│",
        symbols.TREE_GLYPHS[" "]: " ",
        symbols.TREE_GLYPHS["+"]: "├",
        symbols.TREE_GLYPHS["`"]: "└",
        symbols.UP_GLYPH: "↑",
        symbols.DOWN_GLYPH: "↓",
        **dict.fromkeys((symbols.BUS_GLYPH, *symbols.KIND_GLYPHS.values()), ""),
    }
)
_WIDEST_SPACE = 20  # pixels; a wider gap sends what follows to the right edge


def rgb(color: int) -> tuple[int, int, int]:
    """From 16 bits."""
    return (color >> 11) * 255 // 31, (color >> 5 & 63) * 255 // 63, (color & 31) * 255 // 31


def oled_picture(buffer: bytes | bytearray) -> Image.Image:
    image = Image.new("RGB", (WIDTH, 8 * ROWS))
    lit = (buffer[y // 8 * WIDTH + x] >> y % 8 & 1 for y in range(8 * ROWS) for x in range(WIDTH))
    image.putdata([OLED_LIT if is_lit else OLED_DARK for is_lit in lit])
    return image


@lru_cache(maxsize=16)
def _ink(face: Font) -> bytes:
    return Path(face.path).read_bytes()[face.ink_at :][: face.ink_bytes]


@lru_cache(maxsize=2048)
def _glyph(font_ink: bytes, code: int, ink: int, paper: int) -> tuple[Image.Image, int, int]:
    """Its picture, and where that lies in its cell."""
    start, left, top, width, height = struct.unpack_from(">H4B", font_ink, code * symbols.BOX_BYTES)
    row_bytes = (width + 3) // 4
    image = Image.new("P", (4 * row_bytes, height))
    image.putdata([byte >> shift & 3 for byte in font_ink[start:][: row_bytes * height] for shift in (0, 2, 4, 6)])
    image.putpalette([part for shade in shades(ink, paper) for part in rgb(shade)])
    return image.crop((0, 0, width, height)).convert("RGB"), left, top


def _write(image: Image.Image, x: int, y: int, face: Font, text: str, ink: int, paper: int) -> None:
    for code in text.encode():
        glyph, left, top = _glyph(_ink(face), code, ink, paper)
        image.paste(glyph, (x + left, y + top))
        x += face.advances[code]


def picture_of(frame: Canvas | Frame) -> Image.Image:
    if isinstance(frame, Canvas):
        return oled_picture(frame.buffer)
    image = Image.new("RGB", (frame.width, frame.height))
    for x, y, width, height, color in (frame.page, *frame.panels):
        image.paste(rgb(color), (x, y, x + width, y + height))
    for x, y, width, face, text, ink, paper, _ in frame.texts:
        image.paste(rgb(paper), (x, y, x + width, y + face.height))
        _write(image, x, y, face, text, ink, paper)
    return image


def columns_of(frame: Canvas | Frame) -> int:
    """About how many characters make a line."""
    return COLUMNS if isinstance(frame, Canvas) else frame.width // 6


def lines_of(frame: Canvas | Frame) -> list[str]:
    if isinstance(frame, Canvas):
        return [row.translate(_OLED_SYMBOLS) for row in frame.rows]
    placed = sorted((y + face.baseline, x, width, text) for x, y, width, face, text, *_ in frame.texts)
    lines = []
    for _, texts in groupby(placed, lambda text: text[0]):
        left, right, end_x = "", None, 0
        for _, x, width, text in texts:
            text = (" " if x > end_x > 0 else "") + text.translate(_COLOR_SYMBOLS)
            if right is None and x - end_x <= _WIDEST_SPACE:
                left += text
            else:
                right = (right or "") + text
            end_x = x + width
        lines.append((left + (right or "").rjust(columns_of(frame) - len(left))).rstrip())
    return lines
