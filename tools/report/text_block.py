"""Plain text in columns. Every point has several, and reportlab's paragraphs and tables take twice as long to set."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Flowable

from . import style

_MOST_LINES = 200  # of one sentence or paragraph
_MOST_KEPT_TOGETHER = 50


class Line(NamedTuple):
    bold: str
    regular: str


class Column(NamedTuple):
    x_pt: float
    lines: list[Line]


class TextBlock(Flowable):
    def __init__(self, columns: list[Column], look: ParagraphStyle) -> None:
        super().__init__()
        self._columns, self._look = columns, look
        self.height, self.spaceAfter = look.leading * max(len(column.lines) for column in columns), look.spaceAfter

    def split(self, aW: float, aH: float) -> list[Flowable]:
        """Columns stay together, unless they fill most of a page. A paragraph may break after its second line."""
        fit = int(aH / self._look.leading)
        if fit < (2 if len(self._columns) == 1 else _MOST_KEPT_TOGETHER):
            return []
        parts = (slice(fit), slice(fit, None))
        return [TextBlock([Column(x_pt, lines[part]) for x_pt, lines in self._columns], self._look) for part in parts]

    def draw(self) -> None:
        look, text, font_now = self._look, self.canv.beginText(), ""
        text.setFillColor(look.textColor)
        for x_pt, lines in self._columns:
            text.setTextOrigin(x_pt, self.height - look.fontSize)
            for line in lines:
                pieces = [(font, words) for font, words in zip((style.BOLD, style.REGULAR), line) if words]
                for count, (font, words) in enumerate(pieces or [(style.REGULAR, "")], 1):
                    if font != font_now:
                        text.setFont(font_now := font, look.fontSize, look.leading)
                    (text.textOut if count < len(pieces) else text.textLine)(words)
        self.canv.drawText(text)


def led_text(lead: str, text: str, look: ParagraphStyle, width_pt: float) -> TextBlock:
    """A paragraph that starts with a lead in bold."""
    room_pt, lead = width_pt - look.leftIndent, style.drawable(lead) + " " * bool(lead)
    first_pt = room_pt - style.width_pt(lead, style.BOLD, look.fontSize)
    above: list[Line] = []
    if first_pt < room_pt / 4:  # the lead is a long name
        above = [Line(line, "") for line in style.wrapped(lead, style.BOLD, look.fontSize, room_pt, _MOST_LINES)]
        lead, first_pt = "", room_pt
    first, *others = style.wrapped(text, style.REGULAR, look.fontSize, room_pt, _MOST_LINES, first_pt)
    return TextBlock([Column(look.leftIndent, [*above, Line(lead, first), *(Line("", line) for line in others)])], look)


def side_by_side(
    sections: Iterable[tuple[str, Iterable[str]]], widths_pt: Sequence[float], look: ParagraphStyle
) -> TextBlock:
    """Each section is a bold title over its sentences, which start a line each."""
    columns, x_pt = [], look.leftIndent
    for (title, sentences), width_pt in zip(sections, widths_pt):
        lines = [Line(title, "")]
        for sentence in sentences:
            wrapped = style.wrapped(sentence, style.REGULAR, look.fontSize, width_pt - look.leftIndent, _MOST_LINES)
            lines += (Line("", line) for line in wrapped)
        columns.append(Column(x_pt, lines))
        x_pt += width_pt
    return TextBlock(columns, look)
