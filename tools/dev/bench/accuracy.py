"""The core against OpenDSS, on more cases than the tests have time for."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain, count, islice
from pathlib import Path
from statistics import median
from typing import Any

from ....core import Job, solve
from ..oracle.buildings import ordinary_building, through_wire_cases
from ..oracle.case import Case
from ..oracle.comparison import MOST_LOW, Reading, compare
from ..oracle.faults import true_faults
from ..oracle.systems import (
    NEVER_ALL_STATED,
    SYSTEMS,
    WITH_TIES,
    high_leg_bank,
    open_delta,
    stated_case,
    system_case,
    wye_below_an_open_delta,
)
from .figure import Figure

_POINTS = 100_000
_CASES_OF_EACH_SYSTEM, _CASES_WITH_TIES = 200, 40
_BUILDINGS_WITH_MOTORS = 2000
_MOST_HIGH = 0.2
_CASES_OF_EACH_LIMIT = 500


def _spread(readings: list[Reading]) -> str:
    errors = sorted(100 * reading.error for reading in readings)
    return f"{len(errors):,} points; from {errors[0]:+.2f}% to {errors[-1]:+.1f}%, median {median(errors):+.1f}%"


def _low(readings: list[Reading]) -> int:
    return sum(reading.error < -MOST_LOW for reading in readings)


def _false_oks(readings: list[Reading]) -> Figure:
    note = f"of {sum(len(reading.verdicts) for reading in readings):,} verdicts"
    return Figure("False OKs", sum(len(reading.false_oks_ka) for reading in readings), "verdicts", at_most=0, note=note)


def _false_alarms(readings: list[Reading]) -> Figure:
    verdicts = [reading.verdicts[ka] for reading in readings if (ka := reading.least_rating_ka)]
    check_pct, over_pct = (100 * verdicts.count(verdict) / len(verdicts) for verdict in ("CHECK", "OVER"))
    note = f"CHECK {check_pct:.1f}% and OVER {over_pct:.1f}%, of {len(verdicts):,} points"
    return Figure("False alarms, at the lowest rating that OpenDSS passes", check_pct + over_pct, "%", note=note)


def ordinary_buildings(_folder: Path) -> Iterator[Figure]:
    every = chain.from_iterable(compare(ordinary_building(seed)) for seed in count())
    readings = list(islice((reading for reading in every if reading.volts <= 1000), _POINTS))
    yield Figure("More than 0.5% low", _low(readings), "points", at_most=0, note=_spread(readings))
    yield _false_oks(readings)
    for title, is_wye, has_motors, budget in (
        ("wye, no motors", True, False, 8),
        ("wye, with motors", True, True, None),
        ("center tap, no motors", False, False, None),
        ("center tap, with motors", False, True, None),
    ):
        some = [reading for reading in readings if (reading.is_wye, reading.has_motors) == (is_wye, has_motors)]
        high_pct = 100 * median(reading.error for reading in some)
        yield Figure(f"Median high: {title}", high_pct, "%", at_most=budget, note=_spread(some))
    yield _false_alarms(readings)


def other_systems(_folder: Path) -> Iterator[Figure]:
    every = []
    for system in SYSTEMS:
        seeds = range(_CASES_WITH_TIES if system in WITH_TIES else _CASES_OF_EACH_SYSTEM)
        readings = [reading for seed in seeds for reading in compare(system_case(system, seed))]
        note = _spread(readings)
        if system not in NEVER_ALL_STATED:
            stated = [reading for seed in seeds for reading in compare(stated_case(system, seed))]
            note += f". All stated: {_spread(stated)}"
            readings += stated
        yield Figure(f"{system.__name__}: more than 0.5% low", _low(readings), "points", at_most=0, note=note)
        every += readings
    yield _false_oks(every)


def _through_wire(make_case: Callable[[int], Case], cases: int) -> list[Reading]:
    return [reading for case in islice(through_wire_cases(make_case), cases) for reading in compare(case)]


def _close_pct(readings: list[Reading]) -> float:
    return 100 * sum(reading.error <= _MOST_HIGH for reading in readings) / len(readings)


def motors_through_the_wire(_folder: Path) -> Iterator[Figure]:
    buildings, others = _through_wire(ordinary_building, _BUILDINGS_WITH_MOTORS), []
    for system in SYSTEMS:
        cases = (_CASES_WITH_TIES if system in WITH_TIES else _CASES_OF_EACH_SYSTEM) // 2
        others += _through_wire(partial(system_case, system), cases)
    for title, readings, budget in (("Buildings", buildings, 95), ("Other systems", others, None)):
        yield Figure(f"{title}: more than 0.5% low", _low(readings), "points", at_most=0, note=_spread(readings))
        yield Figure(f"{title}: at most 20% high", _close_pct(readings), "%", at_least=budget)
        yield _false_oks(readings)


def _errors(case: Case, job: Job, system: str = "") -> list[float]:
    """Of `job` at its low-voltage points, when the truth is `case`; at those of one `system`, if that is named."""
    faults = true_faults(case)
    return [
        result.worst_amps / max(fault.amps for fault in faults[name]) - 1
        for name, result in solve(job).items()
        if result.volts <= 1000 and system in ("", result.node.system.name)
    ]


def _without_x_r(case: Case, system: str) -> list[float]:
    return _errors(case, Job([point.replace(x_r=None) for point in case.job.points]), system)


def _if_true(case: Case, system: str, **facts: Any) -> list[float]:
    unstated = {name: replace(each, **facts) for name, each in case.unstated.items()}
    return _errors(Case(case.job, unstated), case.job, system)


def beyond_the_assumptions(_folder: Path) -> Iterator[Figure]:
    """How low a job can read when something that the core takes for granted is untrue."""
    trials = {
        "No X/R stated: wye": lambda seed: _without_x_r(ordinary_building(seed), "wye"),
        "No X/R stated: center tap": lambda seed: _without_x_r(ordinary_building(seed), "center_tap"),
        "A center tap's ground fault returns as a wye's does": lambda seed: _if_true(
            ordinary_building(seed), "center_tap", returns_as_a_wye_does=True
        ),
        "A closed bank's primary is a wye": lambda seed: _if_true(
            stated_case(high_leg_bank, seed), "", wye_primary=True
        ),
        "An open bank's primary is a wye": lambda seed: _if_true(stated_case(open_delta, seed), "", wye_primary=True),
        "A wye transformer is fed from an open delta": lambda seed: _if_true(
            system_case(wye_below_an_open_delta, seed), "wye"
        ),
    }
    for title, trial in trials.items():
        errors = [error for seed in range(_CASES_OF_EACH_LIMIT) for error in trial(seed)]
        low_pct = 100 * sum(error < -MOST_LOW for error in errors) / len(errors)
        note = f"{low_pct:.1f}% of {len(errors):,} points are more than 0.5% low; median {100 * median(errors):+.1f}%"
        yield Figure(f"{title}: lowest", 100 * min(errors), "%", note=note)
