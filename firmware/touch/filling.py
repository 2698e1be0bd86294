"""A form's answers while they are given in any order. All that it keeps is plain data, so it survives a restart."""

from ...core.errors import InputError
from ...core.field_types import Field
from ...core.fields import FIELDS
from ...core.numbers import stored
from ...core.result import Result
from ...core.solution import Solution
from ...core.words.refusals import refusal_text
from ..forms.form import Form
from ..forms.questions import is_answered

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.questions import Answers

NAME, RATING = "name", "rating_ka"
_NAME_QUESTION = Field(name=NAME, label="Name", prompt="Name of this point", unit="", blank_means="automatic")


def _is_run(questions: list[Field]) -> bool:
    return any([question.name.startswith("length_") for question in questions])


def _with_rating_and_name(planned: list[Field]) -> list[Field]:
    """A run's rating comes before the numbers that have defaults, so that those are the last to be looked at."""
    planned = [question for question in planned if question.name != RATING]
    at = len(planned)
    while _is_run(planned) and planned[at - 1].limits and planned[at - 1].default is not None:
        at -= 1
    return planned[:at] + [FIELDS[RATING]] + planned[at:] + [_NAME_QUESTION]


class Filling:
    """A number's default stands, but no choice is made for the user, unless the form `starts_from_a_point`."""

    def __init__(self, form: Form, memory: "dict[str, Any]", is_new_point: bool, starts_from_a_point: bool) -> None:
        self._form, self._is_new_point = form, is_new_point
        self._kept_choices = form.presets if starts_from_a_point else {}
        self.typed: dict[str, str] = memory.setdefault("typed", {})  # as it was typed, sound or not
        self._replan()
        for question in [each for each in self.questions if each.name in self.typed]:
            self.type(question, self.typed[question.name])  # a keypad's form leaves it unread until it is accepted

    def _replan(self) -> None:
        planned = self._form.plan(self._form.answers)
        self.questions = _with_rating_and_name(planned) if self._is_new_point else planned
        self._must_ask_rating = self._is_new_point and _is_run(planned)
        self.missing = [question for question in self.questions if self._is_missing(question)]
        self._work_out()

    def is_given(self, question: Field) -> bool:
        """Whether the user has answered it, or tried to."""
        return is_answered(question, self._form.answers) or question.name in self.typed

    def value(self, question: Field) -> "Any":
        """Of a question that is not missing."""
        if self._is_new_point and question.name in (NAME, RATING):  # never those of the point that it starts from
            return self._form.answers.get(question.name)
        return self._form.offered(question)

    def _is_missing(self, question: Field) -> bool:
        if is_answered(question, self._form.answers):
            return self.value(question) is None and not (question.values or question.blank_means)
        if question.values:
            return not is_answered(question, self._kept_choices)
        if question.name in self.typed or (question.name == RATING and self._must_ask_rating):
            return True
        return self.value(question) is None and not question.blank_means

    def answer(self, question: Field, value: "Any") -> None:
        self.typed.pop(question.name, None)
        self._form.answers[question.name] = value
        self._replan()

    def _read(self, question: Field) -> "Any":
        text = self.typed.get(question.name, "").strip()
        return None if not text else stored(text) if question.limits else text

    def type(self, question: Field, text: str) -> None:
        """Text that is no sound value is kept, but leaves the question unanswered."""
        self.typed[question.name] = text
        value, answers = self._read(question), self._form.answers
        if not value and question.blank_means:
            answers[question.name] = None
        elif value is None or question.problem(value):
            answers.pop(question.name, None)
        else:
            answers[question.name] = value
        self._replan()

    def answers(self) -> "Answers":
        return {question.name: self.value(question) for question in self.questions}

    def _work_out(self) -> None:
        """The point as it would be, once all but its rating is known; or why it cannot be."""
        self.result: Result | None = None
        self.refusal: InputError | None = None
        self.job_info: dict[str, Any] = {}
        if self._form.draft and all([each.name == RATING and not self.is_given(each) for each in self.missing]):
            try:
                draft = self._form.draft(self.answers())
                self.result, self.job_info = Solution(draft.job).result(draft.name), draft.job.info
            except InputError as error:
                self.refusal = error

    def refused_question(self) -> Field | None:
        """The one that the refusal is about, if it is about one of this form's."""
        fields = [each for each in self.questions if self.refusal and self.refusal.field in (each.name, each.column)]
        return fields[0] if fields else None

    def problem(self, question: Field) -> str:
        """Why the form cannot be accepted with this answer."""
        if question in self.missing:
            value = self._read(question)
            problem = value is not None and question.problem(value)
            return f"It {problem}." if problem else "This is needed."
        return refusal_text(self.refusal) if self.refusal and question is self.refused_question() else ""

    def doubt(self, question: Field) -> str:
        """Why a value that the user gave is probably a slip."""
        value = self.value(question) if self.is_given(question) and question not in self.missing else None
        doubt = value is not None and question.doubt(value)
        return doubt + "." if doubt else ""
