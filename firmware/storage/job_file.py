"""A job as a saved file. docs/saved-jobs.md describes the format."""

from ...core.errors import InputError
from ...core.job import Job, Point
from .sealed import Damaged, records, seal, verify

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any, BinaryIO

SUFFIX = ".fcj"


def _as_saved(values: "dict[str, Any]") -> "dict[str, Any]":
    """Fractions as text, so that they pass through a board's 32-bit floats unchanged."""
    for value in values.values():
        if isinstance(value, float):
            return {k: (int(v) if v == int(v) else str(v)) if isinstance(v, float) else v for k, v in values.items()}
    return values


def _records(job: Job) -> "Iterator[Any]":
    yield _as_saved(job.info)
    for point in job.points:
        yield (point.name, point.parent, point.kind, _as_saved(point.values))


def encode(job: Job) -> "Iterator[bytes]":
    return seal("job", _records(job))


def decode(file: "BinaryIO") -> tuple[Job, bytes]:
    """The job and its checksum line. Raises Damaged, TooNew, or InputError for a value this release does not accept."""
    checksum, contents = verify("job", file), records(file)
    try:
        job = Job(None, next(contents))
        texts: dict[str | None, Any] = {}  # so that the heap holds each once, however many points repeat it
        once = texts.setdefault
        for name, parent, kind, values in contents:
            for field in values:
                if type(values[field]) is str:
                    values[field] = once(values[field], values[field])
            job.points.append(Point(once(name, name), once(parent, parent), once(kind, kind), **values))
    except InputError:
        raise
    except (TypeError, ValueError, LookupError, StopIteration):
        raise Damaged("its contents are not a job")
    return job, checksum
