"""Which class works out each winding. All but the wye are loaded only for a job that has one."""

from ..job import Point
from ..voltage_system import NETWORK_VOLTS
from .base import System
from .wye import TwoPole, Wye


def system_class(winding: str | None, phase: int) -> type[System]:
    if winding == "two_wire":
        from faultcalc.core.systems.two_wire import TwoWire

        return TwoWire
    if winding == "corner_grounded":
        from faultcalc.core.systems.corner import Corner

        return Corner
    if winding in ("high_leg", "open_delta"):
        from faultcalc.core.systems.high_leg import HighLeg

        return HighLeg
    if phase == 1:
        from faultcalc.core.systems.center_tap import CenterTap

        return CenterTap
    return Wye


def supply_class(head: Point, phase: int) -> type[System]:
    """That of its winding, except that a utility's single-phase 208 V is two lines of a wye."""
    winding = head.values.get("winding")
    is_network = head.kind == "source" and head.number("volts") == NETWORK_VOLTS and winding != "two_wire"
    return TwoPole if is_network and phase == 1 else system_class(winding, phase)
