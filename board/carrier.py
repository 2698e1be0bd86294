"""Tell whether a Pico sits in a PicoCalc, without driving a pin. `faultcalc flash` runs this file as it stands."""

from time import sleep_ms

from machine import Pin

# The keyboard's I2C lines. The PicoCalc pulls them up to the Pico's own 3.3 V, so they are high even while it is
# switched off. In the wired build nothing pulls them up. GP20 has a pull-up too, but unpowered RAM may hold it low.
_PULLED_UP = (6, 7)


def is_picocalc() -> bool:
    pins = [Pin(number, Pin.IN, Pin.PULL_DOWN) for number in _PULLED_UP]
    sleep_ms(1)
    are_high = all([pin.value() for pin in pins])
    for number in _PULLED_UP:
        Pin(number, Pin.IN)
    return are_high
