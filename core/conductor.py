"""The conductor of a run, or of known ohms."""

from .job import Point
from .kinds import RUNS
from .node import Node
from .wire import Conductor, usual_wire

SERIES_KINDS = RUNS + ("impedance",)  # known ohms are worked as one foot of a conductor
_UNUSUAL_FIELDS = tuple("neutral_size insulation c x_r r_ohm_km".split())
_USUAL_VOLTS = 600
# Runs of the same wire share one record, to save the board's heap and time.
_shared_conductors: "dict[tuple[object, ...], Conductor]" = {}
_MOST_SHARED = 16


def _share_conductor(key: tuple[object, ...], conductor: Conductor) -> Conductor:
    if len(_shared_conductors) >= _MOST_SHARED:
        _shared_conductors.clear()
    return _shared_conductors.setdefault(key, conductor)


def _look_up_conductor(point: Point, volts: float, celsius: int) -> Conductor:
    values = point.values
    if volts == _USUAL_VOLTS and "conduit" in values and not any(map(values.get, _UNUSUAL_FIELDS)):
        key = (values["size"], values["metal"], values["conduit"], values.get("cable"), celsius)
        if key in _shared_conductors:
            return _shared_conductors[key]
        conductor = usual_wire(point, values["size"], celsius)
        if conductor:
            return _share_conductor(key, conductor)
    from faultcalc.core.other_conductors import known_ohms, other_conductor

    conductor = other_conductor(point, volts, celsius) if point.kind in RUNS else known_ohms(point)
    key = (conductor.c, conductor.loop_c, conductor.line_ohm_per_ft, conductor.neutral_ohm_per_ft, volts, celsius)
    return _share_conductor(key, conductor)


def conductor_at(node: Node) -> Conductor:
    point, volts, celsius = node.point, max(node.volts, _USUAL_VOLTS), node.level.case.celsius
    conductor = point.conductor_cache
    if not (conductor and conductor.volts == volts and conductor.celsius == celsius):
        point.conductor_cache = conductor = _look_up_conductor(point, volts, celsius)
        conductor.volts, conductor.celsius = volts, celsius
    return conductor


def feet_per_set(point: Point) -> float:
    """L / n: the length of one conductor that has the run's impedance."""
    return point.length_ft() / point.number("sets") if point.kind in RUNS else 1
