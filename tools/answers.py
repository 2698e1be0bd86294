"""A point's answer as text. `calc`, the labels and each part of the report all print this, so they cannot differ."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from ..core import Point
from ..core.numbers import given, whole
from ..core.studies.methods import MethodResult
from ..core.words.figures import Figures, amps_text, fault_name
from ..core.words.terms import side_text, system_name
from .findings import METHOD_TITLES, Finding

_MOST_NAMES, _LONGEST_CAUTION = 12, 1000


@dataclass(frozen=True)
class Answer:
    """Currents are in amperes, without the unit. What does not apply is empty."""

    finding: Finding
    system: str
    figures: Figures
    fault: str = ""
    fault_in_words: str = ""
    by_method: dict[str, str] = field(default_factory=dict)
    motors: str = ""  # what motors and inverters add to the handbook's figure
    side: str = ""  # below a transfer switch, the feed that gives the figures
    rating: str = ""
    one_pole_rating: str = ""  # on a corner-grounded delta
    series_rating: str = ""  # where the verdict rests on it
    margin: str = ""
    verdict: str | None = None
    verdict_text: str = ""  # as it is shown, such as "OK series"
    cautions: tuple[str, ...] = ()

    @property
    def point(self) -> Point:
        return self.finding.point

    @property
    def is_infinite(self) -> bool:
        return self.finding.is_infinite

    @property
    def leads_with_highest(self) -> bool:
        return self.figures.large is self.figures.highest

    @property
    def fed_from(self) -> str:
        point = self.point
        if "also_from" in point.values:
            return f"{point.parent} {'or' if point.kind == 'transfer' else 'and'} {point.values['also_from']}"
        return point.parent or ""

    @cached_property
    def reason(self) -> str:
        return self.finding.reason() or ""

    @property
    def needs_attention(self) -> bool:
        return self.finding.needs_attention

    def cells(self) -> dict[str, str]:
        """Its row in a table of results, by heading. The label's figure comes first, with a star for a caution."""
        star = " *" * bool(self.cautions)
        highest = {"Highest": self.figures.highest.text, "Fault": self.fault, "Side": self.side}
        handbook = {"Handbook": "" if self.is_infinite else self.figures.handbook.text}
        figures = highest | handbook if self.leads_with_highest else handbook | highest
        figures[next(iter(figures))] = self.figures.large.text + star
        return {
            "System": self.system,
            **figures,
            **self.by_method,
            self.finding.findings.machines_heading: self.motors,
            "Rating": self.rating,
            "Series": self.series_rating,
            "One pole": self.one_pole_rating,
            "Margin": self.margin,
            "Verdict": self.verdict_text,
        }


def _by_method(finding: Finding) -> dict[str, str]:
    result = finding.result
    if not isinstance(result, MethodResult):
        return {}
    peak = whole(result.peak_amps) if result.peak_amps else ""
    return {METHOD_TITLES[finding.findings.method]: amps_text(result.highest_amps, finding.base), "Peak ip": peak}


def answer_of(finding: Finding, label_figure: str) -> Answer:
    """`label_figure` says which figure comes first: highest or handbook."""
    base, figures = finding.base, Figures(finding.result, {"label_figure": label_figure})
    if finding.is_infinite:
        return Answer(finding, system_name(base), figures, by_method=dict.fromkeys(_by_method(finding), ""))
    judged, one_pole_ka = finding.assessment, finding.point.values.get("single_pole_ka")
    return Answer(
        finding,
        system_name(base),
        figures,
        fault=judged.worst.fault,
        fault_in_words=fault_name(judged.worst.fault),
        by_method=_by_method(finding),
        motors=whole(base.motor_amps) if base.motor_amps else "",
        side=side_text(judged.worst.node) if finding.side else "",
        rating=f"{given(judged.rating_ka)} kA" if judged.rating_ka else "",
        one_pole_rating=f"{given(one_pole_ka)} kA" if judged.one_pole and one_pole_ka else "",
        series_rating=f"{given(judged.judged_ka)} kA" if judged.is_series else "",
        margin=f"{judged.margin_amps:,}" if judged.rating_ka and not judged.is_series else "",
        verdict_text=judged.label or "",
        verdict=judged.verdict,
        cautions=tuple(shortened(caution, _LONGEST_CAUTION) for caution in finding.cautions()),
    )


def filled_headings(rows: list[dict[str, str]]) -> list[str]:
    """Those of the columns that at least one row fills."""
    return [heading for heading in rows[0] if any(row[heading] for row in rows)]


def shortened(text: str, most: int) -> str:
    """A stored job can hold text of any length, and setting it takes time that grows with its square."""
    return text if len(text) <= most else f"{text[:most]}… ({len(text) - most:,} more characters in the job)"


def listed(names: list[str], separator: str = ", ") -> str:
    """A long list ends with a count of the rest."""
    more = len(names) - _MOST_NAMES
    return separator.join(names[:_MOST_NAMES]) + (f" and {more:,} more" if more > 0 else "")


def cautions_of(answers: Iterable[Answer]) -> list[str]:
    """Each caution once, followed by the points that it holds for."""
    names: dict[str, list[str]] = {}
    for answer in answers:
        for caution in answer.cautions:
            names.setdefault(caution, []).append(answer.point.name)
    return [f"{caution} Affects: {listed(points)}." for caution, points in names.items()]


def figures_note(answers: list[Answer]) -> str:
    """Says what the two figures in a table of results are."""
    highest = "Highest is the greatest current of any fault at the point"
    handbook = "Handbook is the point-to-point figure, which can be checked by hand"
    if answers[0].leads_with_highest:
        note = f"{highest}, and goes on its label. {handbook}."
    else:
        note = f"{handbook}, and goes on this job's labels. {highest}, and the gear must be rated for it."
    if not all(answer.finding.has_handbook_method for answer in answers):
        note += " Where the handbook has no method (a high leg, a tie), the figure by ohms (R+X) stands in its column."
    return note
