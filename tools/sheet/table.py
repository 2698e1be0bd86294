"""A grid's layout: which row is the header, what each column holds, and whether anything left out looks like data."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ..errors import UserError
from .columns import (
    ASK,
    CLAIMS,
    IDENTITY,
    JOB_COLUMNS,
    PERHAPS,
    SURE,
    UNREAD,
    Heading,
    answered_as,
    header_score,
    likeliest_header,
    meanings_of,
    misspelled_column,
)
from .grid import HEADER_WITHIN_ROWS, Grid, Labeled, Row
from .mentions import check_unread_row
from .numbers import QUANTITIES, unit_of
from .remarks import IGNORE, Answers, Question, Remarks
from .text import cleaned, read_text, squeezed
from .volts import SYSTEMS

_LEAST_HEADER_SCORE = 3
_COUNTS_WHAT = "could count the wires of one set, or the sets"
_NEEDS_QUOTES = "A number with a comma needs quotes"
# Several headings may share any other column, since their cells must agree.
_ONLY_ONCE = (*IDENTITY, "also_from", "series_with", "volts", "kva")
_NO_POINT = (*UNREAD, IGNORE, "notes", *JOB_COLUMNS)


def _is_comment(row: Row) -> bool:
    return len(row.cells) == 1 and str(row.cells.get(0, "")).startswith("#")


def _is_number(cell: Any) -> bool:
    return bool(re.fullmatch(r"\d[\d., ]*", str(cell).strip()))


def _is_kind(cell: Any) -> bool:
    return [word.sort for word in SYSTEMS.words(cleaned(str(cell)[:40]))] in (["KIND"], ["GEAR"], ["WIRE"])


class Table:
    """`headings`, and the same as `written`, are keyed by position. `body` is below the header."""

    def __init__(self, grid: Grid, remarks: Remarks, answers: Answers) -> None:
        if not grid.rows:
            raise UserError("The sheet is empty.")
        answers = {cleaned(heading): column for heading, column in answers.items()}
        answered = (
            row
            for row in grid.rows[:HEADER_WITHIN_ROWS]
            if answers and sum(cleaned(cell) in answers for cell in row.cells.values()) > 2
        )
        self._header = header = likeliest_header(grid.rows)
        if header_score(header) < _LEAST_HEADER_SCORE and not (header := next(answered, None)):
            raise UserError("No header row found. A sheet needs one, with columns such as name, from and kind.")
        self._header, self._remarks, self.delimiter = header, remarks, grid.delimiter
        self.written = {at: read_text(cell)[:200] for at, cell in header.shown().items()}
        below = [row for row in grid.rows if row.number > header.number and row.cells != header.cells]
        self.body = [row for row in below if not _is_comment(row)]
        self.headings: dict[int, Heading] = {}
        self._read_headings(answers)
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
        return any(at in self.headings and self.headings[at].column not in _NO_POINT for at in row.cells)

    def _ask(self, at: int, problem: str, likely: Sequence[str]) -> None:
        heading = self.written[at]
        samples = tuple(dict.fromkeys(read_text(cell)[:40] for _, cell in self._cells_at(at)))[:3]
        self._remarks.questions.append(Question(heading, samples, tuple(likely)))
        options = " or ".join(
            f'--column "{heading[:40]}={column}"' for column in [*likely, *["COLUMN"] * (not likely), IGNORE][:2]
        )
        self._remarks.error(self._header.number, heading[:40], f"{problem}. Rename it, or give {options}")

    def _read_headings(self, answers: Answers) -> None:
        """Those that can mean one thing go first. The others then take a column that is still free."""
        meanings = {at: meanings_of(text) for at, text in self.written.items()}
        for at, text in self.written.items():
            if column := answers.get(cleaned(text)):  # the heading's own unit still holds, as in `Depth (m)`
                meanings[at] = (answered_as(text, column),)
        for unused in sorted(answers.keys() - set(map(cleaned, self.written.values()))):
            self._remarks.warn(self._header.number, "", f"has no heading {unused}, so its --column does nothing")
        self._choose_the_name(meanings)
        for at in sorted(meanings, key=lambda at: (any(each.claim for each in meanings[at]), len(meanings[at]))):
            self._narrow(at, meanings[at])
        self.headings = dict(sorted(self.headings.items()))
        for at in self._positions("row_number"):
            self._check_row_numbers(at)
        self._echo_headings()

    def _choose_the_name(self, meanings: dict[int, tuple[Heading, ...]]) -> None:
        """Of the headings that could be the name, it is the one whose cells the `from` column repeats."""
        claims = {at: each.claim for at, found in meanings.items() for each in found if each.column == "name"}
        feeds = [at for at, found in meanings.items() if Heading("from") in found][: len(claims) > 1]
        parents = {cleaned(cell) for at in feeds for _, cell in self._cells_at(at)}

        def merit(at: int) -> tuple[int, bool, bool]:
            repeated = len(parents and parents & {cleaned(cell) for _, cell in self._cells_at(at)})
            return repeated, claims[at] == SURE, Heading("from", claim=PERHAPS) in meanings[at]

        best = max(claims, key=merit, default=None)
        for at in claims:
            others = tuple(each for each in meanings[at] if each.column != "name")
            is_only_perhaps = all(each.claim for each in others)
            meanings[at] = (Heading("name"),) if at == best else (*others, *[Heading("notes")] * is_only_perhaps)

    def _fits_its_cells(self, at: int, heading: Heading, cells: list[Any]) -> bool:
        """Of a heading that could be something else as well."""
        if heading.claim == ASK:  # a count, unless it is the system's wires, as in Phase | Wires
            return any(map(_is_number, cells)) and not (
                self.written[at].lower().endswith("wires") and at - 1 in self._positions("phase")
            )
        is_amperes = (
            re.fullmatch(r"\d{2,4} ?a(mps?)?", cleaned(cell) + (heading.unit or "").lower()) for cell in cells
        )
        return (
            heading.column != "rating_ka"
            or not all(is_amperes)
            or any(re.search(r"[5-9]\d{3}", str(cell)) for cell in cells)
        )

    def _narrow(self, at: int, meanings: tuple[Heading, ...]) -> None:
        cells = [cell for _, cell in self._cells_at(at)]
        taken = {heading.column for heading in self.headings.values()}
        left = [each for each in meanings if each.column not in taken or not (each.claim or each.column in _ONLY_ONCE)]
        left = [each for each in left if not (each.claim and meanings[1:]) or self._fits_its_cells(at, each, cells)]
        # A column that is sure beats one that is free, and that beats a question, notes, and not being read.
        rank = {each: (each.column in UNREAD, each.column == "notes", CLAIMS.index(each.claim)) for each in left}
        best = [each for each in left if rank[each] == min(rank.values())]
        columns = list(dict.fromkeys(each.column for each in best))
        if best and best[0].claim != ASK and (len(columns) == 1 or columns[0] in UNREAD or best[0].claim):
            self.headings[at] = (
                self._length_heading(at, cells)
                if best[0][:2] == ("length_ft", None)
                else best[-1 if columns[0] in UNREAD else 0]
            )
        elif not cells:
            self.headings[at] = Heading("harmless")
        elif not meanings:
            likely = misspelled_column(self.written[at])
            self._ask(at, "is not a known column" + "".join(f", but is close to {column}" for column in likely), likely)
        elif not best:
            self._ask(at, f"is a second column for {meanings[0].column}", [])
        elif Heading("notes") in left:
            self._ask(at, f"could be {columns[0]} or notes, and it holds numbers", [columns[0], "notes"])
        else:
            self._ask(at, _COUNTS_WHAT if columns == ["sets"] else f"could be {' or '.join(columns)}", columns)

    def _echo_headings(self) -> None:
        skipped = [
            self.written[at] for at, each in self.headings.items() if each.column in ("harmless", "full_load", IGNORE)
        ]
        read_as = [
            f"{self.written[at]} as {column}"
            + (f" in {unit}" if unit and unit not in ("%", "awg", "in", "poles") else "")
            for at, (column, unit, _) in self.headings.items()
            if squeezed(self.written[at].lower()) != squeezed(column) and column not in (*UNREAD, IGNORE)
        ]
        for words, headings in (("the headings were read", read_as), ("these columns were skipped", skipped)):
            if headings:
                self._remarks.echo(self._header.number, "", f"{words}: {', '.join(headings)}")

    def _length_heading(self, at: int, cells: list[Any]) -> Heading:
        """A bare `Length` takes its unit from those of its cells that have one."""
        tails = {cell.unit if isinstance(cell, Labeled) else re.sub(r"\d+", "1", str(cell)[:40]) for cell in cells}
        units = {word.value for tail in tails for word in QUANTITIES.words(cleaned(tail)) if word.sort == "UNIT"}
        if len(units) == 1 and (target := unit_of("length_ft", units.pop())) and target[1] == 1:
            return Heading(target[0])
        if any(_is_number(cell) and not isinstance(cell, Labeled) for cell in cells):
            self._ask(at, "does not say feet or meters", ["length_ft", "length_m"])
        return Heading("length_ft")

    def _check_row_numbers(self, at: int) -> None:
        """`No.` or `#` may be the number of sets, unless another column is."""
        numbers = [row.cells.get(at) for row in self.body if self.holds_a_point(row)]
        is_first = at == min(self.written)
        counts_rows = None not in numbers and len(set(numbers)) == len(numbers)
        advice = "If it is the conductors per phase, head it sets"
        if self._positions("sets") or (is_first and counts_rows) or not any(map(_is_number, numbers)):
            self._remarks.echo(self._header.number, self.written[at], "was taken for row numbers, and is not read")
        elif is_first or counts_rows:
            self._remarks.caution(
                self._header.number, "", f"has a column {self.written[at]}, which was taken for row numbers. {advice}"
            )
        else:
            self._ask(at, "does not count the rows, so it could be the conductors per phase", ["sets"])

    def _check_alignment(self) -> None:
        width = self._header.width
        has_even_rows = self.delimiter == "," and any(row.width == width for row in self.body)
        for row in self.body:
            for at in sorted(row.cells.keys() - self.written.keys()):
                message = f"{str(row.cells[at])[:40]} stands under no heading. {_NEEDS_QUOTES}"
                self._remarks.error(row.number, str(at + 1), message)
            if has_even_rows and row.width > width > max(row.cells):
                self._remarks.error(row.number, str(row.width), f"the row is longer than the others. {_NEEDS_QUOTES}")
            for span in row.merged_across if self.holds_a_point(row) else ():
                columns = [heading.column for at, heading in self.headings.items() if at in span]
                if others := [column for column in columns[1:] if column != "notes"]:
                    message = f"is merged across {', '.join(others)}, which was read as blank. Unmerge it to check"
                    self._remarks.caution(row.number, columns[0], message)

    def _check_unread(self, row: Row) -> None:
        """A title or a comment is skipped; but sorting a sheet with its header can leave points above it."""
        under_kind = [row.cells.get(at) for at in self._positions("kind")]
        has_figures = len(row.cells) > 3 and any(map(_is_number, row.cells.values()))
        if has_figures and any(map(_is_kind, under_kind)):
            self._remarks.error(
                row.number, "", "looks like a point, but is above the header. Move it below, or delete it"
            )
        elif has_figures and any(map(_is_kind, row.cells.values())):
            self._remarks.caution(
                row.number, "", "is above the header, so it is not read. If it is a point, move it below"
            )
        else:
            check_unread_row(row.number, " ".join(map(str, row.cells.values())), self._remarks)
