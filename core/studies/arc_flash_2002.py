"""IEEE 1584-2002, superseded but still found on older studies. In kV, kA, mm, ms and J/cm2."""

from math import log10

from .arc_model import Equipment, require_within

_BOUNDARY_2002_J_CM2 = 5


class Arc2002:
    """An arcing fault at the full or, up to 1 kV, the 85% arcing current, `arcing_ka`."""

    def __init__(self, gear: Equipment, volts: float, bolted_ka: float, reduced: bool) -> None:
        require_within("volts", "A voltage", volts, 208, 15000, "V")
        require_within("amps", "A bolted current", bolted_ka, 0.7, 106, "kA")
        require_within("gap_mm", "A gap", gear.gap_mm, 13, 153, "mm")
        self.gear = gear
        self._is_low_voltage = volts <= 1000
        kv, gap, lg_bolted = volts / 1000, gear.gap_mm, log10(bolted_ka)
        if self._is_low_voltage:
            k = -0.153 if gear.is_open_air else -0.097
            lg_arcing = k + 0.0966 * kv + 0.000526 * gap + (0.662 + 0.5588 * kv - 0.00304 * gap) * lg_bolted
            self.arcing_ka = 10**lg_arcing * (0.85 if reduced else 1)
        else:
            self.arcing_ka = 10 ** (0.00402 + 0.983 * lg_bolted)

    def exposure(self, clearing_ms: float) -> tuple[float, float]:
        """Incident energy in J/cm2 and the boundary in mm."""
        gear = self.gear
        k = (-0.792 if gear.is_open_air else -0.555) + (-0.113 if gear.is_grounded else 0)
        normalised = 10 ** (k + 1.081 * log10(self.arcing_ka) + 0.0011 * gear.gap_mm)
        at_610_mm = 4.184 * (1.5 if self._is_low_voltage else 1) * normalised * clearing_ms / 200
        x = 2 if gear.is_open_air else gear.exponent_2002
        return at_610_mm * (610 / gear.distance_mm) ** x, 610 * (at_610_mm / _BOUNDARY_2002_J_CM2) ** (1 / x)
