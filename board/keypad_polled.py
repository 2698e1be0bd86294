"""Scan the keypad from Python, on a board with no PIO. A press that falls wholly inside a stall is missed."""

from .keypad import ms_between

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

_ROW_SETTLE_US = 30  # for a weak pull-up to lift a long ribbon's column, once the row before has let it go
_RELEASE_MS = 12  # longer than a bounce
_STALL_MS = 25  # a gap between scans that is long enough to hide a release


class PolledScanner:
    """The rows are open-drain, and the columns pulled up."""

    def __init__(
        self,
        rows: "Sequence[Any]",
        columns: "Sequence[Any]",
        ticks_ms: "Callable[[], Any]",
        sleep_us: "Callable[[int], object]",
    ) -> None:
        self._rows, self._columns, self._ticks_ms, self._sleep_us = rows, columns, ticks_ms, sleep_us
        self._held = self._reported = self._opening = 0  # bit masks of contacts
        self._scanned_at_ms = ticks_ms()
        self._opened_at_ms = self._scanned_at_ms - _RELEASE_MS
        for row in rows:
            row(0)

    def _contacts(self) -> int:
        """Between scans every row is low, so one look shows whether any is closed."""
        a, b, c, d = self._columns
        if a() and b() and c() and d():
            return 0
        for row in self._rows:
            row(1)
        closed = shift = 0
        for row in self._rows:
            row(0)
            self._sleep_us(_ROW_SETTLE_US)
            closed |= (15 ^ (a() | b() << 1 | c() << 2 | d() << 3)) << shift
            row(1)
            shift += 4
        for row in self._rows:
            row(0)
        return closed

    def rx_fifo(self) -> int:
        now_ms, closed = self._ticks_ms(), self._contacts()
        has_stalled, self._scanned_at_ms = ms_between(self._scanned_at_ms, now_ms) >= _STALL_MS, now_ms
        has_settled, opening = ms_between(self._opened_at_ms, now_ms) >= _RELEASE_MS, self._held & ~closed
        if self._opening and has_settled:
            self._held, self._opening = self._held & ~self._opening, 0
        elif opening and not self._opening:
            self._opened_at_ms = now_ms
            if has_stalled:  # so it may have been open for long, and be about to close again
                self._held &= closed
            else:
                self._opening = opening
        elif not opening:
            self._opening = 0
            if closed != self._held and has_settled and self._contacts() == closed:  # twice: a spike is no press
                self._held = closed
        return self._held != self._reported

    def get(self) -> int:
        self._reported = self._held
        return self._held
