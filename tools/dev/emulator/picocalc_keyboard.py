"""A model of the PicoCalc's keyboard controller, after what ClockworkPi's firmware for it does."""

from ....firmware.shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, HELP_KEY, STAR_KEY, TYPED, UP_KEY

_CODES = {ACCEPT_KEY: 0x0A, BACK_KEY: 0xB1, UP_KEY: 0xB5, DOWN_KEY: 0xB6, STAR_KEY: 0x09, ERASE_KEY: 0x08}
_CODES[HELP_KEY] = 0x81
SHIFT = 0xA2
_PRESSED, _HELD, _RELEASED = 1, 2, 3
_QUEUE_LENGTH = 31
_LEAST_BACKLIGHT = 16  # under its newer firmware
_HOLD_MS, _REPEAT_MS = 300, 100


def codes_of(key: str) -> list[int]:
    """What is held down together to send one of the firmware's keys."""
    if key[0] != TYPED:
        return [ord(key) if key.isdigit() else _CODES[key]]
    return [SHIFT, ord(key[1])] if key[1].isupper() or key[1] in '~!@#$%^&*()_+{}|:"<>?' else [ord(key[1])]


class KeyboardController:
    address = 0x1F

    def __init__(self) -> None:
        self.is_plugged_in = True  # that is, the case is switched on
        self.backlight, self.battery = 32, 80
        self.events: list[tuple[int, int]] = []
        self.presses_read = 0
        self.faults: list[str] = []
        self._repeats_at_ms: dict[int, float] = {}
        self._answer: list[int] = []

    def _queue(self, state: int, code: int) -> None:
        if len(self.events) < _QUEUE_LENGTH:
            self.events.append((state, code))

    def set_key(self, code: int, is_down: bool, now_ms: float) -> None:
        self._queue(_PRESSED if is_down else _RELEASED, code)
        if is_down:
            self._repeats_at_ms[code] = now_ms + _HOLD_MS
        else:
            self._repeats_at_ms.pop(code, None)

    def tick(self, now_ms: float) -> None:
        """A held key that types or moves comes again as a fresh press, with no release between."""
        for code, due_ms in self._repeats_at_ms.items():
            if now_ms >= due_ms:
                self._repeats_at_ms[code] = now_ms + _REPEAT_MS
                self._queue(_PRESSED if code < 128 or 0xB4 <= code <= 0xB7 else _HELD, code)

    def write(self, transfer: bytes) -> None:
        if transfer == b"\x09":
            self._answer = list(self.events.pop(0) if self.events else (0, 0))
            self.presses_read += self._answer[0] == _PRESSED
        elif transfer == b"\x0b":
            self._answer = [0x0B, self.battery]
        elif transfer[0] == 0x85 and len(transfer) == 2:
            self.backlight = max(transfer[1], _LEAST_BACKLIGHT)
        else:  # among them a read of the backlight, which sets it, and register 8, which can cut the Pico's power
            self.faults.append(transfer.hex())

    def read_byte(self) -> int:
        return self._answer.pop(0) if self._answer else 0
