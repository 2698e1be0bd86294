"""A point's answer as text. The summary, diagram, table, working and labels all print this, so they cannot differ."""

from dataclasses import dataclass, field
from functools import cached_property

from ..core import Point
from ..core.numbers import given, whole
from ..core.studies.methods import MethodResult
from ..core.words.figures import amps_text, fault_name, side_text, system_name
from .findings import METHOD_TITLES, Finding


@dataclass(frozen=True)
class Answer:
    """Currents are in amperes, without the unit. What does not apply is empty."""

    finding: Finding
    system: str
    highest: str
    is_infinite: bool = False
    fault: str = ""
    fault_in_words: str = ""
    handbook: str = ""
    by_method: dict[str, str] = field(default_factory=dict)
    motors: str = ""
    side: str = ""  # below a transfer switch, the feed that gives the figures
    rating: str = ""
    one_pole_rating: str = ""  # on a corner-grounded delta
    margin: str = ""
    verdict: str | None = None
    cautions: tuple[str, ...] = ()

    @property
    def point(self) -> Point:
        return self.finding.point

    @property
    def fed_from(self) -> str:
        point = self.point
        if "also_from" in point.values:
            return f"{point.parent} {'or' if point.kind == 'transfer' else 'and'} {point.values['also_from']}"
        return point.parent or ""

    @property
    def handbook_title(self) -> str:
        return "Handbook figure" if self.finding.has_handbook_method else "R+X figure"

    @cached_property
    def advice(self) -> str:
        """The reason for the verdict; then, for gear that is not OK, what would put it right."""
        return " ".join(self.finding.advice()) or self.finding.reason() or ""

    @property
    def needs_attention(self) -> bool:
        return self.verdict not in (None, "OK")


def _by_method(finding: Finding, method: str) -> dict[str, str]:
    result = finding.result
    if not isinstance(result, MethodResult):
        return {}
    peak = whole(result.peak_amps) if result.peak_amps else ""
    return {METHOD_TITLES[method]: amps_text(result.highest_amps, finding.base), "Peak ip": peak}


def answer_of(finding: Finding, method: str) -> Answer:
    base = finding.base
    if finding.is_infinite:
        return Answer(finding, system_name(base), "infinite", is_infinite=True)
    judged, one_pole_ka = finding.assessment, finding.point.values.get("single_pole_ka")
    return Answer(
        finding,
        system_name(base),
        highest=f"{judged.shown_amps(judged.worst.amps):,}",
        fault=judged.worst.fault,
        fault_in_words=fault_name(judged.worst.fault),
        handbook=amps_text(judged.highest_amps, base),
        by_method=_by_method(finding, method),
        motors=whole(base.motor_amps) if base.motor_amps else "",
        side=side_text(judged.worst.node) if finding.side else "",
        rating=f"{given(judged.rating_ka)} kA" if judged.rating_ka else "",
        one_pole_rating=f"{given(one_pole_ka)} kA" if judged.one_pole and one_pole_ka else "",
        margin=f"{judged.margin_amps:,}" if judged.rating_ka else "",
        verdict=judged.verdict,
        cautions=tuple(finding.cautions()),
    )
