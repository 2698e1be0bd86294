"""The handbook's point-to-point currents at a node, from its parent's."""

from .conductor import SERIES_KINDS, conductor_at, feet_per_set
from .node import Node
from .point_to_point import (
    LINE_TO_LINE_SHARE,
    full_load_amps,
    infinite_primary_amps,
    multiplier,
    run_f,
    transformer_f,
)
from .supplies import kva_in_service, primary_motor_amps, stated_amps, stated_amps_ln, z_pct_in_use


def rated_amps(head: Node) -> float:
    """FLA = 1000 kVA / (k E)."""
    return full_load_amps(kva_in_service(head), head.level.rated_volts, head.system.k)


def terminal_rise(head: Node) -> float:
    """What a voltage rise multiplies a nameplate's current by, with an infinite primary."""
    return head.level.voltage_factor * head.volts / head.level.rated_volts


def primary_amps(head: Node, primary: Node) -> float:
    """The current at a transformer's primary, with its motors: 0.866 of that, across two of three phases."""
    share = LINE_TO_LINE_SHARE if head.system.phase < primary.system.phase else 1
    return (primary.amps + primary_motor_amps(head)) * share


def primary_f(head: Node, primary: Node, amps: float) -> float:
    """f = k I Vp %Z / (100,000 kVA)."""
    return transformer_f(head.system.k, amps, primary.volts, z_pct_in_use(head), kva_in_service(head))


def start_amps(node: Node, parent: Node) -> float:
    """The current into a step on its parent's level: 0.866 for two poles of three, and line to neutral for one."""
    if node.system is parent.system:
        return parent.amps
    return start_amps_ln(parent) if node.system.neutral_divisor == 1 else parent.amps * LINE_TO_LINE_SHARE


def start_amps_ln(parent: Node) -> float:
    """The line-to-neutral current into a step: on a wye, the three-phase current."""
    return parent.amps_ln or parent.amps


def line_f(run: Node, amps: float) -> float:
    """f = sqrt3 L I / (C n E) for three-phase, and 2 L I / (C n E) for single-phase."""
    system, conductor = run.system, conductor_at(run)
    c = conductor.loop_c if system.neutral_divisor == 1 else conductor.c
    return run_f(system.k * system.conductors, feet_per_set(run.point), amps, c, run.volts)


def neutral_f(run: Node, amps_ln: float) -> float:
    """f = 2 L I_ln / (C n E_ln)."""
    return run_f(2, feet_per_set(run.point), amps_ln, conductor_at(run).loop_c, run.neutral_volts)


def _terminal_amps(head: Node) -> float:
    """As the utility states; FLA x 100 / %Z with an infinite primary; or else I x M x Vp / Vs."""
    primary = head.parent
    if head.point.kind == "source":
        return float("inf") if head.is_unlimited else stated_amps(head) * head.level.voltage_factor
    if not primary or primary.is_unlimited:
        return infinite_primary_amps(rated_amps(head), z_pct_in_use(head)) * terminal_rise(head)
    amps = primary_amps(head, primary)
    return amps * multiplier(primary_f(head, primary, amps)) * primary.volts / head.level.rated_volts


def handbook_amps(node: Node) -> float:
    """Between the lines, without motors. A run gives I x M; a switch or a tie passes I on, and a buck raises it."""
    parent = node.parent
    if node.is_head or not parent:
        return _terminal_amps(node)
    amps = start_amps(node, parent)
    return amps * (multiplier(line_f(node, amps)) if node.point.kind in SERIES_KINDS else node.gain / parent.gain)


def handbook_amps_ln(node: Node, amps: float) -> float:
    """To neutral, where there are `amps` between the lines. 0 where the handbook carries no such figure."""
    parent, system = node.parent, node.system
    if node.is_head or not parent:
        stated = stated_amps_ln(node) * node.level.voltage_factor if node.point.kind == "source" else 0
        return stated or (system.neutral_share * amps if system.has_neutral_figure and not node.is_unlimited else 0)
    if not system.has_neutral_figure:
        return 0
    amps = start_amps_ln(parent)
    return amps * (multiplier(neutral_f(node, amps)) if node.point.kind in SERIES_KINDS else node.gain / parent.gain)
