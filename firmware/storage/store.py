"""The data folder: saved jobs, the settings and the user's place. No write can leave half a file."""

import os

from ...core.errors import InputError
from ...core.job import Job
from ...tables.phrases import open_file
from .job_file import SUFFIX, decode, encode
from .sealed import TRAILER_BYTES, Damaged, StoreError, records, seal, verify

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any, BinaryIO

BOARD_FOLDER = "/faultcalc-data"
MOST_JOBS = 50
MOST_POINTS = 100
NO_SUCH_FILE, _DISK_FULL = (2, 44), 28  # WebAssembly has its own number for the first

# MicroPython's rename replaces its target in one step. On Windows only os.replace does.
_replace = getattr(os, "replace", os.rename)
# Two simulators may share a folder. A board has one process, and no number for it.
_SCRATCH = f"/saving{getattr(os, 'getpid', str)()}.tmp"


class Overtaken(StoreError):
    """Something else has saved the job since it was read."""


def _exists(path: str) -> bool:
    try:
        os.stat(path)
        return True
    except OSError:
        return False


def _trailer_of(path: str) -> bytes | None:
    try:
        with open_file(path, "rb") as file:
            file.seek(max(0, file.seek(0, 2) - TRAILER_BYTES))
            return file.read(TRAILER_BYTES)
    except OSError as error:
        if error.errno in NO_SUCH_FILE:
            return None
        raise


def cause_of(error: OSError) -> str:
    return "the disk is full" if error.errno == _DISK_FULL else f"storage error {error.errno}"


class Store:
    def __init__(self, folder: str) -> None:
        self.folder = folder
        self._left_alone: set[str] = set()  # records that could not be read, and so must not be written over

    def job_path(self, name: str) -> str:
        return f"{self.folder}/{name}{SUFFIX}"

    def write(self, path: str, lines: "Iterable[bytes]", replaces: bytes | None = None) -> bytes:
        """Write beside the target, then rename over it. Returns the last line.

        With `replaces`, raises Overtaken rather than write over a different file that does not end in that line.
        """
        scratch, line = self.folder + _SCRATCH, b""
        try:
            try:
                file = open_file(scratch, "wb")
            except OSError:
                if _exists(self.folder):
                    raise
                os.mkdir(self.folder)
                file = open_file(scratch, "wb")
            with file:
                for line in lines:
                    file.write(line)
            if replaces is not None and _trailer_of(path) not in (None, replaces, line):
                os.remove(scratch)
                raise Overtaken
            _replace(scratch, path)
        except OSError as error:
            try:
                os.remove(scratch)
            except OSError:
                pass  # never made, or the next save replaces it
            raise StoreError(f"Not saved: {cause_of(error)}.")
        return line

    def _read(self, path: str, what: str, parse: "Callable[[BinaryIO], Any]") -> "Any":
        """A parsed file, or None if there is none. A damaged one is set aside; any other bad one is left alone."""
        try:
            try:
                with open_file(path, "rb") as file:
                    return parse(file)
            except Damaged as error:
                copies = 1
                while _exists(f"{path}.damaged{copies}"):
                    copies += 1
                os.rename(path, f"{path}.damaged{copies}")
                raise Damaged(f"{what} is damaged: {error}. It was set aside as .damaged{copies}.")
        except OSError as error:
            if error.errno in NO_SUCH_FILE:
                return None
            cause = cause_of(error)
        except Damaged:
            raise
        except (StoreError, InputError) as error:
            cause = str(error)
        self._left_alone.add(path)
        raise StoreError(f"{what} was left as it is: {cause}.")

    def job_names(self) -> list[str]:
        files = os.listdir(self.folder) if _exists(self.folder) else ()
        return sorted([file[: -len(SUFFIX)] for file in files if file.endswith(SUFFIX)])

    def load_job(self, name: str) -> tuple[Job, bytes]:
        """The job, and its checksum line."""
        found = self._read(self.job_path(name), "Job " + name, decode)
        if not found:
            raise StoreError(f"There is no job named {name}.")
        return found

    def save_job(self, name: str, job: Job, replaces: bytes | None = None) -> bytes:
        return self.write(self.job_path(name), encode(job), replaces)

    def load_record(self, kind: str) -> "dict[str, Any]":
        """The `settings` or `place` record; empty if there is none."""
        found = self._read(f"{self.folder}/{kind}", f"The {kind} file", lambda f: verify(kind, f) and list(records(f)))
        return found[0] if found else {}

    def save_record(self, kind: str, record: "dict[str, Any]") -> None:
        path = f"{self.folder}/{kind}"
        if path not in self._left_alone:
            self.write(path, (b"".join(seal(kind, (record,))),))

    def update_record(self, kind: str, changes: "dict[str, Any]") -> None:
        """The rest stays as it now is on disk, where another simulator may have changed it."""
        if f"{self.folder}/{kind}" not in self._left_alone:
            self.save_record(kind, dict(self.load_record(kind), **changes))
