import json

import pytest
from PIL import Image
from pytest import approx
from support import EXAMPLES, job_of, transformer, wire

from faultcalc.tools import job_files

RETAIL = EXAMPLES / "retail_building.csv"


@pytest.fixture
def tap(tmp_path):
    job_files.write(job_of(wire(rating_ka=20, clearing_ms=50), transformer()), tmp_path / "tap.csv", force=False)
    return tmp_path / "tap.csv"


def test_json_is_unrounded_and_in_sheet_order(faultcalc, tap):
    done = faultcalc("calc", tap, "--json")
    point, supply = json.loads(done.stdout)["points"]
    assert (done.returncode, done.stderr, supply["name"], supply["verdict"]) == (0, "", "T", None)
    expected = {"name": "A", "volts": 480, "phase": 3, "amps_ln": None, "motor_amps": 0, "verdict": "CHECK"}
    assert {key: point[key] for key in expected} == expected
    assert (point["amps"], point["total_amps"], point["check_amps"]) == approx((18453.6, 18453.6, 22611.1), abs=0.06)
    assert point["working"]["c"] == 2425


def test_the_tree_shows_verdicts_and_fixes(faultcalc, tap):
    table = " ".join(faultcalc("calc", tap).stdout.split())
    assert "Highest Fault Handbook Rating Verdict Worked from" in table and "1,500 kVA, 5.75%Z" in table
    assert " 23,798 L-L-G 18,454 20 kA CHECK #6 Cu, steel, 15 ft" in table
    retail = faultcalc("calc", RETAIL).stdout
    assert (
        "   |  `- Motor controller" in retail and retail.count("- Make this run") == retail.count("Adding a fuse") == 3
    )


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (["--working"], "f = 1.732 x 15 x 31,378 / (2,425 x 1 x 480) = 0.7004"),
        (["--method", "rx", "--working"], "per unit on 100 MVA"),
        (["--method", "iec", "--voltage-tolerance", "6", "--working"], "c = 1.05"),
        (["--studies"], "Line to line 19,582 A"),
        ([], "needs its clearing time (clearing_reduced_ms)"),
    ],
)
def test_options(faultcalc, tap, options, expected):
    assert expected in faultcalc("calc", tap, *options).stdout


@pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.csv")), ids=lambda path: path.stem)
def test_every_example_by_every_method(faultcalc, path, method):
    points = json.loads(faultcalc("calc", path, "--json", "--method", method).stdout)["points"]
    assert all(point["total_amps"] == approx(point["amps"] + point["motor_amps"]) for point in points)
    assert points[-1]["name"] in faultcalc("calc", path, "--method", method, "--working", "--studies").stdout


@pytest.mark.parametrize("command", ["calc", "report", "labels"])
def test_column_settles_a_heading(faultcalc, tmp_path, command):
    sheet = tmp_path / "job.csv"
    sheet.write_text("Thing,kind,volts,phase,kva,z_pct,Zork\nT9,transformer,480,3,500,5,7\n")
    arguments = [command, sheet, *(["-o", tmp_path / "job.pdf"] if command != "calc" else [])]
    assert faultcalc(*arguments).returncode == 2
    assert faultcalc(*arguments, "--column", "Thing=name", "--column", "Zork=ignore").returncode == 0


def test_an_unusual_value_warns_but_calculates(faultcalc, tmp_path):
    job_files.write(job_of(transformer(z_pct=35)), tmp_path / "job.csv", force=False)
    done = faultcalc("calc", tmp_path / "job.csv")
    assert done.returncode == 0 and "row 2, column z_pct: 35 is unusual" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["calc", "absent.csv"], "absent.csv: No such file"),
        (["calc", EXAMPLES], "Is a directory"),
        (["calc", RETAIL, "--method", "ansi"], "invalid choice"),
        (["report", RETAIL, "-o", "absent/r.pdf"], "cannot be written"),
        (["report", RETAIL, "-o", RETAIL], "must end in .pdf"),
        (["report", RETAIL, "-o", "r.pdf", "--date", "2026-02-30"], "not a date"),
        (["sim", "--keys", "12x"], "'x' is not a key"),
        (["drop", "--z-pct", "0", "--rated-amps", "800", "--cable", "1:200"], "--z-pct must be a number from"),
        (["drop", "--z-pct", "4", "--rated-amps", "800", "--cable", "1"], "--cable must be"),
        (["build", EXAMPLES], "is not empty"),
    ],
)
def test_bad_input_exits_2_with_its_cause(faultcalc, arguments, cause):
    done = faultcalc(*arguments)
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr


def test_convert_does_not_overwrite_a_different_job_unasked(faultcalc, tap, tmp_path):
    saved = tmp_path / "job.fcj"
    assert faultcalc("convert", RETAIL, "-o", saved).returncode == 0
    assert "already up to date" in faultcalc("convert", RETAIL, "-o", saved).stdout
    assert "--force" in faultcalc("convert", tap, "-o", saved).stderr
    assert faultcalc("calc", saved, "--json").stdout == faultcalc("calc", RETAIL, "--json").stdout
    assert faultcalc("convert", tap, "-o", saved, "--force").returncode == 0


def test_drop(faultcalc):
    done = faultcalc("drop", "--z-pct", 4, "--rated-amps", 800, "--cable", "1:200", "--cable", "0.8:100:0.8")
    assert "About 5,000 A" in done.stdout and "tends to read low" in done.stdout


def test_a_key_script_prints_the_screen_and_saves_a_picture(faultcalc, tmp_path):
    done = faultcalc("sim", "--keys", "### 1500# 5.75# 0#", "--png", tmp_path / "s.png", "--data", tmp_path / "data")
    assert "|33,029 A " in done.stdout
    assert len(Image.open(tmp_path / "s.png").getcolors()) == 2
    assert "31,378 A" in faultcalc("sim", "--keys", "", "--data", tmp_path / "data").stdout
    assert "New job" in faultcalc("sim", "--keys", "").stdout
