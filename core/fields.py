"""Every input, one record each: for the keypad, the sheet and the report alike.

Each is a line of tables/text/fields.txt or job_fields.txt. The defaults are here, for the calculations.
"""

from .field_table import FieldTable
from .field_types import Count, Field, Number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

INFINITE = "infinite"
MOTOR_SIZES = ("motor_amps", "motor_pct", "motor_hp", "motor_kw")
_USUAL_GENERATOR_Z_PCT = (5, 40)
FIELD_DEFAULTS: "dict[str, Any]" = {
    "units": 1,
    "z_typical": "no",
    "z_tolerance_pct": 10,
    "voltage_rise_pct": 0,
    "winding": "dyn",
    "ground_ohms": 0,
    "cable": "single",
    "sets": 1,
    "r_ohm": 0,
    "x_ohm": 0,
    "motor_factor": 4,
    "motors": "yes",
    "inverter_factor": 1.5,
    "device": "mccb",
    "cycles": 3,
    "fault_ohms": 0,
    "drop_pf": 1,
    "electrodes": "vcb",
    "arc_model": 2018,
    "arc_grounded": "no",
    "label_figure": "highest",
    "motor_method": "handbook",
    "job_units": "ft",
    "job_tolerance_pct": 10,
    "job_motor_factor": 4,
}


class SupplyAmps(Number):
    def allowed(self) -> str:
        return f"{super().allowed()}, or {INFINITE}"

    def accepts(self, value: "Any") -> bool:
        return value == INFINITE or super().accepts(value)

    def doubt(self, value: "Any") -> str | None:
        return None if value == INFINITE else super().doubt(value)


class Size(Field):
    def shown(self, value: str) -> str:
        """A wire's size. A busway's is its amperes."""
        if value.endswith("mm2"):
            return value[:-3] + " mm2"
        return value + (" kcmil" if len(value) > 2 and "/" not in value else " AWG")


def marked_volts(text: str) -> tuple[int, int]:
    """Line to line, and to ground: (480, 277) of 480Y/277, and (480, 480) of a straight 480. Raises ValueError."""
    parts = text.replace("Y/", "/").split("/")
    if len(parts) > 2 or not all([part.isdigit() for part in parts]):
        raise ValueError(text)
    return max(map(int, parts)), min(map(int, parts))


class MarkedVolts(Field):
    """The volts that are marked on gear beside its rating."""

    def allowed(self) -> str:
        return "the volts as marked, such as 480Y/277, 120/240 or 480"

    def accepts(self, value: "Any") -> bool:
        try:
            line_volts, ground_volts = marked_volts(value)
        except (AttributeError, ValueError):
            return False
        return FIELDS["volts"].accepts(line_volts) and FIELDS["volts"].accepts(ground_volts)

    def shown(self, value: str) -> str:
        return value + " V"


FIELDS = FieldTable(
    "fields", FIELD_DEFAULTS, {"count": Count, "amps": SupplyAmps, "size": Size, "marking": MarkedVolts}
)
JOB_FIELDS = FieldTable("job_fields", FIELD_DEFAULTS, {})  # the job's own settings, which `Job.info` holds


def field_of(name: str, kind: str) -> Field:
    """A field as it applies to a kind of point: a generator's impedance has another name, and is higher."""
    field = FIELDS[name]
    if name == "z_pct" and kind == "generator":
        return field.but(label='X"d', prompt='Subtransient X"d, %', limits=field.limits[:2] + _USUAL_GENERATOR_Z_PCT)
    return field
