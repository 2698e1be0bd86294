"""An emulated board and the simulator side by side, given the same keys."""

import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from ....core import Job
from ....firmware.shell.loop import QUIET_MS
from ...sim.calculator import Calculator
from ..retyping import retyped
from .disk import installed
from .images import Model
from .pico import Pico
from .picocalc import PicoCalc

BUILDS = {"pico": Pico, "picocalc": PicoCalc}
_PATIENCE_MS = 10_000
_SETTLED_MS = QUIET_MS + 140  # the loop counts its pause in naps


def simulator_with(folder: Path, job: Job | None = None, keys: Iterable[str] = (), build: str = "pico") -> Calculator:
    """A simulator that shows what the emulated board would, after `keys` in `job`."""
    calculator = Calculator(folder, build)
    if job:
        calculator.load("SITE", job)
    calculator.app.power_text = BUILDS[build].power_text
    calculator.press(keys)
    calculator.app.draw()
    return calculator


def as_pressed(keys: Iterable[str], calculator: Calculator) -> list[str]:
    """The keys that do on this calculator, from where it stands, what `keys` do on a keypad."""
    if calculator.app.has_keypad:
        return list(keys)
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(calculator.app.store.folder, folder, dirs_exist_ok=True)
        return retyped(keys, Calculator(Path(folder)))


class Twins:
    def __init__(self, board: Pico | PicoCalc, calculator: Calculator) -> None:
        self.board, self.calculator = board, calculator
        self.whole_screen_ms = 0.0  # from the latest key until its screen had nothing more to add

    @staticmethod
    def powered_on(
        model: Model, folder: Path, job: Job | None = None, keys: Iterable[str] = (), build: str = "pico"
    ) -> "Twins":
        """Both resume from the place that `keys` reached in `job`."""
        calculator = simulator_with(folder, job, keys, build)
        return Twins(BUILDS[build](installed(model, folder)), calculator)

    def restart(self) -> None:
        """Cut the power, and bring it back."""
        self.board = type(self.board)(self.board.switch_off())
        self.calculator.restart()
        self.calculator.app.power_text = self.board.power_text
        self.calculator.app.draw()

    def wait_to_agree(self) -> float:
        """When the last byte of the simulator's frame reached the panel, in ms."""
        if not self.board.run_until(lambda: self.board.shows(self.calculator), _PATIENCE_MS, step_ms=20):
            path, picture = Path(self.calculator.app.store.folder, "shown.png"), self.board.picture()
            if picture:
                picture.save(path)
            shown = self.board.panel.text() if isinstance(self.board, Pico) else path if picture else "nothing"
            raise AssertionError(f"The board shows\n{shown}\nand not\n{self.calculator.boxed_text()}")
        return self.board.changed_at_ms

    def _wait_for_sleep(self) -> None:
        if not self.board.run_until(self.board.dozes, _PATIENCE_MS, step_ms=0):
            raise AssertionError("The board never went idle.")

    def wait_until_idle(self) -> None:
        """Until the board has had its pause, and done the chores that follow one."""
        self._wait_for_sleep()
        self.board.run(_SETTLED_MS)
        self._wait_for_sleep()

    def press(self, key: str) -> float | None:
        """The ms from a key's contact to the last display byte; None if the screen stays the same.

        That is the screen as the key leaves it. What follows by itself, such as the count of verdicts, is timed apart.
        """
        calculator, started_ms = self.calculator, self.board.now_ms
        calculator.app.press(key)
        calculator.app.draw()
        is_unchanged = self.board.shows(calculator)
        self.board.tap(key)
        shown_ms = self.wait_to_agree()
        calculator.app.save()
        calculator.app.draw()
        self.whole_screen_ms = self.wait_to_agree() - started_ms
        self.board.run(started_ms + 60 - self.board.now_ms)
        self.wait_until_idle()
        return None if is_unchanged else shown_ms - started_ms
