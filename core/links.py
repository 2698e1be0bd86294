"""How points feed one another, when that is no plain tree. A board loads this only then."""

from .errors import InputError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .job import Point


def link_problems(links: list[tuple[str, str | None]]) -> "Iterator[tuple[int, str, str]]":
    """(index, field, message) for each repeated name, unknown parent and loop among (name, parent) pairs."""
    index_of: dict[str | None, int] = {}
    for index, (name, _) in enumerate(links):
        if index_of.setdefault(name, index) != index:
            yield index, "name", f"{name} is used twice: each point needs its own name"
    reached_from: dict[int, int] = {}
    for start, (_, parent) in enumerate(links):
        if parent is not None and parent not in index_of:
            yield start, "from", f"no point is named {parent}"
        index = start
        while index is not None and index not in reached_from:
            reached_from[index] = start
            index = index_of.get(links[index][1])
        if index is not None and reached_from[index] == start:
            yield index, "from", f"{links[index][0]} is in a loop: it is fed, through {links[index][1]}, by itself"


def points_above(names: "list[str]", by_name: "dict[str, Point]") -> set[str]:
    """These points, and all that can feed them."""
    found, waiting = set(), list(names)
    while waiting:
        name = waiting.pop()
        if name in by_name and name not in found:
            found.add(name)
            waiting += by_name[name].feeds()
    return found


def check_feeds(points: "list[Point]") -> None:
    """Raise InputError for a repeated name, an unknown feed or a loop."""
    for index, field, message in link_problems([(point.name, point.parent) for point in points]):
        raise InputError(field, message, points[index].name)
    by_name = {point.name: point for point in points}
    for point in points:
        second = point.values.get("also_from")
        if second is not None and second not in by_name:
            raise InputError("also_from", f"no point is named {second}", point.name)
        if second is not None and point.name in points_above([second], by_name):
            raise InputError("also_from", f"{second} is itself fed by {point.name}: name the other supply", point.name)
