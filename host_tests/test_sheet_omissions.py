"""Whatever a sheet holds that is skipped, defaulted or guessed, and could lower the answer, is refused or warned of."""

import pytest
from sheet_support import errors_in, read, sheet, value_of, warnings_in, workbook
from support import job_of, transformer, wire

from faultcalc.tools import job_files
from faultcalc.tools.errors import UserError
from faultcalc.tools.sheet.grid import MOST_CELL_CHARACTERS
from faultcalc.tools.sheet.writer import sheet_bytes

HEADER, SUPPLY, RUN = sheet().splitlines()


def lines(*rows):
    return "\n".join(rows)


def with_dry_type(volts, kva=75, phase=""):
    return lines(HEADER, SUPPLY, f"D,transformer,{volts},{phase},{kva},4,T")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (sheet(notes="6 sets in parallel"), 'row 3, column notes: says "6 sets"'),
        (sheet(notes="Two runs", sets=1), 'says "two runs"'),
        (sheet(Description="Chiller, 200 HP"), 'says "200 hp", which is not counted there'),
        (sheet(Description="Feeder is tripled"), 'says "tripled", which is not counted there'),
        (sheet(Remarks='in (2) 4"'), "See that it is under sets"),
        (sheet(notes="80 kW solar"), "See that it is under inverter_amps"),
        (lines(HEADER + ",notes", SUPPLY + ",wild leg"), "See that it is under winding"),
        (lines(HEADER + ",notes", SUPPLY + ",buck/boost"), "See that it is under kind"),
        (sheet(size="2 sets special", c=9000), 'column size: says "2 sets"'),
        (lines("Motor load:,400 A", HEADER, SUPPLY), 'row 1: is not read, but says "motor load: 400"'),
        (lines(HEADER, SUPPLY, RUN, "# all feeders are 2 sets"), 'row 4: is not read, but says "2 sets"'),
        (lines(HEADER + ",notes", SUPPLY, RUN, "," * 11 + "3 per phase"), "row 4: is not read"),
        (lines("U,x,utility,480,22000", HEADER, SUPPLY), "row 1: is above the header, so it is not read"),
        (lines(HEADER + ",No.", SUPPLY + ",1", RUN + ",2"), "column No., which was taken for row numbers"),
        (lines("#," + HEADER, "," + SUPPLY, "6," + RUN), "column #, which was taken for row numbers"),
        (lines(HEADER + ",z_tolerance_pct", SUPPLY, RUN + ",15"), "z_tolerance_pct: does nothing on a wire"),
        (sheet(job_tolerance_pct=15), "column z_tolerance_pct: is blank, so it is 10"),
        (sheet(job_motor_factor=6, motor_amps=90), "column motor_factor: is blank, so it is 4"),
        (sheet(motors=0, motor_amps=90), "0 was read as no"),
        (sheet(motors=1), "is yes, but no row gives any"),
        (sheet(insulation="15kv"), "is a medium-voltage class"),
        (sheet(size=10, length_ft="", length_m=5), "10 was read as AWG. If it is metric, write 10 mm2"),
        (lines(HEADER, SUPPLY, "U" + SUPPLY[1:]), "row 3, column from: is blank, so this is a separate supply"),
        (sheet(volts="240/120"), "a high leg was read as one three-phase unit"),
        (sheet(phase="3PH 3W"), "was read as a grounded wye"),
        (with_dry_type("480/240"), "was read as a ratio, with a 240 V secondary"),
        (with_dry_type("240/480"), "If it is connected for 240 V, the current is too low"),
        (with_dry_type("480/277"), "was read as 480 V line to line"),
        (with_dry_type(504, kva=1), "A buck-boost passes far more"),
        (with_dry_type(120), "If it is single-phase, the current is too low"),
        (workbook(sheet(None, sets=None), change=lambda page: page.merge_cells("K3:L3")), "is merged across sets"),
    ],
    ids=lambda case: case if isinstance(case, str) and "\n" not in case else "",
)
def test_a_warning(content, message):
    assert any(message in warning for warning in warnings_in(content)), read(content)[1]


@pytest.mark.parametrize(
    "content",
    [
        sheet(notes="6 sets, 200 hp", sets=6, motor_amps=240),
        sheet(notes="Room 2, by the motor room; high leg is orange", Location=101),
        sheet(**{"No.": 6, "sets": 6}),
        lines("#," + HEADER, "1," + SUPPLY, "2," + RUN),
        lines("Utility,Main Street", "# checked on site", HEADER, SUPPLY, HEADER, RUN),
        lines(HEADER + ",z_tolerance_pct", SUPPLY + ",7.5", RUN + ",7.5"),
        sheet_bytes(job_of(transformer(), wire(size="10", length_ft=None, length_m=5))),
        lines(HEADER + ",also_from", SUPPLY, "U" + SUPPLY[1:], "BUS,tie,,,,,T,,,,,u"),
        lines(HEADER + ",winding", SUPPLY + ",corner grounded", RUN + ",corner grounded"),
        with_dry_type("480Y/277"),
        with_dry_type("208/120"),
    ],
    ids=lambda _: "",
)
def test_no_warning(content):
    assert warnings_in(content) == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lines(RUN, HEADER, SUPPLY), "row 1: looks like a point, but is above the header"),
        (sheet(**{"No.": 6}), "row 1, column No.: does not count the rows"),
        (sheet(**{"Sets / notes": 6}), "row 1, column Sets / notes: could be sets or notes"),
        (sheet(sets='"'), "row 3, column sets: must be a whole number"),
        (sheet(notes="x" * (MOST_CELL_CHARACTERS + 1)), "row 3: a cell can hold up to 131,072 characters"),
        (sheet(notes="x" * 70_000, remarks="x" * 70_000), "row 3, column notes: a cell can hold up to 131,072"),
        (sheet(size="4/0 " * 100), "row 3, column size: is too long for a value"),
    ],
    ids=lambda case: case if "\n" not in case else "",
)
def test_a_refusal(content, message):
    assert errors_in(content)[0].startswith(message)


@pytest.mark.parametrize(
    ("cell", "number_format", "column", "value"),
    [("E2", '0" MVA"', "kva", 4000), ("H3", '0"/0"', "size", "4/0"), ("K3", r"0\ \m", "length_m", 4)],
)
def test_a_unit_that_only_a_cell_s_format_shows(cell, number_format, column, value):
    def label(page):
        page[cell], page[cell].number_format = 4, number_format

    assert value_of(read(workbook(sheet(None), change=label))[0], column) == value


def test_a_saved_job_opens_whole_with_a_note_too_long_for_a_sheet():
    job = job_of(transformer(notes="x" * 200_000))
    assert job_files.is_same_job(job_files.parse(job_files.saved_bytes(job), "job.fcj")[0], job)
    with pytest.raises(UserError, match="T, notes: a cell can hold up to 131,072 characters"):
        sheet_bytes(job)
