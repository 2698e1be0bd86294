"""The R+X impedances at a node, from its parent's."""

from .conductor import SERIES_KINDS, conductor_at, feet_per_set
from .node import Node
from .ohmic import MOTOR_ALLOWANCE, at_angle, base_ohm
from .supplies import kva_in_service, primary_motor_amps, stated_amps, stated_amps_ln, supply_x_r, z_pct_in_use
from .systems.base import System


def referral(node: Node) -> float:
    """What the parent's impedance is multiplied by when seen from this node."""
    parent = node.parent
    assert parent
    ratio = (node.level.rated_volts if node.is_head else node.volts) / parent.volts
    if node.point.kind == "autotransformer":  # its common line passes through, so a boost reduces nothing
        ratio = min(ratio, 1)
    return ratio * ratio * node.system.conductors / parent.system.conductors


def _source_ohm(head: Node, volts: float, amps: float) -> complex:
    """Z = E / I, at the source's X/R."""
    return at_angle(head.level.case.impedance_factor(head) * volts / amps, supply_x_r(head))


def step_ohm(node: Node) -> complex:
    """The impedance of this step alone. A nameplate's is (%Z / 100) E^2 / (1000 kVA), at its X/R."""
    kind = node.point.kind
    if kind == "source":
        return _source_ohm(node, node.volts / node.system.k, stated_amps(node))
    if node.is_head:
        unit_ohm = base_ohm(node.level.rated_volts, kva_in_service(node)) * node.level.floor_share
        return at_angle(z_pct_in_use(node) / 100 * unit_ohm, supply_x_r(node))
    if kind in SERIES_KINDS:
        return conductor_at(node).line_ohm_per_ft * feet_per_set(node.point) * node.system.conductors
    return 0j


def _terminal_ohms(head: Node) -> System:
    point, primary, system, own_ohm = head.point, head.parent, head.system, step_ohm(head)
    if point.kind == "source":
        amps_ln = stated_amps_ln(head)
        return system.at_source(point, own_ohm, _source_ohm(head, head.neutral_volts, amps_ln) if amps_ln else None)
    if not primary or primary.is_unlimited:
        return system.at_winding(point, own_ohm, 0j, None, 1)
    motors, ratio = primary_motor_amps(head) * (MOTOR_ALLOWANCE if system.phase == 1 else 1), referral(head)
    primary_ohm = primary.ohms.as_primary_ohm() * (ratio / (1 + motors / primary.check_amps))
    return system.at_winding(point, own_ohm, primary_ohm, primary.ohms, ratio)


def start_ohms(node: Node, parent: Node) -> System:
    """Where a step on its parent's level begins."""
    return parent.ohms if node.system is parent.system else node.system.tapped_from(parent.ohms)


def ohms_at(node: Node) -> System:
    """The impedances from the supply down to this node, referred to its volts."""
    point, parent = node.point, node.parent
    if node.is_head or not parent:
        return _terminal_ohms(node)
    start = start_ohms(node, parent)
    if point.kind in SERIES_KINDS:
        conductor, feet = conductor_at(node), feet_per_set(point) * node.run_credit
        return start.through(point, conductor.line_ohm_per_ft * feet, conductor.neutral_ohm_per_ft * feet)
    # A boost keeps its supply's ohms: two lines to ground can rise with the volts.
    return start if node.gain == parent.gain else start.scaled((parent.gain / node.gain) ** 2)
