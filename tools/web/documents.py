"""The PC's report, label and sheet code as the page asks for it: one request in, one answer out, both as JSON.

This runs in Pyodide in a browser, and on CPython in the simulator. Files travel as base64.
"""

import base64
import importlib
import io
import json
import zipfile
from collections.abc import Callable
from typing import Any

from ...core import InputError, Job
from ...core.assessment import CHECK, OVER
from ...firmware.storage.job_file import SUFFIX
from .. import job_files
from ..errors import UserError
from ..findings import Findings
from ..report.details import Details
from ..sheet.writer import sheet_bytes
from ..sim.folder_store import FORBIDDEN_ON_WINDOWS
from .importing import read_files
from .stored_jobs import to_base64

Data = dict[str, Any]
Progress = Callable[[int, int], None]


def _file(name: str, kind: str, data: bytes, notes: list[str] | None = None) -> Data:
    return {"name": FORBIDDEN_ON_WINDOWS.sub("_", name), "type": kind, "data": to_base64(data), "notes": notes or []}


def _saved_job(data: str) -> Job:
    return job_files.from_saved(base64.b64decode(data))[0]


def _ready(request: Data, progress: Progress) -> Data:
    """Load reportlab ahead of need. It is slow to load, and sheets do without it."""
    importlib.import_module("..report.document", __package__)
    return {}


def _pdf(request: Data, progress: Progress) -> Data:
    from ..report.document import report_bytes
    from ..report.label_sheets import chosen, label_bytes

    findings = Findings(_saved_job(request["data"]))
    details = Details.of(findings.job, request["job"], date=request["date"])
    if request["make"] == "labels":
        pdf = label_bytes(findings, details, request["stock"], request["names"], request["start"], progress)
        notes = [
            f"{finding.point.name} is {finding.assessment.label}, and its label says so."
            for finding in chosen(findings, request["names"])
            if finding.assessment.verdict in (CHECK, OVER)
        ]
        notes.insert(0, "Print it at actual size.")
    else:
        pdf, notes = report_bytes(findings, details, request["paper"], request["studies"], progress), []
    return _file(f"{request['job']} {request['make']}.pdf", "application/pdf", pdf, notes)


def _as_sheet(name: str, data: str) -> tuple[str, bytes]:
    return name.removesuffix(SUFFIX) + ".csv", sheet_bytes(_saved_job(data))


def _sheet(request: Data, progress: Progress) -> Data:
    name, data = _as_sheet(request["name"], request["data"])
    return _file(name, "text/csv", data)


def _archive(request: Data, progress: Progress) -> Data:
    output, notes, files = io.BytesIO(), [], request["files"]
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for done, (name, saved) in enumerate(sorted(files.items()), 1):
            data = base64.b64decode(saved)
            if request["as_sheets"]:
                try:
                    name, data = _as_sheet(name, saved)
                except UserError as error:
                    notes.append(f"{name} was copied as it is. {' '.join(error.args)}")
            archive.writestr(name, data)
            progress(done, len(files))
    return _file("faultcalc jobs.zip", "application/zip", output.getvalue(), notes)


def _jobs(request: Data, progress: Progress) -> Data:
    files = [(name, base64.b64decode(packed)) for name, packed in request["files"]]
    return read_files(files, request.get("columns", {}), progress)


_MAKERS = {"ready": _ready, "report": _pdf, "labels": _pdf, "sheet": _sheet, "archive": _archive, "jobs": _jobs}


def answer(request: str, progress: Progress = lambda done, total: None) -> str:
    asked = json.loads(request)
    try:
        return json.dumps(_MAKERS[asked["make"]](asked, progress))
    except (UserError, InputError) as error:
        return json.dumps({"problems": error.args if isinstance(error, UserError) else [str(error)]})
