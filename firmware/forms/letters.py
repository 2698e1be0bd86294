"""Enter a name: from a keyboard, or by tapping a keypad's digits."""

from ..shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, ERASE_KEY, TYPED
from ..shell.navigation import BACK
from ..shell.screen import CHOOSING, TYPING, Page, Screen
from ..shell.view import TEXT, View

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.screen import Next

_TAPS = ("1-", "ABC2", "DEF3", "GHI4", "JKL5", "MNO6", "PQRS7", "TUV8", "WXYZ9", " 0")
LONGEST_TYPED = 18


class Letters(Screen):
    """On a keypad, tap a digit until its letter shows. Another digit starts the next letter; so do `*`, A and B."""

    def __init__(self, title: str, memory: "dict[str, Any]", accept: "Callable[[str], Next]") -> None:
        self._memory, self._accept, self._tapping = memory, accept, ""
        self.view = View(TEXT, title, prompt="Name", topic="letters")

    def update(self) -> None:
        view = self.view
        view.typed, view.is_tapping = self._memory.get("text", ""), bool(self._tapping)
        view.actions = TYPING if view.typed else CHOOSING

    def set_text(self, text: str) -> "Next":
        self._tapping = ""
        if len(text) > LONGEST_TYPED:
            return Page("Too long", (f"A name has up to {LONGEST_TYPED} letters.",))
        self._memory["text"] = "".join([character if character >= " " else " " for character in text])
        return None

    def _tap_digit(self, key: str, text: str, is_repeat: bool) -> "Next":
        letters = _TAPS[DIGITS.index(key)]
        if is_repeat:
            refusal = self.set_text(text[:-1] + letters[(letters.index(text[-1]) + 1) % len(letters)])
        else:
            refusal = self.set_text(text + letters[0])
        self._tapping = "" if refusal else key
        return refusal

    def press(self, key: str) -> "Next":
        text, is_repeat = self._memory.get("text", ""), key == self._tapping
        self._tapping = ""
        if key == ACCEPT_KEY:
            return (
                (lambda: self._accept(text.strip())) if text.strip() else Page("No name yet", ("Type a name first.",))
            )
        if key == ERASE_KEY:
            return self.set_text(text[:-1])
        if key[0] == TYPED:
            return self.set_text(text + key[1:])
        if key in DIGITS:
            return self._tap_digit(key, text, is_repeat)
        return BACK if key == BACK_KEY else None
