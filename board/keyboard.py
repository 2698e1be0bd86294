"""What the handhelds' keyboards share: a queue, and a rule for held keys."""

from time import ticks_diff

from ..firmware.displays.color.key_names import key_name
from ..firmware.shell.keys import DOWN_KEY, UP_KEY

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Ticks = Any  # what time.ticks_ms returns

_STUCK_MS = 3000
_REPEAT_AFTER_MS, _REPEAT_EVERY_MS, _LONGEST_REPEAT_MS = 450, 150, 20_000
_MOST_QUEUED = 32


class Keyboard:
    """Only the arrows repeat: a 0 held a moment too long must not make 10 ft into 1,000."""

    scan_ms = 5

    def __init__(self) -> None:
        self.queue: list[str] = []
        self.stuck_key: str | None = None
        self.was_interrupted = self.held_at_start = False
        self.held: dict[int, tuple[str, Ticks]] = {}  # by contact: its key, and since when
        self._repeated_at_ms: Ticks = 0

    def read(self, now_ms: "Ticks") -> None:
        """Tell `close` and `open` what has happened."""
        raise NotImplementedError

    def close(self, contact: int, key: str, now_ms: "Ticks") -> None:
        """`key` is empty for one that does nothing alone."""
        if contact not in self.held:
            self.held[contact] = key, now_ms
            self._repeated_at_ms = now_ms
            if key and len(self.queue) < _MOST_QUEUED:
                self.queue.append(key)

    def open(self, contact: int) -> None:
        self.held.pop(contact, None)

    def scan(self, now_ms: "Ticks") -> None:
        self.read(now_ms)
        stuck_key = None
        for key, since_ms in self.held.values():
            held_ms = ticks_diff(now_ms, since_ms)
            if key in (UP_KEY, DOWN_KEY) and held_ms < _LONGEST_REPEAT_MS:
                is_due = held_ms >= _REPEAT_AFTER_MS and ticks_diff(now_ms, self._repeated_at_ms) >= _REPEAT_EVERY_MS
                if is_due and not self.queue:
                    self._repeated_at_ms = now_ms
                    self.queue.append(key)
            elif key and held_ms >= _STUCK_MS:
                stuck_key = key
        self.stuck_key = stuck_key and key_name(stuck_key)

    def start(self, now_ms: "Ticks") -> None:
        """Note whether a key is held, and forget whatever was pressed before now."""
        self.read(now_ms)
        self.held_at_start = bool(self.held)
        self.queue.clear()

    def next_key(self) -> str | None:
        if self.was_interrupted:
            raise KeyboardInterrupt
        return self.queue.pop(0) if self.queue else None
