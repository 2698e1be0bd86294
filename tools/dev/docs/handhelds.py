"""Pictures of the handhelds' screens, with the retail building keyed in."""

import tempfile
from pathlib import Path

from PIL import Image

from ....firmware.shell.keys import BACK_KEY, DOWN_KEY
from ...sim.calculator import Calculator, enlarged
from ..retyping import example_on_a_keyboard

_GAP_PIXELS = 12


def _screens(board: str, keys: list[str]) -> list[Image.Image]:
    """The diagram, an answer that is over its rating, and that answer's working."""
    with tempfile.TemporaryDirectory() as folder:
        calculator = Calculator(Path(folder), board)
        calculator.press(keys)
        app = calculator.app
        app.open_job(app.workspace.name)
        app.tap([row.label for row in app.view().rows()].index("LPC"))
        screens = []
        for key in (DOWN_KEY, BACK_KEY, BACK_KEY):
            calculator.press_key(key)
            screens.insert(0, enlarged(calculator.picture(), 1))
    return screens


def pictures() -> dict[str, Image.Image]:
    """By their paths under docs/."""
    keys, strips = example_on_a_keyboard("retail_building"), {}
    for board in ("picocalc", "cardputer"):
        screens = _screens(board, keys)
        step = screens[0].width + _GAP_PIXELS
        strip = strips[f"images/{board}.png"] = Image.new(
            "RGBA", (step * len(screens) - _GAP_PIXELS, screens[0].height)
        )
        for at, screen in enumerate(screens):
            strip.paste(screen, (at * step, 0))
    return strips
