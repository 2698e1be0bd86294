"""Unbalanced faults at a three-phase point, by symmetrical components, with the verdict's own Z0."""

from ..node import Node
from ..point_to_point import LINE_TO_LINE_SHARE
from ..result import Result
from ..systems.wye import line_to_ground_share, two_lines_to_ground_share
from .network import Network, parallel_ohm
from .scope import require_wye

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _faults_on_one_side(node: Node, network: Network) -> "dict[str, Any]":
    z1, z0s = parallel_ohm(network.feeds_ohm(node)), node.ohms.z0s_ohm
    amps = node.driving_volts / abs(z1)
    through_fault = tuple([z0 + 3 * node.point.number("fault_ohms") for z0 in z0s])
    one_line = line_to_ground_share(z1, through_fault) if z0s else 0
    two_lines = two_lines_to_ground_share(z1, through_fault) if z0s else LINE_TO_LINE_SHARE
    return {
        "three_phase_amps": amps,
        "line_to_line_amps": amps * LINE_TO_LINE_SHARE,
        "line_to_ground_amps": amps * one_line,
        "double_line_to_ground_amps": amps * two_lines,
        "double_line_to_ground_return_amps": 3 * amps / abs(1 + 2 * through_fault[0] / z1) if z0s else 0,
        "z1_ohm": z1,
        "z0_ohm": z0s[0] if z0s else None,
    }


def unbalanced_faults(result: Result, network: Network) -> "dict[str, Any]":
    """On the side that gives the highest fault."""
    require_wye(result)
    sides = [_faults_on_one_side(node, network) for node in network.solution.nodes(result.name)]
    lines = ("three_phase_amps", "line_to_ground_amps", "double_line_to_ground_amps")
    return max(sides, key=lambda side: max([side[key] for key in lines]))
