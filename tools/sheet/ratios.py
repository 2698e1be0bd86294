"""Which of the voltages in a cell are the point's own. Each place where the primary's could end is one reading."""

from ...core.kinds import SUPPLIES
from ...core.point_to_point import SQRT3
from .facts import Draft, Unfit, ask_which
from .volts import CENTER_TAP_RATIO, Voltage

_LEAST_LINE_VOLTS = 190  # of any three-phase system
_SAME_SYSTEM_WITHIN = 0.06  # 460 V on a nameplate is a 480 V system
_TAPS_REACH = 0.11


def is_near(volts: float, others: list[float], within: float = _SAME_SYSTEM_WITHIN) -> bool:
    return any(abs(volts - other) <= within * other for other in others)


def is_only_to_neutral(volts: float, phase: int) -> bool:
    return phase == 3 and (volts < _LEAST_LINE_VOLTS or 250 <= volts <= 350)


def _is_one_system(first: Voltage, second: Voltage, is_nameplate: bool, phase: int) -> bool:
    """Two windings have a connection each, as in 480Y/240Y; and a wye's two voltages are as sqrt3 to 1."""
    low, high = sorted((first, second))
    is_neutral = is_only_to_neutral(low.volts, phase)
    is_written_as_one = second.follows_slash or first is low or is_neutral or not is_nameplate
    most = CENTER_TAP_RATIO if "wye" in (low.connection, high.connection) else 2.01
    has_two_windings = low.connection and high.connection and not is_neutral
    return 1.68 < high.volts / low.volts <= most and is_written_as_one and not has_two_windings


def _as_a_pair(draft: Draft, own: list[Voltage], feeds: list[float], phase: int, has_primary: bool) -> list[Voltage]:
    """Of two voltages that could be one system, and so could be a ratio as well."""
    facts, (first, second) = draft.origins["voltages"], own
    low, high = sorted(voltage.volts for voltage in own)
    if "wye" in (first.connection, second.connection) or draft.kind not in (*SUPPLIES, "autotransformer"):
        return own
    could_be_ratio = not has_primary and first.volts == high and draft.kind.endswith("transformer")
    if could_be_ratio and is_near(high, feeds) and not is_only_to_neutral(low, phase):
        message = f"{facts.text} starts with the primary's volts, so it was read as a ratio, with a {low} V secondary"
        draft.caution("volts", f"{message}. If it is all the secondary's, write {high}-{high}/{low}")
        return [second]
    is_usual = low < _LEAST_LINE_VOLTS or (phase == 3 and high / low < CENTER_TAP_RATIO)
    if could_be_ratio and not (is_usual or feeds):
        meanings = ("a ratio", f"a {high} V secondary with a neutral")
        ask_which(facts, meanings, f"Write the secondary's volts alone: {low} or {high}")
    if not is_usual or (is_near(high, feeds) and not has_primary):
        message = f"{facts.text} was read as {high} V line to line"
        draft.caution("volts", f"{message}. If it is connected for {low} V, the current is too low: write {low}")
    return own


def own_voltages(draft: Draft, parent_volts: float, phase: int) -> list[Voltage]:
    """The point's own voltage, or its pair."""
    voltages: list[Voltage] = draft.clues["voltages"]
    text = draft.origins["voltages"].text
    if {voltage.volts for voltage in voltages[-3:]} == {120, 208, 240}:  # a high leg, with its volts to neutral
        voltages = [*voltages[:-3], Voltage(120), Voltage(240, True)]
    is_nameplate = draft.kind.endswith("transformer")
    feeds = [parent_volts, *([parent_volts / SQRT3] if phase == 1 else [])] if parent_volts and is_nameplate else []
    own = voltages[-1:]
    if voltages[1:] and _is_one_system(voltages[-2], voltages[-1], is_nameplate, phase):
        own = _as_a_pair(draft, voltages[-2:], feeds, phase, bool(voltages[2:]))
    primary = [voltage.volts for voltage in voltages[: -len(own)]]
    advice = "Write the volts of the side that feeds this point's load, alone"
    if primary and not is_nameplate:
        raise Unfit("volts", f"{text} is not one system. Give this point's own volts")
    if primary and feeds and not any(is_near(volts, feeds, _TAPS_REACH) for volts in primary):
        raise Unfit("volts", f"{text} does not start with the {feeds[0]} V of the point that feeds it. {advice}")
    if primary and not feeds and max(own).volts > max(primary):
        ask_which(draft.origins["voltages"], ("a step up", "have its secondary first"), advice)
    return own
