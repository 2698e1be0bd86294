"""The working behind an answer, and what it assumes."""

from ...core.result import Result
from ...core.words.assumptions import assumptions
from ...core.words.cross_check import check_lines, fault_lines
from ...core.words.working import working_lines
from ..shell.screen import Page, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from ..shell.app import Visit


def _working_text(result: Result) -> "Iterator[Any]":
    yield from working_lines(result)
    yield from check_lines(result)
    yield from fault_lines(result)
    at = result.node
    while at:
        if at is result.node or at.is_head:
            for assumption in assumptions(at):
                yield f"{at.point.name}: {assumption}"
        at = at.parent


def working(visit: "Visit") -> Screen:
    return Page("Working: " + visit.name, _working_text(visit.result()))
