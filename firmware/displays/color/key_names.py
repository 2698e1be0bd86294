"""What is printed on the handhelds' keys."""

from ...shell.keys import (
    ACCEPT_KEY,
    BACK_KEY,
    DOWN_KEY,
    ERASE_KEY,
    HELP_KEY,
    POINT_OR_DOWN_KEY,
    STAR_KEY,
    TYPED,
    UP_KEY,
)

KEYBOARD_NAMES = {
    ACCEPT_KEY: "Enter",
    BACK_KEY: "Esc",
    UP_KEY: "Up",
    DOWN_KEY: "Down",
    STAR_KEY: "Tab",
    ERASE_KEY: "Del",
    HELP_KEY: "?",
}


def key_name(key: str) -> str:
    if key[0] == TYPED:
        return key[1:].strip() or "Space"
    return "." if key == POINT_OR_DOWN_KEY else KEYBOARD_NAMES.get(key, key)
