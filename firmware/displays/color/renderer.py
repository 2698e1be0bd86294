"""Lay views out on a color display, using what room it has."""

from ...shell.view import ANSWER, DATE, FRAMED, LIST, NUMBER, PAGE, PROSE, TEXT, Row, View
from ..answer_lines import answer_lines, banner_text, unseen_cautions
from ..text import printable
from .diagram_rows import draw_point, draw_point_detail, whole_parts
from .fitting import GAP, broken, cut, one_line, pairs
from .font import DOWN_GLYPH, UP_GLYPH, Font
from .frame import BLACK, BLUE, GRAY, PALE, RED, VERDICT_COLORS, WHITE, Frame
from .key_names import KEYBOARD_NAMES
from .pages import Pages
from .parts import Style, draw_choice, draw_hints, draw_line, draw_title

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_BORDER = 2


class ColorRenderer:
    key_names = KEYBOARD_NAMES

    def __init__(self, board: str) -> None:
        self._style = style = Style(board)
        self.fonts, self.frame = style.fonts, Frame(style.width, style.height)
        self._view: View | None = None

    def _start(self, view: View) -> None:
        self._view = self._drawn_state = self._pages = None
        self._top: int | None = None
        self._listed: dict[int, Any] = {}  # the rows of a list that are in sight
        self._has_verdicts = False
        self._pages = Pages(view, self._style) if view.kind == PAGE else None
        self._view = view  # last, so that a page that failed to lay out is tried again

    def draw(self, view: View) -> None:
        if view is not self._view:
            self._start(view)
        state = dict(view.__dict__)
        if state != self._drawn_state:
            frame = Frame(self._style.width, self._style.height)
            if view.kind != FRAMED:
                draw_title(frame, self._style, view)
            _LAYOUTS[view.kind](self, frame, view)
            self.frame, self._drawn_state = frame, state

    def scroll(self, view: View, pages: int) -> None:
        if view is not self._view:
            self._start(view)
        if self._pages:
            self._pages.turn(pages)
            self._drawn_state = None

    def _draw_page(self, frame: Frame, view: View) -> None:
        assert self._pages
        self._pages.draw(frame)

    def _rows_in_sight(self, view: View, fitting: int) -> range:
        """As much of a list as fits, around its cursor."""
        cursor, count = view.cursor, view.count or 0
        top = (cursor or 0) - fitting // 2 if self._top is None else self._top
        if cursor is not None and not top <= cursor < top + fitting:
            top = cursor - fitting // 2  # half a screen at a time: scrolling repaints every row
        self._top = top = max(0, min(top, count - fitting))
        indexes = range(top, min(top + fitting, count))
        self._listed = {index: self._listed.get(index) or view.row(index) for index in indexes}
        return indexes

    def _draw_diagram(self, frame: Frame, view: View, lead: str) -> None:
        """What a point was worked from goes under it; or, on a small display, under the list for the cursor's."""
        style, small, y = self._style, self._style.small, self._style.top
        height = 2 * small.height if style.is_roomy else style.text.height
        fitting = (style.bottom - y - (0 if style.is_roomy else small.height)) // height
        draw_hints(frame, style, view, lead, UP_GLYPH + DOWN_GLYPH if (view.count or 0) > fitting else "")
        indexes = self._rows_in_sight(view, fitting)
        self._has_verdicts |= any([row.severity for row in self._listed.values()])
        for index in indexes:
            row, bar = self._listed[index], frame.bar(y, height, BLUE) if index == view.cursor else None
            draw_point(frame, style, y, row, bar, self._has_verdicts)
            if style.is_roomy:
                draw_point_detail(frame, style, y + small.height, row, bar)
            elif bar and row.detail:
                frame.text(style.margin, style.bottom - small.height, small, whole_parts(row, small, style.room), GRAY)
            y += height

    def _draw_list(self, frame: Frame, view: View) -> None:
        style, typed = self._style, printable(view.typed)
        lead = typed and (f"No {typed}." if view.cursor is None else typed + "_")
        if view.is_diagram:
            return self._draw_diagram(frame, view, lead)
        y, height = style.top, style.text.height
        is_long = y + (view.count or 0) * height > style.bottom
        draw_hints(frame, style, view, lead, UP_GLYPH + DOWN_GLYPH if is_long else "")
        for index in self._rows_in_sight(view, (style.bottom - y) // height):
            bar = frame.bar(y, height, BLUE) if index == view.cursor else None
            draw_choice(frame, style, y, self._listed[index], bar)
            y += height

    def _draw_figure(self, frame: Frame, y: int, digits: str, unit: str, ink: int) -> int:
        """Digit by digit, so that typing one repaints only that one. Returns where it ends."""
        style, x = self._style, self._style.margin
        font, baseline, unit = style.figure, y + style.figure.baseline, " " + unit if unit else ""
        if font.has_all(digits) and font.width(digits) + style.text.width(unit) <= style.room:
            for digit in digits:
                x = frame.text(x, y, font, digit, ink)
        else:
            x = frame.text(x, baseline - style.text.baseline, style.text, digits, ink)
        return frame.text(x, baseline - style.text.baseline, style.text, unit, GRAY)

    def _draw_banner(self, frame: Frame, view: View, y: int) -> None:
        style, (ink, paper) = self._style, VERDICT_COLORS.get(view.severity or "", (BLACK, PALE))
        text = banner_text(view, lambda text: style.text.width(text) <= style.room)
        frame.text(
            style.margin, y, style.text, cut(text, style.text, style.room), ink, frame.bar(y, style.text.height, paper)
        )

    def _draw_captioned(self, frame: Frame, view: View) -> int:
        """The caption goes above the figure; or, on a small display, briefly beside it. Returns where they end."""
        style, small, y = self._style, self._style.small, self._style.top
        if style.is_roomy:
            frame.text(style.margin, y, small, cut(view.prompt, small, style.room), GRAY)
            y += small.height
        end_x = self._draw_figure(frame, y, view.figure, view.unit, BLACK)
        for at, word in enumerate(() if style.is_roomy else view.brief_prompt.split("|")):
            word = cut(word, small, style.right - end_x)
            frame.text(style.right - small.width(word), y + at * small.height, small, word, GRAY)
        return y + style.figure.height

    def _draw_answer(self, frame: Frame, view: View) -> None:
        style, font, y = self._style, self._style.small, self._draw_captioned(frame, view)
        if view.banner:
            self._draw_banner(frame, view, y)
            y += style.text.height + style.padding
        room = (style.bottom - y) // font.height
        lines = answer_lines(view, room, lambda text: broken(Row(text), font, style.room), style.is_roomy)
        unseen = unseen_cautions(view, lines)
        draw_hints(frame, style, view, unseen and f"{UP_GLYPH} {unseen}")
        for row, text in lines:
            left, right = (text, "") if text else one_line(row, font, style.room)
            draw_line(frame, style, y, font, row, left, right)
            y += font.height

    def _draw_paragraph(self, frame: Frame, y: int, font: Font, text: str, ink: int) -> int:
        for line in broken(Row(text, style=PROSE), font, self._style.room) if text else ():
            frame.text(self._style.margin, y, font, line, ink)
            y += font.height
        return y

    def _draw_entry(self, frame: Frame, view: View) -> None:
        style = self._style
        gap, note_font = (2 * GAP, style.text) if style.is_roomy else (0, style.small)
        draw_hints(frame, style, view)
        y = self._draw_paragraph(frame, style.top + gap // 2, style.text, view.prompt, BLACK)
        y = self._draw_paragraph(frame, y, note_font, view.note, GRAY) + gap
        is_offered = view.figure and not view.typed
        text = printable(view.figure if is_offered else view.typed + "_")
        if view.kind == TEXT:
            self._draw_paragraph(frame, y + GAP, style.text, text, BLUE)
            return
        self._draw_figure(frame, y, text, view.unit, BLUE if is_offered else BLACK)
        y += style.figure.height + gap
        rows = [row for row in view.rows()] + ([Row("Keep it, or type another")] if is_offered else [])
        for row in rows[: (style.bottom - y) // note_font.height]:
            draw_line(frame, style, y, note_font, row, *one_line(row, note_font, style.room))
            y += note_font.height

    def _draw_framed(self, frame: Frame, view: View) -> None:
        style, font = self._style, self._style.text if self._style.is_roomy else self._style.small
        for y in (0, style.height - _BORDER):
            frame.bar(y, _BORDER, RED)
        for x in (0, style.width - _BORDER):
            frame.panel(x, _BORDER, _BORDER, style.height - 2 * _BORDER, RED)
        y = self._draw_paragraph(frame, style.margin, font, view.title, BLUE)
        for row in view.rows():
            ink, paper = VERDICT_COLORS.get(row.severity or "", (BLACK, WHITE))
            for left, right in pairs(row, font, style.room):
                frame.text(style.margin, y, font, left, BLACK)
                frame.text(style.right - font.width(right), y, font, right, ink, paper=paper)
                y += font.height


_LAYOUTS = {
    PAGE: ColorRenderer._draw_page,
    LIST: ColorRenderer._draw_list,
    ANSWER: ColorRenderer._draw_answer,
    NUMBER: ColorRenderer._draw_entry,
    DATE: ColorRenderer._draw_entry,
    TEXT: ColorRenderer._draw_entry,
    FRAMED: ColorRenderer._draw_framed,
}
