"""Which modules the linker joins. docs/development.md explains the kinds of unit."""

from collections.abc import Mapping
from fnmatch import fnmatch

from ...firmware.shell.routes import ANSWERS_UNIT, FORMS_UNIT, RUNS_UNIT, SCREEN_UNITS
from ...firmware.shell.units import JOB_UNITS, PART_UNITS, VISITING_UNITS
from .linker import FIRST_UNIT
from .modules import PACKAGE_NAME, LinkError, Module, loaded_by_functions, needed_by

_SCREENS = "firmware.screens."


def _screens_of(unit: str) -> str:
    return " ".join(_SCREENS + screen for screen, its_unit in SCREEN_UNITS.items() if its_unit == unit)


RESIDENT = {
    FIRST_UNIT: "firmware.shell.units",
    "engine": "core core.solution core.editing",  # or Fixes and Undo would load all the forms for its few lines
    "shell": "board.start " + _screens_of("shell"),
    ANSWERS_UNIT: _screens_of(ANSWERS_UNIT),
    FORMS_UNIT: "firmware.forms.wire_builds " + _screens_of(FORMS_UNIT),
    RUNS_UNIT: _screens_of(RUNS_UNIT),
}
# A job's results hold on to these units' classes, so there must never be a second copy.
_FOR_A_JOB = {
    "center_tap": "core.systems.center_tap",
    "two_wire": "core.systems.two_wire",
    "corner": "core.systems.corner",
    "high_leg": "core.systems.high_leg",
    "run_volts": "core.run_volts",
    "joins": "core.joins core.links",
    "floor": "core.utility_floor",
    "ties": "core.ties core.mesh",
}
# The self-test checks the very tables that are used.
_TABLES = {
    "oled_font": "tables.packed_font",
    PART_UNITS + "lookup_tables": "tables.packed_lookups",
    PART_UNITS + "other_tables": "tables.packed_other",
    PART_UNITS + "arc_tables": "tables.packed_arc_flash",
}
_SHARED = RESIDENT | {JOB_UNITS + unit: patterns for unit, patterns in _FOR_A_JOB.items()} | _TABLES
_GROUPS = {
    "wired": "board.wired",
    "picocalc": "board.picocalc",
    "cardputer": "board.cardputer",
    SCREEN_UNITS["help"]: _SCREENS + "help",
    PART_UNITS + "rules": "core.series core.marked_volts core.one_pole",
}
# Every other screen, and module that a function imports, is a unit by itself: a visitor if it is here, or else a part.
_VISITORS = "firmware.screens.* firmware.forms.*_edit* firmware.shell.health"
# What a program or a PC imports on a board.
_ENTRANCES = "core board.start board.wired board.picocalc board.cardputer firmware.shell.health firmware.storage.store"


def _matching(patterns: str, modules: Mapping[str, Module]) -> list[str]:
    found = []
    for pattern in patterns.split():
        names = [name for name in modules if fnmatch(name, f"{PACKAGE_NAME}.{pattern}")]
        if not names:
            raise LinkError(f"The list of units names {pattern}, which is no module.")
        found += names
    return found


def unit_roots(modules: Mapping[str, Module]) -> dict[str, list[str]]:
    """The modules that each unit is there for."""
    roots = {unit: _matching(patterns, modules) for unit, patterns in (_SHARED | _GROUPS).items()}
    roots[FIRST_UNIT].append(PACKAGE_NAME)
    placed = {name for names in roots.values() for name in names}
    placed.update(needed_by([name for unit in RESIDENT for name in roots[unit]], modules))
    visitors = _matching(_VISITORS, modules)
    for name in sorted({*_imported_by_name(modules), *_matching(_SCREENS + "*", modules)} - placed):
        kind = VISITING_UNITS if name in visitors else PART_UNITS
        roots.setdefault(kind + name.rpartition(".")[2], []).append(name)
    return roots


def units(modules: Mapping[str, Module]) -> dict[str, list[Module]]:
    """Each unit's modules, each after those that it imports.

    A unit has all that it needs beyond the shared units, so a module may be in several.
    """
    found: dict[str, list[Module]] = {}
    single: set[str] = set()
    for unit, roots in unit_roots(modules).items():
        names = [name for name in needed_by(roots, modules) if name not in single]
        found[unit] = [modules[name] for name in names]
        if unit in _SHARED:
            single.update(names)
    return found


def entrances(modules: Mapping[str, Module]) -> list[str]:
    return _matching(_ENTRANCES, modules)


def _imported_by_name(modules: Mapping[str, Module]) -> list[str]:
    """On a board, other than by a route."""
    return sorted({*entrances(modules), *loaded_by_functions(modules)})


def doors(modules: Mapping[str, Module]) -> dict[str, str]:
    """Each such module's unit: the one that is there for it, or else the resident one that has it."""
    unit_of = {module.name: unit for unit, joined in units(modules).items() if unit in RESIDENT for module in joined}
    unit_of |= {name: unit for unit, roots in unit_roots(modules).items() for name in roots}
    return {name: unit_of[name] for name in _imported_by_name(modules)}
