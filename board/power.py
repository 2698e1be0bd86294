"""Time, waiting and the LED; and the timer that scans the keys while the main loop is busy."""

from select import poll
from time import ticks_diff, ticks_ms

from machine import Pin, Timer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Protocol

    from .profiles import Profile

    class Scanned(Protocol):
        scan_ms: int
        queue: list[str]
        was_interrupted: bool

        def scan(self, now_ms: Any) -> None: ...


_NAP_MS = 125


def percent_between(volts: float, empty_volts: float, full_volts: float) -> int:
    return max(0, min(100, int(100 * (volts - empty_volts) / (full_volts - empty_volts))))


class Power:
    """For a board that knows nothing of its supply. Those that do add to it."""

    def __init__(self, profile: "type[Profile]", keys: "Scanned") -> None:
        self._led, self._keys = profile.led, keys
        self._last_ms, self._nothing = ticks_ms(), poll()
        self._timer = None if profile.timer is None else Timer(profile.timer)

    def _scan(self, _timer: object = None) -> None:
        try:
            self._keys.scan(ticks_ms())
        except KeyboardInterrupt:  # MicroPython would drop it here, and mpremote could not connect
            self._keys.was_interrupted = True
        except RuntimeError:  # no stack to spare, deep inside an import: the next scan will do
            pass

    def start_scanning(self) -> None:
        if self._timer:
            self._timer.init(period=self._keys.scan_ms, callback=self._scan)

    def stop_scanning(self) -> None:
        if self._timer:
            self._timer.deinit()

    def elapsed_ms(self) -> int:
        """Since the last call."""
        before, self._last_ms = self._last_ms, ticks_ms()
        return ticks_diff(self._last_ms, before)

    def wait_to_scan(self) -> None:
        """On an ESP32, a sleep of under a tick would spin. Polling nothing idles until the next tick."""
        self._nothing.poll(self._keys.scan_ms)

    def nap(self) -> None:
        """Wait a little, or until a key."""
        keys = self._keys
        self.stop_scanning()  # scanning here instead lets the main loop take a key at once
        started_ms = ticks_ms()
        while True:
            keys.scan(ticks_ms())
            if keys.queue or ticks_diff(ticks_ms(), started_ms) >= _NAP_MS:
                break
            self.wait_to_scan()
        self.start_scanning()

    def on_usb(self) -> bool:
        return False

    def battery_percent(self) -> int | None:
        return None

    def signal(self, lit: bool) -> None:
        if self._led is not None:
            Pin(self._led, Pin.OUT).value(lit)
