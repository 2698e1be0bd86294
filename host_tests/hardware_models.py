"""Models of a keypad's pins and of an I2C bus, for the drivers to run against."""

import math
from functools import partial

from faultcalc.board.keypad import SCAN_MS, Keypad
from faultcalc.board.keypad_polled import PolledScanner
from faultcalc.firmware.shell.keys import KEYS


class Matrix:
    """Sixteen contacts with no diodes, so three closed ones can ghost a fourth."""

    def __init__(self, closed="", now_ms=0, rise_us=0):
        """A row that is let go holds its keys' columns low for `rise_us` more."""
        self.closed, self.now_ms, self._rise_us = set(closed), now_ms, rise_us
        self._low_until_us, self._now_us = [0] * 4, 0
        rows = [partial(self._drive, row) for row in range(4)]
        columns = [partial(self._level, column) for column in range(4)]
        self.keypad = Keypad(PolledScanner(rows, columns, lambda: self.now_ms, self._wait_us), now_ms)

    def _drive(self, row, level):
        self._low_until_us[row] = min(self._low_until_us[row], self._now_us + self._rise_us) if level else math.inf

    def _wait_us(self, duration_us):
        self._now_us += duration_us

    def _level(self, column):
        low = {row for row in range(4) if self._low_until_us[row] > self._now_us}
        for _ in range(4):
            for row, other in (divmod(KEYS.index(key), 4) for key in self.closed):
                if {row, 4 + other} & low:
                    low |= {row, 4 + other}
        return int(4 + column not in low)

    def hold(self, keys, duration_ms, period_ms=SCAN_MS):
        self.closed = set(keys)
        for _ in range(0, duration_ms, period_ms):
            self.now_ms = (self.now_ms + period_ms) % 2**30
            self.keypad.scan(self.now_ms)

    def taken(self):
        return "".join(iter(self.keypad.next_key, None))


class Bus:
    def __init__(self, panel):
        self.panel = panel

    def writeto(self, address, data):
        if address != self.panel.address or not self.panel.is_plugged_in:
            raise OSError(5)
        self.panel.write(bytes(data))

    def writevto(self, address, pieces):
        self.writeto(address, b"".join(pieces))
