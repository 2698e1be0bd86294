"""On a board the code is linked into units: see docs/development.md. Here they come and go.

Where it runs unlinked, no module has a unit's name, and nothing is ever dropped.
"""

# pyright: reportAttributeAccessIssue=false, reportArgumentType=false
import gc
import sys

# A part is loaded in the middle of some other work, and so turns nothing out. It goes when the visitors do.
JOB_UNITS, VISITING_UNITS, PART_UNITS = "job_", "visit_", "visit_part_"
ROOM_FOR_A_VISITOR_BYTES = 58_000  # the largest, and 40 kB to work in


def drop_units(prefix: str) -> bool:
    """Forget the units whose names start so, and say if there were any. Each goes once nothing refers to it."""
    start = "faultcalc." + prefix
    dropped = [name for name in sys.modules if name.startswith(start)]
    for name in dropped:
        del sys.modules[name]
        delattr(sys.modules["faultcalc"], name[len("faultcalc.") :])
    return bool(dropped)


class Door:
    """Stands in `sys.modules` for the modules that were joined into a unit, and loads the unit when one is used."""

    def __init__(self, unit: str) -> None:
        self._unit = unit

    def __getattr__(self, name: str) -> object:
        unit = "faultcalc." + self._unit
        if unit not in sys.modules:
            if gc.mem_free() < ROOM_FOR_A_VISITOR_BYTES:
                if VISITING_UNITS in unit and PART_UNITS not in unit:
                    drop_units(VISITING_UNITS)
                gc.collect()  # so that the newcomer fills the gaps, and does not scatter
            __import__(unit)
        return getattr(sys.modules[unit], name)


def open_doors(table: str) -> None:
    """Each line of `table` is a unit, and then its modules, and packages above modules, that are imported by name."""
    for line in table.split("\n"):
        unit, *names = line.split()
        door = Door(unit)
        for name in names:
            sys.modules[name] = door
    sys.modules["faultcalc"].core = sys.modules.get("faultcalc.core")
