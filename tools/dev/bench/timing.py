"""Time power-on and keys on an emulated board, each with its profile. Run it to time keys of your own."""

import argparse
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ...sim.replay import parse_script
from ..emulator.images import PICO, PICO_2
from ..emulator.profile import Sample, own_times, start_sampling, stop_sampling, whole_times
from ..emulator.twins import Twins, as_pressed
from .workloads import building


class Timing(NamedTuple):
    ms: float
    route: str  # of the screen that it ends on
    samples: list[Sample]


def _timed(twins: Twins, act: Callable[[], float | None]) -> Timing | None:
    started_ms = twins.board.now_ms
    start_sampling(twins.board)
    elapsed_ms = act()
    samples = stop_sampling(twins.board)
    if elapsed_ms is None:
        return None
    samples = [sample for sample in samples if sample.at_ms <= started_ms + elapsed_ms]
    return Timing(elapsed_ms, twins.calculator.app.stack[-1].route, samples)


def timed_power_on(twins: Twins) -> Timing:
    timing = _timed(twins, twins.wait_to_agree)
    assert timing
    twins.wait_until_idle()
    return timing


def timed_press(twins: Twins, key: str) -> Timing | None:
    """None if the screen stays the same."""
    return _timed(twins, lambda: twins.press(key))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("keys", nargs="?", default="", help="as for faultcalc sim --keys, by the keypad's legends")
    parser.add_argument("--points", type=int, default=10, help="of the building that is open; 0 for no job")
    parser.add_argument("--before", default="", metavar="KEYS", help="keys that lead to the place that is resumed")
    parser.add_argument("--board", choices=("pico", "picocalc"), default="pico")
    parser.add_argument("--pico2", action="store_true")
    parser.add_argument("--over", type=float, default=100, metavar="MS", help="profile what takes longer than this")
    options = parser.parse_args()
    model, job = PICO_2 if options.pico2 else PICO, building(options.points) if options.points else None
    before, keys = ("".join(parse_script(script)) for script in (options.before, options.keys))

    def show(what: str, timing: Timing | None) -> None:
        print(f"{what}: {timing.ms:.0f} ms, to {timing.route}" if timing else f"{what}: no change")
        if timing and timing.ms > options.over:
            print(f"  own: {own_times(timing.samples, model, 12)}\n  with callees: {whole_times(timing.samples)}")

    with tempfile.TemporaryDirectory() as folder:
        twins = Twins.powered_on(model, Path(folder), job, before, options.board)
        show("Power-on", timed_power_on(twins))
        for key in as_pressed(keys, twins.calculator):
            show(key[-1], timed_press(twins, key))


if __name__ == "__main__":
    main()
