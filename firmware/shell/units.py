"""On a board the code is linked into units: see docs/development.md. Here they come and go.

Where it runs unlinked, no module has a unit's name, and nothing is ever dropped.
"""

# pyright: reportAttributeAccessIssue=false, reportArgumentType=false
import gc
import sys

JOB_UNITS, VISITING_UNITS = "job_", "visit_"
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
                if VISITING_UNITS in unit:
                    drop_units(VISITING_UNITS)
                gc.collect()  # so that the newcomer fills the gaps, and does not scatter
            __import__(unit)
        return getattr(sys.modules[unit], name)


def open_doors(table: str) -> None:
    """Each line of `table` is a unit, and then those of its modules that are imported by name."""
    for line in table.split("\n"):
        unit, *modules = line.split()
        door = Door(unit)
        for module in modules:
            name = "faultcalc." + module
            sys.modules[name] = door
            if "." not in module:
                setattr(sys.modules["faultcalc"], module, door)
            while "." in name:  # an import looks for each package above it too, and anything will do for those
                name = name.rpartition(".")[0]
                sys.modules.setdefault(name, door)
