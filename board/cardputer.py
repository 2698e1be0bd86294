"""The M5Stack Cardputer: a 240 x 135 panel on SPI, and a keyboard that is a bare matrix or, on the ADV, a TCA8418."""

from time import sleep_ms, ticks_ms

from machine import ADC, PWM, SPI, Pin

from ..firmware.displays.color.renderer import ColorRenderer
from .keyboard import Keyboard
from .lcd import Lcd
from .power import Power, percent_between

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .profiles import Profile

_ADV_I2C_PINS = (8, 9)
_LANDSCAPE, _ORIGIN = b"\x36\x60", (40, 53)
_LEAST_LIT_DUTY = 20_000  # of 65,535. Much less may leave the screen black; this is MicroHydra's least
_EMPTY_VOLTS, _FULL_VOLTS = 3.3, 4.1


class Battery(Power):
    def __init__(self, profile: "type[Profile]", keyboard: Keyboard) -> None:
        super().__init__(profile, keyboard)
        self._half_cell = ADC(Pin(10), atten=ADC.ATTN_11DB)  # pyright: ignore

    def battery_percent(self) -> int | None:
        volts = 2 * self._half_cell.read_uv() / 1e6  # pyright: ignore
        return percent_between(volts, _EMPTY_VOLTS, _FULL_VOLTS)


def _keyboard() -> Keyboard:
    """Only the ADV has pull-ups on its I2C pins, which the other models' scanning would drive."""
    pins = [Pin(number, Pin.IN, Pin.PULL_DOWN) for number in _ADV_I2C_PINS]
    sleep_ms(1)
    is_adv = all([pin() for pin in pins])
    for number in _ADV_I2C_PINS:
        Pin(number, Pin.IN, None)  # pyright: ignore
    if is_adv:
        from faultcalc.board.cardputer_adv import Tca8418

        return Tca8418(*_ADV_I2C_PINS)
    from faultcalc.board.cardputer_matrix import Matrix

    return Matrix()


def hardware(profile: "type[Profile]") -> tuple[ColorRenderer, Keyboard, Lcd, Power]:
    keyboard = _keyboard()
    keyboard.start(ticks_ms())
    light = PWM(Pin(38), freq=256, duty_u16=0)
    spi = SPI(1, 40_000_000, sck=Pin(36), mosi=Pin(35), miso=None)  # the default MISO is one of the keyboard's pins
    renderer = ColorRenderer(profile.name)

    def set_backlight(level: int) -> None:
        light.duty_u16(level and _LEAST_LIT_DUTY + (65535 - _LEAST_LIT_DUTY) * level // 255)

    display = Lcd(spi, (37, 34, 33), (_LANDSCAPE,), _ORIGIN, renderer.fonts, set_backlight)
    return renderer, keyboard, display, Battery(profile, keyboard)
