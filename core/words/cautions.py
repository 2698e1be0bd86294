"""What a figure rests on, and where it can read low. The words are in tables/text/cautions.txt."""

from ...tables.phrases import phrase
from ..numbers import figure
from ..ohmic import HIGHEST_LOW_VOLTS
from ..result import Result
from ..supplies import has_line_figure
from ..systems.wye import is_z0_assumed
from ..unknowns import ground_fault_could_exceed, motors_could_overturn
from ..verdicts import OK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..node import Node
    from ..solution import Solution

_LONGEST_BRIEF = 21
_MOST_EXACT_TIES = 2  # core/ties.py works out every combination of no more than these


class Notice:
    """Something to say, in a `brief` for the smallest display and in a `sentence`."""

    def __init__(self, key: str, *values: object) -> None:
        self.brief, self.sentence = phrase("cautions", key, *values).split("|", 1)


def _utility_basis(result: Result) -> str:
    node = result.node
    head, system = node.level.head, node.level.system
    if result.is_unlimited:
        return "infinite"
    if not has_line_figure(head) and system.neutral_divisor != 1:
        return "only to neutral"
    if system.has_neutral_figure and "amps_ln" not in head.values and "ze_ohm" not in head.values:
        return "neutral derived"
    if node.is_head and result.highest_amps in (head.number("amps"), head.number("amps_ln")):
        return "utility states"
    return "loop" if "ze_ohm" in head.values else "from the utility"


def basis(result: Result) -> Notice:
    """The allowances in the handbook's figure."""
    level = result.node.level
    head, rise = level.head, level.supply.number("voltage_rise_pct")
    if head.kind == "source" or level.is_floored:
        notice, shortest = Notice("floor" if level.is_floored else _utility_basis(result)), "Utility"
    else:
        tolerance, is_typical = figure(head.number("z_tolerance_pct"), 2), head.values.get("z_typical") == "yes"
        notice = Notice(
            "typical" if is_typical else "no tolerance" if tolerance == "0" else "usual tolerance", tolerance, head.name
        )
        shortest = f"{'Typ' if is_typical else '%Z'} -{tolerance}%"
    if rise:
        return Notice("voltage rise", shortest, figure(rise, 3), notice.sentence)
    if len(notice.brief) > _LONGEST_BRIEF:
        notice.brief = shortest
    return notice


def _has_noted_cautions(solution: "Solution") -> bool:
    return any("caution" in point.values for point in solution.circuit.job.points)


def _are_motors_settled(solution: "Solution") -> bool:
    return solution.circuit.job.motors_are_settled()


def _noted_cautions(result: Result) -> "Iterator[Notice]":
    """The `caution` of the point and of each that can feed it, nearest first."""
    seen, starts = set(), list(result.nodes)
    if any([node.level.mesh_x_r_factor for node in starts]):  # a closed tie feeds both of its sides
        starts += [node for mesh in result.solution.meshes for node in mesh.nodes]
    for node in starts:
        while node:
            point, node = node.point, node.parent
            if "caution" in point.values and point.name not in seen:
                seen.add(point.name)
                yield Notice("noted on a point", point.name.replace("|", "/"), point.values["caution"])


def _level_cautions(node: "Node") -> "Iterator[Notice]":
    head = node.level.head
    is_only_a_primary = node.is_unlimited or (node.volts > HIGHEST_LOW_VOLTS and "rating_ka" not in node.point.values)
    if head.kind == "source" and node.ohms.z0s_ohm and is_z0_assumed(head) and not is_only_a_primary:
        yield Notice("utility ground", head.name)
    if "power_kva" in head.values:
        yield Notice("wye primary", head.name)
    if (
        node.level.above
        and node.level.above.head.values.get("winding") == "open_delta"
        and node.level.system.phase == 3
    ):
        yield Notice("below an open delta", head.name)


def cautions(result: Result) -> "Iterator[Notice]":
    """Every limit that can make this point's highest fault read low, the gravest first."""
    levels, generators, judged = {}, {}, result.assessment
    for node in result.nodes:
        levels[node.level.head.name] = node
        for level in node.level.tied or (node.level,):
            generators[level.supply.name] = "kw" in level.supply.values and "kva" not in level.supply.values
    for name in sorted(levels):
        if levels[name].level.is_unstated_delta:
            yield Notice("delta", name)
    if result.solution.kept(_has_noted_cautions):
        yield from _noted_cautions(result)
    if judged.verdict == OK and not result.solution.kept(_are_motors_settled) and motors_could_overturn(judged):
        yield Notice("motors unknown")
    for name in sorted(levels):
        yield from _level_cautions(levels[name])
    if judged.verdict == OK and any([ground_fault_could_exceed(node, judged.judged_ka) for node in result.nodes]):
        yield Notice("ground path", result.name)
    is_tied = result.solution.meshes and any([node.level.mesh_x_r_factor for node in result.nodes])
    if is_tied and [point.kind for point in result.solution.circuit.joins].count("tie") > _MOST_EXACT_TIES:
        yield Notice("three or more ties")
    if result.point.values.get("motors") == "no":
        yield Notice("motors left out", result.name)
    for name in sorted(generators):
        if generators[name]:
            yield Notice("generator kw", name)
