"""Boards other than a genuine wired Pico, on the emulated RP2040: `make test-pico`."""

import pytest
from support import example, example_keys

from faultcalc.firmware.shell.keys import typed
from faultcalc.tools.dev.emulator.disk import installed, with_files
from faultcalc.tools.dev.emulator.pico import HOW_TO_GET_AN_IMAGE, Pico, image_path
from faultcalc.tools.dev.emulator.picocalc import PicoCalc, PicoCalcTwins
from faultcalc.tools.dev.emulator.twins import Twins, simulator_with
from faultcalc.tools.dev.emulator.usb import Usb
from faultcalc.tools.dev.retyping import example_on_a_keyboard
from faultcalc.tools.sim.calculator import Calculator

IMAGE = image_path()
pytestmark = [pytest.mark.pico, pytest.mark.skipif(not IMAGE, reason=HOW_TO_GET_AN_IMAGE)]


@pytest.mark.parametrize("is_genuine", [True, False])
def test_only_a_pico_that_can_sense_its_supply_warns_of_its_cells_and_sleeps(is_genuine):
    pico = Pico(installed(IMAGE))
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
    picocalc = PicoCalc(installed(IMAGE, tmp_path))
    picocalc.keyboard.is_plugged_in, picocalc.keyboard.battery = False, 0
    picocalc.run(1800)
    assert picocalc.panel.picture() is None
    picocalc.keyboard.is_plugged_in = True
    assert shows(picocalc, calculator) and picocalc.run_until(lambda: picocalc.keyboard.backlight > 32, 100)
    assert picocalc.faults() == []


def test_a_picocalc_s_safe_start(tmp_path):
    twins = PicoCalcTwins(IMAGE, tmp_path, example("system_a"))
    twins.board.tap(typed(" "), hold_ms=2500)
    twins.calculator.restart(safe_start=True)
    twins.wait_to_agree()
    assert "SAFE START" in twins.calculator.lines() and twins.board.faults() == []


def test_flash_senses_a_picocalc_and_carries_its_fonts(tmp_path):
    stale = {"/lib/faultcalc/tables/picocalc.font": b"old", "/main.py": b""}
    picocalc = PicoCalc(with_files(installed(IMAGE), stale))
    picocalc.keyboard.battery = 0
    done = Usb(picocalc).faultcalc("flash")
    assert done.returncode == 0 and "using the picocalc profile" in done.stdout, done.stdout
    assert shows(picocalc, Calculator(tmp_path, "picocalc")) and picocalc.faults() == []


def verdicts(calculator):
    calculator.app.open_job(calculator.app.workspace.name)
    return {row.label: (row.value, row.severity) for row in calculator.app.view().rows()}


def test_the_retail_building_keyed_on_a_picocalc_gives_the_wired_pico_s_verdicts(tmp_path):
    twins = PicoCalcTwins(IMAGE, tmp_path / "picocalc")
    twins.wait_to_agree()
    for key in example_on_a_keyboard("retail_building"):
        twins.press(key)  # compares every pixel with the simulator's
    twins.board.run(600)  # for the last save
    assert twins.board.faults() == []

    # The same Pico, moved to a keypad and an OLED, shows what keying the job there would have.
    wired = Twins(
        Pico(twins.board.flash_contents()), simulator_with(tmp_path / "wired", None, example_keys("retail_building"))
    )
    wired.calculator.restart()
    wired.wait_to_agree()
    for key in "B" * 5:
        wired.press(key)
    on_picocalc = verdicts(twins.calculator)
    assert on_picocalc == verdicts(wired.calculator) and {"OK", "OVER"} <= {pair[1] for pair in on_picocalc.values()}
