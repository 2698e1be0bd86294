"""The cell by which an exported sheet knows that it was edited, so that a label's date is never older than its figures.

It reads `label_date 2026-03-04; points 1a2b3c4d`. It repeats the dates because a spreadsheet may save them as 3/4/2026.
"""

import datetime
import re
import zlib
from typing import Any

from ...core import Job
from ...core.fields import INFINITE, JOB_FIELDS
from .numbers import field_of

_REMARKS = ("notes", "caution")
_DATES = ("label_date", "utility_date")


def is_number(column: str, value: Any) -> bool:
    field = field_of(column)
    return bool(field and field.limits) and value != INFINITE


def _settled(column: str, value: Any) -> str:
    """A value as it will still be after a spreadsheet has saved it."""
    return f"{float(value):.9g}" if is_number(column, value) else " ".join(str(value).split())


def _digest(job: Job) -> str:
    """Of all that a label's figures rest on. Remarks and the order of rows and columns are no part of it."""
    rows = ({"name": point.name, "from": point.parent, "kind": point.kind, **point.values} for point in job.points)
    lines = sorted(
        "\t".join(f"{column}={_settled(column, row[column])}" for column in sorted(row) if column not in _REMARKS)
        for row in rows
    )
    lines.append(job.info.get("label_figure", "highest"))
    if (method := job.setting("motor_method")) != JOB_FIELDS["motor_method"].default:
        lines.append(method)
    return format(zlib.crc32("\n".join(lines).encode()), "08x")


def check_of(job: Job) -> str:
    dates = [f"{column} {job.info[column]}" for column in _DATES if column in job.info]
    notes = sorted(f"{point.name}={point.values['notes']}" for point in job.points if "notes" in point.values)
    noted = [f"notes {zlib.crc32(' '.join(' '.join(notes).split()).encode()):08x}"] if notes else []
    return "; ".join([*dates, *noted, f"points {_digest(job)}"])


def exported_dates(check: str) -> dict[str, str]:
    return dict(re.findall(r"(\w+_date) (\d{4}-\d\d-\d\d)", check.lower()))


def settle_label_date(job: Job, check: str) -> str | None:
    """Drop the job's label date if its figures are newer. Returns a warning if it was dropped, or might be stale."""
    date, exported = job.info.get("label_date"), exported_dates(check).get("label_date")
    if not date or (exported and check.lower().endswith(_digest(job))):
        return None
    if date >= datetime.date.today().isoformat():  # no figure is newer than today
        return None
    if exported and date <= exported:
        del job.info["label_date"]
        return f"{date} was dropped, because the points have changed since. Labels get today's date, or type a new one"
    return (
        f"{date} is kept, but nothing in the sheet shows that its figures are still those of that day. "
        "If any has changed since, clear the date or type a new one"
    )
