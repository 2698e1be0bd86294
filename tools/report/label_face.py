"""Draws one label at any size, in black and white only."""

from dataclasses import dataclass

from reportlab.lib.colors import black, white
from reportlab.pdfgen.canvas import Canvas

from . import style
from .style import BOLD, REGULAR

# The label is drawn in units of its own, and then scaled to fit.
_LEAST_WIDTH, _PAD = 205, 5
_BAND, _NAME, _FIGURE, _LINE, _SMALL_LINE, _WARNING = 13, 14, 22, 10, 8.5, 11
_SIZE, _SMALL_SIZE = 8.5, 7


@dataclass(frozen=True)
class Remark:
    text: str
    is_bold: bool = False


@dataclass(frozen=True)
class Face:
    """All that a label says."""

    name: str
    amps: str
    beside_amps: tuple[str, str]
    other_figure: str
    sccr: str
    date: str
    section: str
    preparer: str
    license_number: str = ""
    remarks: tuple[Remark, ...] = ()
    warning: str = ""


@dataclass(frozen=True)
class SeriesFace:
    """All that the caution label of a series combination says."""

    name: str
    marking: str
    line_side: str
    warning: str = ""


class _Pen:
    """Works down the label, a row at a time."""

    def __init__(self, page: Canvas, width: float, height: float, gap: float) -> None:
        self._page, self._width, self._y, self._gap = page, width, height, gap
        self.room = width - 2 * _PAD

    def down(self, height: float) -> None:
        self._y -= height + self._gap

    def text(self, text: str, font: str, size: float, room: float, rise: float = 2, is_right: bool = False) -> float:
        """Made smaller if need be, never cut. Returns its width."""
        text = style.drawable(text)
        width = style.width_pt(text, font, size)
        self._page.setFont(font, size * room / width if width > room else size)
        if is_right:
            self._page.drawRightString(self._width - _PAD, self._y + rise, text)
        else:
            self._page.drawString(_PAD, self._y + rise, text)
        return min(width, room)

    def band(self, text: str, y: float, height: float, size: float) -> None:
        page = self._page
        page.rect(0, y, self._width, height, stroke=0, fill=1)
        page.setFillColor(white)
        page.setFont(BOLD, min(size, size * self.room / style.width_pt(text, BOLD, size)))
        page.drawCentredString(self._width / 2, y + height / 2 - 0.33 * size, text)
        page.setFillColor(black)

    def name(self, name: str) -> None:
        if style.width_pt(style.drawable(name), BOLD, _SMALL_SIZE) <= self.room:
            self.text(name, BOLD, 12, self.room)
            return
        text = style.drawable(name)
        middle = text.find(" ", len(text) // 2, len(text) * 2 // 3) + 1 or len(text) // 2
        self.text(text[:middle], BOLD, _SMALL_SIZE, self.room, rise=7)
        self.text(text[middle:], BOLD, _SMALL_SIZE, self.room, rise=0)


def _start(page: Canvas, title: str, warning: str, size_pt: tuple[float, float], rows: list[float]) -> _Pen:
    """Scales the page to a label with rows of these heights, and draws its border and bands."""
    needed = _BAND + sum(rows) + 2 + _WARNING * bool(warning)
    scale = min(size_pt[0] / _LEAST_WIDTH, size_pt[1] / needed)
    width, height = size_pt[0] / scale, size_pt[1] / scale
    page.scale(scale, scale)
    page.setFillColor(black)
    page.setStrokeColor(black)
    page.setLineWidth(0.8)
    page.rect(0, 0, width, height)
    pen = _Pen(page, width, height - _BAND, (height - needed) / (len(rows) + 1))
    pen.band(title, height - _BAND, _BAND, 10)
    if warning:
        pen.band(warning, 0, _WARNING, 7.5)
    return pen


def _draw_series(page: Canvas, face: SeriesFace, size_pt: tuple[float, float]) -> None:
    lines = style.wrapped(face.marking, BOLD, _SIZE + 1, _LEAST_WIDTH - 2 * _PAD, most_lines=5)
    pen = _start(page, "SERIES RATED", face.warning, size_pt, [_NAME, *[_LINE + 1] * len(lines), _LINE])
    pen.down(_NAME)
    pen.name(face.name)
    for line in lines:
        pen.down(_LINE + 1)
        pen.text(line, BOLD, _SIZE + 1, pen.room)
    pen.down(_LINE)
    room = pen.room - pen.text("NEC 110.22(C)", REGULAR, _SMALL_SIZE, pen.room, is_right=True) - _PAD
    pen.text(style.fitted(face.line_side, REGULAR, _SMALL_SIZE, room), REGULAR, _SMALL_SIZE, room)


def _draw_current(page: Canvas, face: Face, size_pt: tuple[float, float]) -> None:
    remarks = [(remark.text, BOLD if remark.is_bold else REGULAR) for remark in face.remarks]
    rows = [_NAME, _FIGURE, _LINE, _LINE, *[_SMALL_LINE] * (2 + len(remarks))]
    pen = _start(page, "AVAILABLE FAULT CURRENT", face.warning, size_pt, rows)
    pen.down(_NAME)
    pen.name(face.name)
    pen.down(_FIGURE)
    room = pen.room - pen.text(face.amps, BOLD, 23, 0.55 * pen.room, rise=3.5) - _PAD
    for line, rise in zip(face.beside_amps, (12, 3.5)):
        pen.text(line, REGULAR, 7.5, room, rise, is_right=True)
    pen.down(_SMALL_LINE)
    pen.text(face.other_figure, REGULAR, _SMALL_SIZE, pen.room)
    for text, font in remarks:
        pen.down(_SMALL_LINE)
        pen.text(style.fitted(text, font, _SMALL_SIZE, pen.room), font, _SMALL_SIZE, pen.room)
    pen.down(_LINE)
    pen.text(face.sccr, BOLD, _SIZE, pen.room)
    pen.down(_LINE)
    room = pen.room - pen.text(face.date, REGULAR, _SIZE, pen.room) - _PAD
    pen.text("NEC " + face.section, REGULAR, _SMALL_SIZE, room, is_right=True)
    pen.down(_SMALL_LINE)
    room = pen.room
    if face.license_number:
        number = style.fitted("License " + face.license_number, REGULAR, _SMALL_SIZE, room / 2)
        room -= pen.text(number, REGULAR, _SMALL_SIZE, room, is_right=True) + _PAD
    pen.text(style.fitted("By: " + face.preparer, REGULAR, _SMALL_SIZE, room), REGULAR, _SMALL_SIZE, room)


def draw_label(page: Canvas, face: Face | SeriesFace, x: float, y: float, width_pt: float, height_pt: float) -> None:
    """`x` and `y` are the bottom left corner of its border."""
    page.saveState()
    page.translate(x, y)
    if isinstance(face, SeriesFace):
        _draw_series(page, face, (width_pt, height_pt))
    else:
        _draw_current(page, face, (width_pt, height_pt))
    page.restoreState()
