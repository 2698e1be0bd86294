"""A delta with one corner grounded, where one pole must clear a ground fault at the full voltage."""

from ..job import Point
from ..point_to_point import SQRT3
from .base import LINE_GROUND, LINE_LINE, THREE_PHASE, TWO_LINES_GROUND, System


class Corner(System):
    name = "corner_grounded"
    phase = 3
    line_fault = all_lines_fault = THREE_PHASE
    k = SQRT3
    conductors = 1
    has_neutral = False
    needs_single_pole_rating = True

    def __init__(self, z1_ohm: complex, ground_loop_ohm: complex) -> None:
        self.z1_ohm, self.ground_loop_ohm, self.z_ohm = z1_ohm, ground_loop_ohm, z1_ohm * self.conductors

    @classmethod
    def at_source(cls, point: Point, z_ohm: complex, z_ln_ohm: complex | None) -> System:
        return cls(z_ohm, 2 * z_ohm)

    @classmethod
    def at_winding(
        cls, point: Point, own_ohm: complex, primary_ohm: complex, primary: System | None, referral: float
    ) -> System:
        return cls.at_source(point, own_ohm + primary_ohm, None)

    @classmethod
    def single_phase_branch(cls) -> type[System]:
        return CornerBranch

    @classmethod
    def tapped_from(cls, feed: System) -> System:
        assert isinstance(feed, Corner)
        return cls(feed.z1_ohm, feed.ground_loop_ohm)

    def through(self, point: Point, line_ohm: complex, neutral_ohm: complex) -> System:
        # The grounded conductor is a phase, so no smaller one is credited.
        ground_ohm = min(line_ohm, neutral_ohm or line_ohm, key=abs)
        return type(self)(self.z1_ohm + line_ohm, self.ground_loop_ohm + line_ohm + ground_ohm)

    def scaled(self, factor: float) -> System:
        return type(self)(self.z1_ohm * factor, self.ground_loop_ohm * factor)

    def with_motors(self, share: float) -> System:
        return self.scaled(share)

    def fault_amps(self, volts: float) -> dict[str, float]:
        found = super().fault_amps(volts)
        found[self.all_lines_fault] = volts / (SQRT3 * abs(self.z1_ohm))
        found[LINE_GROUND] = volts / abs(self.ground_loop_ohm)
        return found


class CornerBranch(Corner):
    """Two poles. Both of them to ground is all three lines."""

    phase = 1
    line_fault, all_lines_fault = LINE_LINE, TWO_LINES_GROUND
    k = 1
    conductors = 2
