"""What forms ask. A question is a field record: one of FIELDS, a copy of one with other words, or a Menu."""

from ...core.field_types import Choice, Field
from ...core.fields import FIELDS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    Answers = dict[str, Any]
    Steps = Sequence[str | Field]  # questions; the name of a field stands for its own
    Plan = Callable[[Answers], Steps]  # what to ask, given the answers so far

OTHER = "0"  # finds the last row of a list that digits jump through
BANK_OF_THREE, BANK_OF_TWO = "high_leg_bank", "open_delta"  # answers to the question of a supply's winding


class Option:
    """One row of a Menu: the `value` that is kept as the answer, its label, and what it sets in a point's values."""

    def __init__(self, value: "Any", label: str, **columns: "Any") -> None:
        self.value, self.label, self.columns = value, label, columns


class Menu(Choice):
    """A choice whose rows are not simply the values of one field."""

    unit = blank_means = ""

    def __init__(self, name: str, label: str, prompt: str, options: "Sequence[Option]", **details: "Any") -> None:
        super().__init__([option.value for option in options], name=name, label=label, prompt=prompt, **details)
        self.options = options

    def _option(self, value: "Any") -> Option:
        """Raises KeyError, as for any other part of a place that only another release knows."""
        for option in self.options:
            if option.value == value:
                return option
        raise KeyError(value)

    def shown(self, value: "Any") -> str:
        return self._option(value).label

    def columns(self, value: "Any") -> "Answers":
        return self._option(value).columns or super().columns(value)


def questions_of(steps: "Steps") -> list[Field]:
    return [FIELDS[step] if isinstance(step, str) else step for step in steps]


def fits(question: Field, value: "Any") -> bool:
    """An answer that was left in another branch of the plan, or by another release, may be on no row of its list."""
    return not question.values or value in question.values


def is_answered(question: Field, answers: "Answers") -> bool:
    return question.name in answers and fits(question, answers[question.name])


def values_from(steps: "Steps", answers: "Answers") -> "Answers":
    """What the answers to these questions set in a point's values. A later question outranks an earlier one."""
    values = {}
    for question in questions_of(steps):
        if is_answered(question, answers):
            values.update(question.columns(answers[question.name]))
    return {column: value for column, value in values.items() if column in FIELDS}
