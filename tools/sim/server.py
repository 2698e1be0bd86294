"""Serve the simulator's page on 127.0.0.1, to that page alone."""

import json
import socketserver
import threading
import webbrowser
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import platformdirs

from ..errors import UserError
from ..web import documents
from ..web.front_end import POLICY, TYPES, files_in, shared_files
from ..web.session import Session
from . import folder_lock
from .board_session import BoardSession
from .calculator import BOARDS, Calculator
from .folder_store import FolderStore

_MOST_BODY_BYTES = 50_000_000
_POLICY = POLICY + "; img-src 'self' data:; frame-ancestors 'none'"


class LoopbackServer(ThreadingHTTPServer):
    def __init__(self, port: int, handler: Any) -> None:
        super().__init__(("127.0.0.1", port), handler)
        self.url = f"http://127.0.0.1:{self.server_port}/"

    def server_bind(self) -> None:
        """HTTPServer's own also looks up this host's name, which takes 30 s on some Macs."""
        socketserver.TCPServer.server_bind(self)
        self.server_name, self.server_port = "127.0.0.1", self.server_address[1]


class Server(LoopbackServer):
    def __init__(self, folder: Path, port: int = 0, board: str | None = None) -> None:
        about: dict[str, Any] = {"folder": str(folder)}
        if board:
            calculator = Calculator(folder, board)
            self.session: Session = BoardSession(calculator)
            about["board"] = {"title": BOARDS[board], "keys": calculator.keys}
        else:
            folder.mkdir(parents=True, exist_ok=True)
            self.session = Session(FolderStore(folder))
        self.files = shared_files('<link rel="stylesheet" href="device.css">') | files_in(
            Path(__file__).parent / "page"
        )
        self.files["simulator.json"] = json.dumps(about).encode()
        self.lock = threading.Lock()
        super().__init__(port, Handler)


class Handler(BaseHTTPRequestHandler):
    server: Server  # pyright: ignore[reportIncompatibleVariableOverride]
    timeout = 30

    def log_message(self, format: str, *args: Any) -> None:
        pass  # a line for every key would bury the page's address

    def _reply(self, body: bytes, kind: str, status: int = HTTPStatus.OK) -> None:
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.send_header("Content-Security-Policy", _POLICY)
        self.send_header("Cross-Origin-Resource-Policy", "same-origin")
        self.send_header("X-Content-Type-Options", "nosniff")
        self.end_headers()
        self.wfile.write(body)

    def _refuse(self, status: int, message: str) -> None:
        self._reply(message.encode(), TYPES["txt"], status)

    def _is_from_our_page(self) -> bool:
        """Host stops a foreign name that resolves here; the other two stop a foreign page."""
        host, port = self.headers.get("Host"), self.server.server_port
        if (
            host in (f"127.0.0.1:{port}", f"localhost:{port}")
            and self.headers.get("Origin") in (None, f"http://{host}")
            and self.headers.get("Sec-Fetch-Site") in (None, "same-origin", "none")
        ):
            return True
        self._refuse(HTTPStatus.FORBIDDEN, f"The simulator answers only its own page, {self.server.url}")
        return False

    def do_GET(self) -> None:
        if not self._is_from_our_page():
            return
        name = urlsplit(self.path).path[1:] or "index.html"
        if name not in self.server.files:
            return self._refuse(HTTPStatus.NOT_FOUND, "There is no such page.")
        self._reply(self.server.files[name], TYPES[name.rpartition(".")[2]])

    def do_POST(self) -> None:
        if not self._is_from_our_page():
            return
        answer = {"/act": self.server.session.answer, "/documents": documents.answer}.get(self.path)
        if not answer:
            return self._refuse(HTTPStatus.NOT_FOUND, "There is no such page.")
        try:
            length = int(self.headers.get("Content-Length", ""))
            if self.headers.get_content_type() != TYPES["json"] or not 0 < length <= _MOST_BODY_BYTES:
                raise ValueError(f"it must be JSON of up to {_MOST_BODY_BYTES // 10**6} MB")
            request = self.rfile.read(length).decode()
            with self.server.lock:
                reply = answer(request)
        except (ValueError, KeyError, TypeError, AttributeError, OSError) as error:
            return self._refuse(HTTPStatus.BAD_REQUEST, f"The simulator could not do that: {error}.")
        self._reply(reply.encode(), TYPES["json"])


def serve(folder: Path | None, port: int, open_browser: bool, board: str | None = None) -> None:
    folder = folder or platformdirs.user_data_path("faultcalc", appauthor=False)
    try:
        lock = folder_lock.hold(folder)
        server = Server(folder, port, board)
    except (OSError, OverflowError) as error:
        raise UserError(f"The simulator cannot start on port {port} with its jobs in {folder}: {error}") from None
    with lock, server:
        print(f"The simulator is at {server.url} (Ctrl-C stops it)\nIts jobs are kept in {folder}", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        server.serve_forever()
