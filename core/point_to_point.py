"""The point-to-point formulas. `k` is sqrt 3 for three-phase and 1 for single-phase."""

SQRT3 = 3**0.5
LINE_TO_LINE_SHARE = SQRT3 / 2
CENTER_TAP_FACTOR = 1.5


def full_load_amps(kva: float, volts: float, k: float) -> float:
    """FLA = 1000 kVA / (k E)."""
    return 1000 * kva / (k * volts)


def infinite_primary_amps(rated_amps: float, z_pct: float) -> float:
    """I = FLA x 100 / %Z; also a generator's current, from its X"d."""
    return rated_amps * 100 / z_pct


def run_f(factor: float, feet_per_set: float, amps: float, c: float, volts: float) -> float:
    """f = factor L I / (C n E), where the factor is sqrt 3 for three-phase and 2 for single-phase."""
    return factor * feet_per_set * amps / c / volts


def transformer_f(k: float, amps: float, primary_volts: float, z_pct: float, kva: float) -> float:
    """f = k I Vp %Z / (100,000 kVA)."""
    return k * amps * primary_volts * z_pct / (100000.0 * kva)


def multiplier(f: float) -> float:
    """M = 1 / (1 + f)."""
    return 1 / (1 + f)
