"""IEC 60909's equivalent voltage source: its factors, the peak current and the making capacity."""

from math import exp, sqrt

from ..case import Case
from ..level import Level
from ..node import Node
from ..ohmic import HIGHEST_LOW_VOLTS, at_angle
from ..supplies import has_stated_ohms, supply_x_r

_SQRT2 = sqrt(2)
MOTOR_X_R = (1 / 0.42, 10)
_GENERATOR_SIN_PHI = 0.6  # a rated power factor of 0.8


class IecCase(Case):
    """c and the correction factors take the place of the job's tolerance and voltage rise."""

    uses_job_voltage = False

    def __init__(self, voltage_tolerance: int) -> None:
        super().__init__(1, 20)
        self._low_voltage_c = 1.05 if voltage_tolerance == 6 else 1.1

    def supply_rise(self, level: Level) -> float:
        return 1

    def voltage_factor(self, level: Level) -> float:
        """c_max."""
        return self._low_voltage_c if level.volts < HIGHEST_LOW_VOLTS else 1.1

    def impedance_factor(self, head: Node) -> float:
        """c for a grid given by its current, K_T for a transformer and K_G for a generator."""
        point, c_max = head.point, self.voltage_factor(head.level)
        if point.kind == "source":
            return 1 if has_stated_ohms(point) else c_max
        x_pu = at_angle(point.number("z_pct") / 100, supply_x_r(head)).imag
        if point.kind == "generator":
            return c_max / (1 + x_pu * _GENERATOR_SIN_PHI)
        return 0.95 * c_max / (1 + 0.6 * x_pu)


def kappa(z: complex) -> float:
    """1.02 + 0.98 exp(-3 R/X)."""
    return 1.02 + 0.98 * exp(-3 * z.real / z.imag)


def iec_peak_amps(driving_volts: float, z: complex) -> float:
    """ip = kappa sqrt2 Ik"."""
    return kappa(z) * _SQRT2 * driving_volts / abs(z)
