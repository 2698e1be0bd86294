"""The circuits that a job with ties can be. Loaded only for such a job."""

from .circuit import Circuit
from .errors import InputError
from .joins import BOTH_FEEDS, FIRST_FEED, SECOND_FEED
from .links import points_above
from .mesh import Mesh

_MOST_TIES, _MOST_SWITCHES_ABOVE_TIES = 50, 4


def _each_position(held: dict[str, str], switches: list[str]) -> list[dict[str, str]]:
    """`held`, with every combination of these switches on their first and second feeds."""
    found = [held]
    for name in switches:
        found = [dict(positions, **{name: feed}) for feed in (FIRST_FEED, SECOND_FEED) for positions in found]
    return found


def _close_ties(circuit: Circuit) -> Mesh:
    ties = [circuit.nodes(point.name)[0] for point in circuit.joins if circuit.positions.get(point.name) == BOTH_FEEDS]
    for tie in ties:
        assert tie.other
        tied = tuple(set(tie.level.tied + tie.other.level.tied + (tie.level, tie.other.level)))
        for level in tied:
            level.tied = tied
    circuit.connect_machines()
    return Mesh(ties)


def tied_circuits(circuit: Circuit) -> list[Circuit]:
    """A switch above a tie changes the mesh itself, so each of its positions is a circuit of its own."""
    ties = [point.name for point in circuit.joins if point.kind == "tie"]
    if len(ties) > _MOST_TIES:
        raise InputError("kind", f"a job can have up to {_MOST_TIES} ties: split it", ties[-1])
    above = points_above(ties, circuit.points)
    switches = [point.name for point in circuit.joins if point.kind == "transfer" and point.name in above]
    if len(switches) > _MOST_SWITCHES_ABOVE_TIES:
        message = f"up to {_MOST_SWITCHES_ABOVE_TIES} transfer switches can feed a job's ties: split it"
        raise InputError("kind", message, switches[-1])
    circuits = [circuit.held_in(each) for each in _each_position({name: BOTH_FEEDS for name in ties}, switches)]
    for each in circuits:
        each.mesh = _close_ties(each)
    return circuits
