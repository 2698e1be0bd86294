"""Single-phase, two-wire: a supply with one loop, or a one-pole circuit of a larger system."""

from ..job import Point
from ..point_to_point import SQRT3
from .base import LINE_GROUND, LINE_NEUTRAL, System


class TwoWire(System):
    name = "two_wire"
    line_fault = LINE_NEUTRAL
    neutral_divisor = 1

    def __init__(self, z_ohm: complex, wye: System | None = None) -> None:
        """A circuit of a `wye` keeps that too, because its ground fault may return by an easier path."""
        self.z_ohm, self._wye = z_ohm, wye
        if wye:
            self.z0s_ohm = wye.z0s_ohm

    @classmethod
    def at_source(cls, point: Point, z_ohm: complex, z_ln_ohm: complex | None) -> System:
        return cls(z_ohm)

    @classmethod
    def at_winding(
        cls, point: Point, own_ohm: complex, primary_ohm: complex, primary: System | None, referral: float
    ) -> System:
        return cls(own_ohm + primary_ohm)

    @classmethod
    def tapped_from(cls, feed: System) -> System:
        wye = feed.as_wye()
        z_ohm = (2 * wye.z_ohm + wye.z0s_ohm[0]) / 3 if wye else feed.z_ln_ohm
        assert z_ohm
        return cls(z_ohm, wye)

    def through(self, point: Point, line_ohm: complex, neutral_ohm: complex) -> System:
        wye = self._wye
        return TwoWire(self.z_ohm + line_ohm + neutral_ohm, wye and wye.through(point, line_ohm, neutral_ohm))

    def scaled(self, factor: float) -> System:
        return TwoWire(self.z_ohm * factor, self._wye and self._wye.scaled(factor))

    def with_motors(self, share: float) -> System:
        return self.scaled(share)

    def fault_amps(self, volts: float) -> dict[str, float]:
        found = super().fault_amps(volts)
        if self._wye:
            found[LINE_GROUND] = self._wye.fault_amps(SQRT3 * volts)[LINE_GROUND]
        return found

    def ground_x_r(self) -> float:
        return self._wye.ground_x_r() if self._wye else 0
