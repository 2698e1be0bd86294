"""Find a board and run mpremote against it."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from serial.tools import list_ports

from ...firmware.storage.store import BOARD_FOLDER
from ..errors import BoardError
from . import cells
from .build import PACKAGE

GET_MICROPYTHON = "Put MicroPython 1.28 on it: https://micropython.org/download/ has the image and the steps."
_BOARD_VENDORS = (0x2E8A, 0xF055, 0x303A)  # Raspberry Pi, MicroPython, Espressif
_SHORTCUTS = {"a": "/dev/ttyACM", "u": "/dev/ttyUSB", "c": "COM"}
_ANSWER = "faultcalc-answer "
_TIMEOUT_S = 900

_DESCRIBE = """
import sys
it = sys.implementation
machine = getattr(it, "_machine", "unknown")
try:
    picked = open(folder + "/board").read().strip()
except OSError:
    picked = None
is_in_picocalc = False
if "RP2040" in machine or "RP2350" in machine:
    exec(sensing)
    is_in_picocalc = is_picocalc()
answer = [it.name, it.version[:3], getattr(it, "_mpy", 0) & 255, machine, picked, is_in_picocalc]
"""


class Description(NamedTuple):
    implementation: str
    version: list[int]
    mpy_version: int
    machine: str
    picked_profile: str | None
    is_in_picocalc: bool


def find_port(port: str | None) -> str:
    """The port to give mpremote: the one named, or else the only board that is plugged in."""
    if port and port != "auto":
        shortcut = re.fullmatch(r"([auc])(\d+)", port)
        return _SHORTCUTS[shortcut[1]] + shortcut[2] if shortcut else port
    usb_ports = [found for found in list_ports.comports() if found.vid is not None]
    boards = sorted(found.device for found in [p for p in usb_ports if p.vid in _BOARD_VENDORS] or usb_ports)
    if not boards:
        raise BoardError(
            "No board found. Plug it in with a USB cable that carries data, or name its port with --port.",
            "A blank board shows up as a drive, not a port. " + GET_MICROPYTHON,
            cells.BEFORE_PLUGGING_IN,
        )
    if len(boards) > 1:
        raise BoardError(f"Several boards found: {', '.join(boards)}. Choose one with --port, or unplug the others.")
    return boards[0]


class Board:
    def __init__(self, port: str) -> None:
        self.port = port
        self.was_stopped = False

    def mpremote(self, *arguments: str, cwd: Path | None = None) -> str:
        """Run one mpremote command line and return what it printed."""
        command = [sys.executable, "-m", "mpremote", "connect", self.port, *arguments]
        try:
            done = subprocess.run(
                command,
                cwd=cwd,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                timeout=_TIMEOUT_S,
            )
        except subprocess.TimeoutExpired:
            raise BoardError(f"The board on {self.port} stopped answering. Plug it in again and retry.") from None
        if done.returncode:
            raise self._explained(done.stdout + done.stderr)
        self.was_stopped = True
        return done.stdout

    def _explained(self, output: str) -> BoardError:
        if re.search("failed to access|no device|invalid URL", output):
            return BoardError(
                f"No board could be opened on {self.port}. Check the cable and the port's name, and close any other "
                "program that is using it. On Linux you may need to join the dialout group."
            )
        if not self.was_stopped and "could not enter raw repl" in output:
            return BoardError(f"The device on {self.port} does not answer as MicroPython. {GET_MICROPYTHON}")
        if re.search("ENOSPC|No space left|OSError: 28", output):
            return BoardError("The board's disk is full. Pull some jobs, delete them on the device, and retry.")
        cause = output.strip().splitlines()[-1] if output.strip() else "no message"
        return BoardError(f"mpremote failed on {self.port} ({cause}). Check the cable and run the command again.")

    def ask(self, code: str, **constants: Any) -> Any:
        """Run `code` on the board, with `constants` defined, and return what it leaves in `answer`."""
        lines = [f"{name} = {value!r}" for name, value in constants.items()]
        lines += ["answer = None", code, "import json", f"print({_ANSWER!r} + json.dumps(answer))"]
        _, found, answer = self.mpremote("exec", "\n".join(lines)).rpartition(_ANSWER)
        if not found:
            raise BoardError(f"The board on {self.port} gave no answer. Plug it in again and retry.")
        return json.loads(answer)

    @cached_property
    def description(self) -> Description:
        sensing = (PACKAGE / "board" / "carrier.py").read_text("utf-8")
        return Description(*self.ask(_DESCRIBE, folder=BOARD_FOLDER, sensing=sensing))


@contextmanager
def _restarted_afterwards(board: Board) -> Iterator[None]:
    """Whatever happens: mpremote leaves the board stopped, and it would look frozen."""
    try:
        yield
    except Exception:
        if board.was_stopped:
            with suppress(BoardError):
                board.mpremote("reset")
        raise
    board.mpremote("reset")


@contextmanager
def connected(port: str | None, profile_name: str | None = None) -> Iterator[Board]:
    """A board to work on. A PicoCalc's owner is warned before anything else is done, since it is plugged in by now."""
    board = Board(find_port(port))
    with _restarted_afterwards(board):
        try:
            found = board.description
        except BoardError as error:  # it may be a PicoCalc, and the advice is to plug it in again
            raise BoardError(*error.args, cells.BEFORE_PLUGGING_IN) from None
        is_picocalc = found.is_in_picocalc or "picocalc" in (profile_name, found.picked_profile)
        if is_picocalc:
            print(cells.WHILE_PLUGGED_IN, file=sys.stderr, flush=True)
        yield board
    if is_picocalc:
        print(cells.AFTERWARDS, file=sys.stderr)
