"""Which modules the linker joins. docs/development.md explains the three kinds of unit."""

from collections.abc import Mapping
from fnmatch import fnmatch

from ...firmware.shell.routes import FORM_SCREENS, SHELL_SCREENS
from ...firmware.shell.units import JOB_UNITS, VISITING_UNITS
from .linker import FIRST_UNIT
from .modules import PACKAGE_NAME, LinkError, Module, loaded_by_functions, needed_by

_SCREENS = "firmware.screens."
# Every board loads these, so each takes all that it imports and the ones before it do not.
RESIDENT = {
    FIRST_UNIT: "firmware.shell.units",
    "engine": "core core.solution",
    "shell": " ".join(["board.start", *(_SCREENS + name for name in SHELL_SCREENS)]),
    "forms": " ".join(_SCREENS + name for name in FORM_SCREENS),
}
# Each of these is loaded as one. So, by itself, is every other screen, and every module that a function imports.
_GROUPS = {
    "wired": "board.wired",
    "picocalc": "board.picocalc",
    "cardputer": "board.cardputer board.cardputer_*",
    JOB_UNITS + "ties": "core.ties core.mesh",
    VISITING_UNITS + "profiles": "board.profiles board.carrier",
}
# These come and go. Whatever else a function imports stays until another job is opened.
_VISITORS = "firmware.* core.studies.* core.words.* core.rearranging tables.lookups"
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
    return _matching(_ENTRANCES, modules)


def _short_name(module: str) -> str:
    """A screen's is its own, which is how its route finds it."""
    return "_".join(module.removeprefix(f"{PACKAGE_NAME}.{_SCREENS}").split(".")[-2:])


def _groups(modules: Mapping[str, Module]) -> dict[str, list[str]]:
    groups = {unit: _matching(patterns, modules) for unit, patterns in _GROUPS.items()}
    listed, visitors = {name for names in groups.values() for name in names}, _matching(_VISITORS, modules)
    wanted = {*loaded_by_functions(modules), *entrances(modules), *_matching(_SCREENS + "*", modules)}
    for name in sorted(wanted - listed):
        groups[(VISITING_UNITS if name in visitors else JOB_UNITS) + _short_name(name)] = [name]
    return groups


def _unit_name(names: list[str], needed_by_groups: frozenset[str], groups: Mapping[str, list[str]]) -> str:
    """Named for its group, or else its last module. It stays as long as the longest of the groups that need it."""
    kinds = {next((kind for kind in (JOB_UNITS, VISITING_UNITS) if it.startswith(kind)), "") for it in needed_by_groups}
    kind = "" if "" in kinds else JOB_UNITS if JOB_UNITS in kinds else VISITING_UNITS
    own = [group for group in sorted(needed_by_groups) if groups[group][0] in names and group.startswith(kind)]
    return own[0] if own else kind + _short_name(names[-1])


def units(modules: Mapping[str, Module]) -> dict[str, list[Module]]:
    """Each unit's modules, each after those that it imports. What several groups need is a unit of its own."""
    found: dict[str, list[str]] = {}
    resident: list[str] = []
    for unit, patterns in RESIDENT.items():
        roots = [PACKAGE_NAME, *_matching(patterns, modules)]
        found[unit] = [name for name in needed_by(roots, modules) if name not in resident]
        resident += found[unit]
    groups = _groups(modules)
    needs = {group: needed_by(roots, modules) for group, roots in groups.items()}
    shared: dict[frozenset[str], list[str]] = {}
    for name in needed_by([name for roots in groups.values() for name in roots], modules):
        if name not in resident:
            shared.setdefault(frozenset(group for group in groups if name in needs[group]), []).append(name)
    found |= {_unit_name(names, needing, groups): names for needing, names in shared.items()}
    return {unit: [modules[name] for name in names] for unit, names in found.items()}
