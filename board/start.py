"""Load this board's drivers, and no others, and run the firmware on them."""

import os
import sys

import machine

from ..firmware.shell.app import App
from ..firmware.shell.loop import Loop
from ..firmware.shell.screen import Page
from ..firmware.shell.units import JOB_UNITS, PART_UNITS, VISITING_UNITS, drop_units
from ..firmware.storage.store import BOARD_FOLDER, Store

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .profiles import Profile

_TOO_LARGE = "The job was closed: it is too large for this board. Check its last change, or pull it to a PC."


def _profile() -> "type[Profile]":
    from faultcalc.board.choosing import this_board

    return this_board(BOARD_FOLDER, os.uname().machine)


def run() -> None:
    """Run the calculator until Ctrl-C. Holding a key at power-on starts it without opening a job."""
    sys.modules.pop("rp2", None)  # left over from mounting the disk, and takes heap
    profile = _profile()
    drivers = __import__("faultcalc.board." + profile.drivers, None, None, ("*",))
    renderer, keypad, display, power = drivers.hardware(profile)
    drop_units(PART_UNITS)  # the other boards' profiles, and the keypad's PIO program
    has_run_out = False
    while True:
        try:
            app = App(Store(BOARD_FOLDER), renderer, safe_start=keypad.held_at_start or has_run_out)
            app.restart = machine.soft_reset
            if has_run_out:
                app.overlay = Page("Out of memory", (_TOO_LARGE,))
            power.start_scanning()
            return Loop(app, keypad, display, power).run()
        except MemoryError:  # with too little left even to say so: start again, without the job
            app, has_run_out = None, True
        finally:
            power.stop_scanning()
        drop_units(JOB_UNITS, VISITING_UNITS, PART_UNITS)
        renderer.draw(Page("", ()).view)  # it holds the last view, and so the job
