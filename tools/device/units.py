"""Which modules the linker joins. docs/development.md explains the three kinds of unit."""

from collections.abc import Iterable, Mapping
from fnmatch import fnmatch

from ...firmware.shell.units import JOB_UNITS, VISITING_UNITS
from .linker import FIRST_UNIT
from .modules import PACKAGE_NAME, LinkError, Module, loaded_by_functions, needed_by


def _screens(names: str) -> str:
    return " ".join("firmware.screens." + name for name in names.split())


# Every board loads these, so each takes all that it imports and the ones before it do not.
RESIDENT = {
    FIRST_UNIT: "firmware.shell.units",
    "engine": "core core.solution",
    "shell": "board.start " + _screens("home jobs diagram answer point entry change naming"),
}
# These are loaded together or not at all. What several of them import becomes a unit of its own.
_GROUPS = {
    "wired": "board.wired",
    "picocalc": "board.picocalc",
    "cardputer": "board.cardputer board.cardputer_*",
    JOB_UNITS + "ties": "core.links core.joins core.ties core.mesh",
    VISITING_UNITS + "supplies": "firmware.forms.supply_plan firmware.forms.rewiring " + _screens("second"),
    VISITING_UNITS + "label": _screens("label organise help"),
    VISITING_UNITS + "studies": _screens("more methods study study_inputs"),
    VISITING_UNITS + "arc_flash": _screens("arc arc_*"),
    VISITING_UNITS + "setup": _screens("settings setup"),
}
# Any other screen, or module that a function imports, is a group by itself. It stays with the job unless it is here.
_VISITORS = "firmware.* core.studies.* core.words.* tables.lookups"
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


def entrances(modules: Mapping[str, Module]) -> list[str]:
    return _matching(f"{_ENTRANCES} {_screens('*')}", modules)


def _groups(modules: Mapping[str, Module]) -> dict[str, list[str]]:
    groups = {unit: _matching(patterns, modules) for unit, patterns in _GROUPS.items()}
    listed, visitors = {name for names in groups.values() for name in names}, _matching(_VISITORS, modules)
    for name in sorted({*loaded_by_functions(modules), *entrances(modules)} - listed):
        kind = VISITING_UNITS if name in visitors else JOB_UNITS
        groups.setdefault(kind + name.rpartition(".")[2], []).append(name)
    return groups


def _shared_name(groups: Iterable[str], module: str) -> str:
    """A shared unit stays as long as the longest of those that need it."""
    kinds = {next((kind for kind in (JOB_UNITS, VISITING_UNITS) if group.startswith(kind)), "") for group in groups}
    kind = "" if "" in kinds else JOB_UNITS if JOB_UNITS in kinds else VISITING_UNITS
    return f"{kind}with_{'_'.join(module.split('.')[-2:])}"


def units(modules: Mapping[str, Module]) -> dict[str, list[Module]]:
    """Each unit's modules, each after those that it imports. A module that no board needs is in none."""
    found: dict[str, list[Module]] = {}
    resident: list[str] = []
    for unit, patterns in RESIDENT.items():
        roots = [PACKAGE_NAME, *_matching(patterns, modules)]
        names = [name for name in needed_by(roots, modules) if name not in resident]
        found[unit], resident = [modules[name] for name in names], resident + names
    needing: dict[str, tuple[str, ...]] = {}
    for group, roots in _groups(modules).items():
        for name in needed_by(roots, modules):
            needing[name] = (*needing.get(name, ()), group)
    unit_of: dict[tuple[str, ...], str] = {}
    for name in (name for name in needed_by(needing, modules) if name not in resident):
        groups = needing[name]
        unit = unit_of.setdefault(groups, groups[0] if len(groups) == 1 else _shared_name(groups, name))
        found.setdefault(unit, []).append(modules[name])
    return found
