"""The calculator on a touch screen: the keypad's screens, each wrapped where a thumb can do better."""

from ...core.editing import unused_name
from ...tables.phrases import phrase
from ..forms.form import Form
from ..screens.fixes import FixesPage
from ..shell.app import App, Visit
from ..shell.keys import HELP_KEY, meaning
from ..shell.navigation import HOME_ROUTE, go, jump, to_answer
from ..shell.screen import Page, Screen
from .answer import TouchAnswer
from .fixes import touch_fixes
from .home import TouchHome, note_open_job
from .naming import TouchNaming
from .whole_form import WholeForm

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.screen import Next

_NEW_JOB_ROUTE = "entry.supply"


class Change:
    """What was just done to the job, and the verb that takes it back."""

    def __init__(self, text: str, verb: str) -> None:
        self.text, self.verb = text, verb


class TouchApp(App):
    change: Change | None = None

    def build_screen(self, route: str, visit: Visit) -> Screen:
        if route == "naming.point_name":
            return TouchNaming(visit)
        screen = super().build_screen(route, visit)
        if isinstance(screen, Form):
            return WholeForm(route, visit, screen)
        if route == "answer.answer":
            return TouchAnswer(visit, screen)
        if isinstance(screen, FixesPage):
            return touch_fixes(visit, screen)
        if route == "diagram.diagram":
            screen.view.title = "One-line diagram"  # the page's header has the job's name
        if screen.view.topic == "label":
            screen.view.actions = [
                (key, "whole label" if verb == "more" else verb) for key, verb in screen.view.actions
            ]
        return TouchHome(self, screen) if route == HOME_ROUTE else screen

    def take(self, outcome: "Next") -> None:
        workspace = self.workspace
        revision = workspace.revision
        super().take(outcome)
        self.change = None
        if workspace.revision != revision and workspace.last_change:
            self.change = Change(workspace.last_change, "redo" if workspace.can_redo else "undo")
        note_open_job(self)

    def press(self, key: str) -> None:
        """Help that would speak of keys has words of its own here."""
        view = self.view()
        if meaning(key, view) == HELP_KEY and view.topic in phrase("touch_help", "topics").split():
            self.take(Page("Help", [paragraph.strip() for paragraph in phrase("touch_help", view.topic).split("|")]))
        else:
            super().press(key)

    def take_back(self, verb: str) -> None:
        """Undo or redo, and show the point that was on show if the job still has it."""

        def taken_back() -> "Next":
            name, is_diagram = self.stack[-1].name, self.stack[-1].route == "diagram.diagram"
            parent = name in self.workspace.names() and self.workspace.result(name).point.parent
            if not (self.workspace.undo if verb == "undo" else self.workspace.redo)():
                return None
            names = [each for each in (name, parent) if each in self.workspace.names()]
            return to_answer(names[0]) if names and not is_diagram else jump(name, "diagram.diagram")

        self.overlay = None
        self.take(taken_back)

    def has_fixes_to_find(self) -> bool:
        return isinstance(self.screen, TouchAnswer) and self.screen.has_fixes_to_find

    def find_fix(self) -> None:
        """One more for the answer on show. The line that confirms a change stays."""
        if isinstance(self.screen, TouchAnswer):
            super().take(self.screen.find_fix)

    def ask_about_motors(self) -> None:
        self.overlay = None
        self.take(go("motors.question", self.workspace.result(self.stack[-1].name).name))

    def is_starting_a_job(self) -> bool:
        return self.stack[-1].route == _NEW_JOB_ROUTE

    def job_on_show(self) -> str:
        """The name of the job that is open, or that is being started. Empty on the first menu."""
        if self.is_starting_a_job():
            return unused_name("JOB ", set(self.store.job_names()))
        return self.workspace.name if self.is_in_the_job() else ""

    def is_in_the_job(self) -> bool:
        return len(self.stack) > 1 and self.stack[1].route == "diagram.diagram"
