"""The numbers in one step's working, under the names that docs/python-api.md lists."""

from .conductor import SERIES_KINDS, conductor_at
from .handbook import line_f, neutral_f, primary_amps, primary_f, rated_amps, start_amps, start_amps_ln, terminal_rise
from .impedances import step_ohm
from .kinds import RUNS
from .node import Node
from .ohmic import PURE_REACTANCE_X_R
from .point_to_point import multiplier
from .supplies import primary_motor_amps, stated_amps, supply_x_r, z_pct_in_use

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def step_x_r(node: Node) -> float:
    """The X/R of this step alone; 0 if it has no impedance."""
    if node.is_head:
        return supply_x_r(node)
    z = step_ohm(node)
    return z.imag / z.real if z.real else PURE_REACTANCE_X_R if z else 0


def _terminal_numbers(head: Node) -> dict[str, float]:
    primary = head.parent
    if head.point.kind == "source":
        numbers = {} if head.is_unlimited else {"stated_amps": stated_amps(head)}
        return dict(numbers, voltage_factor=head.level.voltage_factor)
    numbers = {"fla": rated_amps(head)}
    if not primary or primary.is_unlimited:
        return dict(numbers, multiplier=100 / z_pct_in_use(head), voltage_factor=terminal_rise(head))
    amps = primary_amps(head, primary)
    f = primary_f(head, primary, amps)
    return dict(numbers, start_amps=amps, primary_motor_amps=primary_motor_amps(head), f=f, m=multiplier(f))


def _handbook_numbers(node: Node) -> dict[str, float]:
    point, parent = node.point, node.parent
    if node.is_head or not parent:
        return _terminal_numbers(node)
    amps = start_amps(node, parent)
    if point.kind not in SERIES_KINDS:
        return {"start_amps": amps}
    conductor, f = conductor_at(node), line_f(node, amps)
    numbers = {"start_amps": amps, "length_ft": point.length_ft() if point.kind in RUNS else 1}
    numbers.update(c=conductor.loop_c if node.system.neutral_divisor == 1 else conductor.c, f=f, m=multiplier(f))
    if node.system.has_neutral_figure:
        f = neutral_f(node, start_amps_ln(parent))
        numbers.update(start_amps_ln=start_amps_ln(parent), c_ln=conductor.loop_c, f_ln=f, m_ln=multiplier(f))
    return numbers


def working_of(node: Node) -> "dict[str, Any]":
    """Of a node that has been carried."""
    working: dict[str, Any] = {"x_r": step_x_r(node), "own_ohm": step_ohm(node)}
    if node.is_head and node.level.is_floored:
        rise = node.level.case.supply_rise(node.level)
        return dict(working, stated_amps=node.point.number("amps") or node.amps / rise, voltage_factor=rise)
    if "z_pct" in node.point.values:
        working["z_pct"] = z_pct_in_use(node)
    if node.has_handbook_method or node.is_unlimited:
        working.update(_handbook_numbers(node))
    return working
