"""The firmware behind the page: one action in, one screen out, both as JSON.

This runs on MicroPython in a browser, and on CPython in the simulator.
"""

import json

from ...firmware.shell import keys
from ...firmware.shell.app import App
from ...firmware.storage.sealed import StoreError
from ...firmware.storage.store import Store
from ...firmware.touch.app import TouchApp
from ...firmware.touch.renderer import PageRenderer
from ...firmware.touch.views import FORM
from . import stored_jobs

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Data = dict[str, Any]

_POINTS_AT_A_TIME = 4


class Session:
    app: App

    def __init__(self, store: Store, draws_first: bool = False) -> None:
        """With `draws_first`, as on a board, an action only makes its screen. Once that is shown, call `save`, and
        then `work` if the state says `has_work`."""
        self._store, self._renderer, self._draws_first = store, PageRenderer(draws_first), draws_first
        self.restart()

    def restart(self) -> None:
        self.app = self._touch = TouchApp(self._store, self._renderer, has_hardware=False)

    def _take_input(self, action: "Data") -> None:
        app = self._touch
        if action.get("seen", self._renderer.serial) != self._renderer.serial:
            return
        if "take_back" in action:
            app.take_back(action["take_back"])
        elif "ask_motors" in action:
            app.ask_about_motors()
        elif "text" in action:
            app.set_text(action["text"])
        elif "row" in action:
            app.tap(action["row"], action.get("key", keys.ACCEPT_KEY))
        elif "key" in action:
            app.press(action["key"])

    def _screen(self) -> "Data":
        app, change = self._touch, self._touch.change
        return {
            "view": self._renderer.frame,
            "serial": self._renderer.serial,
            "job": app.job_on_show(),
            "change": change and {"text": change.text, "verb": change.verb},
            "can_print": app.is_in_the_job() and app.view().kind != FORM,
            "must_ask_motors": not app.workspace.job.motors_are_settled(),
        }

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
            app.save(True)
            while self._has_fixes_to_find():
                self._touch.find_fix()
        app.draw()
        state.update(self._screen(), steps_back=self._steps_back(), has_work=self._has_work())
        return state

    def save(self) -> bool:
        """Returns whether that changed the screen."""
        view = self.app.view()
        self.app.write(True)
        return self.app.view() is not view

    def _has_fixes_to_find(self) -> bool:
        return isinstance(self.app, TouchApp) and self.app.has_fixes_to_find()

    def _has_work(self) -> bool:
        return self._has_fixes_to_find() or not (self.app.workspace.survey.is_done() and self._renderer.has_every_row())

    def work(self) -> bool:
        """Find one of an answer's fixes, or a few of the points and rows that are not on show, between taps.

        Returns False when the screen should be asked for again."""
        if self._has_fixes_to_find():
            self._touch.find_fix()
            return self._has_fixes_to_find()
        for _ in range(_POINTS_AT_A_TIME):
            if not self.app.survey():
                self._renderer.add_row()
        return self._has_work()

    def answer(self, action: str) -> str:
        return json.dumps(self.act(json.loads(action)))
