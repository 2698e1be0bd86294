"""Mark a module's private constants with MicroPython's `const`, so that their names cost a board nothing.

A name stays in a board's heap for good. The source cannot say `const` itself, because it also runs on CPython.
"""

import ast
from collections.abc import Mapping

from .modules import Module


def _is_literal(node: ast.expr) -> bool:
    return all(map(_is_literal, node.elts)) if isinstance(node, ast.Tuple) else isinstance(node, ast.Constant)


def _constants(statement: ast.stmt) -> dict[str, ast.expr]:
    """The private names that it sets, if it sets nothing else and each to a literal."""
    if not isinstance(statement, ast.Assign) or len(statement.targets) > 1 or not _is_literal(statement.value):
        return {}
    target, value = statement.targets[0], statement.value
    pairs = [(target, value)]
    if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
        pairs = list(zip(target.elts, value.elts, strict=True))
    found = {ast.unparse(name): literal for name, literal in pairs}
    return found if all(name.isidentifier() and name[0] == "_" and name.isupper() for name in found) else {}


def with_constants_folded(module: Module, modules: Mapping[str, Module]) -> str:
    """Its code. A name is left alone if another module imports it, or if it is used above or set again."""
    tree, lines = ast.parse(module.code), module.code.split("\n")
    mentions = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    imported = {each.name for other in modules.values() for each in (*other.imports, *other.loads)}
    for statement in tree.body:
        constants, first, last = _constants(statement), statement.lineno, statement.end_lineno or 0
        others = [node for node in mentions if node.id in constants and not first <= node.lineno <= last]
        is_only_read_below = all(node.lineno > last and isinstance(node.ctx, ast.Load) for node in others)
        if constants and is_only_read_below and not imported & set(constants):
            folded = "; ".join(f"{name} = const({ast.unparse(value)})" for name, value in constants.items())
            lines[first - 1 : last] = [folded] + [""] * (last - first)
    return "\n".join(lines)
