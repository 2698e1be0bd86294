"""Turn keys for the keypad into those that do the same on a keyboard, so that one script serves every board."""

import tempfile
from collections.abc import Iterable
from pathlib import Path

from ...firmware.shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, ERASE_KEY, ERASE_OR_HELP_KEY, HELP_KEY, STAR_KEY, typed
from ...firmware.shell.view import NUMBER, TEXT
from ..job_files import EXAMPLES
from ..sim.calculator import Calculator
from ..sim.replay import parse_script


def retyped(keys: Iterable[str], keypad: Calculator) -> list[str]:
    """`keypad` is pressed to learn what each key means. Names are spelled out, and 4*0 becomes 4/0."""
    pressed, name = [], None
    for key in keys:
        view = keypad.app.view()
        if view.kind == TEXT and (key != ERASE_OR_HELP_KEY or view.typed):
            name = view.typed if name is None else name
            if key in (ACCEPT_KEY, BACK_KEY):
                pressed += [ERASE_KEY] * len(name) + [*map(typed, view.typed), key]
                name = None
        elif key == ERASE_OR_HELP_KEY:
            pressed.append(ERASE_KEY if view.typed else HELP_KEY)
        elif key == STAR_KEY and (view.kind == NUMBER or view.typed):
            pressed.append(typed("." if view.kind == NUMBER else "/"))
        else:
            pressed.append(typed(key) if key in DIGITS else key)
        keypad.press_key(key)
    return pressed


def example_on_a_keyboard(name: str) -> list[str]:
    keys = "".join(parse_script((EXAMPLES / f"{name}.keys").read_text("utf-8")))
    with tempfile.TemporaryDirectory() as folder:
        return retyped(keys, Calculator(Path(folder)))
