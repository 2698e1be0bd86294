"""Find a screen by its route."""

from .units import EVERYDAY_UNITS, IS_LINKED, PART_UNITS, VISITING_UNITS, Door

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ANSWERS_UNIT, FORMS_UNIT, RUNS_UNIT = EVERYDAY_UNITS + "answers", EVERYDAY_UNITS + "forms", EVERYDAY_UNITS + "runs"
# Any other screen is a visitor of its own name.
SCREEN_UNITS = {
    "home": "shell",
    "diagram": ANSWERS_UNIT,
    "answer": ANSWERS_UNIT,
    "point": ANSWERS_UNIT,
    "entry": FORMS_UNIT,
    "change": RUNS_UNIT,
    "help": PART_UNITS + "help",  # it is laid over a screen that is still in use
}


def find_route(route: str) -> "Any":
    """The function that a `module.function` of the screens folder names. Its code is loaded if need be."""
    module, function = route.split(".")
    if not IS_LINKED:
        return getattr(__import__("faultcalc.firmware.screens." + module, None, None, ("*",)), function)
    return getattr(Door("faultcalc." + (SCREEN_UNITS.get(module) or VISITING_UNITS + module)), function)
