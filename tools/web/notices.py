"""licenses.txt: the license of everything that the site redistributes."""

from pathlib import Path

from ... import __version__
from . import npm
from .libraries import library_licenses

# The npm packages carry no license files, so copies are kept in the licenses folder.
_RUNTIMES = {
    "MicroPython": f"MicroPython ({npm.MICROPYTHON}). Source: https://github.com/micropython/micropython",
    "Pyodide": f"Pyodide ({npm.PYODIDE}). Source: https://github.com/pyodide/pyodide",
    "CPython": "CPython, in Pyodide",
    "CPython-incorporated": "Software that CPython incorporates",
    "bzip2": "bzip2, in Pyodide",
    "Zstandard": "Zstandard, in Pyodide",
    "Emscripten": "Emscripten, in both runtimes",
    "musl": "musl, in both runtimes",
}
_RULE = "=" * 79


def licenses_text() -> str:
    folder = Path(__file__).parent / "licenses"
    parts = [(title, (folder / f"{name}.txt").read_text("utf-8")) for name, title in _RUNTIMES.items()]
    sections = [f"{_RULE}\n{title}\n{_RULE}\n\n{text.strip()}\n" for title, text in [*parts, *library_licenses()]]
    return "\n".join([f"faultcalc {__version__} carries the software below, unchanged.\n", *sections])
