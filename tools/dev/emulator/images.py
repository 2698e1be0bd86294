"""The boards that can be emulated, and the MicroPython images that their user has downloaded."""

import os
import struct
from pathlib import Path
from typing import NamedTuple

_MIB, _FLASH_START = 1 << 20, 0x10000000
_UF2_BLOCK, _UF2_HEADER = 512, struct.Struct("<12xII8xI")  # a block's address, length and family


class Model(NamedTuple):
    title: str
    chip: str
    hz: int
    flash_bytes: int
    disk_bytes: int  # at the end of the flash
    uf2_family: int
    image_name: str
    variable: str

    @property
    def image(self) -> Path | None:
        path = os.environ.get(self.variable)
        return Path(path) if path else None

    @property
    def how_to_get_an_image(self) -> str:
        page = f"https://micropython.org/download/{self.image_name}/"
        return f"Set {self.variable} to the path of a MicroPython 1.28 image for the {self.title}, from {page}"

    def blank_flash(self) -> bytes:
        """With MicroPython on it, and no disk yet."""
        if not self.image:
            raise FileNotFoundError(self.how_to_get_an_image)
        blocks, flash = self.image.read_bytes(), bytearray(b"\xff" * self.flash_bytes)
        for at in range(0, len(blocks) - _UF2_BLOCK + 1, _UF2_BLOCK):
            address, size, family = _UF2_HEADER.unpack_from(blocks, at)
            if family == self.uf2_family:
                start, payload = address - _FLASH_START, at + _UF2_HEADER.size
                flash[start : start + size] = blocks[payload : payload + size]
        if flash.count(0xFF) == len(flash):
            raise ValueError(f"{self.image} is for another board. {self.how_to_get_an_image}")
        return bytes(flash)


PICO = Model("Pico", "rp2040", 125_000_000, 2 * _MIB, 1408 * 1024, 0xE48BFF56, "RPI_PICO", "PICO_UF2")
PICO_2 = Model("Pico 2", "rp2350", 150_000_000, 4 * _MIB, 3 * _MIB, 0xE48BFF59, "RPI_PICO2", "PICO2_UF2")
MODELS = (PICO, PICO_2)


def model_of(flash: bytes) -> Model:
    return next(model for model in MODELS if model.flash_bytes == len(flash))
