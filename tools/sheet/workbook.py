"""An Excel workbook's bytes to the rows of its job. Pure Python, because a phone runs it too."""

import io
import itertools
import re
import warnings
from typing import IO, Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils.cell import get_column_letter
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import ARC_STYLE
from openpyxl.xml.functions import fromstring

from ..errors import UserError
from .columns import header_score, known_columns, likeliest_header
from .grid import HEADER_WITHIN_ROWS, Grid, Labeled, Row, limited
from .remarks import listed
from .worksheet import Worksheet

MOST_UNPACKED_BYTES = 100_000_000
_SUPPLY_COLUMNS = {"kva", "kw", "amps", "mva", "amps_ln", "ze_ohm"}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


def _as_shown(number: float, number_format: str) -> float:
    """A number, with the percent sign or the unit that its format puts beside it."""
    for_positives = number_format.split(";")[0]
    pattern = _LITERAL.sub("", for_positives).strip()
    if "%" in pattern:
        return Labeled(round(number * 100, 10), "%")
    label = "".join(map("".join, _LITERAL.findall(for_positives))).strip()
    # A last comma shows thousands, so the label is not the unit of the number that the cell holds.
    return Labeled(number, label) if label and not pattern.endswith(",") else number


class _Workbook:
    def __init__(self, data: bytes) -> None:
        self._package = package = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
        if sum(member.file_size for member in package.archive.infolist()) > MOST_UNPACKED_BYTES:
            raise UserError(
                f"The workbook unpacks to more than {MOST_UNPACKED_BYTES // 10**6} MB. "
                "Copy the job's rows into a new one, or save it as CSV."
            )
        package.read_manifest()
        package.read_strings()
        package.read_workbook()
        self._formats: dict[int, str] = {}
        if ARC_STYLE in package.valid_files:
            tree: Any = fromstring(package.archive.read(ARC_STYLE))
            styles: Any = Stylesheet.from_tree(tree)
            codes = BUILTIN_FORMATS | styles.custom_formats
            self._formats = {at: codes.get(style.numFmtId) or "" for at, style in enumerate(styles.cellXfs.xf)}

    def _value_of(self, text: str, cell_type: str, style: int) -> Any:
        if cell_type == "s":
            return self._package.shared_strings[int(text)]
        if cell_type == "b":
            return text == "1"
        if cell_type == "d":
            return from_ISO8601(text)
        if cell_type != "n":
            return text
        number = int(text) if text.isdigit() and len(text) < 16 else float(text)
        number_format = self._formats.get(style, "General")
        if number_format == "General":
            return number
        if not is_date_format(number_format):
            return _as_shown(number, number_format)
        try:
            return from_excel(number, self._package.wb.epoch)
        except (OverflowError, ValueError):
            return "#VALUE!"

    def worksheets(self) -> dict[str, "_Opened"]:
        """By name, with hidden ones last."""
        sheets = sorted(self._package.parser.find_sheets(), key=lambda pair: pair[0].state not in (None, "visible"))
        return {
            sheet.name: _Opened(Worksheet(self._value_of), self._package.archive.open(part.target))
            for sheet, part in sheets
            if part.Type.endswith("/worksheet")
        }


class _Opened:
    """A worksheet, read only as far as its header can be until it is chosen."""

    def __init__(self, sheet: Worksheet, xml: IO[bytes]) -> None:
        self._sheet, self._rest = sheet, sheet.rows(xml)
        self.top_rows = list(itertools.islice(self._rest, HEADER_WITHIN_ROWS))

    def grid(self) -> Grid:
        sheet, grid = self._sheet, Grid(limited(itertools.chain(self.top_rows, self._rest)), None)
        if grid.rows:
            sheet.spread_merged_cells(grid.rows)
        filled = sorted({at for row in grid.rows for at in row.cells})
        columns = [get_column_letter(at + 1) for at in filled if any(at in span for span in sheet.hidden_columns)]
        for what, hidden in (("row", sheet.hidden_rows), ("column", columns)):
            if hidden:
                grid.warnings.append(f"{listed(what, hidden)}: hidden, but read like the rest. Unhide to check")
        return grid


def _heads_a_job(row: Row) -> bool:
    """A cover sheet or a panel schedule has some of a job's headings, but not all that a supply needs."""
    columns = known_columns(row)
    return {"kind", "volts"} <= columns and bool(columns & _SUPPLY_COLUMNS)


def _job_grid(sheets: dict[str, _Opened]) -> Grid:
    tops = {name: sheet.top_rows for name, sheet in sheets.items()}
    jobs = [name for name, rows in tops.items() if any(map(_heads_a_job, rows))]
    chosen = jobs[0] if jobs else max(tops, key=lambda name: header_score(likeliest_header(tops[name])))
    grid = sheets[chosen].grid()
    unread = [name for name, rows in tops.items() if name != chosen and any(len(known_columns(r)) > 1 for r in rows)]
    if unread:
        grid.cautions.append(
            f"Only the worksheet {chosen} was read. Nothing in {listed('worksheet', unread)} is counted: "
            f"move any points or motors of this job to {chosen}"
        )
    return grid


def read_workbook(data: bytes) -> Grid:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            return _job_grid(_Workbook(data).worksheets())
    except UserError:
        raise
    except Exception as error:  # a damaged workbook can fail in the zip, the XML or openpyxl
        raise UserError(f"This cannot be read as an .xlsx workbook ({error}). Save it again as .xlsx or CSV.") from None
