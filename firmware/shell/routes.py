"""Find a screen by its route."""

from .units import VISITING_UNITS, Door

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

RESIDENT_SCREENS = "home diagram answer point entry change"


def find_route(route: str) -> "Any":
    """The function that a `module.function` of the screens folder names. Its code is loaded if need be."""
    module, function = route.split(".")
    if __name__ != "faultcalc.shell":  # not linked
        return getattr(__import__("faultcalc.firmware.screens." + module, None, None, ("*",)), function)
    return getattr(Door("shell" if module in RESIDENT_SCREENS.split() else VISITING_UNITS + module), function)
