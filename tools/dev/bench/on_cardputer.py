"""The heap that a Cardputer needs, on a 32-bit MicroPython for a PC."""

import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from ... import job_files
from ...device.build import build
from ...sim.calculator import Calculator
from ..emulator.cardputer import POWER_TEXT, legends_of, narrow_port, run_cardputer
from ..retyping import retyped
from .figure import Figure
from .tour import tour

_MOST_KB, _STEP_KB, _BUDGET_KB = 250, 5, 200


def cardputer(folder: Path) -> Iterator[Figure]:
    """The heap is made smaller until a picture of the tour differs from the simulator's."""
    guide, simulator = Calculator(folder / "guide"), Calculator(folder / "simulator", "cardputer")
    for calculator in (guide, simulator):
        calculator.load("SITE", job_files.read(job_files.EXAMPLES / "retail_building.csv")[0])
    shutil.copytree(folder / "simulator", folder / "start")
    simulator.app.power_text = POWER_TEXT
    keys, pictures = retyped(tour(guide), guide), [simulator.picture()]
    for key in keys:
        simulator.press_key(key)
        pictures.append(simulator.picture())
    build(folder)

    def shows_every_screen(heap_kb: int) -> bool:
        shutil.copytree(folder / "start", folder / str(heap_kb) / "board")
        try:
            run = run_cardputer(
                narrow_port() or "", folder, folder / str(heap_kb), map(legends_of, keys), 1000 * heap_kb
            )
        except subprocess.TimeoutExpired:  # with very little, it starts again and again
            return False
        except RuntimeError as error:
            if "MemoryError" not in str(error):
                raise
            return False
        return run.pictures == pictures

    enough_kb = _MOST_KB + _STEP_KB
    while shows_every_screen(enough_kb - _STEP_KB):
        enough_kb -= _STEP_KB
    if enough_kb > _MOST_KB:
        raise AssertionError(f"Even with {_MOST_KB} kB, the Cardputer does not show the simulator's pictures.")
    measure = "Heap in which a Cardputer shows every screen of the retail building"
    yield Figure(measure, enough_kb, "kB", at_most=_BUDGET_KB, note=f"in steps of {_STEP_KB} kB")
