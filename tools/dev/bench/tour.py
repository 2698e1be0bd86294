"""Keys that visit every screen. They are found by opening each menu's rows, so a new screen needs no entry here."""

from collections.abc import Callable, Iterator

from ....core.fields import FIELDS
from ....firmware.forms.form import Form
from ....firmware.shell.view import DATE, LIST, NUMBER, PAGE, TEXT
from ...sim.calculator import Calculator

Keys = Iterator[str]

_MOST_QUESTIONS = 14
_TYPED = {DATE: "20261220", TEXT: "5557"}
_NUMBERS = {"rating_ka": "10", "length_ft": "45"}
# These lead only to an answer or back, so one of each is finished by hand and the rest are just opened.
_NOT_FINISHED = ("entry.", "second.", "change.", "naming.job", "naming.open_job", "settings.", "study_inputs.")


class _Tourist:
    """Each method yields keys, and expects each to be pressed before it goes on."""

    def __init__(self, calculator: Calculator) -> None:
        self._app, self._seen = calculator.app, {"answer.answer", "diagram.diagram"}

    def back_to(self, depth: int) -> Keys:
        while self._app.overlay or len(self._app.stack) > depth:
            yield "D"

    def point(self, number: int = 5) -> Keys:
        yield from self.back_to(2)
        if self._app.stack[-1].route != "diagram.diagram":
            yield from self.back_to(1)
            yield from "2#"
        yield from f"{number}#"

    def choose(self, *labels: str) -> Keys:
        for label in labels:
            view = self._app.view()
            yield from next(row.key for row in view.rows() if row.label.startswith(label))
            if self._app.view() is view:
                yield "#"

    def fill_in(self) -> Keys:
        """Each question with what it offers, or else with a usual value."""
        place = self._app.stack[-1]
        for _ in range(_MOST_QUESTIONS):
            view = self._app.view()
            if self._app.overlay or self._app.stack[-1] is not place:
                return
            if view.kind == NUMBER and not view.figure:
                low, high = FIELDS[view.topic].limits[-2:] if view.topic in FIELDS else (2, 2)
                yield from _NUMBERS.get(view.topic) or str(round((max(low, 1) * high) ** 0.5))
            yield from _TYPED.get(view.kind, "") + "#"

    def explore(self, come_back: Callable[[], Keys]) -> Keys:
        """The screen on show, and all that it leads to. `come_back` reaches it again from anywhere."""
        app = self._app
        place, screen, view, depth = app.stack[-1], app.screen, app.view(), len(app.stack)
        if app.overlay or place.route in self._seen:
            return
        self._seen.add(place.route)
        if isinstance(screen, Form) or view.kind in _TYPED:
            if not place.route.startswith(_NOT_FINISHED):
                yield from self.fill_in()
                yield from self.explore(come_back)
            return
        if view.kind == PAGE:
            yield "B"
            choices = ["#"] if view.actions[0][1] != "OK" else []
        elif view.kind == LIST:
            targets = [target for _, target in getattr(screen, "targets", ())]
            rows = [row for row, target in zip(view.rows(), targets) if isinstance(target, str)]
            choices = [row.key + "#" * (len(targets) > 10 and row.key == "1") for row in rows] or ["#"]
        else:
            choices = []
        for keys in choices:

            def again(keys: str = keys) -> Keys:
                yield from come_back()
                yield from keys

            yield from self.back_to(depth)
            if app.stack[-1] is not place:
                yield from come_back()
                place = app.stack[-1]
            yield from keys
            yield from self.explore(again)

    def explore_after(self, start: Callable[[], Keys], keys: str) -> Keys:
        def reach() -> Keys:
            yield from start()
            yield from keys

        yield from reach()
        yield from self.explore(reach)

    def edits(self) -> Keys:
        """A point makes way for a new one; the supply gets a CHECK, and then another size. All are undone."""
        yield from self.point(6)
        yield "#"
        yield from self.choose("Copy, delete", "Delete point only")
        yield "#"
        yield from self.point()
        yield "1"
        yield from self.fill_in()
        yield from self.point(1)
        supply = self._app.workspace.result(None)
        yield from f"2{int(supply.worst_amps / 1000)}##"  # just under its ground fault
        yield from self.point(1)
        yield "#"
        yield from self.choose("Change values", "kVA")
        yield from "2000#D"
        yield from "*1" * 4


def tour(calculator: Calculator) -> Keys:
    """Starting with a `building` open. Press each key on `calculator` before taking the next."""
    tourist = _Tourist(calculator)
    yield from tourist.edits()
    for keys in ("C", "B", "A", "*", "#", "D*", "81"):
        yield from tourist.explore_after(tourist.point, keys)
    yield from tourist.point()
    yield "#"
    yield from tourist.choose("Name", "Spell it")
    yield from tourist.explore_after(lambda: tourist.back_to(1), "")
    yield from tourist.explore_after(lambda: tourist.back_to(1), "2*")
    yield from tourist.point()
