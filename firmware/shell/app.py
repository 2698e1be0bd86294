"""The calculator without its hardware: it gives each key to the screen on show, and goes where that leads.

A Pico's call stack holds about thirty calls, and the calculations need most of them. So the calls here are kept
shallow, and a screen hands back a function for `App` to call instead of calling it.
"""

from ...core.errors import InputError
from ...core.result import Result
from ..storage.sealed import StoreError
from ..storage.store import Store
from .heap import make_room
from .keeper import Keeper
from .keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, HELP_KEY, KEYPAD_NAMES, TYPED, UP_KEY, meaning
from .navigation import BACK, Destination, Drafts, Place, jump
from .problems import is_expected, problem_page
from .routes import find_route
from .screen import Page, Screen
from .units import CRAMPED_BYTES, PART_UNITS, VISITING_UNITS, Heap, drop_units
from .view import DATE, NUMBER, PAGE, View
from .workspace import Workspace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .screen import Next
    from .view import Renderer

_NO_SCREEN = Page("", ())


class Visit:
    """What a screen is built from. `name` is the point it is about; `memory` is its own saved state."""

    def __init__(self, app: "App", name: "Any", memory: "dict[str, Any]") -> None:
        self.app, self.workspace, self.name, self.memory = app, app.workspace, name, memory

    def result(self) -> Result:
        return self.workspace.result(self.name)


class App:
    screen: Screen = _NO_SCREEN

    def __init__(self, store: Store, renderer: "Renderer", safe_start: bool = False, has_hardware: bool = True) -> None:
        """Without `has_hardware`, as on a phone, there is no self-test and no setting for a display or keys."""
        self.store, self.renderer, self.has_hardware = store, renderer, has_hardware
        self.has_keypad = renderer.key_names is KEYPAD_NAMES
        self.today: str | None = None  # such as 2026-12-20, from a device whose clock can be trusted
        self.workspace = Workspace(store)
        self._keeper = keeper = Keeper(store, self.workspace)
        self.settings, self.last_choices = keeper.settings, keeper.last_choices
        self.change_setting, self.has_unsaved_work = keeper.change_setting, keeper.has_unsaved_work
        self.power_text = ""
        self.is_battery_low = False
        self.overlay: Screen | None = None
        self.restart: Callable[[], None] | None = None  # starts MicroPython afresh, on a board
        self.last_error: Exception | None = None
        self.stack = self._stack_before_change = jump(None).places
        self._drafts = Drafts()
        try:
            self._start(safe_start)
        except Exception as error:
            self._report(error)

    def _start(self, is_safe_start: bool) -> None:
        notices = []
        try:
            self._keeper.load_settings()
        except StoreError as error:
            notices.append(str(error))
        try:
            self.stack = jump(None, "setup.safe_start").places if is_safe_start else self._keeper.resume()
        except StoreError as error:
            notices.append(str(error))
        self._show(self.stack, True)
        self.overlay = Page("Saved data", notices) if notices else None

    def build_screen(self, route: str, visit: Visit) -> Screen:
        return find_route(route)(visit)

    def _let_go_of_screen(self) -> None:
        """It holds its code in the heap, and the renderer holds it."""
        self.screen, Heap.units_on_show = _NO_SCREEN, ()
        self.renderer.draw(self.screen.view)

    def _show(self, stack: list[Place], is_return: bool = False) -> None:
        """Build the stack's top screen. If that fails, the user stays where they were, or returns to the diagram."""
        place = stack[-1]
        try:
            try:
                if Heap.free_bytes < CRAMPED_BYTES:
                    self._let_go_of_screen()
                self.screen = self.build_screen(place.route, Visit(self, place.name, place.memory))
            except MemoryError:
                self._let_go_of_screen()
                make_room()
                self.screen = self.build_screen(place.route, Visit(self, place.name, place.memory))
            self.stack = stack
        except (InputError, AttributeError, ImportError, KeyError, TypeError):  # perhaps another release's screen
            if not is_return:
                raise
            self._show((jump(None, "diagram.diagram") if self.workspace.name else jump(None)).places)

    def _stack_at(self, destination: Destination) -> list[Place]:
        if destination is BACK:
            self._drafts.keep(self.stack[-1], self.workspace.name)
            return self.stack[:-1] or self.stack
        if destination.starts_again:
            return destination.places
        return self.stack + [self._drafts.resumed(place, self.workspace.name) for place in destination.places]

    def _report(self, error: Exception) -> None:
        """Whatever goes wrong ends in a message, with the job as it was."""
        if not is_expected(error):
            self.last_error, self._keeper.is_due = error, True
            self._drafts.forget()
            drop_units(VISITING_UNITS, PART_UNITS)
            self._show(jump(None).places)
        elif self.screen is _NO_SCREEN:
            self._show(self.stack, True)
        self.overlay = problem_page(error, None if self._keeper.has_failed else self.restart)

    def take(self, outcome: "Next") -> None:
        """Call what is to be called, and go where it leads."""
        revision, stack = self.workspace.revision, self.stack
        try:
            view = self.view()
            while callable(outcome):
                outcome = outcome()
            has_changed = self.workspace.revision != revision
            if has_changed:
                self._stack_before_change = stack
                self._drafts.forget()  # a draft may offer the values of the job as it was
            if isinstance(outcome, Destination):
                view = None  # or it would keep the last screen in the heap
                self._show(self._stack_at(outcome), outcome is BACK)
            else:
                if has_changed:  # the screen stays, but must not hold on to the old job
                    self._show(stack)
                self.overlay = outcome or self.overlay
            self._keeper.is_due |= self.view() is not view
        except Exception as error:
            self._report(error)

    def _answer(self, key: str) -> "Next":
        overlay, view = self.overlay, self.view()
        screen, key = overlay or self.screen, meaning(key, view)
        if key == HELP_KEY and view.topic:
            return find_route("help.page")(view.topic, self.renderer.key_names)
        if key in (UP_KEY, DOWN_KEY) and view.kind == PAGE:
            return self.renderer.scroll(view, 1 if key == DOWN_KEY else -1)
        if key[0] == TYPED and view.kind in (NUMBER, DATE):
            return screen.set_text(view.typed + key[1:])
        outcome = screen.press(key)
        if overlay and key in (ACCEPT_KEY, BACK_KEY):
            self.overlay = None
        return None if overlay and outcome is BACK else outcome

    def press(self, key: str) -> None:
        self.take(lambda: self._answer(key))

    def tap(self, index: int, key: str = ACCEPT_KEY) -> None:
        """Choose a row of the list on show; or, on an answer, of its diagram."""
        self.take(lambda: (self.overlay or self.screen).tap(index, key))

    def set_text(self, text: str) -> None:
        """Replace all that has been typed in the entry on show."""
        self.take(lambda: (self.overlay or self.screen).set_text(text))

    def open_job(self, name: str) -> None:
        """Show a saved job's diagram; but ask first if the open job cannot be saved."""
        self.overlay = None
        self.take(lambda: find_route("jobs.opened")(self, name))

    def tick(self) -> None:
        try:
            outcome = None if self.overlay else self.screen.tick()
            if outcome:
                self.take(outcome)
        except Exception as error:
            self._report(error)

    def work_on_screen(self) -> bool:
        """Do one step of the screen's own work. Returns whether it had any."""
        if not self.screen.has_work:
            return False
        self.take(self.screen.work)
        return True

    def survey(self) -> bool:
        """Work out one of the points that no screen has needed yet. Returns whether there was one."""
        if self.workspace.survey.is_done():
            return False
        try:
            self.workspace.survey.step()
        except InputError as error:
            reason = self.workspace.give_up(error)
            self.take(Destination(self._stack_before_change, True) if self.workspace.name else jump(None))
            self._report(reason)
        except Exception as error:  # no fault of the job's, so the entry stands
            if not (isinstance(error, MemoryError) and drop_units(VISITING_UNITS, PART_UNITS)):
                self.workspace.survey.abandon()
                self._report(error)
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

    def warning(self) -> str:
        """A line that takes the place of the key hints on the main screens while something is wrong."""
        if self._keeper.has_failed and self.workspace.is_unsaved:
            return "JOB NOT SAVED"
        return "BATTERY LOW" if self.is_battery_low else ""

    def save(self, force: bool = False) -> bool:
        """Finish the screen and the survey, and `write`."""
        while self.work_on_screen() or self.survey():
            pass
        return self.write(force)

    def write(self, force: bool = False) -> bool:
        """Save whatever was accepted since the last call, or typed if `force`. Returns whether there was anything."""
        while not self.workspace.survey.is_sound():  # only a job that can be worked out is saved
            self.survey()
        if not (self._keeper.is_due or force):
            return False
        try:
            name, notice = self.workspace.name, self._keeper.save(self.stack)
            if notice and self._keeper.has_failed:  # perhaps only for want of heap
                make_room()
                self._keeper.has_failed = False
                notice = self._keeper.save(self.stack)
                if self._keeper.has_failed and not self.has_unsaved_work():  # only the place was lost
                    self._keeper.has_failed, notice = False, None
            if self.workspace.name != name:
                self._show(self.stack)
            self.overlay = notice or self.overlay
        except Exception as error:
            self._report(error)
        self._keeper.is_due = False
        return True
