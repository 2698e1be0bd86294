"""The ways to describe a new supply, and what each asks about its strength."""

from ...core.fields import FIELDS, INFINITE, field_of
from ...core.voltage_system import NETWORK_VOLTS
from .questions import OTHER, Menu, Option
from .supply_questions import (
    delta_bank_steps,
    equal_cans_question,
    line_amps_question,
    parallel_kva_question,
    supply_ohms_steps,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .questions import Answers

# The ways to describe a supply. The kind of point that each makes is no field, so it reaches no point's values.
SUPPLY_WAYS = (
    Option("transformer", "Transformer", kind="transformer"),
    Option("typical", "Typical transformer", kind="transformer", z_typical="yes"),
    Option("amps", "Utility amps", kind="source"),
    Option("mva", "Utility MVA", kind="source"),
    Option("generator", "Generator, by kVA", kind="generator"),
    Option("kw", "Generator, by kW", kind="generator"),
    Option("bank", "Bank of 2 or 3 cans", kind="transformer"),
    Option("parallel", "Equal transformers", kind="transformer"),
    Option("loop", "Loop tester or ohms", kind="source"),
    Option(INFINITE, "Infinite utility", kind="source", amps=INFINITE),
)
_STATED_FAULTS = (
    Option("amps", "Line to line"),
    Option("amps_ln", "Line to neutral"),
    Option("both", "It gives both"),
    Option("highest", "The higher of them"),
    Option("unsaid", "It does not say"),
)
_READINGS = (
    Option("ze_ohm", "Ohms: Ze or Zs"),
    Option("amps_ln", "Amps to neutral"),
    Option("ohms", "Utility's R and X"),
)


def kind_of_supply(way: str) -> str:
    return [option.columns["kind"] for option in SUPPLY_WAYS if option.value == way][0]


def _stated_amps_steps(answers: "Answers") -> "list[Any]":
    """Of a three-wire single-phase service, where it matters which fault the utility's figure is for."""
    fault, to_neutral = answers.get("fault"), FIELDS["amps_ln"].but(blank_means="")
    figures = {
        "amps": [line_amps_question(1)],
        "amps_ln": [to_neutral],
        "both": [line_amps_question(1), to_neutral],
        "highest": [FIELDS["amps"].but(columns=lambda amps: {"amps": amps, "amps_ln": amps})],
    }
    return [Menu("fault", "Figure for", "Its figure is for?", _STATED_FAULTS)] + figures.get(fault or "", ["amps"])


def _reading_steps(answers: "Answers", phase: int) -> "list[Any]":
    figures = {
        "amps_ln": [FIELDS["amps_ln"].but(prompt="Amps, line to neutral", blank_means="")],
        "ohms": supply_ohms_steps(phase),
    }
    menu = Menu("reading", "Reading", "What do you have?", _READINGS)
    return [menu] + figures.get(answers.get("reading", ""), ["ze_ohm"])


def strength_steps(way: str, answers: "Answers", system: "Answers", tolerance_pct: "Any") -> "list[Any]":
    """What gives a supply its strength, once its `system` columns are known."""
    kind, phase = kind_of_supply(way), system.get("phase", 3)
    if way == "loop":
        return _reading_steps(answers, phase)
    if way == "amps" and phase == 1 and system.get("winding") != "two_wire":
        return _stated_amps_steps(answers)
    if kind == "source":
        return [] if way == INFINITE else [way]
    size = FIELDS["kw" if way == "kw" else "kva"]
    if way == "bank":
        size = equal_cans_question()
    elif way == "parallel":
        size = parallel_kva_question("kva", kind)
    if answers.get("system", OTHER) != OTHER and (system.get("volts"), phase) == (NETWORK_VOLTS, 1):
        # That service is two lines of a three-phase unit, which has every fault that they have.
        column = size.column
        size = size.but(prompt="Its three-phase " + size.unit, columns=lambda value: {column: value, "phase": 3})
    is_delta = system.get("winding") in ("high_leg", "open_delta")
    steps = delta_bank_steps(answers.get("delta") if is_delta else None) or [size, field_of("z_pct", kind)]
    if way == "parallel":
        steps.append(FIELDS["units"].but(default=2))
    return steps + [FIELDS["z_tolerance_pct"].but(default=tolerance_pct)]
