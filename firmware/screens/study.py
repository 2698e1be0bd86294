"""The studies that take a page each."""

from ...core.solution import Solution
from ...core.studies.asymmetry import asymmetry
from ...core.studies.extremes import extremes, lowest_solution
from ...core.studies.network import RX, Network
from ...core.studies.shares import shares
from ...core.studies.unbalanced import unbalanced_faults
from ...core.words.studies import describe_asymmetry, describe_extremes, describe_shares, describe_unbalanced
from ..shell.screen import Screen
from .more import study_page

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from ..shell.app import Visit


def highest_and_lowest(visit: "Visit") -> Screen:
    result = visit.result()

    def rows() -> "Iterable[Any]":
        return describe_extremes(extremes(result, lowest_solution(visit.workspace.job)), result)

    return study_page(visit, "High, low: " + visit.name, rows)


def peak_and_duty(visit: "Visit") -> Screen:
    result = visit.result()
    return study_page(visit, "Peak: " + visit.name, lambda: describe_asymmetry(result, asymmetry(result)), "duty")


def unbalanced(visit: "Visit") -> Screen:
    result = visit.result()

    def rows() -> "Iterable[Any]":
        return describe_unbalanced(result, unbalanced_faults(result, Network(Solution(visit.workspace.job, RX))))

    return study_page(visit, "Faults: " + visit.name, rows, "ground")


def rules_of_thumb(visit: "Visit") -> Screen:
    result = visit.result()
    return study_page(visit, "Rules of thumb", lambda: describe_shares(shares(result), result))
