"""On a board the code is linked into units: see docs/development.md. Here they come and go.

Where it runs unlinked, no module has a unit's name, and nothing is ever dropped.
"""

# pyright: reportAttributeAccessIssue=false, reportArgumentType=false
import gc
import sys

# How each kind's names start. A part is loaded amid other work, so it turns nothing out; it goes with the visitors.
EVERYDAY_UNITS, JOB_UNITS, VISITING_UNITS, PART_UNITS = "day_", "job_", "visit_", "visit_part_"
ROOM_FOR_A_VISITOR_BYTES = 58_000  # a large one, and 40 kB to work in
ROOM_TO_WORK_BYTES = 40_000
GAP_FOR_A_UNIT: list[bytearray] = []  # given up if its file cannot be opened; `tidy_heap` renews it


def drop_units(prefix: str, but: "tuple[str, ...]" = ()) -> bool:
    """Forget the units whose names start so, and say if there were any. Each goes once nothing refers to it."""
    start = "faultcalc." + prefix
    dropped = [name for name in sys.modules if name.startswith(start) and name not in but]
    for name in dropped:
        del sys.modules[name]
        delattr(sys.modules["faultcalc"], name[len("faultcalc.") :])
    return bool(dropped)


def _load(unit: str) -> None:
    """A board with room keeps every unit. Otherwise the visitors go; and at worst, the everyday screens not in use."""
    is_short = gc.mem_free() < ROOM_FOR_A_VISITOR_BYTES
    has_screens = EVERYDAY_UNITS in unit or (VISITING_UNITS in unit and PART_UNITS not in unit)
    if is_short and PART_UNITS not in unit:
        if has_screens:
            drop_units(VISITING_UNITS)
        gc.collect()  # so that the newcomer fills the gaps, and does not scatter
    try:
        __import__(unit)
    except MemoryError:  # what is free may be in gaps that are too small
        drop_units(VISITING_UNITS)
        drop_units(EVERYDAY_UNITS)
        GAP_FOR_A_UNIT.clear()
        __import__(unit)
    if is_short and has_screens and gc.mem_free() < ROOM_TO_WORK_BYTES:
        drop_units(EVERYDAY_UNITS, sys.modules[unit].UNITS_IN_USE)


class Door:
    """Stands in `sys.modules` for the modules that were joined into a unit, and loads the unit when one is used."""

    def __init__(self, unit: str) -> None:
        self._unit = unit

    def __getattr__(self, name: str) -> object:
        if self._unit not in sys.modules:
            _load(self._unit)
        return getattr(sys.modules[self._unit], name)


def open_door(unit: str, *modules: str) -> None:
    """The linker calls this, so that these modules of that unit can be imported by their own names."""
    door = Door(unit)
    for name in modules:
        sys.modules[name] = door
