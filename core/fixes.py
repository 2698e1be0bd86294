"""What would make a point OK. Each fix is judged by the same assessment, and makes no other point worse."""

from .assessment import Assessment
from .editing import with_replaced
from .errors import InputError
from .gear import common_ratings_ka, exceeds
from .job import Job, Point
from .nameplates import could_clear
from .ohmic import HIGHEST_LOW_VOLTS
from .remedies import LEAST_USEFUL_SHARE, largest_transformer, least_reactor, length_unit, shortest_length
from .result import Result
from .solution import Solution
from .trials import branch_at, harms_a_point_below, is_worse, tried
from .verdicts import OK, VOLTS_CAUSES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .words.figures import AnyResult

_MOST_LINE_SIDES = 3  # that are tried for a series rating, before the point's own main
_THROUGH_WIRE_SETTING = {"motor_method": "through_wire"}


class Fix:
    """`values` are the columns that change at the named `point`; or of a new one, `added`; or with no point, the job's.

    `amps` is then the highest fault and `verdict` the verdict. Both are None if that cannot be known beforehand.
    """

    added: Point | None = None  # just ahead of the point to be fixed
    is_asked = False  # whether its values must be read off the gear or had from the utility, and so are never applied
    needs_others = False  # whether it clears the point only together with the other nameplate values

    def __init__(self, kind: str, point: str | None, values: "dict[str, Any]", amps: float | None) -> None:
        self.kind, self.point, self.values, self.amps = kind, point, values, amps
        self.verdict = OK if amps else None


def with_fix(job: Job, name: str, fix: Fix) -> Job:
    """The job with a fix of the named point applied."""
    if not fix.point:
        return job.revised(job.points, fix.values)
    index = [point.name for point in job.points].index(name)
    point = job.points[index]
    if fix.added:
        return job.revised(job.points[:index] + [fix.added, point.replace(parent=fix.point)] + job.points[index + 1 :])
    return job.revised(with_replaced(job.points, name, point.replace(**fix.values)))


def _with_other_gear(gear: Assessment, values: "dict[str, Any]") -> Assessment:
    return Assessment(gear.nodes, gear.solution, gear.figures_at, gear.point.replace(**values))


def _rating_fix(gear: Assessment) -> Fix | None:
    """New gear: nothing that was marked on the old is kept, unless it still holds."""
    rating_ka, pole = gear.recommended_ka(), gear.one_pole
    if not rating_ka:
        return None
    values: dict[str, Any] = {
        name: None for name in ("series_ka", "series_with", "icm_ka") if name in gear.point.values
    }
    values["rating_ka"] = max(rating_ka, gear.point.values.get("rating_ka", 0), key=float)
    if pole and pole.shortfall():
        enough = [ka for ka in common_ratings_ka(gear.volts) if not exceeds(pole.duty_amps(ka), ka)]
        values["single_pole_ka"] = enough[0] if enough else None
    trial = _with_other_gear(gear, values)
    if trial.cause in VOLTS_CAUSES:
        values["rating_volts"] = str(round(gear.volts))
        trial = _with_other_gear(gear, values)
    return Fix("rating", gear.point.name, values, trial.worst.amps) if trial.verdict == OK else None


def _line_sides(gear: Assessment) -> list[str | None]:
    """Where a line-side device might be: where it is said to be, at the nearest rated points above, or its own main."""
    node, names = gear.nodes[0], []
    for _ in range(2 * _MOST_LINE_SIDES):
        if node.parent and not node.is_head:
            node = node.parent
            names += [node.point.name] * ("rating_ka" in node.point.values)
    stated = [gear.series.line_side] if gear.series and gear.series.line_side != gear.point.name else []
    return stated + [name for name in names[:_MOST_LINE_SIDES] if name not in stated] + [None]


def _series_fix(gear: Assessment) -> Fix | None:
    """The least common series rating that would hold, if the gear were marked with it."""
    ratings = [ka for ka in common_ratings_ka(gear.volts) if ka > gear.rating_ka]
    if not ratings or gear.volts > HIGHEST_LOW_VOLTS or "rating_ka" not in gear.point.values:
        return None
    for line_side in _line_sides(gear):
        trial = _with_other_gear(gear, {"series_ka": ratings[-1], "series_with": line_side})
        if trial.verdict == OK and trial.series:
            line = trial.series.line
            enough = [ka for ka in ratings if not (line.shortfall(ka, line.device) or gear.shortfall(ka, gear.device))]
            fix = Fix("series", gear.point.name, {"series_ka": enough[0], "series_with": line_side}, trial.worst.amps)
            fix.is_asked = True
            return fix
    return None


def _length_fix(result: Result) -> Fix | None:
    length = shortest_length(result)
    if not length:
        return None
    values = {"length_" + length_unit(result): length}
    trial = tried(result, {result.name: result.point.replace(**values)})
    is_useful = max([node.amps for node in trial.nodes]) >= LEAST_USEFUL_SHARE * 1000 * trial.rating_ka
    return (
        Fix("length", result.name, values, trial.worst.amps) if is_useful and not harms_a_point_below(trial) else None
    )


def _fix_by_adding(result: Result, kind: str, added: Point | None) -> Fix | None:
    trial = added and tried(result, {result.name: result.point}, added)
    if not added or not trial or harms_a_point_below(trial):
        return None
    fix = Fix(kind, added.name, added.values, trial.worst.amps)
    fix.added = added
    return fix


def _solved_through_wire(solution: Solution) -> Solution | None:
    job = solution.circuit.job
    try:
        return Solution(job.revised(job.points, _THROUGH_WIRE_SETTING))
    except InputError:  # it has too many switches above its ties for that method
        return None


def is_harmless_through_wire(solution: Solution) -> bool:
    """Whether counting motors through the wire leaves every point's verdict as good as it is."""
    other = _solved_through_wire(solution)
    for point in solution.circuit.job.walk():
        verdict = Assessment(other.nodes(point.name), other).verdict if other else None
        if is_worse(verdict, OK) and is_worse(verdict, Assessment(solution.nodes(point.name), solution).verdict):
            return False
    return bool(other)


def _through_wire_fix(result: Result, is_alone: bool) -> Fix | None:
    level, solution = result.node.level, result.solution
    rating_ka = result.point.number("series_ka") or result.assessment.rating_ka
    if (
        level.case.is_through_wire
        or not solution.circuit.machines
        or not level.above
        and exceeds(result.amps, rating_ka)
    ):
        return None
    other = _solved_through_wire(solution) if is_alone else solution.kept(_solved_through_wire)
    trial = other and Assessment(other.nodes(result.name), other)
    if not trial or trial.verdict != OK or not (is_alone or solution.kept(is_harmless_through_wire)):
        return None
    return Fix("through_wire", None, _THROUGH_WIRE_SETTING, trial.worst.amps)


def _nameplate_fixes(result: Result) -> list[Fix]:
    fixes, assumptions = [], could_clear(result)
    for each in assumptions:
        fix = Fix("nameplate", each.point.name, {each.field: None}, each.trial and each.trial.worst.amps)
        fix.is_asked = True
        fix.needs_others = bool(each.trial) and any([it is not each and it.trial is each.trial for it in assumptions])
        fixes.append(fix)
    return fixes


def _tries(result: "AnyResult", is_alone: bool) -> "Iterator[Fix | None]":
    """What an electrician can do comes first. Another method's figures are not reworked, so only its gear is tried."""
    gear = result.assessment
    yield _rating_fix(gear)
    if not isinstance(result, Result):
        yield _series_fix(gear)
        return
    branch = branch_at(result) if result.point.parent else []
    if branch:
        yield _length_fix(result)
    yield _series_fix(gear)
    if branch and not any([node.is_meshed or node.level.is_floored and node.is_head for node in result.nodes]):
        if not any(["motor_pct" in point.values for point in branch]):  # that would become a share of the new unit
            yield _fix_by_adding(result, "transformer", largest_transformer(result))
        yield _fix_by_adding(result, "reactor", least_reactor(result))
    yield _through_wire_fix(result, is_alone)
    yield from _nameplate_fixes(result)


def each_fix(result: "AnyResult", is_alone: bool = False) -> "Iterator[Fix]":
    """Each is worked out when it is asked for. A point that is OK, or has no rating, has none.

    A board has no room to keep a second solution for other points to share, nor time to judge them all by it. With
    `is_alone` neither is done, and the caller asks `is_harmless_through_wire` before it applies that fix.
    """
    return filter(None, _tries(result, is_alone) if result.verdict not in (None, OK) else ())


def fixes_for(result: "AnyResult") -> list[Fix]:
    return list(each_fix(result))
