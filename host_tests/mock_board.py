"""A stand-in board on a loopback socket: the raw REPL's protocol here, and real MicroPython behind it."""

import ast
import json
import socketserver
import subprocess
import threading

from support import ON_MICROPYTHON, micropython_path

PICO = {"name": "micropython", "version": [1, 28, 0], "_mpy": 4870, "_machine": "Raspberry Pi Pico with RP2040"}
NOTHING_WIRED = {"pulled_up": []}
_BANNER = b"raw REPL; CTRL-B to exit\r\n>"


class _RawRepl(socketserver.StreamRequestHandler):
    disable_nagle_algorithm = True

    def _reply_to(self, byte, pending):
        board = self.server
        if byte == b"\x01":
            return self._take_paste() if pending.endswith(b"\x05A") else _BANNER
        if byte != b"\x04":
            return b""
        if not pending:
            board.execute(None)
            return b"OK\r\nMPY: soft reboot\r\n" + _BANNER
        return b"OK" + self._outcome_of(pending)

    def _take_paste(self):
        self.wfile.write(b"R\x01\xff\xff")  # raw-paste mode, with a window that holds any command
        code = b""
        while not code.endswith(b"\x04") and (piece := self.rfile.read1()):
            code += piece
        return b"\x04" + self._outcome_of(code[:-1])

    def _outcome_of(self, code):
        self.server.restarts += b"machine.reset()" in code
        printed, errors = self.server.execute(code.decode())
        return printed.replace("\n", "\r\n").encode() + b"\x04" + errors.encode() + b"\x04>"

    def handle(self):
        pending = b""
        self.server.connections += 1
        try:
            while byte := self.rfile.read(1):
                if byte in b"\x01\x02\x03\x04" and self.server.answers:
                    self.wfile.write(self._reply_to(byte, pending))
                    pending = b""
                else:
                    pending += byte
        except ConnectionError:
            pass


class MockBoard(socketserver.TCPServer):
    def __init__(self, answers=True, **implementation):
        command = [
            micropython_path(),
            "-X",
            "heapsize=16M",
            "board.py",
            json.dumps(PICO | NOTHING_WIRED | implementation),
        ]
        super().__init__(("127.0.0.1", 0), _RawRepl)
        self.answers, self.restarts, self._lock = answers, 0, threading.Lock()
        self.connections = 0
        self.port = f"socket://127.0.0.1:{self.server_address[1]}"
        self._process = subprocess.Popen(command, cwd=ON_MICROPYTHON, stdin=-1, stdout=-1, text=True)
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def execute(self, code):
        with self._lock:
            print(json.dumps(code, ensure_ascii=False), file=self._process.stdin, flush=True)
            return json.loads(self._process.stdout.readline())

    def value_of(self, expression):
        printed, errors = self.execute(f"import os\nprint(repr({expression}))")
        assert not errors, errors
        return ast.literal_eval(printed)

    def write(self, path, data):
        assert self.execute(f"with open({path!r}, 'wb') as file: file.write({data!r})") == ["", ""]

    def read(self, path):
        return self.value_of(f"open({path!r}, 'rb').read()")

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()
        self._process.communicate("")
