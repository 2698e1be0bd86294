"""A starter workbook: the usual columns with their drop-down lists, a worked example, and a page of help."""

import io

import openpyxl
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from ...core.kinds import KINDS
from ...tables.packed import SIZES
from .grid import MOST_POINTS
from .numbers import field_of

_HELP = {
    "name": "A name for the point: the transformer, panel or unit where you want the current.",
    "from": "The name of the point that feeds it. Blank for a supply.",
    "kind": "What lies between that point and this one. A panel at the end of a feeder is a wire.",
    "volts": "Line to line, or as on the nameplate: 208Y/120, 12470-480Y/277. Blank for a run.",
    "phase": "1 or 3. Blank keeps that of the point above.",
    "winding": "Blank for a grounded wye. At 240 V three-phase, say which delta it is.",
    "amps": "The fault current that the utility states, at a source or beside a nameplate. A source's may be infinite.",
    "kva": "From the nameplate. A bank is its units: 3 x 50; or 75 + 25 + 25, with a column power_z_pct.",
    "z_pct": "The nameplate's impedance in percent; a generator's X\"d. 10% is taken off it for tolerance.",
    "size": "The wire's size or a busway's amperes; or the whole feeder: 2 sets of 4#4/0 AL + #2 G.",
    "metal": "What the conductors are made of. Blank is taken as copper, which gives more current.",
    "conduit": "PVC, aluminum, direct burial and free air are all nonmagnetic. So is a blank.",
    "cable": "Blank for single wires. Triplex, URD, SER and MC are cable.",
    "busway": "The type, for a busway.",
    "length_ft": "One way. For meters, change the heading to length_m.",
    "sets": "Conductors per phase. Blank is 1.",
    "motor_amps": "The full-load amperes of the motors at this point; or type 50 hp.",
    "inverter_kw": "The rated output of the solar and battery inverters at this point.",
    "rating_ka": "The gear's interrupting rating or SCCR, such as 22 or 14 kA @ 480Y/277. Blank gives no verdict.",
    "series_ka": "A series rating that is marked on the gear, with a breaker or fuse on its line side.",
    "series_with": "The name of the point where that line-side device is.",
    "gear_type": "What the gear is. It decides which NEC section its label cites.",
    "job_motors": "Put none on any one row if the job has no motors.",
    "also_from": "The second feed of a transfer switch or a tie.",
    "notes": "Any remark. Nothing here changes a result.",
}
_COPPER_IN_STEEL = {"kind": "wire", "metal": "cu", "conduit": "steel"}
_EXAMPLE = (
    {"name": "T1", "kind": "transformer", "volts": "480", "phase": 3, "kva": "1500", "z_pct": 3.5},
    {"name": "MDP", "from": "T1", **_COPPER_IN_STEEL, "size": "500", "length_ft": 25, "sets": 6, "rating_ka": 65},
    {"name": "MCC", "from": "MDP", **_COPPER_IN_STEEL, "size": "4/0", "length_ft": 50, "rating_ka": 42},
    {"name": "T2", "from": "MCC", "kind": "transformer", "volts": "208", "phase": 3, "kva": "75", "z_pct": 4},
    {"name": "LP1", "from": "T2", **_COPPER_IN_STEEL, "size": "250", "length_ft": 10, "rating_ka": 10},
)
_LISTS = {"kind": KINDS, "size": SIZES} | {
    column: field_of(column).values for column in _HELP if field_of(column) and field_of(column).values
}
# A spreadsheet would make dates of 4/0, 3-50 and a name such as 1-2.
_TEXT_COLUMNS = ("name", "from", "also_from", "series_with", "volts", "kva", "size")
_WIDTHS = {"kind": 16, "winding": 16, "conduit": 14, "size": 14, "motor_amps": 15, "gear_type": 15, "notes": 44}
_BOLD = Font(bold=True)


def _fill_job(page: Worksheet) -> None:
    page.append(list(_HELP))
    for point in _EXAMPLE:
        page.append([{**point, "notes": "Example: type over it, or delete the row"}.get(column) for column in _HELP])
    page.freeze_panes = "B2"
    for at, (column, help_text) in enumerate(_HELP.items(), 1):
        letter = get_column_letter(at)
        page.column_dimensions[letter].width = _WIDTHS.get(column, 12)
        page.cell(1, at).font, page.cell(1, at).fill = _BOLD, PatternFill("solid", fgColor="DDE6F0")
        for styled in (page.column_dimensions[letter], *page[letter]):
            styled.alignment = Alignment(horizontal="left")  # or a number sits nearer the next heading than its own
            styled.number_format = "@" if column in _TEXT_COLUMNS else "General"
        # A list only offers its choices, because the trade's other spellings are read too.
        hint = DataValidation(allow_blank=True, showInputMessage=True, promptTitle=column, prompt=help_text)
        if column in _LISTS:
            hint.type, hint.formula1 = "list", f'"{",".join(map(str, _LISTS[column]))}"'
        hint.add(f"{letter}2:{letter}{MOST_POINTS + 1}")
        page.add_data_validation(hint)


def _fill_help(page: Worksheet) -> None:
    page.append(["", "One point to a row. Save, then run: faultcalc calc JOB.xlsx"])
    for row in _HELP.items():
        page.append(row)
    page.append(["", "More columns may be added, in any order: the manual's page on job sheets lists them all."])
    page.column_dimensions["A"].width, page.column_dimensions["B"].width = 14, 100
    for column, help_text in page.rows:
        column.font, help_text.alignment = _BOLD, Alignment(wrap_text=True)


def template_bytes() -> bytes:
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.worksheets[0])
    _fill_job(book.create_sheet("Job"))
    _fill_help(book.create_sheet("Help"))
    book.save(data)
    return data.getvalue()
