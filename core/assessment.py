"""The one place that decides: the governing current and its fault, the duty, the margin and the verdict."""

from .faults import Candidate, candidates_at
from .gear import common_ratings_ka, duty_factor, exceeds, making_ka
from .node import Node
from .verdicts import (
    BY_DUTY,
    BY_FAULT,
    BY_HANDBOOK,
    BY_METHOD,
    BY_PEAK,
    CHECK,
    NO_WINDING,
    OK,
    OVER,
    OVER_CAUSES,
    SERIES_FAILS,
    SERIES_IN_DOUBT,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from .job import Point
    from .one_pole import OnePole
    from .series import SeriesRating
    from .solution import Solution
    from .studies.methods import MethodFigures

_ROUNDING = 1.00001  # of two faults that are equal but for this, the plainer is named


def highest_of(candidates: list[Candidate]) -> Candidate:
    """The first that is the highest, or as good as; with the very highest current."""
    highest = candidates[0]
    for candidate in candidates:
        if candidate.amps > highest.amps:
            highest = candidate
    nearly = highest.amps / _ROUNDING
    for first in candidates:
        if first is not highest and first.amps >= nearly:
            return Candidate(highest.amps, first.fault, first.x_r, first.node, first.method)
        if first is highest:
            break
    return highest


class Assessment:
    """Of one point, from its node for each way that it can be fed. With no rating, it has no verdict."""

    verdict: str | None = None
    cause: str | None = None
    is_winding_unknown = False
    by_method: "MethodFigures | None" = None
    one_pole: "OnePole | None" = None  # on a corner-grounded delta
    series: "SeriesRating | None" = None  # where it is stated, and the gear's own rating is not enough

    def __init__(
        self,
        nodes: "Sequence[Node]",
        solution: "Solution",
        figures_at: "Callable[[str], MethodFigures] | None" = None,
        point: "Point | None" = None,
    ) -> None:
        """`figures_at` gives what another method adds at a named point. `point` is the nodes' own, with other gear."""
        self.point = point = point or nodes[0].point
        self.nodes, self.solution, self.figures_at, self.volts = nodes, solution, figures_at, nodes[0].volts
        self.rating_ka, self.device = point.number("rating_ka"), point.choice("device")
        self.highest_amps, self.candidates, has_corner = 0, [], False
        for node in nodes:
            self.highest_amps = max(self.highest_amps, node.highest_amps)
            self.candidates += candidates_at(node)
            has_corner |= node.system.needs_single_pole_rating
            if node.level.is_unstated_delta:
                self.is_winding_unknown = True
        if figures_at:
            self.by_method = figures_at(point.name)
            self.candidates += self.by_method.candidates
        self.worst = highest_of(self.candidates)
        if has_corner:
            from faultcalc.core.one_pole import OnePole, one_pole_faults

            self.one_pole = OnePole(highest_of(one_pole_faults(self.candidates)), point)
            self.rating_ka = self.rating_ka or self.one_pole.rating_ka
        if self.rating_ka:
            self._give_verdict()

    def _give_verdict(self) -> None:
        """Each rule gives a cause, or none. The first that is an OVER decides; failing that, the first of all."""
        shortfall = self.shortfall(self.rating_ka, self.device)
        if shortfall and "series_ka" in self.point.values:
            from faultcalc.core.series import SeriesRating

            self.series = series = SeriesRating(self)
            is_over = series.is_over and shortfall in OVER_CAUSES  # never worse than with no series rating
            shortfall = series.cause and (SERIES_FAILS if is_over else SERIES_IN_DOUBT)
        marking = None
        if "rating_volts" in self.point.values:
            from faultcalc.core.marked_volts import marking_shortfall

            for node in self.nodes:
                marking = marking or marking_shortfall(node, self.point.values["rating_volts"])
        for cause in (
            self.is_winding_unknown and NO_WINDING,
            marking,
            shortfall,
            self.one_pole and self.one_pole.shortfall(),
        ):
            if cause and self.cause not in OVER_CAUSES and (cause in OVER_CAUSES or not self.cause):
                self.cause = cause
        self.verdict = OVER if self.cause in OVER_CAUSES else CHECK if self.cause else OK

    @property
    def is_series(self) -> bool:
        return bool(self.series)

    @property
    def label(self) -> str | None:
        """The verdict as it is shown."""
        return f"{self.verdict} series" if self.series else self.verdict

    @property
    def judged_ka(self) -> float:
        """The rating that the verdict rests on."""
        return self.series.rating_ka if self.series else self.rating_ka

    def shortfall(self, rating_ka: float, device: str) -> str | None:
        """The gravest figure that is above this rating, for gear of this type. None if it is enough."""
        by_method = self.by_method
        if exceeds(self.highest_amps, rating_ka):
            return BY_HANDBOOK
        if by_method and exceeds(by_method.highest_amps, rating_ka):
            return BY_METHOD
        if by_method and exceeds(by_method.peak_amps, self.making_ka(rating_ka)):
            return BY_PEAK
        if exceeds(self.worst.amps, rating_ka):
            return BY_FAULT
        return BY_DUTY if exceeds(self.duty(rating_ka, device).amps, rating_ka) else None

    def making_ka(self, rating_ka: float) -> float:
        """Icm as stated for this point's own gear, or else the least for that Icn."""
        return (rating_ka == self.rating_ka and self.point.number("icm_ka")) or making_ka(rating_ka, self.volts)

    def duty(self, rating_ka: float, device: str) -> "Duty":
        """The highest current once each is raised for its own X/R, on gear of this rating and type."""
        governing = worst = self.worst
        highest = worst.amps * duty_factor(worst.x_r, device, rating_ka, self.volts)
        for candidate in self.candidates:
            if candidate.x_r > worst.x_r:
                amps = candidate.amps * duty_factor(candidate.x_r, device, rating_ka, self.volts)
                if amps > highest:
                    highest, governing = amps, candidate
        return Duty(highest, governing)

    def recommended_ka(self, device: str = "") -> float | None:
        """The lowest common rating that is enough, for this type of gear or the point's. None if none is known."""
        for rating_ka in () if self.is_winding_unknown else common_ratings_ka(self.volts):
            if not self.shortfall(rating_ka, device or self.device):
                return rating_ka
        return None

    def shown_amps(self, amps: float, rating_ka: float = 0) -> int:
        """The nearest ampere, but never 0, and never the rating itself when the current is above it."""
        nearest, rating_ka = int(amps + 0.5) or 1, rating_ka or self.judged_ka
        return nearest + 1 if exceeds(amps, rating_ka) and not exceeds(nearest, rating_ka) else nearest

    @property
    def margin_amps(self) -> int:
        """The rating less the highest fault, both as shown; for a series rating, at the point where it is less."""
        worst = self.series.governing.worst if self.series else self.worst
        return int(1000 * self.judged_ka + 0.5) - self.shown_amps(worst.amps)


class Duty:
    """A fault's current, raised for its X/R; and the `candidate` that it is of."""

    def __init__(self, amps: float, candidate: Candidate) -> None:
        self.amps, self.candidate = amps, candidate
