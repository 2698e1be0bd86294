"""An emulated Pico and the simulator side by side, given the same keys."""

from pathlib import Path

from ....core import Job
from ....firmware.displays.canvas import Canvas
from ....firmware.shell.loop import QUIET_MS
from ...sim.calculator import Calculator
from .disk import installed
from .pico import Pico

_PATIENCE_MS = 5000
_BOUNCE_MS = 15


def simulator_with(folder: Path, job: Job | None = None, keys: str = "") -> Calculator:
    """A simulator that shows what a board on USB power would."""
    calculator = Calculator(folder)
    if job:
        calculator.load("SITE", job)
    calculator.app.power_text = "USB"
    calculator.press(keys)
    calculator.app.draw()
    return calculator


class Twins:
    def __init__(self, pico: Pico, calculator: Calculator) -> None:
        self.pico, self.calculator = pico, calculator

    @staticmethod
    def powered_on(image: Path, folder: Path, job: Job | None = None, keys: str = "") -> "Twins":
        """Both resume from the place that `keys` reached in `job`."""
        calculator = simulator_with(folder, job, keys)
        return Twins(Pico(installed(image, folder)), calculator)

    def agree(self) -> bool:
        frame = self.calculator.renderer.frame
        return isinstance(frame, Canvas) and self.pico.panel.frame() == frame.buffer

    def wait_to_agree(self) -> float:
        """When the last byte of the simulator's frame reached the panel, in ms."""
        if not self.pico.run_until(self.agree, _PATIENCE_MS, step_ms=2):
            raise AssertionError(f"The board shows\n{self.pico.panel.text()}\nnot\n{self.calculator.boxed_text()}")
        return self.pico.transfers[-1][0]

    def wait_until_idle(self) -> None:
        """Until the board has had its pause, and done the chores that follow one."""
        self._wait_for_sleep()
        self.pico.run(QUIET_MS + _BOUNCE_MS)
        self._wait_for_sleep()

    def _wait_for_sleep(self) -> None:
        """Until the board has slept through several looks in a row."""
        naps, deadline_ms = 0, self.pico.now_ms + _PATIENCE_MS
        while naps < 4:
            if self.pico.now_ms > deadline_ms:
                raise AssertionError(f"The board never went idle. It shows\n{self.pico.panel.text()}")
            self.pico.run(1.3)
            naps = naps + 1 if self.pico.mcu.core.waiting else 0

    def press(self, key: str) -> float | None:
        """The ms from the scan that accepts a key to the last display byte; None if the screen stays the same."""
        self.calculator.press(key)
        is_unchanged, started_ms = self.agree(), self.pico.now_ms
        self.pico.tap(key, hold_ms=40)
        shown_ms = self.wait_to_agree()
        self.pico.run(max(0, started_ms + 40 + 2 * _BOUNCE_MS - self.pico.now_ms))
        self.wait_until_idle()
        return None if is_unchanged else shown_ms - (self.pico.scanned_at_ms or started_ms)
