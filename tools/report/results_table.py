"""The table of results."""

from collections.abc import Iterator
from typing import Any

from reportlab.platypus import Flowable, Spacer, Table

from ..answers import Answer, figures_note, filled_headings
from . import style

_ROWS_AT_ONCE = 200  # splitting one long table over pages takes time that grows with its square
_SIZE, _PAD_PT, _SPARE_PT = 8.5, 3, 0.5
_WORDS = ("Point", "Fed from", "System", "Side")  # these may wrap
_LEFT_ALIGNED = (*_WORDS, "Fault")
_LEAST_WORD_EMS = 6


def _notes(answers: list[Answer]) -> Iterator[str]:
    yield figures_note(answers)
    faults = {answer.fault: answer.fault_in_words for answer in answers if answer.fault}
    if faults:
        yield "The faults: " + "; ".join(f"{code} is {words}" for code, words in faults.items()) + "."
    yield (
        "Margin is the rating less the highest fault. OVER: the handbook figure, or that of the method chosen, is "
        "above the gear's rating (NEC 110.9, 110.10). CHECK: it is not, but the gear may still fall short, for the "
        "reason given. A point with no rating has no verdict."
    )
    if any(answer.motors for answer in answers):
        findings = answers[0].finding.findings
        yield f"{findings.machines_heading} is what {findings.machines} add to the handbook figure."
    if any(answer.series_rating for answer in answers):
        yield "Series is the series rating that the verdict rests on, where the gear's own rating is not enough."
    if any(answer.one_pole_rating for answer in answers):
        yield "A ground fault above the one-pole rating is OVER, whatever the margin."
    if any(answer.cautions for answer in answers):
        yield "* This figure may read low: see the cautions."


def _fitted(headings: list[str], rows: list[dict[str, str]], width_pt: float) -> tuple[float, list[float]]:
    """The font's size and the columns' widths. Figures get the room that they need, and words share the rest."""
    ems = {
        heading: max(style.width_pt(text, style.BOLD, 1) for text in {heading, *(row[heading] for row in rows)})
        for heading in headings
    }
    words = sorted((heading for heading in headings if heading in _WORDS), key=lambda heading: ems[heading])
    figure_ems = sum(ems[heading] for heading in headings if heading not in words)
    room_pt = width_pt - len(headings) * (2 * _PAD_PT + _SPARE_PT)
    size = min(_SIZE, room_pt / (figure_ems + sum(min(ems[heading], _LEAST_WORD_EMS) for heading in words)))
    left_ems = room_pt / size - figure_ems
    for count, heading in enumerate(words):
        ems[heading] = min(ems[heading], left_ems / (len(words) - count))
        left_ems -= ems[heading]
    return size, [size * (ems[heading] + left_ems / len(headings)) + 2 * _PAD_PT + _SPARE_PT for heading in headings]


def results_table(answers: list[Answer], width_pt: float) -> Iterator[Flowable]:
    rows = [{"Point": answer.point.name, "Fed from": answer.fed_from, **answer.cells()} for answer in answers]
    headings = filled_headings(rows)
    size, widths_pt = _fitted(headings, rows, width_pt)
    look: list[Any] = [
        ("FONT", (0, 0), (-1, -1), style.REGULAR, size, 10),
        ("FONT", (0, 0), (-1, 0), style.BOLD, size, 10),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LEFTPADDING", (0, 0), (-1, -1), _PAD_PT),
        ("RIGHTPADDING", (0, 0), (-1, -1), _PAD_PT),
        ("BACKGROUND", (0, 0), (-1, 0), style.SHADE),
        ("LINEBELOW", (0, 0), (-1, -1), 0.4, style.RULE),
    ]
    for column, heading in enumerate(headings):
        if heading not in _LEFT_ALIGNED:
            look.append(("ALIGN", (column, 0), (column, -1), "RIGHT"))
        if heading in ("Verdict", "Highest" if answers[0].leads_with_highest else "Handbook"):
            look.append(("FONT", (column, 0), (column, -1), style.BOLD, size, 10))
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        cells, colors = [headings], []
        for row in rows[start : start + _ROWS_AT_ONCE]:
            if row["Verdict"]:
                colors.append(
                    ("TEXTCOLOR", (-1, len(cells)), (-1, len(cells)), style.VERDICT_COLORS[row["Verdict"].split()[0]])
                )
            cells.append([_cell(row[heading], size, width) for heading, width in zip(headings, widths_pt)])
        yield Table(cells, widths_pt, style=look + colors, repeatRows=1)
    yield Spacer(0, 5)
    yield style.paragraph(" ".join(_notes(answers)), style.NOTE)


def _cell(text: str, size: float, width_pt: float) -> str:
    return "\n".join(style.wrapped(text, style.REGULAR, size, width_pt - 2 * _PAD_PT, most_lines=12))
