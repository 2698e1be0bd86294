"""Find a screen by its route."""

from .units import EVERYDAY_UNITS, VISITING_UNITS, Door

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ANSWERS_UNIT, FORMS_UNIT = EVERYDAY_UNITS + "answers", EVERYDAY_UNITS + "forms"
# Any other screen is a visitor of its own name.
SCREEN_UNITS = {
    "home": "shell",
    "diagram": ANSWERS_UNIT,
    "answer": ANSWERS_UNIT,
    "point": ANSWERS_UNIT,
    "entry": FORMS_UNIT,
    "change": FORMS_UNIT,
    "help": "visit_part_help",  # it is laid over a screen that is still in use
}


def find_route(route: str) -> "Any":
    """The function that a `module.function` of the screens folder names. Its code is loaded if need be."""
    module, function = route.split(".")
    if __name__ != "faultcalc.shell":  # not linked
        return getattr(__import__("faultcalc.firmware.screens." + module, None, None, ("*",)), function)
    return getattr(Door(f"faultcalc.{SCREEN_UNITS.get(module) or VISITING_UNITS + module}"), function)


def load_everyday_screens(is_job_open: bool) -> None:
    """Power-on does not wait for them. With no job open, there is room for a new job's form as well."""
    find_route("answer.answer")
    find_route("entry.wire" if is_job_open else "entry_supply.new_job")
