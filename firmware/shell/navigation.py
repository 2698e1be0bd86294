"""Where the user is, and where a screen can send them.

The back stack holds only data. A screen is built afresh from the job whenever it comes to the top, so none can
show an old answer, and saving the stack is enough to resume after a restart.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

HOME_ROUTE = "home.first_menu"


class Place:
    """`route` is a `module.function` of the screens folder, `name` the point that it is about, `memory` its state."""

    def __init__(self, route: str, name: str | None = None, memory: "dict[str, Any] | None" = None) -> None:
        self.route, self.name, self.memory = route, name, memory or {}

    def as_saved(self) -> "list[Any]":
        return [self.route, self.name, self.memory]


class Destination:
    """Places to open: on top of those that are open, or in their stead."""

    def __init__(self, places: list[Place], starts_again: bool = False) -> None:
        self.places, self.starts_again = places, starts_again


BACK = Destination([])


def go(route: str, name: str | None = None, memory: "dict[str, Any] | None" = None) -> Destination:
    """Open a screen for the named point."""
    return Destination([Place(route, name, memory)])


def jump(name: str | None, *routes: str) -> Destination:
    """Start again from the home menu, with `routes` opened on top of it."""
    return Destination([Place(route, name) for route in (HOME_ROUTE,) + routes], True)


def to_answer(name: str, *routes: str) -> Destination:
    return jump(name, "diagram.diagram", "answer.answer", *routes)


class Drafts:
    """Keeps the last new point that was backed out of, so that going back loses nothing, until the job changes."""

    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self._place: Place | None = None
        self._job_name = ""

    def keep(self, place: Place, job_name: str) -> None:
        if place.route.startswith("entry"):
            self._place, self._job_name = place, job_name

    def resumed(self, wanted: Place, job_name: str) -> Place:
        """The draft, if it is of the wanted form; or else that form afresh."""
        draft = self._place
        if not draft or (draft.route, draft.name, self._job_name) != (wanted.route, wanted.name, job_name):
            return wanted
        if draft.memory.get("insert") != wanted.memory.get("insert"):
            return wanted
        self.forget()
        return draft
