"""A closed or open delta with one winding tapped for the neutral. It lies across a and c; b is the high leg."""

from ..errors import InputError
from ..job import Point
from ..ohmic import at_angle, typical_x_r
from ..point_to_point import CENTER_TAP_FACTOR, SQRT3
from .base import (
    HIGH_LEG_NEUTRAL,
    LINE_LINE,
    LINE_NEUTRAL,
    THREE_LINES_NEUTRAL,
    THREE_PHASE,
    TWO_LINES_NEUTRAL,
    A,
    System,
)


def _tap_leakage_ohm(lighting_ohm: complex) -> complex:
    """H = (0.5 R + j0.2 X) / 4, from the half winding's 1.5 R and 1.2 X."""
    return complex(0.5 * lighting_ohm.real, 0.2 * lighting_ohm.imag) / 4


def _power_unit_ohm(point: Point, lighting_ohm: complex) -> complex:
    """In proportion to the lighting unit's, and so with the same tolerance."""
    kva = point.number("power_kva")
    magnitude = abs(lighting_ohm) * point.number("power_z_pct") / point.number("z_pct") * point.number("kva") / kva
    return at_angle(
        magnitude, point.number("power_x_r") or typical_x_r(point.kind, 0, 1, kva, point.number("power_z_pct"))
    )


def _least_ohm(a: complex, b: complex, c: complex) -> complex:
    """The least that three unequal arms look like: their mean, less their unbalance, which can act at any angle."""
    total, unbalance = a + b + c, max(abs(a + A * b + A * A * c), abs(a + A * c + A * A * b))
    return complex(max(total.real - unbalance, 0), max(total.imag - unbalance, 0)) / 3


def _two_lines_amps(own: complex, other: complex, mutual: complex, volts: complex, other_volts: complex) -> float:
    """The higher current of two coupled loops."""
    highest = max(abs(other * volts - mutual * other_volts), abs(own * other_volts - mutual * volts))
    return highest / abs(own * other - mutual * mutual)


class HighLeg(System):
    name = "high_leg"
    phase = 3
    line_fault = THREE_PHASE
    k = SQRT3
    conductors = 1
    has_neutral_figure = True
    has_handbook_method = False

    def __init__(self, arms_ohm: tuple[complex, ...], line_ohm: complex, neutral_ohm: complex) -> None:
        """The bank as star arms a, b and c; then one line since the bank; then the neutral, with the tap's leakage."""
        self.arms_ohm, self.line_ohm, self.neutral_ohm = arms_ohm, line_ohm, neutral_ohm
        self.z_ln_ohm = (arms_ohm[0] + arms_ohm[2]) / 4 + neutral_ohm + line_ohm
        self.z_ohm = self._equivalent_ohm()

    def _loops(self) -> list[complex]:
        a, b, c = self.arms_ohm
        lines = 2 * self.line_ohm
        return [a + b + lines, b + c + lines, c + a + lines]

    def _three_phase_amps(self, volts: float) -> float:
        """E max|Zi - a Zj| / |Za Zb + Zb Zc + Zc Za|, for either rotation."""
        a, b, c = [arm + self.line_ohm for arm in self.arms_ohm]
        pairs = ((a, b), (b, a), (b, c), (c, b), (c, a), (a, c))
        return volts * max([abs(one - A * other) for one, other in pairs]) / abs(a * b + b * c + c * a)

    def _equivalent_ohm(self) -> complex:
        """The balanced impedance that would give the highest line's three-phase current."""
        total = sum(self._loops())
        return total / (abs(total) * SQRT3 * self._three_phase_amps(1))

    @classmethod
    def at_source(cls, point: Point, z_ohm: complex, z_ln_ohm: complex | None) -> System:
        z_ln_ohm = z_ln_ohm or z_ohm * (SQRT3 / 2 / CENTER_TAP_FACTOR)
        if abs(z_ln_ohm) <= 0.501 * abs(z_ohm):
            raise InputError("amps_ln", "is too high for that three-phase figure: enter the bank instead", point.name)
        return cls((z_ohm,) * 3, 0j, z_ln_ohm - z_ohm / 2)

    @classmethod
    def at_winding(
        cls, point: Point, own_ohm: complex, primary_ohm: complex, primary: System | None, referral: float
    ) -> System:
        if "power_kva" not in point.values:  # one three-phase unit; a generator's tap may have hardly any leakage
            leakage = _tap_leakage_ohm(3 * own_ohm) * (0.05 if point.kind == "generator" else 1)
            return cls((own_ohm + primary_ohm,) * 3, 0j, leakage)
        power = _power_unit_ohm(point, own_ohm)
        if point.values["winding"] == "open_delta":
            arms = (0j, power, own_ohm)
        else:
            total = own_ohm + 2 * power
            arms = (own_ohm * power / total, power * power / total, own_ohm * power / total)
        return cls(tuple([arm + primary_ohm for arm in arms]), 0j, _tap_leakage_ohm(own_ohm))

    @classmethod
    def single_phase_branch(cls) -> type[System]:
        return HighLegBranch

    @classmethod
    def tapped_from(cls, feed: System) -> System:
        assert isinstance(feed, HighLeg)
        return cls(feed.arms_ohm, feed.line_ohm, feed.neutral_ohm)

    def through(self, point: Point, line_ohm: complex, neutral_ohm: complex) -> System:
        return type(self)(self.arms_ohm, self.line_ohm + line_ohm, self.neutral_ohm + neutral_ohm)

    def scaled(self, factor: float) -> System:
        return type(self)(
            tuple([arm * factor for arm in self.arms_ohm]), self.line_ohm * factor, self.neutral_ohm * factor
        )

    def with_motors(self, share: float) -> System:
        return type(self)(tuple([arm * share for arm in self.arms_ohm]), self.line_ohm * share, self.neutral_ohm)

    def as_primary_ohm(self) -> complex:
        return (_least_ohm(*self.arms_ohm) + self.line_ohm) * self.conductors

    def unbalance_ohm(self) -> float:
        arms = [abs(arm) for arm in self.arms_ohm]
        return max(arms) - min(arms)

    def _neutral_fault_amps(self, volts: float) -> dict[str, float]:
        """Solve M I = U over the faulted lines, for either rotation."""
        za, zb, zc = self.arms_ohm
        s, d, n, half = (za + zc) / 4, (zc - za) / 4, self.neutral_ohm, volts / 2
        aa = s + n + self.line_ohm
        bb, ab, bc, ac = aa + zb, n + d, n - d, n - s
        # The cofactors of M, which is symmetrical and has aa for cc.
        caa, cab, cac = bb * aa - bc * bc, ac * bc - ab * aa, ab * bc - bb * ac
        cbb, cbc, ccc = aa * aa - ac * ac, ab * ac - aa * bc, aa * bb - ab * ab
        two, three = _two_lines_amps(aa, aa, ac, half, -half), 0
        for high in (SQRT3 * half * 1j, SQRT3 * half * -1j):
            two = max(two, _two_lines_amps(aa, bb, ab, half, high), _two_lines_amps(aa, bb, bc, -half, high))
            for of_a, of_b, of_c in ((caa, cab, cac), (cab, cbb, cbc), (cac, cbc, ccc)):
                three = max(three, abs((of_a - of_c) * half + of_b * high))
        return {
            LINE_NEUTRAL: half / abs(aa),
            HIGH_LEG_NEUTRAL: SQRT3 * half / abs(bb),
            TWO_LINES_NEUTRAL: two,
            THREE_LINES_NEUTRAL: three / abs(aa * caa + ab * cab + ac * cac),
        }

    def fault_amps(self, volts: float) -> dict[str, float]:
        found = self._neutral_fault_amps(volts)
        found[LINE_LINE] = volts / min([abs(loop) for loop in self._loops()])
        if self.phase == 3:
            found[THREE_PHASE] = volts / (SQRT3 * abs(self.z_ohm))
        else:
            del found[THREE_LINES_NEUTRAL]
        return found

    def x_r(self) -> float:
        """The highest of its loops'."""
        return max([super().x_r()] + [loop.imag / loop.real for loop in self._loops()])


class HighLegBranch(HighLeg):
    """Two poles, on whichever pair of lines gives the most current."""

    phase = 1
    line_fault = LINE_LINE
    k = 1
    conductors = 2

    def _equivalent_ohm(self) -> complex:
        return min(self._loops(), key=abs)
