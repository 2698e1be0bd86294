"""Whether a series rating holds (NEC 240.86). Loaded only for gear that needs one."""

from .gear import exceeds
from .totals import motor_loads_below
from .verdicts import OK, OVER, OVER_CAUSES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .assessment import Assessment
    from .job import Point
    from .node import Node
    from .solution import Solution

# The conditions that can fail.
_NOT_ABOVE, _TRANSFORMER_BETWEEN, _BYPASSED = "line not above", "transformer between", "line bypassed"
_LINE_UNRATED, _LINE_IN_SERIES = "line unrated", "line in series"
LINE_NOT_OK, TOO_MUCH_CURRENT, TOO_MANY_MOTORS = "line not OK", "current", "motors"
# Gear that is marked for use with a named fuse or breaker. The limit on motors is written for breakers.
_PROTECTED_GEAR = "transfer control_panel hvac elevator machine"


def _feeds_up_to(start: str, stop: str, points: "dict[str, Point]") -> set[str]:
    """A point and all that can feed it, but nothing beyond `stop`."""
    found, waiting = set(), [start]
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            waiting += () if name == stop else points[name].feeds()
    return found


def _is_bypassed_by_a_tie(name: str, line_side: str, solution: "Solution") -> bool:
    """A closed tie carries current both ways, so one beside or below a point can feed it from another supply."""
    points = solution.circuit.points
    loops = [_feeds_up_to(tie.name, line_side, points) for tie in solution.circuit.joins if tie.kind == "tie"]
    if not loops:
        return False
    stop = set() if name == line_side else {line_side}
    joined = _feeds_up_to(name, line_side, points) - stop
    for _ in loops:
        for loop in loops:
            if loop & joined:
                joined |= loop - stop
    return any([points[each].parent is None and each != line_side for each in joined])


class SeriesRating:
    """Of gear whose own rating is not enough. `cause` is the gravest condition that fails, or None if it holds."""

    cause: str | None = None
    is_over = False  # whether it certainly fails
    shortfall: str | None = None  # the figure that is above it, at `governing`

    def __init__(self, gear: "Assessment") -> None:
        point = gear.point
        self.rating_ka, self.line_side = point.number("series_ka"), point.values.get("series_with", point.name)
        self.line = self.governing = gear  # the line side's assessment; and of the two, the one with more current
        self.job_motor_amps = gear.solution.kept(motor_loads_below).get(self.line_side, 0)
        is_stated = "series_motor_amps" in point.values
        self.motor_amps = point.number("series_motor_amps") if is_stated else self.job_motor_amps
        line_nodes = self._line_nodes(gear)
        if self.cause:
            return
        if self.line_side != point.name:
            line_point = line_nodes[0].point
            is_chained = line_point.values.get("series_with", self.line_side) != self.line_side
            if is_chained:  # one tested combination cannot stand on another
                line_point = line_point.replace(series_ka=None, series_with=None)
            self.line = line = type(gear)(line_nodes, gear.solution, gear.figures_at, line_point)
            if line.verdict != OK:
                cause = _LINE_IN_SERIES if is_chained else LINE_NOT_OK if line.verdict else _LINE_UNRATED
                self._fail(cause, line.verdict == OVER)
            if line.worst.amps >= gear.worst.amps:
                self.governing = line
        for each in (self.line, gear):
            shortfall = each.shortfall(self.rating_ka, each.device)
            if shortfall and self._fail(TOO_MUCH_CURRENT, shortfall in OVER_CAUSES):
                self.shortfall, self.governing = shortfall, each
        if exceeds(100 * self.motor_amps, gear.rating_ka):
            self._fail(TOO_MANY_MOTORS, point.values.get("gear_type", point.kind) not in _PROTECTED_GEAR.split())

    def _fail(self, cause: str, is_over: bool) -> bool:
        """Keep the cause if it is the first, or graver than those before; and say if it was kept."""
        is_kept = not self.cause or (is_over and not self.is_over)
        if is_kept:
            self.cause, self.is_over = cause, is_over
        return is_kept

    def _line_nodes(self, gear: "Assessment") -> "list[Node]":
        """The line side's node on each way that the gear can be fed. It fails if a way has none."""
        found, missed = [], None
        for node in gear.nodes:
            has_transformer = False
            while node and node.point.name != self.line_side:
                has_transformer |= node.is_head or node.point.kind == "autotransformer"
                node = node.parent
            if not node:
                missed = _BYPASSED
            elif has_transformer:
                self._fail(_TRANSFORMER_BETWEEN, True)
            elif node not in found:
                found.append(node)
        if missed or (not self.cause and _is_bypassed_by_a_tie(gear.point.name, self.line_side, gear.solution)):
            self._fail(_BYPASSED if found else _NOT_ABOVE, True)
        return found
