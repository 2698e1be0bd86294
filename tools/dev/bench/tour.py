"""Keys that visit every screen. They are found by trying each menu's rows, so a new screen needs no entry here."""

import shutil
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from ....core.fields import FIELDS
from ....firmware.forms.form import Form
from ....firmware.shell.app import App
from ....firmware.shell.view import ANSWER, DATE, LIST, NUMBER, PAGE, TEXT
from ...sim.calculator import Calculator

Keys = Iterator[str]

_MOST_QUESTIONS, _MOST_ROWS_TRIED = 14, 12
_TYPED = {DATE: "20261220", TEXT: "5557"}
_NUMBERS = {"rating_ka": "10", "length_ft": "45"}


def _filled_in(app: App) -> Keys:
    """Each question with what it offers, or else with a usual value."""
    place = app.stack[-1]
    for _ in range(_MOST_QUESTIONS):
        view = app.view()
        if app.overlay or app.stack[-1] is not place:
            return
        if view.kind == NUMBER and not view.figure:
            low, high = FIELDS[view.topic].limits[-2:] if view.topic in FIELDS else (2, 2)
            yield from _NUMBERS.get(view.topic) or str(round((max(low, 1) * high) ** 0.5))
        yield from _TYPED.get(view.kind, "") + "#"


def _row_keys(app: App, index: int) -> str:
    """A row's number opens it at once, unless it could be the start of another's."""
    view = app.view()
    row, count = view.row(index), view.count or 0
    assert row
    return row.key + "#" * (not row.key or (count > 10 and 10 * int(row.key) <= count))


def _contents(app: App) -> object:
    return app.workspace.name, [point.name for point in app.workspace.job.points], dict(app.settings)


class _Tourist:
    """Each method yields keys, and expects each to be pressed before it goes on."""

    def __init__(self, calculator: Calculator) -> None:
        self._app, self._seen = calculator.app, {"answer.answer", "diagram.diagram", "organise.what_changed"}

    def _leads_somewhere_new(self, keys_for: Callable[[App], Iterable[str]]) -> bool:
        """Tried on a copy of the calculator. Keys that change the list of points or a setting do not count."""
        with tempfile.TemporaryDirectory() as folder:
            self._app.write(force=True)
            shutil.copytree(self._app.store.folder, folder, dirs_exist_ok=True)
            copy = Calculator(Path(folder)).app
            before = _contents(copy)
            for key in keys_for(copy):
                copy.press(key)
            return _contents(copy) == before and not copy.overlay and copy.stack[-1].route not in self._seen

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
            rows = enumerate(self._app.view().rows())
            yield from _row_keys(self._app, next(index for index, row in rows if row.label.startswith(label)))

    def _ways_on(self) -> list[str]:
        view = self._app.view()
        if view.kind == LIST:
            count = view.count or 0
            return [*(_row_keys(self._app, at) for at in range(count if count <= _MOST_ROWS_TRIED else 1)), "*"]
        return {PAGE: ["#"], ANSWER: ["A"]}.get(view.kind, [])

    def explore(self, come_back: Callable[[], Keys]) -> Keys:
        """The screen on show, and all that it leads to. `come_back` reaches it again from anywhere."""
        app = self._app
        place, view, depth = app.stack[-1], app.view(), len(app.stack)
        if app.overlay or place.route in self._seen:
            return
        self._seen.add(place.route)
        if isinstance(app.screen, Form) or view.kind in _TYPED:
            if self._leads_somewhere_new(_filled_in):
                yield from self.explore_after(come_back, lambda: _filled_in(app))
            return
        if view.kind == PAGE:
            yield "B"
        for keys in self._ways_on():
            yield from self.back_to(depth)
            if app.stack[-1] is not place:
                yield from come_back()
                place = app.stack[-1]
            if self._leads_somewhere_new(lambda _, keys=keys: keys):
                yield from self.explore_after(come_back, keys.__iter__)

    def explore_after(self, come_here: Callable[[], Keys], go_on: Callable[[], Keys]) -> Keys:
        def come_back() -> Keys:
            yield from come_here()
            yield from go_on()

        yield from go_on()
        yield from self.explore(come_back)

    def explore_from(self, start: Callable[[], Keys], keys: str) -> Keys:
        yield from start()
        yield from self.explore_after(start, keys.__iter__)

    def edits(self) -> Keys:
        """A point makes way for a new one; the supply gets a CHECK, and then another size. All are undone."""
        yield from self.point(6)
        yield "#"
        yield from self.choose("Copy, delete", "Delete point only")
        yield "#"
        yield from self.point()
        yield "1"
        yield from _filled_in(self._app)
        yield from self.point(1)
        supply = self._app.workspace.result(None)
        yield from f"2{int(supply.worst_amps / 1000)}##"  # just under its ground fault
        yield from self.point(1)
        yield "#"
        yield from self.choose("Change values", "kVA")
        yield from "2000#"
        for _ in range(4):
            yield from self.back_to(2)
            yield "*"
            yield from self.choose("Undo")

    def fixes(self) -> Keys:
        """The first three are tried. One that is applied is undone."""
        yield from self.point()
        yield from "A#"
        for key in "123":
            yield key
            yield "*" if ("*", "undo") in self._app.view().actions else "D"


def tour(calculator: Calculator) -> Keys:
    """Starting with a job of six points or more open. Press each key on `calculator` before taking the next."""
    tourist = _Tourist(calculator)
    yield from tourist.edits()
    yield from tourist.fixes()
    for keys in ("C", "B", "A", "*", "#", "D*", "81"):  # the label asks differently once it has had a date
        yield from tourist.explore_from(tourist.point, keys)
    yield from tourist.point()
    yield "#"
    yield from tourist.choose("Name", "Spell it")
    yield from tourist.explore_from(lambda: tourist.back_to(1), "")
    yield from tourist.point()
