"""Find a screen by its route, and load its code when it is needed or likely to be.

One rule frees the heap: when room is short, every module loaded since the start is dropped, but for those that the
wanted screens and the open job use. If that is not enough, only the screen on show is wanted.
"""

import sys

from . import heap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from typing import Any

_SCREENS = __name__[: -len("shell.routes")] + "screens."
_RESERVE_BYTES = 39_000  # 30 kB to stay free, and what a screen makes as it works
_MODULE_BYTES, _LARGEST_SCREEN_BYTES = 2800, 22_000


def _module_name(route: str) -> str:
    return _SCREENS + route[: route.index(".")]


def _origin(value: "Any") -> str:
    """The name of the module that a function or a class comes from, or that this is."""
    if isinstance(value, type(sys)):
        return value.__name__
    return value.__globals__["__name__"] if hasattr(value, "__globals__") else getattr(value, "__module__", "")


class Routes:
    def __init__(self, job_classes: "Callable[[], Iterable[type]]") -> None:
        self._job_classes = job_classes
        self._at_start = tuple(sys.modules)
        self._uses: dict[str, tuple[str, ...]] = {}  # remembered of a dropped screen, to tell how much room it needs

    def _droppable(self) -> list[str]:
        """Packages stay: they are small, and hold the modules that do."""
        loaded = [name for name in sys.modules if name not in self._at_start and "." in name]
        return [name for name in loaded if not hasattr(sys.modules[name], "__path__")]

    def _used_by(self, root: str, droppable: list[str]) -> tuple[str, ...]:
        if root not in self._uses and root in droppable:
            used = [root]
            for name in used:  # the list grows as it is read
                used += {each for each in map(_origin, sys.modules[name].__dict__.values()) if each in droppable} - set(
                    used
                )
            self._uses[root] = tuple(used)
        return self._uses.get(root, ())

    def drop_all_but(self, routes: "Iterable[str]") -> int:
        """Returns the bytes that are then free; or 0, and does not collect, if there was nothing to drop."""
        droppable = self._droppable() if heap.IS_MANAGED else []
        for name in droppable:
            if name.startswith(_SCREENS):
                self._used_by(name, droppable)
        roots = list(map(_module_name, routes)) + list(map(_origin, self._job_classes()))
        kept = {name for root in roots for name in self._used_by(root, droppable)}
        dropped = [name for name in droppable if name not in kept]
        for name in dropped:
            heap.unload(name)
        return heap.collect() if dropped else 0

    def _room_for(self, route: str) -> int:
        """The bytes that should be free before it is loaded."""
        used = self._uses.get(_module_name(route))
        if not used:
            return _RESERVE_BYTES + _LARGEST_SCREEN_BYTES
        return _RESERVE_BYTES + _MODULE_BYTES * len([name for name in used if name not in sys.modules])

    def find(self, route: str, wanted: list[str]) -> "Any":
        """The function that builds a screen."""
        screen = _module_name(route)
        if screen not in sys.modules:
            if not heap.has_free(self._room_for(route)):
                if (self.drop_all_but(wanted + [route]) or heap.collect()) < self._room_for(route):
                    self.drop_all_but((route,))
            __import__(screen)
        return getattr(sys.modules[screen], route[route.index(".") + 1 :])

    def prepare(self, wanted: list[str]) -> "Iterator[bool]":
        """Collect, then load those of these routes that fit. The first is on show. A key can come between steps."""
        free_bytes, has_dropped = heap.collect(), False
        yield True
        for route in wanted:
            if _module_name(route) in sys.modules:
                continue
            if free_bytes < self._room_for(route) and not has_dropped:
                free_bytes, has_dropped = self.drop_all_but(wanted) or free_bytes, True
                yield True
            if free_bytes >= self._room_for(route):
                __import__(_module_name(route))
                yield True
                free_bytes = heap.collect()
                yield True
