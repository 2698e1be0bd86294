"""The whole firmware, started as on a Cardputer, against models of its keyboard and battery.

What goes to the panel is written to a file, so that the panel's model takes none of the heap.
"""

import gc
import os
import struct
import sys

import fake_machine

COMMAND, DATA, RESET, LOOK = range(4)  # at a LOOK a picture is taken; the backlight's level follows it
RECORD = "<BIH"  # which of those, when in ms, and the length of what follows

# By M5Stack's own table. F is Fn and S is Shift; ^ stands for Ctrl, Opt and Alt.
ROWS = ("`1234567890-=\b", "\tqwertyuiop[]\\", "FSasdfghjkl;'\n", "^^^zxcvbnm,./ ")
MATRIX_INPUTS = (13, 15, 3, 4, 5, 6, 7)
_LEAST_LIT_DUTY = 20_000  # the least that MicroHydra uses, which is more than M5GFX does
_START_MS, _PERIOD_MS, _BOUNCE_MS = 1500, 300, 3


def place_of(legend):
    return [(row.index(legend), y) for y, row in enumerate(ROWS) if legend in row][0]


class Tca8418:
    address, is_plugged_in = 0x34, True

    def __init__(self):
        self._registers, self._register, self._events, self._down = {}, 0, [], []

    def sense(self, places):
        if (self._registers.get(0x1D), self._registers.get(0x1E)) != (0x7F, 0xFF):
            return
        for changed, others, flag in ((self._down, places, 0), (places, self._down, 0x80)):
            for x, y in changed:
                if (x, y) not in others and len(self._events) < 10:
                    self._events.append(flag | 10 * (x // 2) + 4 * (x % 2) + y + 1)
        self._down = places

    def write(self, transfer):
        self._register = transfer[0]
        if len(transfer) > 1:
            self._registers[transfer[0]] = transfer[1]

    def read_byte(self):
        return self._events.pop(0) if self._register == 4 and self._events else 0


class Cardputer(fake_machine.Wiring):
    def __init__(self, setting, log):
        super().__init__()
        self._chip = Tca8418() if setting["is_adv"] else None
        self._may_drive = (34, 37) if self._chip else (8, 9, 11, 34, 37)
        self._log, self._presses = log, open("presses")
        self._places = self._chord = [place_of(legend) for legend in setting["held_at_start"]]
        self._pressed_at_ms, self._hold_ms, self._next_ms = -_BOUNCE_MS, _START_MS // 2, _START_MS
        self.microvolts = int(setting["cell_volts"] * 500_000)
        self.misdriven = []

    def _record(self, kind, data=b""):
        self._log.write(struct.pack(RECORD, kind, self.now_us // 1000, len(data)))
        self._log.write(data)

    def level(self, number):
        if self._chip:
            return number in (8, 9) or super().level(number)
        for x, y in self._places:
            if MATRIX_INPUTS[x // 2] == number:
                outputs = self.outputs
                if outputs[8] + 2 * outputs[9] + 4 * outputs[11] == 3 - y + (0 if x % 2 else 4):
                    return False
        return self.pulls[number] == fake_machine.Pin.PULL_UP

    def driven(self, number, level):
        if number == 33:
            self._record(RESET)
        elif number not in self._may_drive:
            self.misdriven.append(number)

    def device_on(self, sda, scl):
        return self._chip if (sda, scl) == (8, 9) else None

    def shifted_out(self, pins, data):
        if pins == (36, 35, None) and not self.outputs[37]:
            self._record(DATA if self.outputs[34] else COMMAND, data)

    def _next_press(self, now_ms):
        """Each line of the file is how long to hold, and the legends that are held together."""
        self._record(LOOK, struct.pack("<H", self.outputs[38] if self.outputs[38] >= _LEAST_LIT_DUTY else 0))
        line = self._presses.readline()
        self._next_ms = 1 << 29
        if not line:
            raise KeyboardInterrupt
        hold_ms, legends = line[:-1].split(":", 1)
        if legends == "no memory":
            self._next_ms = now_ms + _START_MS
            raise MemoryError
        self._chord = [place_of(legend) for legend in legends.replace("E", "\n")]
        self._pressed_at_ms, self._hold_ms = now_ms, int(hold_ms)
        self._next_ms = now_ms + self._hold_ms + _PERIOD_MS

    def passed(self):
        now_ms = self.now_us // 1000
        if now_ms >= self._next_ms:
            self._next_press(now_ms)
        held_ms = now_ms - self._pressed_at_ms
        is_bouncing = not self._chip and 5 <= held_ms < 10  # the chip has its own debouncing
        self._places = self._chord if held_ms < self._hold_ms and not is_bouncing else []
        if self._chip:
            self._chip.sense(self._places)


class Os:
    machine = "Generic ESP32S3 module with ESP32S3"

    def uname(self):
        return self

    def __getattr__(self, name):
        return getattr(os, name)


def _start_as_main_py_does():
    from faultcalc import shell

    shell.BOARD_FOLDER, shell.os = "board", Os()
    shell.run()


def _start_a_pool_of_names():
    """MicroPython keeps names in pools that double, and the models' names would tip the firmware's into the eighth.

    So fill the first seven. The firmware gets the eighth, which holds as many as they do, and is charged its bytes.
    """
    for number in range(3000):
        gc.collect()
        free_bytes = gc.mem_free()
        hasattr(gc, f"_{number}")
        if free_bytes - gc.mem_free() > 16_000:
            return free_bytes - gc.mem_free()


def main(setting):
    sys.modules["machine"] = sys.modules["time"] = sys.modules["select"] = fake_machine
    with open("panel", "wb") as log:
        cardputer = Cardputer(setting, log)
        pool_bytes = _start_a_pool_of_names()
        gc.collect()
        # The models are not charged to the firmware.
        ballast = bytearray(gc.mem_free() - setting["heap_bytes"] + pool_bytes)
        try:
            _start_as_main_py_does()
        except KeyboardInterrupt:
            del ballast
    modules = [name for name in sys.modules if name.startswith("faultcalc.")]
    return {
        "busy_waiting_share": cardputer.busy_waiting_us / cardputer.now_us,
        "misdriven": cardputer.misdriven,
        "modules": modules,
    }
