"""An emulated Pico or Pico 2 in a model of a PicoCalc."""

from functools import partial
from typing import Any

from PIL import Image

from ...sim.calculator import Calculator
from .chip import Chip
from .lcd import PICOCALC_GLASS, LcdPanel
from .picocalc_keyboard import KeyboardController, codes_of

_I2C_BIT_NS = 100_000
_SELECT, _IS_DATA, _RESET = 13, 14, 15
_PULLED_UP, _RAM_SELECT = (6, 7, 22), 20
_OTHER_CHIPS_PINS = (2, 3, 4, 5, 6, 7, 8, 9, 12, 20)  # the RAM's, the controller's and the panel's output
_KEY_SCAN_MS = 16


class PicoCalc(Chip):
    power_text = "Bat 80%"

    def __init__(self, flash: bytes, is_checked: bool = False) -> None:
        super().__init__(flash, is_checked)
        self.panel, self.keyboard = LcdPanel(PICOCALC_GLASS), KeyboardController()
        self.changed_at_ms = 0.0  # when the panel was last written to
        self._misdriven_pins: set[int] = set()
        self._wanted: tuple[object, Image.Image] | None = None
        self.wire_i2c(1, _I2C_BIT_NS, self.keyboard)
        self.listeners |= {"drive": self._on_drive, "spi_write": self._write_panel}
        self._scan_keys()

    def outside(self) -> dict[str, Any]:
        return super().outside() | {
            "levels": dict.fromkeys(_PULLED_UP, True) | {_RAM_SELECT: self.keyboard.is_plugged_in},
            "watched_pins": [_RESET, *_OTHER_CHIPS_PINS],
            "spi_pins": [_SELECT, _IS_DATA],
        }

    def _on_drive(self, at_ms: float, pin: int) -> None:
        if pin == _RESET:
            self.panel.reset(at_ms)
        else:
            self._misdriven_pins.add(pin)

    def _write_panel(self, at_ms: float, data: str, is_deselected: bool, is_data: bool) -> None:
        if self.keyboard.is_plugged_in and not is_deselected:
            self.panel.write(bytes.fromhex(data), is_data, at_ms)
            self.changed_at_ms = at_ms

    def _scan_keys(self) -> None:
        self.keyboard.tick(self.now_ms)
        self.after(_KEY_SCAN_MS, self._scan_keys)

    def tap(self, key: str, delay_ms: float = 0, hold_ms: float = 40) -> None:
        """Schedule one press, with Shift if it needs it."""
        for code in codes_of(key):
            self.after(delay_ms, partial(self._set_key, code, True))
            self.after(delay_ms + hold_ms, partial(self._set_key, code, False))

    def _set_key(self, code: int, is_down: bool) -> None:
        self.keyboard.set_key(code, is_down, self.now_ms)

    def picture(self) -> Image.Image | None:
        return self.panel.picture()

    def shows(self, calculator: Calculator) -> bool:
        if not self._wanted or self._wanted[0] is not calculator.renderer.frame:
            self._wanted = calculator.renderer.frame, calculator.picture()
        return self.picture() == self._wanted[1]

    def faults(self) -> list[str]:
        return self.panel.faults + self.keyboard.faults + [f"GP{pin} was driven" for pin in self._misdriven_pins]
