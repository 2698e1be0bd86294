"""A voltage level, and the motors that count on it."""

from .case import Case
from .job import Point
from .systems.base import System
from .systems.wye import Wye
from .voltage_system import is_usually_a_delta

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .node import Node


class Level:
    """The points fed by one source, generator or transformer (the `head`), with no transformer between them."""

    tied: "tuple[Level, ...]" = ()  # with itself, if ties join it to others
    open_ties: tuple[str, ...] = ()  # the job's ties that are open on its circuit
    motor_full_load_amps: float = 0
    # Undiminished contributions, with those of the levels below. The first includes the second.
    contribution_amps: float = 0
    inverter_amps: float = 0
    all_motor_amps: float = 0  # the motors' part of it, kept apart where they go through the wire
    # The rest are known once its head has been carried.
    voltage_factor: float = 1
    x_r_assumed = False
    mesh_x_r_factor: float = 0  # how much more slowly the offset decays than its X/R says; 0 with no mesh above
    unbalance_ohm: float = 0  # how much more its weakest line may have, at or below a bank; for motors through the wire
    is_floored = False  # whether it is fed by the utility's figure, in place of its transformer's nameplate
    floor_share: float = 1  # what that multiplies the nameplate's impedances by

    def __init__(self, head: Point, system: type[System], feed: "Node | None", case: Case) -> None:
        self.head, self.system, self.case = head, system, case
        self.volts = head.number("volts")
        self.rated_volts = head.number("rated_volts") or self.volts
        self.above = above = feed.level if feed else None
        self.supply: Point = above.supply if above else head
        # What one ampere of its motors counts for on the level above.
        self.motor_ratio = self.rated_volts / feed.volts * feed.motor_ratio if feed else 1

    def reach(self, ratio: float) -> "dict[Level, float]":
        """Each level on which its motors count, and what `ratio` amperes here count for there."""
        found: dict[Level, float] = {}
        waiting: list[tuple[Level, float]] = [(self, ratio)]
        while waiting:
            level, ratio = waiting.pop()
            if level not in found:
                found[level] = ratio
                if level.above:
                    waiting.append((level.above, ratio * level.motor_ratio))
                waiting += [(other, ratio) for other in level.tied]
        return found

    def take_machines_of(self, other: "Level") -> None:
        self.motor_full_load_amps, self.contribution_amps = other.motor_full_load_amps, other.contribution_amps
        self.inverter_amps = other.inverter_amps

    @property
    def is_unstated_delta(self) -> bool:
        """Three-phase at about 240 V is nearly always a delta, and a high leg's faults can be twice a wye's."""
        return self.system is Wye and is_usually_a_delta(self.volts) and "winding" not in self.head.values
