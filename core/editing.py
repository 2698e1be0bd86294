"""Rearrange a job's points. Each function returns a new list, so the old one can serve as the undo."""

from .job import LONGEST_NAME, Job, Point
from .kinds import SUPPLIES


def unused_name(stem: str, taken: set[str]) -> str:
    """`stem` with the lowest number that makes a new name."""
    number = 1
    taken = {name.lower() for name in taken}  # a sheet matches names in any letter case
    while f"{stem}{number}".lower() in taken:
        number += 1
    return f"{stem}{number}"


def _refed(point: Point, renamed: "dict[str, str]", **changes: str) -> Point:
    """The point, with each other point that it names changed, if that is in `renamed`."""
    if point.values.get("series_with") in renamed:
        changes["series_with"] = renamed[point.values["series_with"]]
    for field, feed in zip(("parent", "also_from"), point.feeds()):
        if feed in renamed:
            changes[field] = renamed[feed]
    return point.replace(**changes) if changes else point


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


def with_replaced(points: list[Point], name: str, new: Point) -> list[Point]:
    """The named point swapped for `new`, which its children follow if the name changed."""
    if new.name != name:
        points = [_refed(point, {name: new.name}) for point in points]
    return [new if point.name == name else point for point in points]


def without_repeated_system(points: list[Point], name: str) -> list[Point]:
    """A sheet may repeat the volts and the three phases down a branch. Without them, it can follow a new supply."""
    repeats = {}
    for point in branch_of(points, name):
        if point.kind not in SUPPLIES:
            changes: dict[str, None] = {"phase": None} if point.values.get("phase") == 3 else {}
            if "volts" in point.values and point.kind != "autotransformer":
                changes["volts"] = None
            if changes:
                repeats[point.name] = point.replace(**changes)
    return [repeats.get(point.name, point) for point in points]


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
    return points + [_refed(point, renamed, name=renamed[point.name]) for point in branch], renamed[name]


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
    return [_refed(_without_series_with(point, {name}), moved) for point in points if point.name != name]
