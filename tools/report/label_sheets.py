"""Labels alone, placed for a sheet of label stock or for a label printer."""

import difflib
import io
from collections.abc import Sequence

from reportlab.pdfgen.canvas import Canvas

from ... import __version__
from ..answers import answer_of
from ..errors import UserError
from ..findings import Finding, Findings
from ..progress import Progress, no_progress
from . import style
from .details import Details
from .label_face import Face, SeriesFace, draw_label
from .labels import faces_of
from .stock import DEFAULT_STOCK, Stock, stock_named


def chosen(findings: Findings, names: Sequence[str]) -> list[Finding]:
    """The named points in that order, or else all that take a label."""
    by_name = {finding.point.name: finding for finding in findings.points if not finding.is_infinite}
    if not names and not by_name:
        raise UserError("No point of this job takes a label: an infinite utility has no figure.")
    return [by_name[_name_meant(name, findings, by_name)] for name in names or by_name]


def _name_meant(name: str, findings: Findings, by_name: dict[str, Finding]) -> str:
    if name in by_name:
        return name
    if any(finding.point.name == name for finding in findings.points):
        raise UserError(f"{name} is infinite, so it has no figure for a label. Leave it out.")
    alike = [known for known in by_name if known.casefold() == name.casefold()]
    if len(alike) == 1:
        return alike[0]
    near = alike or difflib.get_close_matches(name.upper(), by_name) or difflib.get_close_matches(name, by_name)
    advice = f"Did you mean {' or '.join(near)}?" if near else "Give a name as it stands in the job."
    raise UserError(f"The job has no point named {name}. {advice}")


def _place(page: Canvas, face: Face | SeriesFace, stock: Stock, position: int) -> None:
    (left, top), (width, height) = stock.corner_pt(position), stock.label_pt
    end_pt, side_pt = stock.insets_pt
    page.saveState()
    page.translate(left, stock.page_pt[1] - top - height)
    if height > width:  # the text runs along the longer side
        page.translate(width, 0)
        page.rotate(90)
        width, height = height, width
    draw_label(page, face, end_pt, side_pt, width - 2 * end_pt, height - 2 * side_pt)
    page.restoreState()


def label_bytes(
    findings: Findings,
    details: Details,
    stock: str = DEFAULT_STOCK,
    names: Sequence[str] = (),
    start: int = 1,
    progress: Progress | None = None,
) -> bytes:
    """A PDF. `start` is the first free position on the first sheet, counting along the rows from 1."""
    sheet, points, progress = stock_named(stock), chosen(findings, names), progress or no_progress
    if not 1 <= start <= sheet.per_sheet:
        allowed = f"from 1 to {sheet.per_sheet}" if sheet.per_sheet > 1 else "1, with one label to a page"
        raise UserError(f"The start position must be {allowed}, not {start}.")
    output = io.BytesIO()
    page = Canvas(output, sheet.page_pt, initialFontName=style.REGULAR)  # pyright: ignore[reportArgumentType]
    page.setTitle(f"Fault current labels: {details.project}")
    page.setAuthor(details.preparer)
    page.setCreator(f"faultcalc {__version__}")
    page.setViewerPreference("PrintScaling", "None")  # "fit to page" would miss the labels
    placed = 0
    for count, finding in enumerate(points, 1):
        for face in faces_of(answer_of(finding, details.label_figure), details):
            position = (start - 1 + placed) % sheet.per_sheet
            if placed and not position:
                page.showPage()
            _place(page, face, sheet, position)
            placed += 1
        progress(count, len(points))
    page.save()
    return output.getvalue()
