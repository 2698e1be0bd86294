"""Every input that a point can have, one record each: for the keypad, the sheet and the report alike."""

from ..tables.conductors import BUSWAYS, CABLES, CONDUITS, INSULATIONS, METALS
from .numbers import given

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
SUPPLIES = ("source", "transformer", "generator")
RUNS = ("wire", "busway")
JOINS = ("tie", "transfer")
KINDS = SUPPLIES + RUNS + JOINS + ("autotransformer", "impedance")
INFINITE = "infinite"
MOTOR_SIZES = ("motor_amps", "motor_pct", "motor_hp", "motor_kw")
PHASE_OF_WINDING = {"high_leg": 3, "open_delta": 3, "corner_grounded": 3, "two_wire": 1}
_SOURCE, _TRANSFORMER, _WIRE, _IMPEDANCE = ("source",), ("transformer",), ("wire",), ("impedance",)
_NAMEPLATES = ("transformer", "generator")
_UTILITY_FIGURE, _IN_OHMS = ("source", "transformer"), ("impedance", "source")
_YES_NO = ("yes", "no")
_USUAL_GENERATOR_Z_PCT = (5, 40)


class Field:
    """Free text. Its words are its label in a list, then its prompt; `kinds` are the points that take it.

    The words are one string with bars between, which costs a board much less heap than separate ones.
    """

    kinds = KINDS
    default: "Any" = None
    limits: tuple[float, ...] = ()  # lowest and highest allowed, then lowest and highest usual if those are narrower
    values: "tuple[Any, ...]" = ()

    def __init__(self, words: str, kinds: tuple[str, ...] = KINDS, default: "Any" = None) -> None:
        self._words = words
        if kinds is not KINDS:
            self.kinds = kinds
        if default is not None:
            self.default = default

    def _word(self, index: int) -> str:
        words = self._words.split("|")
        return words[index] if index < len(words) else ""

    @property
    def label(self) -> str:
        return self._word(0)

    @property
    def prompt(self) -> str:
        return self._word(1)

    @property
    def unit(self) -> str:
        return self._word(2) if self.limits else ""

    @property
    def blank_means(self) -> str:
        """What leaving it out stands for, where that is no default value."""
        return self._word(3) if self.limits else ""

    def allowed(self) -> str:
        return "text"

    def accepts(self, value: "Any") -> bool:
        return isinstance(value, str)

    def shown(self, value: "Any") -> str:
        """A value in words, without its unit."""
        return given(value)


class Number(Field):
    """Its words go on with its unit, and what a blank means."""

    def __init__(
        self, words: str, limits: tuple[float, ...], kinds: tuple[str, ...] = KINDS, default: float | None = None
    ) -> None:
        super().__init__(words, kinds, default)
        self.limits = limits

    def allowed(self) -> str:
        return f"a number from {given(self.limits[0])} to {given(self.limits[1])}"

    def accepts(self, value: "Any") -> bool:
        try:
            return self.limits[0] <= float(value) <= self.limits[1] and value is not True  # so that NaN fails
        except (TypeError, ValueError, OverflowError):
            return False


class Count(Number):
    def allowed(self) -> str:
        return "a whole" + super().allowed()[1:]

    def accepts(self, value: "Any") -> bool:
        return super().accepts(value) and float(value) % 1 == 0


class SupplyAmps(Number):
    def allowed(self) -> str:
        return f"{super().allowed()}, or {INFINITE}"

    def accepts(self, value: "Any") -> bool:
        return value == INFINITE or super().accepts(value)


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
        return 24 <= ground_volts and line_volts <= 800000

    def shown(self, value: str) -> str:
        return value + " V"


class Choice(Field):
    """Its words go on with a name for each value."""

    def __init__(
        self, words: str, values: "tuple[Any, ...]", kinds: tuple[str, ...] = KINDS, default: "Any" = None
    ) -> None:
        super().__init__(words, kinds, default)
        self.values = values

    def allowed(self) -> str:
        return ", ".join([str(value) for value in self.values[:-1]]) + f" or {self.values[-1]}"

    def accepts(self, value: "Any") -> bool:
        return value in self.values and value is not True

    def shown(self, value: "Any") -> str:
        return self._word(2 + self.values.index(value))


_CLEARING_MS = (1, 100000, 4, 2000)

FIELDS: dict[str, Field] = {
    "also_from": Field("Also from|Second feed?", JOINS),
    "volts": Number("Volts|Volts, line to line|V", (24, 800000, 100, 138000)),
    "rated_volts": Number("Rated volts|Rated secondary volts|V|the system's", (24, 800000), _TRANSFORMER),
    "phase": Choice("Phases|Phases?|Single-phase|Three-phase", (1, 3)),
    "amps": SupplyAmps("Fault amps|Utility fault amps|A", (10, 1000000, 500, 300000), _UTILITY_FIGURE),
    "amps_ln": Number("L-N amps|Utility L-N amps|A|not stated", (10, 1500000, 500, 450000), _UTILITY_FIGURE),
    "mva": Number("Fault MVA|Utility fault MVA|MVA", (0.01, 100000, 1, 10000), _SOURCE),
    "ze_ohm": Number("Ze|Loop reading Ze, ohm|ohm", (0.0001, 20, 0.002, 1), _SOURCE),
    "kva": Number("kVA|Nameplate kVA|kVA", (0.05, 1000000, 3, 100000), _NAMEPLATES),
    "kw": Number("kW|Nameplate kW|kW", (0.05, 800000, 3, 80000), ("generator",)),
    "units": Count("Units|Units in parallel", (1, 50, 1, 8), _NAMEPLATES, 1),
    "z_pct": Number("%Z|Impedance, %Z|%", (0.2, 60, 0.8, 15), _NAMEPLATES),
    "z_typical": Choice("Typical %Z|Is %Z a typical one?|Yes|No", _YES_NO, _TRANSFORMER, "no"),
    "z_tolerance_pct": Number("Tolerance|Tolerance off %Z, %|%", (0, 25, 0, 10), _NAMEPLATES, 10),
    "voltage_rise_pct": Number("Volts high|Voltage high by, %|%", (0, 20, 0, 10), SUPPLIES, 0),
    "x_r": Number("X/R|X/R ratio||typical", (0.01, 1000000, 0.1, 60), SUPPLIES + RUNS),
    "power_kva": Number("Power kVA|Power unit kVA|kVA", (0.05, 1000000, 3, 833), _TRANSFORMER),
    "power_z_pct": Number("Power %Z|Power unit %Z|%", (0.2, 60, 0.8, 15), _TRANSFORMER),
    "power_x_r": Number("Power X/R|Power unit X/R||typical", (0.01, 1000000, 0.1, 60), _TRANSFORMER),
    "z0_ratio": Number('Z0/Z1|Z0/Z1, or X0/X"d||assumed', (0.05, 100, 0.2, 10), SUPPLIES + RUNS + _IMPEDANCE),
    "winding": Choice(
        "Winding|Supply winding?|Delta, grounded wye|Wye-wye, grounded|"
        "Ungrounded|High-leg delta|Open delta|Corner-grounded|Two-wire",
        ("dyn", "ynyn", "ungrounded", "high_leg", "open_delta", "corner_grounded", "two_wire"),
        SUPPLIES + RUNS,
        "dyn",
    ),
    "ground_ohms": Number("Resistor|Neutral resistor, ohm|ohm", (0, 100000), SUPPLIES, 0),
    "size": Size("Size|Wire size?", RUNS),
    "neutral_size": Size("Neutral|Neutral size?", _WIRE),
    "metal": Choice("Metal|Conductor metal?|Copper|Aluminum", METALS, RUNS),
    "conduit": Choice("Conduit|Conduit?|Steel|Nonmagnetic", CONDUITS, _WIRE),
    "cable": Choice("Cable|Wires or cable?|Single conductors|Cable", CABLES, _WIRE, "single"),
    "insulation": Choice("Insulation|Insulation class?|600 V|5 kV|15 kV", INSULATIONS, _WIRE),
    "busway": Choice("Type|Busway type?|Plug-in|Feeder|High impedance", BUSWAYS, ("busway",)),
    "c": Number("C value|C value, ft per ohm", (10, 10000000, 200, 300000), RUNS),
    "r_ohm_km": Number("R|R, ohm per km|ohm/km", (0.0001, 200, 0.005, 20), RUNS),
    "x_ohm_km": Number("X|X, ohm per km|ohm/km", (0, 10, 0, 0.6), RUNS),
    "length_ft": Number("Length|Length one way, ft|ft", (0.001, 500000, 0.5, 3000), RUNS),
    "length_m": Number("Length|Length one way, m|m", (0.001, 150000, 0.15, 1000), RUNS),
    "sets": Count("Per phase|Conductors per phase", (1, 50, 1, 16), RUNS, 1),
    "r_ohm": Number("R|R per phase, ohm|ohm", (0, 10000, 0, 10), _IN_OHMS, 0),
    "x_ohm": Number("X|X per phase, ohm|ohm", (0, 10000, 0, 10), _IN_OHMS, 0),
    "x_mh": Number("Inductance|Inductance, mH|mH", (0.0001, 10000, 0.005, 30), _IMPEDANCE),
    "hz": Choice("Frequency|Frequency?|60 Hz|50 Hz", (60, 50), _IMPEDANCE),
    "motor_amps": Number("Motor amps|Motor full-load amps|A|none", (0, 100000, 0, 10000)),
    "motor_pct": Number("Motor share|Motors, % of kVA|%|none", (0, 200, 0, 100)),
    "motor_hp": Number("Motor hp|Motor horsepower|hp|none", (0, 100000, 0, 10000)),
    "motor_kw": Number("Motor kW|Motor output, kW|kW|none", (0, 75000, 0, 7500)),
    "motor_factor": Number("Motor factor|Motor factor, 4 to 10", (4, 10, 4, 6), KINDS, 4),
    "motors": Choice("Count motors|Count motors here?|Yes|No, leave out", _YES_NO, KINDS, "yes"),
    "inverter_amps": Number("Inverter amps|Inverter rated amps|A|none", (0, 100000, 0, 10000)),
    "inverter_kw": Number("Inverter kW|Inverter rated kW|kW|none", (0, 100000, 0, 5000)),
    "inverter_factor": Number("Inverter x|Inverter factor", (1.2, 1.5), KINDS, 1.5),
    "rating_ka": Number("Rating|Gear rating, kA|kA|no rating", (0.1, 500, 1.5, 200)),
    "rating_volts": MarkedVolts("Rated at|Volts marked with it?"),
    "series_ka": Number("Series rating|Series rating, kA|kA|no series rating", (0.1, 500, 10, 200)),
    "series_with": Field("Series with|Line-side device is at?"),
    "gear_type": Choice(
        "Equipment|What is it?|Service equipment|Panel or switchboard|Control panel|Motor control center|"
        "HVAC unit|Elevator controller|Industrial machine|Transfer switch",
        ("service", "panel", "control_panel", "mcc", "hvac", "elevator", "machine", "transfer"),
    ),
    "single_pole_ka": Number("One-pole rating|Single-pole rating kA|kA|not known", (0.1, 500, 1.5, 200)),
    "device": Choice(
        "Gear|Type of gear?|Molded-case breaker|Power breaker|Fused breaker|Fuse",
        ("mccb", "power_breaker", "fused_breaker", "fuse"),
        KINDS,
        "mccb",
    ),
    "icm_ka": Number("Icm|Making Icm, kA peak|kA|from Icn", (0.1, 1100, 2, 440)),
    "series_motor_amps": Number("Series motors|Motor full-load amps|A", (0, 100000)),
    "cycles": Number("Cycles|Rms after, cycles", (0.5, 60), KINDS, 3),
    "fault_ohms": Number("Fault R|Fault resistance, ohm|ohm", (0, 100000), KINDS, 0),
    "drop_pct": Number("Voltage drop|Voltage drop, %|%", (0.001, 50, 0.01, 10), RUNS),
    "design_amps": Number("Design amps|Design amps|A", (0.1, 100000), RUNS),
    "drop_pf": Number("Power factor|Power factor", (0.1, 1), RUNS, 1),
    "arc_equipment": Choice(
        "Equipment|Equipment?|Panelboard|Shallow panelboard|MCC|Switchgear|"
        "Cable junction box|5 kV MCC|5 kV switchgear|15 kV MCC|15 kV switchgear",
        tuple("panel shallow_panel mcc switchgear cable_box mcc_5kv switchgear_5kv mcc_15kv switchgear_15kv".split()),
    ),
    "electrodes": Choice(
        "Electrodes|Electrodes?|VCB vertical, box|VCBB with barrier|HCB horizontal, box|"
        "VOA vertical, air|HOA horizontal, air",
        ("vcb", "vcbb", "hcb", "voa", "hoa"),
        KINDS,
        "vcb",
    ),
    "arc_model": Choice("Equations|Equations?|IEEE 1584-2018|2002, superseded", (2018, 2002), KINDS, 2018),
    "arc_grounded": Choice("Grounded|Solidly grounded?|No, or not sure|Yes", ("no", "yes"), KINDS, "no"),
    "gap_mm": Number("Gap|Electrode gap, mm|mm|the preset's", (1, 1000)),
    "distance_mm": Number("Distance|Working distance, mm|mm|the preset's", (1, 100000)),
    "box_height_mm": Number("Height|Box height, mm|mm|the preset's", (100, 5000)),
    "box_width_mm": Number("Width|Box width, mm|mm|the preset's", (100, 5000)),
    "box_depth_mm": Number("Depth|Box depth, mm|mm|the preset's", (10, 5000)),
    "clearing_ms": Number("Clearing time|highest case|ms", _CLEARING_MS),
    "clearing_reduced_ms": Number("Clearing, reduced arc|highest, reduced arc|ms", _CLEARING_MS),
    "clearing_low_ms": Number("Clearing, lowest case|lowest case|ms", _CLEARING_MS),
    "clearing_low_reduced_ms": Number("Clearing, lowest and reduced|lowest, reduced arc|ms", _CLEARING_MS),
    "caution": Field("Caution|Caution"),
    "notes": Field("Notes|Notes"),
}

# The job's own settings, which `Job.info` holds.
JOB_FIELDS: dict[str, Field] = {
    "label_figure": Choice(
        "Label figure|Figure on labels?|Highest fault|Handbook's figure", ("highest", "handbook"), default="highest"
    ),
    "motor_method": Choice(
        "Motor method|Count motors how?|In full everywhere|Through the wire",
        ("handbook", "through_wire"),
        default="handbook",
    ),
    "job_motors": Choice("Motors|Any motors on this job?|No motors|Yes, entered", ("none", "entered")),
    "job_units": Choice("Lengths|Lengths in?|Feet|Meters", ("ft", "m"), default="ft"),
    "job_tolerance_pct": FIELDS["z_tolerance_pct"],
    "job_motor_factor": FIELDS["motor_factor"],
}


def allowed(name: str) -> str:
    return FIELDS[name].allowed()


def problem(name: str, value: object) -> str | None:
    """Why `value` cannot stand in the named field, or None when it can."""
    field = FIELDS.get(name)
    if not field:
        return "is not a known field"
    return None if field.accepts(value) else f"must be {field.allowed()}, not {value}"


def doubt(name: str, value: float | str, kind: str = "") -> str | None:
    """Why an allowed value is probably a slip, or None when it is usual."""
    usual = FIELDS[name].limits[2:] if name in FIELDS else ()
    if name == "z_pct" and kind == "generator":
        usual = _USUAL_GENERATOR_Z_PCT
    if not usual or value == INFINITE or usual[0] <= float(value) <= usual[1]:
        return None
    return f"{given(value)} is unusual: most are from {given(usual[0])} to {given(usual[1])}"
