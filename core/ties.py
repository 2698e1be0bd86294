"""The circuits that a job with ties can be, since a tie can be closed or open. Loaded only for such a job."""

from .circuit import Circuit
from .errors import InputError
from .job import Job, Point
from .joins import BOTH_FEEDS, FIRST_FEED, SECOND_FEED
from .links import points_above
from .mesh import Mesh
from .node import Node
from .supplies import has_floor

_MOST_TIES, _MOST_SWITCHES_ABOVE_TIES = 50, 4
# Each combination takes a circuit's heap, and a board has no room for the 14 that three ties can need.
_MOST_TIES_COMBINED = 2


def _switches_to_hold(circuit: Circuit, held: dict[str, str]) -> list[str]:
    """The points with two feeds that need a circuit for each. The rest can be on either within one circuit.

    One above a closed tie changes the mesh itself. An open tie's motors, as sources, would feed both its sides at once.
    """
    above = points_above([name for name in held if held[name] == BOTH_FEEDS], circuit.points)
    has_sources = circuit.machines and circuit.case.motors_are_sources
    floored = [point for point in circuit.job.points if has_floor(point)]
    free = [point for point in circuit.joins + floored if point.name not in held]
    return [point.name for point in free if point.name in above or (has_sources and point.kind == "tie")]


def _each_position(held: dict[str, str], switches: list[str]) -> list[dict[str, str]]:
    """`held`, with every combination of these switches on their first and second feeds."""
    found = [held]
    for name in switches:
        found = [dict(positions, **{name: feed}) for feed in (FIRST_FEED, SECOND_FEED) for positions in found]
    return found


def _tie_states(ties: list[str]) -> list[dict[str, str]]:
    """All closed; then every other combination, or with many ties all on one feed and all on the other."""
    if len(ties) > _MOST_TIES_COMBINED:
        return [{name: feed for name in ties} for feed in (BOTH_FEEDS, FIRST_FEED, SECOND_FEED)]
    states: list[dict[str, str]] = [{}]
    for name in ties:
        states = [dict(state, **{name: BOTH_FEEDS}) for state in states] + states
    return states


class HeldCircuit(Circuit):
    """A circuit with some of its ties and switches held in one position. It shares all but its nodes with `circuit`."""

    def __init__(self, circuit: Circuit, positions: dict[str, str]) -> None:
        super().__init__(Job(), circuit.case)
        self.job, self.points, self.machines, self.joins = circuit.job, circuit.points, circuit.machines, circuit.joins
        self.positions, ties = positions, [point.name for point in self.joins if point.kind == "tie"]
        self.open_ties = tuple([name for name in ties if positions.get(name) != BOTH_FEEDS])
        self._close([self.pinned_nodes(name)[0] for name in ties if name not in self.open_ties])

    def _close(self, ties: list[Node]) -> None:
        for tie in ties:
            assert tie.other
            tied = tuple(set(tie.level.tied + tie.other.level.tied + (tie.level, tie.other.level)))
            for level in tied:
                level.tied = tied
        self.connect_machines()
        if ties:
            self.mesh = Mesh(ties)
            if len(ties) > _MOST_TIES_COMBINED:
                self.mesh.allow_for_open_ties(len(ties))

    def _place(self, point: Point) -> tuple[Node, ...]:
        nodes = super()._place(point)
        for node in nodes if self.open_ties else ():
            node.level.open_ties = self.open_ties
        return nodes


def tied_circuits(circuit: Circuit) -> list[Circuit]:
    """With their motors counted and their meshes solved. The first has every tie closed."""
    ties = [point.name for point in circuit.joins if point.kind == "tie"]
    if len(ties) > _MOST_TIES:
        raise InputError("kind", f"a job can have up to {_MOST_TIES} ties: split it", ties[-1])
    states = _tie_states(ties)
    switches = _switches_to_hold(circuit, states[0])
    if len(switches) > _MOST_SWITCHES_ABOVE_TIES:
        message = f"up to {_MOST_SWITCHES_ABOVE_TIES} transfer switches can feed a job's ties"
        if circuit.points[switches[-1]].kind == "transformer":
            message += ", counting each transformer that has the utility's figure as one"
        raise InputError("kind", message + ": split it", switches[-1])
    positions = [each for held in states for each in _each_position(held, _switches_to_hold(circuit, held))]
    return [HeldCircuit(circuit, each) for each in positions]
