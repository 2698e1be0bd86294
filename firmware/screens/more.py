"""The menu of a point's engineering studies, and the page that shows one."""

from ...core.errors import InputError
from ..shell.navigation import go
from ..shell.problems import refusal_of
from ..shell.screen import Page, Screen, menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from typing import Any

    from ..shell.app import Visit
_STUDIES = (
    ("R+X method", "methods.rx"),
    ("Highest and lowest", "study.highest_and_lowest"),
    ("Peak and duty", "study.peak_and_duty"),
    ("Unbalanced faults", "study.unbalanced"),
    ("IEC 60909", "methods.iec_tolerance"),
    ("Arc flash estimate", "arc.inputs"),
    ("Other faults by %", "study.rules_of_thumb"),
)


def studies(visit: "Visit") -> Screen:
    return menu("More: " + visit.name, _STUDIES, visit.name, visit.memory, "studies")


def _or_refusal(rows: "Iterable[Any]") -> "Iterator[Any]":
    try:
        yield from rows
    except InputError as error:
        yield refusal_of(error)


def study_page(visit: "Visit", title: str, work_out: "Callable[[], Iterable[Any]]", group: str = "") -> Screen:
    """A study's rows, or why it has none. With a `group`, accepting leads to the inputs that only it uses."""
    try:
        rows = _or_refusal(work_out())
    except InputError as error:
        return Page(title, (refusal_of(error),))
    if not group:
        return Page(title, rows)
    return Page(title, rows, lambda: go("study_inputs.listing", visit.name, {"group": group}), "inputs")
