"""What outlasts a restart: the open job, the settings, and the user's place."""

from ..storage.sealed import StoreError
from ..storage.store import Store
from .keys import KEYS
from .navigation import HOME_ROUTE, Place, jump
from .screen import Page
from .workspace import Workspace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

DEFAULT_SETTINGS = {"units": "ft", "z_tolerance_pct": 10, "motor_factor": 4, "contrast": 3, "keymap": KEYS}


class Keeper:
    def __init__(self, store: Store, workspace: Workspace) -> None:
        self._store, self._workspace = store, workspace
        self.settings: dict[str, Any] = dict(DEFAULT_SETTINGS)
        self.last_choices: dict[str, Any] = {}
        self._changed_settings: dict[str, Any] = {}
        self.is_due = self.has_failed = False

    def load_settings(self) -> None:
        self.settings.update(self._store.load_record("settings"))

    def resume(self) -> list[Place]:
        """Open the job that was open, and return the back stack. Raises StoreError."""
        saved, workspace = self._store.load_record("place"), self._workspace
        self.last_choices.update(saved.get("last", {}))
        if saved.get("job"):
            workspace.open(saved["job"])
        # The first release's names for these are not written, so that it never tries to build a screen that it lacks.
        checksum, stack = saved.get("screens") or (saved.get("checksum"), saved.get("stack", []))
        if checksum == workspace.checksum:
            places = [Place(*place) for place in stack]
            places[0].route = HOME_ROUTE  # whatever an earlier release called it
            return places
        # The job was replaced, or the power went between the two saves.
        return (jump(None, "diagram.diagram") if workspace.name else jump(None)).places

    def change_setting(self, name: str, value: "Any") -> None:
        self.settings[name] = self._changed_settings[name] = value
        self.is_due = True

    def has_unsaved_work(self) -> bool:
        """Whether more is waiting to be saved than the user's place."""
        return self._workspace.is_unsaved or bool(self._changed_settings)

    def save(self, stack: list[Place]) -> Page | None:
        """Returns what the user must be told of it, if anything."""
        workspace, name, notice = self._workspace, self._workspace.name, None
        try:
            workspace.save()
            if workspace.name != name:
                both = f"Another calculator has also saved a {name}. Both are kept: yours is now {workspace.name}."
                notice = Page("Saved as a copy", (both,))
            if self._changed_settings:
                self._store.update_record("settings", self._changed_settings)
                self._changed_settings = {}
            screens = [workspace.checksum, [place.as_saved() for place in stack]]
            self._store.save_record("place", {"job": workspace.name, "last": self.last_choices, "screens": screens})
            self.has_failed = False
        except (StoreError, MemoryError) as error:
            if not self.has_failed:
                self.has_failed = True
                why, remedy = str(error), "delete an old job to make room."
                if isinstance(error, MemoryError):
                    why, remedy = "Too little memory is free.", "go back to the first menu."
                notice = Page("Not saved", (why, "Your work is still in memory: stay switched on, and " + remedy))
        return notice
