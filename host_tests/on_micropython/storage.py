"""Power cuts and a full disk, on real littlefs."""

import os

import ram_disk

from faultcalc.firmware.displays.mono import MonoRenderer
from faultcalc.firmware.shell.app import App
from faultcalc.firmware.storage.store import Store
from faultcalc.tables import DATA_FOLDER, phrases

# Now, while the PC's files are still mounted.
for package in ("core", "core.words", "firmware.forms", "firmware.screens", "firmware.storage"):
    for name in os.listdir(DATA_FOLDER + "../" + package.replace(".", "/")):
        if name.endswith(".mpy") and name != "__init__.mpy":
            __import__(f"faultcalc.{package}.{name[:-4]}")
for name in os.listdir(DATA_FOLDER + "text"):
    phrases.open_topic(name[: -len(".txt")])


def restarted():
    return App(Store("/data"), MonoRenderer())


def press(app, keys):
    for key in keys:
        app.press(key)
        app.save()
        app.draw()
    assert app.last_error is None, repr(app.last_error)


def contents_of(app):
    return [(point.name, point.parent, point.values) for point in app.workspace.job.points]


def started_with(saved_job, blocks):
    flash = ram_disk.mount(ram_disk.formatted(blocks))
    store = Store("/data")
    store.write("/data/SITE.fcj", [saved_job.encode()])
    store.save_record("place", {"job": "SITE"})
    return flash, App(store, MonoRenderer())


def power_cuts(saved_job):
    """Several edits in turn, so that the cuts also meet littlefs compacting its directory."""
    flash, app = started_with(saved_job, 32)
    outcomes = []
    for length in range(11, 17):
        press(app, ("2#" if length == 11 else "") + "43" + str(length))
        start, before = bytes(flash.contents), contents_of(app)
        flash.writes = 0
        press(app, "#")
        finish, writes, after = bytes(flash.contents), flash.writes, contents_of(app)
        assert before != after
        for cut in range(2 * writes):
            flash = ram_disk.mount(start)
            app = restarted()
            flash.cut_at, flash.is_torn = divmod(cut, 2)
            press(app, str(length) + "#")
            ram_disk.mount(flash.left_by_cut or flash.contents)
            app = restarted()
            found = contents_of(app)
            outcomes.append(
                "notice" if app.overlay else "before" if found == before else "after" if found == after else "lost"
            )
            app.workspace.is_unsaved = True
            app.workspace.save()
        flash = ram_disk.mount(finish)
        app = restarted()
    return outcomes


def full_disk(saved_job):
    _, app = started_with(saved_job, 24)
    app.store.write("/data/OLD.fcj", [saved_job.encode()])
    before = contents_of(app)
    try:
        for count in range(100):
            with open(f"/filler{count}", "wb") as file:
                file.write(bytes(4000))
    except OSError:
        pass
    seen = {}
    press(app, "2#4377#")
    seen["notice"] = " ".join(app.renderer.frame.rows)
    press(app, "D")
    seen["footer"] = app.renderer.frame.rows[7]
    seen["in_memory"] = app.workspace.job.points[1].values["length_ft"]
    seen["file_intact"] = contents_of(restarted()) == before
    press(app, "DD2A*2#")
    seen["after_making_room"] = restarted().workspace.job.points[1].values["length_ft"]
    seen["files"] = sorted(os.listdir("/data"))
    return seen


def main(argument):
    return globals()[argument["trial"]](argument["job"])
