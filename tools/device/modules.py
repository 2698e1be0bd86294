"""Read the device code's modules: what each imports, what it defines, and its text without the imports."""

import ast
import importlib.util
import symtable
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from ..errors import UserError

PACKAGE_NAME = "faultcalc"


class LinkError(UserError):
    """The source breaks one of the rules in docs/development.md."""


@dataclass(frozen=True)
class Import:
    """`name` of `module`, bound as `alias`. With no name, it is the module itself."""

    module: str
    name: str
    alias: str

    @property
    def is_ours(self) -> bool:
        return self.module.partition(".")[0] == PACKAGE_NAME


@dataclass(frozen=True)
class Module:
    name: str
    imports: tuple[Import, ...]  # at its top
    loads: frozenset[Import]  # what of ours its functions import when they run
    defines: frozenset[str]
    code: str


def _is_for_the_type_checker(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.If):
        return ast.unparse(statement.test) == "TYPE_CHECKING"
    return isinstance(statement, ast.Assign) and ast.unparse(statement) == "TYPE_CHECKING = False"


def _imports(statement: ast.Import | ast.ImportFrom, package: str) -> Iterator[Import]:
    for each in statement.names:
        if isinstance(statement, ast.Import):
            yield Import(each.name, "", each.asname or each.name)
        else:
            module = importlib.util.resolve_name("." * statement.level + (statement.module or ""), package)
            yield Import(module, each.name, each.asname or each.name)


def _loads(statement: ast.stmt, path: Path) -> Iterator[Import]:
    for inner in ast.walk(statement):
        if isinstance(inner, ast.ImportFrom) and inner.level:
            raise LinkError(f"{path}, line {inner.lineno}: an import inside a function must start from {PACKAGE_NAME}.")
        if isinstance(inner, ast.ImportFrom) and (inner.module or "").startswith(PACKAGE_NAME):
            yield from _imports(inner, "")


def read_module(path: Path, name: str) -> Module:
    text, package = path.read_text("utf-8"), name if path.stem == "__init__" else name.rpartition(".")[0]
    lines, imports, loads = text.splitlines(), [], set()
    for statement in ast.parse(text).body:
        if isinstance(statement, ast.Import | ast.ImportFrom):
            imports += _imports(statement, package)
        elif not _is_for_the_type_checker(statement):
            loads.update(_loads(statement, path))
            continue
        for line in range(statement.lineno - 1, statement.end_lineno or 0):
            lines[line] = ""
    code = "\n".join(lines)
    symbols = symtable.symtable(code, str(path), "exec").get_symbols()
    defines = frozenset(symbol.get_name() for symbol in symbols if symbol.is_assigned() or symbol.is_imported())
    return Module(name, tuple(imports), frozenset(loads), defines, code)


def read_modules(root: Path, paths: list[Path]) -> dict[str, Module]:
    """By dotted name. `root` is the package's folder."""
    parts = [path.relative_to(root).with_suffix("").parts for path in paths]
    names = [".".join((PACKAGE_NAME, *each)).removesuffix(".__init__") for each in parts]
    modules = {name: read_module(path, name) for name, path in zip(names, paths, strict=True)}
    for module in modules.values():
        for each in (*module.imports, *module.loads):
            if f"{each.module}.{each.name}" in modules:
                raise LinkError(f"{module.name} imports the module {each.name}: import its names.")
    return modules


def loaded_by_functions(modules: Mapping[str, Module]) -> set[str]:
    return {each.module for module in modules.values() for each in module.loads}


def resolved(wanted: Import, modules: Mapping[str, Module]) -> Import:
    """The same thing, from the module that defines it."""
    for passed_on in modules[wanted.module].imports if wanted.module in modules else ():
        if passed_on.alias == wanted.name:
            return resolved(Import(passed_on.module, passed_on.name, wanted.alias), modules)
    return wanted


def needed_by(roots: Iterable[str], modules: Mapping[str, Module]) -> list[str]:
    """These modules and all that they import at their top, each after those that it imports."""
    seen, ordered = set(), []

    def add(name: str) -> None:
        if name not in seen:
            seen.add(name)
            for each in modules[name].imports:
                if each.is_ours:
                    add(resolved(each, modules).module)
            ordered.append(name)

    for root in roots:
        add(root)
    return ordered
