"""Press keys, and give a checksum of the pixels after each."""

import sys
from binascii import crc32

import fake_machine

import faultcalc

sys.modules["machine"] = sys.modules["time"] = fake_machine


def main(argument):
    if argument["is_linked"]:
        from faultcalc.shell import App, Store, tidy_heap
        from faultcalc.wired import MonoRenderer

        shell, room_bytes = faultcalc.shell, 10**9 if argument["is_heap_short"] else 0
        shell.ROOM_FOR_A_VISITOR_BYTES = shell.ROOM_TO_WORK_BYTES = room_bytes
    else:
        from faultcalc.firmware.displays.mono import MonoRenderer
        from faultcalc.firmware.shell.app import App, Store
        from faultcalc.firmware.shell.heap import tidy_heap
    app, frames = App(Store(argument["folder"]), MonoRenderer()), []
    app.save()
    app.draw()
    for key in argument["keys"]:
        app.press(key)
        list(tidy_heap(bool(app.workspace.name)))
        app.save()
        app.draw()
        frames.append(crc32(app.renderer.frame.buffer))
    assert app.last_error is None, repr(app.last_error)
    return frames
