"""The C values of busway, and the resistance of metric wire."""

from . import decimal, word
from .conductors import METALS
from .packed_other import BUSWAY_C, BUSWAY_SIZES, METRIC_R, METRIC_SIZES

BUSWAYS = ("plugin", "feeder", "high_impedance")


def busway_c(size: str, metal: str, busway: str) -> int | None:
    """Feet per ohm of a busway whose size is its amperes."""
    column = 2 * BUSWAYS.index(busway) + METALS.index(metal)
    if size not in BUSWAY_SIZES or column > 4:
        return None
    return 100 * word(BUSWAY_C, 5 * BUSWAY_SIZES.index(size) + column) or None


def metric_r_ohm_per_km(size: str, metal: str) -> float | None:
    """Resistance at 20 C of an IEC 60228 class 2 conductor."""
    if size not in METRIC_SIZES:
        return None
    return decimal(METRIC_R, 2 * METRIC_SIZES.index(size) + METALS.index(metal)) or None
