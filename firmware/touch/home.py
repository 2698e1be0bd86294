"""The first menu, with the recent jobs under it."""

from ..screens.jobs import opened
from ..shell.navigation import jump
from ..shell.screen import Screen
from ..shell.view import HEADING, LIST, Row
from .views import TouchView

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import App
    from ..shell.screen import Next

_RECENT_JOBS = "recent_jobs"  # in the app's last choices
_MOST_JOBS_LISTED = 3


def note_open_job(app: "App") -> None:
    name, recent = app.workspace.name, app.last_choices.get(_RECENT_JOBS, [])
    if name and recent[:1] != [name]:
        stored = app.store.job_names()
        app.last_choices[_RECENT_JOBS] = [name] + [each for each in recent if each != name and each in stored]


class TouchHome(Screen):
    def __init__(self, app: "App", menu: Screen) -> None:
        self._app, self._menu = app, menu
        stored = app.store.job_names()
        recent = [name for name in app.last_choices.get(_RECENT_JOBS, ()) if name in stored]
        self._jobs = (recent + [name for name in stored if name not in recent])[:_MOST_JOBS_LISTED]
        rows = list(menu.view.rows()) + [Row("Recent jobs", style=HEADING)] * bool(self._jobs)
        self._first_job = len(rows)
        rows += [Row(name) for name in self._jobs]
        self.view = TouchView(LIST, "Available fault current", rows, topic="home", actions=menu.view.actions)

    def update(self) -> None:
        self._menu.update()
        view, menu = self.view, self._menu.view
        view.cursor, view.typed, view.warning = menu.cursor, menu.typed, menu.warning

    def tap(self, index: int, key: str) -> "Next":
        if not self._first_job <= index < self._first_job + len(self._jobs):
            return self._menu.tap(index, key)
        name = self._jobs[index - self._first_job]
        return jump(None, "diagram.diagram") if name == self._app.workspace.name else opened(self._app, name)

    def press(self, key: str) -> "Next":
        return self._menu.press(key)
