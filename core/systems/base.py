"""What every system has."""

from ..job import Point
from ..point_to_point import CENTER_TAP_FACTOR

THREE_PHASE, LINE_LINE, LINE_NEUTRAL, LINE_GROUND, TWO_LINES_GROUND = "3ph", "L-L", "L-N", "L-G", "L-L-G"
HIGH_LEG_NEUTRAL, TWO_LINES_NEUTRAL, THREE_LINES_NEUTRAL = "HL-N", "L-L-N", "3ph-N"
FAULTS_PLAINEST_FIRST = (
    THREE_PHASE,
    LINE_LINE,
    LINE_NEUTRAL,
    LINE_GROUND,
    TWO_LINES_GROUND,
    HIGH_LEG_NEUTRAL,
    TWO_LINES_NEUTRAL,
    THREE_LINES_NEUTRAL,
)
A = complex(-0.5, 3**0.5 / 2)  # 1 at 120 degrees


class System:
    """A subclass is a kind of system. An instance is its impedances at one point, and is never changed."""

    name = ""  # shared by a system and its two-pole branch
    phase = 1
    line_fault = LINE_LINE  # the fault that `z_ohm` limits
    k: float = 1  # I = E / (k |Z|)
    conductors = 2  # how many times a run's impedance counts in `z_ohm`
    neutral_divisor: float = 2  # E over the volts to neutral; 1 where that is the only loop
    has_neutral = True
    has_neutral_figure = False  # whether the handbook carries a line-to-neutral current here
    neutral_share = CENTER_TAP_FACTOR  # that current at a supply, over the line-to-line one
    has_handbook_method = True
    needs_single_pole_rating = False

    z_ohm: complex
    z_ln_ohm: complex | None = None
    z0s_ohm: tuple[complex, ...] = ()

    @classmethod
    def at_source(cls, point: Point, z_ohm: complex, z_ln_ohm: complex | None) -> "System":
        """From the impedances behind a utility's figures."""
        raise NotImplementedError

    @classmethod
    def at_winding(
        cls, point: Point, own_ohm: complex, primary_ohm: complex, primary: "System | None", referral: float
    ) -> "System":
        """At a transformer's or generator's terminals. `primary_ohm` has been multiplied by `referral`."""
        raise NotImplementedError

    @classmethod
    def single_phase_branch(cls) -> "type[System]":
        """What a run with `phase` 1 is, below this system."""
        return cls

    @classmethod
    def tapped_from(cls, feed: "System") -> "System":
        """Where a branch of this kind starts, on a system of another."""
        raise NotImplementedError

    def through(self, point: Point, line_ohm: complex, neutral_ohm: complex) -> "System":
        """At the far end of a run."""
        raise NotImplementedError

    def scaled(self, factor: float) -> "System":
        """With every impedance multiplied."""
        raise NotImplementedError

    def as_primary_ohm(self) -> complex:
        """What a transformer here has behind it: `z_ohm`, unless the lines differ."""
        return self.z_ohm

    def unbalance_ohm(self) -> float:
        """How much more impedance the weakest line has than the strongest."""
        return 0

    def as_wye(self) -> "System | None":
        """The three-phase wye that this is, or is a branch of."""
        return None

    def with_motors(self, share: float) -> "System":
        """With motors across the lines, which leave this share of the impedance between them."""
        raise NotImplementedError

    def ground_x_r(self) -> float:
        """Of a ground fault's loop, where there is one."""
        return 0

    def fault_amps(self, volts: float) -> dict[str, float]:
        """The highest line's current in each bolted fault that a point of this system can have, with E = `volts`."""
        found = {self.line_fault: volts / (self.k * abs(self.z_ohm))}
        if self.z_ln_ohm:
            found[LINE_NEUTRAL] = volts / (self.neutral_divisor * abs(self.z_ln_ohm))
        return found

    def x_r(self) -> float:
        """Where there is a line-to-neutral loop, the higher of the two."""
        z, z_ln = self.z_ohm, self.z_ln_ohm
        return max(z.imag / z.real, z_ln.imag / z_ln.real) if z_ln else z.imag / z.real
