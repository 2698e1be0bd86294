"""A run of questions, one to a screen. All its state is plain data, so it survives a restart."""

from ...core.field_types import Field
from ..shell.navigation import BACK
from ..shell.screen import CHOOSING, Picker, Screen
from .number_entry import NumberEntry
from .questions import OTHER, fits, is_answered, questions_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers, Plan


class Form(Screen):
    """Asks what `plan(answers so far)` lists, then calls `finish` with the answers to just those questions.

    A question offers its answer; or else its entry in `presets`, the last choice from that list, or its default.
    """

    draft: "Any" = None  # see JobForm
    _planned_for: "Answers | None" = None
    _has_finished = False
    list_actions: "tuple[tuple[str, str], ...]" = CHOOSING

    def __init__(
        self,
        visit: "Visit",
        title: str,
        plan: "Plan",
        finish: "Callable[[Answers], Next]",
        presets: "Answers | None" = None,
    ) -> None:
        self._last_choices, self._has_keypad = visit.app.last_choices, visit.app.has_keypad
        self.title, self.finish = title, finish
        self._plan, self.presets, self._memory = plan, presets or {}, visit.memory
        self.answers: Answers = visit.memory.setdefault("answers", {})
        self._typed: dict[str, str] = visit.memory.setdefault("typed", {})
        questions, at = self._planned(self.answers), 0
        # A place that another release saved may have passed over a question that is now asked.
        while at < min(visit.memory.get("at", 0), len(questions)) and is_answered(questions[at], self.answers):
            at += 1
        self._ask(questions, at)

    def _planned(self, answers: "Answers") -> list[Field]:
        """A plan takes a board a good part of a key's time, so the latest is kept."""
        if answers != self._planned_for:
            self._questions, self._planned_for = questions_of(self._plan(answers)), dict(answers)
        return self._questions

    def first_offer(self, question: Field) -> "Any":
        """What it offers until it has been answered."""
        remembered = self.presets if question.name in self.presets or not question.values else self._last_choices
        for value in (remembered.get(question.name, question.default), question.default):
            if fits(question, value):
                return value
        return question.values[0]

    def offered(self, question: Field) -> "Any":
        return self.answers[question.name] if is_answered(question, self.answers) else self.first_offer(question)

    def _complete(self, answers: "Answers") -> list[Field]:
        """Give `answers` what is offered for each question that they leave open, and return every question."""
        while True:
            questions = self._planned(answers)
            for question in questions:
                if not is_answered(question, answers):
                    answers[question.name] = self.offered(question)
                    break
            else:
                return questions

    def plan(self, answers: "Answers") -> list[Field]:
        """Every question, for a display that shows them together."""
        return self._complete(dict(answers))

    def _ask(self, questions: list[Field], at: int) -> None:
        self._at = self._memory["at"] = min(at, len(questions) - 1)
        self._question = question = questions[self._at]
        if question.values:
            self._screen: Screen = self._list_of(question)
        else:
            self._screen = NumberEntry(self.title, question, self.offered(question), self._typed, self._accept)
        self.view = self._screen.view

    def _list_of(self, question: "Any") -> Picker:
        values, typed_as = question.values, question.typed_as

        def row(index: int) -> str:
            return ("0 " if typed_as and typed_as[index] == OTHER else "") + question.shown(values[index])

        picker = Picker(
            question.prompt,
            len(values),
            row,
            lambda index: self._accept(values[index]),
            {"cursor": values.index(self.offered(question))},
            question.name,
            (lambda: typed_as) if typed_as else None,
            self.list_actions,
        )
        if self._has_keypad and "4/0" in typed_as:
            picker.view.tag = "4*0=4/0"
        return picker

    def _accept(self, value: "Any") -> "Next":
        name = self._question.name
        self.answers[name] = value
        self._typed.pop(name, None)
        if self._question.values and name not in self.presets:
            self._last_choices[name] = value
        questions = self._planned(self.answers)
        if self._at + 1 < len(questions):
            return self._ask(questions, self._at + 1)
        self._has_finished = True
        return lambda: self.finish({question.name: self.answers[question.name] for question in questions})

    def update(self) -> None:
        if self._has_finished:  # and yet is still on show: offer the answer that was refused, and not add to it
            self._has_finished = False
            self._ask(self._planned(self.answers), self._at)

    def press(self, key: str) -> "Next":
        outcome = self._screen.press(key)
        if outcome is BACK and self._at:
            return self._ask(self._planned(self.answers), self._at - 1)
        return outcome

    def tap(self, index: int, key: str) -> "Next":
        return self._screen.tap(index, key)

    def set_text(self, text: str) -> "Next":
        return self._screen.set_text(text)
