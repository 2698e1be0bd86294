"""Join the device code's modules into a few units, which a board loads far faster and in less heap.

A unit is its modules' text, one after another, below the imports that they need from elsewhere. No function changes.
"""

import builtins
from collections.abc import Iterable, Mapping

from .constants import with_constants_folded
from .modules import PACKAGE_NAME, LinkError, Module, needed_by, resolved

FIRST_UNIT = "__init__"  # it holds the loader of the others


def _check_names(unit: str, joined: list[Module], modules: Mapping[str, Module]) -> list[str]:
    """A sentence for each name that would stand for two things in the unit."""
    meanings: dict[str, set[str]] = {}
    for module in joined:
        for name in module.defines:
            meanings.setdefault(name, set()).add(f"{module.name}.{name}")
        for each in (resolved(each, modules) for each in module.imports):
            meanings.setdefault(each.alias, set()).add(f"{each.module}.{each.name}".rstrip("."))
    for name in set(meanings) & set(dir(builtins)):
        meanings[name].add("the built-in")
    return [f"In {unit}, {name} is {' and '.join(sorted(of))}." for name, of in sorted(meanings.items()) if len(of) > 1]


def _path(unit: str) -> str:
    return PACKAGE_NAME if unit == FIRST_UNIT else f"{PACKAGE_NAME}.{unit}"


def _units_in_use(unit: str, joined: list[Module], modules: Mapping[str, Module], unit_of: dict[str, str]) -> set[str]:
    """Itself, and all that it holds on to through its imports."""
    return {_path(unit_of[name]) for name in needed_by([module.name for module in joined], modules)} | {_path(unit)}


def _unit_text(
    unit: str, joined: list[Module], modules: Mapping[str, Module], unit_of: dict[str, str], doors: Mapping[str, str]
) -> str:
    head: dict[str, list[str]] = {}  # the names wanted from each other module
    lines = []
    for each in dict.fromkeys(resolved(each, modules) for module in joined for each in module.imports):
        source = _path(unit_of[each.module]) if each.is_ours else each.module
        if not each.name:
            lines.append(f"import {source} as {each.alias}")
        elif source != _path(unit):
            head.setdefault(source, []).append(f"{each.name} as {each.alias}")
        elif each.alias != each.name:
            raise LinkError(f"In {unit}, {each.name} is imported as {each.alias}: give it one name.")
    lines += [f"from {source} import {', '.join(names)}" for source, names in head.items()]
    if doors:
        lines.append(f"from {PACKAGE_NAME} import open_door\n{_opening(doors)}")
    if unit != FIRST_UNIT:
        lines.append(f"UNITS_IN_USE = {tuple(sorted(_units_in_use(unit, joined, modules, unit_of)))!r}")
    return "\n".join(lines + [with_constants_folded(module, modules) for module in joined]) + "\n"


def _opening(doors: Mapping[str, str]) -> str:
    """The lines that let these modules be imported by their own names."""
    names: dict[str, list[str]] = {}
    for name, unit in sorted(doors.items()):
        names.setdefault(_path(unit), []).append(name)
    return "".join(f"open_door{(unit, *each)!r}\n" for unit, each in names.items())


def _first_doors(doors: Mapping[str, str], entrances: Iterable[str]) -> dict[str, str]:
    """An import looks for each package above a module too, and one door will do for all those."""
    first = {name: doors[name] for name in entrances}
    for name in doors:
        while (name := name.rpartition(".")[0]) != PACKAGE_NAME:
            first.setdefault(name, doors.get(name, FIRST_UNIT))
    return first


def link(
    modules: Mapping[str, Module], units: Mapping[str, list[Module]], doors: Mapping[str, str], entrances: Iterable[str]
) -> dict[str, str]:
    """Each unit's source. `doors` gives the unit of each module that is still imported by its own name.

    A door takes heap, so only the `entrances` are open from the start. A unit opens those that its functions use.
    """
    clashes = [clash for unit, joined in units.items() for clash in _check_names(unit, joined, modules)]
    if clashes:
        raise LinkError("Names clash, so rename one of each.", *clashes)
    unit_of: dict[str, str] = {}
    texts = {}
    for unit, joined in units.items():
        unit_of |= {module.name: unit for module in joined}
        used = {each.module: doors[each.module] for module in joined for each in module.loads}
        texts[unit] = _unit_text(unit, joined, modules, unit_of, used)
    texts[FIRST_UNIT] += _opening(_first_doors(doors, entrances)) + f"core = sys.modules.get('{PACKAGE_NAME}.core')\n"
    return texts
