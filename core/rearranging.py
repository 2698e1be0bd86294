"""Insert, copy and delete points. Each function returns a new list, so the old one can serve as the undo."""

from .editing import unused_name, with_links_renamed
from .job import LONGEST_NAME, Job, Point
from .kinds import SUPPLIES


def _without_series_with(point: Point, gone: set[str]) -> Point:
    """A series rating goes with its line-side device: left blank, that would mean the point's own main."""
    return point.replace(series_ka=None, series_with=None) if point.values.get("series_with") in gone else point


def branch_of(points: list[Point], name: str) -> list[Point]:
    """The named point and all that it feeds."""
    branch, names = [], set()
    for point in Job(points).walk():
        if point.name == name or point.parent in names:
            branch.append(point)
            names.add(point.name)
    return branch


def without_repeated_system(points: list[Point], name: str) -> list[Point]:
    """Ready a branch to be fed by another system.

    A sheet may repeat the volts and the three phases down a branch; without them, it can follow. A transformer that
    is single-phase only by its feed is said to be so, since with three phases its kVA would give less current.
    """
    below, phases, readied = {point.name for point in branch_of(points, name)}, {}, {}
    for point in Job(points).walk():
        phases[point.name] = point.stated_phase() or phases[point.parent]
        if point.name not in below:
            continue
        if point.kind not in SUPPLIES:
            changes: dict[str, int | None] = {"phase": None} if point.values.get("phase") == 3 else {}
            if "volts" in point.values and point.kind != "autotransformer":
                changes["volts"] = None
        else:
            changes = {"phase": 1} if phases[point.name] == 1 and not point.stated_phase() else {}
        if changes:
            readied[point.name] = point.replace(**changes)
    return [readied.get(point.name, point) for point in points]


def with_inserted(points: list[Point], new: Point, above: str) -> list[Point]:
    """`new` put between the point named `above` and what fed it."""
    changed = []
    for point in points:
        changed += [new, point.replace(parent=new.name)] if point.name == above else [point]
    return changed


def with_copied(points: list[Point], name: str) -> tuple[list[Point], str]:
    """A second copy of a point's branch, fed from the same place; and the name of the copy."""
    taken = {point.name for point in points}
    renamed, branch = {}, branch_of(points, name)
    for point in branch:
        renamed[point.name] = unused_name(point.name.rstrip("0123456789")[: LONGEST_NAME - 4], taken)
        taken.add(renamed[point.name])
    return points + [with_links_renamed(point, renamed, name=renamed[point.name]) for point in branch], renamed[name]


def without_branch(points: list[Point], name: str) -> list[Point]:
    """A tie or switch elsewhere that loses its second feed goes too, and what it fed moves up."""
    gone = {point.name for point in branch_of(points, name)}
    kept = [_without_series_with(point, gone) for point in points if point.name not in gone]
    for join in [point.name for point in kept if point.values.get("also_from") in gone]:
        kept = without_point(kept, join)
    return kept


def without_point(points: list[Point], name: str) -> list[Point]:
    """One point removed, with its children fed from its parent. It is no supply."""
    moved = {point.name: point.parent for point in points if point.name == name and point.parent}
    return [with_links_renamed(_without_series_with(point, {name}), moved) for point in points if point.name != name]
