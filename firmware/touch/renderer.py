"""The renderer for a web page, which does its own layout and scrolling."""

from ..shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, HELP_KEY, STAR_KEY, UP_KEY
from ..shell.view import ANSWER, LIST, Row, View
from .views import row_data, view_data

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# For help that names a key: each is what its button says.
_BUTTON_NAMES = {
    ACCEPT_KEY: "OK",
    BACK_KEY: "Back",
    UP_KEY: "Why",
    DOWN_KEY: "How it was worked out",
    STAR_KEY: "More",
    ERASE_KEY: "⌫",
    HELP_KEY: "Help",
}
_ROWS_AT_FIRST, _ROWS_BELOW_CURSOR = 14, 2  # a tall phone's worth


class PageRenderer:
    """Keeps the view as data. With `is_hurried`, a long list starts as the rows by its cursor; `add_row` adds more."""

    key_names = _BUTTON_NAMES

    def __init__(self, is_hurried: bool) -> None:
        self.frame: dict[str, Any] = {}
        self.serial = 0  # counts screens, so that a tap meant for one never lands on the next
        self.is_wide, self._is_hurried = False, is_hurried
        self._view = View(LIST, "")
        self._entry: View | None = None
        self._first_row, self._rows = 0, []

    def _start_list(self) -> None:
        cursor = (self._view.cursor or 0) if self._is_hurried else 0
        self._first_row, self._rows = max(0, cursor + _ROWS_BELOW_CURSOR + 1 - _ROWS_AT_FIRST), []
        while not self.has_every_row() and (len(self._rows) < _ROWS_AT_FIRST or not self._is_hurried):
            self.add_row()

    def has_every_row(self) -> bool:
        return self._view.kind != LIST or len(self._rows) == self._view.count

    def add_row(self) -> None:
        """The next one below; or when those are all there, above."""
        if self.has_every_row():
            return
        below = self._first_row + len(self._rows)
        if below == self._view.count:
            self._first_row -= 1
        index = self._first_row if below == self._view.count else below
        self._rows.insert(index - self._first_row, row_data(self._view.row(index) or Row("")))

    def draw(self, view: View) -> None:
        entry, is_new = getattr(view, "entry", None), view is not self._view
        self.serial += is_new or entry is not self._entry
        self._view, self._entry = view, entry
        if view.kind != LIST:
            self.frame = view_data(view)
        else:
            if is_new:
                self._start_list()
            self.frame = dict(view_data(view, self._rows), first_row=self._first_row)
        if self.is_wide and view.kind == ANSWER and view.diagram and view.working:
            self.frame["diagram"], self.frame["working"] = view_data(view.diagram()), view_data(view.working())

    def scroll(self, view: View, pages: int) -> None:
        pass
