"""A point with two feeds: a transfer switch or a tie. Loaded only for a job that has one."""

from .errors import InputError
from .node import Node
from .numbers import figure
from .run_volts import is_name_for

FIRST_FEED, SECOND_FEED, BOTH_FEEDS = "from", "also_from", "both"
_MOST_WAYS = 64


def _check_alike(one: Node, other: Node) -> None:
    if one.system.name == other.system.name == "two_wire":
        are_alike = is_name_for(min(one.volts, other.volts), max(one.volts, other.volts))
    else:
        are_alike = (one.nominal_volts, one.system.phase) == (other.nominal_volts, other.system.phase)
    if not are_alike:
        sides = " and ".join([f"{figure(node.nominal_volts)} V {node.system.phase}-phase" for node in (one, other)])
        raise InputError("also_from", f"its two sides must be alike, not {sides}", one.point.name)


def joined_nodes(first: list[Node], second: list[Node], position: str | None) -> tuple[Node, ...]:
    """The point's nodes, out of those that each feed would give it. With no position, it may be on either feed."""
    point = first[0].point
    _check_alike(first[0], second[0])
    if position == BOTH_FEEDS:
        if second[0].system is not first[0].system or point.stated_phase() == 1:
            raise InputError("also_from", "a tie joins two three-phase wyes: use units instead", point.name)
        first[0].other = second[0].parent
        return (first[0],)
    if len(first + second) > _MOST_WAYS:
        raise InputError("also_from", f"it can be fed in over {_MOST_WAYS} ways: split the job", point.name)
    return tuple(first if position == FIRST_FEED else second if position == SECOND_FEED else first + second)
