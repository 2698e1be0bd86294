"""On a board the code is linked into units: see docs/development.md. Here they come and go.

Where it runs unlinked, no module has a unit's name, and nothing is ever dropped.
"""

# pyright: reportAttributeAccessIssue=false, reportArgumentType=false
import gc
import sys

JOB_UNITS, VISITING_UNITS = "job_", "visit_"
_ROOM_FOR_ALL_BYTES = 400_000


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
        unit = self._unit
        if unit not in sys.modules:
            if VISITING_UNITS in unit and gc.mem_alloc() + gc.mem_free() < _ROOM_FOR_ALL_BYTES:
                drop_units(VISITING_UNITS)
                gc.collect()  # so that the newcomer takes the place of the last, and does not scatter
            __import__(unit)
        return getattr(sys.modules[unit], name)


def open_doors(unit: str, module_names: str) -> None:
    """An import looks for each package above a module as well, and anything will do for those."""
    door = Door(unit)
    for name in module_names.split():
        sys.modules[name] = door
        if name.count(".") == 1:
            setattr(sys.modules["faultcalc"], name.split(".")[1], door)
        while "." in name:
            name = name.rpartition(".")[0]
            sys.modules.setdefault(name, door)
