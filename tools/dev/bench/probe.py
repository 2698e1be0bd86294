"""Runs on MicroPython in place of `Loop.run`: presses keys, and prints what each took and the heap left after it."""

# pyright: basic, reportAttributeAccessIssue=false, reportMissingImports=false
import time

from faultcalc.firmware.shell import heap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

_collect, _free_bytes = heap.collect, []


def _noted_collect() -> int:
    _free_bytes.append(_collect())
    return _free_bytes[-1]


def pause(loop: "Any") -> None:
    """What the loop does when no key comes, but for saving the place, which changes nothing that is measured."""
    app = loop._app
    while app.survey():
        pass
    if app.has_unsaved_work():
        app.save()
    loop._show()
    for _ in loop.chores():
        pass


def _timed(loop: "Any", key: str) -> tuple[int, bool]:
    """Microseconds, and whether the screen changed. A function of its own, so that nothing holds the old one."""
    view, started_us = loop._app.view(), time.ticks_us()
    loop._take(key)
    loop._show()
    return time.ticks_diff(time.ticks_us(), started_us), loop._app.view() is not view


def play(loop: "Any", keys: "Iterable[str]") -> None:
    """With a pause at each new screen. A line a key: microseconds, and the least free after any collection."""
    app = loop._app
    heap.collect = _noted_collect
    pause(loop)
    for key in keys:
        elapsed_us, has_changed = _timed(loop, key)
        if has_changed:
            pause(loop)
        if app.last_error:
            raise app.last_error
        print(elapsed_us, min(_free_bytes) if _free_bytes else 0)
        _free_bytes.clear()


def starter(measure: "Callable[[Any], None]") -> "Callable[[], None]":
    """What main.py would run, but with `measure` in place of the loop's `run`."""
    heap.pack_tightly()
    from faultcalc.board import start

    start.Loop.usual_run, start.Loop.run = start.Loop.run, measure
    return start.run
