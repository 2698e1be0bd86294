"""The retail building on every emulated build, and boards other than a genuine wired Pico: `make test-pico`."""

import pytest
from emulated import ON_BOTH, needs, play
from support import example, example_keys

from faultcalc.firmware.shell.keys import typed
from faultcalc.firmware.storage.store import BOARD_FOLDER
from faultcalc.tools import job_files
from faultcalc.tools.dev.emulator.disk import files_on, installed
from faultcalc.tools.dev.emulator.images import PICO
from faultcalc.tools.dev.emulator.pico import Pico
from faultcalc.tools.dev.emulator.picocalc import PicoCalc
from faultcalc.tools.dev.emulator.twins import BUILDS, Twins, as_pressed
from faultcalc.tools.sim.calculator import Calculator

pytestmark = [pytest.mark.pico, needs(PICO)]


@ON_BOTH
@pytest.mark.parametrize("build", BUILDS)
def test_the_retail_building_is_keyed_in_saved_and_resumed_after_a_restart(model, build, tmp_path):
    twins = Twins.powered_on(model, tmp_path, build=build)
    play(twins, as_pressed(example_keys("retail_building"), twins.calculator))
    assert build == "pico" or twins.board.faults() == []
    twins.restart()
    play(twins, "A#BDD")
    workspace = twins.calculator.app.workspace
    saved = job_files.from_saved(files_on(twins.board)[f"{BOARD_FOLDER}/{workspace.name}.fcj"])[0]
    assert job_files.is_same_job(saved, workspace.job) and len(saved.points) == len(example("retail_building").points)


@pytest.mark.parametrize("is_genuine", [True, False])
def test_only_a_pico_that_can_sense_its_supply_warns_of_its_cells_and_sleeps(is_genuine):
    pico = Pico(installed(PICO))
    pico.has_supply_divider = is_genuine
    pico.set_supply(usb=False, volts=1.9)
    assert pico.run_until(pico.panel.text, 3000)
    pico.run(600)
    assert ("Battery low" in pico.panel.text(), pico.light_sleeps > 0) == (is_genuine, is_genuine)


def shows(picocalc, calculator, within_ms=4000):
    wanted = calculator.picture()
    return picocalc.run_until(lambda: picocalc.panel.picture() == wanted, within_ms, step_ms=50)


def test_a_pico_flashed_for_the_keypad_and_put_in_a_picocalc_that_is_switched_on_late(tmp_path):
    calculator = Calculator(tmp_path, "picocalc")
    (tmp_path / "board").write_text("pico")
    picocalc = PicoCalc(installed(PICO, tmp_path))
    picocalc.keyboard.is_plugged_in, picocalc.keyboard.battery = False, 0
    picocalc.run(1800)
    assert picocalc.panel.picture() is None
    picocalc.keyboard.is_plugged_in = True
    assert shows(picocalc, calculator) and picocalc.run_until(lambda: picocalc.keyboard.backlight > 32, 100)
    assert picocalc.faults() == []


def test_a_picocalc_s_safe_start(tmp_path):
    twins = Twins.powered_on(PICO, tmp_path, example("system_a"), build="picocalc")
    twins.board.tap(typed(" "), hold_ms=2500)
    twins.calculator.restart(safe_start=True)
    twins.wait_to_agree()
    assert "SAFE START" in twins.calculator.lines() and twins.board.faults() == []


def test_a_picocalc_whose_backlight_stays_on_shows_nothing_while_it_would_drop_a_key(tmp_path):
    twins = Twins.powered_on(PICO, tmp_path, keys="11#", build="picocalc")
    twins.wait_to_agree()
    board = twins.board
    assert board.run_until(lambda: board.picture() is None, 125_000, step_ms=1000) and board.keyboard.backlight == 16
    board.tap("1")
    play(twins, "1500")
    assert twins.calculator.app.view().typed == "1500" and board.faults() == []
