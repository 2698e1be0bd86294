"""An emulated Pico or Pico 2 with a keypad on its pins and a panel on its I2C bus."""

from functools import partial
from typing import Any

from PIL import Image

from ....board.profiles import Wired
from ....firmware.displays.canvas import Canvas
from ....firmware.shell.keys import KEYS
from ...sim.calculator import Calculator
from ...sim.displays import picture_of
from .chip import Chip
from .panel import Panel

_I2C_BIT_NS = 2500  # 400 kHz
_LED, _USB_SENSE = 25, 24
_PULL_DOWN_KOHM, _FLOATING_VOLTS = 50, 0.6
_BOUNCES_MS = (0.3, 0.8, 1.5, 2.4)


class Pico(Chip):
    power_text = "USB"

    def __init__(
        self, flash: bytes, panel: Panel | None = None, reversed_ribbon: bool = False, is_checked: bool = False
    ) -> None:
        super().__init__(flash, is_checked)
        self.panel = panel or Panel()
        self.changed_at_ms = 0.0  # when the latest write that changed the picture ended
        self.led_changes = self.light_sleeps = 0
        self.has_supply_divider = True  # as a genuine Pico has
        self.set_supply(usb=True, volts=4.8)
        self._closed: set[str] = set()
        ribbon = Wired.keypad_rows + Wired.keypad_columns
        ribbon = ribbon[::-1] if reversed_ribbon else ribbon
        self._contacts = {key: (ribbon[at // 4], ribbon[4 + at % 4]) for at, key in enumerate(KEYS)}
        self.wire_i2c(Wired.i2c_bus, _I2C_BIT_NS, self.panel)
        self.listeners |= {"drive": self._count_led_change, "light_sleep": self._count_light_sleep}

    def _count_led_change(self, _at_ms: float, _pin: int) -> None:
        self.led_changes += 1

    def _count_light_sleep(self, _at_ms: float) -> None:
        self.light_sleeps += 1

    def _write_i2c(self, at_ms: float, bus: int, data: str) -> None:
        before = self.panel.frame()
        super()._write_i2c(at_ms, bus, data)
        if self.panel.frame() != before:
            self.changed_at_ms = at_ms

    def set_supply(self, usb: bool, volts: float) -> None:
        self._is_on_usb, self._supply_volts = usb, volts

    def _supply_count(self, is_pulled_down: bool) -> int:
        lower_kohm = 1 / (1 / 100 + 1 / _PULL_DOWN_KOHM) if is_pulled_down else 100
        volts = self._supply_volts * lower_kohm / (200 + lower_kohm)
        if not self.has_supply_divider:
            volts = 0 if is_pulled_down else _FLOATING_VOLTS
        return round(volts / 3.3 * 4095)

    def outside(self) -> dict[str, Any]:
        return super().outside() | {
            "levels": {_USB_SENSE: self._is_on_usb},
            "contacts": [self._contacts[key] for key in sorted(self._closed)],
            "watched_pins": [_LED],
            "supply_counts": [self._supply_count(False), self._supply_count(True)],
        }

    def set_contact(self, key: str, closed: bool) -> None:
        (self._closed.add if closed else self._closed.discard)(key)

    def tap(
        self, key: str, delay_ms: float = 0, hold_ms: float = 40, bounces_ms: tuple[float, ...] = _BOUNCES_MS
    ) -> None:
        """Schedule one press. The contact bounces as it closes and as it opens."""
        for start_ms, closed in ((delay_ms, True), (delay_ms + hold_ms, False)):
            for count, bounce_ms in enumerate((0, *bounces_ms)):
                self.after(start_ms + bounce_ms, partial(self.set_contact, key, closed != bool(count % 2)))

    def type(self, keys: str, period_ms: float = 100) -> None:
        """Press keys at a steady rate, whether or not the firmware keeps up."""
        for count, key in enumerate(keys):
            self.tap(key, count * period_ms)
        self.run(len(keys) * period_ms)

    def picture(self) -> Image.Image | None:
        frame, canvas = self.panel.frame(), Canvas()
        if frame is None:
            return None
        canvas.buffer[:] = frame
        return picture_of(canvas)

    def shows(self, calculator: Calculator) -> bool:
        frame = calculator.renderer.frame
        return isinstance(frame, Canvas) and self.panel.frame() == frame.buffer
