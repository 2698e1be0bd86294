"""IEEE 1584-2018, in kV, kA, mm, ms and J/cm2."""

from math import log10, sqrt

from ...tables.arc_flash import (
    current_coefficients,
    enclosure_coefficients,
    energy_coefficients,
    variation_coefficients,
)
from ..errors import InputError
from .arc_model import Equipment, require_within

_BOUNDARY_2018_J_CM2 = 1.2 * 4.184
_INCHES_PER_MM = 0.03937  # as the standard prints it
_WIDE_BOX_CONSTANTS = {"vcb": (4, 20), "vcbb": (10, 24), "hcb": (10, 22)}


def _polynomial(coefficients: list[float], x: float) -> float:
    total = 0.0
    for coefficient in coefficients:
        total = total * x + coefficient
    return total


def _interpolated(kv: float, at: list[float]) -> float:
    """Equations 16 to 24: from the values at 0.6, 2.7 and 14.3 kV to the system's voltage."""
    upper = (at[2] - at[1]) / 11.6 * (kv - 14.3) + at[2]
    if kv > 2.7:
        return upper
    lower = (at[1] - at[0]) / 2.1 * (kv - 2.7) + at[1]
    return (lower * (2.7 - kv) + upper * (kv - 0.6)) / 2.1


def _enclosure_factor(gear: Equipment, volts: float) -> float:
    """CF, from Table 6 and equations 11 to 15."""
    if gear.is_open_air:
        return 1
    shallow = volts < 600 and gear.height_mm < 508 and gear.width_mm < 508 and gear.depth_mm <= 203.2
    a, b = _WIDE_BOX_CONSTANTS[gear.electrodes]

    def equivalent_inches(mm: float, is_height: bool) -> float:
        if mm < 508 and not shallow:
            return 20
        if mm <= 660.4:
            return _INCHES_PER_MM * mm
        if is_height and gear.electrodes == "vcb":
            return _INCHES_PER_MM * mm if mm <= 1244.6 else 49
        return (660.4 + (min(mm, 1244.6) - 660.4) * (volts / 1000 + a) / b) / 25.4

    size = (equivalent_inches(gear.height_mm, True) + equivalent_inches(gear.width_mm, False)) / 2
    fit = _polynomial(enclosure_coefficients(gear.electrodes, shallow), size)
    if not shallow:
        return fit
    if fit < 1 / 3:  # the fitted curve heads through zero for a very small box
        raise InputError("box_height_mm", "the box is too small for the model's enclosure correction")
    return 1 / fit


class Arc2018:
    """An arcing fault at the full or the reduced arcing current, `arcing_ka`."""

    def __init__(self, gear: Equipment, volts: float, bolted_ka: float, reduced: bool) -> None:
        require_within("volts", "A voltage", volts, 208, 15000, "V")
        is_low_voltage = volts <= 600
        require_within(
            "amps", "A bolted current", bolted_ka, *((0.5, 106, "kA") if is_low_voltage else (0.2, 65, "kA"))
        )
        require_within("gap_mm", "A gap", gear.gap_mm, *((6.35, 76.2, "mm") if is_low_voltage else (19.05, 254, "mm")))
        if gear.distance_mm < 305:
            raise InputError("distance_mm", "the model needs a working distance of 305 mm or more")
        if not gear.is_open_air and gear.width_mm < 4 * gear.gap_mm:
            raise InputError("box_width_mm", "the model needs a box at least four times as wide as the gap")
        self.gear, self.bolted_ka = gear, bolted_ka
        self.kv = kv = volts / 1000
        self._enclosure_factor = _enclosure_factor(gear, volts)
        share = 1 - 0.5 * _polynomial(variation_coefficients(gear.electrodes), kv) if reduced else 1
        if is_low_voltage:
            at_600 = self._model_ka(0)
            self._model_currents = [at_600]
            # Equation 25.
            self.arcing_ka = share * kv / 0.6 / sqrt(1 / at_600**2 - (0.36 - kv * kv) / (0.36 * bolted_ka**2))
        else:
            self._model_currents = [share * self._model_ka(model) for model in range(3)]
            self.arcing_ka = _interpolated(kv, self._model_currents)

    def _model_ka(self, model: int) -> float:
        """Equation 1."""
        k = current_coefficients(self.gear.electrodes, model)
        exponent = k[0] + k[1] * log10(self.bolted_ka) + k[2] * log10(self.gear.gap_mm)
        return 10**exponent * _polynomial(k[3:], self.bolted_ka)

    def _model_exposure(self, model: int, arcing_ka: float, clearing_ms: float) -> tuple[float, float]:
        """Equations 3 to 10."""
        gear, bolted_ka = self.gear, self.bolted_ka
        k = energy_coefficients(gear.electrodes, model)
        exponent = (
            k[0]
            + k[1] * log10(gear.gap_mm)
            + k[2] * self._model_currents[model] / (bolted_ka * _polynomial(k[3:10], bolted_ka))
            + k[10] * log10(bolted_ka)
            + k[11] * log10(gear.distance_mm)
            + k[12] * log10(arcing_ka)
        )
        energy = 12.552 / 50 * clearing_ms * 10**exponent / self._enclosure_factor
        return energy, gear.distance_mm * (_BOUNDARY_2018_J_CM2 / energy) ** (1 / k[11])

    def exposure(self, clearing_ms: float) -> tuple[float, float]:
        """Incident energy in J/cm2 and the boundary in mm."""
        if len(self._model_currents) == 1:
            return self._model_exposure(0, self.arcing_ka, clearing_ms)
        at = [self._model_exposure(model, amps, clearing_ms) for model, amps in enumerate(self._model_currents)]
        return _interpolated(self.kv, [pair[0] for pair in at]), _interpolated(self.kv, [pair[1] for pair in at])
