"""A run of questions, one to a screen. All its state is plain data, so it survives a restart."""

from ...core import fields
from ...core.editing import with_replaced
from ...core.job import Point
from ...core.numbers import given, stored
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, ERASE_KEY, STAR_KEY
from ..shell.screen import BACK, CHOOSING, MOST_TYPED, TYPING, Page, Picker, Screen
from ..shell.view import NUMBER, Row, View
from . import questions
from .questions import Choice, Number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next

    Answers = dict[str, Any]
    Plan = Callable[[Answers], Sequence[str | Number | Choice]]


class NumberEntry(Screen):
    """Type a number. `typed` holds unaccepted text by question, so that going back does not lose it.

    Such text comes back as an offer, which the first digit replaces: added to, 15 and then 20 would make 1,520.
    """

    def __init__(
        self, title: str, question: Number, current: "Any", typed: dict[str, str], accept: "Callable[[Any], Next]"
    ) -> None:
        self._question, self._current, self._typed, self._accept = question, current, typed, accept
        hint = Row("0 = " + question.blank_means) if question.blank_means else None
        self.view = View(NUMBER, title, lambda _: hint, count=int(bool(hint)), topic=question.name)
        self.view.prompt, self.view.note, self.view.unit = question.label, question.note, question.unit
        self._left_typed = typed.get(question.name, "")
        self.view.figure = self._left_typed or ("" if current is None else given(current))
        self.view.actions = CHOOSING

    def _submit(self, text: str) -> "Next":
        question = self._question
        if not text:
            if self._current is None and not question.blank_means:
                return Page("No value yet", (question.label, "Type a number first."))
            return lambda: self._accept(self._current)
        value = stored(text)
        if value == 0 and question.blank_means:
            return lambda: self._accept(None)
        problem = question.problem(value)
        if problem:
            return Page("Not possible", (question.label, problem + "."))
        doubt = fields.doubt(question.name, value, question.kind)
        if doubt:
            return Page("Are you sure?", (question.label, doubt + "."), lambda: self._accept(value), "use it")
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


def apply(visit: "Visit", point: Point, changes: "Answers") -> None:
    """Change a point's values, unless they are what it has."""
    changed = point.replace(**changes)
    if changed.values != point.values:
        visit.workspace.change(with_replaced(visit.workspace.job.points, point.name, changed))


def _name_of(step: "str | Number | Choice") -> str:
    return step if isinstance(step, str) else step.name


class Form(Screen):
    """Asks what `plan(answers so far)` lists, then calls `finish` with the answers to just those questions."""

    def __init__(
        self,
        visit: "Visit",
        title: str,
        plan: "Plan",
        finish: "Callable[[Answers], Next]",
        presets: "Answers | None" = None,
    ) -> None:
        self._last_choices, self._has_keypad = visit.app.last_choices, visit.app.has_keypad
        self._title, self._plan, self._finish, self._memory = title, plan, finish, visit.memory
        self._answers: Answers = visit.memory.setdefault("answers", presets or {})
        self._typed: dict[str, str] = visit.memory.setdefault("typed", {})
        steps, at = plan(self._answers), 0
        # A place that another release saved may have passed over a question that is now asked.
        while at < min(visit.memory.get("at", 0), len(steps)) and _name_of(steps[at]) in self._answers:
            at += 1
        self._ask(steps, at)

    def _ask(self, steps: "Sequence[str | Number | Choice]", at: int) -> None:
        self._at = self._memory["at"] = min(at, len(steps) - 1)
        step = steps[self._at]
        self._question = question = questions.named(step) if isinstance(step, str) else step
        if isinstance(question, Number):
            current = self._answers.get(question.name, question.default)
            self._screen: Screen = NumberEntry(self._title, question, current, self._typed, self._accept)
        else:
            self._screen = self._picker(question)
        self.view = self._screen.view

    def _picker(self, question: Choice) -> Picker:
        values = question.values
        current = self._answers.get(question.name, self._last_choices.get(question.name, question.default))
        picker = Picker(
            question.title,
            len(values),
            question.label,
            lambda index: self._accept(values[index]),
            {"cursor": values.index(current) if current in values else 0},
            question.name,
            (lambda: values) if question.jumps_by_value else None,
        )
        if self._has_keypad and "4/0" in values:
            picker.view.tag = "4*0=4/0"
        return picker

    def _accept(self, value: "Any") -> "Next":
        name = self._question.name
        self._answers[name] = value
        self._typed.pop(name, None)
        if isinstance(self._question, Choice):
            self._last_choices[name] = value
        steps = self._plan(self._answers)
        if self._at + 1 < len(steps):
            return self._ask(steps, self._at + 1)
        self._ask(steps, self._at)  # shows the accepted value, should `finish` refuse it
        return lambda: self._finish({name: self._answers[name] for name in map(_name_of, steps)})

    def press(self, key: str) -> "Next":
        outcome = self._screen.press(key)
        if outcome is BACK and self._at:
            return self._ask(self._plan(self._answers), self._at - 1)
        return outcome

    def tap(self, index: int, key: str) -> "Next":
        return self._screen.tap(index, key)

    def set_text(self, text: str) -> "Next":
        return self._screen.set_text(text)
