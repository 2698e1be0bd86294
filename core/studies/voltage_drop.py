"""An estimate for when the drawings give only each cable's voltage drop."""

from ..node import Node
from ..point_to_point import full_load_amps
from .network import remembered


def cable_term(drop_pct: float, design_amps: float, drop_pf: float = 1) -> float:
    """K1 dV / Imax. Give a power factor only when the drop is the resistive part alone."""
    return drop_pct / drop_pf / design_amps


def estimated_amps(z_pct: float, rated_amps: float, cable_terms: float) -> float:
    """Ik" = 100 / (Z% / I_rT + sum(K1 dV / Imax))."""
    return 100 / (z_pct / rated_amps + cable_terms)


def _sum_step(node: Node, above: float | None) -> float | None:
    point = node.point
    if not node.has_handbook_method:
        return None
    if node.is_head:
        return 0 if point.kind == "transformer" else None
    if above is None or "drop_pct" not in point.values or node.system is not node.level.system:
        return None
    return above + cable_term(point.number("drop_pct"), point.number("design_amps"), point.number("drop_pf"))


def estimate_at(node: Node, memo: dict[Node, float | None]) -> float | None:
    """The estimate at a run, if every run back to its transformer states a drop. Share `memo` within a job."""
    terms = remembered(memo, node, _sum_step)
    if not terms:
        return None
    head = node.level.head
    rated_amps = full_load_amps(head.total_kva(), node.volts, node.system.k)
    return estimated_amps(head.number("z_pct"), rated_amps, terms)
