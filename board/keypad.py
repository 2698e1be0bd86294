"""A 4 x 4 matrix keypad: which of the contacts that a scanner reports are presses, and which key is stuck."""

from ..firmware.shell.keys import KEYS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Protocol

    Ticks = Any  # what time.ticks_ms returns

    class Scanner(Protocol):
        """A queue with a word for each change, free of bounce, and a bit in it for each closed contact."""

        def rx_fifo(self) -> int: ...
        def get(self) -> int: ...


SCAN_MS = 5
_STUCK_AFTER_MS = 3000
_MOST_QUEUED_PRESSES = 32
_TICKS_MASK = 0x3FFFFFFF  # MicroPython's ticks wrap at this


class Keypad:
    """Call `scan` every SCAN_MS, from a timer, so that presses are taken while the main loop is busy."""

    scan_ms = SCAN_MS

    def __init__(self, scanner: "Scanner", now_ms: "Ticks") -> None:
        self._scanner, self._since_ms = scanner, now_ms
        self.queue: list[str] = []
        self.stuck_key: str | None = None
        self.was_interrupted = False
        self._closed = self._ignored = scanner.get() if scanner.rx_fifo() else 0
        self._down = 0  # the contacts that began the press that is going on
        self.held_at_start = bool(self._closed)

    def scan(self, now_ms: "Ticks") -> None:
        while self._scanner.rx_fifo():
            self._closed, self._since_ms = self._scanner.get(), now_ms
            self._ignored &= self._closed
            live = self._closed & ~self._ignored
            if not live & self._down:
                self._down = live
                # With several keys at once, there is no telling which was meant.
                if live and not live & (live - 1) and len(self.queue) < _MOST_QUEUED_PRESSES:
                    self.queue.append(_key_of(live))
            if not self._ignored:
                self.stuck_key = None
        if self._closed and ms_between(self._since_ms, now_ms) >= _STUCK_AFTER_MS:
            self._ignored, self._down, self._since_ms = self._closed, 0, now_ms
            self.stuck_key = _key_of(self._closed)

    def is_idle(self) -> bool:
        return not (self._closed or self.queue)

    def next_key(self) -> str | None:
        if self.was_interrupted:
            raise KeyboardInterrupt
        return self.queue.pop(0) if self.queue else None


def ms_between(then_ms: "Ticks", now_ms: "Ticks") -> int:
    return (now_ms - then_ms) & _TICKS_MASK


def _key_of(contacts: int) -> str:
    index = 0
    while not contacts >> index & 1:
        index += 1
    return KEYS[index]
