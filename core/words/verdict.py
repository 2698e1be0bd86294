"""Why a point has its verdict."""

from ..faults import CROSS_CHECK, GROUND_FAULTS, Candidate
from ..gear import tested_x_r
from ..numbers import figure, given, whole
from ..systems.wye import head_z0_ratio, is_z0_assumed
from ..verdicts import (
    BY_DUTY,
    BY_FAULT,
    BY_HANDBOOK,
    BY_METHOD,
    BY_ONE_POLE,
    BY_ONE_POLE_DUTY,
    BY_PEAK,
    NO_ONE_POLE_RATING,
    NO_WINDING,
    VOLTS_CAUSES,
)
from .figures import amps_text, fault_name
from .terms import side_text

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .figures import AnyResult

_BY = {"iec": " by IEC", "rx": " by R+X", CROSS_CHECK: " by R+X"}


def _fault_text(candidate: Candidate, result: "AnyResult") -> str:
    by = "" if candidate.fault in GROUND_FAULTS and candidate.method != "iec" else _BY.get(candidate.method, "")
    side = " from " + side_text(candidate.node) if result.fed_by else ""
    return f"{fault_name(candidate.fault)}{side}, {amps_text(candidate.amps, result)} A{by}"


def _rests_on(candidate: Candidate) -> str:
    """The assumptions behind a fault's current, as a sentence with a space before it."""
    node, assumed = candidate.node, []
    head = node.level.head
    if candidate.fault in GROUND_FAULTS and node.ohms.z0s_ohm:
        if is_z0_assumed(head):
            ratio = given(head_z0_ratio(head))
            assumed.append(f"{head.name} holds back a ground fault {ratio} times as much as one between lines (Z0/Z1)")
        if len(node.ohms.z0s_ohm) > 1:
            assumed.append("the ground path that gives the most current")
    if node.level.x_r_assumed and node.parent:
        assumed.append("a typical ratio of reactance to resistance (X/R)")
    return f" It assumes: {'; '.join(assumed)}." if assumed else " It rests on the values entered."


def _duty_reason(result: "AnyResult", rating: str) -> str:
    judged = result.assessment
    duty = judged.duty(judged.rating_ka, judged.device)
    fault, tested = duty.candidate, figure(tested_x_r(judged.device, judged.rating_ka, result.volts))
    gear = "the gear" if "device" in judged.point.values else "a breaker (assumed)"
    return (
        f"The fault, {_fault_text(fault, result)}, is within the {rating}. But its first surge is larger than in "
        f"the test of {gear}, so it counts as {amps_text(duty.amps, result)} A (the duty), which is over. The surge "
        f"grows with the ratio X/R: {figure(fault.x_r, 3)} here{' (assumed)' if fault.node.level.x_r_assumed else ''}, "
        f"and {tested} in the test." + (_rests_on(fault) if fault.fault in GROUND_FAULTS else "")
    )


def _making_capacity(result: "AnyResult") -> str:
    judged = result.assessment
    icm_ka = judged.making_ka(judged.rating_ka)
    return f"Icm of {figure(icm_ka)} kA{'' if 'icm_ka' in judged.point.values else ' (assumed)'}"


def verdict_reason(result: "AnyResult") -> str:
    """Why a rated point has its verdict."""
    judged = result.assessment
    cause, margin, rating = judged.cause, judged.margin_amps, f"{given(judged.rating_ka)} kA rating"
    peak_amps = judged.by_method.peak_amps if judged.by_method else 0
    headline = "The handbook's" if result.node.has_handbook_method else "The R+X"
    highest = f"The highest fault, {_fault_text(judged.worst, result)}, is {abs(margin):,} A"
    if cause in (BY_HANDBOOK, BY_METHOD):
        amps = judged.highest_amps if cause == BY_HANDBOOK else result.highest_amps
        if judged.shown_amps(amps) == judged.shown_amps(judged.worst.amps):
            return f"{highest} over the {rating}."
        whose = headline + " figure" if cause == BY_HANDBOOK else 'Ik"' if peak_amps else "The R+X figure"
        return f"{highest} over the {rating}. {whose}, {amps_text(amps, result)} A, is over it too."
    if cause in (BY_ONE_POLE, BY_ONE_POLE_DUTY, NO_ONE_POLE_RATING):
        from faultcalc.core.words.rule_reasons import one_pole_reason

        return one_pole_reason(result)
    if cause in VOLTS_CAUSES:
        from faultcalc.core.words.rule_reasons import marking_reason

        return marking_reason(result, rating)
    if cause == NO_WINDING:
        return (
            f"The winding is not stated, and three-phase at {figure(result.node.level.volts)} V is nearly always a "
            f"delta. As a wye the highest fault is {amps_text(judged.worst.amps, result)} A; "
            "a high leg can have twice that."
        )
    if judged.series:
        from faultcalc.core.words.series import series_reason

        return series_reason(judged, judged.series)
    if cause == BY_PEAK:
        return f"The peak ip, {whole(peak_amps)} A, is over the {_making_capacity(result)}."
    if cause == BY_FAULT:
        handbook = amps_text(judged.highest_amps, result)
        return f"{highest} over the {rating}. {headline} {handbook} A reads low here.{_rests_on(judged.worst)}"
    if cause == BY_DUTY:
        return _duty_reason(result, rating)
    return f"{highest} under the {rating}" + (
        f", and ip is within the {_making_capacity(result)}." if peak_amps else "."
    )
