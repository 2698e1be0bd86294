"""Name a point, and put a changed one in its place. A list of points is never changed, only made anew."""

from .errors import InputError
from .job import Point


def _in_lower_case(names: set[str], shortest: int, longest: int) -> set[str]:
    """Those of such a length, since each takes a board time. A sheet matches names in any letter case."""
    return {name.lower() for name in names if shortest <= len(name) <= longest}


def unused_name(stem: str, taken: set[str]) -> str:
    """`stem` with the lowest number that makes a new name."""
    number, start = 1, stem.lower()
    taken = _in_lower_case(taken, len(stem) + 1, len(stem) + len(str(len(taken) + 1)))
    while start + str(number) in taken:
        number += 1
    return stem + str(number)


def new_name(wanted: str | None, stem: str, taken: set[str]) -> str:
    """The name that the user wants, or else an unused one. Raises InputError if it is taken."""
    if wanted and wanted.lower() in _in_lower_case(taken, len(wanted), len(wanted)):
        raise InputError("name", f"Another point is named {wanted}")
    return wanted or unused_name(stem, taken)


def with_links_renamed(point: Point, renamed: "dict[str, str]", **changes: str) -> Point:
    """The point, with each other point that it names changed, if that is in `renamed`."""
    if point.values.get("series_with") in renamed:
        changes["series_with"] = renamed[point.values["series_with"]]
    for field, feed in zip(("parent", "also_from"), point.feeds()):
        if feed in renamed:
            changes[field] = renamed[feed]
    return point.replace(**changes) if changes else point


def with_replaced(points: list[Point], name: str, new: Point) -> list[Point]:
    """The named point swapped for `new`, which its children follow if the name changed."""
    if new.name != name:
        points = [with_links_renamed(point, {name: new.name}) for point in points]
    return [new if point.name == name else point for point in points]
