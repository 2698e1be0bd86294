"""Compile the device code into the tree of files that goes on a board."""

import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path
from types import ModuleType

from ..errors import UserError
from .linker import link
from .modules import read_modules
from .units import doors, entrances, units

PACKAGE = Path(__file__).resolve().parents[2]
DEVICE_FOLDERS = ("tables", "core", "firmware", "board")
MAIN = PACKAGE / "board" / "main.py"
TABLES = PACKAGE / "tables"
_TOUCH = PACKAGE / "firmware" / "touch"  # only a phone has use for it
MPY_VERSION = 6


def device_sources() -> list[Path]:
    sources = [source for folder in DEVICE_FOLDERS for source in sorted((PACKAGE / folder).rglob("*.py"))]
    return [PACKAGE / "__init__.py", *(source for source in sources if source != MAIN)]


def device_data() -> list[Path]:
    """The files that go on a board as they are: fonts, and text that is read from flash."""
    return sorted([*TABLES.glob("*.font"), *TABLES.glob("text/*.txt")])


def _compiler() -> ModuleType:
    try:
        import mpy_cross
    except ImportError:
        raise UserError(
            "mpy-cross, which compiles the board's files, is not installed: run pip install mpy-cross.",
            "It is not published for Windows on ARM. There, install faultcalc under an x64 Python.",
        ) from None
    return mpy_cross


def _compiled(name: Path, source: str) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "unit.py")
        path.write_text(source, "utf-8")
        # -O3 drops line numbers and assertions, and -s the file's name, which saves the board several kB of heap.
        compiler = _compiler().run("-O3", "-s", "", str(path), stderr=subprocess.PIPE, text=True)
        _, errors = compiler.communicate()
        if compiler.returncode:
            raise UserError(f"mpy-cross could not compile {name}: {errors.strip()}")
        return path.with_suffix(".mpy").read_bytes()


def _write(target: Path, sources: Mapping[Path, str], data_root: Path) -> list[Path]:
    files = {name.with_suffix(".mpy"): _compiled(name, source) for name, source in sources.items()}
    files |= {path.relative_to(data_root): path.read_bytes() for path in device_data()}
    files = {Path("lib", "faultcalc", name): contents for name, contents in files.items()}
    for name, contents in files.items():
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(contents)
    shutil.copyfile(MAIN, target / "main.py")
    return list(files)


def linked_sources() -> dict[str, str]:
    """Each unit's source, by its name."""
    modules = read_modules(PACKAGE, [path for path in device_sources() if _TOUCH not in path.parents])
    return link(modules, units(modules), doors(modules), entrances(modules))


def build(target: Path) -> list[Path]:
    """Write lib/faultcalc, linked, and main.py under `target`. Returns the files in lib, relative to it."""
    return _write(target, {Path(unit): source for unit, source in linked_sources().items()}, TABLES)


def build_unlinked(target: Path) -> list[Path]:
    """The same, with a file for each module: for a phone, which has room, and for tests."""
    return _write(target, {path.relative_to(PACKAGE): path.read_text("utf-8") for path in device_sources()}, PACKAGE)
