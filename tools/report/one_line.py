"""The one-line diagram of a job: the symbol for each point, and the few inputs that go beside it."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from ...core import Point
from ...core.fields import FIELDS, MOTOR_SIZES
from ..answers import Answer
from ..motors import INVERTER_SIZES
from . import style
from .inputs import with_unit
from .one_line_cell import Caption
from .one_line_drawing import Legend, shelves

# Each is a line beside the symbol, if the point has the column.
_LINES = {
    "mva": "{}",
    "ze_ohm": "Ze {}",
    "kw": "{}",
    "kva": "{}",
    "z_pct": "{} Z",
    "power_kva": "power {}",
    "power_z_pct": "{} Z",
    "amps": "utility {}",
    "amps_ln": "{} L-N",
    "r_ohm": "R {}",
    "x_ohm": "X {}",
    "x_mh": "{}",
    "hz": "at {}",
    "neutral_size": "{} neutral",
    "c": "C {}",
    "r_ohm_km": "{}",
}
_WINDING_SYMBOLS = {"high_leg": "delta", "corner_grounded": "delta", "open_delta": "open_delta"}
_METALS = {"cu": "Cu", "al": "Al"}


def _symbol(point: Point) -> str | None:
    if point.kind == "transformer":
        return _WINDING_SYMBOLS.get(point.values.get("winding", ""), point.kind)
    return None if point.kind == "wire" or point.is_at_terminals() else point.kind


def _words(point: Point, *columns: str) -> list[str]:
    return [with_unit(point, column) for column in columns if column in point.values]


def _feed(answer: Answer) -> Iterator[str]:
    point = answer.point
    values = point.values
    if point.is_at_terminals():
        yield "No run"
        return
    if point.kind == "transfer":
        yield from ("Transfer switch", f"{answer.side} governs")
    elif point.kind == "tie":
        yield "Tie"
    elif point.kind == "autotransformer":
        yield "Buck-boost"
    if point.number("units") > 1:
        yield f"{with_unit(point, 'units')} in parallel, each"
    sets = f"{with_unit(point, 'sets')} × " if point.number("sets") > 1 else ""
    if "size" in values:
        yield f"{sets}{with_unit(point, 'size')} {_METALS.get(values.get('metal', ''), '')}".strip()
    elif sets:
        yield f"{with_unit(point, 'sets')} per phase"
    for column, line in _LINES.items():
        if column in values and not answer.is_infinite:
            yield line.format(with_unit(point, column))
    kinds = _words(point, "busway", "conduit") + _words(point, "cable") * (
        values.get("cable") != FIELDS["cable"].default
    )
    yield ", ".join(_words(point, "length_ft", "length_m") + [kind.lower() for kind in kinds])


def _contributions(point: Point) -> Iterator[tuple[str, str]]:
    for symbol, columns in (("motor", MOTOR_SIZES), ("inverter", INVERTER_SIZES)):
        if sizes := _words(point, *(column for column in columns if point.number(column))):
            yield symbol, " + ".join(sizes)


def caption_of(answer: Answer, system_above: str | None) -> Caption:
    """The system is named only where it changes."""
    point = answer.point
    also_from = point.values.get("also_from")
    side = f"{answer.side} side" if answer.side and point.kind != "transfer" else ""
    pole = f"One pole {answer.one_pole_rating}" if answer.one_pole_rating else ""
    is_first = answer.leads_with_highest or answer.is_infinite
    highest = "" if is_first else f"Highest {answer.figures.highest.text} A"
    return Caption(
        point.name,
        point.parent,
        also_from,
        _symbol(point),
        list(_feed(answer)),
        amps="Infinite" if answer.is_infinite else answer.figures.large.text + " A",
        fault=answer.fault if answer.leads_with_highest else "",
        notes=(
            highest,
            answer.system * (answer.system != system_above),
            side,
            "May read low *" * bool(answer.cautions),
            pole,
            f"{answer.rating} on its own" if answer.series_rating else "",
        ),
        rating=f"{answer.series_rating} series" if answer.series_rating else answer.rating,
        verdict=answer.verdict,
        contributions=tuple(_contributions(point)),
        second_feed_governs=answer.finding.side == also_from,
        has_infinite_primary=point.kind == "transformer" and not point.parent,
    )


def diagram(answers: list[Answer], width_pt: float, height_pt: float) -> Iterator[Flowable]:
    systems = {answer.point.name: answer.system for answer in answers}
    captions = [caption_of(answer, systems.get(answer.point.parent or "")) for answer in answers]
    legend = Legend(captions, width_pt)
    figure = "highest fault" if answers[0].leads_with_highest else "handbook figure"
    key = style.paragraph(
        f"Above each bus: its {figure}, as on its label, the system where it changes, and the gear's rating "
        "and verdict." + " * See the cautions." * any(answer.cautions for answer in answers),
        style.NOTE,
    )
    top_pt = legend.height + key.wrap(width_pt, height_pt)[1] + style.NOTE.spaceAfter
    first, *others = shelves(captions, width_pt, height_pt - style.HEADING_PT - top_pt)
    yield from style.heading("One-line diagram", top_pt + first.height)
    yield from (key, legend, first, *others)
