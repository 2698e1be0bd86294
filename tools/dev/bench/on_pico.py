"""The table of budgets, on an emulated Pico and Pico 2. Each measurement gives its figures for one of them."""

import math
import re
import statistics
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from ....core import Job
from ....firmware.shell.keys import HELP_KEY, meaning
from ....firmware.shell.routes import SCREEN_UNITS
from ....firmware.shell.units import PART_UNITS, VISITING_UNITS
from ...device.build import MAIN
from ...job_files import EXAMPLES
from ...sim.calculator import Calculator
from ...sim.replay import parse_script
from ..emulator.disk import installed, with_files
from ..emulator.images import Model
from ..emulator.pico import Pico
from ..emulator.profile import own_times
from ..emulator.twins import BUILDS, Twins, as_pressed, simulator_with
from ..emulator.usb import Usb
from .figure import Figure
from .timing import Timing, timed_power_on, timed_press
from .tour import tour
from .workloads import building

_TITLES = {"pico": "wired", "picocalc": "PicoCalc"}
_EVERYDAY_SCREENS = [
    screen for screen, unit in SCREEN_UNITS.items() if not unit.startswith((VISITING_UNITS, PART_UNITS))
]
_KEY_PERIOD_MS, _SHORT_PRESS_MS = 137, 30
_PRINTING_KEYS = b"""from faultcalc import shell
press = shell.App.press
shell.App.press = lambda app, key: (print("key", key), press(app, key))
shell.run()"""


def _time(measure: str, timing: Timing, budget_ms: int, model: Model, note: str = "") -> Figure:
    profile = f"At `{timing.route}`: {own_times(timing.samples, model)}" if timing.ms > budget_ms else ""
    return Figure(measure, round(timing.ms), "ms", at_most=budget_ms, note=note, profile=profile)


def _slowest(timings: Iterable[Timing]) -> Timing:
    return max(timings, key=lambda timing: timing.ms)


def _spread(timings: list[Timing], budget_ms: int) -> str:
    median_ms, over = statistics.median(timing.ms for timing in timings), [t for t in timings if t.ms > budget_ms]
    return f"median {median_ms:.0f} ms; {len(over)} of {len(timings)} over"


def _retail(model: Model, folder: Path, build: str, usual_ms: int, worst_ms: int) -> Iterator[Figure]:
    twins = Twins.powered_on(model, folder, build=build)
    timed_power_on(twins)
    keys = "".join(parse_script((EXAMPLES / "retail_building.keys").read_text("utf-8")))
    pressed = [timed_press(twins, key) for key in as_pressed(keys, twins.calculator)]
    timings = sorted(filter(None, pressed), key=lambda timing: timing.ms)
    measure, usual = f"Keying in the retail building, {_TITLES[build]}", timings[math.ceil(0.95 * len(timings)) - 1]
    yield _time(measure + ": 95th percentile", usual, usual_ms, model, _spread(timings, usual_ms))
    yield _time(measure + ": worst", timings[-1], worst_ms, model, _spread(timings, worst_ms))


def retail(model: Model, folder: Path) -> Iterator[Figure]:
    return _retail(model, folder, "pico", 100, 150)


def retail_on_picocalc(model: Model, folder: Path) -> Iterator[Figure]:
    return _retail(model, folder, "picocalc", 200, 300)


def probed(model: Model, folder: Path, job: Job, build: str) -> tuple[Twins, Usb]:
    """With probe.py in its main.py. The Usb receives what it prints."""
    calculator = simulator_with(folder, job, "5#", build)
    probe = textwrap.indent(Path(__file__).with_name("probe.py").read_text("utf-8"), "    ")
    before, start, after = MAIN.read_text("utf-8").rpartition("    run()\n")
    board = BUILDS[build](with_files(installed(model, folder), {"/main.py": (before + probe + start + after).encode()}))
    return Twins(board, calculator), Usb(board)


def _tour(model: Model, folder: Path, build: str, least_kb: int) -> Iterator[Figure]:
    twins, usb = probed(model, folder / "board", building(100), build)
    guide = simulator_with(folder / "guide", building(100), "5#")
    keys = as_pressed([key for key in tour(guide) if not guide.press(key)], twins.calculator)
    app, everyday, others, free_bytes, fixes_ms = twins.calculator.app, [], [], [], []
    timed_power_on(twins)
    for key in keys:
        is_help = meaning(key, app.view()) == HELP_KEY
        timing, route = timed_press(twins, key), app.stack[-1].route
        if timing:
            (everyday if route.split(".")[0] in _EVERYDAY_SCREENS and not is_help else others).append(timing)
            fixes_ms += [twins.whole_screen_ms] if route == "fixes.fixes" else []
        free_bytes += [(int(count), route) for count in re.findall(rb"free (\d+)", usb.received)]
        usb.received.clear()
    if build == "pico":
        for what, timings, budget_ms in (
            ("an everyday screen or an edit", everyday, 250),
            ("a screen of another unit", others, 400),
        ):
            measure = f"With 100 points, wired: {what}, worst"
            yield _time(measure, _slowest(timings), budget_ms, model, _spread(timings, budget_ms))
        yield Figure("With 100 points, wired: until the list of fixes is whole, worst", round(max(fixes_ms)), "ms")
    count, route = min(free_bytes)
    measure = f"Free heap at the tour's lowest, {_TITLES[build]}"
    yield Figure(measure, count / 1000, "kB", at_least=least_kb, note=f"at `{route}`; {len(keys)} keys")


def every_screen(model: Model, folder: Path) -> Iterator[Figure]:
    return _tour(model, folder, "pico", 40)


def every_screen_on_picocalc(model: Model, folder: Path) -> Iterator[Figure]:
    return _tour(model, folder, "picocalc", 30)


def opening(model: Model, folder: Path) -> Iterator[Figure]:
    Calculator(folder).app.store.save_job("SITE", building(100))
    twins = Twins.powered_on(model, folder, keys="2")
    timed_power_on(twins)
    timing = timed_press(twins, "1")
    assert timing and timing.route == "diagram.diagram"
    yield _time("Opening 100 points", timing, 700, model)


def power_on(model: Model, folder: Path) -> Iterator[Figure]:
    timing = timed_power_on(Twins.powered_on(model, folder, building(10), "5#"))
    yield _time("Power-on, resuming 10 points", timing, 900, model)


def keys_lost(model: Model, folder: Path) -> Iterator[Figure]:
    """Each new rating saves all 100 points. The keys after it change nothing, but arrive while it does."""
    calculator = simulator_with(folder, building(100), "5#")
    board = Pico(with_files(installed(model, folder), {"/main.py": _PRINTING_KEYS}))
    twins, usb = Twins(board, calculator), Usb(board)
    keys = "".join(f"2{rating}#D{'AABB' * 3}#" for rating in (44, 55, 66))
    timed_power_on(twins)
    for count, key in enumerate(keys):
        board.tap(key, _KEY_PERIOD_MS * count, _SHORT_PRESS_MS)
    board.run(_KEY_PERIOD_MS * len(keys))
    twins.wait_until_idle()
    taken, sent = "".join(re.findall(r"key (.)\r", usb.received.decode())), iter(keys)
    if not all(key in sent for key in taken):
        raise AssertionError(f"The board took {taken} for {keys}")
    note = f"of {len(keys)}, seven a second"
    yield Figure(f"{_SHORT_PRESS_MS} ms presses lost during saves", len(keys) - len(taken), "", at_most=0, note=note)


MEASUREMENTS = (retail, retail_on_picocalc, every_screen, every_screen_on_picocalc, opening, power_on, keys_lost)
