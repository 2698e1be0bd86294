"""Which class works out each winding. The rarer ones are loaded only for a job that has one."""

from ..job import Point
from ..voltage_system import NETWORK_VOLTS
from .base import System
from .center_tap import CenterTap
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
    return Wye if phase == 3 else CenterTap


def supply_class(head: Point, phase: int) -> type[System]:
    """That of its winding, except that a utility's single-phase 208 V is two lines of a wye."""
    system = system_class(head.values.get("winding"), phase)
    is_network = system is CenterTap and head.kind == "source" and head.number("volts") == NETWORK_VOLTS
    return TwoPole if is_network else system
