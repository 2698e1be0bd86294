"""The assumed values that a nameplate or the utility could replace, and so perhaps clear a point."""

from .assessment import Assessment
from .result import Result
from .supplies import is_x_r_stated, supply_x_r
from .trials import tried
from .verdicts import CHECK, NO_ONE_POLE_RATING, NO_WINDING, OK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .job import Point
    from .node import Node

# About the lowest X/R on the nameplate of a small unit, and of a larger one.
_SMALL_KVA, _SMALL_X_R, _LARGE_X_R = 500, 1.5, 3
_MOST_USUAL_Z_PCT = 5.75
_DEEPEST_REWORKED = 100


class Assumption:
    """A field that a point does not state. `best` is the most favorable value that it is likely to have."""

    trial: Assessment | None = None  # with that value, and any others that it needs; None if it was not tried

    def __init__(self, point: "Point", field: str, best: "Any" = None) -> None:
        self.point, self.field, self.best = point, field, best


def _assumed_of_a_supply(head: "Node", is_own: bool, is_check: bool) -> "Iterator[Assumption]":
    """Only what lowers the handbook's figure can clear an OVER."""
    point, values = head.point, head.point.values
    if values.get("z_typical") == "yes":
        yield Assumption(point, "z_pct", min(2 * point.number("z_pct"), _MOST_USUAL_Z_PCT))
    is_derived = head.system.has_neutral_figure and "amps" in values and not ("amps_ln" in values or "ze_ohm" in values)
    if is_own and is_derived and point.kind == "source":
        yield Assumption(point, "amps_ln", values["amps"])
    if is_check and not is_x_r_stated(point):
        least = _SMALL_X_R if point.unit_kva() <= _SMALL_KVA else _LARGE_X_R
        yield Assumption(point, "x_r", min(least, 0.7 * supply_x_r(head)))
    if is_check and is_own and head.ohms.z0s_ohm and point.kind != "source" and "z0_ratio" not in values:
        yield Assumption(point, "z0_ratio", 1)


def _assumptions_behind(result: Result) -> list[Assumption]:
    found, seen, is_check = [], set(), result.verdict == CHECK
    for node in result.nodes:
        at = node
        while at:
            if at.is_head and not at.is_unlimited and at.point.name not in seen:
                seen.add(at.point.name)
                found += _assumed_of_a_supply(at, at.level is node.level, is_check)
            at = at.parent
    if is_check and "device" not in result.point.values:
        found.append(Assumption(result.point, "device", "power_breaker"))
    return found


def _can_be_reworked(node: "Node") -> bool:
    """Not from a mesh or a utility's figure; nor down so long a way that trying each point of it takes its square."""
    at: Node | None = node
    for _ in range(_DEEPEST_REWORKED):
        if not at:
            return not node.level.mesh_x_r_factor
        if at.level.is_floored:
            break
        at = at.parent
    return False


def _clearing_trial(result: Result, assumptions: list[Assumption]) -> Assessment | None:
    """The point with each of these at its best, if that is OK."""
    changed = {}
    for each in assumptions:
        changed[each.point.name] = changed.get(each.point.name, each.point).replace(**{each.field: each.best})
    trial = tried(result, changed) if changed else None
    return trial if trial and trial.verdict == OK else None


def _missing_value(result: Result) -> Assumption | None:
    """One without which there can be no OK."""
    cause, series = result.assessment.cause, result.assessment.series
    if cause == NO_WINDING:
        return Assumption([node.level.head for node in result.nodes if node.level.is_unstated_delta][0], NO_WINDING)
    if cause == NO_ONE_POLE_RATING:
        return Assumption(result.point, NO_ONE_POLE_RATING)
    return Assumption(series.line.point, "rating_ka") if series and not series.line.verdict else None


def could_clear(result: Result) -> list[Assumption]:
    """Of a point that is not OK: the assumptions that could each clear it, or else those that could together."""
    missing = _missing_value(result)
    if missing:
        return [missing]
    assumptions = _assumptions_behind(result)
    if not all([_can_be_reworked(node) for node in result.nodes]):
        return assumptions
    for each in assumptions:
        each.trial = _clearing_trial(result, [each])
    needed = [each for each in assumptions if each.trial]
    trial = None if needed or len(assumptions) < 2 else _clearing_trial(result, assumptions)
    if trial:
        needed = assumptions
        for each in assumptions:
            others = [other for other in needed if other is not each]
            without = _clearing_trial(result, others)
            if without:
                needed, trial = others, without
        for each in needed:
            each.trial = trial
    return needed
