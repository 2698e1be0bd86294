"""What a row's volts, wires and units say about its system: `240/120 3PH 4W` is a high leg, and `3 x 50` a bank."""

from typing import NamedTuple

from ...core.kinds import RUNS, SUPPLIES
from ...core.run_volts import is_name_for
from ...core.voltage_system import WINDINGS, VoltageSystem, is_usually_a_delta, wye_neutral_volts
from .facts import Draft, Unfit, ask_which
from .numbers import plain
from .ratios import is_near, is_only_to_neutral, own_voltages
from .volts import CENTER_TAP_RATIO, Voltage

_DELTAS = "high_leg, open_delta, corner_grounded or ungrounded"
_SINGLE_PHASE_KVA = (3, 5, 7.5, 10, 15, 25, 37.5, 50, 75, 100, 167, 250, 333, 500, 667, 833)
_MOST_LOW_VOLTS, _LEAST_USUALLY_THREE_PHASE_VOLTS = 1000, 380
_WYE_OF: dict[float, int] = {
    wye_neutral_volts(volts): volts for volts in (208, 220, 380, 400, 415, 480, 600, 4160, 12470, 13200, 13800)
}


class System(NamedTuple):
    """What a point hands down to those that it feeds. A 0 is not known, because of an error above."""

    is_metric: bool  # by the sizes throughout the sheet
    volts: float = 0
    phase: int = 0
    winding: str | None = None
    neutral_volts: float = 0
    hertz: int = 0


def _is_240(volts: float) -> bool:
    return 220 <= volts <= 250


def _phase_of(draft: Draft, above: System) -> int:
    return draft.values.get("phase") or WINDINGS[draft.values.get("winding")].phase or above.phase


def _line_volts(draft: Draft, own: list[Voltage], phase: int, is_metric: bool) -> float:
    """Three phases with a neutral are sometimes named by their volts to neutral, as in `277 V 3PH 4W`."""
    volts, clues, facts = max(own).volts, draft.clues, draft.origins["voltages"]
    has_neutral = (
        clues.get("wires", 0) >= 4 or "with_neutral" in clues or "wye" in (own[0].connection, clues.get("connection"))
    )
    is_delta = draft.values.get("winding") in ("high_leg", "open_delta") or "delta" in (
        own[0].connection,
        clues.get("connection"),
    )
    if "to_neutral" in clues and not own[1:] and not (phase == 3 and volts in _WYE_OF):
        raise Unfit("volts", f"{facts.text} is to neutral. Give the volts line to line, or the winding as two_wire")
    if own[1:] or phase != 3 or volts not in _WYE_OF or is_delta or not (has_neutral or "to_neutral" in clues):
        return volts
    if "to_neutral" in clues or not _is_240(volts):
        draft.state(facts, f"{volts} V is to neutral")
        return _WYE_OF[volts]
    if "with_neutral" in clues or (clues.get("wires") and (volts != 240 or is_metric)):
        meanings = (f"{volts} V line to line", f"{_WYE_OF[volts]} V with {volts} V to neutral")
        ask_which(facts, meanings, f"Write both, as in {_WYE_OF[volts]}/{volts} or {volts}/{volts // 2}")
    return volts


def _settle_phase(draft: Draft, own: list[Voltage], ratio: float, above: System) -> None:
    """Where `phase` is blank."""
    facts, volts = draft.origins.get("voltages") or draft.origins["volts"], draft.values["volts"]
    is_delta = any(voltage.connection == "delta" for voltage in own) or draft.clues.get("wires") == 4
    if ratio >= CENTER_TAP_RATIO and _is_240(volts) and above.phase == 3 and not (is_delta or "bank" in draft.clues):
        raise Unfit("phase", f"is needed: {facts.text} is single-phase (write 1) or a high-leg delta (write 3)")
    if above.phase:
        return
    if 0 < ratio < CENTER_TAP_RATIO or is_delta or any(voltage.connection for voltage in own):
        draft.imply(facts, phase=3)
    elif ratio and _is_240(volts) and own[0].volts < volts and not draft.clues.get("bank"):
        draft.imply(facts, phase=1)
        draft.caution(
            "phase", f"is blank, so {facts.text} was read as single-phase. If it is a high-leg delta, write 3"
        )
    elif not ratio and volts >= _LEAST_USUALLY_THREE_PHASE_VOLTS:
        draft.imply(facts, phase=3)
        draft.caution("phase", f"is blank, so {facts.text} was read as three-phase. If it is single-phase, write 1")


def _settle_one_phase(draft: Draft, ratio: float, is_metric: bool) -> None:
    """Where `winding` is blank: two wires, or a center tap. A loop reading gives more current across two wires."""
    values, wires = draft.values, draft.clues.get("wires")
    if wires == 2 and not ratio and (draft.kind == "transformer" or values["volts"] not in (208, 240, 480)):
        draft.imply(draft.origins["wires"], winding="two_wire")
    elif "ze_ohm" in values and not (ratio or wires) and _is_240(values["volts"]):
        if is_metric or "earthing" in draft.clues or values["volts"] != 240:
            draft.imply(draft.origins["ze_ohm"], winding="two_wire")
        else:
            draft.caution("winding", "is blank, so Ze was read as across 120 V. If it is across 240 V, write two_wire")


def _settle_three_phases(draft: Draft, own: list[Voltage], ratio: float) -> None:
    """Where `winding` is blank."""
    volts, wires = draft.values["volts"], draft.clues.get("wires")
    connection = next((voltage.connection for voltage in own if voltage.connection), draft.clues.get("connection"))
    if not (wires or connection or ratio):
        return
    facts = draft.origins[
        "voltages" if ratio else "wires" if wires else "connection" if "connection" in draft.clues else "voltages"
    ]
    if connection == "wye" or 0 < ratio < CENTER_TAP_RATIO:
        if _is_240(volts):  # elsewhere a wye goes without saying
            draft.imply(facts, winding="dyn")
        elif facts.column == "winding":
            draft.state(facts, "a grounded wye")
    elif (_is_240(volts) or connection == "delta") and (ratio or wires == 4):
        draft.imply(facts, winding="high_leg")
        if draft.kind == "transformer" and not ("power_kva" in draft.values or "bank" in draft.clues):
            message = "of a high leg was read as one three-phase unit. A bank of two or three gives far more current"
            draft.caution("kva", f"{message}: give its units, as in 75 + 25 + 25")
    elif volts <= _MOST_LOW_VOLTS and not is_usually_a_delta(volts):  # there the verdict itself asks which
        if connection == "delta":
            raise Unfit("winding", f"is needed, because deltas differ: {_DELTAS}")
        if wires == 3:
            message = "is blank, so this three-wire system was read as a grounded wye. If it is a delta, say which"
            draft.caution("winding", message)
    elif connection == "delta":
        draft.state(facts, "which delta is not stated")


def _settle_bank(draft: Draft, bank: list[float], phase: int) -> None:
    facts, values, winding = draft.origins["bank"], draft.values, draft.values.get("winding")
    lighting, *power = sorted(bank, reverse=True)
    is_equal, is_three_phase_transformer = len(set(bank)) == 1, phase == 3 and draft.kind == "transformer"
    if winding in ("high_leg", "open_delta"):
        if len(set(power)) > 1 or len(bank) != (3 if winding == "high_leg" else 2):
            message = "a high_leg bank has a lighting unit and two equal ones, and an open_delta has two units in all"
            raise Unfit("kva", f"{facts.text} does not suit: {message}. Say which under winding")
        draft.state(facts, "" if is_equal else "the largest is the lighting unit", kva=lighting, power_kva=power[0])
        draft.imply(
            facts, **{f"power_{name}": values[name] for name in ("z_pct", "x_r") if is_equal and name in values}
        )
    elif is_three_phase_transformer and _is_240(values["volts"]) and not winding:
        raise Unfit("winding", f"is needed for a bank at {values['volts']} V: {_DELTAS}")
    elif not is_equal:
        raise Unfit("kva", f"{facts.text} has unequal units. Give each its own row, and join them with a tie")
    elif is_three_phase_transformer and len(bank) == 3 and lighting in _SINGLE_PHASE_KVA:
        aside = "a bank of three single-phase units; for three-phase ones in parallel, use the column units"
        draft.state(facts, aside, kva=plain(3 * lighting))
        if winding in (None, "dyn", "ynyn"):
            draft.imply(facts, z0_ratio=1)
    else:
        draft.state(facts, "in parallel", kva=lighting, units=len(bank))


def _settle_head(draft: Draft, own: list[Voltage], above: System) -> System:
    """A source, a transformer or a generator starts a system of its own."""
    values = draft.values
    ratio = max(own).volts / min(own).volts if own[1:] else 0  # of line to line over line to neutral
    if "volts" in values and "phase" not in values and not WINDINGS[values.get("winding")].phase:
        _settle_phase(draft, own, ratio, above)
    volts, phase = values.get("volts", 0), _phase_of(draft, above)
    if not (volts and phase):
        return System(above.is_metric)
    if phase == 1 and draft.kind != "source" and 0 < ratio < CENTER_TAP_RATIO:
        message = f"{draft.origins['voltages'].text} is two lines of a three-phase {draft.kind}"
        raise Unfit("phase", f"{message}. Give its phase as 3 and its whole kVA, and phase 1 to the run that it feeds")
    if is_only_to_neutral(volts, phase) and not ratio and "phase" in values:
        draft.caution("volts", f"{volts} was read as volts line to line. If it is to neutral, or in kV, write that")
    if "winding" not in values and phase == 1:
        _settle_one_phase(draft, ratio, above.is_metric)
    elif "winding" not in values:
        _settle_three_phases(draft, own, ratio)
    if bank := draft.clues.get("bank"):
        _settle_bank(draft, bank, phase)
    winding = values.get("winding")
    is_wye = phase == 3 or (draft.kind == "source" and volts == 208 and not winding)
    neutral_volts = VoltageSystem(volts, 3 if is_wye else 1, winding).neutral_volts
    return System(above.is_metric, volts, phase, winding, neutral_volts, above.hertz)


def _settle_branch(draft: Draft, above: System) -> System:
    """Any other point carries on the system above it, whose name people repeat down the column."""
    values = draft.values
    phase, volts = values.get("phase", above.phase), values.get("volts", above.volts)
    if (
        "winding" in values
        and values["winding"] == above.winding
        and (above.winding != "two_wire" or draft.kind not in RUNS)
    ):
        del values["winding"]
    if volts != above.volts and draft.kind != "autotransformer":
        facts = draft.origins["volts"]
        is_to_neutral = above.neutral_volts not in (0, above.volts) and is_name_for(volts, above.neutral_volts)
        if is_to_neutral and phase == 1:
            draft.imply(facts, winding="two_wire")
        elif is_to_neutral and "phase" not in values and "winding" not in values:
            readings = "could be a one-pole circuit, or a three-phase one named by its volts to neutral"
            raise Unfit("volts", f"{facts.text} {readings}: give phase 1 for the first, or {plain(above.volts)} V")
        elif (
            is_near(volts, [above.volts])
            and "winding" not in values
            and not is_name_for(volts, above.neutral_volts or 1)
            and volts < above.volts
        ):
            volts = values["volts"] = above.volts
            draft.state(facts, "the equipment's name for its system")
    if values.get("winding") == "two_wire":
        return above._replace(volts=above.neutral_volts, phase=1)
    return above if (volts, phase) == above[1:3] else above._replace(volts=volts, phase=phase)


def settle_system(draft: Draft, above: System) -> System:
    """Give a draft its volts, and all that follows from how they were written."""
    values, own = draft.values, []
    if "voltages" in draft.clues:
        phase, facts = _phase_of(draft, above) or 3, draft.origins["voltages"]
        own = own_voltages(draft, above.volts, phase)
        values["volts"], draft.origins["volts"] = _line_volts(draft, own, phase, above.is_metric), facts
    if hertz := values.get("hz") or draft.clues.get("hertz"):
        above = above._replace(hertz=hertz)
    if "x_mh" in values and above.hertz:
        draft.imply(draft.origins["x_mh"], hz=above.hertz)
    system = _settle_head(draft, own, above) if draft.kind in SUPPLIES else _settle_branch(draft, above)
    for clue, what in (("rated_at_volts", "rating"), ("stated_at_volts", "current")):
        marked = draft.clues.get(clue, system.volts)
        if system.volts and (marked < system.volts if what == "rating" else not is_near(marked, [system.volts])):
            facts = draft.origins[clue]
            raise Unfit(facts.column, f"{facts.text} is for other volts. Give the {what} at {system.volts} V")
    return system
