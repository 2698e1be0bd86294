"""A sheet as rows of cells, whichever kind of file held it, and the limits on its size."""

import itertools
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from ..errors import UserError

MOST_POINTS = 10_000
MOST_CELL_CHARACTERS = 131_072
HEADER_WITHIN_ROWS = 100
_MOST_FILLED_ROWS = 2 * MOST_POINTS  # leaves room for a title and for rows of notes
TOO_MANY = f"A job can have up to {MOST_POINTS:,} points. Split this one."
TOO_LONG = f"a cell can hold up to {MOST_CELL_CHARACTERS:,} characters. Shorten it"


class Uncalculated:
    """A workbook's formula that was saved without its value."""


class Labeled(float):
    """A number that its workbook shows with a unit. A percentage is already multiplied by 100."""

    unit: str

    def __new__(cls, value: float, unit: str) -> "Labeled":
        labeled = super().__new__(cls, value)
        labeled.unit = unit
        return labeled


@dataclass
class Row:
    """`number` is as a spreadsheet shows it. Cells are keyed by their position from 0, and blank ones are left out."""

    number: int
    cells: dict[int, Any]
    width: int = 0  # of a line of text, blank cells included
    merged_from_above: dict[int, Any] = field(default_factory=dict)
    merged_across: list[range] = field(default_factory=list)

    def shown(self) -> dict[int, Any]:
        """Every cell that a person sees in this row."""
        return dict(sorted((self.merged_from_above | self.cells).items())) if self.merged_from_above else self.cells


@dataclass
class Grid:
    """Empty rows are left out. `delimiter` is None for a workbook."""

    rows: list[Row]
    delimiter: str | None
    warnings: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)  # warnings that the whole job could read low


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip(" \t\r\n\xa0\u200b\ufeff\x1a"))


def limited(rows: Iterable[Row]) -> list[Row]:
    kept = list(itertools.islice(rows, _MOST_FILLED_ROWS + 1))
    if len(kept) > _MOST_FILLED_ROWS:
        raise UserError(TOO_MANY)
    return kept
