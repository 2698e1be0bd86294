"""A 4 x 4 matrix keypad: open-drain rows, pulled-up columns, debounced, with a queue."""

from ..firmware.shell.keys import KEYS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    Ticks = Any  # what time.ticks_ms returns

SCAN_MS = 5
# Scanning a held key is slow, and would delay the screen that it asked for. It waits, and then is done less often.
_SETTLE_MS, _HELD_SCAN_MS = 24, 8
ROW_SETTLE_US = 30  # for a weak pull-up to lift a long ribbon's column, once the row before has let it go
BOUNCE_MS = 12
STUCK_MS = 3000
_STALL_MS = 25  # a gap between scans that is long enough to hide a release
_QUICKEST_REPEAT_MS = 75
_LAST_BOUNCE_MS = 5
_MOST_QUEUED = 32
_TICKS_MASK = (1 << 30) - 1  # MicroPython's ticks wrap at this


class Keypad:
    """Call `scan` every SCAN_MS, from a timer, so that presses are caught while the main loop is busy."""

    scan_ms = SCAN_MS

    def __init__(
        self,
        rows: "Sequence[Any]",
        columns: "Sequence[Any]",
        now_ms: "Ticks",
        wait_us: "Callable[[int], object]",
        take_edges: "Callable[[], object]" = bool,
    ) -> None:
        """`take_edges` tells whether a column has moved since it was last called, if the board can know."""
        self._rows, self._columns, self._wait_us, self._take_edges = rows, columns, wait_us, take_edges
        self.queue: list[str] = []
        self.stuck_key: str | None = None
        self.was_interrupted = False
        self._down = self._ignored = 0  # bit masks of contacts
        self._pressed_at_ms = self._ignored_seen_ms = self._scanned_at_ms = self._last_seen_up_ms = now_ms
        self._moved_unseen = False
        self._closed_again_at_ms: int | None = None
        self._opened_at_ms: int | None = None
        for row in rows:
            row(0)
        self._ignored = self._contacts()
        self.held_at_start = bool(self._ignored)

    def _contacts(self) -> int:
        """A bit for each closed contact. Between scans every row is low, so one look shows if there is any."""
        a, b, c, d = self._columns
        if a() and b() and c() and d():
            return 0
        for row in self._rows:
            row(1)
        closed = shift = 0
        for row in self._rows:
            row(0)
            self._wait_us(ROW_SETTLE_US)
            closed |= (15 ^ (a() | b() << 1 | c() << 2 | d() << 3)) << shift
            row(1)
            shift += 4
        for row in self._rows:
            row(0)
        return closed

    def _watch_ignored(self, closed: int, now_ms: int) -> None:
        if closed & self._ignored:
            self._ignored_seen_ms = now_ms
            if not self.stuck_key and _since(self._pressed_at_ms, now_ms) >= STUCK_MS:
                self.stuck_key = _key_of(self._ignored)
        elif _since(self._ignored_seen_ms, now_ms) >= 4 * BOUNCE_MS:
            self._ignored, self.stuck_key = 0, None

    def _accept(self, contact: int, now_ms: "Ticks") -> None:
        self._down, self._pressed_at_ms, self._last_seen_up_ms = contact, now_ms, self._scanned_at_ms
        self._moved_unseen, self._closed_again_at_ms = False, None
        if len(self.queue) < _MOST_QUEUED:
            self.queue.append(_key_of(contact))

    def _debounce(self, closed: int, now_ms: "Ticks") -> None:
        was_released = self._opened_at_ms is not None and _since(self._opened_at_ms, now_ms) >= BOUNCE_MS
        if not closed:
            if was_released:
                self._down, self._opened_at_ms = 0, None
            elif self._opened_at_ms is None:
                self._opened_at_ms = now_ms
            return
        self._opened_at_ms = None
        if closed & self._down and not was_released:  # the same press goes on
            if _since(self._pressed_at_ms, now_ms) >= STUCK_MS:
                self._ignored |= closed & self._down
                self._down = 0
        elif closed & (closed - 1):  # several keys at once: there is no telling which was meant
            self._down, self._pressed_at_ms = closed, now_ms
        elif self._contacts() & ~self._ignored == closed:  # read twice, so that a spike is no press
            self._accept(closed, now_ms)

    def _catch_hidden_press(self, closed: int, saw_edge: bool, now_ms: "Ticks") -> None:
        """Erasing flash stops all scanning for 45 ms, which can hide a release between two presses of one key."""
        has_moved = not closed or (saw_edge and _since(self._pressed_at_ms, self._scanned_at_ms) >= _LAST_BOUNCE_MS)
        if has_moved and _since(self._scanned_at_ms, now_ms) >= _STALL_MS:
            self._moved_unseen |= _since(self._last_seen_up_ms, now_ms) >= _QUICKEST_REPEAT_MS
        if not self._moved_unseen or closed != self._down or closed & (closed - 1):
            self._closed_again_at_ms = None
        elif self._closed_again_at_ms is None:
            self._closed_again_at_ms = now_ms
        elif _since(self._closed_again_at_ms, now_ms) >= _LAST_BOUNCE_MS:  # so it is no release, still bouncing
            self._accept(closed, now_ms)

    def scan(self, now_ms: "Ticks") -> None:
        saw_edge = False
        if self._down:
            is_steady = not self._moved_unseen and self._opened_at_ms is None
            if is_steady and _since(self._scanned_at_ms, now_ms) < _HELD_SCAN_MS:
                return
            saw_edge = bool(self._take_edges())
            if _since(self._pressed_at_ms, now_ms) < _SETTLE_MS:
                self._scanned_at_ms = now_ms
                return
        closed = self._contacts()
        if self._ignored:
            self._watch_ignored(closed, now_ms)
            closed &= ~self._ignored
        if self._down:
            self._catch_hidden_press(closed, saw_edge, now_ms)
        if closed or self._down:
            self._debounce(closed, now_ms)
            self._take_edges()  # scanning makes edges of its own
        self._scanned_at_ms = now_ms

    def is_idle(self) -> bool:
        return not (self._down or self.queue)

    def next_key(self) -> str | None:
        if self.was_interrupted:
            raise KeyboardInterrupt
        return self.queue.pop(0) if self.queue else None


def _since(then_ms: "Ticks", now_ms: "Ticks") -> int:
    return (now_ms - then_ms) & _TICKS_MASK


def _key_of(contacts: int) -> str:
    index = 0
    while not contacts >> index & 1:
        index += 1
    return KEYS[index]
