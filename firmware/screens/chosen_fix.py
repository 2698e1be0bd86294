"""What a chosen fix needs on site. These pages are apart from the search, so that a board can drop its code."""

from ..shell.keys import ACCEPT_KEY, STAR_KEY
from ..shell.navigation import go, to_answer
from ..shell.screen import Page, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
    from ..shell.screen import Next


def asked(visit: "Visit") -> Screen:
    """Where the value comes from, and then its form. `memory` is also that form's."""
    memory = visit.memory
    return Page(memory["title"], (memory["text"],), lambda: go("change.one", visit.name, dict(memory)), "add it")


class AppliedPage(Page):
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
