"""Why a point has its verdict, and what would put it right."""

from ...core import remedies
from ...core.assessment import CHECK
from ...core.fields import FIELDS, RUNS
from ...core.result import Result
from ...core.words.verdict import advice, describe_length, describe_series
from ..shell.screen import Page, Screen, go, menu
from .answer import caution_rows

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next


def _verdict_text(result: Result) -> "Iterator[Any]":
    if result.verdict:
        yield from advice(result)
    yield from caution_rows(result)


def _entry_of(visit: "Visit", name: str, field: str) -> "Next":
    return go("change.one", name, {"field": field, "return_to": visit.name})


def verdict(visit: "Visit") -> Screen:
    """And the cautions, which are all that a point with no rating has. A CHECK leads on to what could clear it."""
    result = visit.result()
    title, text = f"{result.assessment.label or 'Caution'}: {result.name}", _verdict_text(result)
    values = remedies.could_clear(result)
    if len(values) == 1:
        page = Page(title, text, lambda: _entry_of(visit, *values[0]), "enter " + FIELDS[values[0][1]].label)
    elif values:
        page = Page(title, text, lambda: go("details.clearing", result.name), "enter one")
    else:
        page = Page(title, text)
    page.view.severity = result.verdict or CHECK
    return page


def clearing(visit: "Visit") -> Screen:
    """The nameplate values that could clear a CHECK, each ready to enter."""
    items = [
        (f"{FIELDS[field].label} at {name}", lambda name=name, field=field: _entry_of(visit, name, field))
        for name, field in remedies.could_clear(visit.result())
    ]
    return menu("From the nameplate", items, visit.name, visit.memory, "clearing") if items else verdict(visit)


def how_much_wire(visit: "Visit") -> Screen:
    result = visit.result()
    if not result.verdict:
        return Page(
            "How much wire?", ("Enter the gear's rating first.",), lambda: go("change.rating", result.name), "enter"
        )
    lines = [describe_length(result, remedies.shortest_length(result))]
    if result.point.kind in RUNS:
        lines.append("By the highest fault and the X/R duty.")
    return Page("How much wire?", lines)


def series(visit: "Visit") -> Screen:
    return Page("Series rating", (describe_series(visit.result()),))
