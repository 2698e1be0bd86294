"""What a label says, and the report's pages of them."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from ...core.labeling import marking_of
from ...core.words.series import series_label
from ..answers import Answer
from .details import Details
from .inputs import with_unit
from .label_face import Face, Remark, SeriesFace, draw_label

_LABEL_PT, _GAP_PT = 118, 12


def _sccr(answer: Answer) -> str:
    point = answer.point
    text = "Equipment SCCR: " + (with_unit(point, "rating_ka") if "rating_ka" in point.values else "_________ kA")
    if "rating_volts" in point.values:
        text += " at " + with_unit(point, "rating_volts")
    if "series_ka" in point.values:
        text += "; series " + with_unit(point, "series_ka")
    if answer.finding.assessment.one_pole:
        text += "; one pole: " + (answer.one_pole_rating or "_____ kA")
    return text


def _warning(answer: Answer) -> str:
    """It is inside the label, since label stock has no room beside it."""
    return f"{answer.verdict_text}: resolve this gear's rating before fitting this label" * answer.needs_attention


def _remarks(answer: Answer) -> Iterator[Remark]:
    if answer.side:
        yield Remark(f"The highest fault is on the {answer.side} side")
    are_motors_unknown = not answer.finding.findings.motors_are_settled
    if are_motors_unknown and answer.cautions:  # on one line, since each makes a small label's print smaller
        yield Remark("No motors counted (unanswered). It may read low: see report.", is_bold=True)
    elif are_motors_unknown:
        yield Remark("No motors counted: whether there are any is unanswered.", is_bold=True)
    elif answer.cautions:
        yield Remark("This figure may read low: see the cautions in the report.", is_bold=True)


def _current_face(answer: Answer, details: Details) -> Face:
    """The label always has both figures."""
    method = " by IEC 60909" if answer.finding.assessment.worst.method == "iec" else ""
    figures = answer.figures
    if answer.leads_with_highest:
        basis, other = f"{answer.fault} fault{method}", f"{figures.handbook.caption}: {figures.handbook.text} A"
    else:
        basis = figures.handbook.caption
        other = f"Highest fault: {figures.highest.text} A, {answer.fault_in_words}{method}"
    return Face(
        name=answer.point.name,
        amps=figures.large.text + " A",
        beside_amps=(f"{basis}, rms symmetrical", answer.system),
        other_figure=other,
        remarks=tuple(_remarks(answer)),
        sccr=_sccr(answer),
        date="Date of calculation: " + details.date,
        section=marking_of(answer.point).section,
        preparer=details.preparer or "_" * 26,
        license_number=details.license_number,
        warning=_warning(answer),
    )


def _series_face(answer: Answer) -> SeriesFace:
    point = answer.point
    line_side = point.values.get("series_with", point.name)
    device = "this gear's own main" if line_side == point.name else "at " + line_side
    return SeriesFace(point.name, series_label(point), "Line-side device: " + device, _warning(answer))


def faces_of(answer: Answer, details: Details) -> Iterator[Face | SeriesFace]:
    """A point's label; then, if it has a series rating, the caution that NEC 110.22(C) wants."""
    yield _current_face(answer, details)
    if "series_ka" in answer.point.values:
        yield _series_face(answer)


class _LabelPair(Flowable):
    def __init__(self, faces: list[Face | SeriesFace], width_pt: float) -> None:
        super().__init__()
        self._faces, self.width, self.height = faces, width_pt, _LABEL_PT + _GAP_PT

    def draw(self) -> None:
        width_pt = (self.width - _GAP_PT) / 2
        for position, face in enumerate(self._faces):
            draw_label(self.canv, face, position * (width_pt + _GAP_PT), 0, width_pt, _LABEL_PT)


def labels(answers: list[Answer], details: Details, width_pt: float) -> Iterator[Flowable]:
    """Two across, to cut out."""
    faces = [face for answer in answers for face in faces_of(answer, details)]
    for at in range(0, len(faces), 2):
        yield _LabelPair(faces[at : at + 2], width_pt)
