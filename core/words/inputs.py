"""What a point was worked from, as parts that each name the field that changes them."""

from ...tables.phrases import phrase
from ..fields import FIELDS, INFINITE
from ..job import Point
from ..kinds import RUNS, SUPPLIES
from ..numbers import given

# In the order that they are shown.
_FEED_FIELDS = (
    "also_from", "volts", "units", "sets", "size", "metal", "busway", "conduit", "cable", "c", "r_ohm_km", "x_ohm_km",
    "length_ft", "length_m", "kw", "kva", "z_pct", "z_typical", "power_kva", "power_z_pct", "amps", "amps_ln", "mva",
    "ze_ohm", "r_ohm", "x_ohm", "x_mh", "hz", "phase", "winding", "neutral_size", "insulation", "rated_volts",
    "z_tolerance_pct", "voltage_rise_pct", "x_r", "power_x_r", "z0_ratio", "ground_ohms",
)  # fmt: skip
_MACHINE_FIELDS = (
    "motor_amps", "motor_pct", "motor_hp", "motor_kw", "motor_factor", "inverter_amps", "inverter_kw",
    "inverter_factor", "motors",
)  # fmt: skip
_COUNTS = ("sets", "units")
# By field, or by value. The rarer ones are in answer.txt, which takes a board longer to read than to work out a point.
_EVERYDAY_BRIEFS = {
    "cu": "Cu",
    "al": "Al",
    "steel": "steel",
    "nonmagnetic": "non-steel",
    "cable": "cable",
    "sets": "{} x",
    "length_ft": "{} ft",
    "kva": "{} kVA",
    "z_pct": "{}%Z",
    "amps": "Utility {} A",
    "voltage_rise_pct": "volts +{}%",
    "motor_amps": "{} A motors",
}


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
        if self.value == FIELDS[field].default or is_in_the_system or is_triplex:
            return ""
        if FIELDS[field].values:
            return _EVERYDAY_BRIEFS.get(self.value) or self._words(False)
        is_everyday = field in _EVERYDAY_BRIEFS and self.value != INFINITE
        return _EVERYDAY_BRIEFS[field].format(given(self.value)) if is_everyday else self._words(False)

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
        elif field == "r_ohm" and self.point.is_at_terminals():
            key = "at the terminals"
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
        for field in _FEED_FIELDS
        if (field in values or field == implied) and (field != "volts" or kind == "autotransformer")
    ]


def machine_parts(point: Point) -> list[Part]:
    """The motors and inverters at this very point."""
    return [Part(point, field) for field in _MACHINE_FIELDS if field in point.values]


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
