"""What a row's volts, wires and units say about its system: `240/120 3PH 4W` is a high leg, and `3 x 50` a bank."""

from typing import NamedTuple

from ...core.fields import RUNS, SUPPLIES
from ...core.point_to_point import SQRT3
from ...core.voltage_system import is_usually_a_delta
from .entries import Entry
from .numbers import plain
from .ratios import CENTER_TAP_RATIO, own_system
from .volts import Voltage

_PHASES_OF = {"high_leg": 3, "open_delta": 3, "corner_grounded": 3, "two_wire": 1}
_DELTAS = "high_leg, open_delta, corner_grounded or ungrounded"
_SINGLE_PHASE_KVA = (3, 5, 7.5, 10, 15, 25, 37.5, 50, 75, 100, 167, 250, 333, 500, 667, 833)
_MOST_LOW_VOLTS = 1000


class System(NamedTuple):
    """What a point hands down to those that it feeds. A 0 is not known, because of an error above."""

    supply: str = ""
    volts: float = 0
    neutral_volts: float = 0
    phase: int = 0
    winding: str = ""


def _is_240(volts: float) -> bool:
    return 220 <= volts <= 250


def _pair_ratio(own: list[Voltage]) -> float:
    """Volts line to line over volts to neutral; 0 where only one is given."""
    volts = [voltage.volts for voltage in own]
    return max(volts) / min(volts) if volts[1:] else 0


def _phase_of(entry: Entry, above: System) -> int:
    return entry.values.get("phase") or _PHASES_OF.get(entry.values.get("winding", ""), above.phase)


def _settle_phase(entry: Entry, own: list[Voltage], above: int) -> None:
    """Where `phase` is blank."""
    ratio = _pair_ratio(own)
    if entry.values.get("winding") in _PHASES_OF:
        return
    if (
        ratio >= CENTER_TAP_RATIO
        and _is_240(entry.values["volts"])
        and above == 3
        and len(entry.clue("bank") or ()) < 2
    ):
        text = entry.cell_with("voltages").text
        entry.refuse("phase", f"is needed: {text} is single-phase (write 1) or a high-leg delta (write 3)")
    elif 0 < ratio < CENTER_TAP_RATIO and entry.parent is None:
        entry.imply(entry.cell_with("voltages"), phase=3)


def _settle_winding(entry: Entry, own: list[Voltage], volts: float, phase: int) -> None:
    """Where `winding` is blank."""
    wires = entry.clue("wires")
    connection = next((voltage.connection for voltage in own if voltage.connection), entry.clue("connection"))
    ratio = _pair_ratio(own)
    if not (wires or connection or ratio):
        return
    facts = entry.cell_with("voltages" if ratio else "wires" if wires else "voltages" if own else "connection")
    if phase == 1:
        if wires == 2 and not ratio and (entry.kind == "transformer" or volts not in (208, 240, 480)):
            entry.imply(facts, winding="two_wire")
    elif connection == "wye" or 0 < ratio < CENTER_TAP_RATIO:
        if _is_240(volts):  # elsewhere a wye goes without saying
            entry.imply(facts, winding="dyn")
        elif facts.column == "winding":
            facts.asides.append("a grounded wye")
    elif (_is_240(volts) or connection == "delta") and (ratio or wires == 4):
        entry.imply(facts, winding="high_leg")
        if entry.kind == "transformer" and not ("power_kva" in entry.values or entry.clue("bank")):
            message = "a high leg was read as one three-phase unit. A bank of two or three gives far more current"
            entry.warn("kva", f"{message}: give its units, as in 75 + 25 + 25")
    elif volts <= _MOST_LOW_VOLTS and not is_usually_a_delta(volts):  # there the verdict itself asks which
        if connection == "delta":
            entry.refuse("winding", f"is needed, because deltas differ: {_DELTAS}")
        elif wires == 3:
            entry.warn(
                "winding", "is blank, so this three-wire system was read as a grounded wye. If it is a delta, say which"
            )
    elif connection == "delta":
        facts.asides.append("which delta is not stated")


def _settle_bank(entry: Entry, bank: list[float], volts: float, phase: int) -> None:
    facts, winding = entry.cell_with("bank"), entry.values.get("winding")
    lighting, *power = sorted(bank, reverse=True)
    is_equal, is_three_phase_transformer = len(set(bank)) == 1, phase == 3 and entry.kind == "transformer"
    if not power:
        entry.state(facts, kva=lighting)
    elif winding in ("high_leg", "open_delta"):
        if len(set(power)) == 1 and len(bank) == (3 if winding == "high_leg" else 2):
            entry.state(facts, kva=lighting, power_kva=power[0])
            if is_equal:
                alike = {
                    f"power_{column}": entry.values[column] for column in ("z_pct", "x_r") if column in entry.values
                }
                entry.imply(facts, **alike)
            else:
                facts.asides.append("the largest is the lighting unit")
        else:
            message = "a high_leg bank has a lighting unit and two equal ones, and an open_delta has two units in all"
            entry.refuse("kva", f"{facts.text} does not suit: {message}. Say which under winding")
    elif is_three_phase_transformer and _is_240(volts) and not winding:
        entry.refuse("winding", f"is needed for a bank at {volts} V: {_DELTAS}")
    elif not is_equal:
        entry.refuse("kva", f"{facts.text} has unequal units. Give each its own row, and join them with a tie")
    elif is_three_phase_transformer and len(bank) == 3 and lighting in _SINGLE_PHASE_KVA:
        entry.state(facts, kva=plain(3 * lighting))
        facts.asides.append(
            "a bank of three single-phase units; for three-phase ones in parallel, use the column units"
        )
        if winding in (None, "dyn", "ynyn"):
            entry.imply(facts, z0_ratio=1)
    else:
        entry.state(facts, kva=lighting, units=len(bank))
        facts.asides.append("in parallel")


def _settle_head(entry: Entry, own: list[Voltage], above: System) -> System:
    """A source, a transformer or a generator starts a system of its own."""
    values = entry.values
    if "phase" not in values:
        _settle_phase(entry, own, above.phase)
    volts, phase = values.get("volts", 0), _phase_of(entry, above)
    supply = above.supply or entry.name
    if not (volts and phase) or entry.unreadable & {"volts", "phase"}:
        if entry.clue("bank"):
            entry.unreadable.add("kva")
        return System(supply)
    if phase == 1 and entry.kind != "source" and 0 < _pair_ratio(own) < CENTER_TAP_RATIO:
        message = f"{entry.cell_with('voltages').text} is two lines of a three-phase {entry.kind}"
        entry.refuse("phase", f"{message}. Give its phase as 3 and its whole kVA, and phase 1 to the run that it feeds")
    if "winding" not in values:
        _settle_winding(entry, own, volts, phase)
    if bank := entry.clue("bank"):
        _settle_bank(entry, bank, volts, phase)
    winding = values.get("winding", "")
    is_wye = phase == 3 and winding not in _PHASES_OF
    return System(supply, volts, volts if winding == "two_wire" else volts / (SQRT3 if is_wye else 2), phase, winding)


def _settle_branch(entry: Entry, above: System) -> System:
    """Any other point carries on the system above it, whose name people repeat down the column."""
    values = entry.values
    phase = values.get("phase", above.phase)
    if values.get("winding") == above.winding and not (above.winding == "two_wire" and entry.kind in RUNS):
        del values["winding"]
    is_to_neutral = values.get("volts") == round(above.neutral_volts) != above.volts
    if is_to_neutral and phase == 1 and entry.kind in RUNS:
        entry.imply(entry.cell_with("volts"), winding="two_wire")
    if values.get("winding") == "two_wire":
        return above._replace(volts=round(above.neutral_volts), phase=1)
    return above._replace(volts=values.get("volts", above.volts), phase=phase)


def settle_system(entry: Entry, above: System) -> System:
    """Give an entry its volts, and all that follows from how they were written."""
    own = []
    if entry.clue("voltages"):
        own = own_system(entry, above.volts, _phase_of(entry, above) or 3)
        entry.state(entry.cell_with("voltages"), volts=max(voltage.volts for voltage in own))
    return _settle_head(entry, own, above) if entry.kind in SUPPLIES else _settle_branch(entry, above)
