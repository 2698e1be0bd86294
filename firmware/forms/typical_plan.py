"""The questions for a typical transformer, of which only the kVA is known."""

from .questions import Menu, values_from
from .system_options import system_menu, system_option
from .typical_sizes import typical_sizes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .questions import Answers

_TABLED_VOLTS_AND_PHASES = ((208, 3), (240, 1), (480, 3))


def typical_system_menu() -> Menu:
    options = [system_option(volts, phase) for volts, phase in _TABLED_VOLTS_AND_PHASES]
    menu = system_menu("typical_system", "Secondary volts?", options)
    menu.default = None
    return menu


def typical_steps(answers: "Answers") -> "list[Any]":
    systems = typical_system_menu()
    system = values_from([systems], answers) or systems.options[0].columns
    sizes = typical_sizes(system["volts"], system["phase"])
    return [systems, Menu("typical_kva", "kVA", "Transformer kVA?", sizes, typed_as=[size.value for size in sizes])]
