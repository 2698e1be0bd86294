"""Draw the handhelds' fonts into tables/*.font, in the form that firmware/displays/color/font.py describes.

The letters come from Source Sans Pro, under the SIL Open Font License: see tables/data/font_license.txt.
"""

import math
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

from ...firmware.displays.color import font as symbols

TABLES = Path(__file__).resolve().parents[2] / "tables"
_LETTERS = "".join(map(chr, range(32, 127)))
_FIGURES = "0123456789.,-_"
_SYMBOL_SCALE = 8  # symbols are drawn this much larger and then reduced, for smooth edges


class Face(NamedTuple):
    weight: str
    size: int
    height: int  # of a line
    baseline: int
    characters: str = _LETTERS


# From the largest to the smallest.
FACES = {
    "picocalc": (Face("Bold", 56, 54, 43, _FIGURES), Face("Semibold", 21, 26, 20), Face("Semibold", 16, 17, 13)),
    "cardputer": (Face("Bold", 40, 32, 27, _FIGURES), Face("Semibold", 18, 19, 14), Face("Semibold", 15, 16, 12)),
}


def _letter(face: Face, outline: ImageFont.FreeTypeFont, character: str) -> Image.Image:
    """In a cell as wide as its advance, which is widened for any ink that would overhang."""
    left, _, right, _ = outline.getbbox(character, anchor="ls")
    start = max(0, -math.floor(left))
    cell = Image.new("L", (start + max(round(outline.getlength(character)), math.ceil(right)), face.height))
    ImageDraw.Draw(cell).text((start, face.baseline), character, 255, outline, "ls")
    return cell


def _tree_lines(face: Face) -> dict[str, Image.Image]:
    width, thickness = 2 * (face.size // 3) + 2, 2
    x, y = width // 2 - 1, face.height // 2 - 1
    trunk, stub = (x, 0, x + thickness, face.height), (x, 0, x + thickness, y + thickness)
    branch = (x, y, width, y + thickness)
    strokes = {
        symbols.TREE_GLYPHS["|"]: [trunk],
        symbols.TREE_GLYPHS[" "]: [],
        symbols.TREE_GLYPHS["+"]: [trunk, branch],
        symbols.TREE_GLYPHS["`"]: [stub, branch],
        symbols.BUS_GLYPH: [
            (0, y, x, y + thickness),
            (x - 1, y - face.size // 4, x + 3, y + thickness + face.size // 4),
        ],
    }
    cells = {character: Image.new("L", (width, face.height)) for character in strokes}
    for character, boxes in strokes.items():
        for box in boxes:
            cells[character].paste(255, box)
    return cells


def _pictogram(face: Face, width: int, character: str) -> Image.Image:
    side = width * _SYMBOL_SCALE
    large = Image.new("L", (side, face.height * _SYMBOL_SCALE))
    draw, stroke = ImageDraw.Draw(large), 3 * _SYMBOL_SCALE // 2

    def at(*places: tuple[float, float]) -> list[tuple[float, float]]:
        """From the cell's center, in widths."""
        return [((0.5 + x) * side, large.height / 2 + y * side) for x, y in places]

    if character == symbols.KIND_GLYPHS["transformer"]:
        for y in (-0.2, 0.2):
            draw.ellipse(at((-0.38, y - 0.38), (0.38, y + 0.38)), outline=255, width=stroke)
    elif character == symbols.KIND_GLYPHS["generator"]:
        draw.ellipse(at((-0.5, -0.5), (0.5, 0.5)), outline=255, width=stroke)
        draw.line(at((-0.28, 0.08), (-0.12, -0.14), (0.12, 0.14), (0.28, -0.08)), 255, stroke)
    elif character == symbols.KIND_GLYPHS["source"]:
        draw.polygon(at((-0.46, -0.4), (0.46, -0.4), (0, 0.5)), outline=255, width=stroke)
    elif character == symbols.KIND_GLYPHS["tie"]:
        draw.line(at((-0.4, -0.45), (0, 0.05), (0.4, -0.45)), 255, stroke)
        draw.line(at((0, 0), (0, 0.5)), 255, stroke)
    else:
        tip = -0.36 if character == symbols.UP_GLYPH else 0.36
        draw.polygon(at((-0.42, -tip), (0.42, -tip), (0, tip)), 255)
    return large.reduce(_SYMBOL_SCALE)


def cells_of(face: Face) -> dict[str, Image.Image]:
    path = files("font_source_sans_pro") / "files" / f"SourceSansPro-{face.weight}.ttf"
    outline = ImageFont.truetype(str(path), face.size, layout_engine=ImageFont.Layout.BASIC)
    cells = {character: _letter(face, outline, character) for character in face.characters}
    if face.characters == _LETTERS:
        cells |= _tree_lines(face)
        drawn = (*symbols.KIND_GLYPHS.values(), symbols.UP_GLYPH, symbols.DOWN_GLYPH)
        cells |= {character: _pictogram(face, cells[symbols.BUS_GLYPH].width, character) for character in drawn}
    return cells


def packed(face: Face) -> bytes:
    advances, ink = bytearray(symbols.CODES), bytearray(symbols.CODES * symbols.BOX_BYTES)
    for character, cell in sorted(cells_of(face).items()):
        levels, code = cell.point([round(shade * 3 / 255) for shade in range(256)]), ord(character)
        left, top, right, bottom = levels.getbbox() or (0, 0, 0, 0)
        advances[code] = cell.width
        box = (*divmod(len(ink), 256), left, top, right - left, bottom - top)
        ink[code * symbols.BOX_BYTES : (code + 1) * symbols.BOX_BYTES] = box
        data = levels.crop((left, top, left + 4 * math.ceil((right - left) / 4), bottom)).tobytes()
        ink += bytes(a | b << 2 | c << 4 | d << 6 for a, b, c, d in zip(*[iter(data)] * 4))
    return bytes((face.height, face.baseline, *divmod(len(ink), 256))) + advances + ink


def main() -> None:
    for board, faces in FACES.items():
        (TABLES / f"{board}.font").write_bytes(b"".join(map(packed, faces)))


if __name__ == "__main__":
    main()
