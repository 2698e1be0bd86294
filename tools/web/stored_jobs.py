"""The calculator's jobs as the page's Print and Files panels see them. Runs on MicroPython too."""

import io
import os

from ...core.editing import unused_name
from ...core.errors import InputError
from ...core.words.figures import leads_with_handbook
from ...firmware.shell.navigation import Destination
from ...firmware.storage import job_file
from ...firmware.storage.housekeeping import has_job
from ...firmware.storage.sealed import StoreError
from ...firmware.storage.store import MOST_JOBS

try:  # in the WebAssembly build, binascii is a slow stand-in written in Python
    from ubinascii import a2b_base64, b2a_base64  # pyright: ignore[reportMissingImports]
except ImportError:
    from binascii import a2b_base64, b2a_base64

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ...core.job import Job
    from ...firmware.shell.app import App

_SET_ASIDE = job_file.SUFFIX + ".damaged"
_HABITS = "paperwork"  # the record of what was last chosen in Print


def to_base64(data: bytes) -> str:
    return b2a_base64(data).decode().strip()


def _contents_of(job: "Job") -> "Any":
    return job.info, [(point.name, point.parent, point.kind, point.values) for point in job.points]


def _decoded(data: bytes) -> "Job":
    return job_file.decode(io.BytesIO(data))[0]


def _files(app: "App") -> dict[str, bytes]:
    """Every job's file, damaged ones included. The open job comes from memory, in case it could not be saved."""
    store, files = app.store, {}
    paths = {name: f"{store.folder}/{name}" for name in os.listdir(store.folder) if _SET_ASIDE in name}
    paths.update({name + job_file.SUFFIX: store.job_path(name) for name in store.job_names()})
    for name, path in paths.items():
        with open(path, "rb") as file:
            files[name] = file.read()
    if app.workspace.is_unsaved:
        files[app.workspace.name + job_file.SUFFIX] = b"".join(job_file.encode(app.workspace.job))
    return files


def contents(app: "App") -> "dict[str, Any]":
    workspace, files = app.workspace, _files(app)
    found: dict[str, Any] = {
        "files": {name: to_base64(data) for name, data in files.items()},
        "jobs": [(name[: -len(job_file.SUFFIX)], name) for name in sorted(files) if name.endswith(job_file.SUFFIX)],
        "habits": app.store.load_record(_HABITS),
    }
    if workspace.name:
        names, topic = [point.name for point in workspace.job.walk()], app.view().topic
        in_view = None if topic == "diagram" else app.stack[-1].name
        found["open"] = {
            "name": workspace.name,
            "file": workspace.name + job_file.SUFFIX,
            "info": workspace.job.info,
            "points": [name for name in names if not workspace.result(name).is_unlimited],  # those with a label
            "with_two_labels": [point.name for point in workspace.job.points if "series_ka" in point.values],
            "point": in_view if in_view in names else None,
            "date": workspace.job.info.get("label_date") if topic == "label" else None,
        }
    return found


def _is_same(data: bytes, job: "Job") -> bool:
    try:
        return _contents_of(_decoded(data)) == _contents_of(job)
    except (StoreError, InputError):
        return False


def add(app: "App", name: str, saved: str) -> str:
    """Store and open a job, under a new name if a different job has this one. Returns what was done, in words."""
    if app.workspace.is_unsaved:
        raise StoreError("The open job could not be saved, so it stays open.")
    store, job = app.store, _decoded(a2b_base64(saved))
    for file, data in _files(app).items():
        other = file[: -len(job_file.SUFFIX)]
        if file.endswith(job_file.SUFFIX) and other.upper().startswith(name.upper()) and _is_same(data, job):
            if other.upper() == name.upper() or other[len(name) :].strip().isdigit():
                app.open_job(other)
                return f"{other} was here already."
    names = store.job_names()
    if len(names) >= MOST_JOBS:
        raise StoreError(f"The calculator holds {MOST_JOBS} jobs. Delete one first.")
    new_name = name
    if has_job(store, name):
        new_name += unused_name(" ", {other[len(name) :] for other in names if other.upper().startswith(name.upper())})
    store.save_job(new_name, job)
    app.open_job(new_name)
    return f"Imported {name}." if new_name == name else f"Imported {name} as {new_name}: a different job has its name."


def set_details(app: "App", details: "dict[str, Any]") -> None:
    """Keep the paperwork's details with the open job, and the habits for the next one. A blank removes a detail."""
    workspace = app.workspace
    if details["job"] != workspace.name:
        raise StoreError(f"{details['job']} is no longer the open job. Go back, and open Print again.")
    info = {name: value for name, value in dict(workspace.job.info, **details["info"]).items() if value != ""}
    if info != workspace.job.info:
        has_new_figure = leads_with_handbook(info) != leads_with_handbook(workspace.job.info)
        workspace.job.info, workspace.is_unsaved = info, True
        if has_new_figure:
            app.take(Destination(app.stack, True))
    try:
        app.store.save_record(_HABITS, details["habits"])
    except StoreError:
        pass  # only a convenience: a full disk must not stop the label
