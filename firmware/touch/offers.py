"""The answers that a question offers as buttons, with the likely and the recent ones first."""

from ...core.field_types import Field
from ...core.gear import common_ratings_ka
from ...core.numbers import given, stored
from .filling import RATING

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

ANOTHER_NUMBER = "another number"  # the offer that brings up the number pad
MOST_RECENT = 3
_READ_WHOLE = 6  # a list this short keeps its order

_UNMARKED_SCCR_KA = 5
_COMMON_SETS = "1 2 3 4 5 6 7 8"
_COMMON_KVA = {
    1: "10 15 25 37.5 50 75 100 167 250 333 500",
    3: "15 30 45 75 112.5 150 225 300 500 750 1000 1500 2000 2500",
}
_COMMON_SYSTEMS = ["480Y/277 V", "208Y/120 V", "120/240 V"]
_COMMON_NAMES = ("MDP", "MAIN", "PANEL", "RTU", "ATS", "MCC", "DISC", "SWBD", "XFMR", "METER")


class Offer:
    def __init__(self, label: str, value: "Any") -> None:
        self.label, self.value = label, value


def choice_offers(question: Field, preset: "Sequence[Any]", recent: "Sequence[Any]", phase: int) -> list[Offer]:
    """Sizes are searched in their own order, so one that is put first also keeps its place."""
    usual = {"system": _COMMON_SYSTEMS, "build": ["triplex"] * (phase == 1)}.get(question.name, [])
    values, first = list(question.values), []
    for value in list(preset) + list(recent) + usual if len(values) > _READ_WHOLE else ():
        if value in values and value not in first:
            first.append(value)
    rest = values if question.column == "size" else [value for value in values if value not in first]
    return [Offer(question.shown(value), value) for value in first + rest]


def number_offers(question: Field, volts: float, phase: int) -> list[Offer]:
    """Empty for a number that has no common values."""
    column, is_one_can = question.column, question.name.startswith(("kva:", "power_kva"))
    if column in (RATING, "series_ka"):
        common = (_UNMARKED_SCCR_KA,) * (column == RATING) + common_ratings_ka(volts)
        offers = [Offer(given(ka) + " kA", stored(str(ka))) for ka in common]
    else:
        texts = _COMMON_KVA[1 if is_one_can else phase] if column.endswith("kva") else _COMMON_SETS * (column == "sets")
        offers = [Offer(given(stored(text)), stored(text)) for text in texts.split()]
    if not offers:
        return []
    return offers + [Offer("Other", ANOTHER_NUMBER)] + [Offer("None", None)] * bool(question.blank_means)


def name_offers(taken: "set[str]") -> list[Offer]:
    """Common names, each with a number if the job has it already."""
    taken, offers = {name.upper() for name in taken}, []
    for stem in _COMMON_NAMES:
        name, number = stem, 1
        while name in taken:
            number += 1
            name = f"{stem}-{number}"
        offers.append(Offer(name, name))
    return offers
