"""Keep a board's heap in shape. MicroPython never moves an object, and takes the first gap that fits.

So what is loaded amid garbage ends up scattered, until no gap is large enough to open a file.
"""

# pyright: reportAttributeAccessIssue=false
import gc
import sys

from ...core.fields import FIELDS
from ...tables.phrases import close_topics
from .units import ROOM_FOR_A_VISITOR_BYTES, ROOM_TO_WORK_BYTES

_HAS_SMALL_HEAP = sys.implementation.name == "micropython"
_LOADING_THRESHOLD_BYTES = 48_000
_UNTOUCHED_BYTES = 14_000


def pack_tightly() -> None:
    """Call before loading something that will stay: until the next `tidy_heap`, garbage is cleared early."""
    if _HAS_SMALL_HEAP:
        gc.threshold(_LOADING_THRESHOLD_BYTES)


def tidy_heap() -> None:
    """Collect now, so that no key press has to."""
    if _HAS_SMALL_HEAP:
        gc.collect()
        free_bytes = gc.mem_free()
        if free_bytes < ROOM_FOR_A_VISITOR_BYTES:
            close_topics()
        if free_bytes < ROOM_TO_WORK_BYTES:
            FIELDS.forget_records()
        # The next collection comes before the top of the heap is reached, so one large gap always remains.
        gc.threshold(max(free_bytes - _UNTOUCHED_BYTES, _UNTOUCHED_BYTES // 2))
