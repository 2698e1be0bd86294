"""The R+X formulas, and the X/R that stands in when none is given."""

from math import sqrt

from ..tables.transformers import single_phase_x_r

HIGHEST_LOW_VOLTS = 1000
# The lowest %R among the handbook's three-phase nameplates (1.07 %Z at X/R 1.5), so X/R errs high.
_TYPICAL_TRANSFORMER_R_PCT = 0.6
_LOWEST_TRANSFORMER_X_R = 1.5
# What the typical table's single-phase currents are worked out with. A lower X/R would read below them.
TYPICAL_TABLE_X_R = 3
PURE_REACTANCE_X_R = 1e6
ASSUMED_HZ = 50  # at which an inductance has the fewer ohms
# Where motors lower an impedance, they count for this much more: their angle is not the circuit's, and a
# single-phase one weighs 2 / sqrt3 on a wye.
MOTOR_ALLOWANCE = 1.2
HIGHEST_MOTOR_X_R = 10  # the top of the range for low-voltage motors


def at_angle(magnitude: float, x_r: float) -> complex:
    """The impedance of this magnitude and X/R."""
    resistance = magnitude / sqrt(1.0 + x_r * x_r)
    return complex(resistance, resistance * x_r)


def x_r_with_motors(x_r: float, share: float) -> float:
    """Motors add `share` of a fault's current, at an X/R that may be higher than its own."""
    total = at_angle(1, x_r) + at_angle(share, HIGHEST_MOTOR_X_R)
    return max(x_r, total.imag / total.real)


def base_ohm(volts: float, kva: float) -> float:
    """One per unit, in ohms: E^2 / (1000 kVA)."""
    return volts / 1000 * volts / kva


def typical_x_r(kind: str, volts: float, phase: int, kva: float = 0, z_pct: float = 0) -> float:
    """X/R for a source, transformer or generator that states none. docs/methods.md gives the sources."""
    is_low_voltage = volts <= HIGHEST_LOW_VOLTS
    if kind == "generator":
        return 1 / (0.15 if is_low_voltage else 0.07)
    if kind == "source":
        return (6.6 if phase == 3 else 2.5) if is_low_voltage else 10
    z_over_r = z_pct / _TYPICAL_TRANSFORMER_R_PCT
    least = single_phase_x_r(kva) if phase == 1 else _LOWEST_TRANSFORMER_X_R
    return sqrt(max(z_over_r * z_over_r - 1, least * least))
