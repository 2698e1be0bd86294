"""A screen of rows to read, some of which are buttons."""

from ..shell.screen import Screen
from ..shell.view import Row
from .views import BUTTON, TouchView

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..shell.screen import Next


class Button(Row):
    """Tapping it leads to `target`."""

    def __init__(self, label: str, target: "Next", style: str = BUTTON, **details: "Any") -> None:
        super().__init__(label, style=style, target=target, **details)


class ButtonScreen(Screen):
    """A keyboard's keys still go to the keypad's screen, which is `plain`."""

    def __init__(self, plain: Screen) -> None:
        self.plain = plain

    def show(self, rows: list[Row], **details: "Any") -> None:
        """Rows that move are a new view, so that no tap lands on one that has just arrived."""
        self._rows = rows
        self.view = TouchView(self.plain.view.kind, self.plain.view.title, rows, **details)

    def tap(self, index: int, key: str) -> "Next":
        return getattr(self._rows[index], "target", None) if 0 <= index < len(self._rows) else None

    def press(self, key: str) -> "Next":
        return self.plain.press(key)
