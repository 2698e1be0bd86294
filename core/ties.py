"""The circuits that a job with ties can be, since a tie can be closed or open. Loaded only for such a job."""

from .circuit import Circuit
from .errors import InputError
from .joins import BOTH_FEEDS, FIRST_FEED, SECOND_FEED
from .links import points_above
from .mesh import Mesh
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


def _connect(circuit: Circuit) -> None:
    ties = [circuit.nodes(point.name)[0] for point in circuit.joins if circuit.positions.get(point.name) == BOTH_FEEDS]
    for tie in ties:
        assert tie.other
        tied = tuple(set(tie.level.tied + tie.other.level.tied + (tie.level, tie.other.level)))
        for level in tied:
            level.tied = tied
    circuit.connect_machines()
    if ties:
        circuit.mesh = Mesh(ties)
        if len(ties) > _MOST_TIES_COMBINED:
            circuit.mesh.allow_for_open_ties(len(ties))
    if circuit.open_ties:
        circuit.keep_only_the_latest_way()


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
    circuits = []
    for held in states:
        for positions in _each_position(held, _switches_to_hold(circuit, held)):
            circuits.append(circuit.held_in(positions, tuple([name for name in ties if held.get(name) != BOTH_FEEDS])))
            _connect(circuits[-1])
    return circuits
