"""The core's figures and verdicts beside those of a full study in OpenDSS."""

import math
import random
from dataclasses import dataclass, field

from ....core import Job, solve
from .case import Case
from .circuit import Circuit
from .faults import Fault, true_faults

MOST_LOW = 0.005
_SOLVER_NOISE = 1e-7  # OpenDSS gives a utility's 42,000 A back as 42,000.000005
_COMMON_RATINGS_KA = (5, 10, 14, 18, 22, 25, 30, 35, 42, 50, 65, 85, 100, 125, 150, 200)
_ALLOWED_RATINGS_KA = (0.1, 500)


@dataclass
class Reading:
    """One point of one case."""

    name: str
    volts: float
    is_wye: bool
    has_motors: bool  # anywhere in its job
    faults: list[Fault]
    our_amps: float
    is_the_handbook_s: bool = False  # whether `our_amps` is the large figure too
    verdicts: dict[float, str | None] = field(default_factory=dict)  # by the rating tried, in kA

    @property
    def true_amps(self) -> float:
        return max(fault.amps for fault in self.faults)

    @property
    def error(self) -> float:
        """As a fraction of the true current. Below zero, we read low."""
        return self.our_amps / self.true_amps - 1

    def true_duty_amps(self, rating_ka: float) -> float:
        """On a molded-case breaker, with each fault raised for its own X/R."""
        test_x_r = 17 if self.volts > 1000 else 1.73 if rating_ka <= 10 else 3.18 if rating_ka <= 20 else 4.9
        return max(fault.amps * max(1, _peak(fault.x_r) / _peak(test_x_r)) for fault in self.faults)

    @property
    def least_rating_ka(self) -> float | None:
        """The lowest common rating that the full study passes."""
        return next((ka for ka in _COMMON_RATINGS_KA if self.true_duty_amps(ka) <= 1000 * ka), None)

    @property
    def false_oks_ka(self) -> list[float]:
        """The ratings that were OK though the true current is over them, or the true duty by more than 0.5%."""
        passed = (ka for ka, verdict in self.verdicts.items() if verdict == "OK")
        amps = self.true_amps * (1 - _SOLVER_NOISE)
        return [ka for ka in passed if 1000 * ka < max(amps, self.true_duty_amps(ka) * (1 - MOST_LOW))]


def _peak(x_r: float) -> float:
    return 1 + math.exp(-math.pi / x_r) if x_r > 0 else 1


def _try_ratings(job: Job, readings: list[Reading], ratings_ka: list[float | None]) -> None:
    lowest_ka, highest_ka = _ALLOWED_RATINGS_KA
    rated = {reading.name: ka for reading, ka in zip(readings, ratings_ka) if ka and lowest_ka <= ka <= highest_ka}
    results = solve(with_ratings(job, rated))
    for reading in readings:
        if reading.name in rated:
            reading.verdicts[rated[reading.name]] = results[reading.name].verdict


def with_ratings(job: Job, ratings_ka: dict[str, float]) -> Job:
    """A copy. Where a delta is corner-grounded, the gear has the same rating on one pole."""
    corner_grounded, points = set(), []
    for point in job.points:
        is_inherited = point.parent in corner_grounded and point.kind != "transformer"
        ka = ratings_ka.get(point.name)
        if is_inherited or point.values.get("winding") == "corner_grounded":
            corner_grounded.add(point.name)
        points.append(point.replace(rating_ka=ka, single_pole_ka=ka if point.name in corner_grounded else None))
    return Job(points, job.info)


def compare(case: Case) -> list[Reading]:
    """Every point, with its verdict at our recommended rating and at three near the truth."""
    faults, buses, results = true_faults(case), Circuit(case).buses, solve(case.job)
    has_motors = any("motor_amps" in point.values for point in case.job.points)
    names = [point.name for point in case.job.points if point.values.get("amps") != "infinite"]
    readings = []
    for name in names:
        bus, amps, handbook_amps = buses[name], results[name].worst_amps, results[name].highest_amps
        readings.append(Reading(name, bus.volts, bus.is_wye, has_motors, faults[name], amps, amps == handbook_amps))
    rng = random.Random(round(readings[0].true_amps))
    for ratings_ka in (
        [results[name].assessment.recommended_ka() for name in names],
        [reading.least_rating_ka for reading in readings],
        [(1 - MOST_LOW) * reading.true_amps / 1000 for reading in readings],
        [rng.uniform(0.95, 1.3) * reading.true_amps / 1000 for reading in readings],
    ):
        _try_ratings(case.job, readings, ratings_ka)
    return readings
