"""Reads the files that the user chose: the jobs in them as they were read, or what must be asked first."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any

from ...core import Job, solve
from ...core.fields import FIELDS, JOB_FIELDS
from ...core.voltage_system import system_at
from ...core.words.figures import Figures
from ...core.words.inputs import feed_parts, in_full, machine_parts
from ...firmware.storage.job_file import SUFFIX
from ...firmware.storage.store import MOST_JOBS, MOST_POINTS
from .. import job_files
from ..errors import UserError
from ..report.details import HEADINGS
from ..sheet.columns import COLUMNS
from ..sheet.remarks import IGNORE, Answers, Question, Reading, SheetError
from ..sim.folder_store import FORBIDDEN_ON_WINDOWS
from .stored_jobs import to_base64

Data = dict[str, Any]

_LONGEST_JOB_NAME = 40
_OTHER_COLUMNS = {"name": "Name of the point", "from": "Fed from", "kind": "Kind of point"} | HEADINGS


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


def _column_label(column: str) -> str | None:
    """None for a column that only an export writes."""
    field = FIELDS.get(column) or JOB_FIELDS.get(column)
    return f"{field.label} ({column})" if field else _OTHER_COLUMNS.get(column)


def _question(file: str, question: Question) -> Data:
    def choices(columns: Sequence[str]) -> list[tuple[str, str]]:
        return [(column, label) for column in columns if (label := _column_label(column))]

    others = sorted(
        choices([each for each in COLUMNS if each not in question.likely]), key=lambda each: each[1].lower()
    )
    offered = [*choices(question.likely), (IGNORE, "Not needed: leave it out"), *others]
    return {"file": file, "heading": question.heading, "samples": question.samples, "choices": offered}


def _points_as_read(job: Job) -> Iterator[Data]:
    results = solve(job)
    for point in job.walk():
        result, values = results[point.name], point.values
        parts = [f"From {point.parent}" if point.parent else "", system_at(result.node).name]
        parts.append(in_full(feed_parts(point) + machine_parts(point)))
        ratings = [FIELDS[column] for column in ("rating_ka", "series_ka") if column in values]
        parts += [f"{field.label} {field.with_unit(values[field.name])}" for field in ratings]
        yield {
            "label": point.name,
            "value": Figures(result, job.info).large.text + ("" if result.is_unlimited else " A"),
            "severity": result.verdict,
            "is_series": result.assessment.is_series,
            "detail": ". ".join(filter(None, parts)) + ".",
            "caution": values.get("caution"),
        }


def _job_as_read(name: str, data: bytes, columns: Answers) -> Data:
    """A saved job is read one way only, so it has no `points` to look over."""
    job, remarks = job_files.parse(data, name, columns)
    if len(job.points) > MOST_POINTS:
        raise UserError(f"{name}: it has {len(job.points):,} points, and the calculator holds {MOST_POINTS} a job.")
    job_name = FORBIDDEN_ON_WINDOWS.sub("_", PurePosixPath(name).stem)[:_LONGEST_JOB_NAME].strip(" .") or "Imported"
    points = [] if name.lower().endswith(SUFFIX) else list(_points_as_read(job))
    return {
        "name": job_name,
        "data": to_base64(job_files.saved_bytes(job)),
        "points": points,
        "warnings": [f"Warning: {remark}" for remark in remarks if not isinstance(remark, Reading)],
        "readings": [remark for remark in remarks if isinstance(remark, Reading)],
    }


def read_files(
    files: Sequence[tuple[str, bytes]], columns: Mapping[str, Answers], progress: Callable[[int, int], None]
) -> Data:
    """`columns` has the user's answers so far, by file. A bad file does not hold up the good ones."""
    jobs, refused, questions = [], [], []
    for done, chosen in enumerate(files, 1):
        try:
            for name, data in _unpacked(*chosen):
                try:
                    jobs.append(_job_as_read(name, data, columns.get(name, {})))
                except UserError as error:
                    asked = error.questions if isinstance(error, SheetError) else ()
                    questions += [_question(name, question) for question in asked]
                    refused += () if asked else error.args  # the answers may cure its other errors too
        except UserError as error:
            refused += error.args
        progress(done, len(files))
    return {"jobs": jobs, "refused": refused, "questions": questions}
