"""The engineer's studies as rows of label and value."""

from ..fields import FIELDS
from ..numbers import figure, given, whole
from ..ohmic import HIGHEST_LOW_VOLTS
from ..result import Result
from ..systems.wye import head_z0_ratio, is_z0_assumed
from .motor_method import motor_method_lines
from .terms import ohms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .figures import Item


_READS_LOW = "An estimate that tends to read low: it leaves out motors, tolerance and high voltage. Not for a label."
_SHARES = (
    ("line_to_line", "Line to line (87%)"),
    ("ground_near_transformer", "To ground, near the transformer (100%)"),
    ("ground_elsewhere", "To ground, elsewhere (50%)"),
    ("ground_least", "To ground, least (25%)"),
    ("ground_most", "To ground, most (125%)"),
    ("arcing_three_phase_most", "Three-phase arc, most (89%)"),
    ("arcing_line_to_line_most", "Line-to-line arc, most (74%)"),
    ("arcing_ground_least", "Arc to ground, least (38%)"),
)


def _amps(label: str, amps: float) -> "Item":
    return label, f"{whole(amps)} A"


def describe_extremes(study: dict[str, float], result: Result) -> "Iterator[Item]":
    yield "By the handbook:"
    yield _amps("Highest", study["highest_amps"])
    yield _amps("Lowest", study["lowest_amps"])
    yield "By ohms (R+X):"
    yield _amps("Highest", study["highest_check_amps"])
    yield _amps("Lowest", study["lowest_check_amps"])
    yield "Ground faults are not in these figures, so do not put them on a label."
    yield "The lowest has the tolerance added to %Z, the voltage low by its rise, no motors, and one supply at a time."
    yield "By ohms, it also has the wire hot, at 75 C."
    yield from motor_method_lines(result)


def describe_asymmetry(result: Result, study: "dict[str, Any]") -> "Iterator[Item]":
    yield _amps("Highest fault", study["symmetrical_amps"])
    yield "X/R", figure(study["x_r"], 3) + (" (assumed)" if result.node.level.x_r_assumed else "")
    yield _amps("Its first peak", study["peak_amps"])
    yield _amps("First cycle, rms", study["first_cycle_rms_amps"])
    yield _amps(f"After {given(study['cycles'])} cycles", study["rms_amps"])
    yield "A fault starts off-center, and more so at a high X/R (reactance over resistance)."
    yield "The duty is the current, raised for an X/R above that of the gear's test. The rating must cover it."
    yield from motor_method_lines(result)
    gear, is_low_voltage = FIELDS["device"], result.volts <= HIGHEST_LOW_VOLTS
    for device in gear.values if is_low_voltage else (result.assessment.device,):
        duty = study["duties"][device]
        yield (gear.shown(device) if is_low_voltage else "Medium voltage") + ":"
        yield _amps("Duty", duty["duty_amps"])
        if duty["recommended_ka"]:
            yield "Rating needed", f"{given(duty['recommended_ka'])} kA"
        else:
            yield "State the winding first." if result.assessment.is_winding_unknown else "Above every common rating."


def describe_shares(study: dict[str, float], result: Result) -> "Iterator[Item]":
    for key, label in _SHARES:
        yield _amps(label, study[key + "_amps"])
    yield "These are the handbook's shares of the three-phase current. A fault to neutral is like one to ground."
    yield from motor_method_lines(result)


def describe_estimate(amps: float) -> tuple[str, str]:
    return f"About {whole(amps)} A", _READS_LOW


def describe_unbalanced(result: Result, study: "dict[str, Any]") -> "Iterator[Item]":
    head = result.node.level.head
    yield _amps("Three-phase", study["three_phase_amps"])
    yield _amps("Line to line", study["line_to_line_amps"])
    if study["z0_ohm"] is None:
        yield "No path to ground: a first ground fault draws only charging current."
        return
    yield "Line to ground", f"{figure(study['line_to_ground_amps'])} A"
    yield _amps("Two lines to ground", study["double_line_to_ground_amps"])
    yield "Its return current", f"{figure(study['double_line_to_ground_return_amps'])} A"
    yield f"Between lines (Z1 and Z2): {ohms(study['z1_ohm'])} ohm"
    yield f"The ground-fault path (Z0): {ohms(study['z0_ohm'])} ohm"
    winding = "grounded wye"
    if head.kind == "transformer":
        winding = "wye-wye, both grounded" if head.values.get("winding") == "ynyn" else "delta to grounded wye"
    yield f"{head.name}: {winding}{'' if 'winding' in head.values else ' (assumed)'}."
    if "z0_ratio" in head.values or is_z0_assumed(head):
        yield f"Its own Z0 = {figure(head_z0_ratio(head))} x Z1{' (assumed)' if is_z0_assumed(head) else ''}."
    yield "Neutral resistor", f"{given(head.number('ground_ohms'))} ohm"
    yield "Resistance in the fault", f"{given(result.point.number('fault_ohms'))} ohm"
    if not result.node.is_head:
        yield "A run with no Z0/Z1 of its own takes the ground return that gives the most current."
    if result.motor_amps:
        how = "with a margin for their unknown X/R" if result.node.level.case.is_through_wire else "undiminished"
        yield f"Motors are sources here. The verdict counts them {how}, so its figures can be higher."
