"""An emulated board's USB serial port: as a REPL for scripts, or on a loopback socket for mpremote."""

import select
import shlex
import socket
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from .chip import Chip

_STEP_MS = 2
_RESTART_MS = 100


class Usb:
    """Attach before the board first runs."""

    def __init__(self, board: Chip) -> None:
        self._board, self._is_connected = board, False
        self.received = bytearray()
        self._unsent = bytearray()
        self.sent = bytearray()  # by mpremote
        board.has_usb_host = True
        board.listeners |= {
            "usb_read": lambda _at_ms, data: self.received.extend(bytes.fromhex(data)),
            "usb_connect": lambda _at_ms: self._set_connected(True),
            "reset": lambda _at_ms: self._set_connected(False),
        }

    def _set_connected(self, is_connected: bool) -> None:
        self._is_connected = is_connected

    def _step(self) -> None:
        if self._unsent and self._is_connected:
            del self._unsent[: self._board.request("usb_write", self._unsent.hex())]
        self._board.run(_STEP_MS)

    def _wait(self, condition: Callable[[], object], limit_ms: float) -> None:
        deadline_ms = self._board.now_ms + limit_ms
        while not condition():
            if self._board.now_ms > deadline_ms:
                raise TimeoutError(f"the emulated board did not answer: {bytes(self.received[-500:])!r}")
            self._step()

    def _exchange(self, sent: bytes, ending: bytes, limit_ms: float) -> bytes:
        self.received.clear()
        self._unsent += sent
        self._wait(lambda: self.received.endswith(ending), limit_ms)
        return bytes(self.received)

    def stop_program(self) -> None:
        """Ctrl-C, then a soft reset into the raw REPL, where main.py does not run."""
        self._wait(lambda: self._is_connected, 5000)
        self._exchange(b"\r\x03", b">>> ", 5000)
        self._exchange(b"\r\x01", b"exit\r\n>", 5000)
        self._exchange(b"\x04", b"exit\r\n>", 5000)

    def execute(self, code: str, limit_ms: float = 60_000) -> str:
        """Run `code` in the raw REPL and return what it printed."""
        output, errors, _ = self._exchange(code.encode() + b"\x04", b"\x04>", limit_ms)[2:].split(b"\x04")
        if errors:
            raise RuntimeError(errors.decode())
        return output.decode()

    def faultcalc(self, *arguments: str, unplug_when: Callable[[], object] = bool) -> subprocess.CompletedProcess[str]:
        """Run the real `faultcalc` command against this board."""
        return self._serve(lambda port: ["faultcalc.tools.cli", *arguments, "--port", port], None, unplug_when)

    def mpremote(self, command_line: str, cwd: Path) -> subprocess.CompletedProcess[str]:
        program, *arguments = shlex.split(command_line)
        return self._serve(lambda port: [program, "connect", port, *arguments], cwd, bool)

    def _serve(
        self, module_for: Callable[[str], list[str]], cwd: Path | None, unplug_when: Callable[[], object]
    ) -> subprocess.CompletedProcess[str]:
        self._wait(lambda: self._is_connected, 5000)
        with socket.create_server(("127.0.0.1", 0)) as server, tempfile.TemporaryFile("w+") as log:
            port = f"socket://127.0.0.1:{server.getsockname()[1]}"
            command = [sys.executable, "-m", *module_for(port)]
            with subprocess.Popen(command, cwd=cwd, stdout=log, stderr=log) as process:
                while process.poll() is None and not unplug_when():
                    if select.select([server], [], [], 0.01)[0]:
                        with server.accept()[0] as client:
                            self._relay(client, unplug_when)
                server.close()
            log.seek(0)
            done = subprocess.CompletedProcess(command, process.returncode, log.read())
        if not unplug_when():
            self._board.run(_RESTART_MS)
        return done

    def _relay(self, client: socket.socket, unplug_when: Callable[[], object]) -> None:
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.received.clear()
        has_answered = False
        try:
            while not unplug_when():
                is_idle = not (self._unsent or has_answered) and self._board.is_asleep
                if select.select([client], [], [], 0.001 if is_idle else 0)[0]:
                    data = client.recv(4096)
                    if not data:
                        break
                    self._unsent += data
                    self.sent += data
                self._step()
                client.sendall(self.received)
                has_answered = bool(self.received)
                self.received.clear()
        except ConnectionError:
            pass  # mpremote hung up first
        if not unplug_when():
            self._wait(lambda: not self._unsent, 5000)
            self._step()
