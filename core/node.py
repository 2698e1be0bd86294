"""A point as the calculation sees it."""

from .job import Point
from .level import Level
from .systems.base import System


class Node:
    """A point on one way from a supply. `currents.carry` gives it the handbook's currents and its impedances."""

    amps: float = 0
    amps_ln: float | None = None
    ohms: System
    # Most nodes leave these as they are, which keeps them small.
    is_head = False  # of its level
    is_unlimited = False  # an infinite supply
    other: "Node | None" = None  # a tie's second feed, or the nameplate's node beside the utility's figure
    is_meshed = False  # whether a tie changes its current
    gain: float = 1  # what the buck-boosts above it multiply its level's currents by
    motor_ratio: float = 1  # what they multiply its own motors' current by, on the way up
    run_credit: float = 1  # the share of a run's ohms that R+X counts below them
    # Only where motors go through the wire: what those at and below it give a fault here, and what all of them do.
    motor_amps_below: float = 0
    wire_motor_amps: float | None = None

    def __init__(self, point: Point, parent: "Node | None", level: Level, system: type[System], volts: float) -> None:
        self.point, self.parent, self.level = point, parent, level
        self.system, self.volts = system, volts

    @property
    def has_handbook_method(self) -> bool:
        """Where it has none, R+X takes its place."""
        return self.system.has_handbook_method and not self.is_meshed

    @property
    def nominal_volts(self) -> float:
        """As the trade says it: 277, for one pole of 480."""
        return round(self.volts) if self.system.neutral_divisor == 1 and not self.is_head else self.volts

    @property
    def neutral_volts(self) -> float:
        return self.volts / self.system.neutral_divisor

    @property
    def motor_amps(self) -> float:
        """The contribution of motors and inverters."""
        level = self.level
        if self.point.values.get("motors") == "no":
            return self.gain * level.inverter_amps
        return self.gain * level.contribution_amps + (self.wire_motor_amps or 0)

    @property
    def highest_amps(self) -> float:
        """The handbook's figure: with motors, and line to neutral where that is higher."""
        return max(self.amps, self.amps_ln or 0) + self.motor_amps

    @property
    def driving_volts(self) -> float:
        """The volts across `ohms.z_ohm` in a bolted fault."""
        return self.level.voltage_factor * self.volts / self.system.k

    @property
    def check_amps(self) -> float:
        return self.driving_volts / abs(self.ohms.z_ohm)

    @property
    def check_amps_ln(self) -> float | None:
        z = self.ohms.z_ln_ohm
        return self.level.voltage_factor * self.neutral_volts / abs(z) if z else None

    @property
    def highest_check_amps(self) -> float:
        """The R+X figure to compare with `highest_amps`."""
        return max(self.check_amps, self.check_amps_ln or 0) + self.motor_amps

    @property
    def x_r(self) -> float:
        return self.ohms.x_r() * (self.level.mesh_x_r_factor or 1)

    def side(self) -> "Node | None":
        """What feeds the nearest transfer switch on this way, if there is one."""
        node = self
        while node and node.point.kind != "transfer":
            node = node.parent
        return node and node.parent
