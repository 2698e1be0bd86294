"""The report's first page: whose job it is, what was found, and a line to sign."""

from collections import Counter
from collections.abc import Iterator

from reportlab.platypus import Flowable, Spacer, Table

from ...core.words.fixes import fix_title
from ...tables.phrases import phrase
from ..answers import Answer, cautions_of, listed
from ..findings import Findings
from ..motors import motors_statement
from ..stated import stated_statement
from . import style
from .details import HEADINGS, Details
from .style import heading, paragraph
from .text_block import led_text

_METHOD_NOTES = {
    "p2p": "",
    "rx": " R+X with motors as sources is worked as well.",
    "iec": " The equivalent voltage source of IEC 60909, with motors as sources, is worked as well.",
}
_METHOD = (
    "The handbook figure is point-to-point, with the C values of the Bussmann (Eaton) handbook Selecting Protective "
    "Devices. Every fault that a point can have is also worked by adding resistance and reactance separately (R+X).{} "
    "The highest of them all governs."
)
_FIXES_NOTE = "Each point's own section gives its fixes in full. They are alternatives, and none has been applied."
_SERIES_NOTE = (
    "Each is as the preparer read it from the gear's marking or an engineer's selection (NEC 240.86), and is not "
    "checked against a maker's table. It does not lower the available current. Its caution label is with the labels."
)
_DEVICE_LINES = f"Make and type of the line-side device: {'_' * 26}   Of the load-side devices: {'_' * 26}"
_UNRATED = "with no rating given"
_GRAVEST_FIRST = ("OVER", "OVER series", "CHECK", "CHECK series", "OK series", "OK", _UNRATED)
_LABEL_PT = 142


def _tally(answers: list[Answer]) -> str:
    finite = [answer for answer in answers if not answer.is_infinite]
    if not finite:
        return "None with a figure: the job has only an infinite utility."
    counts = Counter(answer.verdict_text or _UNRATED for answer in finite)
    tally = ", ".join(f"{counts[key]:,} {key}" for key in _GRAVEST_FIRST if counts[key])
    top = max(finite, key=lambda answer: answer.finding.assessment.worst.amps)
    return f"{tally}. The highest current is {top.figures.highest.text} A, {top.fault_in_words}, at {top.point.name}."


def _finding(answers: list[Answer]) -> str:
    """What whoever signs is saying."""
    failing = [answer.point.name for answer in answers if answer.needs_attention]
    unrated = [answer.point.name for answer in answers if not answer.verdict and not answer.is_infinite]
    if failing:
        text = f"The gear at {listed(failing)} is not shown to be rated for the available fault current."
    elif any(answer.verdict for answer in answers):
        text = "All gear whose rating is given is rated for the available fault current (NEC 110.9, 110.10)."
        if any(answer.cautions for answer in answers) or not answers[0].finding.findings.motors_are_settled:
            text += " This is subject to what this page says of motors and cautions."
    else:
        return "No gear's rating is given, so none has been checked."
    return text + (f" No rating is given for {listed(unrated)}." if unrated else "")


def _rests_on_a_utilitys_figure(answer: Answer) -> bool:
    point = answer.point
    return not answer.is_infinite and (point.kind == "source" or "amps" in point.values or "amps_ln" in point.values)


def _particulars(findings: Findings, answers: list[Answer], details: Details, width_pt: float) -> Table:
    """What an inspector expects and the job does not say gets a line to write on."""
    has_utility = any(map(_rests_on_a_utilitys_figure, answers))
    rows = [
        (title, getattr(details, name))
        for name, title in HEADINGS.items()
        if getattr(details, name) or has_utility or not name.startswith("utility")
    ]
    rows += [
        ("Date of calculation", details.date + (f" (printed {details.printed})" if details.printed else "")),
        ("Method", _METHOD.format(_METHOD_NOTES[findings.method])),
        ("Motors", motors_statement(findings.job)),
        ("Points", _tally(answers)),
        ("Finding", _finding(answers)),
    ]
    if stated := stated_statement(findings):
        rows.append(("Stated, not assumed", stated))
    look = [
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LEFTPADDING", (0, 0), (-1, -1), 0),
        ("LINEABOVE", (0, 0), (-1, 0), 1, style.INK),
        ("LINEBELOW", (0, 0), (-1, -1), 0.4, style.RULE),
    ]
    if not findings.motors_are_settled:
        row = [title for title, _ in rows].index("Motors")
        look += [("BACKGROUND", (0, row), (-1, row), style.SHADE), ("BOX", (0, row), (-1, row), 1, style.INK)]
    cells = [[paragraph("", lead=title + ":"), paragraph(text)] for title, text in rows]
    return Table(cells, [_LABEL_PT, width_pt - _LABEL_PT], style=look, splitInRow=1)


def _verdict_lines(answer: Answer, text: str, width_pt: float) -> Flowable:
    return led_text(f"{answer.point.name}, {answer.verdict_text}:", text, style.NOTE, width_pt)


def _needing_attention(answers: list[Answer], width_pt: float) -> Iterator[Flowable]:
    flagged = [answer for answer in answers if answer.needs_attention]
    if flagged:
        yield from heading("Gear that needs attention")
        yield paragraph(f"{_FIXES_NOTE} {phrase('fixes', 'fuse')}", style.NOTE)
    for answer in sorted(flagged, key=lambda answer: answer.verdict != "OVER"):
        titles = "; ".join(map(fix_title, answer.finding.fixes))
        yield _verdict_lines(answer, answer.reason + (f" Fixes: {titles}." if titles else ""), width_pt)


def _series_ratings(answers: list[Answer], width_pt: float) -> Iterator[Flowable]:
    relied_on = [answer for answer in answers if answer.series_rating and not answer.needs_attention]
    if relied_on:
        yield from heading("Series ratings that this report relies on")
        yield paragraph(_SERIES_NOTE, style.NOTE)
    for answer in relied_on:
        yield _verdict_lines(answer, answer.reason, width_pt)
        yield Spacer(0, 6)
        yield led_text("", _DEVICE_LINES, style.DETAIL, width_pt)
        yield Spacer(0, 4)


def summary(findings: Findings, answers: list[Answer], details: Details, width_pt: float) -> Iterator[Flowable]:
    yield paragraph("Available fault current calculation", style.TITLE)
    yield _particulars(findings, answers, details, width_pt)
    yield Spacer(0, 24)
    signing = [[paragraph("", lead="Signature:"), "", paragraph("", lead="Date:"), ""]]
    lines = [("LINEBELOW", (column, 0), (column, 0), 0.6, style.INK) for column in (1, 3)]
    yield Table(signing, [60, width_pt - 220, 45, 115], style=[*lines, ("LEFTPADDING", (0, 0), (0, 0), 0)])
    yield from _needing_attention(answers, width_pt)
    yield from _series_ratings(answers, width_pt)
    if cautions := cautions_of(answers):
        yield from heading("Cautions: where a figure may read low")
        yield from map(style.bullet, cautions)
