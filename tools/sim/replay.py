"""Key scripts: press the keys, then print or save the screen."""

import os
import re
import tempfile
from pathlib import Path

from ...firmware.displays.color.key_names import KEYBOARD_NAMES
from ...firmware.shell.keys import KEYS, typed
from ..errors import UserError
from .calculator import Calculator, enlarged

_NAMED = {f"<{name}>".lower(): key for key, name in KEYBOARD_NAMES.items()}
_TOKEN = re.compile(r'"[ !#-~]*"|<[\w?]+>|;.*|\S')
_PICTURE_WIDTH = 512  # about; a whole number of pixels for each of the display's


def _checked(token: str) -> str:
    if len(token) > 1 and (token[0] == '"' or token.lower() in _NAMED):
        return token
    key = token.upper().replace(".", "*")
    if key not in (*KEYS, "|"):
        named = ", ".join(f"<{name}>" for name in KEYBOARD_NAMES.values())
        raise UserError(
            f"--keys names no file, and {token!r} is not a key. The keys are 0-9, A-D, * and #.",
            f'A keyboard also has "text in quotes", {named}.',
        )
    return key


def parse_script(text: str) -> list[str]:
    """Runs of keys. Spaces are ignored, `;` starts a comment, `.` may stand for `*`, and `|` ends a run."""
    runs = [""]
    for token in (_checked(token) for token in _TOKEN.findall(text) if token[0] != ";"):
        if token == "|":
            runs.append("")
        else:
            runs[-1] += token
    return runs


def keys_in(run: str) -> list[str]:
    """The keys of one run. On a keyboard, a keypad's legend stands for the key that does the same."""
    keys = []
    for token in _TOKEN.findall(run):
        keys += map(typed, token[1:-1]) if token[0] == '"' else [_NAMED.get(token.lower(), token)]
    return keys


def replay(script: str, png: Path | None, folder: Path | None, board: str | None = None) -> None:
    runs = parse_script(Path(script).read_text("utf-8-sig", "replace") if os.path.isfile(script) else script)
    with tempfile.TemporaryDirectory() as scratch:
        calculator = Calculator(folder or Path(scratch), board or "pico")
        if calculator.app.has_keypad and any('"' in run for run in runs):
            raise UserError("A keypad cannot type text in quotes. Add --board picocalc or --board cardputer.")
        for run in runs:
            calculator.press(keys_in(run))
            print(calculator.boxed_text())
    if png:
        image = calculator.picture()
        enlarged(image, round(_PICTURE_WIDTH / image.width)).save(png, "PNG")
