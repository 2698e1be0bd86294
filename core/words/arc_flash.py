"""The arc-flash estimate in words."""

from ..errors import InputError
from ..numbers import figure, given, whole
from ..result import Result
from ..studies.arc_flash import ARC_CASES
from ..studies.arc_model import Equipment
from .motor_method import motor_method_lines

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .figures import Item

ESTIMATE_ONLY = "An estimate, not an arc-flash study. Do not use it to choose protective equipment or to label gear."


def _exposure_rows(case: "dict[str, Any]") -> "Iterator[Item]":
    energy = case["energy_j_cm2"]
    yield "Incident energy", f"{figure(energy / 4.184, 3)} cal/cm2"
    yield "That is", f"{figure(energy, 3)} J/cm2"
    yield "Boundary", f"{whole(case['boundary_mm'])} mm"


def describe_arc_flash(result: Result, study: "dict[str, Any]") -> "Iterator[Item]":
    if study["model"] == 2002:
        yield "2002 equations (superseded)"
    for case in study["cases"]:
        if case["case"] == study["governs"]:
            yield from _exposure_rows(case)
            yield f"Governed by: {case['case']}."
    if not study["governs"]:
        yield "No case governs until each has its clearing time."
    yield "Each case takes the highest or lowest bolted fault, with a full or a reduced arc."
    for case, inputs in zip(study["cases"], ARC_CASES):
        yield f"For the {case['case']} case:"
        yield "Bolted fault", f"{whole(case['bolted_amps'])} A"
        yield "Arcing current", f"{whole(case['arcing_amps'])} A"
        if case["clearing_ms"]:
            yield "Clearing time", f"{given(case['clearing_ms'])} ms"
            yield from _exposure_rows(case)
        else:
            yield f"It needs its clearing time ({inputs.clearing_field})."
    gear = Equipment(result.point, result.volts)
    yield f"IEEE 1584-{study['model']}, {gear.electrodes.upper()}{', in open air' if gear.is_open_air else ''}"
    if not gear.is_open_air:
        yield "Size of the box", f"{figure(gear.height_mm)} x {figure(gear.width_mm)} x {figure(gear.depth_mm)} mm"
    yield "Electrode gap", f"{figure(gear.gap_mm)} mm"
    yield "Working distance", f"{figure(gear.distance_mm)} mm"
    if study["model"] == 2002:
        yield "Solidly grounded." if gear.is_grounded else "Taken as ungrounded, which reads high."
    yield from motor_method_lines(result)
    yield ESTIMATE_ONLY


def no_estimate(error: InputError) -> str:
    from faultcalc.core.words.refusals import refusal_text

    return "No estimate. " + refusal_text(error)
