"""A list of systems by their trade names."""

from ...core.voltage_system import VoltageSystem, supply_system
from .questions import OTHER, Menu, Option

SOME_DELTA = "delta"  # stands for the winding until the next question has asked which


def system_option(volts: int, phase: int, winding: str | None = None) -> Option:
    columns = VoltageSystem(volts, phase, winding).columns()
    name = f"{volts} V delta" if winding == SOME_DELTA else supply_system("source", columns).name
    return Option(name, f"{name} {phase}-phase" if "/" in name else name, **columns)


def system_menu(name: str, prompt: str, options: "list[Option]") -> Menu:
    typed_as = [str(option.columns.get("volts", OTHER)) for option in options]
    return Menu(name, "System", prompt, options, typed_as=typed_as, default="480Y/277 V")
