"""The studies that take a page each."""

from ...core.studies.asymmetry import asymmetry as asymmetry_at
from ...core.studies.extremes import extremes as extremes_at
from ...core.studies.extremes import lowest_solution
from ...core.studies.methods import network_for
from ...core.studies.shares import shares as shares_of
from ...core.studies.unbalanced import unbalanced_faults
from ...core.words import studies as words
from ..shell.screen import Screen
from .more import study_page

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from ..shell.app import Visit


def extremes(visit: "Visit") -> Screen:
    def rows() -> "Iterable[Any]":
        return words.describe_extremes(extremes_at(visit.result(), lowest_solution(visit.workspace.job)))

    return study_page(visit, visit.name, rows)


def asymmetry(visit: "Visit") -> Screen:
    result = visit.result()
    return study_page(
        visit, "Peak: " + visit.name, lambda: words.describe_asymmetry(result, asymmetry_at(result)), "duty"
    )


def unbalanced(visit: "Visit") -> Screen:
    result = visit.result()

    def rows() -> "Iterable[Any]":
        return words.describe_unbalanced(result, unbalanced_faults(result, network_for(visit.workspace.job, "rx")))

    return study_page(visit, "Faults: " + visit.name, rows, "ground")


def shares(visit: "Visit") -> Screen:
    result = visit.result()
    return study_page(visit, "Rules of thumb", lambda: words.describe_shares(shares_of(result)))
