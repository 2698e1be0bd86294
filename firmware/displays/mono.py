"""Lay views out on the 128 x 64 display: a title, six lines of 21 characters, and a line of hints."""

from ...tables.font import DOWN, SECOND_FEED, TREE, UP
from ..shell.keys import KEYPAD_NAMES
from ..shell.view import ANSWER, DATE, FRAMED, LIST, NUMBER, PAGE, TEXT, Row, View
from .answer_lines import answer_lines, banner_text, unseen_cautions
from .canvas import ABOVE_INVERSE, BORDERED, COLUMNS, INVERSE, PLAIN, ROWS, TITLE, Canvas
from .text import lines_of, shortened, spread, wrapped

_BODY_LINES = 6
_MOST_UNDER_A_FIGURE = 4
_DEEPEST_DRAWN = 3
_LONGEST_LISTED_VALUE = 14
_LETTER_KEYS = "1 -     2 ABC  3 DEF|4 GHI   5 JKL  6 MNO|7 PQRS  8 TUV  9 WXYZ|* next  0 space"


def _hints(view: View, before: str = "", after: str = "") -> str:
    """As many of the actions as fit, each by the first word of its verb."""
    if view.warning:
        return view.warning
    # Joined once, because each new string costs a board a search through all the names it knows.
    parts, length = [before], len(before) or -1
    for key, verb in view.actions:
        name = KEYPAD_NAMES.get(key, key)
        if view.kind != PAGE and " " in verb:
            verb = verb[: verb.index(" ")]
        colon = "" if name == "#" else ":"
        longer = length + 1 + len(name) + len(colon) + len(verb)
        if longer <= COLUMNS:
            parts += (" " if length > 0 else "", name, colon, verb)
            length = longer
    return "".join(parts + [after] if length + len(after) <= COLUMNS else parts)


def _one_line(row: Row) -> str:
    """A row with its briefer label, if that is what it takes. The value is never what gives way."""
    room = COLUMNS - sum([len(part) + 1 for part in (row.key, row.value) if part])
    if row.value and row.brief == row.value and len(row.label) > room:  # words that can stand alone
        return shortened(f"{row.key} {row.value}".strip(), COLUMNS)
    label = row.brief if row.brief and len(row.label) > room else row.label
    value = shortened(row.value, COLUMNS - 1 if row.brief else _LONGEST_LISTED_VALUE)
    return spread(f"{row.key} {label}" if row.key else label, value, COLUMNS)


def _input_wrap(text: str) -> list[str]:
    """Without its commas, if that puts it on one line."""
    if len(text) > COLUMNS:
        tight = text.replace(" x ", "x").replace(", ", " ")
        text = tight if len(tight) <= COLUMNS else text
    return list(wrapped(text, COLUMNS))


def _diagram_line(row: Row, verdict_columns: int) -> str:
    tree = "".join([TREE[level] for level in row.tree[-_DEEPEST_DRAWN:]])
    if len(row.tree) > _DEEPEST_DRAWN:
        tree = "<" + tree
    right = row.value.split()[0]  # its unit would cost the name two letters
    if len(tree + row.label + row.also_from + right) + bool(row.also_from) + verdict_columns + 1 == COLUMNS:
        right = right.replace(",", "")  # which keeps the name whole
    if row.is_series:
        right = f"{right} {row.severity} series"
        if len(tree + row.label + right) >= COLUMNS:
            right = right[:-3]  # ser
    elif verdict_columns:
        right = "%s %-*s" % (right, verdict_columns, row.severity or "")  # noqa: UP031
    name = row.label
    if row.also_from:  # the two names share the room
        room = COLUMNS - len(tree) - len(right) - 2
        second = shortened(row.also_from, max(room // 2, room - len(name)))
        name = shortened(name, room - len(second)) + SECOND_FEED + second
    return spread(tree + name, right, COLUMNS)


class MonoRenderer:
    key_names = KEYPAD_NAMES

    def __init__(self) -> None:
        self.frame = Canvas()
        self._view: View | None = None

    def _start(self, view: View) -> None:
        self._view, self._tag = view, None
        self._top = max(0, min((view.cursor or 0) - _BODY_LINES // 2, (view.count or 0) - _BODY_LINES))
        self._lines: list[str] = []  # laid out so far
        self._rows_read = 0
        self._listed: dict[int, tuple[Row, str]] = {}  # the rows of a list that are in sight
        self._verdict_columns = 0  # no more than the diagram has needed, to leave room for names

    def draw(self, view: View) -> None:
        if view is not self._view:
            self._start(view)
        if view.tag != self._tag:
            is_long = view.brief_tag and len(view.title) + len(view.tag) >= COLUMNS
            self._tag, self._title = view.tag, spread(view.title, view.brief_tag if is_long else view.tag, COLUMNS)
        try:
            _LAYOUTS[view.kind](self, view)
        finally:
            self.frame.finish()

    def _has_more(self, view: View) -> bool:
        while len(self._lines) <= self._top + _BODY_LINES:
            row = view.row(self._rows_read)
            if not row:
                return False
            self._lines += lines_of(row, COLUMNS)
            self._rows_read += 1
        return True

    def scroll(self, view: View, pages: int) -> None:
        if view is not self._view:
            self._start(view)
        if self._top if pages < 0 else self._has_more(view):
            self._top += pages * (_BODY_LINES - 1)

    def _draw_page(self, view: View) -> None:
        canvas, more = self.frame, self._has_more(view)
        canvas.text(0, self._title, TITLE)
        for at, line in enumerate(self._lines[self._top : self._top + _BODY_LINES]):
            canvas.text(at + 1, line)
        canvas.text(7, _hints(view, after=(" A" + UP if self._top else "") + (" B" + DOWN if more else "")))

    def _list_rows(self, view: View, indexes: range) -> None:
        known, rows = self._listed, []
        for index in indexes:
            row = known[index][0] if index in known else view.row(index)
            assert row
            rows.append(row)
            if row.kind and row.severity and len(row.severity) > self._verdict_columns:
                self._verdict_columns, known = max(len("OVER"), len(row.severity)), {}
        self._listed = {
            index: known.get(index) or (row, _diagram_line(row, self._verdict_columns) if row.kind else _one_line(row))
            for index, row in zip(indexes, rows)
        }

    def _draw_list(self, view: View) -> None:
        canvas, cursor, count = self.frame, view.cursor, view.count or 0
        if cursor is not None:
            self._top = min(cursor, max(self._top, cursor - _BODY_LINES + 1))
        top = self._top
        indexes = range(top, min(top + _BODY_LINES, count))
        if top not in self._listed or indexes[-1] not in self._listed:
            self._list_rows(view, indexes)
        canvas.text(0, self._title, TITLE + ABOVE_INVERSE if cursor == top else TITLE)
        for index in indexes:
            style = INVERSE if index == cursor else ABOVE_INVERSE if index + 1 == cursor else PLAIN
            canvas.text(index - top + 1, self._listed[index][1], style)
        if view.typed:
            canvas.text(7, _hints(view, f"No {view.typed}." if cursor is None else view.typed + "_"))
        else:
            canvas.text(7, _hints(view, after=" B" + DOWN if top + _BODY_LINES < count else ""))

    def _draw_answer(self, view: View) -> None:
        if not self._lines:
            chosen = answer_lines(view, _MOST_UNDER_A_FIGURE - bool(view.banner), _input_wrap)
            self._lines = [text or _one_line(row) for row, text in chosen]
            if view.banner:
                self._lines.append(shortened(banner_text(view, lambda text: len(text) <= COLUMNS), COLUMNS))
            self._unseen = unseen_cautions(view, chosen)
        canvas, lines = self.frame, self._lines
        canvas.text(0, self._title, TITLE)
        canvas.large(1, view.figure, view.unit, view.brief_prompt)
        alarm = len(lines) - 1 if view.banner and view.severity != "OK" else -1
        for at, line in enumerate(lines):
            style = INVERSE if at == alarm else ABOVE_INVERSE if at + 1 == alarm else PLAIN
            canvas.text(3 + at, line, style)
        if self._unseen and not view.warning:
            canvas.text(7, "A:" + self._unseen)
        else:
            canvas.text(7, _hints(view, after=" B" + DOWN if view.working else ""))

    def _draw_number(self, view: View) -> None:
        canvas, lines = self.frame, self._lines
        if not lines:
            lines += wrapped(view.prompt, COLUMNS)
            lines += wrapped(view.note, COLUMNS) if view.note else ()
        canvas.text(0, self._title, TITLE)
        for at, line in enumerate(lines):
            canvas.text(at + 1, line)
        is_offered = view.figure and not view.typed
        # Only a sheet can have given more digits than fit, and those are decimals.
        digits = shortened(view.figure, COLUMNS - len(view.unit) - 1) if is_offered else (view.typed + "_")[:10]
        canvas.large(3 if len(lines) < 3 else 4, digits, view.unit)
        hint = view.row(0)
        canvas.text(6, _one_line(hint) if hint else "Keep it, or type" if is_offered else "")
        canvas.text(7, _hints(view))

    def _draw_text(self, view: View) -> None:
        canvas, text = self.frame, view.typed
        canvas.text(0, self._title, TITLE)
        canvas.text(1, shortened(f"{text[:-1]}[{text[-1]}]" if view.is_tapping else text + "_", COLUMNS))
        for at, line in enumerate(_LETTER_KEYS.split("|")):
            canvas.text(at + 3, line)
        canvas.text(7, _hints(view))

    def _draw_framed(self, view: View) -> None:
        lines = [view.title] if view.title else []
        for row in view.rows():
            lines += lines_of(row, COLUMNS - 2)
        for at in range(ROWS):
            self.frame.text(at, " " + lines[at - 1] if 0 < at <= len(lines) else "", BORDERED)


_LAYOUTS = {
    PAGE: MonoRenderer._draw_page,
    LIST: MonoRenderer._draw_list,
    ANSWER: MonoRenderer._draw_answer,
    NUMBER: MonoRenderer._draw_number,
    DATE: MonoRenderer._draw_number,
    TEXT: MonoRenderer._draw_text,
    FRAMED: MonoRenderer._draw_framed,
}
