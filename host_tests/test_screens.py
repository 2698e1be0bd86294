"""What must hold on every screen."""

import re

import pytest
from call_depth import deepest_calls
from support import ROOT, job_of, transformer, wire

from faultcalc.firmware.displays import text
from faultcalc.firmware.shell.view import FORMULA, Row
from faultcalc.tools.dev.bench.tour import tour
from faultcalc.tools.dev.bench.workloads import building
from faultcalc.tools.sim.calculator import Calculator

MOST_NESTED_CALLS = 22  # the emulated Pico has room for 25 plain ones below the main loop

# They need a key held at power-on, and Settings has the same screens; a bad file; or a job with no motors.
# A new job is opened under another route's name.
OFF_THE_TOUR = {
    "setup.safe_start",
    "setup.display",
    "setup.keys",
    "jobs.refusal",
    "motors.question",
    "entry_supply.new_job",
}


def test_the_tour_visits_every_screen_and_none_parts_a_number_from_its_unit(user):
    user.load("SITE", building(100))
    visited = set()
    for key in tour(user):
        user.press(key)
        visited.add(user.app.stack[-1].route)
        if user.app.view().kind == "page":
            lines = [line for row in user.app.view().rows() for line in text.lines_of(row, 21)]
            assert not re.search(r"\d\n *(k?A|k?V|ft|ohm|mm|ms)\b[^ ]? ?(\n|$)", "\n".join(lines))
    pattern = r'^def ([a-z]\w*)\(visit: "Visit"\) -> Screen'
    screens = (ROOT / "firmware" / "screens").glob("*.py")
    every = {f"{path.stem}.{name}" for path in screens for name in re.findall(pattern, path.read_text(), re.M)}
    assert every - visited == OFF_THE_TOUR


def test_a_number_goes_to_the_next_line_with_its_unit():
    assert list(text.wrapped("Lowest that passes 22 kA.", 21)) == ["Lowest that passes", "22 kA."]


@pytest.mark.parametrize(
    "lines",
    [
        ["f = 1.732 x 25", " x 57,279", " / (22,185 x 6 x 480)", " = 0.0388"],
        ["M = 1 / (1 + f)", " = 0.9626"],
        ["I = 57,279 x 0.9626", " = 55,137 A"],
    ],
)
def test_a_formula_breaks_before_an_operator_and_outside_brackets(lines):
    assert list(text.lines_of(Row("".join(lines), style=FORMULA), 21)) == lines


@pytest.mark.parametrize("board", ["pico", "picocalc"])
def test_no_screen_calls_deeper_than_a_pico_s_stack_allows(tmp_path, board):
    job, calculator = building(12), Calculator(tmp_path, board)
    job.points[0] = job.points[0].replace(volts=240, winding="high_leg", kva=300)
    calculator.load("SITE", job)

    with deepest_calls() as deepest:
        for key in tour(calculator):
            calculator.press(key + "B" * 4 * (calculator.app.view().kind == "page" and key == "B"))
    assert 15 < len(deepest) <= MOST_NESTED_CALLS, " ".join(deepest)


def test_a_sheet_s_long_number_can_still_be_kept(user):
    ohms = {"r_ohm_km": 0.00012345678901234567, "x_ohm_km": 0.1, "size": None, "metal": None, "conduit": None}
    user.load("site", job_of(transformer(), wire(**ohms)))
    user.open_point("A")
    before = user.job.points[1].values
    user.menu("Change values", "R ")
    assert "0.000123456~" in user.screen()
    user.press("#")
    assert user.job.points[1].values == before
