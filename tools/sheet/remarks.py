"""What a reader has to say about a sheet: errors, warnings, and how it read what was not plain."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..errors import UserError

_MOST_LISTED = 6
IGNORE = "ignore"
Answers = Mapping[str, str]  # a heading as it is written, and its column or IGNORE


class Question(NamedTuple):
    """A heading that the user must settle. `likely` are the columns that it is safe to suggest, and may be none."""

    heading: str
    samples: tuple[str, ...]
    likely: tuple[str, ...]


class SheetError(UserError):
    """All of a sheet's errors. Answering its `questions` may cure them."""

    questions: Sequence[Question] = ()


class CellError(ValueError):
    """A cell that cannot be read. The message says why."""


class Reading(str):
    """A remark that only echoes how something was read. Any other remark is a warning."""


def listed(noun: str, items: Sequence[Any]) -> str:
    """Such as `row 3` or `rows 3, 4 and 9`."""
    names = [str(item) for item in items[:_MOST_LISTED]]
    if len(items) > _MOST_LISTED:
        names.append(f"{len(items) - _MOST_LISTED:,} more")
    return f"{noun}s {', '.join(names[:-1])} and {names[-1]}" if names[1:] else f"{noun} {names[0]}"


def _placed(rows: list[int], column: str, message: str) -> str:
    return listed("row", rows) + (f", column {column}" if column else "") + f": {message}"


class Remarks:
    """Warnings and readings that repeat down a column are given once, with their rows."""

    def __init__(self, warnings: list[str], cautions: list[str]) -> None:
        self.cautions: dict[int, list[str]] = {}  # by row, as sentences for its point. Row 0 is for the whole job
        self.cautions[0] = [f"{caution}." for caution in cautions]
        self.errors: list[tuple[int, str]] = []
        self.questions: list[Question] = []
        self._about_the_file = [*warnings, *cautions]
        self._warnings: dict[tuple[str, str], list[int]] = {}
        self._readings: dict[tuple[str, str], list[int]] = {}

    def error(self, row: int, column: str, message: str) -> None:
        self.errors.append((row, _placed([row], column, message)))

    def warn(self, row: int, column: str, message: str) -> None:
        self._warnings.setdefault((column, message), []).append(row)

    def caution(self, row: int, column: str, message: str) -> None:
        """A warning that the row's point could read low; or with no column, that the whole job could."""
        self.warn(row, column, message)
        sentence = f"The sheet's {column or f'row {row}'} {message}."
        self.cautions.setdefault(row if column else 0, []).append(sentence)

    def echo(self, row: int, column: str, message: str) -> None:
        self._readings.setdefault((column, message), []).append(row)

    def raise_errors(self) -> None:
        if self.errors:
            error = SheetError(*(message for _, message in sorted(self.errors, key=lambda error: error[0])))
            error.questions = self.questions
            raise error

    def lines(self) -> list[str]:
        """The warnings, then the readings, each in the order of their rows."""
        warnings, readings = (
            [_placed(rows, *key) for rows, key in sorted((sorted(rows), key) for key, rows in found.items())]
            for found in (self._warnings, self._readings)
        )
        return [*self._about_the_file, *warnings, *map(Reading, readings)]
