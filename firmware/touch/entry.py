"""A form's open field: its buttons, and what the number pad or a keyboard does to it."""

from ...core.field_types import Field
from ..shell.keys import DIGITS, ERASE_KEY, STAR_KEY
from ..shell.screen import MOST_TYPED
from ..shell.view import LIST, NUMBER, TEXT, Row
from .filling import NAME
from .offers import Offer
from .views import TouchView

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def with_key_typed(text: str, key: str) -> str | None:
    """A number's text after one more key; None if that key can be no part of it."""
    if key == ERASE_KEY:
        return text[:-1]
    if key == STAR_KEY and "." in text:
        return text
    if len(text) >= MOST_TYPED:
        return None
    return (text or "0") + "." if key == STAR_KEY else text + key if key in DIGITS else None


def with_commas(text: str) -> str:
    """A number as it is typed, with its thousands set off so that a missing zero shows."""
    units = text.split(".")[0]
    return f"{int(units):,}{text[len(units) :]}" if units else text


class Entry:
    """A number with no `offers` has the number pad."""

    def __init__(self, question: Field, offers: list[Offer]) -> None:
        self.question, self.offers = question, offers
        self.sought = ""  # what a keyboard has typed of a choice
        kind = LIST if question.values or (question.limits and offers) else NUMBER if question.limits else TEXT
        self.view = view = TouchView(kind, "", [Row(offer.label) for offer in offers], prompt=question.prompt)
        view.note, view.topic = question.note, "" if question.name == NAME else question.name
        if kind == NUMBER and question.blank_means:
            view.note = f"{question.note} (empty means {question.blank_means})".strip()

    def seek(self, key: str) -> None:
        self.sought = self.sought[:-1] if key == ERASE_KEY else self.sought + ("/" if key == STAR_KEY else key[-1])

    def found(self) -> int | None:
        """The offer whose label starts with what is sought: as a whole word, if one does."""
        for start in (self.sought.lower() + " ", self.sought.lower()):
            for index, offer in enumerate(self.offers):
                if (offer.label.lower() + " ").startswith(start):
                    return index
        return None

    def show(self, value: "Any", has_value: bool) -> None:
        values = [offer.value for offer in self.offers]
        chosen = values.index(value) if has_value and value in values else None
        self.view.cursor = self.found() if self.sought else chosen
        self.view.typed = (value or "") if self.view.kind == TEXT else self.sought
