"""A model of an OLED controller's I2C command set, strict about commands that the chip lacks."""

from ....firmware.displays.canvas import ROWS, WIDTH
from ....tables.font import small_pixels

# Commands that take arguments, and how many.
_SHARED = {0x81: 1, 0xA8: 1, 0xD3: 1, 0xD5: 1, 0xD9: 1, 0xDA: 1, 0xDB: 1}
_SOLOMON = {**_SHARED, 0x20: 1, 0x21: 2, 0x22: 2}
_ARGUMENTS = {"ssd1306": {**_SOLOMON, 0x8D: 1}, "ssd1309": {**_SOLOMON, 0xFD: 1}, "sh1106": {**_SHARED, 0xAD: 1}}
_BARE = {0xA0, 0xA1, 0xA4, 0xA5, 0xA6, 0xA7, 0xAE, 0xAF, 0xC0, 0xC8, 0xE3, *range(0x40, 0x80)}
# Each glyph as it looks above an inverse row, inverse, and plain. Where two look alike, the later stands.
_CHARACTERS = {
    bytes(column ^ flipped | lit for column in small_pixels(chr(code))): chr(code)
    for flipped, lit in ((0, 0x80), (0xFF, 0), (0, 0))
    for code in range(32, 127)
}


class Panel:
    def __init__(self, controller: str = "ssd1306", address: int = 0x3C) -> None:
        self.controller, self.address = controller, address
        self.is_plugged_in = True
        self.unknown_commands: list[int] = []
        self.forbidden_while_on: list[int] = []
        self.data_bytes = 0
        self.power_on()

    def power_on(self) -> None:
        """The state after a reset: off, and the RAM full of noise."""
        self._ram_width, self._first_visible = (132, 2) if self.controller == "sh1106" else (WIDTH, 0)
        self._ram = bytearray(b"\x5a" * (self._ram_width * ROWS))
        self._page = self._column = 0
        self._pending: list[int] = []
        self._is_on = self._columns_flipped = self._rows_flipped = False
        self.registers: dict[int, int] = {0x81: 0x7F}

    def _command(self, byte: int) -> None:
        self._pending.append(byte)
        command, *arguments = self._pending
        if len(arguments) < _ARGUMENTS[self.controller].get(command, 0):
            return
        self._pending = []
        if command == 0xAD and self.controller == "sh1106" and self._is_on:
            self.forbidden_while_on.append(command)
        if arguments:
            self.registers[command] = arguments[0]
        elif command < 0x20:
            self._column = self._column & 0xF0 | command if command < 0x10 else self._column & 15 | (command & 15) << 4
        elif 0xB0 <= command <= 0xB7:
            self._page = command & 7
        elif command in (0xAE, 0xAF):
            self._is_on = command == 0xAF
        elif command in (0xA0, 0xA1):
            self._columns_flipped = command == 0xA1
        elif command in (0xC0, 0xC8):
            self._rows_flipped = command == 0xC8
        elif command not in _BARE:
            self.unknown_commands.append(command)

    def write(self, transfer: bytes) -> None:
        """One I2C write. A control byte's bit 6 means data; its bit 7, that another follows the next byte."""
        at = 0
        while at < len(transfer):
            control = transfer[at]
            end = at + 2 if control & 0x80 else len(transfer)
            for byte in transfer[at + 1 : end]:
                if control & 0x40:
                    self._ram[self._page * self._ram_width + self._column % self._ram_width] = byte
                    self._column = (self._column + 1) % self._ram_width
                    self.data_bytes += 1
                else:
                    self._command(byte)
            at = end

    def read_byte(self) -> int:
        return 0xFF  # nothing can be read over I2C

    @property
    def is_lit(self) -> bool:
        has_supply = self.controller != "ssd1306" or self.registers.get(0x8D) == 0x14
        return self.is_plugged_in and self._is_on and has_supply

    def frame(self) -> bytes | None:
        """What the glass shows, as a page buffer; None if it is dark or not the right way up."""
        if not (self.is_lit and self._columns_flipped and self._rows_flipped):
            return None
        starts = range(self._first_visible, len(self._ram), self._ram_width)
        return b"".join(self._ram[start : start + WIDTH] for start in starts)

    def text(self) -> str:
        """The small text on the glass, plain or inverse, read back from its pixels."""
        frame = self.frame() or b""
        rows = (range(start, start + WIDTH - 6, 6) for start in range(0, len(frame), WIDTH))
        return "\n".join("".join(_CHARACTERS.get(frame[at : at + 6], " ") for at in row).strip() for row in rows)
