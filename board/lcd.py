"""The handhelds' SPI color panels, at 16 bits a pixel. Paints only where a frame differs from the one before."""

from struct import pack_into
from time import sleep_ms

import framebuf
from machine import SPI, Pin

from ..firmware.displays.color.font import BOX_BYTES, Font
from ..firmware.displays.color.frame import Frame, shades

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..firmware.displays.color.frame import Text

_COLUMNS, _ROWS, _PIXELS = b"\x2a", b"\x2b", b"\x2c"
_WAKE, _PANEL_OFF, _PANEL_ON = b"\x11", b"\x28", b"\x29"
_COMMON_SETUP = (b"\x3a\x55", b"\x21", b"\x13")  # 16 bits a pixel, inverted as both glasses need, the whole area
_AFTER_RESET_MS, _AFTER_WAKING_MS = 120, 10
_DIMMEST_VISIBLE = 16


def _swapped(color: int) -> int:
    """The panel takes the high byte first."""
    return color >> 8 | (color & 255) << 8


class Lcd:
    def __init__(
        self,
        spi: SPI,
        pins: tuple[int, int, int],
        setup: tuple[bytes, ...],
        origin: tuple[int, int],
        fonts: list[Font],
        set_backlight: "Callable[[int], object]",
    ) -> None:
        """`pins` are select, data and reset. Each of `setup` is a command with its arguments."""
        self._spi, self._setup, self._origin, self._set_backlight = spi, setup, origin, set_backlight
        self._select, self._is_data, self._reset = [Pin(number, Pin.OUT, value=1) for number in pins]
        self._strip = memoryview(bytearray(2 * max([font.height * max(font.advances) for font in fonts])))
        self._whole_strip = framebuf.FrameBuffer(self._strip, len(self._strip) // 2, 1, framebuf.RGB565)
        self._ink = memoryview(bytearray(max([font.ink_bytes for font in fonts])))
        self._fonts, self._inked_font = fonts, None
        self._font_file = open(fonts[0].path, "rb")  # for good: opening it takes a large gap of heap
        self._span = bytearray(4)
        self._palettes: dict[tuple[int, int], framebuf.FrameBuffer] = {}
        self._shown: Frame | None = None
        self._brightness = self._sent_brightness = 0

    def configure(self, controller: str | None, brightness: int) -> None:
        self._brightness = brightness and max(brightness, _DIMMEST_VISIBLE)

    def _command(self, command: bytes, arguments: "bytes | bytearray | memoryview" = b"") -> None:
        self._is_data(0)
        self._spi.write(command)
        self._is_data(1)
        if arguments:
            self._spi.write(arguments)

    def _start(self) -> None:
        self._set_backlight(0)
        self._sent_brightness = 0
        self._reset(0)
        sleep_ms(10)
        self._reset(1)
        sleep_ms(_AFTER_RESET_MS)
        self._select(0)
        for line in self._setup + _COMMON_SETUP + (_WAKE,):
            self._command(line[:1], line[1:])
        sleep_ms(_AFTER_WAKING_MS)

    def _set_span(self, command: bytes, first: int, size: int) -> None:
        pack_into(">HH", self._span, 0, first, first + size - 1)
        self._command(command, self._span)

    def _fill(self, x: int, y: int, width: int, height: int, color: int) -> None:
        self._set_span(_COLUMNS, x + self._origin[0], width)
        self._set_span(_ROWS, y + self._origin[1], height)
        self._send_pixels(width * height, color)

    def _send_pixels(self, count: int, color: int) -> None:
        self._whole_strip.hline(0, 0, count, _swapped(color))
        self._command(_PIXELS)
        while count > 0:
            self._spi.write(self._strip[: 2 * count])
            count -= len(self._strip) // 2

    def _palette(self, ink: int, paper: int) -> framebuf.FrameBuffer:
        pair = ink, paper
        if pair not in self._palettes:
            colors = b"".join([bytes((color >> 8, color & 255)) for color in shades(ink, paper)])
            self._palettes[pair] = framebuf.FrameBuffer(bytearray(colors), 4, 1, framebuf.RGB565)
        return self._palettes[pair]

    def _write(self, shape: "Text") -> None:
        """As many glyphs at a time as the strip holds. Its font's ink must have been read."""
        x, y, left_to_write, font, text, color, paper, _ = shape
        advances, height, ink, palette = font.advances, font.height, self._ink, self._palette(color, paper)
        glyph: Any = [ink, 0, 0, framebuf.GS2_HMSB]
        codes, at = text.encode(), 0
        self._set_span(_ROWS, y + self._origin[1], height)
        while left_to_write:
            room, end, width = min(len(self._strip) // (2 * height), left_to_write), at, 0
            while end < len(codes) and width + advances[codes[end]] <= room:
                width += advances[codes[end]]
                end += 1
            strip, left = framebuf.FrameBuffer(self._strip, width, height, framebuf.RGB565), 0
            strip.fill(_swapped(paper))
            for index in range(at, end):
                box = BOX_BYTES * codes[index]
                if ink[box + 4]:
                    glyph[0], glyph[1], glyph[2] = ink[ink[box] << 8 | ink[box + 1] :], ink[box + 4], ink[box + 5]
                    strip.blit(glyph, left + ink[box + 2], ink[box + 3], -1, palette)
                left += advances[codes[index]]
            self._set_span(_COLUMNS, x + self._origin[0], width)
            self._command(_PIXELS, self._strip[: 2 * width * height])
            x, left_to_write, at = x + width, left_to_write - width, end

    def _wipe(self, text: "Text", covered_width: int, frame: Frame) -> None:
        """Rub out a text that has gone, except where another text or a new panel is about to cover it."""
        under = text[7]
        if covered_width < text[2] and (under == frame.page or under in frame.panels):
            self._fill(text[0] + covered_width, text[1], text[2] - covered_width, text[3].height, under[4])

    def _clear_the_way(self, old: Frame, frame: Frame) -> "list[Text]":
        """Wipe what has gone, and return the texts that are new. They are matched by place, which is quick to hash."""
        shown, new_texts = {text[1] * frame.width + text[0]: text for text in old.texts}, []
        for text in frame.texts:
            before = shown.pop(text[1] * frame.width + text[0], None)
            if before != text:
                new_texts.append(text)
                if before:
                    self._wipe(before, text[2] if before[3] is text[3] else 0, frame)
        for text in shown.values():
            self._wipe(text, 0, frame)
        places: list[tuple[int, ...]] = [panel[:4] for panel in frame.panels]
        for panel in old.panels:
            if panel[:4] not in places:
                self._fill(panel[0], panel[1], panel[2], panel[3], frame.page[4])
        return new_texts

    def _paint(self, old: Frame, frame: Frame) -> None:
        new_texts = self._clear_the_way(old, frame)
        for panel in frame.panels:
            if panel not in old.panels:
                self._fill(*panel)
        for font in sorted(self._fonts, key=lambda font: font is not self._inked_font):
            for text in new_texts:
                if text[3] is font:
                    if font is not self._inked_font:
                        self._inked_font = None
                        self._font_file.seek(font.ink_at)
                        self._font_file.readinto(self._ink[: font.ink_bytes])
                        self._inked_font = font
                    self._write(text)

    def show(self, frame: Frame) -> None:
        """Whatever cuts this short, the next call starts the panel again and paints all of it."""
        old, self._shown = self._shown, None
        if frame is not old:
            if not old:
                self._select(1)
                self._start()
                self._fill(*frame.page)
            self._select(0)
            self._paint(old or Frame(frame.width, frame.height), frame)
            self._select(1)
        if self._brightness != self._sent_brightness:
            if not (self._brightness and self._sent_brightness):  # some PicoCalcs' backlights never go right out
                self._select(0)
                self._command(_PANEL_ON if self._brightness else _PANEL_OFF)
                self._select(1)
            self._set_backlight(self._brightness)
            self._sent_brightness = self._brightness
        self._shown = frame

    def refresh(self, frame: Frame) -> None:
        """A panel inside the case has no loose wire to recover from."""

    def restart(self) -> None:
        self._shown = None
