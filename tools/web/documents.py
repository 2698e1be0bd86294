"""The PC's report, label and sheet code as the page asks for it: one request in, one answer out, both as JSON.

This runs in Pyodide in a browser, and on CPython in the simulator. Files travel as base64.
"""

import base64
import importlib
import io
import json
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import PurePosixPath
from typing import Any

from ...core import InputError, Job
from ...core.assessment import CHECK, OVER
from ...firmware.storage.job_file import SUFFIX
from ...firmware.storage.store import MOST_JOBS, MOST_POINTS
from .. import job_files
from ..errors import UserError
from ..findings import Findings
from ..report.details import Details
from ..sheet.remarks import Reading
from ..sheet.writer import sheet_bytes
from ..sim.folder_store import FORBIDDEN_ON_WINDOWS
from .stored_jobs import to_base64

Data = dict[str, Any]
Progress = Callable[[int, int], None]

_LONGEST_JOB_NAME = 40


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
        verdicts = {finding.point.name: finding.assessment.verdict for finding in chosen(findings, request["names"])}
        notes = [
            f"{name} is {word}, and its label says so." for name, word in verdicts.items() if word in (CHECK, OVER)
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


def _unpacked(name: str, data: bytes) -> Iterator[tuple[str, bytes]]:
    """The file itself, or each file of a .zip. One that is too large is cut just past the limit, to be refused."""
    if not name.lower().endswith(".zip"):
        yield name, data
        return
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            members = [member for member in members if not PurePosixPath(member.filename).name.startswith(".")]
            if not 0 < len(members) <= 2 * MOST_JOBS:
                raise UserError(f"{name}: it has {len(members):,} files, and the calculator holds {MOST_JOBS} jobs.")
            for member in members:
                with archive.open(member) as file:
                    yield PurePosixPath(member.filename).name, file.read(job_files.MOST_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError):
        raise UserError(f"{name}: this .zip is damaged or has a password. Unpack it, and choose its files.") from None


def _job_to_add(name: str, data: bytes) -> Data:
    job, remarks = job_files.parse(data, name)
    notes = [f"Warning: {remark}" for remark in remarks if not isinstance(remark, Reading)]
    notes += [remark for remark in remarks if isinstance(remark, Reading)]
    if len(job.points) > MOST_POINTS:
        raise UserError(f"{name}: it has {len(job.points):,} points, and the calculator holds {MOST_POINTS} a job.")
    job_name = FORBIDDEN_ON_WINDOWS.sub("_", PurePosixPath(name).stem)[:_LONGEST_JOB_NAME].strip(" .") or "Imported"
    return {"name": job_name, "data": to_base64(job_files.saved_bytes(job)), "notes": notes}


def _jobs(request: Data, progress: Progress) -> Data:
    """A bad file does not hold up the good ones."""
    jobs, refused = [], []
    for done, (chosen, packed) in enumerate(request["files"], 1):
        try:
            for name, data in _unpacked(chosen, base64.b64decode(packed)):
                try:
                    jobs.append(_job_to_add(name, data))
                except UserError as error:
                    refused += error.args
        except UserError as error:
            refused += error.args
        progress(done, len(request["files"]))
    return {"jobs": jobs, "refused": refused}


_MAKERS = {"ready": _ready, "report": _pdf, "labels": _pdf, "sheet": _sheet, "archive": _archive, "jobs": _jobs}


def answer(request: str, progress: Progress = lambda done, total: None) -> str:
    asked = json.loads(request)
    try:
        return json.dumps(_MAKERS[asked["make"]](asked, progress))
    except (UserError, InputError) as error:
        return json.dumps({"problems": error.args if isinstance(error, UserError) else [str(error)]})
