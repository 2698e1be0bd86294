"""The keypad's PIO program, on an emulated Pico and Pico 2: `make test-pico`."""

import re
from functools import partial

import pytest
from emulated import ON_BOTH

from faultcalc.firmware.shell.keys import KEYS
from faultcalc.tools.dev.bench.on_pico import keys_lost
from faultcalc.tools.dev.emulator.disk import installed, with_files
from faultcalc.tools.dev.emulator.pico import Pico
from faultcalc.tools.dev.emulator.usb import Usb

pytestmark = [pytest.mark.pico, ON_BOTH]
# The drivers alone. The key D has it erase flash for about 600 ms, with no timer to empty the queue.
PROGRAM = b"""
import _rp2
from faultcalc import shell
profile = shell._profile()
from faultcalc.board.wired import hardware
_, keypad, _, power = hardware(profile)
print("ready", keypad.held_at_start)
while True:
    power.nap()
    while key := keypad.next_key():
        print("key", key, keypad.stuck_key)
        if key == "D":
            power.stop_scanning()
            for block in range(300, 313):
                _rp2.Flash().ioctl(6, block)
"""


class Board(Pico):
    def __init__(self, model, held=""):
        super().__init__(with_files(installed(model), {"/main.py": PROGRAM}))
        self.printed = Usb(self).received
        for key in held:
            self.set_contact(key, True)
        assert self.run_until(lambda: b"ready" in self.printed, 3000)

    def taken(self):
        self.run(800)
        return "".join(re.findall(r"key (.)", self.printed.decode()))

    def hold(self, keys, duration_ms):
        for key in KEYS:
            self.set_contact(key, key in keys)
        self.run(duration_ms)


def test_every_key_counts_once_through_a_long_bounce_and_a_worn_contact(model):
    board = Board(model)
    for key in KEYS[:-1] + "55":
        board.tap(key, hold_ms=60, bounces_ms=(1, 2, 6, 8))
        board.after(30, partial(board.set_contact, key, False))
        board.after(36, partial(board.set_contact, key, True))
        board.run(110)
    assert board.taken() == KEYS[:-1] + "55"


def test_a_spike_and_two_keys_at_once_are_no_press_but_rolling_from_key_to_key_is(model):
    board = Board(model)
    for keys, duration_ms in (("7", 1), ("", 50), ("12", 50), ("2", 50), ("", 50), ("1", 40), ("15", 40), ("5", 40)):
        board.hold(keys, duration_ms)
    assert board.taken() == "15"


def test_four_bouncing_presses_inside_one_stall_all_arrive(model):
    board = Board(model)
    board.type("D", 150)
    for key in "1100":
        board.tap(key, hold_ms=30)
        board.run(100)
    assert b"key 1" not in board.printed and board.taken() == "D1100"


def test_a_key_held_at_power_on_is_no_press_and_the_others_still_work(model):
    board = Board(model, held="5")
    for keys, duration_ms in (("5", 3200), ("59", 50), ("5", 50), ("", 50), ("5", 50), ("", 50)):
        board.hold(keys, duration_ms)
    assert board.printed.decode().split("\r\n")[-4:] == ["ready True", "key 9 5", "key 5 None", ""]


def test_short_presses_at_any_moment_of_a_light_sleep_arrive(model):
    board = Board(model)
    board.set_supply(usb=False, volts=4.0)
    for count in range(40):
        board.tap("8", hold_ms=30)
        board.run(150 + 0.7 * count)
    board.set_supply(usb=True, volts=4.8)
    assert board.taken() == "8" * 40 and board.light_sleeps > 100


def test_no_short_press_is_lost_while_a_full_job_is_saved(model, tmp_path):
    assert [figure.value for figure in keys_lost(model, tmp_path)] == [0]
