"""What a figure rests on, and where it can read low. Each comes briefly, for the smallest display, and in full."""

from ..node import Node
from ..numbers import figure
from ..ohmic import HIGHEST_LOW_VOLTS
from ..result import Result
from ..systems.wye import is_z0_assumed
from ..unknowns import ground_fault_could_exceed
from ..verdicts import OK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator


def _utility_basis(result: Result) -> tuple[str, str]:
    node = result.node
    values = node.level.head.values
    if result.is_unlimited:
        return "Infinite supply", "An infinite supply."
    if "amps" not in values and "mva" not in values and node.level.system.neutral_divisor != 1:
        return "Most that L-N allows", "Only a line-to-neutral figure is known: this is the most that it allows."
    if node.level.system.has_neutral_figure and "amps_ln" not in values and "ze_ohm" not in values:
        return "L-N derived from L-L", "The utility's figure is taken as line to line, and line to neutral derived."
    if node.is_head and result.highest_amps in (node.point.number("amps"), node.point.number("amps_ln")):
        return "As the utility states", "As the utility states."
    if "ze_ohm" in values:
        return "From the loop reading", "Worked out from the loop tester's reading."
    return "From utility's figure", "Worked out from the utility's figure."


def basis(result: Result) -> tuple[str, str]:
    """The allowances in the handbook's figure."""
    level = result.node.level
    head, rise = level.head, level.supply.number("voltage_rise_pct")
    if head.kind == "source":
        (brief, sentence), shortest = _utility_basis(result), "Utility"
    else:
        tolerance, is_typical = figure(head.number("z_tolerance_pct"), 2), head.values.get("z_typical") == "yes"
        brief, shortest = f"{'Typical' if is_typical else 'Assumes'} %Z less {tolerance}%", f"Z-{tolerance}%"
        if is_typical:
            shortest = "Typ " + shortest
        elif tolerance == "0":
            brief = "No %Z tolerance"
        sentence = brief + "."
    if rise:
        return f"{shortest} V+{figure(rise, 2)}%", f"{sentence} Supply {figure(rise, 3)}% high."
    return brief if len(brief) <= 21 else shortest, sentence


def _of_a_level(node: Node) -> "Iterator[tuple[str, str]]":
    head = node.level.head
    if node.level.is_unstated_delta:
        yield (
            "Delta? May read low",
            f"{head.name} is worked out as a wye, but three-phase at this voltage is nearly always a delta. A high "
            "leg can have twice this current: state its winding.",
        )
    is_only_a_primary = node.is_unlimited or (node.volts > HIGHEST_LOW_VOLTS and "rating_ka" not in node.point.values)
    if head.kind == "source" and node.ohms.z0s_ohm and is_z0_assumed(head) and not is_only_a_primary:
        yield (
            "Utility L-G not given",
            f"A ground fault at {head.name} is taken as equal to its three-phase figure. Near a transformer it "
            "can be higher: ask the utility for it.",
        )
    if "power_kva" in head.values:
        yield "Wye primary: up to 4%", f"{head.name} is taken to have a delta primary. A wye can give up to 4% more."


def cautions(result: Result) -> "Iterator[tuple[str, str]]":
    """Every limit that can make this point's highest fault read low, the gravest first."""
    levels, generators = {}, {}
    for node in result.nodes:
        levels[node.level.head.name] = node
        for level in node.level.tied or (node.level,):
            generators[level.supply.name] = "kw" in level.supply.values and "kva" not in level.supply.values
    for name in sorted(levels, key=lambda name: (not levels[name].level.is_unstated_delta, name)):
        yield from _of_a_level(levels[name])
    if result.verdict == OK and any(
        [ground_fault_could_exceed(node, result.assessment.rating_ka) for node in result.nodes]
    ):
        yield (
            "Ground path not known",
            f"A ground fault at {result.name} is taken to return like one to the neutral. If raceways and ground "
            "wires return it much better, it could be over the rating.",
        )
    if result.point.values.get("motors") == "no":
        yield "Motors left out", f"Motors are left out at {result.name}."
    for name in sorted(generators):
        if generators[name]:
            yield (
                "kVA from kW / 0.8",
                f"{name} is taken as its kW over 0.8. A larger alternator gives more: enter its kVA.",
            )
