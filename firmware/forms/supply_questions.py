"""The questions that a supply's entry and its edits share, so that each value is changed as it was entered."""

from ...core.field_types import Field
from ...core.fields import FIELDS, field_of
from ...core.job import Point
from ...core.numbers import scaled
from .questions import BANK_OF_THREE, BANK_OF_TWO

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CANS_IN_A_BANK = 3
_CAN_WORDS = {
    "kva": "Lighting can's kVA",
    "z_pct": "Lighting can's %Z",
    "power_kva": "Power can's kVA",
    "power_z_pct": "Power can's %Z",
}


def can_question(column: str, winding: str) -> Field:
    """About one of a delta bank's two kinds of can."""
    each = ", each" if (column, winding) == ("power_kva", "high_leg") else ""
    prompt = _CAN_WORDS[column]
    return FIELDS[column].but(name=column + ":can", prompt=prompt + each, label=prompt.replace(" can's", ""))


def delta_bank_steps(delta: str | None) -> "list[Any]":
    """Nothing, unless that answer about the winding is a bank."""
    winding = {BANK_OF_THREE: "high_leg", BANK_OF_TWO: "open_delta"}.get(delta or "")
    return [can_question(column, winding) for column in ("kva", "z_pct", "power_kva", "power_z_pct")] if winding else []


def equal_cans_question() -> Field:
    """Three equal cans are one unit with no shared core."""
    return FIELDS["kva"].but(
        name="kva:each",
        label="kVA per can",
        prompt="kVA of each can",
        note="in a bank of three",
        columns=lambda kva: {"kva": kva and scaled(kva, _CANS_IN_A_BANK), "z0_ratio": 1},
    )


def parallel_kva_question(column: str, kind: str) -> Field:
    return field_of(column, kind).but(prompt=FIELDS[column].unit + " of each unit")


def line_amps_question(phase: int) -> Field:
    """Of a supply that has, or may have, a line-to-neutral figure as well."""
    return FIELDS["amps"].but(prompt="Utility L-L amps" if phase == 1 else "Utility 3-phase amps")


def supply_ohms_steps(phase: int) -> "list[Any]":
    if phase == 3:
        return [FIELDS["r_ohm"], FIELDS["x_ohm"]]
    return [FIELDS[column].but(prompt=FIELDS[column].label + " of the loop, ohm") for column in ("r_ohm", "x_ohm")]


def kva_of_each_can(point: Point, phase: int) -> int | str | None:
    """Three equal cans are kept as their total kVA, with no shared core. None if this is no such bank."""
    if point.kind != "transformer" or phase != 3 or point.number("z0_ratio") != 1 or "power_kva" in point.values:
        return None
    each = scaled(point.number("kva"), 1 / _CANS_IN_A_BANK)
    return each if len(str(each).partition(".")[2]) <= 2 else None
