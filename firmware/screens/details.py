"""Why a point has its verdict; and a fix that has just been applied."""

from ...core.verdicts import CHECK, OK
from ...core.words.verdict import verdict_reason
from ..shell.keys import ACCEPT_KEY, STAR_KEY
from ..shell.navigation import go, to_answer
from ..shell.screen import Page, Screen
from .answer import caution_rows

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
    from ..shell.screen import Next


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


class AppliedPage(Page):
    """Says what the fix needs on site, since the answer below it shows only what it gives."""

    def __init__(self, visit: "Visit") -> None:
        self._visit, gear = visit, visit.result().assessment
        super().__init__(f"Now {gear.label}: {visit.name}", (visit.memory["text"],), None, "keep")
        self.view.severity = gear.verdict
        if visit.workspace.can_undo:  # not after a restart
            self.view.actions = ((ACCEPT_KEY, "keep"), (STAR_KEY, "undo"))

    def _undo(self) -> "Next":
        return to_answer(self._visit.name, "fixes.fixes") if self._visit.workspace.undo() else None

    def press(self, key: str) -> "Next":
        return self._undo if key == STAR_KEY else super().press(key)


def applied(visit: "Visit") -> Screen:
    return AppliedPage(visit)
