"""Single-phase, three-wire: a winding with its neutral at the middle."""

from ..job import Point
from .base import System


def _half_winding_ohm(own_ohm: complex, primary_ohm: complex) -> complex:
    """A center tap's line-to-neutral loop: 1.5 R and 1.2 X, plus the primary, at half the volts."""
    return (complex(1.5 * own_ohm.real, 1.2 * own_ohm.imag) + primary_ohm) / 4


class CenterTap(System):
    name = "center_tap"
    has_neutral_figure = True

    def __init__(self, z_ohm: complex, z_ln_ohm: complex | None) -> None:
        self.z_ohm, self.z_ln_ohm = z_ohm, z_ln_ohm

    @classmethod
    def at_source(cls, point: Point, z_ohm: complex, z_ln_ohm: complex | None) -> System:
        # The handbook's 1.5 is the middle of a range: at a high X/R the half winding gives up to 1.67.
        return cls(z_ohm, z_ln_ohm or _half_winding_ohm(z_ohm, 0))

    @classmethod
    def at_winding(
        cls, point: Point, own_ohm: complex, primary_ohm: complex, primary: System | None, referral: float
    ) -> System:
        return cls(own_ohm + primary_ohm, _half_winding_ohm(own_ohm, primary_ohm))

    def through(self, point: Point, line_ohm: complex, neutral_ohm: complex) -> System:
        assert self.z_ln_ohm
        return CenterTap(self.z_ohm + 2 * line_ohm, self.z_ln_ohm + line_ohm + neutral_ohm)

    def scaled(self, factor: float) -> System:
        assert self.z_ln_ohm
        return CenterTap(self.z_ohm * factor, self.z_ln_ohm * factor)

    def with_motors(self, share: float) -> System:
        assert self.z_ln_ohm
        # A quarter of the lines' loop lies in the neutral's, and at most all of it.
        z_ln_ohm = max(self.z_ln_ohm - self.z_ohm * ((1 - share) / 4), self.z_ln_ohm * share, key=abs)
        return CenterTap(self.z_ohm * share, z_ln_ohm)
