"""Proportional fonts with four levels of ink. Only their widths stay in memory: the ink is read when it is painted.

A board's file holds its fonts one after another. Each has its height, its baseline, the length of its ink (two bytes),
an advance for each character code (0 if it is missing), and the ink. That starts with a box for each code: where its
pixels are in the ink (two bytes), left, top, width and height. Pixels are two bits, the leftmost lowest.
"""

from ....tables import DATA_FOLDER

# The characters below the space: the lines and symbols of the one-line diagram, and two arrows.
TREE_GLYPHS = {"|": "\1", " ": "\2", "+": "\3", "`": "\4"}  # by the marks in a row's tree
KIND_GLYPHS = {
    "source": "\6",
    "transformer": "\7",
    "autotransformer": "\7",
    "generator": "\10",
    "tie": "\13",
    "transfer": "\13",
}
BUS_GLYPH, UP_GLYPH, DOWN_GLYPH = "\5", "\16", "\17"
CODES, BOX_BYTES = 128, 6


class Font:
    def __init__(self, path: str, header: bytes, start: int) -> None:
        self.height, self.baseline, self.ink_bytes = header[0], header[1], header[2] << 8 | header[3]
        self.advances, self.path, self.ink_at = header[4:], path, start

    def width(self, text: str) -> int:
        advances, total = self.advances, 0
        for code in text.encode():  # not a sum over a list, which would be most of a frame's garbage
            total += advances[code]
        return total

    def has_all(self, text: str) -> bool:
        return all([self.advances[code] for code in text.encode()])


def fonts_of(board: str) -> list[Font]:
    path, fonts = DATA_FOLDER + board + ".font", []
    with open(path, "rb") as file:
        while header := file.read(4 + CODES):
            fonts.append(Font(path, header, file.tell()))
            file.seek(fonts[-1].ink_bytes, 1)
    return fonts
