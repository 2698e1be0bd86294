"""The questions about a supply or a transformer. Each is asked only when an earlier answer calls for it."""

from ...core.fields import INFINITE
from ...core.numbers import figure, stored
from ...core.voltage_system import is_usually_a_delta
from .questions import OTHER, Choice, Number, listed, named, system_label

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .form import Answers

# Typing a number finds the first of that number.
_SYSTEMS = "120/2 208/3 208/1 230/2 240/1 240/3 400/3 415/3 480/3 480/d 600/3 600/d 4160/3 12470/3 13800/3 0"
_FIGURES = ("amps", "mva", "loop", INFINITE)
_BANKS = ("high_leg/bank", "open_delta")

# fmt: off
SUPPLIES = (
    "What is the supply?",
    "transformer", "Transformer",
    "typical", "Typical transformer",
    "amps", "Utility amps",
    "mva", "Utility MVA",
    "generator", "Generator, by kVA",
    "kw", "Generator, by kW",
    "bank", "Bank of 2 or 3 cans",
    "parallel", "Equal transformers",
    "loop", "Loop tester",
    INFINITE, "Infinite utility",
)
_PHASES = ("Phases?", 3, "Three-phase", 1, "1-phase, 3-wire", 2, "1-phase, two-wire")
_BANK_DELTAS = ("high_leg/bank", "High leg, 3 cans", "open_delta", "Open delta, 2 cans")
_OTHER_DELTAS = ("corner_grounded", "Corner-grounded", "ungrounded", "Ungrounded delta", "dyn", "A grounded wye")
_FAULTS = (
    "Its figure is for?",
    "amps", "Line to line",
    "amps_ln", "Line to neutral",
    "both", "It gives both",
    "highest", "The higher of them",
    "unsaid", "It does not say",
)
_READINGS = ("The tester reads?", "ze_ohm", "Ohms: Ze or Zs", "amps_ln", "Amps to neutral")
# fmt: on


def kind_of(supply: str) -> str:
    return "source" if supply in _FIGURES else "generator" if supply in ("generator", "kw") else "transformer"


def systems(supply: str = "") -> Choice:
    values = [system for system in _SYSTEMS.split() if supply != "bank" or system[-1] in "3d0"]
    return Choice("system", "Volts at this point?", values, describe=system_label, default="480/3")


def _system_of(answers: "Answers") -> "tuple[Any, str]":
    """The volts; and 3, 1, 2 for two-wire or d for a delta."""
    system = answers.get("system", "480/3")
    if system == OTHER:
        return answers.get("volts", 0), str(answers.get("phase", 3))
    return int(system[:-2]), system[-1]


def windings(supply: str, is_240_volts: bool, more: "tuple[Any, ...]" = ()) -> Choice:
    """Which kind of delta, or `more`. Only at 240 V is a winding that is not known flagged, so only there offered."""
    one_unit = ("high_leg", "High leg, one unit" if kind_of(supply) == "transformer" else "High leg")
    banks = _BANK_DELTAS if kind_of(supply) == "transformer" else ()
    entries = (
        banks
        + (() if supply == "bank" else one_unit)
        + _OTHER_DELTAS
        + more
        + (("", "Not sure") if is_240_volts else ())
    )
    return listed("delta", ("Which winding?",) + entries)


def system_steps(answers: "Answers", supply: str) -> "list[Any]":
    steps: list[Any] = [systems(supply)]
    if answers.get("system") == OTHER:
        steps += ["volts"] if supply == "bank" else ["volts", listed("phase", _PHASES)]
    volts, phase = _system_of(answers)
    is_delta = phase == "d" or ((phase == "3" or supply == "bank") and is_usually_a_delta(float(volts)))
    return steps + [windings(supply, phase != "d")] if is_delta and supply != INFINITE else steps


def answer_to(name: str, steps: "list[Any]", answers: "Answers") -> "Any":
    """None if these steps do not ask it, whatever was answered before going back."""
    return answers.get(name) if name in [getattr(step, "name", step) for step in steps] else None


def bank_steps(delta: str | None) -> "list[Any]":
    """A delta bank's two kinds of can; nothing for any other winding."""
    if delta not in _BANKS:
        return []
    each = "" if delta == "open_delta" else ", each"
    return [
        named("kva", prompt="Lighting can's kVA"),
        named("z_pct", prompt="Lighting can's %Z"),
        named("power_kva", prompt="Power can's kVA" + each),
        named("power_z_pct", prompt="Power can's %Z"),
    ]


def impedance(kind: str) -> "Number | Choice":
    return named("z_pct", prompt='Subtransient X"d, %' if kind == "generator" else "", kind=kind)


def size_steps(supply: str, answers: "Answers", delta: str | None, tolerance_pct: "Any") -> "list[Any]":
    """What gives a supply its strength, once its system is known."""
    phase = _system_of(answers)[1]
    if supply == "loop":
        is_amps = answers.get("reading") == "amps_ln"
        return [listed("reading", _READINGS), Number("amps_ln", "Amps, line to neutral") if is_amps else "ze_ohm"]
    if supply == "amps" and phase == "1":
        fault = answers.get("fault")
        figures = ["amps", "amps_ln"] if fault == "both" else ["amps_ln"] if fault == "amps_ln" else ["amps"]
        prompts = {
            "amps": "Utility L-L amps" if fault in ("amps", "both") else "Utility fault amps",
            "amps_ln": "Utility L-N amps",
        }
        return [listed("fault", _FAULTS)] + [Number(name, prompts[name]) for name in figures]
    if supply in _FIGURES:
        return [] if supply == INFINITE else [supply]
    size: Any = "kw" if supply == "kw" else "kva"
    if supply == "bank" or supply == "parallel":
        size = named("kva", prompt="kVA of each " + ("can" if supply == "bank" else "unit"))
    elif answers.get("system") == "208/1" and size == "kva":
        size = named("kva", prompt="Its three-phase kVA")
    steps = bank_steps(delta) or [size, impedance(kind_of(supply))]
    return steps + ([named("units", 2)] if supply == "parallel" else []) + [named("z_tolerance_pct", tolerance_pct)]


def supply_steps(supply: str, answers: "Answers", tolerance_pct: "Any") -> "list[Any]":
    steps = system_steps(answers, supply)
    return steps + size_steps(supply, answers, answer_to("delta", steps, answers), tolerance_pct)


def supply_values(supply: str, answers: "Answers") -> "dict[str, Any]":
    """Answers as a point's values."""
    values = {name: value for name, value in answers.items() if name not in ("system", "delta", "fault", "reading")}
    if "system" in answers:
        values["volts"], phase = _system_of(answers)
        # A 120/208 V service comes from a three-phase unit, which has every fault that two of its lines have.
        is_three_phase = phase in "3d" or (answers["system"] == "208/1" and supply not in _FIGURES)
        values["phase"], values["winding"] = 3 if is_three_phase else 1, "two_wire" if phase == "2" else None
    if "delta" in answers:
        values["winding"] = answers["delta"].split("/")[0] or None
    if supply == INFINITE:
        values["amps"] = INFINITE
    elif answers.get("fault") == "highest":
        values["amps_ln"] = values["amps"]
    elif supply == "bank" and "power_kva" not in values:  # three equal cans are one unit with no shared core
        values["kva"], values["z0_ratio"] = stored(figure(3 * float(values["kva"]), 6).replace(",", "")), 1
    return values
