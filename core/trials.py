"""Judge a change to a job without solving it again: only the points from the change down are worked out."""

from .assessment import Assessment
from .currents import carry
from .errors import InputError
from .gear import exceeds
from .job import Point
from .machines import inverter_fault_amps, motor_fault_amps
from .node import Node
from .placing import place
from .result import Result
from .totals import totals_below
from .verdicts import CHECK, OK, OVER

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .solution import Solution

_MILDEST_FIRST = (None, OK, CHECK, OVER)
_LONGEST_BRANCH = 30  # points in a row. Checking all below each point of a chain would take its square


def is_worse(verdict: str | None, before: str | None) -> bool:
    return _MILDEST_FIRST.index(verdict) > _MILDEST_FIRST.index(before)


def points_fed(solution: "Solution") -> dict[str, list[Point]]:
    """By name, the points that each feeds directly."""
    fed: dict[str, list[Point]] = {}
    for point in solution.circuit.job.points:
        for feed in point.feeds():
            fed.setdefault(feed, []).append(point)
    return fed


def branch_at(result: Result) -> list[Point]:
    """The point and all that it can feed. Empty if it feeds a tie or a long chain, where no change is followed."""
    fed, row, branch = result.solution.kept(points_fed), [result.point], []
    for _ in range(_LONGEST_BRANCH):
        branch += row
        row = list({below for point in row for below in fed.get(point.name, ())})
        if not row:
            return [] if any([point.kind == "tie" for point in branch]) else branch
    return []


def _motor_faults_below(solution: "Solution") -> dict[str, float]:
    return totals_below(solution, motor_fault_amps)


def _inverter_faults_below(solution: "Solution") -> dict[str, float]:
    return totals_below(solution, inverter_fault_amps)


def _placed_like(old: Node, point: Point, parent: Node | None) -> Node:
    """A node for `point` in the place of `old`, with the same machines."""
    node = place(point, parent, old.level.case)
    if node.is_head:
        node.level.take_machines_of(old.level)
    if old.motor_amps_below:
        node.motor_amps_below = old.motor_amps_below
    return node


def _placed_ahead(old: Node, point: Point, solution: "Solution") -> Node:
    """A node for a new point between `old` and its feed. A transformer's level has the machines below it."""
    node = place(point, old.parent, old.level.case)
    if node.is_head:
        level, name = node.level, old.point.name
        level.contribution_amps = level.inverter_amps = solution.kept(_inverter_faults_below).get(name, 0)
        if not level.case.is_through_wire:
            level.contribution_amps += solution.kept(_motor_faults_below).get(name, 0)
    return node


def reworked(old: Node, changed: dict[str, Point], solution: "Solution", added: Point | None = None) -> Node:
    """The same way to a point, with some points on it `changed`, and perhaps one `added` just ahead of it."""
    way, at = [], old
    left = len(changed)
    while at and left:
        way.append(at)
        left -= at.point.name in changed
        at = at.parent
    new = []
    if added and at and at.point.name == added.parent:
        at = _placed_ahead(old, added, solution)
        new.append(at)
    for each in reversed(way):
        at = _placed_like(each, changed.get(each.point.name) or each.point, at)
        new.append(at)
    if old.level.case.is_through_wire:
        from faultcalc.core.through_wire import carry_in_place_of

        return carry_in_place_of(way[-1], new)
    return carry(new[-1])


def tried(result: Result, changed: dict[str, Point], added: Point | None = None) -> Assessment:
    """The point's assessment after such a change. Neither the change nor the way down from it may be in a mesh."""
    nodes = []
    for node in result.nodes:
        nodes.append(reworked(node, changed, result.solution, added))
    return Assessment(nodes, result.solution)


def _can_worsen(node: Node) -> bool:
    """Not if its gear has no rating, or is plainly OVER already. That spares a board most of its assessments."""
    values = node.point.values
    if "rating_ka" not in values:
        return "single_pole_ka" in values
    return "series_ka" in values or not exceeds(node.highest_amps, node.point.number("rating_ka"))


def harms_a_point_below(trial: Assessment) -> bool:
    """Whether any point that the tried one feeds would have a worse verdict than it has, or could not be fed."""
    solution = trial.solution
    fed = solution.kept(points_fed)
    waiting = [(point, trial.nodes) for point in fed.get(trial.point.name, ())]
    while waiting:
        point, parents = waiting.pop()
        old, nodes = solution.nodes(point.name)[0], []
        can_worsen = _can_worsen(old)
        if not can_worsen and point.name not in fed:
            continue
        try:
            for parent in parents:
                nodes.append(solution.carry(_placed_like(old, point, parent)))
        except InputError:
            return True
        verdict = Assessment(nodes, solution).verdict if can_worsen else None
        if is_worse(verdict, OK) and is_worse(verdict, Assessment(solution.nodes(point.name), solution).verdict):
            return True
        waiting += [(below, nodes) for below in fed.get(point.name, ())]
    return False
