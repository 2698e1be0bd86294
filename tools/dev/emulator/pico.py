"""An emulated Pico with a keypad on its pins and a panel on its I2C bus. All times are emulated."""

import os
from functools import partial
from pathlib import Path

from rp2040py.gpio_pin import GPIOPinState

from ....board.profiles import Wired
from ....firmware.shell.keys import KEYS
from .chip import Chip
from .panel import Panel

HOW_TO_GET_AN_IMAGE = (
    "Set PICO_UF2 to the path of a MicroPython image for the Pico, from https://micropython.org/download/RPI_PICO/"
)
_I2C_BIT_NS = 2500  # 400 kHz
_SLEEP_EN0 = 0xA8  # cleared to stop the clocks for a light sleep
_PULL_DOWN_KOHM, _FLOATING_VOLTS = 50, 0.6
_BOUNCES_MS = (0.3, 0.8, 1.5, 2.4)


def image_path() -> Path | None:
    path = os.environ.get("PICO_UF2")
    return Path(path) if path else None


class Pico(Chip):
    def __init__(self, flash: Path | bytes, panel: Panel | None = None, reversed_ribbon: bool = False) -> None:
        super().__init__(flash)
        mcu = self.mcu
        self.panel = panel or Panel()
        self.transfers: list[tuple[float, int]] = []  # when each I2C write ended, in ms, and its length
        self.led_changes = self.light_sleeps = 0
        self.scanned_at_ms: float | None = None  # when the firmware first scanned the latest press
        self._closed: set[str] = set()
        ribbon = Wired.keypad_rows + Wired.keypad_columns
        ribbon = ribbon[::-1] if reversed_ribbon else ribbon
        self._contacts = {key: (ribbon[at // 4], ribbon[4 + at % 4]) for at, key in enumerate(KEYS)}
        self._levels: dict[int, bool] = {}
        for number in Wired.keypad_rows:
            mcu.gpio[number].add_listener(self._on_row_change)
        mcu.gpio[25].add_listener(self._count_led_change)
        self._settle_matrix()
        self.wire_i2c(Wired.i2c_bus, _I2C_BIT_NS, self.panel, lambda size: self.transfers.append((self.now_ms, size)))
        self._count_light_sleeps()
        self.has_supply_divider = True  # as a genuine Pico has
        self._wire_supply_sense()
        self.set_supply(usb=True, volts=4.8)

    def _count_led_change(self, *_: GPIOPinState) -> None:
        self.led_changes += 1

    def _on_row_change(self, *_: GPIOPinState) -> None:
        if self.scanned_at_ms is None:
            self.scanned_at_ms = self.now_ms
        self._settle_matrix()

    def _settle_matrix(self) -> None:
        gpio = self.mcu.gpio
        pulled_low = set()
        for key in self._closed:
            for one, other in (self._contacts[key], self._contacts[key][::-1]):
                if gpio[one].value == GPIOPinState.LOW:
                    pulled_low.add(other)
        for number in Wired.keypad_columns:
            level = number not in pulled_low
            if self._levels.get(number) != level:
                self._levels[number] = level
                gpio[number].set_input_value(level)

    def _count_light_sleeps(self) -> None:
        clocks = self.mcu.clocks
        write = clocks.write_uint32

        def watch(offset: int, value: int) -> None:
            self.light_sleeps += (offset, value) == (_SLEEP_EN0, 0)
            write(offset, value)

        clocks.write_uint32 = watch

    def set_supply(self, usb: bool, volts: float) -> None:
        self.mcu.gpio[24].set_input_value(usb)
        self._supply_volts = volts

    def _wire_supply_sense(self) -> None:
        adc, pin = self.mcu.adc, self.mcu.gpio[29]
        sample = adc.on_adc_read

        def on_read(channel: int) -> None:
            lower_kohm = 1 / (1 / 100 + 1 / _PULL_DOWN_KOHM) if pin.pulldown_enabled else 100
            volts = self._supply_volts * lower_kohm / (200 + lower_kohm)
            if not self.has_supply_divider:
                volts = 0 if pin.pulldown_enabled else _FLOATING_VOLTS
            adc.channel_values[3] = round(volts / 3.3 * 4095)
            sample(channel)

        adc.on_adc_read = on_read

    def set_contact(self, key: str, closed: bool) -> None:
        (self._closed.add if closed else self._closed.discard)(key)
        self._settle_matrix()

    def tap(self, key: str, delay_ms: float = 0, hold_ms: float = 55) -> None:
        """Schedule one press. The contact bounces as it closes and as it opens."""
        self.scanned_at_ms = None
        for start_ms, closed in ((delay_ms, True), (delay_ms + hold_ms, False)):
            for count, bounce_ms in enumerate((0, *_BOUNCES_MS)):
                self.after(start_ms + bounce_ms, partial(self.set_contact, key, closed != bool(count % 2)))

    def type(self, keys: str, period_ms: float = 100) -> None:
        """Press keys at a steady rate, whether or not the firmware keeps up."""
        for count, key in enumerate(keys):
            self.tap(key, count * period_ms)
        self.run(len(keys) * period_ms)
