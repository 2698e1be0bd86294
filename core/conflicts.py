"""Values of one point that are each allowed, but do not go together."""

from .fields import INFINITE
from .kinds import RUNS
from .voltage_system import WINDINGS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_MOST_RATED_SHARE = 1.15
_EITHER = (
    ("amps", "mva", "x_ohm"),
    ("amps", "r_ohm"),
    ("mva", "r_ohm"),
    ("x_ohm", "x_mh"),
    ("amps_ln", "ze_ohm"),
    ("length_ft", "length_m"),
    ("c", "r_ohm_km"),
)
_TOGETHER = (("r_ohm_km", "x_ohm_km"), ("drop_pct", "design_amps"), ("power_kva", "power_z_pct"))
# Each first field means nothing without the second.
_NEEDS = (
    ("power_x_r", "power_kva"),
    ("series_ka", "rating_ka"),
    ("series_with", "series_ka"),
    ("rating_volts", "rating_ka"),
)


def _system_problems(kind: str, values: "dict[str, Any]") -> "Iterator[tuple[str, str]]":
    winding = values.get("winding")
    phase = WINDINGS[winding].phase
    if phase and values.get("phase", phase) != phase:
        yield "phase", f"must be {phase} for {winding}"
    if kind in RUNS and winding not in (None, "two_wire"):
        yield "winding", "on a run can only be two_wire, for a one-pole circuit: leave it blank"
    elif winding == "open_delta" and kind == "transformer" and "power_kva" not in values:
        yield "power_kva", "is needed for an open delta: the kVA of its other unit"
    elif ("power_kva" in values or "power_x_r" in values) and winding not in ("high_leg", "open_delta"):
        yield "winding", "must be high_leg or open_delta for a bank with a power unit"
    if "rated_volts" in values and not 1 <= float(values["rated_volts"]) / float(values["volts"]) <= _MOST_RATED_SHARE:
        yield "rated_volts", "must be from the system's volts to 15% above them"
    if float(values.get("kw", 0)) > float(values.get("kva", values.get("kw", 0))):
        yield "kw", "cannot be more than kva"
    impedances = [float(values[field]) for field in ("r_ohm", "x_ohm", "x_mh") if field in values]
    if (impedances or kind == "impedance") and not any(impedances):
        yield "x_ohm", "or r_ohm is needed, and must be above 0"
    elif len(impedances) == 2 and "x_r" in values:
        yield "x_r", "follows from r_ohm and x_ohm: leave it blank"
    if "series_ka" in values and float(values["series_ka"]) <= float(values.get("rating_ka", 0)):
        yield "series_ka", "must be above rating_ka, which is the gear's own rating, without the line-side device"
    for field in ("amps_ln", "ze_ohm"):
        if field in values and not WINDINGS[winding].neutral_divisor and values.get("phase") != 1:
            yield field, "needs a neutral, which this system lacks: give amps"
        elif field in values and "z0_ratio" in values and values.get("phase") == 3 and kind == "source":
            yield "z0_ratio", f"give {field} or z0_ratio, not both"
    if values.get("amps") == INFINITE and kind == "transformer":
        yield "amps", "beside a nameplate must be the utility's figure: leave it blank for an infinite primary"
    elif values.get("amps") == INFINITE:
        for field in ("amps_ln", "ze_ohm", "rating_ka", "single_pole_ka"):
            if field in values:
                yield field, "does not apply to an infinite supply: give the utility's amps, or leave it blank"


def conflicts(kind: str, values: "dict[str, Any]", are_sound: bool) -> "Iterator[tuple[str, str]]":
    """(field, message) for each. Unless the values `are_sound`, only which are present is looked at."""
    for names in _EITHER:
        stated = [name for name in names if name in values]
        if len(stated) > 1:
            yield stated[1], f"give {stated[0]} or {stated[1]}, not both"
    for first, second in _TOGETHER:
        if (first in values) != (second in values):
            yield second if first in values else first, f"{first} and {second} go together"
    for field, needed in _NEEDS:
        if field in values and needed not in values:
            yield needed, f"is needed with {field}"
    if are_sound:
        yield from _system_problems(kind, values)
