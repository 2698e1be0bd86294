"""What would put under-rated gear right: a nameplate value, more wire, or a series rating."""

from .assessment import Assessment
from .currents import carry
from .fields import FIELDS, RUNS
from .gear import exceeds
from .node import Node
from .placing import place
from .result import Result
from .supplies import is_x_r_stated, supply_x_r
from .verdicts import CHECK, NO_ONE_POLE_RATING, NO_WINDING, OK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Changes = dict[str, dict[str, Any]]  # new values, by point and field

# About the lowest X/R on the nameplate of a small unit, and of a larger one.
_SMALL_KVA, _SMALL_X_R, _LARGE_X_R = 500, 1.5, 3
_DEEPEST_REWORKED = 100


def _reworked(node: Node, changes: "Changes") -> Node:
    """The same node, were some points on its way from the supply different."""
    path, left, at = [], len(changes), node
    while at and left:
        path.append(at)
        left -= at.point.name in changes
        at = at.parent
    for old in reversed(path):
        point = old.point
        at = place(point.replace(**changes[point.name]) if point.name in changes else point, at)
        at.level.take_machines_of(old.level)
    assert at
    return carry(at)


def _can_be_reworked(node: Node) -> bool:
    """Not one way through a mesh; nor so long a way that trying every point of it would take its square."""
    at: Node | None = node
    for _ in range(_DEEPEST_REWORKED):
        at = at and at.parent
    return not (at or node.level.mesh_x_r_factor)


def _is_ok(result: Result, changes: "Changes") -> bool:
    return Assessment([_reworked(node, changes) for node in result.nodes], result.solution).verdict == OK


def _best_case_values(result: Result) -> "list[tuple[str, str, Any]]":
    """(point, field, value): for each assumption behind a result, the best value that a nameplate might show."""
    found = []
    for node in result.nodes:
        at = node
        while at:
            head = at.point
            if at.is_head and not is_x_r_stated(head) and not at.is_unlimited:
                least = _SMALL_X_R if head.unit_kva() <= _SMALL_KVA else _LARGE_X_R
                found.append((head.name, "x_r", min(least, 0.7 * supply_x_r(at))))
            at = at.parent
        head = node.level.head
        if node.ohms.z0s_ohm and head.kind != "source" and "z0_ratio" not in head.values:
            found.append((head.name, "z0_ratio", 1))
    if "device" not in result.point.values:
        found.append((result.name, "device", "power_breaker"))
    return [value for index, value in enumerate(found) if value not in found[:index]]


def could_clear(result: Result) -> list[tuple[str, str]]:
    """(point, field) of the assumed values that could clear a CHECK: each alone, or else those needed together."""
    if result.verdict != CHECK:
        return []
    if result.assessment.cause == NO_WINDING:
        return [(node.level.head.name, NO_WINDING) for node in result.nodes if node.level.is_unstated_delta][:1]
    if result.assessment.cause == NO_ONE_POLE_RATING:
        return [(result.name, NO_ONE_POLE_RATING)]

    def clear(values: "list[tuple[str, str, Any]]") -> bool:
        changes: Changes = {}
        for name, field, value in values:
            changes.setdefault(name, {})[field] = value
        return bool(values) and _is_ok(result, changes)

    best = _best_case_values(result)
    if not all([_can_be_reworked(node) for node in result.nodes]):
        return [(name, field) for name, field, _ in best]
    found = [value for value in best if clear([value])]
    if not found and clear(best):
        found = best
        for value in best:
            others = [other for other in found if other is not value]
            found = others if clear(others) else found
    return [(name, field) for name, field, _ in found]


def length_unit(result: Result) -> str:
    return "m" if "length_m" in result.point.values else "ft"


def is_in_a_mesh(result: Result) -> bool:
    return any([node.is_meshed for node in result.nodes])


def shortest_length(result: Result) -> int | None:
    """The fewest whole feet (or meters, if the run is in meters) that make a rated run OK. None if none does."""
    point, field = result.point, "length_" + length_unit(result)
    if point.kind not in RUNS or is_in_a_mesh(result) or result.motor_amps >= 1000 * result.assessment.rating_ka:
        return None
    longest = int(FIELDS[field].limits[1])

    def passes(length: int) -> bool:
        return _is_ok(result, {point.name: {field: length}})

    too_short, enough = 0, min(int(point.number(field)) + 1, longest)
    while not passes(enough):
        if enough == longest:
            return None
        too_short, enough = enough, min(2 * enough, longest)
    while enough - too_short > 1:
        middle = (too_short + enough) // 2
        if passes(middle):
            enough = middle
        else:
            too_short = middle
    return enough


def series_motor_amps(result: Result) -> float:
    """Full-load amperes of the motors between two series-rated devices: as stated, else all at this voltage."""
    if "series_motor_amps" in result.point.values:
        return result.point.number("series_motor_amps")
    return result.node.level.motor_full_load_amps


def series_rating_allowed(result: Result) -> bool:
    """NEC 240.86(C): those motors may total at most 1% of the lower device's rating."""
    return not exceeds(100 * series_motor_amps(result), result.assessment.rating_ka)
