"""C values, resistance and reactance of AWG and kcmil wire."""

from . import word
from .packed import CONDUCTOR_C, SIZES, TABLE_9

METALS = ("cu", "al")
CONDUITS = ("steel", "nonmagnetic")
CABLES = ("single", "cable")
INSULATIONS = ("600v", "5kv", "15kv")


def conductor_c(size: str, metal: str, conduit: str, cable: str = "single", insulation: str = "600v") -> int | None:
    """Feet per ohm of an AWG or kcmil conductor."""
    if size not in SIZES:
        return None
    row = METALS.index(metal) * len(SIZES) + SIZES.index(size)
    column = 6 * CABLES.index(cable) + 3 * CONDUITS.index(conduit) + INSULATIONS.index(insulation)
    return word(CONDUCTOR_C, 12 * row + column) or None


def table9_ohm_per_kft(size: str, metal: str, raceway: str) -> complex | None:
    """R + jX at 75 C in a raceway of `pvc`, `aluminium` or `steel` (NEC Chapter 9, Table 9)."""
    row = 8 * SIZES.index(size)
    resistance = word(TABLE_9, row + 2 + 3 * METALS.index(metal) + ("pvc", "aluminium", "steel").index(raceway))
    reactance = word(TABLE_9, row + (1 if raceway == "steel" else 0))
    return complex(resistance / 1000, reactance / 1000) if resistance else None
