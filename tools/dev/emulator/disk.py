"""Write and read an emulated Pico's littlefs from the PC, which is far quicker than through its USB port."""

import tempfile
from pathlib import Path

from littlefs import LittleFS, UserContext

from ....firmware.storage.store import BOARD_FOLDER
from ...device.build import build
from .chip import FLASH_BYTES, Chip

_BLOCK_BYTES, _BLOCKS = 4096, 352
_START = FLASH_BYTES - _BLOCKS * _BLOCK_BYTES


def _mounted(contents: bytes) -> LittleFS:
    context = UserContext(len(contents))
    context.buffer[:] = contents
    return LittleFS(context, block_size=_BLOCK_BYTES, block_count=_BLOCKS, read_size=32, prog_size=256, cache_size=1024)


def installed(image: Path, data_folder: Path | None = None) -> bytes:
    """A Pico's flash with the image, the calculator, and a copy of a simulator's data folder."""
    flash = Chip(image).flash_contents()
    with tempfile.TemporaryDirectory() as scratch:
        paths = [*build(Path(scratch)), Path("main.py")]
        files = {f"/{path.as_posix()}": (Path(scratch) / path).read_bytes() for path in paths}
    for path in data_folder.iterdir() if data_folder else ():
        files[f"{BOARD_FOLDER}/{path.name}"] = path.read_bytes()
    return with_files(flash, files)


def with_files(flash: bytes, files: dict[str, bytes]) -> bytes:
    disk = _mounted(flash[_START:])
    for name, data in files.items():
        if folder := name.rpartition("/")[0]:
            disk.makedirs(folder, exist_ok=True)
        with disk.open(name, "wb") as file:
            file.write(data)
    return flash[:_START] + bytes(disk.context.buffer)


def files_on(pico: Chip) -> dict[str, bytes]:
    disk, files = _mounted(pico.flash_contents()[_START:]), {}
    for folder, _, names in disk.walk("/"):
        for name in names:
            path = f"{folder.rstrip('/')}/{name}"
            with disk.open(path, "rb") as file:
                files[path] = file.read()
    return files
