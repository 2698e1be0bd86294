"""On a board the code is linked into units: see docs/development.md. Here they come and go.

Where it runs unlinked, no module has a unit's name, and nothing is ever dropped.
"""

# pyright: reportAttributeAccessIssue=false, reportArgumentType=false
import gc
import sys

IS_LINKED = __name__ == "faultcalc"
# How each kind's names start. A part is loaded amid other work, so it turns nothing out.
EVERYDAY_UNITS, JOB_UNITS, VISITING_UNITS, PART_UNITS = "day_", "job_", "visit_", "part_"
GAP_FOR_A_UNIT: list[bytearray] = []  # given up if its file cannot be opened; `tidy_heap` renews it
CRAMPED_BYTES = 30_000  # with less free, one screen's code must go before the next one's comes


class Heap:
    """What is known of it."""

    free_bytes = 62_000  # as `tidy_heap` last left it; until then, about what a Pico has
    units_on_show: "tuple[str, ...]" = ()  # the one that the latest screen came from, and those that it imports


def drop_units(*kinds: str, spares_the_screen: bool = False) -> bool:
    """Forget the units whose names start so, and say if there were any. Each goes once nothing refers to it."""
    starts, spared = tuple(["faultcalc." + kind for kind in kinds]), Heap.units_on_show if spares_the_screen else ()
    dropped = [name for name in sys.modules if name.startswith(starts) and name not in spared]
    for name in dropped:
        del sys.modules[name]
        delattr(sys.modules["faultcalc"], name[len("faultcalc.") :])
    return bool(dropped)


def _has_screens(unit: str) -> bool:
    return PART_UNITS not in unit and JOB_UNITS not in unit


def load_unit(unit: str) -> None:
    """`tidy_heap` has made room for one, unless the heap is cramped."""
    if Heap.free_bytes < CRAMPED_BYTES and _has_screens(unit):
        drop_units(VISITING_UNITS, PART_UNITS, EVERYDAY_UNITS, spares_the_screen=True)
        gc.collect()  # so that its names, which stay for good, lie low and together
    try:
        __import__(unit)
    except MemoryError:  # what is free may be in gaps that are too small
        drop_units(VISITING_UNITS, PART_UNITS, EVERYDAY_UNITS, spares_the_screen=True)
        GAP_FOR_A_UNIT.clear()
        __import__(unit)


class Door:
    """Stands in `sys.modules` for the modules that were joined into a unit, and loads the unit when one is used."""

    def __init__(self, unit: str) -> None:
        self._unit = unit

    def __getattr__(self, name: str) -> object:
        unit = self._unit
        if unit not in sys.modules:
            load_unit(unit)
        module = sys.modules[unit]
        if _has_screens(unit):
            Heap.units_on_show = module.UNITS_IN_USE
        return getattr(module, name)


def open_door(unit: str, *modules: str) -> None:
    """The linker calls this, so that these modules of that unit can be imported by their own names."""
    door = Door(unit)
    for name in modules:
        sys.modules[name] = door
