"""The calculator without its hardware: the back stack, the open job, the settings, and what to do about errors.

The stack holds only data. A screen is built afresh from the job whenever it comes to the top, so none can
show an old answer, and saving the stack is enough to resume after a restart.

A Pico's call stack holds about thirty calls, and the calculations need most of them. So the calls here are kept
shallow, and a screen hands back a function for `App` to call instead of calling it.
"""

from ...core.errors import InputError
from ...core.result import Result
from ..storage.sealed import StoreError
from ..storage.store import Store
from .keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, HELP_KEY, KEYPAD_NAMES, KEYS, TYPED, UP_KEY, meaning
from .routes import Routes
from .screen import BACK, Page, Screen, jump
from .view import DATE, NUMBER, PAGE, View
from .workspace import Workspace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .screen import Next
    from .view import Renderer

DEFAULT_SETTINGS = {"units": "ft", "z_tolerance_pct": 10, "motor_factor": 4, "contrast": 3, "keymap": KEYS}


class Visit:
    """What a screen is built from. `name` is the point it is about; `memory` is its own saved state."""

    def __init__(self, app: "App", name: "Any", memory: "dict[str, Any]") -> None:
        self.app, self.workspace, self.name, self.memory = app, app.workspace, name, memory

    def result(self) -> Result:
        return self.workspace.result(self.name)


def _near(stack: "list[list[Any]]") -> list[str]:
    """The screen on show; then the job's answer and diagram, where every change leads; then the way back."""
    return [place[0] for place in stack[-1:] + stack[2:0:-1] + stack[-2:-1]]


class App:
    screen: Screen

    def __init__(self, store: Store, renderer: "Renderer", safe_start: bool = False, has_hardware: bool = True) -> None:
        """Without `has_hardware`, as on a phone, there is no self-test and no setting for a display or keys."""
        self.store, self.renderer, self.has_hardware = store, renderer, has_hardware
        self.has_keypad = renderer.key_names is KEYPAD_NAMES
        self.today: str | None = None  # such as 2026-12-20, from a device whose clock can be trusted
        self.workspace = Workspace(store)
        self.routes = Routes(lambda: self.workspace.survey.classes)
        self.settings: dict[str, Any] = dict(DEFAULT_SETTINGS)
        self.last_choices: dict[str, Any] = {}
        self.power_text = ""
        self.is_battery_low = False
        self.overlay: Screen | None = None
        self.last_error: Exception | None = None
        self.stack: list[list[Any]] = jump(None)[1]
        self._draft: tuple[Any, list[Any]] | None = None  # the last new point that was backed out of
        self._stack_before_change = self.stack
        self._changed_settings: dict[str, Any] = {}
        self._save_is_due = self._save_failed = False
        notices = []
        try:
            for load in (self._load_settings, self._start_safely if safe_start else self._resume):
                try:
                    load()
                except StoreError as error:
                    notices.append(str(error))
            self._show(self.stack, True)
            self.overlay = Page("Saved data", notices) if notices else None
        except Exception as error:
            self._report(error)

    def _load_settings(self) -> None:
        self.settings.update(self.store.load_record("settings"))

    def _start_safely(self) -> None:
        self.stack = jump(None, "setup.safe_start")[1]

    def _resume(self) -> None:
        place = self.store.load_record("place")
        self.last_choices = place.get("last", {})
        if place.get("job"):
            self.workspace.open(place["job"])
        # The first release's names for these are not written, so that it never tries to build a screen that it lacks.
        checksum, stack = place.get("screens") or (place.get("checksum"), place.get("stack", []))
        if checksum == self.workspace.checksum:
            self.stack = stack
        elif self.workspace.name:  # the job was replaced, or the power went between the two saves
            self.stack = jump(None, "diagram.diagram")[1]

    def _show(self, stack: "list[list[Any]]", is_return: bool = False) -> None:
        """Build the stack's top screen. If that fails, the user stays where they were, or returns to the diagram."""
        route, name, memory = stack[-1]
        try:
            self.screen = self.routes.find(route, _near(stack))(Visit(self, name, memory))
            self.stack = stack
        except (InputError, AttributeError, ImportError, KeyError):  # perhaps a screen that only another release has
            if not is_return:
                raise
            self._show((jump(None, "diagram.diagram") if self.workspace.name else jump(None))[1])

    def _draft_key(self, place: "list[Any]") -> "tuple[Any, ...]":
        return self.workspace.name, place[0], place[1], "insert" in place[2]

    def _stack_after(self, outcome: "Next") -> "list[list[Any]] | None":
        if not isinstance(outcome, tuple):
            self.overlay = outcome or self.overlay
            return None
        stack = self.stack
        if outcome is BACK:
            if stack[-1][0].startswith("entry."):
                self._draft = (self._draft_key(stack[-1]), stack[-1])
            return stack[:-1] or stack
        if outcome[0] == "jump":
            return outcome[1]
        place = outcome[1]
        if self._draft and self._draft[0] == self._draft_key(place):
            place, self._draft = self._draft[1], None
        return stack + [place]

    def _report(self, error: Exception) -> None:
        """Whatever goes wrong ends in a message, with the job as it was."""
        if isinstance(error, InputError):
            self.overlay = Page("Not possible", ((str(error) if error.point else error.message) + ".",))
        elif isinstance(error, StoreError):
            self.overlay = Page("Saved data", (str(error),))
        else:
            self.last_error, self._draft, self._save_is_due = error, None, True
            self.routes.drop_all_but(())
            self._show(jump(None)[1])
            title, cause = "Internal error", f"{type(error).__name__}: {error}"
            if isinstance(error, MemoryError):
                title, cause = "Out of memory", "This job is too large for that step here. A PC can do it."
            self.overlay = Page(title, ("Your job is intact. Open it again from the menu.", cause))

    def _take(self, outcome: "Next") -> None:
        """Call what is to be called, and go where it leads."""
        revision, stack = self.workspace.revision, self.stack
        try:
            view = self.view()
            while callable(outcome):
                outcome = outcome()
            if self.workspace.revision != revision:
                self._stack_before_change = stack
                if not isinstance(outcome, tuple):  # the screen stays, but must not hold on to the old job
                    self._show(stack)
            after = self._stack_after(outcome)
            if after:
                self._show(after, outcome is BACK)
            self._save_is_due |= self.view() is not view
        except Exception as error:
            self._report(error)

    def _answer(self, key: str) -> "Next":
        overlay, view = self.overlay, self.view()
        screen, key = overlay or self.screen, meaning(key, view)
        if key == HELP_KEY and view.topic:
            return self.find("help.page")(view.topic, self.renderer.key_names)
        if key in (UP_KEY, DOWN_KEY) and view.kind == PAGE:
            return self.renderer.scroll(view, 1 if key == DOWN_KEY else -1)
        if key[0] == TYPED and view.kind in (NUMBER, DATE):
            return screen.set_text(view.typed + key[1:])
        outcome = screen.press(key)
        if overlay and key in (ACCEPT_KEY, BACK_KEY):
            self.overlay = None
        return None if overlay and outcome is BACK else outcome

    def press(self, key: str) -> None:
        self._take(lambda: self._answer(key))

    def tap(self, index: int, key: str = ACCEPT_KEY) -> None:
        """Choose a row of the list on show; or, on an answer, of its diagram."""
        self._take(lambda: (self.overlay or self.screen).tap(index, key))

    def set_text(self, text: str) -> None:
        """Replace all that has been typed in the entry on show."""
        self._take(lambda: (self.overlay or self.screen).set_text(text))

    def open_job(self, name: str) -> None:
        """Show a saved job's diagram; but ask first if the open job cannot be saved."""
        self.overlay = None
        self._take(lambda: self.find("jobs.opened")(self, name))

    def tick(self) -> None:
        try:
            outcome = None if self.overlay else self.screen.tick()
            if outcome:
                self._take(outcome)
        except Exception as error:
            self._report(error)

    def survey(self) -> bool:
        """Work out one of the points that no screen has needed yet. Returns whether there was one."""
        if self.workspace.survey.is_done():
            return False
        try:
            self.workspace.survey.step()
        except Exception as error:
            if not (isinstance(error, MemoryError) and self.routes.drop_all_but(())):
                reason = self.workspace.give_up(error)
                self._take(("jump", self._stack_before_change) if self.workspace.name else jump(None))
                self._report(reason)
        return True

    def view(self) -> View:
        screen = self.overlay or self.screen
        screen.update()
        return screen.view

    def draw(self) -> None:
        try:
            self.renderer.draw(self.view())
        except Exception as error:  # part-way: show the message, and nothing of that screen
            self._report(error)
            self.renderer.draw(self.view())

    def prepare_screens(self) -> "Iterator[bool]":
        """Load the screens that are likely to come next, in steps."""
        try:
            yield from self.routes.prepare(_near(self.stack) + self.screen.likely_routes())
        except Exception as error:  # opening that screen will fail too, and say so
            self.last_error = error

    def find(self, route: str) -> "Any":
        return self.routes.find(route, _near(self.stack))

    def change_setting(self, name: str, value: "Any") -> None:
        self.settings[name] = self._changed_settings[name] = value
        self._save_is_due = True

    def warning(self) -> str:
        """A line that takes the place of the key hints on the main screens while something is wrong."""
        if self._save_failed and self.workspace.is_unsaved:
            return "JOB NOT SAVED"
        return "BATTERY LOW" if self.is_battery_low else ""

    def _save(self) -> None:
        workspace, name = self.workspace, self.workspace.name
        try:
            workspace.save()
            if workspace.name != name:
                self._show(self.stack)
                both = f"Another calculator has also saved a {name}. Both are kept: yours is now {workspace.name}."
                self.overlay = Page("Saved as a copy", (both,))
            if self._changed_settings:
                self.store.update_record("settings", self._changed_settings)
                self._changed_settings = {}
            place = {"job": workspace.name, "last": self.last_choices, "screens": [workspace.checksum, self.stack]}
            self.store.save_record("place", place)
            self._save_failed = False
        except (StoreError, MemoryError) as error:
            if not self._save_failed:
                self._save_failed = True
                advice = "Your work is still in memory: stay switched on, and delete an old job to make room."
                self.overlay = Page("Not saved", (str(error), advice))

    def has_unsaved_work(self) -> bool:
        """Whether more is waiting to be saved than the user's place."""
        return self.workspace.is_unsaved or bool(self._changed_settings)

    def save(self, force: bool = False) -> bool:
        """Finish the survey, and `write`."""
        while self.survey():
            pass
        return self.write(force)

    def write(self, force: bool = False) -> bool:
        """Save whatever was accepted since the last call, or typed if `force`. Returns whether there was anything."""
        while not self.workspace.survey.is_sound():  # only a job that can be worked out is saved
            self.survey()
        if not (self._save_is_due or force):
            return False
        try:
            self._save()
        except Exception as error:
            self._report(error)
        self._save_is_due = False
        return True
