"""The keys that screens understand, whatever the device. Each is a short text.

A keypad sends its sixteen legends. A keyboard sends `typed(character)` for all that prints, digits included, and the
constants below for the rest, so that its letter A is never the keypad's.
"""

from .view import ANSWER, FRAMED, LIST, NUMBER, PAGE, TEXT, View

KEYS = "123A456B789C*0#D"
DIGITS = "1234567890"
UP_KEY, DOWN_KEY, BACK_KEY, ACCEPT_KEY = "A", "B", "D", "#"
STAR_KEY = "*"  # the decimal point in a number; elsewhere a screen's second action
ERASE_KEY, HELP_KEY = "erase", "help"
ERASE_OR_HELP_KEY = "C"  # a keypad has one key for both: help, when there is nothing to erase
POINT_OR_DOWN_KEY = "point or down"  # the Cardputer has one key for both
TYPED = "'"

# What hints and help call each key. A device with other keys has a table of its own. A digit is its own name.
KEYPAD_NAMES = {
    ACCEPT_KEY: "#",
    BACK_KEY: "D",
    UP_KEY: "A",
    DOWN_KEY: "B",
    STAR_KEY: "*",
    ERASE_KEY: "C",
    HELP_KEY: "C",
}


def typed(character: str) -> str:
    """The key for a keyboard's printable character. Outside a name, `?` is help, and `.`, `/` and `*` are the star."""
    return TYPED + character


def meaning(key: str, view: View) -> str:
    """What a key that has several uses means on this view."""
    if key == POINT_OR_DOWN_KEY:
        key = DOWN_KEY if view.kind in (LIST, PAGE, ANSWER) and not view.typed else TYPED + "."
    if view.kind == FRAMED:  # these test the keys themselves
        return key
    if key == ERASE_OR_HELP_KEY:
        return ERASE_KEY if view.typed else HELP_KEY
    if key[0] != TYPED or view.kind == TEXT:
        return key
    character = key[1:]
    if character == "?":
        return HELP_KEY
    if character in ".*" or (character == "/" and view.kind != NUMBER):  # 1/2 must not be read as 1.2
        return STAR_KEY
    return character if character in DIGITS else key
