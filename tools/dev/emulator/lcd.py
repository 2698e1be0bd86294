"""A model of the handhelds' panel controllers on SPI, strict about set-up, timing and what lies outside the glass."""

from typing import NamedTuple

from PIL import Image

_ARGUMENT_COUNTS = {0x11: 0, 0x13: 0, 0x21: 0, 0x28: 0, 0x29: 0, 0x2A: 4, 0x2B: 4, 0x2C: 0, 0x36: 1, 0x3A: 1, 0xF0: 1}
_AFTER_RESET_MS, _AFTER_WAKING_MS = 120, 5


class Glass(NamedTuple):
    size: tuple[int, int]
    origin: tuple[int, int]  # in the controller's memory
    memory_access: int  # the value of command 0x36 that puts the picture the right way up


PICOCALC_GLASS = Glass((320, 320), (0, 0), 0x48)
CARDPUTER_GLASS = Glass((240, 135), (40, 53), 0x60)


class LcdPanel:
    def __init__(self, glass: Glass) -> None:
        self._glass = glass
        self.faults: list[str] = []
        self.pixels_written = 0
        self.reset(0)

    def reset(self, now_ms: float) -> None:
        """Asleep and off, with noise in its memory."""
        self._memory = bytearray(b"\x5a" * (2 * self._glass.size[0] * self._glass.size[1]))
        self._registers: dict[int, bytes] = {}
        self._command, self._written, self._ready_at_ms = 0, 0, now_ms + _AFTER_RESET_MS

    def write(self, data: bytes, is_data: bool, now_ms: float) -> None:
        if now_ms < self._ready_at_ms:
            self.faults.append(f"written {self._ready_at_ms - now_ms:.0f} ms too soon")
        if not is_data:
            for command in data:
                self._begin(command, now_ms)
        elif self._command == 0x2C:
            self._store(data)
        else:
            self._registers[self._command] = self._registers.get(self._command, b"") + data

    def _begin(self, command: int, now_ms: float) -> None:
        if len(self._registers.get(self._command, b"")) != _ARGUMENT_COUNTS.get(self._command, 0):
            self.faults.append(f"wrong arguments for {self._command:#x}")
        if command not in _ARGUMENT_COUNTS:
            self.faults.append(f"unknown command {command:#x}")
        if command == 0x11:
            self._ready_at_ms = now_ms + _AFTER_WAKING_MS
        if command == 0x28:
            self._registers.pop(0x29, None)
        self._command, self._registers[command], self._written = command, b"", 0

    def _span(self, axis: int) -> range:
        limits, origin = self._registers.get(0x2A + axis, bytes(4)), self._glass.origin[axis]
        return range(int.from_bytes(limits[:2], "big") - origin, int.from_bytes(limits[2:], "big") + 1 - origin)

    def _store(self, data: bytes) -> None:
        columns, rows, (width, height) = self._span(0), self._span(1), self._glass.size
        row_bytes = 2 * len(columns)
        is_on_glass = min(columns.start, rows.start) >= 0 and columns.stop <= width and rows.stop <= height
        if not is_on_glass or self._written + len(data) > row_bytes * len(rows):
            self.faults.append(f"pixels outside the glass, or the window {columns}, {rows}")
            return
        at = 0
        while at < len(data):
            row, column_byte = divmod(self._written + at, row_bytes)
            piece = data[at : at + row_bytes - column_byte]
            start = 2 * (rows[row] * width + columns.start) + column_byte
            self._memory[start : start + len(piece)] = piece
            at += len(piece)
        self._written += len(data)
        self.pixels_written += len(data) // 2

    def picture(self) -> Image.Image | None:
        """None unless it is awake, on, inverted, at 16 bits a pixel and the right way up."""
        needed = {0x11: b"", 0x29: b"", 0x21: b"", 0x3A: b"\x55", 0x36: bytes([self._glass.memory_access])}
        if any(self._registers.get(command) != value for command, value in needed.items()):
            return None
        low_first = bytearray(self._memory)
        low_first[::2], low_first[1::2] = self._memory[1::2], self._memory[::2]
        return Image.frombytes("RGB", self._glass.size, bytes(low_first), "raw", "BGR;16")
