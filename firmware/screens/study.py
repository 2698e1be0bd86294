"""The studies that take a page each."""

from ...core.studies.asymmetry import asymmetry
from ...core.studies.extremes import extremes, lowest_solution
from ...core.studies.methods import network_for
from ...core.studies.shares import shares
from ...core.studies.unbalanced import unbalanced_faults
from ...core.words import studies as words
from ..shell.screen import Screen
from .more import study_page

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from ..shell.app import Visit


def highest_and_lowest(visit: "Visit") -> Screen:
    def rows() -> "Iterable[Any]":
        return words.describe_extremes(extremes(visit.result(), lowest_solution(visit.workspace.job)))

    return study_page(visit, visit.name, rows)


def peak_and_duty(visit: "Visit") -> Screen:
    result = visit.result()
    return study_page(visit, "Peak: " + visit.name, lambda: words.describe_asymmetry(result, asymmetry(result)), "duty")


def unbalanced(visit: "Visit") -> Screen:
    result = visit.result()

    def rows() -> "Iterable[Any]":
        return words.describe_unbalanced(result, unbalanced_faults(result, network_for(visit.workspace.job, "rx")))

    return study_page(visit, "Faults: " + visit.name, rows, "ground")


def rules_of_thumb(visit: "Visit") -> Screen:
    result = visit.result()
    return study_page(visit, "Rules of thumb", lambda: words.describe_shares(shares(result)))
