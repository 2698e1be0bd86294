"""Find a screen by its route."""

from .units import VISITING_UNITS, Door

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

SHELL_SCREENS, FORM_SCREENS = ("home", "diagram", "answer", "point"), ("entry", "change")


def find_route(route: str) -> "Any":
    """The function that a `module.function` of the screens folder names. Its code is loaded if need be."""
    module, function = route.split(".")
    if __name__ != "faultcalc.shell":  # not linked
        return getattr(__import__("faultcalc.firmware.screens." + module, None, None, ("*",)), function)
    unit = "shell" if module in SHELL_SCREENS else "forms" if module in FORM_SCREENS else VISITING_UNITS + module
    return getattr(Door(unit), function)


def load_forms(is_job_open: bool) -> None:
    """Power-on does not wait for the everyday forms. With no job open, there is room for a new job's as well."""
    find_route("entry.wire" if is_job_open else "entry_supply.new_job")
