"""A three-phase wye, and a two-pole branch of one."""

from ...tables.phrases import phrase
from ..errors import InputError
from ..job import Point
from ..point_to_point import SQRT3
from .base import LINE_GROUND, THREE_PHASE, TWO_LINES_GROUND, A, System

TYPE_CHECKING = False
if TYPE_CHECKING:
    # Z0 with the least R and X, and then with the most if that differs. Empty with no path to ground.
    Z0s = tuple[complex, ...]

# Z0 / Z1 where it is not stated: a three-limb core's least; near a generator's limit; the utility's figure as given.
_ASSUMED_Z0_RATIOS = {"transformer": 0.85, "generator": 0.05, "source": 1}
_A_SQUARED = A * A


def head_z0_ratio(head: Point) -> float:
    return head.number("z0_ratio") or _ASSUMED_Z0_RATIOS[head.kind]


def is_z0_assumed(head: Point) -> bool:
    return not ("z0_ratio" in head.values or "amps_ln" in head.values or "ze_ohm" in head.values)


def head_z0s(head: Point, own_ohm: complex) -> "Z0s":
    """A supply's or transformer's own Z0, with its grounding resistor."""
    if head.values.get("winding") == "ungrounded":
        return ()
    return (own_ohm * head_z0_ratio(head) + 3 * head.number("ground_ohms") / head.number("units"),)


def _return_box(line_ohm: complex) -> "Z0s":
    """The two corners of a box that holds the published ground returns."""
    r, x = line_ohm.real, line_ohm.imag
    return complex(1.5 * r, 1.2 * x), complex(4.3 * r, 4.5 * x)


def _is_return_known(point: Point) -> bool:
    return "z0_ratio" in point.values or point.kind == "impedance"


def run_z0s(point: Point, line_ohm: complex) -> "Z0s":
    """Known ohms lie in the lines alone, unless they state a ratio."""
    return (line_ohm * (point.number("z0_ratio") or 1),) if _is_return_known(point) else _return_box(line_ohm)


def in_series(first: "Z0s", second: "Z0s") -> "Z0s":
    if not (first and second):
        return ()
    least, most = first[0] + second[0], first[-1] + second[-1]
    return (least,) if least == most else (least, most)


def _higher_line_share(k: complex) -> float:
    """The higher line's, over the three-phase current: sqrt3 max(|k - a|, |k - a^2|) / |1 + 2k|, with k = Z0 / Z1."""
    return SQRT3 * abs(k - (A if k.imag < 0 else _A_SQUARED)) / abs(1 + 2 * k)


def _peak_on_edge(along: float, across: float, fixed: float, low: float, high: float) -> float:
    """The t from low to high that makes |t + along + j(fixed + across)| / |t + j fixed| greatest."""
    b = (across * fixed + (along * along + across * across) / 2) / along
    return min(max((b * b + fixed * fixed) ** 0.5 - b, low), high)


def line_to_ground_share(z1_ohm: complex, z0s_ohm: "Z0s") -> float:
    """Over the three-phase current: 3 / |2 + k|, with the least Z0."""
    return 3 / abs(2 + z0s_ohm[0] / z1_ohm)


def two_lines_to_ground_share(z1_ohm: complex, z0s_ohm: "Z0s") -> float:
    """Over the three-phase current, with whichever Z0 in the box gives the most."""
    if len(z0s_ohm) == 1:
        return _higher_line_share(z0s_ohm[0] / z1_ohm)
    # With D = Z1 + 2 Z0, two lines give |D +- j sqrt3 Z1| / 2|D|. That peaks on the edge of least X, or of least R.
    low, high, r, x = z1_ohm + 2 * z0s_ohm[0], z1_ohm + 2 * z0s_ohm[1], SQRT3 * z1_ohm.real, SQRT3 * z1_ohm.imag
    resistive = complex(_peak_on_edge(x, -r, low.imag, low.real, high.real), low.imag)
    reactive = complex(low.real, _peak_on_edge(r, -x, low.real, low.imag, high.imag))
    return max(_higher_line_share((resistive / z1_ohm - 1) / 2), _higher_line_share((reactive / z1_ohm - 1) / 2))


class Wye(System):
    name = "wye"
    phase = 3
    line_fault = THREE_PHASE
    k = neutral_divisor = SQRT3
    conductors = 1

    def __init__(self, z1_ohm: complex, z0s_ohm: "Z0s", runs_ohm: complex = 0) -> None:
        """`runs_ohm` sums the lines of runs whose return is not known, and so not yet in `z0s_ohm`."""
        self.z_ohm, self._z0s_ohm, self.runs_ohm = z1_ohm, z0s_ohm, runs_ohm

    @property
    def z0s_ohm(self) -> "Z0s":  # pyright: ignore[reportIncompatibleVariableOverride]
        return in_series(self._z0s_ohm, _return_box(self.runs_ohm)) if self.runs_ohm else self._z0s_ohm

    @classmethod
    def at_source(cls, point: Point, z_ohm: complex, z_ln_ohm: complex | None) -> System:
        if not z_ln_ohm:
            return cls(z_ohm, head_z0s(point, z_ohm))
        if 3 * abs(z_ln_ohm) <= 2.001 * abs(z_ohm):
            message = phrase("circuit", "ground fault too high")
            raise InputError("ze_ohm" if "ze_ohm" in point.values else "amps_ln", message, point.name)
        return cls(z_ohm, (3 * z_ln_ohm - 2 * z_ohm,))

    @classmethod
    def at_winding(
        cls, point: Point, own_ohm: complex, primary_ohm: complex, primary: System | None, referral: float
    ) -> System:
        z0s = head_z0s(point, own_ohm)
        if primary and point.values.get("winding") == "ynyn":  # only a delta keeps the primary out of Z0
            z0s = in_series(z0s, tuple([z0 * referral for z0 in primary.z0s_ohm]))
        return cls(own_ohm + primary_ohm, z0s)

    @classmethod
    def single_phase_branch(cls) -> type[System]:
        return TwoPole

    def through(self, point: Point, line_ohm: complex, neutral_ohm: complex) -> "Wye":
        if _is_return_known(point):
            return Wye(self.z_ohm + line_ohm, in_series(self._z0s_ohm, run_z0s(point, line_ohm)), self.runs_ohm)
        return Wye(self.z_ohm + line_ohm, self._z0s_ohm, self.runs_ohm + line_ohm)

    def scaled(self, factor: float) -> "Wye":
        return Wye(self.z_ohm * factor, tuple([z0 * factor for z0 in self.z0s_ohm]))

    def as_wye(self) -> System:
        return self

    def with_motors(self, share: float) -> "Wye":
        return Wye(self.z_ohm * share, self._z0s_ohm, self.runs_ohm)

    def fault_amps(self, volts: float) -> dict[str, float]:
        z1, z0s = self.z_ohm, self.z0s_ohm
        amps = volts / (SQRT3 * abs(z1))
        if not z0s:
            return {THREE_PHASE: amps}
        return {
            THREE_PHASE: amps,
            LINE_GROUND: amps * line_to_ground_share(z1, z0s),
            TWO_LINES_GROUND: amps * two_lines_to_ground_share(z1, z0s),
        }

    def ground_x_r(self) -> float:
        if not self._z0s_ohm:
            return 0
        loop = 2 * self.z_ohm + self.z0s_ohm[0]
        return loop.imag / loop.real


class TwoPole(System):
    """Two lines and the neutral of a wye. `z_ln_ohm` counts the neutral only from where the branch starts."""

    name = Wye.name
    neutral_divisor = SQRT3
    has_neutral_figure = True
    neutral_share = 2 / SQRT3

    def __init__(self, wye: Wye, z_ln_ohm: complex) -> None:
        self.wye, self.z_ohm, self.z0s_ohm, self.z_ln_ohm = wye, 2 * wye.z_ohm, wye.z0s_ohm, z_ln_ohm

    @classmethod
    def at_source(cls, point: Point, z_ohm: complex, z_ln_ohm: complex | None) -> System:
        z1 = z_ohm / 2
        z0 = max(3 * abs(z_ln_ohm / z1) - 2, _ASSUMED_Z0_RATIOS["generator"]) * z1 if z_ln_ohm else None
        return cls(Wye(z1, (z0,) if z0 else head_z0s(point, z1)), z_ln_ohm or z1)

    @classmethod
    def tapped_from(cls, feed: System) -> System:
        wye = Wye(feed.z_ohm, feed.z0s_ohm)
        return cls(wye, wye.z_ohm)

    def through(self, point: Point, line_ohm: complex, neutral_ohm: complex) -> System:
        assert self.z_ln_ohm
        return TwoPole(self.wye.through(point, line_ohm, neutral_ohm), self.z_ln_ohm + line_ohm + neutral_ohm)

    def scaled(self, factor: float) -> System:
        assert self.z_ln_ohm
        return TwoPole(self.wye.scaled(factor), self.z_ln_ohm * factor)

    def as_wye(self) -> System:
        return self.wye

    def with_motors(self, share: float) -> System:
        assert self.z_ln_ohm
        return TwoPole(self.wye.with_motors(share), self.z_ln_ohm)

    def fault_amps(self, volts: float) -> dict[str, float]:
        found = self.wye.fault_amps(volts)
        del found[THREE_PHASE]
        found.update(super().fault_amps(volts))
        return found

    def ground_x_r(self) -> float:
        return self.wye.ground_x_r()
