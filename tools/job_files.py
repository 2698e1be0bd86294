"""Jobs on the PC's disk, as sheets or as saved jobs."""

import io
import os
import sys
from pathlib import Path
from typing import Any

from ..core import InputError, Job, solve
from ..firmware.storage import job_file
from ..firmware.storage.sealed import StoreError
from .errors import UserError
from .sheet.export_check import is_number
from .sheet.grid import MOST_POINTS, TOO_MANY, Grid
from .sheet.reader import read_job
from .sheet.remarks import Answers, Reading
from .sheet.text_file import read_text_file
from .sheet.writer import sheet_bytes

MOST_BYTES = 5_000_000
MOST_WORKBOOK_BYTES = 25_000_000  # formatting and pictures take room that is not the job's
_ZIP_MARK = b"PK\x03\x04"
EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


def from_saved(data: bytes) -> tuple[Job, list[str]]:
    try:
        job = job_file.decode(io.BytesIO(data))[0]
        if len(job.points) > MOST_POINTS:
            raise UserError(TOO_MANY)
        if not solve(job):
            raise UserError("This saved job has no points.")
    except (StoreError, InputError) as error:
        raise UserError(f"This saved job cannot be opened: {error}.") from None
    return job, [f"{point.name}, {field}: {message}" for point in job.points for field, message in point.doubts()]


def _grid(data: bytes) -> Grid:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise UserError("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")
    if not data.startswith(_ZIP_MARK):
        return read_text_file(data)
    from .sheet.workbook import read_workbook  # openpyxl is slow to import

    return read_workbook(data)


def parse(data: bytes, name: str, columns: Answers | None = None) -> tuple[Job, list[str]]:
    """The job in the file of this name, and the remarks on it. `columns` settles headings. Raises UserError."""
    try:
        most_bytes = MOST_WORKBOOK_BYTES if data.startswith(_ZIP_MARK) else MOST_BYTES
        if len(data) > most_bytes:
            raise UserError(f"The file is larger than {most_bytes // 10**6} MB. Split the job.")
        if name.lower().endswith(job_file.SUFFIX) or data.startswith(b"faultcalc-job "):
            return from_saved(data)
        return read_job(_grid(data), columns or {})
    except UserError as error:
        error.args = tuple(f"{name}: {line}" for line in error.args)
        raise


def read(path: Path, columns: Answers | None = None) -> tuple[Job, list[str]]:
    try:
        with open(path, "rb") as file:
            return parse(file.read(MOST_WORKBOOK_BYTES + 1), str(path), columns)
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}") from None


def load(path: Path, columns: Answers | None = None) -> Job:
    """A job, with the remarks on it printed."""
    job, remarks = read(path, columns)
    for remark in remarks:
        print(f"{path}: {'note' if isinstance(remark, Reading) else 'warning'}: {remark}", file=sys.stderr)
    return job


def saved_bytes(job: Job) -> bytes:
    return b"".join(job_file.encode(job))


def _comparable(values: dict[str, Any]) -> dict[str, Any]:
    return {column: float(value) if is_number(column, value) else value for column, value in values.items()}


def is_same_job(one: Job, other: Job) -> bool:
    """Whether two jobs hold the same data, however their numbers happen to be written."""
    first, second = (
        (_comparable(job.info), [(p.name, p.parent, p.kind, _comparable(p.values)) for p in job.points])
        for job in (one, other)
    )
    return first == second


def write_whole(path: Path, data: bytes) -> None:
    """Write beside the target and then rename, so that a failure leaves the old file as it was."""
    scratch = path.parent / f".{path.name}.{os.getpid()}.tmp"
    try:
        try:
            scratch.write_bytes(data)
            os.replace(scratch, path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise UserError(f"{path}: cannot be written: {error.strerror}") from None


def write(job: Job, path: Path, force: bool) -> bool:
    """Write a .csv or a saved job, unless the file holds it already. Returns whether it wrote."""
    if path.suffix.lower() not in (".csv", job_file.SUFFIX):
        raise UserError(f"{path}: the name must end in .csv or {job_file.SUFFIX}")
    if path.exists():
        try:
            if is_same_job(job, read(path)[0]):
                return False
        except UserError:
            pass  # whatever it holds is not this job
        if not force:
            raise UserError(f"{path} exists and holds something different. Move it, or use --force to replace it.")
    write_whole(path, sheet_bytes(job) if path.suffix.lower() == ".csv" else saved_bytes(job))
    return True
