"""Where the Cardputer's keys are, and what each means."""

from ..firmware.shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, POINT_OR_DOWN_KEY, STAR_KEY, UP_KEY, typed

# Four rows of fourteen, as typed alone and with Shift. A contact is a place in these.
COLUMNS = 14
PLAIN = "`1234567890-=\b" + "\tqwertyuiop[]\\" + "\0\0asdfghjkl;'\n" + "\0\0\0zxcvbnm,./ "
SHIFTED = "~!@#$%^&*()_+\b" + "\tQWERTYUIOP{}|" + '\0\0ASDFGHJKL:"\n' + "\0\0\0ZXCVBNM<>? "
FN, SHIFT = 2 * COLUMNS, 2 * COLUMNS + 1
# Esc and the arrows are printed for use with Fn. Those that a job has no other use for work without it.
_KEYS = {
    "\n": ACCEPT_KEY,
    "\b": ERASE_KEY,
    "\t": STAR_KEY,
    "`": BACK_KEY,
    ";": UP_KEY,
    ".": POINT_OR_DOWN_KEY,
    "\0": "",
}
_WITH_FN = {".": DOWN_KEY, ",": BACK_KEY, "/": ""}


def key_at(contact: int, has_shift: bool, has_fn: bool) -> str:
    """Empty for a key that does nothing alone."""
    character = (SHIFTED if has_shift else PLAIN)[contact]
    if has_fn and character in _WITH_FN:
        return _WITH_FN[character]
    return _KEYS[character] if character in _KEYS else typed(character)
