"""The main loop: keys in, pixels out, and everything that happens between keys."""

from .app import App
from .heap import put_off_collecting, tidy_heap, tidy_in_haste
from .keys import KEYS
from .screen import Page
from .view import PAGE, reading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any, Protocol

    class Keypad(Protocol):
        stuck_key: str | None

        def next_key(self) -> str | None: ...

    class Display(Protocol):
        """Takes the renderer's frame. After an OSError, the next `show` must send all of it."""

        def configure(self, controller: str | None, brightness: int) -> None: ...
        def show(self, frame: Any) -> None: ...
        def refresh(self, frame: Any) -> None: ...

    class Power(Protocol):
        def elapsed_ms(self) -> int: ...
        def nap(self) -> None: ...
        def on_usb(self) -> bool: ...
        def battery_percent(self) -> int | None: ...
        def signal(self, lit: bool) -> None: ...


# Saving the place waits for a pause, so that it delays no key.
QUIET_MS = 120
_DIM_AFTER_MS = 30_000
BLANK_AFTER_MS = 120_000
_UPKEEP_MS = 250
_BRIGHTNESS = (8, 48, 128, 192, 255)
_DIMMED, _BLANK = 1, 0
_LOW_PERCENT, _RECOVERED_PERCENT = 20, 35


class Loop:
    def __init__(self, app: App, keypad: "Keypad", display: "Display", power: "Power") -> None:
        self._app, self._keypad, self._display, self._power = app, keypad, display, power
        self._idle_ms = self._upkeep_ms = self._upkeeps = 0
        self._display_works = self._is_lit = True
        self._reported_stuck_key: str | None = None
        self._tidy_up()

    def _tidy_up(self) -> None:
        self._tidying: Iterator[bool] | None = tidy_heap(bool(self._app.workspace.name))

    def _brightness(self) -> int:
        if self._idle_ms >= _DIM_AFTER_MS:
            return _BLANK if self._idle_ms >= BLANK_AFTER_MS else _DIMMED
        return _BRIGHTNESS[self._app.settings["contrast"] - 1]

    def _send(self, refresh: bool = False) -> None:
        frame, brightness = self._app.renderer.frame, self._brightness()
        self._is_lit = brightness != _BLANK
        try:
            self._display.configure(self._app.settings.get("display"), brightness)
            self._display.show(frame)
            if refresh:
                self._display.refresh(frame)
        except OSError:
            self._display_works = False
        else:
            if not self._display_works:
                self._display_works = True
                self._power.signal(False)

    def _show(self) -> None:
        self._app.draw()
        self._send()

    def _legend(self, key: str) -> str:
        """What is printed on a keypad's key, however its ribbon is wired."""
        return self._app.settings["keymap"][KEYS.index(key)] if self._app.has_keypad else key

    def _take(self, key: str) -> None:
        # A key pressed at a screen that nobody can see could change the job unnoticed.
        self._idle_ms = self._upkeep_ms = 0
        self._power.elapsed_ms()
        if self._display_works and self._is_lit:
            self._app.press(self._legend(key))

    def _read_battery(self) -> None:
        app = self._app
        on_usb = self._power.on_usb()
        percent = None if on_usb else self._power.battery_percent()
        if percent is None:
            app.power_text, app.is_battery_low = "USB" if on_usb else "", False
            return
        app.power_text = f"Bat {(percent + 5) // 10 * 10}%"
        if percent > _RECOVERED_PERCENT:
            app.is_battery_low = False
        elif percent < _LOW_PERCENT and not app.is_battery_low and not app.overlay:
            app.is_battery_low = True
            app.overlay = Page("Battery low", ("Charge or change the cells soon: flat ones cannot save your work.",))

    def _upkeep(self) -> None:
        app, stuck_key = self._app, self._keypad.stuck_key
        self._upkeeps += 1
        if stuck_key != self._reported_stuck_key and not (stuck_key and app.overlay):
            self._reported_stuck_key = stuck_key
            if stuck_key:
                label = self._legend(stuck_key)
                app.overlay = Page("Stuck key", (f"Key {label} is held down. It is ignored until it is free.",))
        if self._upkeeps % (1000 // _UPKEEP_MS) == 0:
            self._read_battery()
            app.tick()
        app.draw()
        self._send(refresh=True)
        if not self._display_works:
            self._power.signal(self._upkeeps % 2 == 0)

    def step(self) -> None:
        """Do the most urgent thing, and only that."""
        app, key = self._app, self._keypad.next_key()
        is_time_to_save = app.workspace.survey.is_sound() and (self._idle_ms >= QUIET_MS or app.has_unsaved_work())
        if key:
            put_off_collecting()
            while key:
                if self._tidying:
                    tidy_in_haste()
                self._take(key)
                self._tidy_up()
                key = self._keypad.next_key()
            self._show()
        elif is_time_to_save and app.write():
            self._show()
        elif self._tidying:
            if not next(self._tidying, False):
                self._tidying = None
        elif app.work_on_screen():
            self._show()
            if not app.screen.has_work:
                self._tidy_up()
        elif app.survey():
            if app.workspace.survey.is_done() or app.overlay:
                self._show()
                self._tidy_up()
        else:
            if self._upkeep_ms >= _UPKEEP_MS:
                self._upkeep_ms = 0
                self._upkeep()
            else:
                self._power.nap()
            elapsed_ms = self._power.elapsed_ms()
            self._idle_ms = min(self._idle_ms + elapsed_ms, BLANK_AFTER_MS)
            self._upkeep_ms += elapsed_ms

    def run(self) -> None:
        """Run until Ctrl-C, which mpremote sends in order to connect."""
        try:
            self._read_battery()
            self._show()
            while True:
                self.step()
        finally:
            # The panel keeps its last picture, and that must not be an answer.
            self._app.write()
            self._app.renderer.draw(reading(PAGE, "Stopped", ("Wait for the PC, or switch off and on.",)))
            self._send()
