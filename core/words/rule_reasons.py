"""Why a rating's marked volts or its single pole decide a verdict. A board loads these only for such gear."""

from ..marked_volts import marking_shortfall, volts_to_ground
from ..numbers import figure, given, whole
from ..verdicts import BY_GROUND_VOLTS, BY_GROUNDING, BY_ONE_POLE_DUTY, NO_ONE_POLE_RATING
from ..voltage_system import system_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .figures import AnyResult


def marking_reason(result: "AnyResult", rating: str) -> str:
    judged = result.assessment
    marking = judged.point.values["rating_volts"]
    node = [node for node in judged.nodes if marking_shortfall(node, marking)][0]
    system = system_at(node)
    why = f"is {system.name}"
    if judged.cause == BY_GROUNDING:
        why += ", and a slash rating needs a solidly grounded wye or center tap (NEC 240.85)"
    elif judged.cause == BY_GROUND_VOLTS:
        why = f"has {whole(volts_to_ground(node, system))} V to ground, which is above the lower figure (NEC 240.85)"
    return f"The {rating} is marked for {marking} V, so it does not hold here: this system {why}."


def one_pole_reason(result: "AnyResult") -> str:
    judged = result.assessment
    assert judged.one_pole
    rating_ka = judged.point.number("single_pole_ka")
    fault = (
        f"One pole must clear a ground fault of {whole(judged.one_pole.amps)} A at the full {figure(result.volts)} V"
    )
    if judged.cause == NO_ONE_POLE_RATING:
        return fault + ". A three-pole rating does not cover that, and slash-rated breakers do not suit (NEC 240.85)."
    duty = (
        f"with its surge it counts as {whole(judged.one_pole.duty_amps(rating_ka))} A, which"
        if judged.cause == BY_ONE_POLE_DUTY
        else "that"
    )
    return f"{fault}, and {duty} is over the single-pole rating of {given(rating_ka)} kA."
