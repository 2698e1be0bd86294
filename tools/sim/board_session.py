"""The page's session for `sim --board`: a board's own pixels and keys, in place of the views' text."""

import io
from typing import Any

from ..web.session import Session
from ..web.stored_jobs import to_base64
from .calculator import Calculator


class BoardSession(Session):
    def __init__(self, calculator: Calculator) -> None:
        self.calculator = calculator
        super().__init__(calculator.app.store)

    def restart(self) -> None:
        self.calculator.restart()
        self.app = self.calculator.app

    def _take_input(self, action: dict[str, Any]) -> None:
        if "key" in action:
            self.calculator.press_key(action["key"])

    def _screen(self) -> dict[str, Any]:
        picture, png = self.calculator.picture(), io.BytesIO()
        picture.save(png, "PNG")
        screen = {"picture": to_base64(png.getvalue()), "width": picture.width, "lines": self.calculator.lines()}
        return screen | {"job": self.app.workspace.name, "can_print": bool(self.app.workspace.name)}
