"""A point's inputs in words, from the core's field records."""

from ...core import Point
from ...core.fields import FIELDS
from ..answers import shortened
from ..stated import STATED_COLUMNS

_LONGEST_NOTE = 1000
_SHOWN_APART = ("notes", "caution")


def with_unit(point: Point, column: str) -> str:
    field = FIELDS[column]
    if point.kind == "busway" and column == "size":
        return point.values[column] + " A"
    text = field.shown(point.values[column])
    if not field.unit or text.isalpha():  # such as infinite
        return text
    return text + field.unit if field.unit == "%" else f"{text} {field.unit}"


def _input(point: Point, column: str) -> str:
    mark = " (stated)" if column in STATED_COLUMNS else ""
    return f"{FIELDS[column].label}: {shortened(with_unit(point, column), _LONGEST_NOTE)}{mark}"


def all_inputs(point: Point) -> str:
    given = (column for column in FIELDS if column in point.values and column not in _SHOWN_APART)
    return "; ".join(_input(point, column) for column in given) + "."


def notes(point: Point) -> str:
    return shortened(point.values.get("notes", ""), _LONGEST_NOTE)
