"""Peak and asymmetrical currents, and the duty on each type of gear."""

from math import exp, pi, sqrt

from ..assessment import Assessment
from ..fields import FIELDS
from ..gear import rms_factor
from ..result import Result
from .scope import require_finite

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def peak_factor(x_r: float) -> float:
    """Highest peak over symmetrical rms: sqrt2 (1 + exp(-2 pi tau / r)), tau = 0.49 - 0.1 exp(-r/3)."""
    return sqrt(2) * (1 + exp(-2 * pi * (0.49 - 0.1 * exp(-x_r / 3)) / x_r))


def asymmetry(result: Result, assessment: Assessment | None = None) -> "dict[str, Any]":
    """From the highest fault of the result, or of `assessment`. Each duty is at the rating recommended for its gear."""
    require_finite(result)
    assessment = assessment or result.assessment
    amps, x_r, cycles = assessment.worst.amps, assessment.worst.x_r or result.x_r, result.point.number("cycles")
    duties = {}
    for device in FIELDS["device"].values:
        rating_ka = assessment.recommended_ka(device)
        duty = assessment.duty(rating_ka or amps / 1000, device).amps
        duties[device] = {"duty_amps": duty, "recommended_ka": rating_ka}
    return {
        "symmetrical_amps": amps,
        "x_r": x_r,
        "peak_amps": amps * peak_factor(x_r),
        "first_cycle_rms_amps": amps * rms_factor(x_r, 0.5),
        "cycles": cycles,
        "rms_amps": amps * rms_factor(x_r, cycles),
        "duties": duties,
    }
