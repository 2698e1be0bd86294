"""A grid's layout: which row is the header, what each column holds, and whether anything left out looks like data."""

import re
from collections.abc import Iterator
from typing import Any

from ..errors import UserError
from .columns import (
    JOB_COLUMNS,
    ROW_NUMBER,
    Heading,
    column_named_within,
    header_score,
    heading_for,
    unknown_column_advice,
)
from .grid import HEADER_WITHIN_ROWS, Grid, Labeled, Row
from .notes import check_unread_row
from .numbers import number_and_unit, unit_of
from .remarks import IGNORE, Answers, Question, Remarks
from .text import cleaned, read_text, squeezed
from .words import WORDS

_LEAST_HEADER_SCORE = 3
_NEEDS_QUOTES = "A number with a comma needs quotes"
_NAMES_IF_NOTHING_ELSE_DOES = ("location", "description", "item", "feeder")


def _is_comment(row: Row) -> bool:
    return list(row.cells) == [0] and str(row.cells[0]).startswith("#")


def _is_number(cell: Any) -> bool:
    return bool(re.fullmatch(r"\d[\d., ]*", str(cell).strip()))


def _is_kind(cell: Any) -> bool:
    return squeezed(cleaned(str(cell)[:40])) in (*WORDS["kind"], "cable")


class Table:
    """`headings` are keyed by position, and leave out any column that is not read. `body` is below the header."""

    def __init__(self, grid: Grid, remarks: Remarks, answers: Answers) -> None:
        if not grid.rows:
            raise UserError("The sheet is empty.")
        self._header = header = max(grid.rows[:HEADER_WITHIN_ROWS], key=header_score)
        if header_score(header) < _LEAST_HEADER_SCORE:
            raise UserError("No header row found. A sheet needs one, with columns such as name, from and kind.")
        self._remarks = remarks
        self._written = {at: read_text(cell)[:200] for at, cell in header.shown().items()}
        self.delimiter = grid.delimiter
        below = [row for row in grid.rows if row.number > header.number and row.cells != header.cells]
        self.body = [row for row in below if not _is_comment(row)]
        self.headings: dict[int, Heading] = {}
        self._read_headings({cleaned(heading): column for heading, column in answers.items()})
        self._check_alignment()
        for row in grid.rows:
            if row.number < header.number or _is_comment(row):
                self._check_unread(row)
        self.export_check = next((str(cell).strip() for _, cell in self.filled("export_check")), "")

    def _positions(self, column: str) -> list[int]:
        return [at for at, heading in self.headings.items() if heading.column == column]

    def _cells_at(self, at: int) -> Iterator[tuple[int, Any]]:
        return ((row.number, row.cells[at]) for row in self.body if at in row.cells)

    def filled(self, column: str) -> Iterator[tuple[int, Any]]:
        """The row number and the content of each filled cell in a column."""
        return (cell for at in self._positions(column) for cell in self._cells_at(at))

    def holds_a_point(self, row: Row) -> bool:
        return any(at in self.headings and self.headings[at].column not in ("notes", *JOB_COLUMNS) for at in row.cells)

    def _refuse(self, at: int, message: str) -> None:
        self._remarks.error(self._header.number, self._written[at][:40], message)

    def _read_headings(self, answers: Answers) -> None:
        meant = {at: answers.get(cleaned(text), text) for at, text in self._written.items()}
        found = {at: heading_for(text) for at, text in meant.items() if text != IGNORE}
        if Heading("name") not in found.values():
            stand_ins = [at for at, text in self._written.items() if text.lower() in _NAMES_IF_NOTHING_ELSE_DOES]
            found.update(dict.fromkeys(stand_ins[:1], Heading("name")))
        for at, heading in found.items():
            if heading == Heading("length_ft", None):
                heading = self._length_heading(at)
            if heading is None:
                samples = tuple(dict.fromkeys(read_text(cell)[:40] for _, cell in self._cells_at(at)))[:3]
                self._remarks.questions.append(Question(self._written[at], samples, ()))
                self._refuse(at, unknown_column_advice(self._written[at]))
            elif heading.column != "notes" and self._positions(heading.column):
                self._remarks.error(self._header.number, heading.column, "appears twice")
            elif heading.column != ROW_NUMBER:
                self.headings[at] = heading
        for at, heading in found.items():
            if heading == Heading(ROW_NUMBER):
                self._check_row_numbers(at)
            elif heading == Heading("notes"):
                self._check_notes(at)
        self._echo_headings()

    def _echo_headings(self) -> None:
        read_as = [
            f"{self._written[at]} as {column}" + (f" in {unit}" if unit and unit != "%" else "")
            for at, (column, unit) in self.headings.items()
            if squeezed(self._written[at].lower()) != squeezed(column)
        ]
        if read_as:
            self._remarks.echo(self._header.number, "", f"the headings were read: {', '.join(read_as)}")

    def _length_heading(self, at: int) -> Heading:
        """A bare `Length` takes its unit from those of its cells that have one."""
        cells = [cell for _, cell in self._cells_at(at)]
        with_units = (number_and_unit("length_ft", cell) for cell in cells if isinstance(cell, (str, Labeled)))
        units = {unit_of("length_ft", number[1]) for number in with_units if number and number[1]}
        if len(units) == 1 and (unit := units.pop()) and unit[1] == 1:
            return Heading(unit[0])
        if any(_is_number(cell) and not isinstance(cell, Labeled) for cell in cells):
            self._refuse(at, "does not say feet or meters. Head it length_ft or length_m, whichever its numbers are")
        return Heading("length_ft")

    def _check_row_numbers(self, at: int) -> None:
        """`No.` or `#` may be the number of sets, unless another column is."""
        numbers = [row.cells.get(at) for row in self.body if self.holds_a_point(row)]
        is_first = at == min(self._written)
        counts_rows = None not in numbers and len(set(numbers)) == len(numbers)
        advice = "If it is the conductors per phase, head it sets"
        if self._positions("sets") or (is_first and counts_rows) or not any(map(_is_number, numbers)):
            self._remarks.echo(self._header.number, self._written[at], "was taken for row numbers, and is not read")
        elif is_first or counts_rows:
            self._remarks.warn(self._header.number, self._written[at], f"was taken for row numbers. {advice}")
        else:
            self._refuse(at, f"does not count the rows. {advice}; if it is a remark, head it notes")

    def _check_notes(self, at: int) -> None:
        column = column_named_within(self._written[at])
        if column and not self._positions(column) and any(_is_number(cell) for _, cell in self._cells_at(at)):
            self._refuse(at, f"could be {column} or notes, and it holds numbers. Head it with one or the other")

    def _check_alignment(self) -> None:
        width = self._header.width
        has_even_rows = self.delimiter == "," and any(row.width == width for row in self.body)
        for row in self.body:
            for at in sorted(row.cells.keys() - self._written.keys()):
                message = f"{str(row.cells[at])[:40]} stands under no heading. {_NEEDS_QUOTES}"
                self._remarks.error(row.number, str(at + 1), message)
            if has_even_rows and row.width > width > max(row.cells):
                self._remarks.error(row.number, str(row.width), f"the row is longer than the others. {_NEEDS_QUOTES}")
            for span in row.merged_across if self.holds_a_point(row) else ():
                columns = [heading.column for at, heading in self.headings.items() if at in span]
                if others := [column for column in columns[1:] if column != "notes"]:
                    message = f"is merged across {', '.join(others)}, which was read as blank. Unmerge it to check"
                    self._remarks.warn(row.number, columns[0], message)

    def _check_unread(self, row: Row) -> None:
        """A title or a comment is skipped; but sorting a sheet with its header can leave points above it."""
        under_kind = [row.cells.get(at) for at in self._positions("kind")]
        has_figures = len(row.cells) > 3 and any(map(_is_number, row.cells.values()))
        if has_figures and any(map(_is_kind, under_kind)):
            self._remarks.error(
                row.number, "", "looks like a point, but is above the header. Move it below, or delete it"
            )
        elif has_figures and any(map(_is_kind, row.cells.values())):
            self._remarks.warn(
                row.number, "", "is above the header, so it is not read. If it is a point, move it below"
            )
        else:
            check_unread_row(row.number, " ".join(map(str, row.cells.values())), self._remarks)
