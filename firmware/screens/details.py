"""Why a point has its verdict."""

from ...core.verdicts import CHECK, OK
from ...core.words.verdict import verdict_reason
from ..shell.navigation import go
from ..shell.screen import Page, Screen
from .answer import caution_rows

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit


def verdict(visit: "Visit") -> Screen:
    """And the cautions, which are all that a point with no rating has. Any verdict but OK leads on to the fixes."""
    result = visit.result()
    title = f"{result.assessment.label or 'Caution'}: {result.name}"
    text = ([verdict_reason(result)] if result.verdict else []) + caution_rows(result)
    if result.verdict in (None, OK):
        page = Page(title, text)
    else:
        page = Page(title, text, lambda: go("fixes.fixes", result.name), "fixes")
    page.view.severity = result.verdict or CHECK
    return page
