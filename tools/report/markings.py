"""The report's list of which gear the NEC wants a label on, and which needs only a record."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from ...core import Point
from ...core.fields import FIELDS
from ...core.labeling import GEAR_MARKINGS, gear_type_of, suggested_gear_type
from ..answers import listed
from . import style

_NAMES_AT_ONCE = 200  # splitting one long paragraph over pages takes time that grows with its square
_PARTICULARS = {
    "service": "; not required at a dwelling",
    "panel": "; with the SCCR from 2026",
    "elevator": "; 620.16(C) from 2026",
    "transfer": "; on an emergency system, with its SCCR for the protective device in use",
}
_NOT_STATED = (
    "Such a point's label cites NEC 110.9 and 110.10, which hold for all gear. Stating its type (gear_type) picks its "
    "own section."
)
_ARC_FLASH = (
    "The 2026 NEC (110.16) also wants an arc-flash label on service and feeder equipment outside dwellings. "
    "These are not arc-flash labels. The inspector decides which edition and sections apply."
)


def _gear_title(gear_type: str) -> str:
    section = GEAR_MARKINGS[gear_type].section + _PARTICULARS.get(gear_type, "")
    return f"{FIELDS['gear_type'].shown(gear_type)} (NEC {section}):"


def _group(lead: str, names: list[str]) -> Iterator[Flowable]:
    for at in range(0, len(names), _NAMES_AT_ONCE):
        yield style.paragraph(", ".join(names[at : at + _NAMES_AT_ONCE]) + ".", style.DETAIL, lead)


def _suggestions(names: list[str]) -> Iterator[str]:
    suggested = {name: suggested_gear_type(name) for name in names}
    for gear_type, marking in GEAR_MARKINGS.items():
        if alike := [name for name in names if suggested[name] == gear_type]:
            needs = "a label" if marking.needs_label else "only a record"
            yield f"{listed(alike)}: the name suggests {gear_type}, for which NEC {marking.section} wants {needs}."


def markings(points: list[Point]) -> Iterator[Flowable]:
    """`points` are those that have a figure."""
    names: dict[str | None, list[str]] = {}
    for point in points:
        names.setdefault(gear_type_of(point), []).append(point.name)
    yield from style.heading("Labels and records that the NEC asks for")
    for needs_label, title in (
        (True, "A label on the gear, with the current and the date:"),
        (False, "Only a record of the current and the date, such as this report:"),
    ):
        types = [
            name for name, marking in GEAR_MARKINGS.items() if marking.needs_label is needs_label and name in names
        ]
        if types:
            yield style.paragraph(title, style.NOTE)
        for gear_type in types:
            yield from _group(_gear_title(gear_type), names[gear_type])
    if in_series := [point.name for point in points if "series_ka" in point.values]:
        yield style.paragraph("A caution label that gives the series rating:", style.NOTE)
        yield from _group("Series combination (NEC 110.22(C)):", in_series)
    if unstated := names.get(None):
        yield style.paragraph(f"The type of gear is not stated for {listed(unstated)}. {_NOT_STATED}", style.NOTE)
        yield from map(style.bullet, _suggestions(unstated))
    yield style.paragraph(_ARC_FLASH, style.NOTE)
