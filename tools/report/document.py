"""The report's sections, in order, and its pages."""

import io
from collections.abc import Iterator

from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageBreak, PageTemplate

from ... import __version__
from ..answers import Answer, answer_of
from ..errors import UserError
from ..findings import Findings
from ..progress import Progress, no_progress
from . import style
from .assumptions import general_assumptions
from .details import Details
from .labels import labels
from .markings import markings
from .one_line import diagram
from .point_section import point_section
from .results_table import results_table
from .stock import PAPERS
from .style import heading, paragraph
from .summary import summary

_MARGIN_PT, _FOOTER_Y_PT, _PAGE_COUNT_PT = 46, 28, 8
_PAGE_COUNT_FORM = "page_count"

_WORKING_NOTE = (
    "For a run, f = k L I / (C n E): L is feet one way, I the current at its start, "
    "C the conductor's feet per ohm, n conductors per phase and E volts. Ohms are written as resistance + j reactance. "
    "Figures are rounded only for printing."
)


def _overview(findings: Findings, answers: list[Answer], details: Details, frame: Frame) -> Iterator[Flowable]:
    yield from summary(findings, answers, details, frame.width)
    yield from diagram(answers, frame.width, frame.height)
    yield from heading("Results, in amperes")
    yield from results_table(answers, frame.width)
    if points := [answer.point for answer in answers if not answer.is_infinite]:
        yield from markings(points)
    yield from heading("Assumptions for the whole job")
    yield from map(style.bullet, general_assumptions(findings.job))
    yield from heading("Inputs and working, point by point", 190)
    yield paragraph(_WORKING_NOTE, style.NOTE)


def _label_pages(answers: list[Answer], details: Details, frame: Frame) -> Iterator[Flowable]:
    if finite := [answer for answer in answers if not answer.is_infinite]:
        yield PageBreak()
        yield paragraph("Equipment labels", style.HEADING)
        yield paragraph("Print on stock that will last where the gear stands (NEC 110.21(B)).", style.NOTE)
        yield from labels(finite, details, frame.width)


class _CountingCanvas(Canvas):
    """Each footer shows a form that is filled in only at the end, when the number of pages is known."""

    def save(self) -> None:
        self.beginForm(_PAGE_COUNT_FORM)
        self.setFont(style.REGULAR, 8)
        self.setFillColor(style.GRAY)
        self.drawString(0, _FOOTER_Y_PT, str(self.getPageNumber() - 1))
        self.endForm()
        super().save()


class _Report(BaseDocTemplate):
    def __init__(self, output: io.BytesIO, details: Details, page_pt: tuple[float, float]) -> None:
        self.body = Frame(_MARGIN_PT, _MARGIN_PT, page_pt[0] - 2 * _MARGIN_PT, page_pt[1] - 2 * _MARGIN_PT, 0, 0, 0, 0)
        self._details = details
        super().__init__(
            output,
            pagesize=page_pt,
            pageTemplates=[PageTemplate(frames=[self.body], onPage=self._draw_footer)],
            title=f"Available fault current: {details.project}",
            author=details.preparer,
            creator=f"faultcalc {__version__}",
            initialFontName=style.REGULAR,
        )

    def _draw_footer(self, page: Canvas, _document: BaseDocTemplate) -> None:
        count_x = _MARGIN_PT + self.body.width - _PAGE_COUNT_PT
        page.saveState()
        page.setFont(style.REGULAR, 8)
        page.setFillColor(style.GRAY)
        project = style.fitted(self._details.project, style.REGULAR, 8, self.body.width - 200)
        page.drawString(_MARGIN_PT, _FOOTER_Y_PT, project)
        footer = f"{self._details.date}  |  faultcalc {__version__}  |  page {page.getPageNumber()} of "
        page.drawRightString(count_x, _FOOTER_Y_PT, footer)
        page.translate(count_x, 0)
        page.doForm(_PAGE_COUNT_FORM)
        page.restoreState()

    def afterFlowable(self, flowable: Flowable) -> None:
        """Lists each section among a PDF reader's bookmarks."""
        if title := style.heading_text(flowable):
            self.canv.bookmarkPage(title)
            self.canv.addOutlineEntry(title, title)


def report_bytes(
    findings: Findings,
    details: Details,
    paper: str = "letter",
    with_studies: bool = False,
    progress: Progress | None = None,
) -> bytes:
    """A PDF. Each point is one step of progress as it is worded, and two more as the pages are set."""
    if paper not in PAPERS:
        raise UserError(f"The paper must be {' or '.join(PAPERS)}, not {paper}.")
    output, progress, points = io.BytesIO(), progress or no_progress, len(findings.points)
    report = _Report(output, details, PAPERS[paper])
    answers: list[Answer] = []
    sections: list[Flowable] = []
    for finding in findings.points:
        answers.append(answer_of(finding, details.label_figure))
        sections += point_section(answers[-1], report.body.width, with_studies)
        progress(len(answers), 3 * points)
    story = [*_overview(findings, answers, details, report.body), *sections]
    story += _label_pages(answers, details, report.body)
    sections.clear()  # so that each is freed once it is on its page
    flowables = len(story)

    def on_progress(stage: str, done: int) -> None:
        if stage == "PROGRESS":
            progress(points + 2 * points * max(done, 0) // flowables, 3 * points)

    report.setProgressCallBack(on_progress)
    report.build(story, canvasmaker=_CountingCanvas)
    return output.getvalue()
