"""`faultcalc calc`: a job's results as a tree of text, or as JSON."""

import json
from collections.abc import Iterator

from ..core.words.cautions import basis
from ..core.words.inputs import feed_parts, in_brief, machine_parts
from .answers import Answer, answer_of, cautions_of, figures_note, filled_headings
from .findings import METHOD_TITLES, Findings
from .motors import motors_statement
from .progress import Progress, no_progress
from .stated import stated_statement

_DEEPEST_DRAWN = 12
_LEFT_ALIGNED = ("Point", "System", "Fault", "Side", "Verdict", "Worked from")


def as_json(findings: Findings, progress: Progress = no_progress) -> Iterator[str]:
    """One point a line, in sheet order. An impedance is written as {"r": ..., "x": ...}."""
    by_name = {finding.point.name: finding for finding in findings.points}
    yield '{"points": ['
    for count, point in enumerate(findings.job.points, 1):
        text = json.dumps(by_name[point.name].as_json(), default=lambda z: {"r": z.real, "x": z.imag}, allow_nan=False)
        progress(count, len(by_name))
        yield text + ("," if count < len(by_name) else "")
    yield "]}"


def _tree_labels(findings: Findings) -> Iterator[str]:
    last_child = {finding.point.parent: finding for finding in findings.points}
    trunks: dict[str | None, str] = {}
    for finding in findings.points:
        name, parent = finding.point.name, finding.point.parent
        is_last, trunk = last_child[parent] is finding, trunks.get(parent, "")
        if parent is None:
            yield name
        elif len(trunk) < 3 * _DEEPEST_DRAWN:
            trunks[name] = trunk + ("   " if is_last else "|  ")
            yield f"{trunk}{'`- ' if is_last else '+- '}{name}"
        else:
            trunks[name] = trunk
            yield f"{trunk}.. {name} (from {parent})"


def _row(answer: Answer, tree_label: str) -> dict[str, str]:
    cells = answer.cells()
    del cells["Margin"]
    worked_from = (in_brief(parts(answer.point)) for parts in (feed_parts, machine_parts))
    return {"Point": tree_label, **cells, "Worked from": "; ".join(filter(None, worked_from))}


def _table(findings: Findings, answers: list[Answer]) -> Iterator[str]:
    rows = list(map(_row, answers, _tree_labels(findings)))
    headings = filled_headings(rows)
    rows.insert(0, dict(zip(headings, headings)))
    for heading in headings:
        texts = [row[heading] for row in rows]
        if any(text.endswith(" *") for text in texts) and heading not in _LEFT_ALIGNED:  # keep the digits in line
            texts = [text if text.endswith(" *") else text + "  " for text in texts]
        width, justify = max(map(len, texts)), str.ljust if heading in _LEFT_ALIGNED else str.rjust
        for row, text in zip(rows, texts):
            row[heading] = justify(text, width)
    return ("  ".join(row[heading] for heading in headings).rstrip() for row in rows)


def _notes(findings: Findings, answers: list[Answer]) -> Iterator[str]:
    yield figures_note(answers)
    yield "Motors: " + motors_statement(findings.job)
    if stated := stated_statement(findings):
        yield "Stated, not assumed: " + stated
    for finding in findings.points:
        if finding.base.node.is_head and findings.method != "iec":  # it takes no tolerance or voltage rise
            yield f"{finding.point.name}: {' '.join(finding.assumptions()) or basis(finding.base).sentence}"
    yield from (f"* Can read low: {caution}" for caution in cautions_of(answers))


def as_text(
    findings: Findings, with_working: bool, with_studies: bool, progress: Progress = no_progress
) -> Iterator[str]:
    label_figure = findings.job.setting("label_figure")
    answers = [answer_of(finding, label_figure) for finding in findings.points]
    method = "" if findings.method == "p2p" else f", with {METHOD_TITLES[findings.method]} worked as well"
    yield f"Available fault current, in amperes{method}"
    yield ""
    yield from _table(findings, answers)
    yield ""
    yield from _notes(findings, answers)
    for count, finding in enumerate(findings.points, 1):
        progress(count, len(findings.points))
        sections = [(finding.assessment.label, finding.advice()), *finding.requested_sections()]
        if with_working:
            sections.append(("Working", finding.working()))
            sections.append(("Assumptions", finding.assumptions() if findings.method != "iec" else []))
        if with_studies:
            sections += finding.other_sections()
        for title, lines in sections:
            if lines:
                yield f"\n{finding.point.name}: {title}"
                yield from (f"    {line}" for line in lines)
