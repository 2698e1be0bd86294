"""The ClockworkPi PicoCalc: a 320 x 320 panel on SPI, and on I2C a controller for the keys, backlight and battery."""

from time import ticks_diff, ticks_ms

from machine import I2C, SPI, Pin

from ..firmware.displays.color.font import Font
from ..firmware.displays.color.frame import Frame
from ..firmware.displays.color.renderer import ColorRenderer
from ..firmware.shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, HELP_KEY, STAR_KEY, UP_KEY, typed
from .keyboard import Keyboard
from .lcd import Lcd
from .power import Power

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .keyboard import Ticks
    from .profiles import Profile

_ADDRESS, _I2C_HZ = 0x1F, 10_000  # the controller's own bus speed; a poll takes 5 ms
_NEXT_EVENT, _BATTERY, _SET_BACKLIGHT = b"\x09", b"\x0b", 0x85
_PRESSED, _HELD, _RELEASED = 1, 2, 3
_QUEUE_LENGTH = 31
_KEYS = {
    0x0A: ACCEPT_KEY,
    0xB1: BACK_KEY,
    0xB4: BACK_KEY,  # left
    0xB5: UP_KEY,
    0xB6: DOWN_KEY,
    0x09: STAR_KEY,  # Tab
    0x08: ERASE_KEY,
    0xD4: ERASE_KEY,
    0x81: HELP_KEY,  # F1
}
# The controller repeats a held key from 300 ms on. One that is silent for longer was let go: its release was lost, or
# came under another code because Shift had changed.
_SILENCE_MS = 500
_POLL_WHILE_BUSY_MS = 60
_FAILURES_WHEN_OFF = 4
# Open the controller's extended commands; then columns mirrored and blue first, as the glass is wired.
_PANEL_SETUP = (b"\xf0\xc3", b"\xf0\x96", b"\x36\x48")


class Controller(Keyboard):
    """It queues key events itself, so no timer has to scan it."""

    scan_ms = 10

    def __init__(self, i2c: I2C) -> None:
        super().__init__()
        self._i2c, self._heard_at_ms = i2c, {}
        self._polled_at_ms, self.failures = ticks_ms(), 0

    def _ask(self, register: bytes) -> bytes:
        self._i2c.writeto(_ADDRESS, register)
        return self._i2c.readfrom(_ADDRESS, 2)

    def _take_event(self, now_ms: "Ticks") -> bool:
        """Returns whether there was one."""
        self._polled_at_ms = now_ms
        try:
            state, code = self._ask(_NEXT_EVENT)
        except OSError:
            self.failures += 1
            self.held.clear()
            return False
        self.failures = 0
        is_printable = 32 <= code < 127
        contact = ord(chr(code).lower()) if is_printable else code
        if state in (_PRESSED, _HELD):
            key = typed(chr(code)) if is_printable else _KEYS.get(code, "")
            self.close(contact, key if state == _PRESSED else "", now_ms)
            self._heard_at_ms[contact] = now_ms
        elif state == _RELEASED:
            self.open(contact)
        elif not state:
            for silent in [one for one in self.held if ticks_diff(now_ms, self._heard_at_ms[one]) > _SILENCE_MS]:
                self.open(silent)
        return bool(state)

    def read(self, now_ms: "Ticks") -> None:
        """Stops at the first key, which would otherwise wait for one more poll."""
        for _ in range(_QUEUE_LENGTH + 1):
            if not self._take_event(now_ms) or self.queue:
                return

    def start(self, now_ms: "Ticks") -> None:
        """The controller starts before the Pico does, so it has a held key's repeats waiting."""
        for _ in range(_QUEUE_LENGTH + _FAILURES_WHEN_OFF):
            if not self._take_event(now_ms) and not 0 < self.failures < _FAILURES_WHEN_OFF:  # the first read can fail
                break
        super().start(now_ms)

    def next_key(self) -> str | None:
        if not self.queue and ticks_diff(ticks_ms(), self._polled_at_ms) >= _POLL_WHILE_BUSY_MS:
            self.read(ticks_ms())
        return super().next_key()

    def set_backlight(self, level: int) -> None:
        self._i2c.writeto(_ADDRESS, bytes((_SET_BACKLIGHT, level)))

    def battery_percent(self) -> int | None:
        """With no cells fitted, the controller says 0 or 255. Bit 7 means charging."""
        percent = self._ask(_BATTERY)[1] & 0x7F
        return percent if 0 < percent <= 100 else None


class Display(Lcd):
    """On its own USB socket the Pico runs while the case is switched off, and then the panel has no power."""

    def __init__(self, controller: Controller, fonts: list[Font]) -> None:
        spi = SPI(1, 25_000_000, sck=Pin(10), mosi=Pin(11), miso=Pin(12))
        super().__init__(spi, (13, 14, 15), _PANEL_SETUP, (0, 0), fonts, controller.set_backlight)
        self._controller = controller

    def refresh(self, frame: Frame) -> None:
        if self._controller.failures >= _FAILURES_WHEN_OFF:
            self.restart()
            raise OSError("switched off")


class Battery(Power):
    def __init__(self, profile: "type[Profile]", controller: Controller) -> None:
        super().__init__(profile, controller)
        self._controller, self._percent = controller, None

    def battery_percent(self) -> int | None:
        try:
            self._percent = self._controller.battery_percent()
        except OSError:
            pass  # the last reading stands
        return self._percent


def hardware(profile: "type[Profile]") -> tuple[ColorRenderer, Keyboard, Lcd, Power]:
    controller = Controller(I2C(1, sda=Pin(6), scl=Pin(7), freq=_I2C_HZ))
    controller.start(ticks_ms())
    renderer = ColorRenderer(profile.name)
    return renderer, controller, Display(controller, renderer.fonts), Battery(profile, controller)
