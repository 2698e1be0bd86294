"""Press keys through the main loop's chores, and give a checksum of the pixels after each."""

from binascii import crc32

from faultcalc.firmware.displays.mono import MonoRenderer
from faultcalc.firmware.shell import heap
from faultcalc.firmware.shell.app import App
from faultcalc.firmware.shell.loop import Loop
from faultcalc.firmware.storage.store import Store


def main(argument):
    free_bytes = 0 if argument.get("is_heap_short") else 10**7
    heap.collect, heap.has_free = lambda: free_bytes, lambda size_bytes: free_bytes >= size_bytes
    app = App(Store(argument["folder"]), MonoRenderer())
    loop, frames = Loop(app, None, None, None), []
    app.save()
    app.draw()
    for key in argument["keys"]:
        app.press(key)
        app.save()
        app.draw()
        frames.append(crc32(app.renderer.frame.buffer))
        list(loop.chores())
    assert app.last_error is None, repr(app.last_error)
    return frames
