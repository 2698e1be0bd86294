"""The report's fonts and colors, and the one way that text gets onto a page."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from xml.sax.saxutils import escape

import font_source_sans_pro
from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import CondPageBreak, Flowable, Paragraph

REGULAR, BOLD = "SourceSansPro-Regular", "SourceSansPro-Bold"
_FONTS = [
    TTFont(name, str(Path(font_source_sans_pro.__file__).parent / "files" / f"{name}.ttf")) for name in (REGULAR, BOLD)
]
for _font in _FONTS:
    pdfmetrics.registerFont(_font)
pdfmetrics.registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD)


def _character_ems(font: TTFont) -> dict[str, float]:
    widths = {chr(code): width / 1000 for code, width in font.face.charWidths.items()}
    return defaultdict(lambda: font.face.defaultWidth / 1000, widths)


_EMS = {font.fontName: _character_ems(font) for font in _FONTS}

INK, GRAY, RULE, SHADE = HexColor("#14191c"), HexColor("#3f4a52"), HexColor("#b8c0c5"), HexColor("#eef1f3")
VERDICT_COLORS = {"OK": HexColor("#176b35"), "CHECK": HexColor("#9a5b00"), "OVER": HexColor("#b3261e")}

BODY = ParagraphStyle("body", fontName=REGULAR, fontSize=10, leading=13, textColor=INK, spaceAfter=3)
TITLE = ParagraphStyle("title", BODY, fontName=BOLD, fontSize=20, leading=24, spaceAfter=8)
HEADING = ParagraphStyle("heading", BODY, fontName=BOLD, fontSize=13, leading=16, spaceBefore=14, spaceAfter=5)
HEADING_PT = HEADING.spaceBefore + HEADING.leading + HEADING.spaceAfter
SUBHEADING = ParagraphStyle("subheading", BODY, fontName=BOLD, fontSize=10.5, spaceBefore=8, spaceAfter=2)
DETAIL = ParagraphStyle("detail", BODY, fontSize=9, leading=11.5, leftIndent=12, spaceAfter=2)
WORKING = ParagraphStyle("working", DETAIL, fontSize=8, leading=10, spaceAfter=4)
_BULLET = ParagraphStyle("bullet", DETAIL, bulletFontName=REGULAR, bulletIndent=3)
NOTE = ParagraphStyle("note", DETAIL, leftIndent=0, spaceAfter=3)

_GOOD_BREAK = re.compile(r" (?!(?:k?A|V|[kM]VA|ft|ohm|pu)\b|(?:\+ )?j\d)")  # keeps a unit, and R + jX, together


def drawable(text: str) -> str:
    """A character that the font lacks is spelled out, so that two names never look alike."""
    glyphs = _FONTS[0].face.charToGlyph
    if text.isascii() and text.isprintable():
        return text
    return "".join(" " if c in "\t\r\n" else c if ord(c) in glyphs else f"[U+{ord(c):04X}]" for c in text)


def paragraph(text: str | list[str], style: ParagraphStyle = BODY, lead: str = "") -> Paragraph:
    """Plain text, never markup, after an optional bold lead. A list is set one item a line."""
    lines = "<br/>".join(escape(drawable(line)) for line in ([text] if isinstance(text, str) else text))
    return Paragraph(f"<b>{escape(drawable(lead))}</b> {lines}" if lead else lines, style)


def heading(text: str, room_pt: float = 70) -> Iterator[Flowable]:
    """On a new page, unless `room_pt` of what follows will fit under it."""
    yield CondPageBreak(HEADING_PT + room_pt)
    yield paragraph(text, HEADING)


def heading_text(flowable: Flowable) -> str:
    """Empty for anything but a heading."""
    return flowable.getPlainText() if isinstance(flowable, Paragraph) and flowable.style is HEADING else ""


def bullet(text: str) -> Paragraph:
    return Paragraph(escape(drawable(text)), _BULLET, bulletText="•")


def width_pt(text: str, font: str, size: float) -> float:
    return size * sum(map(_EMS[font].__getitem__, text))


def fitted(text: str, font: str, size: float, width: float) -> str:
    """One line, cut in the middle with an ellipsis if it is too wide."""
    text = drawable(text)
    keep, shown = len(text), text
    while keep > 2 and (excess := width_pt(shown, font, size) / width) > 1:
        keep = min(keep - 1, int(keep / excess))
        shown = text[: keep - keep // 3] + "…" + text[len(text) - keep // 3 :]
    return shown


def _line_end(text: str, font: str, size: float, width: float) -> int:
    """At the last good space that fits; or else inside a word."""
    fitting = bisect_right(list(accumulate(map(_EMS[font].__getitem__, text))), width / size)
    end = text.rfind(" ", 1, fitting + 1)
    while end > 0 and not _GOOD_BREAK.match(text, end):
        end = text.rfind(" ", 1, end)
    return end if end > 0 else max(fitting, 1)


def wrapped(
    text: str, font: str, size: float, width: float, most_lines: int, first_width: float | None = None
) -> list[str]:
    """The last line allowed is `fitted`."""
    lines, rest, room = [], drawable(text), width if first_width is None else first_width
    while width_pt(rest, font, size) > room and len(rest) > 1:
        if len(lines) == most_lines - 1:
            return [*lines, fitted(rest, font, size, room)]
        end = _line_end(rest, font, size, room)
        lines.append(rest[:end])
        rest, room = rest[end:].lstrip(" "), width
    return [*lines, rest]
