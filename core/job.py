"""A job: a tree of points, each checked as it is made."""

from .errors import InputError
from .fields import FIELD_DEFAULTS, FIELDS, JOB_FIELDS, MOTOR_SIZES, field_of
from .kinds import JOINS, KINDS, RUNS, SUPPLIES, TERMINALS_OHM
from .voltage_system import ALL_WINDINGS, WINDINGS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

LONGEST_NAME = 80
FEET_PER_METRE = 1 / 0.3048

_TEXT_FIELDS = ("size", "neutral_size", "rating_volts", "series_with", "notes")
MOST_SECOND_FEEDS = 4  # ties and transfer switches in a job on a calculator
_GENERATOR_POWER_FACTOR = 0.8

# No two of these can conflict. Most points have no others, which spares a board the checks and their code.
_NEVER_IN_CONFLICT = set(
    "volts phase kva z_pct z_tolerance_pct voltage_rise_pct x_r size metal conduit cable length_ft sets "
    "motor_amps motor_hp motor_factor motors rating_ka device gear_type".split()
)


def _needed_fields(kind: str, is_supply: bool, values: "dict[str, Any]") -> tuple[str, ...]:
    if kind in RUNS:
        length = "length_m" if "length_m" in values else "length_ft"
        if "c" in values or "r_ohm_km" in values or "x_ohm_km" in values:
            return (length,)
        if kind == "busway":
            return (length, "size", "metal", "busway")
        size = values.get("size")
        is_metric = isinstance(size, str) and size.endswith("mm2")
        return (length, "size", "metal") if is_metric else (length, "size", "metal", "conduit")
    if kind not in SUPPLIES:
        return ("also_from",) if kind in JOINS else ("volts",) if kind == "autotransformer" else ()
    settles_phase = any([winding.phase and values.get("winding") == winding.value for winding in ALL_WINDINGS])
    system = ("volts", "phase") if is_supply and not settles_phase else ("volts",)
    if kind == "source":
        has_figure = any([field in values for field in ("mva", "amps_ln", "ze_ohm", "r_ohm", "x_ohm")])
        return system if has_figure else system + ("amps",)
    return system + ("kw" if "kw" in values else "kva", "z_pct")


def point_problems(name: str, parent: str | None, kind: str, values: "dict[str, Any]") -> "Iterator[tuple[str, str]]":
    """(field, message) for all that is wrong with a point taken alone."""
    if not isinstance(name, str) or not 0 < len(name) <= LONGEST_NAME:
        yield "name", f"is needed, as text of up to {LONGEST_NAME} characters"
    is_sound = True
    for field, value in values.items():
        takes = FIELDS.get(field)
        if not (takes and takes.accepts(value) and (kind in takes.kinds or kind not in KINDS)):
            is_sound = False
            problem = takes.problem(value) if takes else "is not a known field"
            yield field, problem or f"does not apply to a {kind}: leave it blank"
    if kind not in KINDS:
        yield "kind", "must be one of " + ", ".join(KINDS) + (f", not {kind}" if kind else "")
        return
    if parent is None and kind not in SUPPLIES:
        yield "from", f"is needed: a {kind} must be fed by another point"
    if parent is not None and kind in ("source", "generator"):
        yield "from", f"must be blank: a {kind} is a supply"
    elif parent is not None and "voltage_rise_pct" in values and kind == "transformer":
        yield "voltage_rise_pct", "belongs on the supply's row"
    elif parent is not None and values.get("also_from") == parent:
        yield "also_from", "must name the other feed, not the same one as from"
    for field in _needed_fields(kind, parent is None, values):
        if field not in values:
            is_sound, takes = False, FIELDS[field]
            yield field, f"is needed for a {kind}" + (": " + takes.allowed() if takes.limits or takes.values else "")
    if kind == "impedance" or not _NEVER_IN_CONFLICT.issuperset(values):
        from faultcalc.core.conflicts import conflicts

        yield from conflicts(kind, values, is_sound)


class Point:
    """A place in the building and what feeds it. `values` are the job sheet's columns. Never changed once made."""

    def __init__(self, name: str, parent: str | None, kind: str, **values: "Any") -> None:
        if None in values.values():
            values = {field: value for field, value in values.items() if value is not None}
        for field in _TEXT_FIELDS:
            if field in values and isinstance(values[field], int):
                values[field] = str(values[field])
        for field, message in point_problems(name, parent, kind, values):
            raise InputError(field, message, str(name))
        self.name = name
        self.parent = parent
        self.kind = kind
        self.values: dict[str, Any] = values
        self.conductor_cache: Any = None

    def number(self, field: str) -> float:
        """A numeric field's value; or else its default, or 0."""
        value = self.values.get(field)
        if value is None:
            return FIELD_DEFAULTS.get(field, 0)
        return float(value) if isinstance(value, str) else value

    def choice(self, field: str) -> "Any":
        """A field's value, or its default."""
        return self.values.get(field, FIELD_DEFAULTS.get(field))

    def is_at_terminals(self) -> bool:
        """Of its feed, with nothing between."""
        ohms_and_mh = ("r_ohm", "x_ohm", "x_mh")
        return self.kind == "impedance" and max(map(self.number, ohms_and_mh)) < 2 * TERMINALS_OHM

    def feeds(self) -> tuple[str, ...]:
        """The names of the points that feed it."""
        if self.parent is None:
            return ()
        return (self.parent, self.values["also_from"]) if self.kind in JOINS else (self.parent,)

    def stated_phase(self) -> int | None:
        return self.values.get("phase") or WINDINGS[self.values.get("winding")].phase

    def unit_kva(self) -> float:
        """Of one transformer or generator; in a bank, of the lighting unit."""
        return self.number("kva") or self.number("kw") / _GENERATOR_POWER_FACTOR

    def total_kva(self) -> float:
        power_units = 1 if self.values.get("winding") == "open_delta" else 2
        return (self.unit_kva() + power_units * self.number("power_kva")) * self.number("units")

    def length_ft(self) -> float:
        feet = self.values.get("length_ft")
        return float(feet) if feet else float(self.values["length_m"]) * FEET_PER_METRE

    def replace(self, **changes: "Any") -> "Point":
        """A copy with some of name, parent and the values changed. None removes a value."""
        arguments = {"name": self.name, "parent": self.parent, "kind": self.kind}
        arguments.update(self.values)
        arguments.update(changes)
        return Point(**arguments)

    def doubts(self) -> list[tuple[str, str]]:
        """(field, message) for each value that is allowed but unusual."""
        found = [(field, field_of(field, self.kind).doubt(value)) for field, value in self.values.items()]
        return sorted((field, message) for field, message in found if message)


class Job:
    """Points in sheet order, and `info`: the job's own details, such as its project and label date."""

    def __init__(self, points: list[Point] | None = None, info: "dict[str, Any] | None" = None) -> None:
        self.points = list(points or ())
        self.info = dict(info or {})

    def add(self, name: str, parent: str | None, kind: str, **values: "Any") -> Point:
        point = Point(name, parent, kind, **values)
        self.points.append(point)
        return point

    def revised(self, points: list[Point], info: "dict[str, Any] | None" = None) -> "Job":
        """This job with other points, and with these entries of `info` changed. None removes one."""
        merged = dict(self.info, **(info or {}))
        return Job(points, {column: value for column, value in merged.items() if value is not None})

    def setting(self, name: str) -> "Any":
        """One of JOB_FIELDS, or its default. Raises InputError if the job holds a value that is not allowed."""
        value = self.info.get(name)
        if value is None:
            return FIELD_DEFAULTS.get(name)
        message = JOB_FIELDS[name].problem(value)
        if message:
            raise InputError(name, message)
        return value

    def has_motors(self) -> bool:
        return any(point.number(size) for point in self.points for size in MOTOR_SIZES if size in point.values)

    def motors_are_settled(self) -> bool:
        """Whether there is no need to ask about motors: the job has some, was said to have none, or is single-phase."""
        if self.info.get("job_motors") == "none" or self.has_motors():
            return True
        return not any(point.parent is None and point.stated_phase() == 3 for point in self.points)

    def walk(self) -> list[Point]:
        """Each point followed by all that it feeds, with siblings in sheet order."""
        children: dict[str | None, list[Point]] = {}
        for point in reversed(self.points):
            children.setdefault(point.parent, []).append(point)
        ordered = []
        waiting = children.pop(None, [])
        while waiting:
            point = waiting.pop()
            ordered.append(point)
            waiting += children.pop(point.name, ())
        if len({point.name for point in ordered}) != len(self.points):
            from faultcalc.core.links import check_feeds

            check_feeds(self.points)
        return ordered
