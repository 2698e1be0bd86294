"""How much wire, how large a reactor and how small a transformer would make a point OK."""

from .assessment import Assessment
from .editing import unused_name
from .fields import FIELDS
from .gear import exceeds
from .impedances import start_ohms, step_ohm
from .job import Point
from .kinds import RUNS
from .numbers import scaled, stored
from .ohmic import HIGHEST_LOW_VOLTS
from .point_to_point import full_load_amps
from .result import Result
from .totals import motor_loads_below
from .trials import points_fed, tried
from .verdicts import OK
from .voltage_system import system_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .solution import Solution

# A fault of two lines to ground can rise as a short run lengthens: by at most this many times the share that the run
# adds to the impedance, and only until the run has this share of its supply's impedance.
_STEEPEST_RISE, _LAST_RISING_SHARE = 3, 0.3
# To leave the supply less than this share of the rating takes so many ohms that the load could not run.
LEAST_USEFUL_SHARE = 0.2
_MOST_REACTOR_STEPS = 5000
_ISOLATION_Z_PCT = 2  # low for a dry type, so that nearly any unit of the size will do
_ISOLATION_KVAS = {1: "3 5 7.5 10 15 25 37.5 50 75 100 167", 3: "3 6 9 15 30 45 75 112.5 150 225 300 500 750 1000"}


class Bisection:
    """Finds the least whole number that passes. The caller makes each trial, which keeps a board's stack shallow."""

    def __init__(self, failing: int, passing: int) -> None:
        self.failing, self.passing = failing, passing

    def __iter__(self) -> "Iterator[int]":
        while self.passing - self.failing > 1:
            yield (self.failing + self.passing) // 2

    def note(self, number: int, trial: Assessment) -> None:
        if trial.verdict == OK:
            self.passing = number
        else:
            self.failing = number


def length_unit(result: Result) -> str:
    return "m" if "length_m" in result.point.values else "ft"


def is_in_a_mesh(result: Result) -> bool:
    return any([node.is_meshed for node in result.nodes])


def _spare_share(gear: Assessment) -> float:
    """Of its rating, at a point that is OK."""
    used = gear.duty(gear.judged_ka, gear.device).amps / gear.judged_ka
    if gear.one_pole:
        used = max(used, gear.one_pole.duty_amps(gear.one_pole.rating_ka) / gear.one_pole.rating_ka)
    return 1 - used / 1000


def shortest_length(result: Result) -> int | None:
    """The fewest whole feet (or meters, if the run is in meters) from which on a rated run is OK. None if none is."""
    point, field = result.point, "length_" + length_unit(result)
    if point.kind not in RUNS or is_in_a_mesh(result):
        return None
    now, longest = point.number(field), int(FIELDS[field].limits[1])

    def at(length: int) -> dict[str, Point]:
        return {point.name: point.replace(**{field: length})}

    if result.verdict != OK and tried(result, at(longest)).verdict != OK:
        return None
    # The lengths that have as much impedance as the supply has, on each way.
    reaches = [now * abs(start_ohms(node, node.parent or node).z_ohm / step_ohm(node)) for node in result.nodes]
    last_rising = min(_LAST_RISING_SHARE * max(reaches), longest)
    failing, shortest, length = 0 if result.verdict == OK else int(now), 0, int(now) + 1
    while not shortest or length < last_rising:
        length = min(length, longest)
        trial = tried(result, at(length))
        if trial.verdict != OK:
            if length == longest:
                return None
            failing, shortest, length = length, 0, 2 * length
        elif shortest:  # no length that this steps over can fail
            length += max(1, int(_spare_share(trial) * (min(reaches) + length) / _STEEPEST_RISE))
        else:
            search = Bisection(failing, length)
            for length in search:
                search.note(length, tried(result, at(length)))
            shortest = length = search.passing
    return shortest


def _new_names(solution: "Solution") -> dict[str, str]:
    taken = set(solution.circuit.points)
    return {"impedance": unused_name("REACTOR", taken), "transformer": unused_name("ISO", taken)}


def _ahead_of(result: Result, kind: str, **values: object) -> Point:
    return Point(result.solution.kept(_new_names)[kind], result.point.parent, kind, **values)


def least_reactor(result: Result) -> Point | None:
    """An air-core reactor just ahead of the point, of the fewest ohms in each line that make it OK."""
    feed = result.node.parent
    if not feed or feed.is_unlimited:
        return None
    wanted_amps = LEAST_USEFUL_SHARE * 1000 * result.assessment.rating_ka * result.node.volts / feed.volts
    most_ohm, step = feed.volts / (feed.system.k * feed.system.conductors * wanted_amps), 0.00001
    while most_ohm > step * _MOST_REACTOR_STEPS:
        step *= 10

    def reactor(steps: int) -> Point:
        return _ahead_of(result, "impedance", x_ohm=scaled(steps, step))

    most, unchanged = int(most_ohm / step) + 1, {result.name: result.point}
    search = Bisection(0, most + 1)
    for steps in search:
        search.note(steps, tried(result, unchanged, reactor(steps)))
    return reactor(search.passing) if search.passing <= most else None


def _isolation_winding(result: Result) -> str | None:
    """Of a transformer that leaves the loads their volts; blank for a center tap. None if no plain one does."""
    system, has_loads = result.node.system, result.name in result.solution.kept(points_fed)
    if system.phase == 3:
        return "dyn" if system.name == "wye" else None
    if system.name == "center_tap":
        return ""
    return "two_wire" if system.name == "two_wire" or not has_loads else None


def largest_transformer(result: Result) -> Point | None:
    """A 1:1 transformer just ahead of the point, of the largest standard size that makes it OK and runs its motors."""
    node, winding = result.node, _isolation_winding(result)
    if winding is None or result.point.kind not in RUNS or node.volts > HIGHEST_LOW_VOLTS or node.run_credit != 1:
        return None
    volts, phase = scaled(system_at(node).volts, 1), node.system.phase
    load_amps = result.solution.kept(motor_loads_below).get(result.name, 0)
    sizes = [
        kva
        for kva in _ISOLATION_KVAS[phase].split()
        if full_load_amps(float(kva), node.volts, node.system.k) >= load_amps
    ]

    def transformer(steps: int) -> Point:
        size = {"kva": stored(sizes[-steps]), "z_pct": _ISOLATION_Z_PCT}
        return _ahead_of(result, "transformer", volts=volts, phase=phase, winding=winding or None, **size)

    search = Bisection(0, len(sizes) + 1)
    for steps in search:
        search.note(steps, tried(result, {result.name: result.point}, transformer(steps)))
    return transformer(search.passing) if search.passing <= len(sizes) else None


def series_motor_amps(result: Result) -> float:
    """Full-load amperes of the motors between two series-rated devices. With no such rating, all at this voltage."""
    values = result.point.values
    if "series_motor_amps" in values:
        return result.point.number("series_motor_amps")
    if "series_ka" in values:
        return result.solution.kept(motor_loads_below).get(values.get("series_with", result.name), 0)
    return result.node.level.motor_full_load_amps


def series_rating_allowed(result: Result) -> bool:
    """NEC 240.86(C): those motors may total at most 1% of the lower device's rating."""
    return not exceeds(100 * series_motor_amps(result), result.assessment.rating_ka)
