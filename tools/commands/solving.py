"""The options that say how a job is worked out, and the question about its motors."""

import argparse
import os
import sys
import threading
from contextlib import suppress

from ...core import Job
from ...core.fields import JOB_FIELDS
from ..errors import UserError
from ..findings import METHOD_TITLES, Findings
from .shared import job_of

METHOD, STUDIES = (argparse.ArgumentParser(add_help=False) for _ in range(2))
METHOD.add_argument("--method", choices=METHOD_TITLES, default="p2p", help="default: p2p, point-to-point")
METHOD.add_argument("--voltage-tolerance", type=int, choices=(6, 10), help="percent, for iec (default: 10)")
METHOD.add_argument(
    "--motors",
    choices=("none", "unknown"),
    help="for a job with no motors entered: state that there are none, or go on without being asked",
)
METHOD.add_argument(
    "--motor-method",
    choices=JOB_FIELDS["motor_method"].values,
    help="add motors in full everywhere, or through the wire to each point (default: the job's, or else handbook)",
)
STUDIES.add_argument("--studies", action="store_true", help="add the lowest case, asymmetry and unbalanced faults")

_PATIENCE_S = 60  # a script that was started from a terminal may have no one watching it
_QUESTION = """This three-phase job has no motors in it. Motors that are running add to a fault.
Are there any, such as air conditioners, pumps or elevators? (y, n, or Enter if you do not know) """
_TO_ENTER = (
    "Enter the motors at the point that feeds them, and run this again. In a sheet, the column is motor_amps or "
    "motor_hp; on the calculator, choose Motors in that point's menu."
)
_TO_KEEP = "To keep the answer, put none in the sheet's job_motors column, or give it on the calculator."


def _say(text: str, end: str = "\n") -> None:
    print(text, end=end, file=sys.stderr, flush=True)


def _someone_can_answer() -> bool:
    """Not in a pipe or a log, nor in the background, where reading the terminal would stop the command."""
    if not all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr)):
        return False
    try:
        return sys.platform == "win32" or os.tcgetpgrp(sys.stdin.fileno()) == os.getpgrp()
    except OSError:  # it is not the controlling terminal, so reading it stops nothing
        return True


def _reply(prompt: str) -> str:
    """Empty if none comes in time. `input` cannot be given a time limit, nor left waiting at exit."""
    _say(prompt, end="")
    lines: list[bytes] = []

    def read(terminal: int) -> None:
        with suppress(OSError):  # the terminal was closed
            lines.append(os.read(terminal, 200))

    reader = threading.Thread(target=read, args=(sys.stdin.fileno(),), daemon=True)
    reader.start()
    reader.join(_PATIENCE_S)
    if not any(lines):
        _say("")
    return b"".join(lines).decode(errors="replace").strip().lower()


def _ask_about_motors(job: Job) -> None:
    reply = _reply(_QUESTION)
    while reply not in ("y", "yes", "n", "no", "none", ""):
        reply = _reply("Type y or n, or only Enter: ")
    if reply.startswith("y"):
        raise UserError(f"Nothing was written. {_TO_ENTER}")
    if reply:
        job.info["job_motors"] = "none"
        _say(_TO_KEEP)


def _settle_motors(job: Job, stated: str | None, may_ask: bool) -> None:
    if stated == "none" and job.has_motors():
        _say("faultcalc: warning: --motors none has no effect: this job has motors, and they are counted")
    elif stated == "none":
        job.info["job_motors"] = "none"
    elif may_ask and not stated and not job.motors_are_settled() and _someone_can_answer():
        _ask_about_motors(job)


def _set_motor_method(job: Job, method: str | None) -> None:
    if method and method != job.setting("motor_method"):
        job.info["motor_method"] = method
        job.info.pop("label_date", None)  # that was the date of other figures


def findings_of(options: argparse.Namespace, may_ask: bool = False) -> Findings:
    """The job that the options name, worked out as they say. The job's file is never changed."""
    if options.voltage_tolerance and options.method != "iec":
        _say("faultcalc: warning: --voltage-tolerance has no effect without --method iec")
    job = job_of(options)
    _settle_motors(job, options.motors, may_ask)
    _set_motor_method(job, options.motor_method)
    return Findings(job, options.method, options.voltage_tolerance or 10)
