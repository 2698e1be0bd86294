"""How one version of a job differs from another, in words: for undo, and for what else an edit changes."""

from ..fields import FIELD_DEFAULTS, FIELDS, JOB_FIELDS, field_of
from ..job import Job, Point
from ..kinds import RUNS, SUPPLIES
from ..numbers import given
from ..voltage_system import supply_system

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from typing import Any

    from ..field_types import Field

SYSTEM_COLUMNS = ("volts", "phase", "winding")
_MOST_CHANGES_LISTED = 3


def _from_to(field: "Field", old: "Any", new: "Any") -> str:
    if new is None:
        return f"{field.label} {field.with_unit(old)} removed"
    if old is None:
        return f"{field.label} set to {field.with_unit(new)}"
    return f"{field.label} from {field.with_unit(old)} to {field.with_unit(new)}"


def _system_words(point: Point, assumed_phase: int) -> str:
    """Leaves out what a sheet only repeats down a branch, so that dropping that is no change."""
    if point.kind in SUPPLIES:
        return supply_system(point.kind, point.values, assumed_phase).name
    poles = "one-pole" if "winding" in point.values else "two-pole" if point.stated_phase() == 1 else "as its feed"
    return f"{given(point.values['volts'])} V {poles}" if point.kind == "autotransformer" else poles


def _point_changes(old: Point, new: Point, left_out: "Iterable[str]") -> "Iterator[str]":
    phase = new.stated_phase() or old.stated_phase() or 3
    before, after = _system_words(old, phase), _system_words(new, phase)
    if before != after and "volts" not in left_out:
        yield f"{'Poles ' if old.kind in RUNS else 'System '}from {before} to {after}"
    for column in sorted(set(old.values) | set(new.values)):
        is_in_the_system = column in SYSTEM_COLUMNS and (column != "winding" or before != after)
        if column in left_out or is_in_the_system or old.choice(column) == new.choice(column):
            continue
        field = field_of(column, old.kind)
        if (column, old.kind) == ("size", "busway"):
            field = FIELDS["amps"].but(label="Size")
        yield _from_to(field, old.choice(column), new.choice(column))


def value_changes(before: list[Point], after: list[Point], name: str = "", asked: "Iterable[str]" = ()) -> list[str]:
    """A line for each changed value of the points that are in both, but for the `asked` columns of the named one."""
    old_points, lines = {point.name: point for point in before}, []
    for new in after:
        old = old_points.get(new.name, new)
        if old is not new:
            lines += [f"{new.name}: {text}" for text in _point_changes(old, new, asked if new.name == name else ())]
    return lines


def _first_few(items: list[str], between: str) -> str:
    more = len(items) - _MOST_CHANGES_LISTED
    return between.join(items[:_MOST_CHANGES_LISTED]) + (f" and {more} more" if more > 0 else "")


def _names_only_in(job: Job, other: Job) -> list[str]:
    others = {point.name for point in other.points}
    return [point.name for point in job.points if point.name not in others]


def describe_change(before: Job, after: Job) -> str:
    """Such as `MDP: Length from 20 ft to 25 ft`, or `Added X2`."""
    added, deleted = _names_only_in(after, before), _names_only_in(before, after)
    if len(added) == len(deleted) == 1:
        return f"Renamed {deleted[0]} to {added[0]}"
    lines = [verb + _first_few(names, ", ") for verb, names in (("Added ", added), ("Deleted ", deleted)) if names]
    lines += value_changes(before.points, after.points)
    for column in ("motor_method", "job_motors"):
        old, new = [job.info.get(column, FIELD_DEFAULTS.get(column)) for job in (before, after)]
        if old != new and not (column == "job_motors" and lines):  # which the motors themselves have said
            lines.append(_from_to(JOB_FIELDS[column], old, new))
    return _first_few(lines, "; ") or "A value was stated as it had been assumed"
