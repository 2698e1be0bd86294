"""A conductor's C value and its impedance per foot; and those of the usual 600 V wire."""

from ..tables.conductors import conductor_c, table9_ohm_per_kft
from .job import Point

HOT_CELSIUS = 75


class Conductor:
    """One foot of a run: a line's C and ohms, and its neutral's. `loop_c` is out on one and back on the other."""

    volts: float  # that it was looked up for, or 600 if that is more
    celsius: int

    def __init__(self, c: float, line_ohm_per_ft: complex) -> None:
        self.c = self.loop_c = c
        self.line_ohm_per_ft = self.neutral_ohm_per_ft = line_ohm_per_ft


def at_temperature(z: complex, metal: str, from_celsius: int, celsius: int) -> complex:
    """Resistance falls in a straight line, to none at -234.5 C for copper and -228.1 C for aluminum."""
    zero = -234.5 if metal == "cu" else -228.1
    return complex(z.real * (celsius - zero) / (from_celsius - zero), z.imag)


def table9_raceway(point: Point, celsius: int) -> str:
    """Of the two nonmagnetic raceways, PVC has the lower resistance and aluminum the higher."""
    return "steel" if point.values["conduit"] == "steel" else "aluminium" if celsius == HOT_CELSIUS else "pvc"


def usual_wire(point: Point, size: str, celsius: int) -> Conductor | None:
    """At 600 V, from the handbook's C and the NEC's Table 9. None if either lacks the size."""
    metal, conduit = point.values["metal"], point.values["conduit"]
    c = conductor_c(size, metal, conduit, point.choice("cable"))
    z = table9_ohm_per_kft(size, metal, table9_raceway(point, celsius)) if c else None
    if not (c and z):
        return None
    # Table 9 is for single conductors, whose impedance is higher than a cable's.
    z *= (conductor_c(size, metal, conduit) or c) / c
    return Conductor(c, at_temperature(z, metal, HOT_CELSIUS, celsius) / 1000)
