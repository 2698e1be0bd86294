"""One point's part of the report: its answer, then its inputs, assumptions and working."""

from collections.abc import Iterable, Iterator, Sequence

from reportlab.platypus import CondPageBreak, Flowable

from ...core.fields import FIELDS
from ...core.studies.methods import MethodResult
from ...core.words.cross_check import check_lines, fault_lines
from ...core.words.methods import method_lines
from ...core.words.terms import as_line
from ...core.words.working import working_lines
from ..answers import Answer
from ..findings import METHOD_TITLES, Finding
from . import style
from .inputs import all_inputs, notes
from .style import DETAIL, WORKING, paragraph
from .text_block import led_text, side_by_side

Titled = tuple[str, Iterable[str | tuple[str, str]]]

_KIND_WORDS = {
    "source": "utility",
    "transfer": "transfer switch",
    "autotransformer": "buck-boost",
    "impedance": "known ohms",
}
_SHARES = (0.36, 0.35, 0.29)  # of the width, for each column of working
_ROOM_TO_START_PT = 150


def _title(answer: Answer) -> str:
    point = answer.point
    if point.is_at_terminals():
        return f"{point.name}: at the terminals of {answer.fed_from}"
    return f"{point.name}: {_KIND_WORDS.get(point.kind, point.kind)}" + (
        f" from {answer.fed_from}" if point.parent else ""
    )


def _answer_lines(answer: Answer) -> Iterator[tuple[str, str]]:
    if answer.is_infinite:
        yield "", "Nothing limits the current here, so there is no figure, verdict or label."
        return
    side = f", on the {answer.side} side" if answer.side else ""
    highest = ("Highest fault:", f"{answer.figures.highest.text} A, {answer.fault_in_words}{side}")
    handbook = (answer.figures.handbook.caption + ":", f"{answer.figures.handbook.text} A")
    (lead, figure), beside = (highest, handbook) if answer.leads_with_highest else (handbook, highest)
    yield lead, f"{figure}, at {answer.system}. {' '.join(beside)}."
    yield f"{answer.verdict_text}:", answer.reason
    for number, sentence in enumerate(answer.finding.fix_sentences(), 1):
        yield f"Fix {number}:", sentence
    yield "Also:", " ".join(answer.finding.fix_notes())
    yield "Caution:", " ".join(answer.cautions)


def _side_by_side(sections: Sequence[Titled], shares: Sequence[float], width_pt: float) -> Flowable:
    columns = ((title, map(as_line, items)) for title, items in sections)
    return side_by_side(columns, [share * width_pt for share in shares], WORKING)


def _without_headings(items: Iterable[str | tuple[str, str]]) -> Iterator[str | tuple[str, str]]:
    """For a column, which has a title of its own."""
    return (item for item in items if not (isinstance(item, str) and item.endswith(":")))


def _working(finding: Finding, width_pt: float, with_studies: bool) -> Iterator[Flowable]:
    base, result = finding.base, finding.result
    steps: list[Titled] = [
        ("Point-to-point", working_lines(base)),
        ("By ohms (R+X)", _without_headings(check_lines(base))),
        (
            f"Each fault, with {finding.findings.machines_heading.lower()}" if base.motor_amps else "Each fault",
            _without_headings(fault_lines(result)),
        ),
    ]
    yield _side_by_side(steps, _SHARES, width_pt)
    studies: list[Titled] = [*finding.requested_sections(), *(finding.other_sections() if with_studies else ())]
    if isinstance(result, MethodResult):
        studies.insert(0, (f"By {METHOD_TITLES[finding.findings.method]}", method_lines(result)))
    for start in range(0, len(studies), len(_SHARES)):
        row = studies[start : start + len(_SHARES)]
        yield _side_by_side(row, _SHARES if len(row) > 1 else (1,), width_pt)


def point_section(answer: Answer, width_pt: float, with_studies: bool) -> Iterator[Flowable]:
    finding, point = answer.finding, answer.point
    yield CondPageBreak(_ROOM_TO_START_PT)
    yield paragraph(_title(answer), style.SUBHEADING)
    doubts = " ".join(f"{FIELDS[field].label} {message}." for field, message in point.doubts())
    for lead, text in (
        *_answer_lines(answer),
        ("Inputs:", all_inputs(point)),
        ("Notes:", notes(point)),
        ("Assumptions:", " ".join(finding.assumptions())),
        ("Query:", doubts),
    ):
        if text:
            yield led_text(lead, text, DETAIL, width_pt)
    if not answer.is_infinite:
        yield from _working(finding, width_pt, with_studies)
