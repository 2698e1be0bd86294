"""The fixes in words, from tables/text/fixes.txt."""

from math import pi

from ...tables.phrases import phrase
from ..fixes import Fix
from ..gear import exceeds
from ..kinds import RUNS
from ..numbers import figure, given, whole
from ..point_to_point import full_load_amps
from ..remedies import is_in_a_mesh, length_unit, shortest_length
from ..result import Result
from ..totals import motor_loads_below
from ..trials import branch_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .figures import AnyResult

_UPWARD = 1.005  # so that an inductance of three figures is not rounded below what is needed


def _fix_details(fix: Fix, result: "AnyResult | None") -> tuple[object, ...]:
    """What fills in its words. Its title needs no `result`."""
    kind, values = fix.kind, fix.values
    if kind == "rating":
        also = phrase("fixes", "one-pole rating", values["single_pole_ka"]) if "single_pole_ka" in values else ""
        also += phrase("fixes", "straight rating", values["rating_volts"]) if "rating_volts" in values else ""
        return given(values["rating_ka"]), also
    if kind == "length":
        (field,) = values
        return whole(values[field]), field[len("length_") :], result and given(result.assessment.point.values[field])
    if kind == "series":
        return values["series_ka"], phrase(
            "fixes", "line-side device" if values["series_with"] else "own main", values["series_with"]
        )
    if kind == "transformer":
        amps = full_load_amps(float(values["kva"]), float(values["volts"]), values["phase"] ** 0.5)
        return given(values["kva"]), values["z_pct"], whole(amps)
    if kind == "reactor":
        mh_at_1_hz = _UPWARD * 1000 * float(values["x_ohm"]) / (2 * pi)
        return values["x_ohm"], figure(mh_at_1_hz / 60, 3), figure(mh_at_1_hz / 50, 3)
    if kind == "nameplate":
        (field,) = values
        title, what, source = phrase("fixes", field).split("|")
        return title, fix.point, what, source
    return ()


def fix_title(fix: Fix) -> str:
    return phrase("fixes", fix.kind).split("|")[0].format(*_fix_details(fix, None))


def fix_label(fix: Fix) -> str:
    """Its verdict as it is shown."""
    return f"{fix.verdict} series" if fix.kind == "series" else fix.verdict or ""


def fix_sentence(fix: Fix, result: "AnyResult") -> str:
    """What to do, and what it gives."""
    if not fix.amps:
        outcome = "figure unknown"
    elif fix.kind == "nameplate":
        outcome = "at best together" if fix.needs_others else "figure at best"
    else:
        outcome = "figure stays" if fix.kind in ("rating", "series") else "figure changes"
    action = phrase("fixes", fix.kind).split("|")[1].format(*_fix_details(fix, result))
    return f"{action} {phrase('fixes', outcome, whole(fix.amps or 0), fix_label(fix))}"


def _why_no_wire(result: Result) -> str:
    if is_in_a_mesh(result) or not branch_at(result):
        return phrase("fixes", "tie")
    if exceeds(result.motor_amps, result.assessment.rating_ka) and not result.node.level.case.is_through_wire:
        return phrase("fixes", "motors alone", whole(result.motor_amps))
    length = shortest_length(result)
    return phrase("fixes", "too much wire", whole(length), length_unit(result)) if length else ""


def fix_notes(result: "AnyResult", fixes: list[Fix]) -> "Iterator[str]":
    """For a point that is not OK: what does not help, why a usual fix is not among its `fixes`, and the last resort."""
    gear, kinds = result.assessment, [fix.kind for fix in fixes]
    yield phrase("fixes", "fuse")
    if not gear.recommended_ka() and not gear.is_winding_unknown:
        yield phrase("fixes", "no rating enough")
    if not isinstance(result, Result):
        yield phrase("fixes", "method")
    elif "length" not in kinds and result.point.kind in RUNS and (why := _why_no_wire(result)):
        yield why
    motor_amps = gear.solution.kept(motor_loads_below).get(result.name, 0)
    if "series" not in kinds and not gear.series and exceeds(100 * motor_amps, gear.rating_ka):
        yield phrase("fixes", "series motors", result.name, figure(motor_amps), figure(10 * gear.rating_ka))
    yield phrase("fixes", "field evaluation")


def spare_length_text(result: Result) -> str:
    """How short a run that is OK could be."""
    length, unit = shortest_length(result), length_unit(result)
    if not length:
        return phrase("fixes", "no length known" if result.point.kind in RUNS else "OK and not a run", result.name)
    return phrase("fixes", "enough wire", whole(length), unit, given(result.point.values["length_" + unit]))


def fix_as_json(fix: Fix, result: "AnyResult") -> "dict[str, Any]":
    is_text = ("series_with", "rating_volts", "winding", "motor_method")
    return {
        "kind": fix.kind,
        "point": fix.point,
        "values": {
            name: float(it) if isinstance(it, str) and name not in is_text else it for name, it in fix.values.items()
        },
        "is_asked": fix.is_asked,
        "worst_amps": fix.amps,
        "verdict": fix.verdict,
        "text": fix_sentence(fix, result),
    }
