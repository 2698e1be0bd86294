"""The main loop with the real drivers, on models of the hardware."""

import pytest
from hardware_models import Bus, Matrix
from support import example

from faultcalc.board.display import Display
from faultcalc.firmware.displays.mono import MonoRenderer
from faultcalc.firmware.screens.answer import Answer
from faultcalc.firmware.shell.app import App
from faultcalc.firmware.shell.keys import KEYS
from faultcalc.firmware.shell.loop import BLANK_AFTER_MS, Loop
from faultcalc.firmware.storage.store import Store
from faultcalc.tools.dev.emulator.panel import Panel
from faultcalc.tools.device.flash import KEYMAPS
from faultcalc.tools.sim.calculator import Calculator


class Device:
    """Also plays the loop's Power."""

    def __init__(self, folder, held="", panel=None):
        self.matrix, self.panel = Matrix(held), panel or Panel()
        self.app = App(Store(str(folder)), MonoRenderer(), safe_start=self.matrix.keypad.held_at_start)
        self.loop = Loop(self.app, self.matrix.keypad, Display(Bus(self.panel), "ssd1306", None, None), self)
        self.percent, self.led, self._last_ms = 100, [], 0
        self.wait(300)

    def elapsed_ms(self):
        elapsed, self._last_ms = self.matrix.now_ms - self._last_ms, self.matrix.now_ms
        return elapsed

    def nap(self):
        self.matrix.hold(self.matrix.closed, 25, period_ms=25)

    def on_usb(self):
        return False

    def battery_percent(self):
        return self.percent

    def signal(self, lit):
        self.led.append(lit)

    def wait(self, duration_ms):
        end_ms = self.matrix.now_ms + duration_ms
        while self.matrix.now_ms < end_ms:
            self.loop.step()

    def press(self, keys):
        for key in keys:
            for closed in (self.matrix.closed | {key}, self.matrix.closed - {key}):
                self.matrix.closed = closed
                self.wait(75)

    def shows(self, text):
        return self.panel.frame() == self.app.renderer.frame.buffer and text in " ".join(self.app.renderer.frame.rows)


@pytest.fixture
def folder(tmp_path):
    calculator = Calculator(tmp_path)
    calculator.load("SITE", example("retail_building"))
    calculator.press("2#")
    return tmp_path


@pytest.fixture
def device(folder):
    device = Device(folder)
    assert device.shows("44,327 A")
    return device


def test_it_dims_then_blanks_and_the_key_that_wakes_it_does_nothing_else(device):
    bright = device.panel.registers[0x81]
    device.wait(31_000)
    assert device.panel.is_lit and device.panel.registers[0x81] < bright
    device.wait(91_000)
    assert not device.panel.is_lit
    device.press("#")
    assert device.shows("44,327 A") and device.panel.registers[0x81] == bright


def test_no_key_is_dropped_while_the_screen_is_still_lit(device):
    device.wait(119_000)
    while device.loop._idle_ms < BLANK_AFTER_MS:
        device.loop.step()
    assert device.panel.is_lit
    device.matrix.keypad.queue.append("#")
    device.wait(100)
    assert device.shows("Add wire")


def test_a_missing_display_blinks_the_led_and_keys_wait_for_it(device):
    device.panel.is_plugged_in = False
    device.wait(1500)
    device.press("04#")
    assert {True, False} <= set(device.led)
    device.panel.is_plugged_in = True
    device.panel.power_on()
    device.wait(300)
    assert device.shows("44,327 A") and device.led[-1] is False


def test_a_display_that_lost_power_unnoticed_recovers(device):
    device.panel.power_on()
    device.wait(4500)
    assert device.shows("44,327 A")


def test_a_stuck_key_is_reported(device):
    device.matrix.closed = {"*"}
    device.wait(3500)
    assert device.shows("Key * is held down")
    device.press("DD")
    assert device.shows("44,327 A")


@pytest.mark.parametrize("method", ["press", "update", "__init__"])
def test_an_unexpected_error_leaves_no_answer_on_screen_and_the_job_intact(device, folder, monkeypatch, method):
    saved = (folder / "SITE.fcj").read_bytes()
    monkeypatch.setattr(Answer, method, lambda *_: 1 / 0)
    device.press("D#" if method == "__init__" else "*")
    assert device.shows("Internal error") and not device.shows("44,327")
    monkeypatch.undo()
    device.press("#2#")
    assert device.shows("LPA") and (folder / "SITE.fcj").read_bytes() == saved


def test_the_battery_level_and_its_warning(device):
    device.press("DD")
    device.percent = 48
    device.wait(1500)
    assert device.shows("Bat 50%")
    device.percent = 12
    device.wait(1500)
    assert device.shows("Battery low")
    device.press("#")
    device.wait(1500)
    assert device.shows("BATTERY LOW")


def test_ctrl_c_stops_it_with_no_answer_left_on_screen(device):
    device.matrix.keypad.was_interrupted = True
    with pytest.raises(KeyboardInterrupt):
        device.loop.run()
    assert device.shows("Stopped") and not device.shows("44,327")


def test_a_safe_start_opens_no_job(folder):
    device = Device(folder, held="#")
    assert device.shows("SAFE START") and not device.app.workspace.name
    device.press("1")
    assert device.shows("New job") and device.app.store.job_names() == ["SITE"]


def test_a_wrong_controller_and_a_reversed_ribbon_are_put_right_from_a_safe_start(folder):
    def contact_of(label):
        row, column = divmod(KEYS.index(label), 4)
        return KEYS[4 * (3 - column) + 3 - row]

    device = Device(folder, held="1", panel=Panel("sh1106"))
    device.matrix.closed = set()
    while not device.shows("DISPLAY"):
        assert device.matrix.now_ms < 30_000
        device.wait(500)
    device.press("5" + "".join(map(contact_of, KEYS)))
    device = Device(folder, panel=Panel("sh1106"))
    device.press(map(contact_of, "3"))
    assert device.shows("Look-up tables") and device.shows("Wire C values")
    assert device.app.settings["keymap"] == KEYMAPS["reversed"]
