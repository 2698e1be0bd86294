"""The screen on which a number is typed."""

from ...core.field_types import Field
from ...core.numbers import given, stored
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, ERASE_KEY, STAR_KEY
from ..shell.navigation import BACK
from ..shell.screen import CHOOSING, MOST_TYPED, TYPING, Page, Screen
from ..shell.view import NUMBER, Row, View

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.screen import Next


class NumberEntry(Screen):
    """Type a number. `typed` holds unaccepted text by question, so that going back does not lose it.

    Such text comes back as an offer, which the first digit replaces: added to, 15 and then 20 would make 1,520.
    """

    def __init__(
        self, title: str, question: Field, current: "Any", typed: dict[str, str], accept: "Callable[[Any], Next]"
    ) -> None:
        self._question, self._current, self._typed, self._accept = question, current, typed, accept
        hint = Row("0 = " + question.blank_means) if question.blank_means else None
        self.view = View(NUMBER, title, lambda _: hint, count=int(bool(hint)), topic=question.name)
        self.view.prompt, self.view.note, self.view.unit = question.prompt, question.note, question.unit
        self._left_typed = typed.get(question.name, "")
        self.view.figure = self._left_typed or ("" if current is None else given(current))
        self.view.actions = CHOOSING

    def _submit(self, text: str) -> "Next":
        question = self._question
        if not text:
            if self._current is None and not question.blank_means:
                return Page("No value yet", (question.prompt, "Type a number first."))
            return lambda: self._accept(self._current)
        value = stored(text)
        if value == 0 and question.blank_means:
            return lambda: self._accept(None)
        problem = question.problem(value)
        if problem:
            return Page("Not possible", (question.prompt, problem + "."))
        doubt = question.doubt(value)
        if doubt:
            return Page("Are you sure?", (question.prompt, doubt + "."), lambda: self._accept(value), "use it")
        return lambda: self._accept(value)

    def press(self, key: str) -> "Next":
        text = self.view.typed
        if key == ACCEPT_KEY:
            return self._submit(text or self._left_typed)
        if key == BACK_KEY:
            return BACK
        if key == ERASE_KEY:
            return self.set_text(text[:-1])
        if key == STAR_KEY and "." not in text:
            return self.set_text(text + ".")
        return self.set_text(text + key) if key in DIGITS else None

    def set_text(self, text: str) -> "Next":
        if len(text) > MOST_TYPED:
            return Page("Too long", (f"A number has up to {MOST_TYPED} characters.",))
        if text.strip(DIGITS + ".") or text.count(".") > 1:
            return Page("Digits only", ("Type digits and one decimal point at most: no comma, fraction or unit.",))
        view = self.view
        view.typed = self._typed[self._question.name] = "0" + text if text[:1] == "." else text
        view.actions = TYPING if text else CHOOSING
        return None
