"""Sheets as people really save and type them."""

import csv
import datetime

import pytest
from sheet_support import as_text, errors_in, read, sheet, value_of, workbook
from support import EXAMPLES, example, job_of, transformer, wire

from faultcalc.tools import job_files
from faultcalc.tools.sheet.writer import sheet_bytes

CLEAN = (EXAMPLES / "system_b.csv").read_text()
ROWS = list(csv.reader(CLEAN.splitlines()))
HEADER = "name,from,kind,volts,phase,kva,z_pct,size,metal,conduit,length_ft"


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(CLEAN.replace("\n", ending) for ending in ("\r\n", "\r", "\n\n,,,\n", ",,\n")),
        *(as_text(ROWS, delimiter) for delimiter in "\t|;"),
        "sep=;\n" + as_text(ROWS, ";").replace(".", ","),
        CLEAN.upper(),
        CLEAN.replace(",", " , ").replace("X1 , T1", "X1 , t1"),
        "Fault study, Main Street\nProject,Name\n\n" + CLEAN,
        CLEAN.replace("length_ft", "Length (ft)").replace("z_pct", "%Z").replace("from", "Fed from"),
        as_text([row[::-1] for row in ROWS], ","),
        workbook([["Title"], [], *ROWS]),
    ],
    ids=lambda _: "",
)
def test_the_same_job_however_it_was_saved(content):
    assert job_files.is_same_job(read(content)[0], example("system_b"))


def test_children_before_parents_keep_their_order():
    job, _ = read(as_text([ROWS[0], *ROWS[:0:-1]], ","))
    assert [point.name for point in job.points] == ["X3", "X2", "X1", "T1"]


def test_a_windows_code_page_is_read_with_a_warning():
    job, warnings = read(CLEAN.replace("X3", "Küche").encode("cp1252"))
    assert job.points[3].name == "Küche" and "Windows-1252" in warnings[0]


def test_notes_columns_are_kept():
    job, _ = read(sheet(**{"Site notes": "roof,\nnorth side", "Comments": "locked"}))
    assert job.points[1].values["notes"] == "roof, north side; locked"


@pytest.mark.parametrize(
    ("column", "cells", "value"),
    [
        ("kva", ("1,500", "1 500", "1500 kVA", "1.5 MVA", "1500.0", "1.5E+03", "1,500.00"), 1500),
        ("z_pct", ("3.5%", "3.5 %", "3,5"), 3.5),
        ("volts", ("480V", "480Y/277", "277/480", "0.48 kV"), 480),
        ("size", ("#2", "2 AWG", "#2 awg", "No. 2", "2.0"), "2"),
        ("size", ("500 MCM", "500kcmil"), "500"),
        ("size", ("1,000", "1000 MCM"), "1000"),
        ("size", ("4/0", "0000", "#4/0 AWG", "'4/0", "4/O", "Apr-00"), "4/0"),
        ("size", ("2.5mm2", "2,5 mm²", "2.5 sq mm"), "2.5mm2"),
        ("metal", ("copper", "Cu"), "cu"),
        ("conduit", ("EMT", "Steel", "RMC"), "steel"),
        ("conduit", ("PVC", "non-magnetic", "aluminum"), "nonmagnetic"),
        ("phase", ("3", "3.0", "3ph", "Three-phase"), 3),
        ("length_ft", ("15 ft", "15'"), 15),
        ("rating_ka", ("22 kA", "22k"), 22),
    ],
)
def test_cells_as_people_type_them(column, cells, value):
    assert [value_of(read(sheet(**{column: cell}))[0], column) for cell in cells] == [value] * len(cells)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (sheet(";", kva="1,500", z_pct="5,75"), "row 2, column kva: 1,500 could be 1.5 or 1500"),
        (sheet(";", kva="1.500", z_pct="5,75"), "row 2, column kva: 1.500 could be 1.5 or 1500"),
        (sheet(motor_amps="1.804"), "row 3, column motor_amps: 1.804 could be 1.804 or 1804"),
        (sheet(z_pct="0.035"), "row 2, column z_pct: 0.035 may be a fraction that means 3.5%"),
        (sheet(z_tolerance_pct="0.1"), "row 2, column z_tolerance_pct: 0.1 may be a fraction that means 10%"),
        (sheet(size="0"), "row 3, column size: 0 could be 1/0, or 00 to 0000"),
        (sheet(size="4/1/2000"), "row 3, column size: 4/1/2000 is a date"),
        (sheet(size="2 kcmil"), "row 3, column size: the table has no 2 kcmil"),
        (sheet(length_ft="15 kg"), "row 3, column length_ft: must be a number"),
        (sheet(length_ft="1,50,0"), "row 3, column length_ft: 1,50,0 is not a number"),
        (sheet(length_ft="nan"), "row 3, column length_ft: must be a number"),
        (sheet(volts="480 or 208"), "row 2, column volts: must be a number"),
        (sheet(conduit="green"), "row 3, column conduit: must be one of steel, nonmagnetic"),
        (sheet(phase="0.3"), "row 2, column phase: must be one of 1, 3"),
        (sheet(moter_amps=50), "row 1, column moter_amps: is not a known column, but is close to motor_amps"),
        (sheet(Zone=50), "row 1, column Zone: is not a known column"),
        (sheet(voltage_rise_pct=0).replace("voltage_rise_pct", "KVA"), "row 1, column KVA: is a second column for kva"),
        (sheet().replace("1500", "1,500"), "row 2, column 12: the row is longer than the others"),
        (sheet(notes="x").replace(",x", ',"x') + "B,A,wire\n", "row 3: a quotation mark is not closed"),
        (workbook(sheet(None, motor_amps="=2*50")), "row 3, column motor_amps: holds a formula with no saved value"),
        (workbook(sheet(None, size=datetime.date(2026, 2, 1))), "row 3, column size: 2026-02-01"),
        (workbook(sheet(None, z_pct=0.035)), "row 2, column z_pct: 0.035 may be a fraction"),
        (workbook(ROWS)[:900], "This cannot be read as an .xlsx workbook"),
        ("", "The sheet is empty"),
        (HEADER, "The sheet has a header but no points"),
        ("hello\nworld", "No header row found"),
        (bytes(range(256)), "This is not a sheet"),
    ],
    ids=lambda case: case if isinstance(case, str) and case.startswith(("row", "T", "No")) else "",
)
def test_what_is_ambiguous_or_wrong_is_named(content, message):
    assert any(line.startswith(message) for line in errors_in(content)), errors_in(content)


def test_a_size_that_may_mean_an_aught_gets_a_warning():
    job, warnings = read(sheet(size="4.0"))
    assert value_of(job, "size") == "4" and "If 4/0 was meant" in warnings[0]
    assert read(sheet(size="4"))[1] == read(sheet(size="6.0"))[1] == []


def test_context_settles_what_it_can():
    assert value_of(read(sheet(";", z_pct="5,750"))[0], "z_pct") == 5.75
    assert value_of(read(sheet(";", kva="1,500", z_pct="5.75"))[0], "kva") == 1500
    job, warnings = read(workbook(sheet(None, z_pct=0.035, size=datetime.date(2000, 4, 1)), percent=["F2"]))
    assert (value_of(job, "z_pct"), value_of(job, "size")) == (3.5, "4/0")
    assert "turned the size into a date" in warnings[0]


def test_all_errors_come_at_once():
    rows = [
        "T,,transformer,4160,3,1500,5,,,,",
        "A,T,wire,,,,,12,cu,steel,10",
        "B,Z,wire,,,,,7,gold,steel,-1",
        "A,T,wire,,,,,6,cu,steel,10",
        "C,D,wire,,,,,6,cu,steel,10",
        "D,C,wire,,,,,6,cu,steel,10",
    ]
    assert sorted(line.split(":")[0] for line in errors_in("\n".join([HEADER, *rows]))) == [
        "row 3, column size",
        *(f"row 4, column {column}" for column in ("from", "length_ft", "metal", "size")),
        "row 5, column name",
        "row 6, column from",
    ]


def test_columns_filled_all_the_way_down_are_harmless_but_parallel_transformers_are_not():
    text = HEADER + ",sets\nT,,transformer,480,3,1500,5,,cu,steel,,{}\nA,T,wire,480,3,,,6,cu,steel,10,1"
    assert len(read(text.format(1))[0].points) == 2
    assert errors_in(text.format(2)) == ["row 2, column sets: does not apply to a transformer: leave it blank"]


def test_the_limits():
    rows = [HEADER, "P0,,transformer,480,3,1500,5"] + [
        f"P{n},P{n - 1},wire,,,,,500,cu,steel,1" for n in range(1, 10_001)
    ]
    assert len(read("\n".join(rows[:-1]))[0].points) == 10_000
    assert "up to 10,000 points" in errors_in("\n".join(rows))[0]
    assert "larger than 5 MB" in errors_in(CLEAN + " " * 5_000_000)[0]


def test_an_exported_sheet_holds_no_formula_and_no_size_that_becomes_a_date():
    names = ("=SUM(A1)", "+1", "-A", "@x", "'=x", "<b>é")
    job = job_of(transformer(notes="=1+1"), *(wire(name, size="4/0") for name in names))
    cells = [cell for row in csv.reader(sheet_bytes(job).decode("utf-8-sig").splitlines()) for cell in row]
    assert not [cell for cell in cells if cell.startswith(tuple("=+-@")) or cell == "4/0"]
    assert job_files.is_same_job(read(sheet_bytes(job))[0], job)


def test_the_details_for_the_paperwork_go_out_and_come_back():
    job = job_of(transformer())
    job.info = {"site_address": "1 Main St, Unit 2", "license_number": "0042", "label_figure": "handbook"}
    job.info |= {"utility_reference": "Letter 17", "utility_date": "2026-03-04"}
    assert read(sheet_bytes(job))[0].info == job.info


def test_names_that_differ_only_in_letter_case_go_out_and_come_back():
    job = job_of(transformer(), wire("x1"), wire("X1", length_ft=90), wire("B", "x1"), wire("C", "X1"))
    again, warnings = read(sheet_bytes(job))
    assert job_files.is_same_job(again, job)
    assert warnings == ["row 4, column name: X1 and x1 are taken for two different points"]


def test_a_name_in_a_third_letter_case_is_not_guessed_at():
    text = sheet_bytes(job_of(transformer(), wire("ab"), wire("AB"), wire("C", "ab"))).replace(b"C,ab", b"C,Ab")
    assert errors_in(text) == ["row 5, column from: Ab could be ab or AB: match its letter case"]


def test_every_setting_of_a_job_and_a_series_rating_go_out_and_come_back():
    run = wire(rating_ka=10, rating_volts="480Y/277", series_ka=65, series_with="T", gear_type="control_panel")
    job = job_of(transformer(), run)
    job.info = {"motor_method": "through_wire", "job_motors": "none", "job_units": "m"}
    assert job_files.is_same_job(read(sheet_bytes(job))[0], job)


def test_an_option_settles_a_heading_without_editing_the_file(faultcalc, tmp_path):
    (tmp_path / "job.csv").write_text(sheet(Zone=7).replace("name", "Thing"))
    options = "--column", "thing=name", "--column", "Zone=ignore"
    faultcalc("convert", tmp_path / "job.csv", "-o", tmp_path / "job.fcj", *options)
    assert job_files.is_same_job(job_files.read(tmp_path / "job.fcj")[0], read(sheet())[0])
