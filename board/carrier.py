"""Tell whether a Pico sits in a PicoCalc, without driving a pin. `faultcalc flash` runs this file as it stands."""

from time import sleep_ms

import machine
from machine import Pin

# The keyboard's I2C lines. The PicoCalc pulls them up to the Pico's own 3.3 V, so they are high even while it is
# switched off. In the wired build nothing pulls them up. GP20 has a pull-up too, but unpowered RAM may hold it low.
_PULLED_UP = (6, 7)
_RP2350_PADS, _SET_BITS, _CLEAR_BITS, _INPUT_ENABLE = 0x40038004, 0x2000, 0x3000, 0x40


def _write_pads(machine_name: str, alias: int) -> None:
    """By an RP2350's erratum E9, a pin that floats high stays so against its pull-down while its input is enabled."""
    if "RP2350" in machine_name:
        for number in _PULLED_UP:
            machine.mem32[_RP2350_PADS + 4 * number + alias] = _INPUT_ENABLE


def is_picocalc(machine_name: str) -> bool:
    pins = [Pin(number, Pin.IN, Pin.PULL_DOWN) for number in _PULLED_UP]
    _write_pads(machine_name, _CLEAR_BITS)
    sleep_ms(1)
    _write_pads(machine_name, _SET_BITS)
    are_high = all([pin.value() for pin in pins])
    for number in _PULLED_UP:
        Pin(number, Pin.IN)
    return are_high
