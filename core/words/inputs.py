"""What a point was worked from, as parts that each name the field that changes them."""

from ...tables.phrases import phrase
from ..fields import FIELDS, INFINITE, RUNS, SUPPLIES
from ..job import Point
from ..numbers import given

_COUNTS = ("sets", "units")


class Part:
    """One input of a point, as it was given or by its default."""

    def __init__(self, point: Point, field: str) -> None:
        self.point, self.field, self.value = point, field, point.choice(field)

    @property
    def brief(self) -> str:
        """Such as `Cu` or `20 ft`. Empty for what goes without saying: a default, or what the system's name says."""
        field, point = self.field, self.point
        is_in_the_system = point.kind in SUPPLIES and (field == "phase" or self.value == "two_wire")
        is_triplex = self.value == "nonmagnetic" and point.values.get("cable") == "cable"
        return "" if self.value == FIELDS[field].default or is_in_the_system or is_triplex else self._words(False)

    @property
    def full(self) -> str:
        """Such as `copper` or `2 per phase`: words that can stand alone."""
        return self._words(True)

    def _words(self, is_full: bool) -> str:
        field, value, kind = self.field, self.value, self.point.kind
        key, text = field, given(value)
        if field == "also_from" or (field == "size" and kind == "busway"):
            key = kind + " " + field
        elif field in ("size", "neutral_size"):
            text = FIELDS[field].shown(value) if is_full or value.endswith("mm2") else "#" * (len(value) < 3) + value
            if field == "size":
                return text
        elif value == INFINITE:
            key = "infinite amps"
        elif FIELDS[field].values and field != "hz":
            key = f"{field} {value}"
        try:
            return phrase("inputs_in_full" if is_full else "answer", key, text)
        except KeyError:  # an input needs words of its own only where they improve on its field's
            record = FIELDS[field]
            return record.shown(value) if record.values else f"{record.label} {record.with_unit(value)}"


def feed_parts(point: Point) -> list[Part]:
    """Its run, nameplate or utility's figure. The volts of a supply are left to the name of its system."""
    values, kind = point.values, point.kind
    implied = "sets" if kind in RUNS else "z_tolerance_pct" if "z_pct" in values else ""
    return [
        Part(point, field)
        for field in phrase("answer", "feed").split()
        if (field in values or field == implied) and (field != "volts" or kind == "autotransformer")
    ]


def machine_parts(point: Point) -> list[Part]:
    """The motors and inverters at this very point."""
    return [Part(point, field) for field in phrase("answer", "machines").split() if field in point.values]


def in_brief(parts: list[Part]) -> str:
    """Such as `2 x 500 Cu, steel, 20 ft`."""
    pieces, last = [], ""
    for part in parts:
        brief = part.brief
        if brief:
            pieces += (" " if last in _COUNTS or (last, part.field) == ("size", "metal") else ", ", brief)
            last = part.field
    return "".join(pieces[1:])


def in_full(parts: list[Part]) -> str:
    """Such as `2 per phase, 500 kcmil, copper, steel conduit, 20 ft`."""
    return ", ".join([part.full for part in parts])
