"""How deep the device code's calls go, since a Pico's stack is small."""

import sys
from contextlib import contextmanager

from faultcalc.core.fields import FIELDS, JOB_FIELDS
from faultcalc.firmware.shell.app import App
from faultcalc.tables.phrases import close_topics
from faultcalc.tools.device.build import PACKAGE

_DEVICE_FOLDERS = tuple(str(PACKAGE / folder) for folder in ("core", "firmware", "tables"))


@contextmanager
def deepest_calls():
    """Gives a list that ends up with the names in the longest chain of calls made meanwhile.

    A board that is short of heap forgets the fields and closes their file, so here each is read afresh.
    """
    deepest = []

    def note_depth(frame, event, _):
        names = []
        if event == "call" and frame.f_code in (App.take.__code__, App.draw.__code__):
            FIELDS.forget_records()
            JOB_FIELDS.forget_records()
            close_topics()
        while event == "call" and frame.f_code.co_filename.startswith(_DEVICE_FOLDERS):
            names, frame = [*names, frame.f_code.co_name], frame.f_back
        deepest[:] = max(deepest, names, key=len)

    sys.setprofile(note_depth)
    try:
        yield deepest
    finally:
        sys.setprofile(None)
