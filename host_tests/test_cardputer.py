"""The compiled firmware on MicroPython's Unix port, against models of a Cardputer. No ESP32 runs.

A Cardputer has from 190 to 267 kB of heap. The packaged port is 64-bit, where this code takes over half as much again,
and so gets more. Name a 32-bit build in MICROPYTHON_32_BIT to run with the real figure.
"""

import shutil

import pytest
from support import example, micropython_path

from faultcalc.firmware.shell.keys import DOWN_KEY, ERASE_KEY, UP_KEY, typed
from faultcalc.firmware.storage.store import Store
from faultcalc.tools.dev.bench.tour import tour
from faultcalc.tools.dev.bench.workloads import building
from faultcalc.tools.dev.emulator.cardputer import POWER_TEXT, legends_of, narrow_port, run_cardputer
from faultcalc.tools.dev.retyping import example_on_a_keyboard, retyped
from faultcalc.tools.job_files import is_same_job
from faultcalc.tools.sim.calculator import Calculator

BYTES_A_KB = 1000 if narrow_port() else 1750
BOTH_KEYBOARDS = pytest.mark.parametrize("is_adv", [False, True], ids=["v1", "adv"])


@pytest.fixture
def cardputer(compiled, tmp_path):
    def run(presses, is_adv=False, heap_kb=200, **setting):
        micropython = narrow_port() or micropython_path()
        done = run_cardputer(micropython, compiled, tmp_path, presses, heap_kb * BYTES_A_KB, is_adv, **setting)
        assert done.faults == []
        return done

    return run


@pytest.fixture
def simulator(tmp_path):
    calculator = Calculator(tmp_path / "pc", "cardputer")
    calculator.app.power_text = POWER_TEXT
    calculator.app.draw()
    return calculator


def assert_same_pictures(run, simulator, keys):
    assert len(run.pictures) == len(keys) + 1
    for count, picture in enumerate(run.pictures):
        assert picture == simulator.picture(), f"after {count} keys it does not show\n{simulator.boxed_text()}"
        simulator.press(keys[count : count + 1])


@BOTH_KEYBOARDS
def test_the_retail_building_gives_the_simulator_s_pixels_and_its_job(cardputer, simulator, tmp_path, is_adv):
    keys = example_on_a_keyboard("retail_building")
    run = cardputer(map(legends_of, keys), is_adv)
    assert_same_pictures(run, simulator, keys)
    workspace = simulator.app.workspace
    assert is_same_job(Store(str(tmp_path / "board")).load_job(workspace.name)[0], workspace.job)
    assert len(workspace.job.points) == len(example("retail_building").points)
    assert "faultcalc.cardputer" in run.modules and not {"faultcalc.wired", "faultcalc.picocalc"} & set(run.modules)


def with_job(calculator, points, tmp_path):
    calculator.load("SITE", building(points))
    calculator.app.power_text = POWER_TEXT
    calculator.app.draw()
    shutil.copytree(tmp_path / "pc", tmp_path / "board", dirs_exist_ok=True)


@pytest.mark.parametrize(("points", "heap_kb"), [(11, 220), (100, 250)])
def test_every_screen_given_more_heap(cardputer, simulator, user, tmp_path, points, heap_kb):
    with_job(simulator, points, tmp_path)
    user.load("SITE", building(points))
    keys = retyped(tour(user), user)
    assert_same_pictures(cardputer(map(legends_of, keys), is_adv=True, heap_kb=heap_kb), simulator, keys)


def test_when_the_heap_runs_out_in_a_driver_the_job_is_closed_unharmed(cardputer, simulator, tmp_path):
    with_job(simulator, 11, tmp_path)
    run = cardputer(["no memory", "E", "E", "1"])
    simulator.restart(safe_start=True)
    assert run.pictures[1] not in (run.pictures[0], run.pictures[2]) and run.pictures[2] == simulator.picture()
    simulator.press("#1")
    assert run.pictures[-1] == simulator.picture()
    assert (tmp_path / "board" / "SITE.fcj").read_bytes() == (tmp_path / "pc" / "SITE.fcj").read_bytes()


def test_the_point_s_key_moves_down_a_list_but_is_a_point_in_a_number(cardputer, simulator):
    run = cardputer(list(".;EEE.5"))
    assert_same_pictures(run, simulator, [DOWN_KEY, UP_KEY, *"###", typed("."), "5"])
    assert simulator.app.view().typed == "0.5"


@BOTH_KEYBOARDS
def test_a_held_arrow_repeats_but_a_held_digit_does_not(cardputer, simulator, is_adv):
    run = cardputer([("F.", 680), ";", ";", ";", *"EEE", ("1", 2000)], is_adv)  # down at 0, 450 and 600 ms
    simulator.press("###1")
    assert run.pictures[-1] == simulator.picture() and simulator.app.view().typed == "1"


@BOTH_KEYBOARDS
def test_a_key_held_at_power_on_gives_a_safe_start_and_every_key_passes_the_self_test(cardputer, simulator, is_adv):
    keys = [*map(typed, "1234567890./-qwertyuiopasdfghjklzxcvbnm"), *"#DAB*", ERASE_KEY]
    run = cardputer([" ", "6", *map(legends_of, keys)], is_adv, held_at_start=" ")
    simulator.restart(safe_start=True)
    assert run.pictures[0] == simulator.picture() and "SAFE START" in simulator.lines()
    simulator.press([typed(" ")])
    simulator.press(["6", *keys])
    assert run.pictures[-1] == simulator.picture() and simulator.lines()[2].split() == ["Keys", "OK"]


def test_the_backlight_dims_and_goes_out_and_the_key_that_wakes_it_does_nothing(cardputer, simulator):
    run = cardputer([("", 31_000), ("", 90_000), "E"], is_adv=True)
    normal, dimmed, blank, woken = run.backlights
    assert normal > dimmed > blank == 0 and woken == normal and run.pictures[-1] == simulator.picture()
    assert run.pictures[2] is None and run.busy_waiting_share < 0.01


def test_a_low_cell_is_announced(cardputer, simulator):
    simulator.app.power_text, simulator.app.is_battery_low = "Bat 10%", True
    simulator.app.draw()
    assert cardputer(["E"], cell_volts=3.4).pictures[-1] == simulator.picture()
