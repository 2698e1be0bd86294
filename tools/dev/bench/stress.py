"""Runs on MicroPython, as probe.py does: random keys, and the keys that arrive. Apart, to keep the probe small."""

# pyright: basic, reportAttributeAccessIssue=false, reportMissingImports=false
import gc

from probe import pause

from faultcalc.firmware.shell import heap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator
    from typing import Any


def _random_keys(seed: int, count: int) -> "Iterator[str]":
    keys = "123A456B789C*0#D########DB"
    for _ in range(count):
        seed = (seed * 75 + 74) % 65537
        yield keys[seed % len(keys)]


def hammer(loop: "Any", seed: int, count: int) -> None:
    """Random keys, with a pause after one in four, and a full job opened again now and then. Raises any error."""
    app = loop._app
    for number, key in enumerate(_random_keys(seed, count)):
        if number % 100 == 0:
            while app.overlay or len(app.stack) > 1:
                loop._take("D")
            loop._show()
            with open(app.store.folder + "/spare", "rb") as spare:
                app.store.write(app.store.folder + "/SITE.fcj", spare)
            app.open_job("SITE")
        loop._take(key)
        loop._show()
        if number % 4 == 0:
            app.save()
            pause(loop)
        if app.last_error or app.warning():
            raise app.last_error or MemoryError("while saving")
    print("survived")


def record_keys(loop: "Any") -> None:
    take = loop._take
    loop._take = lambda key: (print("key", key), take(key))
    loop.usual_run()


def _calls_left() -> int:
    try:
        return _calls_left() + 1
    except RuntimeError:
        return 0


def room() -> None:
    """Print the bytes of heap that are free, and how many calls deep the stack can still go."""
    gc.collect()
    print(gc.mem_free(), _calls_left())


class _NoHardware:
    def __getattr__(self, name: str) -> "Any":
        return lambda *_: None


def without_hardware(folder: str, board: str, free_bytes: int, measure: "Callable[[Any], None]") -> None:
    """On a PC's MicroPython, with as much of the heap taken up as leaves `free_bytes`."""
    heap.pack_tightly()
    from faultcalc.firmware.shell.app import App
    from faultcalc.firmware.shell.loop import Loop
    from faultcalc.firmware.storage.store import Store

    if board == "pico":
        from faultcalc.firmware.displays.mono import MonoRenderer

        renderer = MonoRenderer()
    else:
        from faultcalc.firmware.displays.color.renderer import ColorRenderer

        renderer = ColorRenderer(board)
    nothing = _NoHardware()
    loop = Loop(App(Store(folder), renderer), nothing, nothing, nothing)
    gc.collect()
    loop.ballast = bytearray(max(0, gc.mem_free() - free_bytes))
    measure(loop)
