"""The first menu."""

from ..shell.keys import ACCEPT_KEY, HELP_KEY
from ..shell.navigation import go
from ..shell.screen import Page, Picker, Screen
from ..storage.store import MOST_JOBS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..shell.app import App, Visit
    from ..shell.screen import Next
_ITEMS = (
    ("New job", "entry.supply"),
    ("Open a job", "jobs.job_list"),
    ("Look-up tables", "lookup.menu_of_tables"),
    ("From voltage drop", "drop.estimate"),
    ("Settings", "settings.settings"),
    ("Self-test", "self_test.checks"),
)


def unless_unsaved(app: "App", action: "Callable[[], Next]") -> "Next":
    """Run `action`, which closes the open job; but ask first if that job cannot be saved."""
    app.write()
    if not app.workspace.is_unsaved:
        return action
    message = f"{app.workspace.name} could not be saved. Going on loses its latest changes."
    return Page("Lose changes?", (message,), action, "go on")


class Home(Picker):
    def __init__(self, visit: "Visit") -> None:
        items = _ITEMS if visit.app.has_hardware else _ITEMS[:-1]
        actions = ((ACCEPT_KEY, "OK"), (HELP_KEY, "help"))
        super().__init__(
            "faultcalc", len(items), lambda at: items[at][0], self._open, visit.memory, "keys", None, actions
        )
        self._app = visit.app

    def _open(self, index: int) -> "Next":
        route = _ITEMS[index][1]
        if route != "entry.supply":
            return go(route)
        if len(self._app.store.job_names()) >= MOST_JOBS:
            return Page("No room", (f"This calculator holds {MOST_JOBS} jobs. Delete one from Open a job.",))
        return unless_unsaved(self._app, lambda: go(route))

    def update(self) -> None:
        self.view.tag, self.view.warning = self._app.power_text, self._app.warning()


def first_menu(visit: "Visit") -> Screen:
    return Home(visit)
