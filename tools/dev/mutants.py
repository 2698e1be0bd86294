"""Copies of a source file that each differ from it in one token, made with cosmic-ray."""

from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.operator import Example, Operator
from cosmic_ray.plugins import get_operator

# Of cosmic-ray's eleven replacements for each operator, the ones that a slip would make.
_OPERATORS = (
    *(f"ReplaceBinaryOperator_{swap}" for swap in ("Add_Sub", "Sub_Add", "Mul_Div", "Div_Mul", "Pow_Mul")),
    *(f"ReplaceComparisonOperator_{swap}" for swap in ("Lt_LtE", "LtE_Lt", "Gt_GtE", "GtE_Gt", "Lt_Gt", "Gt_Lt")),
    *(f"ReplaceComparisonOperator_{swap}" for swap in ("LtE_GtE", "GtE_LtE", "Eq_NotEq", "NotEq_Eq")),
    *("ReplaceComparisonOperator_Is_IsNot", "ReplaceComparisonOperator_IsNot_Is"),
    *("ReplaceUnaryOperator_Delete_USub", "ReplaceUnaryOperator_Delete_Not", "AddNot", "NumberReplacer"),
    *("ReplaceAndWithOr", "ReplaceOrWithAnd", "ReplaceTrueWithFalse", "ReplaceFalseWithTrue"),
    *("ReplaceBreakWithContinue", "ReplaceContinueWithBreak", "ZeroIterationForLoop"),
)


class SwapTokens(Operator):
    """What cosmic-ray lacks, and what "take the higher" and "add the motors" hang on."""

    _SWAPS = {"max": "min", "min": "max", "real": "imag", "imag": "real", "+=": "-=", "-=": "+=", "*=": "/="}

    def mutation_positions(self, node: Any) -> Any:
        if getattr(node, "value", None) in self._SWAPS:
            yield node.start_pos, node.end_pos

    def mutate(self, node: Any, index: int) -> Any:
        node.value = self._SWAPS[node.value]
        return node

    @classmethod
    def examples(cls) -> Any:
        return (Example("max(a, b)", "min(a, b)"),)


@dataclass(frozen=True)
class Mutant:
    path: str
    line_number: int
    line: str
    source: str

    @property
    def change(self) -> str:
        """Names the mutant without its line number, which edits move."""
        return f"{self.path}: {self.line}"


def _compiles(source: str) -> bool:
    try:
        compile(source, "mutant", "exec")
    except SyntaxError:
        return False
    return True


def mutants_of(path: Path, root: Path) -> list[Mutant]:
    source, found = path.read_text(), {}
    for operator in (*(get_operator(f"core/{name}")() for name in _OPERATORS), SwapTokens()):
        for occurrence in count():
            mutated = mutate_code(source, operator, occurrence)
            if mutated is None:
                break
            pairs = enumerate(zip(source.splitlines(), mutated.splitlines()), 1)
            number, line = next((number, new) for number, (old, new) in pairs if old != new)
            if "TYPE_CHECKING" not in line and _compiles(mutated):
                found[mutated] = Mutant(path.relative_to(root).as_posix(), number, " ".join(line.split()), mutated)
    return sorted(found.values(), key=lambda mutant: mutant.line_number)
