"""The less usual services, and second supplies, at the keypad."""

import pytest
from pypdf import PdfReader
from pytest import approx
from support import example, example_keys, job_of, transformer, wire

from faultcalc.core import solve
from faultcalc.tools import job_files


def values_of(user, index=-1):
    return {name: value for name, value in user.job.points[index].values.items() if name != "z_tolerance_pct"}


def answer(user, steps):
    """Numbers are typed, and words chosen from a list."""
    for step in steps:
        (user.choose if isinstance(step, str) and step else user.enter)(step)


@pytest.mark.parametrize(
    ("steps", "values"),
    [
        (
            ("1 Transformer", "240 V 3-phase", "3 cans", 75, 1.8, 25, 2, ""),
            {
                "volts": 240,
                "phase": 3,
                "winding": "high_leg",
                "kva": 75,
                "z_pct": "1.8",
                "power_kva": 25,
                "power_z_pct": 2,
            },
        ),
        (
            ("1 Transformer", "240 V 3-phase", "one unit", 150, 2, ""),
            {"volts": 240, "phase": 3, "winding": "high_leg", "kva": 150, "z_pct": 2},
        ),
        (
            ("1 Transformer", "240 V 3-phase", "Not sure", 150, 2, ""),
            {"volts": 240, "phase": 3, "kva": 150, "z_pct": 2},
        ),
        (
            ("1 Transformer", "480 V delta", "Corner", 500, 4, ""),
            {"volts": 480, "phase": 3, "winding": "corner_grounded", "kva": 500, "z_pct": 4},
        ),
        (
            ("1 Transformer", "120 V two", 3, 2.5, ""),
            {"volts": 120, "phase": 1, "winding": "two_wire", "kva": 3, "z_pct": "2.5"},
        ),
        (("1 Transformer", "120/208", 150, 2, ""), {"volts": 208, "phase": 3, "kva": 150, "z_pct": 2}),
        (("Bank of", "208Y", 37.5, 2, ""), {"volts": 208, "phase": 3, "kva": "112.5", "z_pct": 2, "z0_ratio": 1}),
        (("Equal trans", "600Y/347", 1000, 5, "", ""), {"volts": 600, "phase": 3, "kva": 1000, "z_pct": 5, "units": 2}),
        (("by kW", "415Y/240", 400, 10, ""), {"volts": 415, "phase": 3, "kw": 400, "z_pct": 10}),
        (("Utility amps", "230 V two", 8000), {"volts": 230, "phase": 1, "winding": "two_wire", "amps": 8000}),
        (("Utility amps", "120/240", "Line to line", 13021), {"volts": 240, "phase": 1, "amps": 13021}),
        (("Utility amps", "120/240", "Line to neutral", 13021), {"volts": 240, "phase": 1, "amps_ln": 13021}),
        (("Utility amps", "120/240", "both", 9000, 13021), {"volts": 240, "phase": 1, "amps": 9000, "amps_ln": 13021}),
        (("Utility amps", "120/240", "higher", 13021), {"volts": 240, "phase": 1, "amps": 13021, "amps_ln": 13021}),
        (("Loop tester", "400Y/230", "Ohms", 0.05), {"volts": 400, "phase": 3, "ze_ohm": "0.05"}),
        (("or ohms", "480Y", "R and X", 0.002, 0.01), {"volts": 480, "phase": 3, "r_ohm": "0.002", "x_ohm": "0.01"}),
        (
            ("1 Transformer", "Other volts", 440, "phase delta", "Corner", 500, 4, ""),
            {"volts": 440, "phase": 3, "winding": "corner_grounded", "kva": 500, "z_pct": 4},
        ),
        (("Infinite", "12470"), {"volts": 12470, "phase": 3, "amps": "infinite"}),
    ],
)
def test_each_service_in_its_own_words(user, steps, values):
    answer(user, ("New job", *steps))
    assert values_of(user) == values


def test_a_derived_figure_is_not_called_the_utility_s(user):
    answer(user, ("New job", "Utility amps", "120/240", "Line to line", 13021))
    assert "19,532 A" in user.screen() and "derived" in user.screen() and "states" not in user.screen()


@pytest.mark.parametrize(
    ("steps", "kind", "values"),
    [
        (("Buck-boost", 456, "Single-phase"), "autotransformer", {"volts": 456, "phase": 1}),
        (("Reactor", "Ohms", "", 0.02), "impedance", {"r_ohm": 0, "x_ohm": "0.02"}),
        (("Reactor", "Milli", 0.05, "50 Hz"), "impedance", {"x_mh": "0.05", "hz": 50}),
        (("Reactor", "Micro", 53, "60 Hz"), "impedance", {"x_mh": "0.053", "hz": 60}),
        (
            ("One-pole", 12, "SER or MC", "Copper", 30, ""),
            "wire",
            {"winding": "two_wire", "metal": "cu", "cable": "cable"},
        ),
        (("Second supply", "Tie", "Transformer", 1500, 5, "", "None"), "tie", {"also_from": "T2"}),
    ],
)
def test_the_other_kinds_of_point(user, steps, kind, values):
    user.new_transformer()
    user.menu("Add other")
    answer(user, steps)
    assert user.job.points[-1].kind == kind and values_of(user).items() >= values.items()


def test_a_tie_to_a_copy_of_the_first_unit_and_its_undoing(user):
    user.load("tie", job_of(transformer(), wire(size="500", sets=4)))
    user.open_point("T")
    user.menu("Copy, delete", "Copy")
    user.open_point("A")
    alone = user.app.workspace.result("A").check_amps
    user.menu("Add other", "Second supply", "Tie", "A point of this job", "A1")
    assert user.app.workspace.result("TIE1").amps == approx(2 * alone)
    user.open_point("T1")
    user.menu("Copy, delete", "Delete, with branch")
    user.press("#")
    assert [point.name for point in user.job.points] == ["T", "A"]


def test_a_check_is_cleared_there_and_then(user):
    answer(user, ("New job", "1 Transformer", "240 V 3-phase", "Not sure", 125, 1.8, 0))
    user.menu("Gear rating")
    user.enter(42)
    assert "nearly always a delta" in user.page()
    user.press("#1#")  # the fixes, the first of them, and its entry
    answer(user, ("3 cans", 75, 1.8, 25, 1.8))
    assert user.lines()[0].startswith("OK") and values_of(user)["kva"] == 75


def test_a_corner_grounded_rating_asks_for_the_single_pole_one(user):
    answer(user, ("New job", "1 Transformer", "480 V delta", "Corner", 500, 4.5, ""))
    user.menu("Gear rating")
    user.enter(65, 10)
    assert "OVER" in user.screen()


def test_volts_repeated_down_a_sheet_follow_a_new_supply(user):
    user.load("site", job_of(transformer(), wire(volts=480, phase=3), wire("B", "A", volts=480, phase=3)))
    user.open_point("B")
    user.menu("Copy, delete", "Insert above", "Transformer")
    user.enter(208, 75, 3, "")
    user.open_point("T")
    user.menu("Change values", "Volts ", "120/240")
    assert [(result.volts, result.phase) for result in solve(user.job).values()] == [(480, 3)] * 2 + [(208, 3)] * 2
    assert "cannot be 3" in user.page()  # the three-phase transformer is a real obstacle
    user.press("D")
    user.choose("600Y/347")
    assert [result.volts for result in solve(user.job).values()] == [600, 600, 208, 208]


def test_both_sides_of_a_switch_change_their_volts_together(user):
    user.load("site", example("standby_generator"))
    user.open_point("T1")
    user.change("Volts ", 208)
    assert "GEN1: System from 480Y/277 V to 208Y/120 V" in user.page()
    user.press("#")
    assert {result.volts for result in solve(user.job).values()} == {208}


def test_a_new_name_differs_from_every_other_in_any_letter_case(user):
    user.load("site", job_of(transformer(), wire("x1")))
    user.open_point("T")
    user.add_wire()
    assert [point.name for point in user.job.points] == ["T", "x1", "X2"]


@pytest.mark.parametrize("name", ["open_delta_shop", "standby_generator"])
def test_an_example_is_keyed_in_survives_a_restart_and_comes_out_as_a_report(user, name, faultcalc, tmp_path):
    user.press(example_keys(name))
    user.restart()
    assert {point.name: point.values for point in user.job.points} == {
        point.name: point.values for point in job_files.from_saved(job_files.saved_bytes(example(name)))[0].points
    }
    assert faultcalc("report", user.folder / "JOB 1.fcj", "-o", tmp_path / "report.pdf").returncode == 0
    assert "PANEL" in "".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages)


def test_the_retail_building_takes_210_keys_or_fewer():
    assert len(example_keys("retail_building")) <= 210


@pytest.mark.parametrize("winding", [None, "dyn"])
def test_a_wye_changed_to_240_volts_is_not_offered_as_a_wye_again(user, winding):
    user.load("site", job_of(transformer(winding=winding, rating_ka=200)))
    user.open_point("T")
    user.menu("Change values", "Volts ", "240 V 3-phase")
    assert "Not sure" in user.highlighted()
    user.press("#")
    assert solve(user.job)["T"].verdict == "CHECK"
