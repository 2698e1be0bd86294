"""The questions that settle a supply's volts, phases and winding."""

from ...core.fields import FIELDS
from ...core.voltage_system import ALL_WINDINGS, NETWORK_VOLTS, VoltageSystem, is_usually_a_delta
from .questions import BANK_OF_THREE, BANK_OF_TWO, OTHER, Menu, Option, values_from
from .system_options import SOME_DELTA, system_menu, system_option

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from .questions import Answers

NETWORK = system_option(NETWORK_VOLTS, 1)
# Typing a number finds the first with those volts.
COMMON_SYSTEMS = (
    system_option(120, 1, "two_wire"),
    system_option(208, 3),
    NETWORK,
    system_option(230, 1, "two_wire"),
    system_option(240, 1),
    system_option(240, 3),
    system_option(400, 3),
    system_option(415, 3),
    system_option(480, 3),
    system_option(480, 3, SOME_DELTA),
    system_option(600, 3),
    system_option(600, 3, SOME_DELTA),
    system_option(4160, 3),
    system_option(12470, 3),
    system_option(13800, 3),
)
_OTHER_PHASES = (
    Option("three", "Three-phase", phase=3, winding=None),
    Option("center_tap", "1-phase, 3-wire", phase=1, winding=None),
    Option("two_wire", "1-phase, two-wire", phase=1, winding="two_wire"),
    Option("delta", "Three-phase delta", phase=3, winding=SOME_DELTA),
)


def winding_menu(kind: str, is_240_volts: bool, is_a_bank: bool = False) -> Menu:
    """Only at 240 V is a winding that is not known flagged, so only there is that offered."""
    options = []
    if kind == "transformer":
        options.append(Option(BANK_OF_THREE, "High leg, 3 cans", winding="high_leg"))
        options.append(Option(BANK_OF_TWO, "Open delta, 2 cans", winding="open_delta"))
    if not is_a_bank:
        options.append(Option("high_leg", "High leg, one unit" if options else "High leg", winding="high_leg"))
    labels = {"ungrounded": "Ungrounded delta", "dyn": "A grounded wye"}
    order = ["corner_grounded", "ungrounded", "dyn"]
    order += [each.value for each in ALL_WINDINGS if each.phase != 1 and each.value not in order]
    for value in order:
        if value not in ("high_leg", "open_delta"):
            options.append(Option(value, labels.get(value) or FIELDS["winding"].shown(value), winding=value))
    if is_240_volts:
        options.append(Option("", "Not sure", winding=None))
    return Menu("delta", "Winding", "Which winding?", options)


def system_steps(
    answers: "Answers", kind: str, phases: tuple[int, ...] = (1, 3), is_a_bank: bool = False, has_network: bool = True
) -> "list[Any]":
    """`phases` are those that it can have. Without `has_network`, the 120/208 V service is not listed."""
    systems = [each for each in COMMON_SYSTEMS if each.columns["phase"] in phases]
    systems = [each for each in systems if has_network or each is not NETWORK]
    steps: list[Any] = [system_menu("system", "Volts at this point?", systems + [Option(OTHER, "Other volts")])]
    if answers.get("system") == OTHER:
        options = [each for each in _OTHER_PHASES if each.columns["phase"] in phases]
        steps += ["volts", Menu("phases", "Phases", "Phases?", options)]
    values = values_from(steps, answers)
    is_240_volts = values.get("phase") == 3 and is_usually_a_delta(float(values.get("volts") or 0))
    if is_240_volts or values.get("winding") == SOME_DELTA:
        steps.append(winding_menu(kind, is_240_volts, is_a_bank))
    return steps


def _first_matching(options: "Iterable[Option]", system: VoltageSystem) -> "Any":
    is_delta = system.phase == 3 and not system.is_wye
    winding = SOME_DELTA if is_delta else "two_wire" if system.winding == "two_wire" else None
    if system.phase == 3 and is_usually_a_delta(system.volts):
        winding = None  # it is asked in any case
    wanted = VoltageSystem(system.volts, system.phase, winding).columns()
    for option in options:
        if all([wanted[column] == value for column, value in option.columns.items()]):
            return option.value
    return OTHER


def system_answers(kind: str, system: VoltageSystem) -> "Answers":
    """The answers that would give this system again, but for its volts as a number, and its winding."""
    listed = [option for option in COMMON_SYSTEMS if kind == "source" or option is not NETWORK]
    return {"system": _first_matching(listed, system), "phases": _first_matching(_OTHER_PHASES, system)}
