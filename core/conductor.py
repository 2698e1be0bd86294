"""A run's C value and its impedance per foot, from the tables or from the user's own figures."""

from math import pi

from ..tables.conductors import INSULATIONS, busway_c, conductor_c, metric_r_ohm_per_km, table9_ohm_per_kft
from ..tables.packed import BUSWAY_SIZES, METRIC_SIZES, SIZES
from .errors import InputError
from .fields import RUNS
from .job import FEET_PER_METRE, Point
from .node import Node
from .numbers import figure
from .ohmic import at_angle
from .point_to_point import neutral_loop_c

SERIES_KINDS = RUNS + ("impedance",)  # known ohms are worked as one foot of a conductor
FEET_PER_KM = 1000 * FEET_PER_METRE
METRIC_X_OHM_PER_KM = 0.08
HOT_CELSIUS = 75
ASSUMED_HZ = 50  # at which an inductance has the fewer ohms
_INSULATION_VOLTS = {"600v": 600, "5kv": 5000, "15kv": 15000}
_ZERO_RESISTANCE_CELSIUS = {"cu": -234.5, "al": -228.1}

# All that a run's conductor depends on, beside its kind, its volts and its temperature.
_WIRE_FIELDS = tuple("size neutral_size metal conduit cable insulation busway c x_r r_ohm_km x_ohm_km".split())
# Runs of the same wire share one record, to save the board's heap and time.
_shared_conductors: "dict[tuple[object, ...], Conductor]" = {}
_MOST_SHARED = 16


class Conductor:
    """One foot of a run: a line's C and ohms, and its neutral's. `loop_c` is out on one and back on the other."""

    volts: float  # that it was looked up for
    celsius: int

    def __init__(self, c: float, ohm_per_ft: complex) -> None:
        self.c = self.loop_c = c
        self.line_ohm_per_ft = self.neutral_ohm_per_ft = ohm_per_ft


def insulation_of(point: Point, volts: float) -> str:
    """The point's insulation class, or the lowest that suits the volts."""
    for name in (point.values["insulation"],) if "insulation" in point.values else INSULATIONS:
        if volts <= _INSULATION_VOLTS[name]:
            return name
    if volts > _INSULATION_VOLTS["15kv"]:
        raise InputError("size", "the C table ends at 15 kV: give c, or r_ohm_km and x_ohm_km", point.name)
    raise InputError("insulation", f"{point.values['insulation']} is too low for {figure(volts)} V", point.name)


def _at_temperature(z: complex, metal: str, from_celsius: int, to_celsius: int) -> complex:
    zero = _ZERO_RESISTANCE_CELSIUS[metal]
    return complex(z.real * (to_celsius - zero) / (from_celsius - zero), z.imag)


def _from_ohm_per_km(z: complex, metal: str, celsius: int) -> Conductor:
    # Stated at 20 C. The highest case keeps that, which reads high.
    z /= FEET_PER_KM
    return Conductor(1 / abs(z), _at_temperature(z, metal, 20, celsius) if celsius == HOT_CELSIUS else z)


def _from_c(c: float, x_r: float, metal: str, celsius: int) -> Conductor:
    return Conductor(c, _at_temperature(at_angle(1 / c, x_r), metal, 25, celsius))


def _table9_x_r(size: str, metal: str, raceway: str) -> float:
    # Table 9 has no 14 AWG aluminium: the next size up has much the same angle.
    z = table9_ohm_per_kft(size, metal, raceway) or table9_ohm_per_kft("12", metal, raceway)
    assert z
    z = _at_temperature(z, metal, HOT_CELSIUS, 25)
    return z.imag / z.real


def _custom_c_x_r(c: float) -> float:
    """The X/R of the smallest copper wire in steel with at least this C, or of the largest."""
    for size in SIZES:
        if (conductor_c(size, "cu", "steel") or 0) >= c:
            return _table9_x_r(size, "cu", "steel")
    return _table9_x_r(SIZES[-1], "cu", "steel")


def _no_such_size(point: Point, field: str, what: str, sizes: list[str]) -> InputError:
    has = "it has " + ", ".join(sizes) if sizes else "give the maker's c"
    return InputError(field, f"the table has no {point.values[field]} in {what}: {has}", point.name)


def _table_wire(point: Point, field: str, volts: float, celsius: int) -> Conductor:
    values = point.values
    size, metal = values[field], values["metal"]
    if size.endswith("mm2"):
        resistance = metric_r_ohm_per_km(size, metal)
        if not resistance:
            raise _no_such_size(point, field, metal, [s for s in METRIC_SIZES if metric_r_ohm_per_km(s, metal)])
        return _from_ohm_per_km(complex(resistance, METRIC_X_OHM_PER_KM), metal, celsius)
    if "conduit" not in values:
        raise InputError("conduit", "is needed for an AWG or kcmil size: steel or nonmagnetic", point.name)
    conduit, cable, insulation = values["conduit"], values.get("cable", "single"), insulation_of(point, volts)
    c = conductor_c(size, metal, conduit, cable, insulation)
    if not c:
        sizes = [s for s in SIZES if conductor_c(s, metal, conduit, cable, insulation)]
        raise _no_such_size(point, field, f"{metal} at {insulation}", sizes)
    # Of the two nonmagnetic raceways, PVC has the lower resistance and aluminium the higher.
    raceway = "steel" if conduit == "steel" else "aluminium" if celsius == HOT_CELSIUS else "pvc"
    z = table9_ohm_per_kft(size, metal, raceway)
    if not z or insulation != "600v":
        return _from_c(c, _table9_x_r(size, metal, raceway), metal, celsius)
    if cable == "cable":  # Table 9 is for single conductors, whose impedance is higher
        z *= (conductor_c(size, metal, conduit) or c) / c
    return Conductor(c, _at_temperature(z, metal, HOT_CELSIUS, celsius) / 1000)


def _line_conductor(point: Point, volts: float, celsius: int) -> Conductor:
    values = point.values
    metal = values.get("metal", "cu")
    x_r = point.number("x_r") if "x_r" in values else None
    if "c" not in values and x_r and (point.kind == "wire" or "r_ohm_km" in values):
        raise InputError("x_r", "on a run applies only to busway or a custom c: leave it blank", point.name)
    if "r_ohm_km" in values:
        return _from_ohm_per_km(complex(point.number("r_ohm_km"), point.number("x_ohm_km")), metal, celsius)
    if point.kind == "wire":
        if "c" in values:
            return _from_c(point.number("c"), x_r or _custom_c_x_r(point.number("c")), metal, celsius)
        return _table_wire(point, "size", volts, celsius)
    busway = values.get("busway", "feeder")
    c = point.number("c") if "c" in values else busway_c(values["size"], metal, busway)
    if not c:
        sizes = [size for size in BUSWAY_SIZES if busway_c(size, metal, busway)]
        raise _no_such_size(point, "size", f"{metal} {busway} busway", sizes)
    return _from_c(c, x_r or (5 if busway == "high_impedance" else 1), metal, celsius)


def _run_conductor(point: Point, volts: float, celsius: int) -> Conductor:
    conductor = _line_conductor(point, volts, celsius)
    if "neutral_size" in point.values:
        if "c" in point.values or "r_ohm_km" in point.values:
            raise InputError("neutral_size", "needs a line conductor from the table, not a custom one", point.name)
        neutral = _table_wire(point, "neutral_size", volts, celsius)
        conductor.loop_c, conductor.neutral_ohm_per_ft = neutral_loop_c(conductor.c, neutral.c), neutral.line_ohm_per_ft
    conductor.volts, conductor.celsius = volts, celsius
    return conductor


def reactance_ohm(point: Point) -> float:
    """Of known ohms: as stated, or X = 2 pi f L."""
    return point.number("x_ohm") or 2 * pi * (point.number("hz") or ASSUMED_HZ) * point.number("x_mh") / 1000


def _known_ohms(point: Point) -> Conductor:
    """They lie in the lines, and the neutral passes straight through."""
    z = complex(point.number("r_ohm"), reactance_ohm(point))
    conductor = Conductor(1 / abs(z), z)
    conductor.loop_c, conductor.neutral_ohm_per_ft = 2 * conductor.c, 0j
    return conductor


def conductor_at(node: Node) -> Conductor:
    """Of a run, or of known ohms."""
    point, volts, celsius = node.point, node.volts, node.level.case.celsius
    conductor = point.conductor_cache
    if conductor and conductor.volts == volts and conductor.celsius == celsius:
        return conductor
    if point.kind not in RUNS:
        return _known_ohms(point)
    wire = (point.kind, volts, celsius) + tuple(map(point.values.get, _WIRE_FIELDS))
    if wire not in _shared_conductors:
        if len(_shared_conductors) >= _MOST_SHARED:
            _shared_conductors.clear()
        _shared_conductors[wire] = _run_conductor(point, volts, celsius)
    point.conductor_cache = _shared_conductors[wire]
    return point.conductor_cache


def feet_per_set(point: Point) -> float:
    """L / n: the length of one conductor that has the run's impedance."""
    return point.length_ft() / point.number("sets") if point.kind in RUNS else 1


conductor_of = _run_conductor  # until its last caller has moved to conductor_at
