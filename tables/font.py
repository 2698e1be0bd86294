"""Glyphs as display columns."""

from .packed_font import FONT, FONT_2X, LARGE_CHARACTERS

# The characters below the space: the lines of the one-line diagram, and three arrows.
TREE = {"|": "\1", " ": " ", "+": "\2", "`": "\3"}
UP, DOWN, SECOND_FEED = "\4\5\6"


def small_pixels(text: str) -> bytes:
    """Six columns for each character."""
    codes, font = text.encode(), memoryview(FONT)  # a slice of that is half the garbage of a copy
    pixels, at = bytearray(6 * len(codes)), 0
    for code in codes:
        pixels[at : at + 6] = font[6 * code : 6 * code + 6]
        at += 6
    return bytes(pixels)


def large_pixels(digits: str) -> list[bytes]:
    """The columns of a number's upper half and of its lower half; or nothing, if it has letters."""
    if digits.strip(LARGE_CHARACTERS):
        return []
    font, stride = FONT_2X, len(FONT_2X) // len(LARGE_CHARACTERS)
    starts = [stride * LARGE_CHARACTERS.index(digit) + 1 for digit in digits]  # each follows its width
    return [
        b"".join([font[at + half * font[at - 1] : at + (half + 1) * font[at - 1]] for at in starts]) for half in (0, 1)
    ]
