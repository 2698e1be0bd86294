"""Busway, known ohms, and wire that is metric, custom, medium-voltage or has its own neutral. Loaded on demand."""

from math import pi

from ..tables.busway_and_metric import busway_c, metric_r_ohm_per_km
from ..tables.conductors import INSULATIONS, conductor_c, table9_ohm_per_kft
from ..tables.packed import SIZES
from ..tables.packed_other import BUSWAY_SIZES, METRIC_SIZES
from .errors import InputError
from .job import FEET_PER_METRE, Point
from .numbers import figure
from .ohmic import ASSUMED_HZ, at_angle
from .wire import HOT_CELSIUS, Conductor, at_temperature, table9_raceway, usual_wire

_FEET_PER_KM = 1000 * FEET_PER_METRE
_METRIC_X_OHM_PER_KM = 0.08
_INSULATION_VOLTS = {"600v": 600, "5kv": 5000, "15kv": 15000}


def _insulation_of(point: Point, volts: float) -> str:
    """The point's insulation class, or the lowest that suits the volts."""
    for name in (point.values["insulation"],) if "insulation" in point.values else INSULATIONS:
        if volts <= _INSULATION_VOLTS[name]:
            return name
    if volts > _INSULATION_VOLTS["15kv"]:
        raise InputError("size", "the C table ends at 15 kV: give c, or r_ohm_km and x_ohm_km", point.name)
    raise InputError("insulation", f"{point.values['insulation']} is too low for {figure(volts)} V", point.name)


def _from_ohm_per_km(z: complex, metal: str, celsius: int) -> Conductor:
    # Stated at 20 C. The highest case keeps that, which reads high.
    z /= _FEET_PER_KM
    return Conductor(1 / abs(z), at_temperature(z, metal, 20, celsius) if celsius == HOT_CELSIUS else z)


def _from_c(c: float, x_r: float, metal: str, celsius: int) -> Conductor:
    return Conductor(c, at_temperature(at_angle(1 / c, x_r), metal, 25, celsius))


def _table9_x_r(size: str, metal: str, raceway: str) -> float:
    # Table 9 has no 14 AWG aluminium: the next size up has much the same angle.
    z = table9_ohm_per_kft(size, metal, raceway) or table9_ohm_per_kft("12", metal, raceway)
    assert z
    z = at_temperature(z, metal, HOT_CELSIUS, 25)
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
        return _from_ohm_per_km(complex(resistance, _METRIC_X_OHM_PER_KM), metal, celsius)
    if "conduit" not in values:
        raise InputError("conduit", "is needed for an AWG or kcmil size: steel or nonmagnetic", point.name)
    conduit, cable, insulation = values["conduit"], values.get("cable", "single"), _insulation_of(point, volts)
    c = conductor_c(size, metal, conduit, cable, insulation)
    if not c:
        sizes = [s for s in SIZES if conductor_c(s, metal, conduit, cable, insulation)]
        raise _no_such_size(point, field, f"{metal} at {insulation}", sizes)
    usual = usual_wire(point, size, celsius) if insulation == "600v" else None
    return usual or _from_c(c, _table9_x_r(size, metal, table9_raceway(point, celsius)), metal, celsius)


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


def other_conductor(point: Point, volts: float, celsius: int) -> Conductor:
    conductor = _line_conductor(point, volts, celsius)
    if "neutral_size" in point.values:
        if "c" in point.values or "r_ohm_km" in point.values:
            raise InputError("neutral_size", "needs a line conductor from the table, not a custom one", point.name)
        neutral = _table_wire(point, "neutral_size", volts, celsius)
        conductor.loop_c = 2 / (1 / conductor.c + 1 / neutral.c)
        conductor.neutral_ohm_per_ft = neutral.line_ohm_per_ft
    return conductor


def _reactance_ohm(point: Point) -> float:
    """Of known ohms: as stated, or X = 2 pi f L."""
    return point.number("x_ohm") or 2 * pi * (point.number("hz") or ASSUMED_HZ) * point.number("x_mh") / 1000


def known_ohms(point: Point) -> Conductor:
    """They lie in the lines, and the neutral passes straight through."""
    z = complex(point.number("r_ohm"), _reactance_ohm(point))
    conductor = Conductor(1 / abs(z), z)
    conductor.loop_c, conductor.neutral_ohm_per_ft = 2 * conductor.c, 0j
    return conductor
