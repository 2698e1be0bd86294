"""`faultcalc pull` and `faultcalc push`."""

import zlib
from pathlib import Path

from ...core import Job
from ...core.job import MOST_SECOND_FEEDS
from ...core.kinds import JOINS
from ...firmware.storage.job_file import SUFFIX
from ...firmware.storage.store import BOARD_FOLDER, MOST_JOBS, MOST_POINTS
from .. import job_files
from ..errors import BoardError, UserError
from ..sim.folder_store import FORBIDDEN_ON_WINDOWS, is_windows_device
from .remote import Board, connected

MOST_JOB_BYTES = 32_000
LONGEST_JOB_NAME = 40

_LIST = """
import os
try:
    answer = os.listdir(folder)
except OSError:
    pass
"""

_PUT_IN_PLACE = """
import os
from binascii import crc32
answer = crc32(open(folder + "/incoming.tmp", "rb").read()) == checksum
if answer:
    os.rename(folder + "/incoming.tmp", folder + "/" + name)
"""


def _files_on(board: Board) -> list[str]:
    files = board.ask(_LIST, folder=BOARD_FOLDER)
    if files is None:
        raise BoardError(f"faultcalc is not installed on the board on {board.port}. Run faultcalc flash first.")
    return sorted(files)


def _fetch(board: Board, files: list[str]) -> dict[str, bytes]:
    return {name: board.read(f"{BOARD_FOLDER}/{name}") for name in files}


def _keep_unreadable(path: Path, data: bytes) -> None:
    while path.exists() and path.read_bytes() != data:
        path = path.with_name(path.name + ".copy")
    job_files.write_whole(path, data)


def _local_names(names: list[str]) -> dict[str, str]:
    """A name for each file that any PC accepts, and that no other of them gets."""
    local = {name: name for name in names if not (FORBIDDEN_ON_WINDOWS.search(name) or is_windows_device(name))}
    for name in names:
        if name not in local:
            safe = FORBIDDEN_ON_WINDOWS.sub("_", name)
            while is_windows_device(safe) or safe.casefold() in map(str.casefold, local.values()):
                safe = "_" + safe
            local[name] = safe
    return local


def pull(port: str | None, names: list[str], folder: Path, as_saved: bool, force: bool) -> None:
    with connected(port) as board:
        files = _files_on(board)
        jobs = {name.removesuffix(SUFFIX).casefold(): name for name in files if name.endswith(SUFFIX)}
        if missing := [name for name in names if name.casefold() not in jobs]:
            has = ", ".join(name.removesuffix(SUFFIX) for name in jobs.values()) or "none"
            raise UserError(f"The board has no job named {', '.join(missing)}. It has: {has}.")
        fetched = _fetch(board, [jobs[name.casefold()] for name in names] or [name for name in files if SUFFIX in name])
    if not fetched:
        print("The board has no jobs.")
    folder.mkdir(parents=True, exist_ok=True)
    problems, local_names = [], _local_names(files)
    for name, data in fetched.items():
        local_name = local_names[name]
        if not name.endswith(SUFFIX):
            _keep_unreadable(folder / local_name, data)
            print(f"{name} was set aside by the board as damaged: copied as it is")
            continue
        try:
            job = job_files.from_saved(data)[0]
        except UserError as error:
            _keep_unreadable(folder / local_name, data)
            problems.append(f"{name}: {error} It was copied as it is.")
            continue
        path = folder / (local_name if as_saved else local_name.removesuffix(SUFFIX) + ".csv")
        try:
            print(f"{path}: {'pulled' if job_files.write(job, path, force) else 'already up to date'}")
        except UserError as error:
            problems += error.args
    if problems:
        raise UserError(*problems)


def fit_for_board(path: Path, columns: dict[str, str] | None = None) -> Job:
    job = job_files.load(path, columns)
    if len(job.points) > MOST_POINTS:
        raise UserError(f"{path}: it has {len(job.points):,} points, and a board holds {MOST_POINTS} a job.")
    if (joins := sum(point.kind in JOINS for point in job.points)) > MOST_SECOND_FEEDS:
        raise UserError(
            f"{path}: it has {joins} ties and transfer switches, and a board holds {MOST_SECOND_FEEDS} a job. "
            "Split the job, or work it here with faultcalc calc."
        )
    if len(job_files.saved_bytes(job)) > MOST_JOB_BYTES:
        raise UserError(f"{path}: saved, it is over the {MOST_JOB_BYTES:,} bytes a board can open. Shorten its notes.")
    if len(path.stem) > LONGEST_JOB_NAME:
        raise UserError(f"{path}: the file's name becomes the job's, which has up to {LONGEST_JOB_NAME} characters.")
    return job


def _holds(data: bytes, job: Job) -> bool:
    try:
        return job_files.is_same_job(job, job_files.from_saved(data)[0])
    except UserError:
        return False


def _send(board: Board, name: str, data: bytes) -> None:
    board.write(f"{BOARD_FOLDER}/incoming.tmp", data)
    if not board.ask(_PUT_IN_PLACE, folder=BOARD_FOLDER, name=name, checksum=zlib.crc32(data)):
        raise BoardError(f"{name} was damaged on its way to the board, which is unchanged. Push it again.")


def push(port: str | None, paths: list[Path], force: bool, columns: dict[str, str] | None = None) -> None:
    if len({path.stem.casefold() for path in paths}) < len(paths):
        raise UserError("Two of these files have the same name, and a job takes its file's name. Rename one.")
    loaded = [(path.stem + SUFFIX, fit_for_board(path, columns)) for path in paths]
    with connected(port) as board:
        existing = {name.casefold(): name for name in _files_on(board) if name.endswith(SUFFIX)}
        jobs = {existing.get(name.casefold(), name): job for name, job in loaded}
        on_board = _fetch(board, [name for name in jobs if name.casefold() in existing])
        if len(existing) + len(jobs) - len(on_board) > max(MOST_JOBS, len(existing)):
            raise UserError(f"The board has {len(existing)} jobs and holds {MOST_JOBS}. Delete some on the device.")
        different = [name for name, data in on_board.items() if not _holds(data, jobs[name])]
        if different and not force:
            advice = "Nothing was pushed. Rename the file, or use --force to replace it."
            raise UserError(
                *(f"The board has a different job named {n.removesuffix(SUFFIX)}. {advice}" for n in different)
            )
        for name, job in jobs.items():
            is_needed = name in different or name not in on_board
            if is_needed:
                _send(board, name, job_files.saved_bytes(job))
            print(f"{name.removesuffix(SUFFIX)}: {'pushed' if is_needed else 'already up to date'}")
