"""Keep a board's heap in shape. MicroPython never moves an object, and takes the first gap that fits.

So what is loaded amid garbage ends up scattered, until no gap is large enough to open a file.
"""

# pyright: reportAttributeAccessIssue=false
import gc
import sys

from ...core.fields import FIELDS
from ...tables.phrases import GAP_FOR_A_FILE, close_topics
from .units import (
    EVERYDAY_UNITS,
    GAP_FOR_A_UNIT,
    PART_UNITS,
    ROOM_FOR_A_VISITOR_BYTES,
    ROOM_TO_WORK_BYTES,
    VISITING_UNITS,
    drop_units,
)

_HAS_SMALL_HEAP = sys.implementation.name == "micropython"
_LOADING_THRESHOLD_BYTES = 48_000
_UNTOUCHED_BYTES = 14_000
_OPEN_FILE_BYTES = 1200
_EVERYDAY_TOPICS = ("fields", "answer")  # they stay open, which also keeps gaps for `open_file`


def pack_tightly() -> None:
    """Call before loading something that will stay: until the next `tidy_heap`, garbage is cleared early."""
    if _HAS_SMALL_HEAP:
        gc.threshold(_LOADING_THRESHOLD_BYTES)


def make_room() -> None:
    """Let go of all that can be read from flash again."""
    drop_units(VISITING_UNITS)
    drop_units(EVERYDAY_UNITS)
    if _HAS_SMALL_HEAP and gc.mem_free() < ROOM_FOR_A_VISITOR_BYTES:
        FIELDS.forget_records()
        close_topics()


def tidy_heap() -> None:
    """Collect now, so that no key press has to."""
    if _HAS_SMALL_HEAP:
        gc.collect()
        free_bytes = gc.mem_free()
        if free_bytes < ROOM_FOR_A_VISITOR_BYTES:
            close_topics(_EVERYDAY_TOPICS)
        if free_bytes < ROOM_TO_WORK_BYTES:
            FIELDS.forget_records()
            drop_units(PART_UNITS)
            gc.collect()
            free_bytes = gc.mem_free()
        try:
            for spare in (GAP_FOR_A_FILE, GAP_FOR_A_UNIT):
                if not spare:
                    spare.append(bytearray(_OPEN_FILE_BYTES))
        except MemoryError:
            pass  # until the screen that has scattered the heap is left
        # The next collection comes before the top of the heap is reached, so one large gap always remains.
        gc.threshold(max(free_bytes - _UNTOUCHED_BYTES, _UNTOUCHED_BYTES // 2))
