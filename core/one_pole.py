"""On a corner-grounded delta, one pole clears a ground fault at the full voltage. Loaded only for a job with one."""

from .faults import HANDBOOK, Candidate
from .gear import duty_factor, exceeds
from .job import Point
from .point_to_point import LINE_TO_LINE_SHARE
from .systems.base import LINE_GROUND, THREE_PHASE
from .verdicts import BY_ONE_POLE, BY_ONE_POLE_DUTY, NO_ONE_POLE_RATING


def one_pole_faults(candidates: list[Candidate]) -> list[Candidate]:
    """The ground faults of a corner-grounded supply. The handbook's is its figure between two lines."""
    found = []
    for each in candidates:
        if each.node.system.needs_single_pole_rating and (each.fault == LINE_GROUND or each.method == HANDBOOK):
            share = LINE_TO_LINE_SHARE if each.fault == THREE_PHASE else 1
            found.append(Candidate(each.amps * share, LINE_GROUND, each.x_r, each.node, each.method))
    return found


class OnePole:
    """The highest of those faults at a point. A three-pole rating says nothing of it."""

    def __init__(self, worst: Candidate, point: Point) -> None:
        self.amps, self.x_r, self.volts = worst.amps, worst.x_r, worst.node.volts
        self.rating_ka, self.device = point.number("single_pole_ka"), point.choice("device")

    def duty_amps(self, rating_ka: float) -> float:
        return self.amps * duty_factor(self.x_r, self.device, rating_ka, self.volts)

    def shortfall(self) -> str | None:
        if not self.rating_ka:
            return NO_ONE_POLE_RATING
        if exceeds(self.amps, self.rating_ka):
            return BY_ONE_POLE
        return BY_ONE_POLE_DUTY if exceeds(self.duty_amps(self.rating_ka), self.rating_ka) else None
