"""Keep a board's heap in shape. MicroPython never moves an object, and takes the first gap that fits.

So what is loaded amid garbage ends up scattered, until no gap is large enough to open a file.
"""

# pyright: reportAttributeAccessIssue=false
import gc
import sys

from ...core.fields import FIELDS
from ...tables.phrases import close_topics
from .routes import ANSWERS_UNIT, FORMS_UNIT, RUNS_UNIT
from .units import EVERYDAY_UNITS, GAP_FOR_A_UNIT, IS_LINKED, PART_UNITS, VISITING_UNITS, Heap, drop_units, load_unit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_HAS_SMALL_HEAP = sys.implementation.name == "micropython"
ROOM_FOR_A_VISITOR_BYTES, ROOM_TO_WORK_BYTES = 48_000, 41_000
# What each takes of the heap, the most used first. The last is wanted only with no job open.
_EVERYDAY_BYTES = (
    (ANSWERS_UNIT, 17_000),
    (FORMS_UNIT, 12_000),
    (RUNS_UNIT, 7000),
    (VISITING_UNITS + "entry_supply", 12_000),
)
_UNTOUCHED_BYTES = 14_000
_OPEN_FILE_BYTES = 1200
_EVERYDAY_TOPICS = ("fields", "cautions")  # they stay open, which also keeps gaps for `open_file`


def collect_early() -> None:
    """Clear garbage before the top of the heap is reached, so that one large gap remains there."""
    if _HAS_SMALL_HEAP:
        gc.threshold(max(Heap.free_bytes - _UNTOUCHED_BYTES, _UNTOUCHED_BYTES // 2))


def put_off_collecting() -> None:
    """While a key waits for its screen. MicroPython counts freed frames too, so an early collection is far too early.

    With less than room to work, the large gap matters more than the wait.
    """
    if _HAS_SMALL_HEAP and Heap.free_bytes >= ROOM_TO_WORK_BYTES:
        gc.threshold(-1)


def make_room() -> None:
    """Let go of all that can be read from flash again. To drop what a screen still holds would only load it twice."""
    drop_units(VISITING_UNITS, PART_UNITS, EVERYDAY_UNITS, spares_the_screen=True)
    if _HAS_SMALL_HEAP and gc.mem_free() < ROOM_FOR_A_VISITOR_BYTES:
        FIELDS.forget_records()
        close_topics(_EVERYDAY_TOPICS)


def tidy_in_haste() -> None:
    """For a key that comes before `tidy_heap` is done."""
    if _HAS_SMALL_HEAP and gc.mem_free() < ROOM_FOR_A_VISITOR_BYTES:
        drop_units(VISITING_UNITS, spares_the_screen=True)


def _free_bytes() -> int:
    gc.collect()
    return gc.mem_free()


def tidy_heap(is_job_open: bool) -> "Iterator[bool]":
    """Make room for the next key, so that it need not collect garbage. It yields after each slow step.

    The units that are not on show go, the least used first, until there is room. With room to spare, the everyday
    screens come back; and with no job open, so does the form that starts one.
    """
    if not _HAS_SMALL_HEAP:
        return
    free_bytes = _free_bytes()
    if free_bytes < ROOM_FOR_A_VISITOR_BYTES:
        close_topics(_EVERYDAY_TOPICS)
        if drop_units(VISITING_UNITS, spares_the_screen=True):
            yield True
            free_bytes = _free_bytes()
    for kind in (PART_UNITS, RUNS_UNIT, FORMS_UNIT, ANSWERS_UNIT):
        if free_bytes < ROOM_TO_WORK_BYTES and (drop_units(kind, spares_the_screen=True) | FIELDS.forget_records()):
            yield True
            free_bytes = _free_bytes()
    for unit, unit_bytes in _EVERYDAY_BYTES[: 3 if is_job_open else 4]:
        if IS_LINKED and "faultcalc." + unit not in sys.modules:
            if free_bytes < ROOM_TO_WORK_BYTES + unit_bytes:
                break
            load_unit("faultcalc." + unit)
            yield True
            free_bytes = _free_bytes()
    try:
        if not GAP_FOR_A_UNIT:
            GAP_FOR_A_UNIT.append(bytearray(_OPEN_FILE_BYTES))
    except MemoryError:
        pass  # until the screen that has scattered the heap is left
    Heap.free_bytes = free_bytes
    collect_early()
