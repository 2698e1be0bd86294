"""Schedules as their authors keep them. The sheets in data/sheets are model-written, after public cases."""

import csv
import json
import subprocess
import sys

import pytest
from sheet_support import errors_in, read, sheet, value_of, workbook
from support import EXAMPLES, TESTS, job_of, transformer, wire

from faultcalc.core import solve
from faultcalc.tools import job_files
from faultcalc.tools.errors import UserError
from faultcalc.tools.sheet.remarks import SheetError
from faultcalc.tools.sheet.writer import sheet_bytes

SHEETS = TESTS / "data" / "sheets"
PASSES = {
    "near": lambda found, value: found == pytest.approx(float(value), rel=0.005),
    "covers": lambda found, value: 0.995 <= found / float(value) <= 1.15,
    "at least": lambda found, value: found >= float(value),
    "is": lambda found, value: found == value,
    "is not": lambda found, value: found != value,
}


def last_of(content):
    return list(solve(read(content)[0]).values())[-1]


def cautions_in(content):
    return {point.name: point.values["caution"] for point in read(content)[0].points if "caution" in point.values}


@pytest.mark.parametrize(
    "row", list(csv.DictReader((SHEETS / "expected.csv").read_text("utf-8").splitlines())), ids=lambda row: row["sheet"]
)
def test_a_schedule(row):
    """Some of these would be allowed a refusal, but each has only one reading."""
    result = solve(job_files.read(SHEETS / row["sheet"])[0])[row["point"]]
    assert PASSES[row["test"].removesuffix(" or refused")](getattr(result, row["field"]), row["value"])


def test_no_awkward_spelling_reads_low_without_a_caution_and_few_are_refused():
    cases, refused = [json.loads(line) for line in (SHEETS / "spellings.jsonl").read_text("utf-8").splitlines()], 0
    for case in cases:
        meant = last_of(case["meant"]).worst_amps
        try:
            assert last_of(case["typed"]).worst_amps == pytest.approx(meant) or cautions_in(case["typed"]), case
        except UserError:
            refused += 1
    assert refused <= len(cases) / 5


@pytest.mark.parametrize(
    ("content", "point", "words"),
    [
        (sheet(size="4.0"), "A", "If 4/0 was meant"),
        (sheet(size="3 x 240mm2"), "A", "If it is 3 per phase"),
        (sheet(size="4#500, 1#3 G AL", metal=""), "A", "If only the ground is"),
        (sheet(conduit="metal"), "A", "Aluminum conduit gives more"),
        (sheet(notes="2 sets"), "A", 'says "2 sets"'),
        (sheet(Load="200 HP"), "A", 'Load says "200 hp"'),
        (sheet(sets=1, Qty=3, motor_hp=25), "A", "Qty 3 is not counted"),
        (sheet(**{"Ground Size": "(3) #3/0"}), "A", "See that it is under sets"),
        (sheet(FLA=96), "A", "FLA 96 is not counted"),
        (sheet(Breaker="100A 10kAIC", rating_ka=22), "A", "below the rating"),
        (sheet(**{"Conduit Size": "2 @ 4 or 5"}), "A", "was not understood"),
        (sheet(**{"Fault Current": "90 kA"}), "A", "90,000 is more than was worked out"),
        (sheet(volts=277), "T", "If it is to neutral"),
        (sheet(phase=""), "T", "was read as three-phase"),
        (sheet(voltage_rise_pct=1.05), "T", "If it is a multiplier, write 5%"),
        (sheet().replace("wire", "pump"), "A", "adds current of its own"),
        (sheet().replace("wire", "ATS"), "A", "only one feed"),
        ("All feeders are 2 sets\n" + sheet(), "T", 'row 1 is not read, but says "2 sets"'),
        ("name,kind,volts,phase,Amps\nS,source,480,3,1600", "S", "the service's size"),
        ("name,kind,volts,phase,ze_ohm\nS,source,240,1,0.2", "S", "across 120 V"),
        (workbook(sheet(None), change=lambda page: page.parent.create_sheet("M").append(["name", "hp"])), "T", "Only"),
    ],
    ids=lambda case: case if isinstance(case, str) and "\n" not in case else "",
)
def test_what_could_read_low_is_a_caution_on_its_point(content, point, words):
    cautions = cautions_in(content)
    assert list(cautions) == [point] and words in cautions[point]


def test_a_caution_reaches_the_results_and_goes_out_and_comes_back_once(faultcalc, tmp_path):
    (tmp_path / "job.csv").write_text(sheet(notes="2 sets"))
    assert 'says "2 sets"' in " ".join(faultcalc("calc", tmp_path / "job.csv").stdout.split())
    job = read(sheet(notes="2 sets"))[0]
    assert value_of(read(sheet_bytes(job).replace(b",15,", b",16,"))[0], "caution") == value_of(job, "caution")


def test_an_exported_sheet_gains_a_caution_only_once_it_is_edited():
    exported = sheet_bytes(job_of(transformer(), wire(notes="2 sets")))
    assert not cautions_in(exported) and cautions_in(exported.replace(b"2 sets", b"3 sets"))


def test_a_missing_detail_is_taken_at_what_gives_the_most_and_said():
    others = [
        last_of(sheet(size=500, metal=metal, conduit=conduit)) for metal in ("cu", "al") for conduit in ("steel", "pvc")
    ]
    assumed = last_of(sheet(size=500, metal="", conduit=""))
    assert assumed.amps == max(other.amps for other in others)
    assert assumed.point.values["notes"] == "copper in nonmagnetic conduit was assumed, which gives the most current"


def test_harmless_columns_are_skipped_with_a_note():
    job, remarks = read(sheet(**{"Load (A)": 180, "Breaker": "225A/3P", "% VD": 1.2, "Cost USD": 900}))
    assert job_files.is_same_job(job, read(sheet())[0])
    assert remarks == ["row 1: these columns were skipped: Load (A), Breaker, % VD, Cost USD"]


@pytest.mark.parametrize(
    ("heading", "likely"),
    [("Zone", ()), ("Qty", ("sets",)), ("Icw (kA)", ()), ("Total length", ()), ("Min fault current", ())],
)
def test_a_heading_that_is_not_known_is_asked_about_with_safe_suggestions(heading, likely):
    with pytest.raises(SheetError) as raised:
        read(sheet(**{heading: 2}))
    assert raised.value.questions == [(heading, ("2",), likely)]


def test_an_answered_heading_keeps_its_unit():
    content = sheet().replace("length_ft", "Span (m)").encode()
    assert value_of(job_files.parse(content, "job.csv", {"span (m)": "length_ft"})[0], "length_m") == 15


def test_an_answer_about_a_heading_that_is_not_there_is_warned_of():
    assert "has no heading cost" in job_files.parse(sheet().encode(), "job.csv", {"Cost": "ignore"})[1][0]


def test_equipment_with_no_run_is_at_its_feed_s_terminals():
    results = solve(read("name,from,kind,volts,phase,amps\nS,,switchboard,208,3,200000\nV,S,VFD")[0])
    assert results["V"].amps == pytest.approx(200_000, rel=0.0005)


def test_equipment_with_no_run_is_not_called_a_reactor(faultcalc, tmp_path):
    (tmp_path / "job.csv").write_text("name,from,kind,volts,phase,amps\nS,,switchboard,208,3,20000\nV,S,VFD")
    shown = faultcalc("calc", tmp_path / "job.csv").stdout
    assert "no run" in shown and "e-07" not in shown and "reactor" not in shown


def test_volts_to_neutral_with_no_phases_are_asked_about():
    with pytest.raises(UserError, match="230V could be a one-pole circuit.*give phase 1 for the first, or 400 V"):
        read("name,from,kind,volts,phase,amps,size,length_m\nS,,source,400,3,20000\nSKT,S,wire,230V,,,2.5mm2,20")


def test_the_run_on_a_transformer_s_row_is_a_point_ahead_of_it():
    header = "name,from,kind,volts,phase,amps,kva,z_pct,size,metal,conduit,length_ft\nS,,source,480,3,30000\n"
    apart = "T feeder,S,wire,,,,,,2,cu,steel,40\nT,T feeder,transformer,208,,,75,4"
    assert job_files.is_same_job(read(header + "T,S,transformer,208,,,75,4,2,cu,steel,40")[0], read(header + apart)[0])


def test_a_sheet_with_no_kinds_takes_them_from_its_cells():
    without = sheet().replace("kind,", "").replace("transformer,", "").replace("wire,", "")
    assert job_files.is_same_job(read(without)[0], read(sheet())[0])


def test_the_sheet_s_other_sizes_settle_a_bare_one():
    one = sheet(size=10, length_ft="", length_m=5, volts=400)
    assert "10 could be 10 AWG, or 10 mm2" in errors_in(one)[0]
    assert value_of(read(one + "B,wire,,,,,A,25,cu,,,9")[0], "size") == "10mm2"


def test_a_plain_sheet_never_loads_the_parser():
    script = "import sys, pathlib; from faultcalc.tools.job_files import read; read(pathlib.Path(sys.argv[1]))"
    command = [sys.executable, "-c", f"{script}; print('lark' in sys.modules)", EXAMPLES / "retail_building.csv"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "False\n"


def test_two_poles_are_one_phase():
    assert value_of(read("name,kind,volts,Poles,amps\nS,source,240,2.0,9000")[0], "phase") == 1
