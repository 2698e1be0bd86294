"""Measurements on the emulated Pico: the wired one, and the one in a PicoCalc."""

import os
import re
import shutil
import statistics
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import mpy_cross

from ....firmware.shell.keys import typed
from ....firmware.shell.view import DATE, NUMBER, PAGE
from ...device.build import build
from ...sim.calculator import Calculator
from ..emulator.disk import installed, with_files
from ..emulator.pico import Pico
from ..emulator.picocalc import PicoCalc, PicoCalcTwins
from ..emulator.twins import Twins
from ..emulator.usb import Usb
from .figure import Figure
from .tour import tour
from .workloads import building

_STUDIES = ("methods.", "study.", "arc", "series.")
_KINDS_OF_KEY = {
    "digit": ("Digit accepted to last display byte", 20),
    "screen": ("Ordinary change of screen", 50),
    "study": ("Help or a study", 120),
    "edit": ("An edit, to its answer on screen", 100),
}
_RANDOM_KEYS = 5000
_KEY_PERIOD_MS, _TIME_TO_SETTLE_MS = 137, 5500
_START = "import measure; measure.run()"  # no deeper in the stack than main.py


def _compiled(source: str) -> bytes:
    """So that the board spends no heap on compiling it."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "p.py")
        path.write_text(source)
        if mpy_cross.run("-O3", "-s", "p", str(path)).wait():
            raise RuntimeError("mpy-cross could not compile the probe")
        return path.with_suffix(".mpy").read_bytes()


def _probes() -> dict[str, bytes]:
    return {
        f"{name}.mpy": _compiled(Path(__file__).with_name(f"{name}.py").read_text()) for name in ("probe", "stress")
    }


def _at_point(folder: Path, board: str = "pico") -> Calculator:
    calculator = Calculator(folder, board)
    calculator.load("SITE", building(100))
    calculator.press("5#")
    return calculator


def _probed(image: Path, folder: Path, measure: str, board: str = "pico") -> tuple[Pico | PicoCalc, Usb]:
    """A board with a copy of `folder`, on which `_START` will start the calculator and evaluate `measure`."""
    files = {
        "/main.py": b"",
        **{f"/{name}": data for name, data in _probes().items()},
        "/measure.mpy": _compiled(
            f"import probe, {measure.split('.')[0]}\nrun = probe.starter(lambda loop: {measure})"
        ),
    }
    chip = (PicoCalc if board == "picocalc" else Pico)(with_files(installed(image, folder), files))
    usb = Usb(chip)
    usb.stop_program()
    return chip, usb


def _played(image: Path, folder: Path, keys: str, board: str) -> list[tuple[float, int]]:
    """For each key, the ms to its last display byte; and the least heap free in the pause after it, or 0.

    It ends early if the board runs out of memory.
    """
    _, usb = _probed(image, folder, f"probe.play(loop, {keys!r})", board)
    try:
        usb.execute(_START, 3000 * len(keys) + 20_000)
    except RuntimeError as error:
        if "MemoryError" not in str(error):
            raise
    lines = re.findall(r"^(?:OK)?(\d+) (\d+)\r$", usb.received.decode(), re.M)
    return [(int(elapsed_us) / 1000, int(free_bytes)) for elapsed_us, free_bytes in lines]


def _rehearsed_tour(folder: Path, board: str) -> list[tuple[str, str, str]]:
    """Each key, its kind, and the route that it ends on."""
    calculator = _at_point(folder, board=board)
    app, steps = calculator.app, []
    for key in tour(calculator):
        view, survey = app.view(), app.workspace.survey
        calculator.press(key)
        route, now = app.stack[-1].route, app.view()
        if app.workspace.survey is not survey:
            kind = "edit"
        elif now is view and now.kind in (NUMBER, DATE):
            kind = "digit"
        elif now.title == "Help" or (route.startswith(_STUDIES) and (now.kind == PAGE or route.startswith("arc."))):
            kind = "study"
        else:
            kind = "screen"
        steps.append((key, kind, route))
    return steps


def every_screen(image: Path, folder: Path, board: str = "pico") -> Iterator[Figure]:
    steps = _rehearsed_tour(folder / "rehearsal", board)
    _at_point(folder / "data", board=board)
    measured = _played(image, folder / "data", "".join(key for key, _, _ in steps), board)
    times, heap = defaultdict(list), []
    for (_, kind, route), (elapsed_ms, free_bytes) in zip(steps, measured, strict=False):
        times[kind].append((elapsed_ms, route))
        heap += [(free_bytes, route)] if free_bytes else []
    for kind, (measure, budget_ms) in _KINDS_OF_KEY.items():
        worst_ms, route = max(times[kind])
        each_ms = [elapsed_ms for elapsed_ms, _ in times[kind]]
        over = sum(elapsed_ms > budget_ms for elapsed_ms in each_ms)
        note = f"worst, at {route}; median {statistics.median(each_ms):.0f} ms; {over} of {len(each_ms)} over"
        yield Figure(measure, worst_ms, "ms", at_most=budget_ms, note=note)
    free_bytes, route = min(heap)
    note = f"at {route}"
    if len(measured) < len(steps):
        free_bytes, note = 0, f"out of memory at {steps[len(measured)][2]}, key {len(measured) + 1} of {len(steps)}"
    yield Figure("Free heap at the tour's lowest point", free_bytes / 1000, "kB", at_least=30, note=note)


def opening(image: Path, folder: Path, board: str = "pico") -> Iterator[Figure]:
    _at_point(folder, board=board).app.store.save_record("place", {})
    yield Figure("Opening the job", _played(image, folder, "21", board)[-1][0], "ms", at_most=700)


def power_on(image: Path, folder: Path, board: str = "pico") -> Iterator[Figure]:
    start = PicoCalcTwins if board == "picocalc" else Twins.powered_on
    elapsed_ms = start(image, folder, building(10), "5#").wait_to_agree()
    yield Figure("Power-on to an answer, resuming 10 points", elapsed_ms, "ms", at_most=1000)


def _keys_taken(image: Path, folder: Path, board: str, keys: str, hold_ms: int) -> str:
    chip, usb = _probed(image, folder, "stress.record_keys(loop)", board)
    usb.start(_START)
    chip.run(_TIME_TO_SETTLE_MS)
    for count, key in enumerate(keys):
        chip.tap(typed(key) if key.isdigit() and board == "picocalc" else key, _KEY_PERIOD_MS * count, hold_ms)
    chip.run(_KEY_PERIOD_MS * len(keys) + _TIME_TO_SETTLE_MS)
    # MicroPython prints a notice of its own when a scan finds no stack left, deep inside an import.
    return "".join(re.findall(r"key '?(.)\r", usb.received.decode()))


def keys_lost(image: Path, folder: Path, board: str = "pico") -> Iterator[Figure]:
    """Each new rating saves all 100 points. The keys after it change nothing, but arrive while it does."""
    _at_point(folder, board)
    keys = "".join(f"2{rating}#D{'AABB' * 3}#" for rating in (44, 55, 66))
    for hold_ms in (30, 60):
        taken, sent = _keys_taken(image, folder, board, keys, hold_ms), iter(keys)
        note = f"of {len(keys)}, seven a second, across three edits"
        note += "" if all(key in sent for key in taken) else "; and some were taken that were not pressed"
        lost = abs(len(keys) - len(taken))
        yield Figure(f"Keys lost, with {hold_ms} ms presses during saves", lost, "keys", at_most=0, note=note)
        if taken == keys:
            return


def random_keys(image: Path, folder: Path, board: str = "pico", seeds: int = 10) -> Iterator[Figure]:
    """On the 32-bit MicroPython that MICROPYTHON_32_BIT names, with the emulated board's heap; else on that board."""
    data, program = folder / "data", os.environ.get("MICROPYTHON_32_BIT")
    _at_point(data, board=board)
    shutil.copy(data / "SITE.fcj", data / "spare")
    measure = f"Runs of {_RANDOM_KEYS:,} random keys with a MemoryError"
    if not program:
        _, usb = _probed(image, data, f"stress.hammer(loop, 1, {_RANDOM_KEYS})", board)
        yield Figure(measure, int("survived" not in usb.execute(_START, 1e7)), "runs", at_most=0, note="of 1")
        return
    free_bytes = int(_probed(image, data, "stress.room()", board)[1].execute(_START).split()[0])
    build(folder)
    for name, compiled in _probes().items():
        (folder / "lib" / name).write_bytes(compiled)
    failures = []
    for seed in range(1, seeds + 1):
        shutil.copytree(data, folder / str(seed))
        hammer = f"lambda loop: stress.hammer(loop, {seed}, {_RANDOM_KEYS})"
        code = f"import stress; stress.without_hardware('{seed}', '{board}', {free_bytes}, {hammer})"
        command = [program, "-X", "heapsize=250k", "-c", code]
        done = subprocess.run(command, cwd=folder, env={"MICROPYPATH": "lib"}, capture_output=True, text=True)
        failures += [] if "survived" in done.stdout else [(done.stdout + done.stderr).splitlines()[-1]]
    note = f"of {seeds}, on a PC with the board's {free_bytes / 1000:.1f} kB free at the start. {' '.join(failures)}"
    yield Figure(measure, len(failures), "runs", at_most=0, note=note.rstrip(". "))


def picocalc(image: Path, folder: Path) -> Iterator[Figure]:
    for measurement in (power_on, opening, keys_lost, every_screen):
        for figure in measurement(image, folder / measurement.__name__, "picocalc"):
            figure.measure = "PicoCalc: " + figure.measure
            yield figure


MEASUREMENTS = (power_on, opening, keys_lost, every_screen, random_keys, picocalc)
