"""Write and read an emulated board's littlefs from the PC, which is far quicker than through its USB port."""

import tempfile
from functools import cache
from pathlib import Path

from littlefs import LittleFS, UserContext

from ....firmware.storage.store import BOARD_FOLDER
from ...device.build import build
from .chip import Chip
from .images import Model, model_of

_BLOCK_BYTES = 4096


def _disk_of(flash: bytes) -> LittleFS:
    """A blank one is formatted."""
    size = model_of(flash).disk_bytes
    context = UserContext(size)
    context.buffer[:] = flash[-size:]
    blocks = size // _BLOCK_BYTES
    return LittleFS(context, block_size=_BLOCK_BYTES, block_count=blocks, read_size=32, prog_size=256, cache_size=1024)


@cache
def built_files() -> dict[str, bytes]:
    """What `faultcalc build` makes, by its path on a board."""
    with tempfile.TemporaryDirectory() as scratch:
        paths = [*build(Path(scratch)), Path("main.py")]
        return {f"/{path.as_posix()}": (Path(scratch) / path).read_bytes() for path in paths}


def installed(model: Model, data_folder: Path | None = None) -> bytes:
    """A board's flash with the image, the calculator, and a copy of a simulator's data folder."""
    data = {f"{BOARD_FOLDER}/{path.name}": path.read_bytes() for path in data_folder.iterdir()} if data_folder else {}
    return with_files(model.blank_flash(), built_files() | data)


def with_files(flash: bytes, files: dict[str, bytes]) -> bytes:
    disk = _disk_of(flash)
    for name, data in files.items():
        if folder := name.rpartition("/")[0]:
            disk.makedirs(folder, exist_ok=True)
        with disk.open(name, "wb") as file:
            file.write(data)
    return flash[: -len(disk.context.buffer)] + bytes(disk.context.buffer)


def files_on(board: Chip) -> dict[str, bytes]:
    disk, files = _disk_of(board.flash_contents()), {}
    for folder, _, names in disk.walk("/"):
        for name in names:
            path = f"{folder.rstrip('/')}/{name}"
            with disk.open(path, "rb") as file:
                files[path] = file.read()
    return files
