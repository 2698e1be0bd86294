"""What a source's, generator's or transformer's values come to, for the handbook and R+X alike."""

from .job import Point
from .node import Node
from .ohmic import PURE_REACTANCE_X_R, TYPICAL_TABLE_X_R, typical_x_r
from .point_to_point import full_load_amps

_UNLIMITED_AMPS = 1e12  # gives an infinite supply an impedance, too small to matter
_PURE_RESISTANCE_X_R = 0.001  # no X at all would leave R/X undefined


def has_stated_ohms(point: Point) -> bool:
    return "r_ohm" in point.values or "x_ohm" in point.values


def is_x_r_stated(point: Point) -> bool:
    return "x_r" in point.values or ("r_ohm" in point.values and "x_ohm" in point.values)


def has_line_figure(point: Point) -> bool:
    """Whether a source states its current between lines, and not only that to neutral."""
    return "amps" in point.values or "mva" in point.values or has_stated_ohms(point)


def has_floor(point: Point) -> bool:
    """Whether a transformer states the utility's figure beside its nameplate."""
    return point.kind == "transformer" and ("amps" in point.values or "amps_ln" in point.values)


def supply_x_r(head: Node) -> float:
    """As stated, or else a typical one."""
    point = head.point
    if "x_r" in point.values:
        return point.number("x_r")
    if is_x_r_stated(point):
        r_ohm, x_ohm = point.number("r_ohm"), point.number("x_ohm")
        return max(x_ohm / max(r_ohm, x_ohm / PURE_REACTANCE_X_R), _PURE_RESISTANCE_X_R)
    phase = 1 if "power_kva" in point.values else head.system.phase
    if phase == 1 and point.values.get("z_typical") == "yes":
        return TYPICAL_TABLE_X_R
    return typical_x_r(point.kind, head.volts, phase, point.number("kva"), point.number("z_pct"))


def _loop_reading_amps(head: Node) -> float:
    point = head.point
    return head.neutral_volts / point.number("ze_ohm") if "ze_ohm" in point.values else point.number("amps_ln")


def stated_ohm(point: Point) -> float:
    """A source's |Z|. Given only R or only X, `x_r` gives the other; without it, that one is the whole."""
    r_ohm, x_ohm, x_r = point.number("r_ohm"), point.number("x_ohm"), point.number("x_r")
    return abs(complex(r_ohm or x_ohm / x_r, x_ohm or r_ohm * x_r) if x_r else complex(r_ohm, x_ohm))


def stated_amps(head: Node) -> float:
    """A source's current between its lines."""
    point, system = head.point, head.system
    if head.is_unlimited:
        return _UNLIMITED_AMPS
    amps = point.number("amps") or full_load_amps(1000 * point.number("mva"), head.volts, system.k)
    if has_stated_ohms(point):
        amps = head.volts / (system.k * stated_ohm(point))
    if system.neutral_divisor == 1:  # one loop, however it is stated
        return max(amps, _loop_reading_amps(head))
    # At most, the neutral is half of a reading's loop. For a wye or a center tap, that doubles the reading.
    most = 2 * system.neutral_divisor / (system.k * system.conductors) if head.level.case.sign > 0 else 1
    return amps or _loop_reading_amps(head) * most


def stated_amps_ln(head: Node) -> float:
    """A source's current to neutral. 0 if that is not stated, or is its only loop."""
    return 0 if head.system.neutral_divisor == 1 else _loop_reading_amps(head)


def kva_in_service(head: Node) -> float:
    """Of all its units in parallel; in the lowest case, of one."""
    return head.point.unit_kva() * (head.point.number("units") if head.level.case.sign > 0 else 1)


def z_pct_in_use(head: Node) -> float:
    """The nameplate's %Z, with its tolerance."""
    return head.point.number("z_pct") * head.level.case.impedance_factor(head)


def primary_motor_amps(head: Node) -> float:
    """What motors add at a transformer's primary. Those behind it count on that level, but cannot feed it."""
    parent, level = head.parent, head.level
    assert parent
    others = parent.level.contribution_amps - level.contribution_amps * level.motor_ratio
    are_counted = level.case.motors_feed_transformers and others > 1e-6 * level.contribution_amps
    return parent.gain * others if are_counted else 0
