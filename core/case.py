"""Which way a calculation's allowances go."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .level import Level
    from .node import Node


class Case:
    """`sign` is 1 for the highest current and -1 for the lowest. Conductors are at `celsius`."""

    uses_job_voltage = True
    is_through_wire = False  # the job's motor_method
    motors_feed_transformers = False
    motors_are_sources = True  # each where it is connected, and not only in a sum for its level

    def __init__(self, sign: int, celsius: int) -> None:
        self.sign = sign
        self.celsius = celsius

    def supply_rise(self, level: "Level") -> float:
        """What the job's voltage rise multiplies the supply's volts by."""
        return 1 + self.sign * level.supply.number("voltage_rise_pct") / 100

    def voltage_factor(self, level: "Level") -> float:
        """The volts that a level runs at, over its nominal ones."""
        above = level.above.voltage_factor if level.above else self.supply_rise(level)
        return above * (level.rated_volts / level.volts)

    def impedance_factor(self, head: "Node") -> float:
        """What the tolerance multiplies a supply's or a transformer's impedance by."""
        point = head.point
        return 1 if point.kind == "source" else 1 - self.sign * point.number("z_tolerance_pct") / 100


class VerdictCase(Case):
    motors_feed_transformers = True
    motors_are_sources = False


HIGHEST = VerdictCase(1, 25)
