"""Name a point by tapping a common name, or by typing one."""

from ..shell.keys import ACCEPT_KEY
from ..shell.routes import find_route
from ..shell.screen import Screen
from ..shell.view import TEXT, Row
from .offers import name_offers
from .views import TouchView

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
    from ..shell.screen import Next


class TouchNaming(Screen):
    def __init__(self, visit: "Visit") -> None:
        self._letters = find_route("naming.spelt_point_name")(visit)
        self._offers = name_offers(visit.workspace.names())
        rows = [Row(offer.label) for offer in self._offers]
        self.view = TouchView(
            TEXT, self._letters.view.title, rows, prompt="Its new name", actions=((ACCEPT_KEY, "save"),)
        )
        self.press, self.set_text = self._letters.press, self._letters.set_text

    def update(self) -> None:
        self._letters.update()
        self.view.typed = self._letters.view.typed

    def tap(self, index: int, key: str) -> "Next":
        if not 0 <= index < len(self._offers):
            return None
        return self.set_text(self._offers[index].value) or self.press(ACCEPT_KEY)
