"""Keep a board's heap in shape. MicroPython never moves an object, and takes the first gap that fits.

So what is loaded amid garbage ends up scattered, until no gap is large enough to open a file.
"""

# pyright: reportAttributeAccessIssue=false
import gc
import sys

IS_MANAGED = sys.implementation.name == "micropython"
_LOADING_THRESHOLD_BYTES = 32_000
_UNTOUCHED_BYTES = 14_000


def pack_tightly() -> None:
    """Call before loading something that will stay: until the next `collect`, garbage is cleared early."""
    if IS_MANAGED:
        gc.threshold(_LOADING_THRESHOLD_BYTES)


def collect() -> int:
    """Collect now, so that no key press has to. Returns the bytes that are free."""
    gc.collect()
    free_bytes = gc.mem_free()
    # The next collection comes before the top of the heap is reached, so one large gap always remains.
    gc.threshold(max(free_bytes - _UNTOUCHED_BYTES, _UNTOUCHED_BYTES // 2))
    return free_bytes


def has_free(size_bytes: int) -> bool:
    """For certain: garbage counts as used."""
    return not IS_MANAGED or gc.mem_free() >= size_bytes


def unload(name: str) -> None:
    """Forget a module, so that it is collected once nothing else refers to it."""
    package, module = name.rsplit(".", 1)
    del sys.modules[name]
    delattr(sys.modules[package], module)
