"""The wired build: a 4 x 4 keypad and an I2C OLED."""

import sys
from time import sleep_ms, sleep_us, ticks_ms

from machine import ADC, I2C, Pin, lightsleep

from ..firmware.displays.mono import MonoRenderer
from .display import ADDRESSES, Display
from .keypad import SCAN_MS, Keypad
from .power import Power, percent_between

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .profiles import Wired

_OLED_HZ = 400_000
# A light sleep stops the PIO. With this, no 30 ms press is lost even if its pin interrupt fails to wake the board.
_SLEEP_SLICE_MS = 20
_BETWEEN_LOOKS_US = 250
# At the board, after the diode, from three AA cells. A Pico runs down to 1.8 V.
_FLAT_CELLS_VOLTS, _NEW_CELLS_VOLTS = 2.7, 4.3
_VOLTS_PER_COUNT = 3 * 3.3 / 65535  # a Pico divides its supply by three
_LEAST_DIVIDED_VOLTS = 0.45  # against the pin's pull-down, even a supply of 1.8 V reads twice this


def _bus(profile: "type[Wired]") -> I2C:
    """The bus on the first of the profile's SDA pins where a display answers."""

    def on(sda: int) -> I2C:
        return I2C(profile.i2c_bus, sda=Pin(sda), scl=Pin(profile.scl), freq=_OLED_HZ)

    if profile.former_sda is not None:
        for sda in (profile.sda, profile.former_sda):
            i2c = on(sda)
            if [address for address in i2c.scan() if address in ADDRESSES]:
                return i2c
            Pin(sda, Pin.IN)
    return on(profile.sda)


def _display(profile: "type[Wired]") -> Display:
    reset_pin = None if profile.display_reset is None else Pin(profile.display_reset, Pin.OUT, value=1)

    def reset() -> None:
        if reset_pin:
            for level in (0, 1):
                reset_pin.value(level)
                sleep_ms(2)

    return Display(_bus(profile), profile.controller, profile.column_offset, reset)


def _is_touched(columns: list[Pin]) -> bool:
    """While a key is down, its column is low for half of each of the PIO's passes. These looks span a pass."""
    for _ in range(4):
        if not all([column() for column in columns]):
            return True
        sleep_us(_BETWEEN_LOOKS_US)
    return False


def _keypad(profile: "type[Wired]", columns: list[Pin]) -> Keypad:
    if profile.has_pio:
        from faultcalc.board.keypad_pio import started_scanner

        scanner = started_scanner(profile.keypad_rows, profile.keypad_columns)
        if _is_touched(columns):
            sleep_ms(2 * SCAN_MS)  # for it to report a key that is held at power-on
    else:
        from faultcalc.board.keypad_polled import PolledScanner

        rows = [Pin(number, Pin.OPEN_DRAIN, value=1) for number in profile.keypad_rows]
        scanner = PolledScanner(rows, columns, ticks_ms, sleep_us)
    return Keypad(scanner, ticks_ms())


def _has_supply_divider(number: int) -> bool:
    """Clones such as the YD-RP2040 have none, and nothing then holds the pin up against its pull-down."""
    adc = ADC(Pin(number))
    Pin(number, Pin.IN, Pin.PULL_DOWN)
    sleep_ms(1)
    return adc.read_u16() * _VOLTS_PER_COUNT > _LEAST_DIVIDED_VOLTS


def _wake(_pin: Pin) -> None:
    """The interrupt itself ends the sleep."""


class SensingPower(Power):
    """For a board that can tell USB from its cells: it shows their level, and on them it waits in light sleep."""

    def __init__(self, profile: "type[Wired]", keypad: Keypad, columns: list[Pin], pins: tuple[int, int]) -> None:
        super().__init__(profile, keypad)
        self._columns, self._usb_sense, self._supply = columns, Pin(pins[0], Pin.IN), ADC(Pin(pins[1]))
        hangs_from = profile.light_sleep_hangs_from
        self._may_sleep = not hangs_from or sys.implementation.version[:2] < hangs_from
        self._is_idle = keypad.is_idle

    def on_usb(self) -> bool:
        return bool(self._usb_sense.value())

    def battery_percent(self) -> int | None:
        return percent_between(self._supply.read_u16() * _VOLTS_PER_COUNT, _FLAT_CELLS_VOLTS, _NEW_CELLS_VOLTS)

    def wait_to_scan(self) -> None:
        # Light sleep would keep a PC from connecting.
        if self.on_usb() or not (self._may_sleep and self._is_idle()) or _is_touched(self._columns):
            return sleep_ms(1)  # so that a press is taken as soon as the PIO has settled it
        for column in self._columns:
            column.irq(_wake, Pin.IRQ_FALLING)
        lightsleep(_SLEEP_SLICE_MS)
        for column in self._columns:
            column.irq(None)


def hardware(profile: "type[Wired]") -> tuple[MonoRenderer, Keypad, Display, Power]:
    columns = [Pin(number, Pin.IN, Pin.PULL_UP) for number in profile.keypad_columns]
    keypad = _keypad(profile, columns)
    pins = profile.usb_and_supply_sense
    senses = pins and _has_supply_divider(pins[1])
    power = SensingPower(profile, keypad, columns, pins) if pins and senses else Power(profile, keypad)
    return MonoRenderer(), keypad, _display(profile), power
