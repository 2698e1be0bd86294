"""SSD1306, SH1106 and SSD1309 displays on I2C, written page by page: the one mode that all three have."""

from ..firmware.displays.canvas import ROWS, WIDTH, Canvas

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

ADDRESSES = (0x3C, 0x3D)

# After the byte that says "commands": clock, 64 rows, no offset, start line 0, both axes flipped, alternate
# COM pins, precharge, VCOM level, show the RAM, not inverted, charge pump on. Only the SSD1306 has the pump and the
# others ignore the command, but it is dark without: so no choice of controller may leave it out.
_COMMON_SETUP = b"\x00\xd5\x80\xa8\x3f\xd3\x00\x40\xa1\xc8\xda\x12\xd9\x22\xdb\x30\xa4\xa6\x8d\x14"
# Each controller's own set-up, sent only while the panel is off, and its usual column offset.
CONTROLLERS = {
    "ssd1306": (b"\x00\x20\x02", 0),  # page mode
    "sh1106": (b"\x00\xad\x8b", 2),  # DC-DC converter on
    "ssd1309": (b"\x00\x20\x02", 0),
}
_OFF, _ON = b"\x00\xae", b"\x00\xaf"


class Display:
    """Any method may raise OSError. The next `show` then starts the panel again and sends it a whole frame."""

    def __init__(
        self, i2c: "Any", controller: str, column_offset: int | None, reset: "Callable[[], None] | None"
    ) -> None:
        self._i2c, self._reset = i2c, reset
        self._default_controller = self._controller = controller
        self._column_offset = column_offset
        self._address = ADDRESSES[0]
        self._header = bytearray(b"\x80\xb0\x80\x00\x80\x10\x40")  # page, column low and high, then data
        self._is_started = False
        self._brightness = 128
        self._sent_brightness = self._next_refresh = 0

    def configure(self, controller: str | None, brightness: int) -> None:
        """Takes effect at the next `show`. A brightness of 0 turns the panel off."""
        self._brightness = brightness
        controller = controller if controller and controller in CONTROLLERS else self._default_controller
        if controller != self._controller:
            self._controller, self._is_started = controller, False

    def _send_setup(self) -> None:
        self._i2c.writeto(self._address, _COMMON_SETUP)

    def _start(self) -> None:
        if self._reset:
            self._reset()
        self._address = ADDRESSES[0]
        try:
            self._i2c.writeto(self._address, _OFF)
        except OSError:
            self._address = ADDRESSES[1]
            self._i2c.writeto(self._address, _OFF)
        self._send_setup()
        own_setup, usual_offset = CONTROLLERS[self._controller]  # as after a power-on, so `refresh` need not repeat it
        self._i2c.writeto(self._address, own_setup)
        offset = usual_offset if self._column_offset is None else self._column_offset
        self._header[3], self._header[5] = offset & 15, 0x10 | offset >> 4
        self._sent_brightness = 0

    def _send_page(self, buffer: bytearray, page: int, columns: int) -> None:
        self._header[1] = 0xB0 | page
        self._i2c.writevto(self._address, (self._header, memoryview(buffer)[page * WIDTH : page * WIDTH + columns]))

    def _send_brightness(self) -> None:
        self._i2c.writeto(self._address, _ON + bytes((0x81, self._brightness)) if self._brightness else _OFF)
        self._sent_brightness = self._brightness

    def show(self, canvas: Canvas) -> None:
        """Send the changed part of each changed page, and mark it as sent."""
        buffer, unsent_columns = canvas.buffer, canvas.unsent_columns
        was_started, self._is_started = self._is_started, False
        if not was_started:
            self._start()
        for page in range(ROWS):
            columns = unsent_columns[page] if was_started else WIDTH
            if columns:
                self._send_page(buffer, page, columns)
                unsent_columns[page] = 0
        if self._brightness != self._sent_brightness:
            if was_started and not self._sent_brightness:  # it may have lost power while it was off
                self._send_setup()
                for page in range(ROWS):
                    self._send_page(buffer, page, WIDTH)
            self._send_brightness()
        self._is_started = True

    def refresh(self, canvas: Canvas) -> None:
        """Send one more page again, and after the last the set-up: a panel that lost power unnoticed recovers."""
        if not self._brightness:
            return
        self._is_started = False
        self._send_page(canvas.buffer, self._next_refresh, WIDTH)
        self._next_refresh = (self._next_refresh + 1) % ROWS
        if not self._next_refresh:
            self._send_setup()
            self._send_brightness()
        self._is_started = True
