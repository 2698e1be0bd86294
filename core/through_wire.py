"""Motors as sources where they are connected: what reaches each point through the wire. Loaded on demand.

A motor's X/R is not known, so magnitudes are carried, each step at the angle that lets the most through.
"""

from .case import VerdictCase
from .circuit import Circuit
from .currents import carry
from .impedances import referral, start_ohms, step_ohm
from .machines import motor_fault_amps
from .node import Node
from .ohmic import HIGHEST_MOTOR_X_R, at_angle


class ThroughWireCase(VerdictCase):
    is_through_wire = motors_are_sources = True


THROUGH_WIRE = ThroughWireCase(1, 25)


def _motor_multiplier(node: Node, amps: float, z_ohm: complex) -> float:
    """M = 1 / sqrt(1 + f^2), with f = k I Z / E. No angle between the two lets more through."""
    return 1 / abs(complex(1, node.system.k * amps * abs(z_ohm) / node.volts))


def _amps_sent_up(node: Node, parent: Node) -> float:
    """What the motors at and below a node give a fault at its parent: I x M, by the turns ratio."""
    ratio = node.level.rated_volts / parent.volts if node.is_head else node.motor_ratio / parent.motor_ratio
    z_ohm = step_ohm(node) * node.run_credit
    return ratio * node.motor_amps_below * _motor_multiplier(node, node.motor_amps_below, z_ohm)


def _supply_multiplier(node: Node, parent: Node) -> float:
    """The share of the supply's current that a step lets through, in the fault and on the lines where it is most."""
    if node.is_head:
        m = abs(parent.ohms.z_ohm / node.ohms.z_ohm) * referral(node)
    else:
        start, end = start_ohms(node, parent).fault_amps(1), node.ohms.fault_amps(1)
        m = max([end[fault] / start[fault] for fault in end])
    unbalance = parent.level.unbalance_ohm * node.system.conductors * (node.volts / parent.volts) ** 2
    return min(m + (1 - m) * unbalance / (unbalance + abs(node.ohms.z_ohm)), 1)


def _amps_sent_down(node: Node, parent: Node, amps: float) -> float:
    """What motors that add `amps` at its parent add at a node: I x M without them x M with them."""
    z_ohm = step_ohm(node) * node.run_credit
    if not z_ohm:
        return amps * node.gain / parent.gain
    if node.is_head:
        amps *= parent.volts / node.level.rated_volts
    m = _supply_multiplier(node, parent)
    return amps * m * min(m, _motor_multiplier(node, amps, z_ohm))


def _gather(circuit: Circuit) -> None:
    """From the motors up to the supplies, or to a mesh."""
    from_the_top: list[Node] = []
    seen = set(circuit.mesh.nodes if circuit.mesh else ())
    for point in circuit.machines:
        for node in circuit.nodes(point.name):
            carry(node).motor_amps_below = motor_fault_amps(node)
            way: list[Node] = []
            while node and node not in seen:
                seen.add(node)
                way.append(node)
                node = node.parent
            from_the_top += reversed(way)
    for node in reversed(from_the_top):
        parent = node.parent
        if parent:  # motors below a transfer switch come up both its feeds, but can give no more than all they have
            amps = parent.motor_amps_below + _amps_sent_up(node, parent)
            parent.motor_amps_below = min(amps, parent.level.all_motor_amps)


def connect_motors(circuit: Circuit) -> None:
    """Gather the motors' current upward, and spread it over a mesh by solving that with and without them."""
    _gather(circuit)
    mesh = circuit.mesh
    if not mesh:
        return
    sources = {}
    for node in mesh.nodes:
        if node.motor_amps_below:
            sources[node] = 1 / at_angle(node.volts / node.system.k / node.motor_amps_below, HIGHEST_MOTOR_X_R)
    alone, helped = mesh.z1_ohms({}), mesh.z1_ohms(sources)
    for node in mesh.nodes:
        added = 0 if node.is_unlimited else abs(1 / helped[node] - 1 / alone[node])
        node.wire_motor_amps = added * node.volts / node.system.k


def carry_with_motors(node: Node) -> Node:
    """Carry a node, and give it and any above it the motor current that reaches them."""
    way, at = [], carry(node)
    while at and at.wire_motor_amps is None:
        way.append(at)
        at = at.parent
    for at in reversed(way):
        parent, amps = at.parent, at.motor_amps_below
        if at.is_head:
            above = parent.level.unbalance_ohm * (at.volts / parent.volts) ** 2 if parent else 0
            at.level.unbalance_ohm = above + at.ohms.unbalance_ohm()
        if parent and parent.wire_motor_amps:
            others = parent.wire_motor_amps - (amps and _amps_sent_up(at, parent))
            amps += _amps_sent_down(at, parent, max(others, 0))
        at.wire_motor_amps = amps
    return node


def _is_a_plain_sum(node: Node | None) -> bool:
    """Whether the motors' current here is that of each branch added up: neither shared by a mesh, nor at its limit."""
    while node and not node.level.mesh_x_r_factor and node.motor_amps_below < node.level.all_motor_amps:
        node = node.parent
    return not node


def carry_in_place_of(old: Node, way: list[Node]) -> Node:
    """Carry the last of a `way` of new nodes, which hangs where `old` does and has the same motors on it."""
    top, feed = way[0], way[0].parent
    for at in range(len(way) - 1, 0, -1):
        node, parent = way[at], way[at - 1]
        if not parent.motor_amps_below:  # it is a point that has been added
            parent.motor_amps_below = _amps_sent_up(node, parent)
    # The feed's total includes what they sent it through `old`. Where it is no plain sum, leaving that in reads high.
    if feed and top.motor_amps_below and _is_a_plain_sum(feed):
        top.parent = stand_in = Node(feed.point, feed.parent, feed.level, feed.system, feed.volts)
        for name, value in feed.__dict__.items():
            setattr(stand_in, name, value)
        stand_in.wire_motor_amps = (feed.wire_motor_amps or 0) - _amps_sent_up(old, feed) + _amps_sent_up(top, feed)
    return carry_with_motors(way[-1])
