"""Find a screen by its route."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def find_route(route: str) -> "Any":
    """The function that a `module.function` of the screens folder names. Its code is loaded if need be."""
    module, function = route.split(".")
    return getattr(__import__("faultcalc.firmware.screens." + module, None, None, ("*",)), function)
