"""A table's rows as entries: every reading of each cell, and the one reading of the row that they narrow to."""

import itertools
import re
from dataclasses import dataclass, field
from typing import Any

from ...core import Point
from ...core.fields import FIELDS
from ...core.kinds import RUNS
from ..errors import UserError
from .cells import read_cell, text_of
from .columns import JOB_COLUMNS, UNREAD, Heading
from .export_check import exported_dates
from .facts import Ambiguous, Draft, Facts, Unfit
from .grid import MOST_CELL_CHARACTERS, MOST_POINTS, TOO_LONG, TOO_MANY, Row
from .kinds import RUN_COLUMNS, kind_of_a_row, settle_kind
from .mentions import check_unread_row
from .numbers import decimal_mark, field_of
from .remarks import IGNORE, CellError, Remarks
from .runs import settle_run
from .table import Table
from .text import cleaned, read_text
from .windings import System, settle_system

_NAMES = ("name", "from", "also_from", "series_with")
_MOST_DRAFTS = 500


@dataclass
class Entry:
    """`texts` are its names and notes, and `skipped` the cells that are not read, each with its heading."""

    row: int
    texts: dict[str, str] = field(default_factory=dict)
    cells: list[list[Facts]] = field(default_factory=list)
    skipped: list[tuple[str, Heading, str]] = field(default_factory=list)
    is_sound: bool = True
    draft: Draft = Draft(())
    system: System = System(False)
    point: Point | None = None

    @property
    def name(self) -> str:
        return self.texts.get("name", "")

    @property
    def parent(self) -> str | None:
        return self.texts.get("from")

    def _settled(self, draft: Draft, above: System) -> System:
        draft.values.update((column, text) for column, text in self.texts.items() if column not in ("name", "from"))
        draft.gather()
        settle_kind(draft, self.parent is not None)
        for facts in draft.cells:
            if facts.implied:
                draft.imply(facts, **facts.implied)
        system = settle_system(draft, above)
        if draft.kind in RUNS:
            settle_run(draft, system)
        return system

    def narrow(self, above: System, remarks: Remarks) -> None:
        """Try each reading of the row. Those that fit, and that the trade would write, must agree."""
        tried: list[tuple[int, Draft, System | Unfit]] = []
        for cells in itertools.product(*self.cells):
            if len(tried) == _MOST_DRAFTS:
                tried = [(0, Draft(()), Unfit("", "can be read in too many ways. Give each value its own column"))]
                break
            oddity, draft = sum([facts.oddity for facts in cells]), Draft(cells)
            try:
                tried.append((oddity, draft, self._settled(draft, above)))
            except Unfit as unfit:
                tried.append((oddity, draft, unfit))
        if tried[1:]:
            tried = _likeliest(tried)
        _, self.draft, outcome = tried[0]
        if isinstance(outcome, Unfit):
            remarks.error(self.row, outcome.column, outcome.message)
            self.is_sound, outcome = False, System(above.is_metric)
        self.system = outcome

    def split_off_run(self) -> "Entry | None":
        """A schedule puts the run that feeds a transformer or a transfer switch on the same row. It is a point too."""
        kinds = {facts.stated.get("kind") for cell in self.cells for facts in cell[:1]}
        is_fed = (
            self.parent
            and (kinds & {"transformer", "autotransformer"} or "also_from" in self.texts)
            and "wire" not in kinds
        )
        cells = (
            [cell for cell in self.cells if FIELDS.get(cell[0].column) and FIELDS[cell[0].column].kinds[0] in RUNS]
            if is_fed
            else []
        )
        if not any(column in cell[0].stated for cell in cells for column in RUN_COLUMNS):
            return None
        self.cells = [cell for cell in self.cells if cell not in cells]
        name, kind = f"{self.name} feeder", Facts("kind", "the run on this row", {"kind": "wire"})
        kind.asides.append(f"a point of its own, {name}, ahead of {self.name}")
        run = Entry(self.row, {"name": name, "from": self.texts["from"]}, [[kind], *cells], is_sound=self.is_sound)
        self.texts["from"] = name
        return run


def _likeliest(tried: list[tuple[int, Draft, System | Unfit]]) -> list[tuple[int, Draft, System | Unfit]]:
    """The reading to take, or the reason to give, first."""
    fitting = [each for each in tried if type(each[2]) is not Unfit] or tried
    least = min(oddity for oddity, _, _ in fitting)
    left = sorted((each for each in fitting if each[0] == least), key=lambda each: not isinstance(each[2], Ambiguous))
    first, bearings = left[0][1], [draft.bearing() for _, draft, _ in left]
    differing = (
        [column for column in FIELDS if len({str(bearing.get(column)) for bearing in bearings}) > 1]
        if any(each != bearings[0] for each in bearings)
        else []
    )
    if isinstance(left[0][2], Unfit) or not differing:
        return left
    facts = next(
        facts for facts, *others in zip(*(draft.cells for _, draft, _ in left), strict=True) if {*others} != {facts}
    )
    meanings = (
        " and ".join(f"{c} {each.get(c, FIELDS[c].default or 'not given')}" for c in differing) for each in bearings
    )
    message = f"{facts.text} could mean {', or '.join(dict.fromkeys(meanings))}. Give each in its own column"
    return [(least, first, Ambiguous(facts.column, message))]


class _RowReader:
    """Holds what the file as a whole says about its cells. Text that repeats down a column is read once."""

    def __init__(self, table: Table, remarks: Remarks) -> None:
        numeric = (
            cell
            for each in set(table.headings.values())
            if getattr(field_of(each.column), "limits", ())
            for _, cell in table.filled(each.column)
        )
        self._table, self._remarks = table, remarks
        self._mark, self._dates = decimal_mark(numeric, table.delimiter), exported_dates(table.export_check).values()
        self._seen: dict[tuple[int, str], list[Facts]] = {}
        self._own_figures = [at for at, each in table.headings.items() if each.column in ("c", "r_ohm_km")]
        self._lacks_kinds = all(each.column != "kind" for each in table.headings.values())
        self.info: dict[str, Any] = {}

    def _readings(self, at: int, heading: Heading, cell: Any) -> list[Facts]:
        found = self._seen.get((at, cell)) or read_cell(heading, cell, self._mark, self._dates)
        if isinstance(cell, str):  # a workbook's 1, 1.0, TRUE and 1% are equal as keys
            self._seen[at, cell] = found
        return found

    def _add_note(self, entry: Entry, note: str) -> None:
        entry.texts["notes"] = f"{entry.texts['notes']}; {note}" if "notes" in entry.texts else note
        if len(entry.texts["notes"]) > MOST_CELL_CHARACTERS:
            raise CellError(TOO_LONG)

    def _add_job_value(self, entry: Entry, facts: Facts) -> None:
        for column, value in facts.stated.items():
            if problem := field_of(column) and field_of(column).problem(value):
                raise CellError(problem)
            if self.info.setdefault(column, value) != value:
                raise CellError(f"differs from an earlier row's {self.info[column]}: a job has only one")
            if not facts.is_plain:
                self._remarks.echo(entry.row, column, f"{facts.text} was read as {value}")

    def _add_conduit_size(self, entry: Entry, at: int, heading: Heading, text: str) -> None:
        """It is kept as a note, and read for the number of conduits."""
        self._add_note(entry, text)
        try:
            with_unit = f"{text} {heading.unit}" if text[-1].isdigit() else text
            entry.cells.append(self._readings(at, Heading("conduit"), with_unit))
        except CellError:
            if re.search(r"\d[^\d.,/]+\d", text):
                message = f"{text} was not understood. If it is several conduits, see that they are counted under sets"
                self._remarks.caution(entry.row, self._table.written[at], message)

    def _add(self, entry: Entry, at: int, cell: Any, is_custom: bool) -> None:
        heading = self._table.headings[at]
        column = heading.column
        if column in _NAMES:
            entry.texts[column] = text_of(cell)
        elif column == "notes":
            self._add_note(entry, text_of(cell))
        elif column in UNREAD or column == IGNORE:
            entry.skipped.append((self._table.written[at], heading, read_text(cell)[:1000]))
        elif column == "conduit_size":
            self._add_conduit_size(entry, at, heading, text_of(cell) or "-")
        elif column in JOB_COLUMNS:
            self._add_job_value(entry, self._readings(at, heading, cell)[0])
        elif (
            is_custom and column == "size" and isinstance(cell, str)
        ):  # beside the maker's own figures, only their name
            try:
                found = self._readings(at, heading, cell)
            except CellError:
                found = []
            is_a_size = found and (found[0].is_plain or not found[0].stated)
            entry.cells.append(
                found if is_a_size else [Facts(column, text_of(cell), {column: cleaned(cell)}, is_plain=True)]
            )
        else:
            entry.cells.append(self._readings(at, heading, cell))

    def _with_kind(self, entry: Entry) -> Entry:
        if self._lacks_kinds:
            try:
                entry.cells.append(
                    [kind_of_a_row(entry.name, {*entry.texts, *(c for cell in entry.cells for c in cell[0].stated)})]
                )
            except CellError as error:
                self._remarks.error(entry.row, "kind", str(error))
                entry.is_sound = False
        return entry

    def entry(self, row: Row) -> Entry | None:
        entry, headings = Entry(row.number), self._table.headings
        cells = row.shown() if row.merged_from_above and self._table.holds_a_point(row) else row.cells
        is_custom = any(re.search(r"\d", str(cells.get(at, ""))) for at in self._own_figures)
        for at, cell in cells.items():
            try:
                if at in headings:
                    self._add(entry, at, cell, is_custom)
            except CellError as error:
                self._remarks.error(row.number, headings[at].column, str(error))
                entry.is_sound = False
        if (
            not entry.is_sound
            or set(entry.texts) - {"notes"}
            or any(cell[0].stated or cell[0].clues for cell in entry.cells)
        ):
            return self._with_kind(entry)
        unread = [entry.texts.get("notes", ""), *(text for _, _, text in entry.skipped)]
        check_unread_row(row.number, " ".join(unread), self._remarks)
        return None


def read_entries(table: Table, remarks: Remarks) -> tuple[list[Entry], dict[str, Any]]:
    """The points' entries, and the whole job's columns."""
    reader = _RowReader(table, remarks)
    rows = filter(None, map(reader.entry, table.body))
    entries = [entry for whole in rows for entry in (whole.split_off_run(), whole) if entry]
    if len(entries) > MOST_POINTS:
        raise UserError(TOO_MANY)
    if not entries and not remarks.errors:
        raise UserError("The sheet has a header but no points.")
    reader.info.pop("export_check", None)
    return entries, reader.info
