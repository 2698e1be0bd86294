"""Everything there is to say about each point of a job, for the command line and the report."""

from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from typing import Any

from ..core import InputError, Job, remedies
from ..core.assessment import OK
from ..core.fixes import Fix, fixes_for
from ..core.kinds import RUNS
from ..core.node import Node
from ..core.result import Result
from ..core.solution import Solution, solve_tree
from ..core.studies import arc_flash, asymmetry, extremes, shares, unbalanced, voltage_drop
from ..core.studies.methods import MethodResult, network_for
from ..core.words import studies as words
from ..core.words.advice import describe_series
from ..core.words.arc_flash import ESTIMATE_ONLY, describe_arc_flash, no_estimate
from ..core.words.assumptions import assumptions
from ..core.words.cautions import cautions
from ..core.words.cross_check import check_lines, fault_lines
from ..core.words.figures import Figures
from ..core.words.fixes import fix_as_json, fix_notes, fix_sentence
from ..core.words.methods import method_lines
from ..core.words.refusals import refusal_text
from ..core.words.terms import as_line, system_name
from ..core.words.verdict import verdict_reason
from ..core.words.working import working_lines
from .motors import machines_in

METHOD_TITLES = {"p2p": "point-to-point", "rx": "R+X", "iec": "IEC 60909"}

_CURRENTS = (
    "amps",
    "amps_ln",
    "motor_amps",
    "total_amps",
    "highest_amps",
    "worst_amps",
    "worst_fault",
    "check_amps",
    "x_r",
)

Section = tuple[str, list[str]]


def _lines(items: Iterable[str | tuple[str, str]]) -> list[str]:
    return [as_line(item) for item in items]


class Findings:
    """A solved job. `points` are in the order of its tree."""

    def __init__(self, job: Job, method: str = "p2p", voltage_tolerance: int = 10) -> None:
        results = solve_tree(job)
        self.job, self.method = job, method
        self.network = network_for(job, "rx" if method == "p2p" else method, voltage_tolerance)
        self.motors_are_settled, self.machines = job.motors_are_settled(), machines_in(job)
        self.machines_heading = "Inverters" if self.machines == "inverters" else "Motors"
        self.drop_sums: dict[Node, float | None] = {}
        self.points = [Finding(self, result) for result in results]

    @cached_property
    def lowest(self) -> Solution:
        return extremes.lowest_solution(self.job)


class Finding:
    """One point. `base` is its point-to-point result, `result` its result by the job's method, and
    `assessment` the only judgment of it."""

    def __init__(self, findings: Findings, base: Result) -> None:
        self.findings, self.base, self.point = findings, base, base.point
        self.result = base if findings.method == "p2p" else MethodResult(base.name, findings.network, lambda _: base)
        self.assessment = self.result.assessment
        self.is_infinite, self.has_handbook_method = base.is_unlimited, base.node.has_handbook_method

    @property
    def side(self) -> str | None:
        """Below a transfer switch, its feed on the side with the highest fault."""
        side = self.assessment.worst.node.side() if self.base.fed_by else None
        return side.point.name if side else None

    def reason(self) -> str | None:
        return verdict_reason(self.result) if self.assessment.verdict else None

    @cached_property
    def shortest_length(self) -> int | None:
        """By the default's verdict, whatever the method."""
        for fix in self.fixes:
            if fix.kind == "length":  # the search is slow, and has been made already
                return next(iter(fix.values.values()))
        return remedies.shortest_length(self.base) if self.base.verdict else None

    @property
    def needs_attention(self) -> bool:
        return self.assessment.verdict not in (None, OK)

    @cached_property
    def fixes(self) -> list[Fix]:
        return fixes_for(self.result)

    def fix_sentences(self) -> list[str]:
        return [fix_sentence(fix, self.result) for fix in self.fixes]

    def fix_notes(self) -> list[str]:
        """What does not help, such as a fuse, and why a usual fix is not listed."""
        return list(fix_notes(self.result, self.fixes)) if self.needs_attention else []

    def advice(self) -> list[str]:
        """For gear that is not OK: why, and what would put it right. For a series rating that holds: why."""
        if not self.needs_attention and not self.assessment.is_series:
            return []
        return [verdict_reason(self.result), *(f"- {fix}" for fix in self.fix_sentences()), *self.fix_notes()]

    def assumptions(self) -> list[str]:
        return list(assumptions(self.base.node))

    def cautions(self) -> list[str]:
        """The limits that can make this point read low."""
        return [notice.sentence for notice in cautions(self.base)]

    def working(self) -> list[str]:
        if isinstance(self.result, MethodResult):
            return _lines([*method_lines(self.result), *fault_lines(self.result)])
        return _lines([*working_lines(self.base), *check_lines(self.base), *fault_lines(self.base)])

    @cached_property
    def _arc_flash(self) -> dict[str, Any] | None:
        if not arc_flash.is_requested(self.point):
            return None
        try:
            return arc_flash.arc_flash(self.base, self.findings.lowest) | {"note": ESTIMATE_ONLY}
        except InputError as error:
            return {"refused": no_estimate(error)}

    @cached_property
    def _attempted(self) -> dict[str, Any]:
        """Each study's figures, or the InputError that says why it cannot be made here."""
        base, findings, outcomes = self.base, self.findings, {}
        for name, study in (
            ("extremes", lambda: extremes.extremes(base, findings.lowest)),
            ("asymmetry", lambda: asymmetry.asymmetry(base, self.assessment)),
            ("unbalanced", lambda: unbalanced.unbalanced_faults(base, findings.network)),
            ("shares", lambda: shares.shares(base)),
        ):
            try:
                outcomes[name] = study()
            except InputError as error:
                outcomes[name] = error.with_traceback(None)
        return outcomes

    @property
    def studies(self) -> dict[str, Any]:
        """Each study's figures, or None where it does not apply."""
        made = {name: None if isinstance(study, InputError) else study for name, study in self._attempted.items()}
        drop_amps = voltage_drop.estimate_at(self.base.node, self.findings.drop_sums)
        return made | {"voltage_drop_amps": drop_amps, "arc_flash": self._arc_flash}

    def requested_sections(self) -> Iterator[Section]:
        """The studies that the point's own inputs ask for."""
        if "series_motor_amps" in self.point.values and self.base.verdict and not self.assessment.is_series:
            yield "Series rating", [describe_series(self.base)]
        if amps := voltage_drop.estimate_at(self.base.node, self.findings.drop_sums):
            yield "From voltage drop", _lines(words.describe_estimate(amps))
        if arc := self._arc_flash:
            yield (
                "Arc flash",
                [arc["refused"]] if "refused" in arc else _lines(describe_arc_flash(self.base, arc)),
            )

    def other_sections(self) -> Iterator[Section]:
        """The studies that need no inputs of their own."""
        base = self.base
        for name, title, describe in (
            ("extremes", "Highest and lowest case", partial(words.describe_extremes, result=base)),
            ("asymmetry", "Asymmetry and duty", partial(words.describe_asymmetry, base)),
            ("unbalanced", "Unbalanced faults", partial(words.describe_unbalanced, base)),
            ("shares", "Other faults by rule of thumb", partial(words.describe_shares, result=base)),
        ):
            study = self._attempted[name]
            if not isinstance(study, InputError):
                yield title, _lines(describe(study))
            elif base.phase == 3 and not base.is_unlimited:
                yield title, [refusal_text(study)]
        if base.verdict and base.verdict != OK and not {"series_motor_amps", "series_ka"} & set(self.point.values):
            yield "Series rating", [describe_series(base)]

    def as_json(self) -> dict[str, Any]:
        base, result = self.base, self.result
        currents = {name: getattr(result, name) for name in _CURRENTS}
        currents["check_amps_ln"] = result.amps_ln if self.findings.method == "rx" else base.node.check_amps_ln
        return {
            **{name: getattr(result, name) for name in ("name", "volts", "phase")},
            **(dict.fromkeys(currents) if base.is_unlimited else currents),
            "system": system_name(base),
            "label_amps": None if base.is_unlimited else Figures(result, self.findings.job.info).large.amps,
            "verdict": result.verdict,
            "is_series": self.assessment.is_series,
            "fed_by": result.fed_by,
            "x_r_assumed": base.node.level.x_r_assumed,
            "peak_amps": result.peak_amps if isinstance(result, MethodResult) else None,
            "reason": self.reason(),
            "recommended_ka": self.assessment.recommended_ka(),
            "margin_amps": self.assessment.margin_amps if result.verdict else None,
            "fixes": [fix_as_json(fix, result) for fix in self.fixes],
            "fix_notes": self.fix_notes(),
            "cautions": self.cautions(),
            "shortest_length": self.shortest_length,
            "length_unit": remedies.length_unit(base) if self.point.kind in RUNS else None,
            "series_rating_allowed": remedies.series_rating_allowed(base) if base.verdict else None,
            "assumptions": self.assumptions(),
            "working": result.working,
            **self.studies,
        }
