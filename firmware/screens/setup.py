"""Put a wrong display controller or a miswired keypad right, using nothing but "any key"."""

from ..shell.keys import KEYS
from ..shell.navigation import jump
from ..shell.screen import Screen
from ..shell.view import FRAMED, reading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..shell.app import App, Visit
    from ..shell.screen import Next
CONTROLLERS = ("ssd1306", "sh1106")  # an SSD1309 is driven as an SSD1306
_SAFE_START_SECONDS = 6
_TRIAL_SECONDS = 4
_GIVE_UP_SECONDS = 20


class SafeStart(Screen):
    """Only a wired build goes on to set up its hardware."""

    def __init__(self, is_wired: bool) -> None:
        self._seconds = _SAFE_START_SECONDS if is_wired else 0

    def press(self, key: str) -> "Next":
        return jump(None)

    def tick(self) -> "Next":
        if not self._seconds:
            return None
        self._seconds -= 1
        return None if self._seconds else jump(None, "setup.display")

    def update(self) -> None:
        lines = ["No job was opened.", "Any key: the menu."]
        if self._seconds:
            lines.append(f"Or wait to set up display and keys: {self._seconds}")
        self.view = reading(FRAMED, "SAFE START", lines)


class DisplayTrial(Screen):
    """Tries each controller in turn. The one on trial is kept only if a key is pressed."""

    def __init__(self, app: "App", then: "Callable[[], Next]") -> None:
        self._app, self._then, self._seconds = app, then, 0
        self._before = app.settings.get("display")
        self._first = CONTROLLERS.index(self._before) if self._before in CONTROLLERS else 0

    def _controller(self) -> str:
        return CONTROLLERS[(self._first + self._seconds // _TRIAL_SECONDS) % len(CONTROLLERS)]

    def press(self, key: str) -> "Next":
        self._app.change_setting("display", self._controller())
        return self._then()

    def tick(self) -> "Next":
        self._seconds += 1
        is_over = self._seconds >= 2 * _TRIAL_SECONDS * len(CONTROLLERS)
        self._app.settings["display"] = self._before if is_over else self._controller()
        return jump(None) if is_over else None

    def update(self) -> None:
        lines = ("", "Press any key when all four borders are whole.")
        self.view = reading(FRAMED, "DISPLAY: " + self._controller().upper(), lines)


class KeyLearning(Screen):
    """Asks for each key by its printed label, and notes which contact closes."""

    def __init__(self, app: "App") -> None:
        self._app, self._seen, self._idle_seconds = app, "", 0

    def press(self, key: str) -> "Next":
        self._idle_seconds = 0
        if key in self._seen:
            return jump(None)
        self._seen += key
        if len(self._seen) < len(KEYS):
            return None
        # Keys arrive already translated by the old map, so the new one is the two composed.
        old = self._app.settings["keymap"]
        self._app.change_setting("keymap", "".join([KEYS[self._seen.index(label)] for label in old]))
        return jump(None)

    def tick(self) -> "Next":
        self._idle_seconds += 1
        return jump(None) if self._idle_seconds >= _GIVE_UP_SECONDS else None

    def update(self) -> None:
        wanted = f"Press the {KEYS[len(self._seen)]} key."
        self.view = reading(FRAMED, "LEARN THE KEYS", ("", wanted, "", "One key twice quits with no change."))


def safe_start(visit: "Visit") -> Screen:
    return SafeStart(visit.app.has_keypad)


def display(visit: "Visit") -> Screen:
    return DisplayTrial(visit.app, lambda: jump(None, "setup.keys")) if visit.app.has_keypad else safe_start(visit)


def keys(visit: "Visit") -> Screen:
    return KeyLearning(visit.app) if visit.app.has_keypad else safe_start(visit)
