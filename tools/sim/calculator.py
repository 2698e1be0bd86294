"""The firmware with a folder for its flash, and its screen as text or a picture."""

from collections.abc import Iterable
from pathlib import Path

from PIL import Image, ImageOps

from ...core import Job
from ...core.editing import unused_name
from ...firmware.shell.app import App
from ...firmware.shell.keys import DIGITS, typed
from ...firmware.storage.housekeeping import has_job
from ...firmware.storage.sealed import StoreError
from ...firmware.storage.store import MOST_JOBS
from ..errors import UserError
from ..job_files import is_same_job
from . import displays
from .boards import SIMULATED
from .folder_store import FolderStore

BOARDS = {name: board.title for name, board in SIMULATED.items()}


class Calculator:
    def __init__(self, folder: Path, board: str = "pico") -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._store, self._board = FolderStore(folder), SIMULATED[board]
        self.keys = self._board.keys
        self.restart()

    def restart(self, safe_start: bool = False) -> None:
        self.renderer = self._board.renderer()
        self.app = App(self._store, self.renderer, safe_start)
        self.app.save()
        self.app.draw()

    def press_key(self, key: str) -> None:
        self.app.press(typed(key) if key in DIGITS and not self.app.has_keypad else key)
        self.app.save()
        self.app.draw()

    def press(self, keys: Iterable[str]) -> None:
        for key in keys:
            self.press_key(key)

    def _holds(self, name: str, job: Job) -> bool:
        try:
            return is_same_job(self._store.load_job(name)[0], job)
        except StoreError:
            return False

    def load(self, name: str, job: Job) -> None:
        """Open `job` on the calculator; under a new name if a different job has this one."""
        if self.app.workspace.is_unsaved:
            raise UserError("The open job could not be saved, so it stays open.")
        names = self._store.job_names()
        if not (name in names and self._holds(name, job)):
            if len(names) >= MOST_JOBS:
                raise UserError(f"The calculator holds {MOST_JOBS} jobs. Delete one first.")
            if has_job(self._store, name):
                name = unused_name(name + " ", {other.lower() for other in names})
            self._store.save_job(name, job)
        self._store.save_record("place", {"job": name, "last": self.app.last_choices})
        self.restart()

    def lines(self) -> list[str]:
        return displays.lines_of(self.renderer.frame)

    def boxed_text(self) -> str:
        lines = self.lines()
        columns = max(displays.columns_of(self.renderer.frame), *map(len, lines))
        edge = "+" + "-" * columns + "+"
        return "\n".join([edge, *(f"|{line:{columns}}|" for line in lines), edge])

    def picture(self) -> Image.Image:
        """The display's exact pixels."""
        return displays.picture_of(self.renderer.frame)


def enlarged(image: Image.Image, scale: int) -> Image.Image:
    """Inside a dark margin."""
    large = image.resize((image.width * scale, image.height * scale), Image.Resampling.NEAREST)
    return ImageOps.expand(large, 3 * scale, displays.OLED_DARK)
