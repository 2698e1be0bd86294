"""The firmware behind the page: one action in, one screen out, both as JSON.

This runs on MicroPython in a browser, and on CPython in the simulator.
"""

import json

from ...firmware.shell import keys
from ...firmware.shell.app import App
from ...firmware.shell.view import ANSWER
from ...firmware.shell.view_data import as_data
from ...firmware.storage.sealed import StoreError
from ...firmware.storage.store import Store
from . import stored_jobs

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ...firmware.shell.view import View

    Data = dict[str, Any]

# Each is what its button says, so that the help reads true.
_KEY_NAMES = {
    keys.ACCEPT_KEY: "OK",
    keys.BACK_KEY: "Back",
    keys.UP_KEY: "Up",
    keys.DOWN_KEY: "Down",
    keys.STAR_KEY: ".",
    keys.ERASE_KEY: "⌫",
    keys.HELP_KEY: "Help",
}


class PageRenderer:
    """Keeps the view as data. The page does the layout, and its own scrolling."""

    def __init__(self) -> None:
        self.key_names = dict(_KEY_NAMES)
        self.frame: Data = {}
        self.serial = 0  # counts screens, so that a tap meant for one never lands on the next
        self.is_wide = False
        self._view: View | None = None

    def draw(self, view: "View") -> None:
        self.serial += view is not self._view
        self._view, self.frame = view, as_data(view)
        verb = dict(view.actions).get(keys.STAR_KEY, ".")
        self.key_names[keys.STAR_KEY] = verb[0].upper() + verb[1:]
        self.frame["topic"] = view.topic
        if self.is_wide and view.kind == ANSWER and view.diagram and view.working:
            self.frame["diagram"], self.frame["working"] = as_data(view.diagram()), as_data(view.working())

    def scroll(self, view: "View", pages: int) -> None:
        pass


class Session:
    app: App

    def __init__(self, store: Store, draws_first: bool = False) -> None:
        """With `draws_first`, as on a board, an action only makes its screen: call `save` once that is shown."""
        self._store, self._renderer, self._draws_first = store, PageRenderer(), draws_first
        self.restart()

    def restart(self) -> None:
        self.app = App(self._store, self._renderer, has_hardware=False)

    def _take_input(self, action: "Data") -> None:
        app = self.app
        if action.get("seen", self._renderer.serial) != self._renderer.serial:
            return
        if "text" in action:
            app.set_text(action["text"])
        if "row" in action:
            app.tap(action["row"], action.get("key", keys.ACCEPT_KEY))
        elif "key" in action:
            app.press(action["key"])

    def _screen(self) -> "Data":
        return {"view": self._renderer.frame, "serial": self._renderer.serial}

    def _steps_back(self) -> int:
        """At least as many as it takes to reach the first menu. A form counts each question that it has answered."""
        stack = self.app.stack
        return len(stack) - 1 + sum(len(place.memory.get("answers", ())) for place in stack) + bool(self.app.overlay)

    def act(self, action: "Data") -> "Data":
        if action.get("restart"):
            self.restart()
        app, state = self.app, {}
        app.today, self._renderer.is_wide = action.get("today"), action.get("is_wide", False)
        try:
            if "add" in action:
                state["added"] = stored_jobs.add(app, *action["add"])
            elif "details" in action:
                stored_jobs.set_details(app, action["details"])
            elif "look" in action:
                state["stored"] = stored_jobs.contents(app)
            else:
                self._take_input(action)
        except StoreError as error:
            state["problem"] = str(error)
        if not self._draws_first:
            self.save()
        app.draw()
        state.update(self._screen(), job=app.workspace.name, steps_back=self._steps_back())
        return state

    def save(self) -> bool:
        """Work out the job's other points, then save. Returns whether that may have changed the screen."""
        app = self.app
        was_surveyed, overlay = app.workspace.survey.is_done(), app.overlay
        app.save(True)
        return not was_surveyed or app.overlay is not overlay

    def answer(self, action: str) -> str:
        return json.dumps(self.act(json.loads(action)))
