"""Every input, one record each: for the keypad, the sheet and the report alike.

Their labels and prompts are in tables/text/fields.txt.
"""

from ..tables.conductors import BUSWAYS, CABLES, CONDUITS, INSULATIONS, METALS
from .field_types import Choice, Count, Field, Number
from .kinds import JOINS, KINDS, RUNS, SUPPLIES
from .voltage_system import ALL_WINDINGS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

KIND_TITLES = {
    "source": "Utility",
    "transformer": "Transformer",
    "generator": "Generator",
    "wire": "Wire",
    "busway": "Busway",
    "tie": "Tie",
    "transfer": "Transfer switch",
    "autotransformer": "Buck-boost",
    "impedance": "Known ohms",
}
INFINITE = "infinite"
MOTOR_SIZES = ("motor_amps", "motor_pct", "motor_hp", "motor_kw")
_SOURCE, _TRANSFORMER, _WIRE, _IMPEDANCE = ("source",), ("transformer",), ("wire",), ("impedance",)
_NAMEPLATES = ("transformer", "generator")
_UTILITY_FIGURE, _IN_OHMS = ("source", "transformer"), ("impedance", "source")
_YES_NO = ("yes", "no")
_USUAL_GENERATOR_Z_PCT = (5, 40)
_CLEARING_MS = (1, 100000, 4, 2000)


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


FIELDS: dict[str, Field] = {
    "also_from": Field(JOINS),
    "volts": Number((24, 800000, 100, 138000)),
    "rated_volts": Number((24, 800000), _TRANSFORMER, is_always_listed=True),
    "phase": Choice((1, 3)),
    "amps": SupplyAmps((10, 1000000, 500, 300000), _UTILITY_FIGURE),
    "amps_ln": Number((10, 1500000, 500, 450000), _UTILITY_FIGURE),
    "mva": Number((0.01, 100000, 1, 10000), _SOURCE),
    "ze_ohm": Number((0.0001, 20, 0.002, 1), _SOURCE),
    "kva": Number((0.05, 1000000, 3, 100000), _NAMEPLATES),
    "kw": Number((0.05, 800000, 3, 80000), ("generator",)),
    "units": Count((1, 50, 1, 8), _NAMEPLATES, 1, is_always_listed=True),
    "z_pct": Number((0.2, 60, 0.8, 15), _NAMEPLATES),
    "z_typical": Choice(_YES_NO, _TRANSFORMER, "no"),
    "z_tolerance_pct": Number((0, 25, 0, 10), _NAMEPLATES, 10),
    "voltage_rise_pct": Number((0, 20, 0, 10), SUPPLIES, 0),
    "x_r": Number((0.01, 1000000, 0.1, 60), SUPPLIES + RUNS),
    "power_kva": Number((0.05, 1000000, 3, 833), _TRANSFORMER),
    "power_z_pct": Number((0.2, 60, 0.8, 15), _TRANSFORMER),
    "power_x_r": Number((0.01, 1000000, 0.1, 60), _TRANSFORMER),
    "z0_ratio": Number((0.05, 100, 0.2, 10), SUPPLIES + RUNS + _IMPEDANCE),
    "winding": Choice(tuple([winding.value for winding in ALL_WINDINGS]), SUPPLIES + RUNS, "dyn"),
    "ground_ohms": Number((0, 100000), SUPPLIES, 0),
    "size": Size(RUNS),
    "neutral_size": Size(_WIRE),
    "metal": Choice(METALS, RUNS),
    "conduit": Choice(CONDUITS, _WIRE),
    "cable": Choice(CABLES, _WIRE, "single"),
    "insulation": Choice(INSULATIONS, _WIRE),
    "busway": Choice(BUSWAYS, ("busway",)),
    "c": Number((10, 10000000, 200, 300000), RUNS),
    "r_ohm_km": Number((0.0001, 200, 0.005, 20), RUNS),
    "x_ohm_km": Number((0, 10, 0, 0.6), RUNS),
    "length_ft": Number((0.001, 500000, 0.5, 3000), RUNS),
    "length_m": Number((0.001, 150000, 0.15, 1000), RUNS),
    "sets": Count((1, 50, 1, 16), RUNS, 1),
    "r_ohm": Number((0, 10000, 0, 10), _IN_OHMS, 0),
    "x_ohm": Number((0, 10000, 0, 10), _IN_OHMS, 0),
    "x_mh": Number((0.0001, 10000, 0.005, 30), _IMPEDANCE),
    "hz": Choice((60, 50), _IMPEDANCE),
    "motor_amps": Number((0, 100000, 0, 10000)),
    "motor_pct": Number((0, 200, 0, 100)),
    "motor_hp": Number((0, 100000, 0, 10000)),
    "motor_kw": Number((0, 75000, 0, 7500)),
    "motor_factor": Number((4, 10, 4, 6), KINDS, 4),
    "motors": Choice(_YES_NO, KINDS, "yes"),
    "inverter_amps": Number((0, 100000, 0, 10000)),
    "inverter_kw": Number((0, 100000, 0, 5000)),
    "inverter_factor": Number((1.2, 1.5), KINDS, 1.5),
    "rating_ka": Number((0.1, 500, 1.5, 200)),
    "rating_volts": MarkedVolts(is_always_listed=True),
    "series_ka": Number((0.1, 500, 10, 200)),
    "series_with": Field(),
    "gear_type": Choice(("service", "panel", "control_panel", "mcc", "hvac", "elevator", "machine", "transfer")),
    "single_pole_ka": Number((0.1, 500, 1.5, 200)),
    "device": Choice(("mccb", "power_breaker", "fused_breaker", "fuse"), KINDS, "mccb"),
    "icm_ka": Number((0.1, 1100, 2, 440)),
    "series_motor_amps": Number((0, 100000)),
    "cycles": Number((0.5, 60), KINDS, 3),
    "fault_ohms": Number((0, 100000), KINDS, 0),
    "drop_pct": Number((0.001, 50, 0.01, 10), RUNS),
    "design_amps": Number((0.1, 100000), RUNS),
    "drop_pf": Number((0.1, 1), RUNS, 1),
    "arc_equipment": Choice(
        tuple("panel shallow_panel mcc switchgear cable_box mcc_5kv switchgear_5kv mcc_15kv switchgear_15kv".split())
    ),
    "electrodes": Choice(("vcb", "vcbb", "hcb", "voa", "hoa"), KINDS, "vcb"),
    "arc_model": Choice((2018, 2002), KINDS, 2018),
    "arc_grounded": Choice(("no", "yes"), KINDS, "no"),
    "gap_mm": Number((1, 1000)),
    "distance_mm": Number((1, 100000)),
    "box_height_mm": Number((100, 5000)),
    "box_width_mm": Number((100, 5000)),
    "box_depth_mm": Number((10, 5000)),
    "clearing_ms": Number(_CLEARING_MS),
    "clearing_reduced_ms": Number(_CLEARING_MS),
    "clearing_low_ms": Number(_CLEARING_MS),
    "clearing_low_reduced_ms": Number(_CLEARING_MS),
    "caution": Field(),
    "notes": Field(),
}

# The job's own settings, which `Job.info` holds.
JOB_FIELDS: dict[str, Field] = {
    "label_figure": Choice(("highest", "handbook"), default="highest"),
    "motor_method": Choice(("handbook", "through_wire"), default="handbook"),
    "job_motors": Choice(("none", "entered")),
    "job_units": Choice(("ft", "m"), default="ft"),
    "job_tolerance_pct": Number(FIELDS["z_tolerance_pct"].limits, default=10, column="z_tolerance_pct"),
    "job_motor_factor": Number(FIELDS["motor_factor"].limits, default=4, column="motor_factor"),
}

for _field_name, _field in list(FIELDS.items()) + list(JOB_FIELDS.items()):
    _field.name = _field_name


def field_of(name: str, kind: str) -> Field:
    """A field as it applies to a kind of point: a generator's impedance has another name, and is higher."""
    field = FIELDS[name]
    if name == "z_pct" and kind == "generator":
        return field.but(label='X"d', prompt='Subtransient X"d, %', limits=field.limits[:2] + _USUAL_GENERATOR_Z_PCT)
    return field


def allowed(name: str) -> str:
    return FIELDS[name].allowed()


def problem(name: str, value: object) -> str | None:
    """Why `value` cannot stand in the named field, or None when it can."""
    return FIELDS[name].problem(value) if name in FIELDS else "is not a known field"


def doubt(name: str, value: float | str, kind: str = "") -> str | None:
    """Why an allowed value is probably a slip, or None when it is usual."""
    return field_of(name, kind).doubt(value) if name in FIELDS else None
