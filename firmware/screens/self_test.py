"""The self-test: table checksums, a known calculation, the display's border and every key."""

from ..shell.health import failures
from ..shell.keys import DIGITS, HELP_KEY, KEYS, TYPED, typed
from ..shell.navigation import BACK
from ..shell.screen import Screen
from ..shell.view import FRAMED, Row, reading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
    from ..shell.screen import Next

_PRINTING = (DIGITS + "./-", "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
_KEYPAD_NOTES = ("Press each", "key. One", "key twice", "goes back.")


def _outcome(check: str, has_passed: bool) -> Row:
    return Row(check, "OK" if has_passed else "FAIL", severity="OK" if has_passed else "OVER")


class SelfTest(Screen):
    def __init__(self, names: dict[str, str] | None) -> None:
        """`names` are a keyboard's, or None for a keypad."""
        self._failures, self._last, self._names = failures(), "", names
        self._left = set(KEYS)
        if names:
            self._left = {typed(character) for character in "".join(_PRINTING)} | set(names) - {HELP_KEY}

    def press(self, key: str) -> "Next":
        key = key.upper() if key[0] == TYPED else key
        if not self._left or key == self._last:
            return BACK
        self._last = key
        self._left.discard(key)
        return None

    def _keys_left(self) -> list[str]:
        left, names = self._left, self._names
        if not names:
            pad = [key if key in left else "." for key in KEYS]
            return [" ".join(pad[4 * at : 4 * at + 4]) + "  " + note for at, note in enumerate(_KEYPAD_NOTES)]
        lines = ["".join([character for character in line if typed(character) in left]) for line in _PRINTING]
        named = " ".join(sorted([names[key] for key in names if key in left]))
        return ["Press each of these keys:"] + lines + [named, "One key twice goes back."]

    def update(self) -> None:
        rows: list = [_outcome(check, check.lower() not in self._failures) for check in ("Tables", "Calculation")]
        if self._left:
            rows += self._keys_left()
        else:
            rows += [_outcome("Keys", True), "Are all 4 borders whole?", "Any key: back"]
        self.view = reading(FRAMED, "", rows)


def checks(visit: "Visit") -> Screen:
    return SelfTest(None if visit.app.has_keypad else visit.app.renderer.key_names)
