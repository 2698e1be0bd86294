"""`faultcalc web`: the static site that a phone installs."""

import json
import tempfile
from pathlib import Path

from ..device.build import PACKAGE, build_unlinked
from ..errors import UserError
from ..job_files import write_whole
from . import npm
from .front_end import POLICY, TYPES, files_in, shared_files
from .icon import YELLOW, icon_png
from .libraries import libraries_zip
from .notices import licenses_text

_HERE = Path(__file__).parent
_WORKER = "service-worker.js"
_WORKER_START = "const SITE = "
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_ONLY_FOR_HARDWARE = ("board/", "firmware/displays/", "tables/picocalc.font", "tables/cardputer.font")
_BESIDE_THE_FIRMWARE = ("session.py", "stored_jobs.py")

_MANIFEST = {
    "name": "faultcalc",
    "description": "Available fault current, and the gear rated for it",
    "start_url": "./",
    "display": "standalone",
    "background_color": "#ffffff",
    "theme_color": YELLOW,
    "icons": [
        {"src": f"icon-{side}.png", "sizes": f"{side}x{side}", "type": "image/png", "purpose": purpose}
        for side in (192, 512)
        for purpose in ("any", "maskable")
    ],
}


def _firmware() -> dict[str, bytes]:
    """A board's modules, unlinked, less drivers and fonts; and the two modules that join it to the page."""
    with tempfile.TemporaryDirectory() as scratch:
        build_unlinked(Path(scratch))
        library = Path(scratch, "lib")
        paths = sorted(path for path in library.rglob("*") if path.is_file())
        files = {f"/lib/{path.relative_to(library).as_posix()}": path.read_bytes() for path in paths}
    files = {
        path: data
        for path, data in files.items()
        if not path.removeprefix("/lib/faultcalc/").startswith(_ONLY_FOR_HARDWARE)
    }
    folder = f"/lib/faultcalc/{_HERE.resolve().relative_to(PACKAGE).as_posix()}"
    return files | {f"{folder}/{name}": (_HERE / name).read_bytes() for name in _BESIDE_THE_FIRMWARE}


def _sizes(name: str, files: dict[str, bytes]) -> str:
    return f"export const {name} = {json.dumps([(path, len(data)) for path, data in files.items()])};\n"


def _head(scripts: list[str]) -> str:
    lines = [
        f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">',
        '<link rel="manifest" href="app.webmanifest">',
        '<link rel="apple-touch-icon" href="icon-192.png">',
    ]
    return "\n".join(lines + [f'<link rel="modulepreload" href="{script}">' for script in scripts])


def with_service_worker(files: dict[str, bytes]) -> dict[str, bytes]:
    """The site's files, and last of all a worker that names each by its digest. Any change makes a new worker."""
    digests = {path: npm.integrity_of(data) for path, data in files.items() if path != _WORKER}
    site = json.dumps({"policy": POLICY, "types": TYPES, "digests": digests})
    worker = f"{_WORKER_START}{site};\n".encode() + (_HERE / "phone" / _WORKER).read_bytes()
    return {path: files[path] for path in digests} | {_WORKER: worker}


def site_files() -> dict[str, bytes]:
    paperwork = npm.files_of(npm.PYODIDE, *_PYODIDE_FILES) | {"libraries.zip": libraries_zip()}
    paperwork = {f"paperwork/{name}": data for name, data in paperwork.items()}
    firmware = _firmware()
    files = npm.files_of(npm.MICROPYTHON, "micropython.mjs", "micropython.wasm") | files_in(_HERE / "phone")
    files["micropython.js"] = files.pop("micropython.mjs")  # not every host serves .mjs as a script
    files |= shared_files(_head(["micropython.js", "contents.js", "firmware.js"]))
    files |= {
        "firmware.bin": b"".join(firmware.values()),
        "contents.js": (_sizes("FIRMWARE", firmware) + _sizes("PAPERWORK", paperwork)).encode(),
        "app.webmanifest": json.dumps(_MANIFEST).encode(),
        "icon-512.png": icon_png(512),
        "licenses.txt": licenses_text().encode(),
    }
    return with_service_worker(files | paperwork)


def _earlier_files(folder: Path) -> set[Path]:
    """The files of an earlier build in this folder. Raises UserError if it holds something else."""
    try:
        first_line = (folder / _WORKER).read_text("utf-8").partition(";\n")[0]
        named = json.loads(first_line.removeprefix(_WORKER_START))["digests"]
    except (OSError, ValueError, KeyError, TypeError):
        if folder.is_file() or any(not path.name.startswith(".") for path in folder.glob("*")):
            raise UserError(
                f"{folder} holds something other than a faultcalc site. Name a new or empty folder."
            ) from None
        return set()
    return {path for path in folder.rglob("*") if path.relative_to(folder).as_posix() in named}


def write_site(folder: Path, files: dict[str, bytes]) -> None:
    """Replace an earlier build. Whatever else is in its folder, such as a host's settings, stays."""
    stale = _earlier_files(folder) - {folder / path for path in files}
    for path, data in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        write_whole(folder / path, data)
    for path in stale:
        path.unlink()
