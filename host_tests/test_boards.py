"""The PicoCalc's keyboard and the wired build's start-up, on CPython with a stand-in for `machine`."""

import importlib
import select
import sys
import time
from types import SimpleNamespace

import pytest
from on_micropython import fake_machine

from faultcalc.board import profiles
from faultcalc.firmware.shell.keys import DOWN_KEY, typed
from faultcalc.tools.dev.docs import drawings
from faultcalc.tools.dev.emulator.panel import Panel
from faultcalc.tools.dev.emulator.picocalc_keyboard import SHIFT, KeyboardController


def no_keys(rows, columns):
    """The PIO runs only on an emulated chip: see test_keypad_emulated.py."""
    return SimpleNamespace(rx_fifo=int)


@pytest.fixture
def driver(monkeypatch):
    """Import a module of the board's."""
    monkeypatch.setitem(sys.modules, "machine", fake_machine)
    monkeypatch.setattr(select, "poll", fake_machine.poll, raising=False)
    monkeypatch.setitem(sys.modules, "framebuf", SimpleNamespace(FrameBuffer=lambda *_: None, RGB565=1))
    for name in ("sleep_ms", "sleep_us", "ticks_ms", "ticks_diff"):
        monkeypatch.setattr(time, name, getattr(fake_machine, name), raising=False)
    monkeypatch.setitem(sys.modules, "faultcalc.board.keypad_pio", SimpleNamespace(started_scanner=no_keys))
    return lambda name: importlib.import_module("faultcalc.board." + name)


class Wired(fake_machine.Wiring):
    def __init__(self, sda):
        super().__init__()
        self.panel, self._sda, self.microvolts = Panel(), sda, 1_300_000

    def device_on(self, sda, scl):
        return self.panel if sda == self._sda else None


@pytest.mark.parametrize("sda", [2, 8])
def test_an_esp32_c3_finds_its_display_on_today_s_pin_or_the_former_one(driver, sda):
    wiring = Wired(sda)
    renderer, _, display, _ = driver("wired").hardware(profiles.Esp32C3)
    display.show(renderer.frame)
    assert wiring.panel.is_lit


@pytest.mark.parametrize(
    ("profile", "version", "sleeps"),
    [(profiles.Wired, (1, 29, 0), True), (profiles.Pico2, (1, 28, 0), True), (profiles.Pico2, (1, 29, 0), False)],
)
def test_a_pico_2_stays_out_of_light_sleep_on_1_29(driver, monkeypatch, profile, version, sleeps):
    wiring, wired = Wired(4), driver("wired")
    monkeypatch.setattr(wired, "sys", SimpleNamespace(implementation=SimpleNamespace(version=version)))
    power = wired.hardware(profile)[3]
    power.nap()
    assert (wiring.light_sleeps > 0) == sleeps
    assert power.battery_percent() in (74, 75)  # 3.9 V is three quarters of the way from 2.7 V to 4.3 V


def test_an_esp32_c3_idles_while_it_waits_for_a_key(driver):
    wiring = Wired(2)
    driver("wired").hardware(profiles.Esp32C3)[3].nap()
    assert wiring.now_us > 100_000 and wiring.busy_waiting_us == 0


def test_the_wiring_picture_has_a_seven_pin_display_s_other_pins():
    assert all(pins in drawings.wiring(profiles.Wired) for pins in ("RES", "CS and DC"))


class PicoCalc(fake_machine.Wiring):
    def __init__(self, driver, before_start=()):
        super().__init__()
        self.chip = KeyboardController()
        for code, is_down in before_start:
            self.chip.set_key(code, is_down, 0)
        self.renderer, self.keyboard, self.display, self.power = driver("picocalc").hardware(profiles.PicoCalc)

    def device_on(self, sda, scl):
        return self.chip if (sda, scl) == (6, 7) else None

    def passed(self):
        self.chip.tick(self.now_us / 1000)

    def keys_during(self, duration_ms, down=(), up=()):
        for code in (*down, *up):
            self.chip.set_key(code, code in down, self.now_us / 1000)
        taken = []
        for _ in range(duration_ms // 10):
            self.keyboard.scan(fake_machine.ticks_ms())
            taken += iter(self.keyboard.next_key, None)
            fake_machine.sleep_ms(10)
        assert self.chip.faults == []
        return taken


def test_a_held_digit_counts_once_though_the_controller_repeats_it(driver):
    picocalc = PicoCalc(driver)
    assert picocalc.keys_during(3200, down=b"0") == [typed("0")] and picocalc.keyboard.stuck_key == "0"
    assert picocalc.keys_during(20, up=b"0") == [] and picocalc.keyboard.stuck_key is None
    assert picocalc.keys_during(20, down=b"0") == [typed("0")]


def test_a_held_arrow_repeats_until_it_is_let_go(driver):
    picocalc = PicoCalc(driver)
    assert picocalc.keys_during(700, down=[0xB6]) == [DOWN_KEY] * 3
    assert picocalc.keys_during(700, up=[0xB6]) == []


def test_a_key_whose_release_comes_under_another_code_works_again(driver):
    picocalc = PicoCalc(driver)
    picocalc.chip.events += [(1, ord("8")), (1, SHIFT), (3, ord("*")), (3, SHIFT)]
    assert picocalc.keys_during(600) + picocalc.keys_during(20, down=b"8") == [typed("8")] * 2


def test_keys_typed_while_the_pico_is_busy_arrive_in_order(driver):
    picocalc = PicoCalc(driver)
    picocalc.chip.events += [(state, code) for code in b"1100.4/0" for state in (1, 3)]
    assert picocalc.keys_during(200) == [typed(character) for character in "1100.4/0"]


@pytest.mark.parametrize(("before_start", "is_safe"), [([(32, True)], True), ([(53, True), (53, False)] * 15, False)])
def test_only_a_key_still_held_gives_a_safe_start_and_none_is_taken(driver, before_start, is_safe):
    picocalc = PicoCalc(driver, before_start)
    assert picocalc.keyboard.held_at_start == is_safe and picocalc.keys_during(900) == []


@pytest.mark.parametrize(("reported", "percent"), [(57, 57), (0x80 | 57, 57), (0, None), (255, None)])
def test_the_picocalc_s_battery(driver, reported, percent):
    picocalc = PicoCalc(driver)
    picocalc.chip.battery = reported
    assert picocalc.power.battery_percent() == percent


@pytest.mark.parametrize(
    ("picked", "is_in_picocalc", "name"),
    [(None, True, "picocalc"), ("pico", True, "picocalc"), ("", False, "pico"), ("picocalc", False, "picocalc")],
)
def test_a_picocalc_outranks_the_stored_profile(picked, is_in_picocalc, name):
    assert profiles.chosen(picked, "Raspberry Pi Pico with RP2040", is_in_picocalc).name == name
