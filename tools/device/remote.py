"""Find a board and talk to it through mpremote."""

import errno
import io
import json
import re
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, redirect_stdout, suppress
from functools import cached_property
from typing import Any, NamedTuple

from mpremote.transport import TransportError
from mpremote.transport_serial import SerialTransport
from serial.tools import list_ports

from ...firmware.storage.store import BOARD_FOLDER
from ..errors import BoardError
from . import cells
from .build import PACKAGE

GET_MICROPYTHON = "Put MicroPython 1.28 on it: https://micropython.org/download/ has the image and the steps."
_BOARD_VENDORS = (0x2E8A, 0xF055, 0x303A)  # Raspberry Pi, MicroPython, Espressif
_SHORTCUTS = {"a": "/dev/ttyACM", "u": "/dev/ttyUSB", "c": "COM"}
_ANSWER = "faultcalc-answer "
_TIMEOUT_S, _CHUNK_BYTES = 60, 4096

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
    names = {}
    exec(sensing, names)
    is_in_picocalc = names["is_picocalc"](machine)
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
    """One connection for a whole command: an ESP32-S3 can stall when it is connected to again and again."""

    def __init__(self, port: str) -> None:
        self.port = port
        self._transport: SerialTransport | None = None

    def _connect(self) -> SerialTransport:
        try:
            transport = SerialTransport(self.port, timeout=_TIMEOUT_S)
        except (TransportError, ValueError):
            raise BoardError(
                f"No board could be opened on {self.port}. Check the cable and the port's name, and close any other "
                "program that is using it. On Linux you may need to join the dialout group."
            ) from None
        try:
            with redirect_stdout(io.StringIO()):  # it prints whatever it did not expect
                transport.enter_raw_repl()
        except (TransportError, OSError):
            transport.serial.close()
            raise BoardError(f"The device on {self.port} does not answer as MicroPython. {GET_MICROPYTHON}") from None
        return transport

    @contextmanager
    def _in_use(self) -> Iterator[SerialTransport]:
        self._transport = self._transport or self._connect()
        try:
            yield self._transport
        except (TransportError, OSError) as error:
            said = str(error).strip()
            if re.search("ENOSPC|OSError: 28|Errno 28", said) or error.args[:1] == (errno.ENOSPC,):
                raise BoardError("The board's disk is full. Pull some jobs, delete them on the device, and retry.")
            cause = said.splitlines()[-1] if said else "no message"
            raise BoardError(f"The board on {self.port} failed ({cause}). Check the cable and run the command again.")

    def write(self, path: str, data: bytes) -> None:
        with self._in_use() as transport:
            transport.fs_writefile(path, data, _CHUNK_BYTES)

    def read(self, path: str) -> bytes:
        with self._in_use() as transport:
            return bytes(transport.fs_readfile(path, _CHUNK_BYTES))

    def restart(self) -> None:
        """And disconnect. A board that was never reached is left alone."""
        if self._transport:
            with self._in_use() as transport, closing(transport.serial):
                transport.exec_raw_no_follow("import time, machine; time.sleep_ms(100); machine.reset()")
            self._transport = None

    def ask(self, code: str, **constants: Any) -> Any:
        """Run `code` on the board, with `constants` defined, and return what it leaves in `answer`."""
        lines = [f"{name} = {value!r}" for name, value in constants.items()]
        lines += ["answer = None", code, "import json", f"print({_ANSWER!r} + json.dumps(answer))"]
        with self._in_use() as transport:
            printed, errors = transport.exec_raw("\n".join(lines), _TIMEOUT_S)
            if errors:
                raise TransportError(errors.decode(errors="replace"))
        return json.loads(printed.rpartition(_ANSWER.encode())[2])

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
        with suppress(BoardError):
            board.restart()
        raise
    board.restart()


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
