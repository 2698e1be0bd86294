"""An answer whose inputs, fixes and ways onward are buttons."""

from ...core.kinds import RUNS
from ...core.numbers import given
from ...core.result import Result
from ...core.voltage_system import system_at
from ...core.words.inputs import feed_parts, machine_parts
from ..forms.wire_plan import build_menu, run_answers
from ..shell.keys import ACCEPT_KEY
from ..shell.navigation import go, to_answer
from ..shell.screen import Screen
from ..shell.view import ANSWER, INPUTS, Row
from .views import BUTTON, IN_DIAGRAM_KEY, INPUT, TouchView

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..shell.app import Visit
    from ..shell.screen import Next

_ADDING = (("entry.wire", "add wire"), ("entry_supply.transformer", "add transformer"))  # each route is also its key
_BUILD_FIELDS = ("metal", "conduit", "cable")
_KEPT = "tag severity banner figure unit prompt note topic diagram working".split()


class TouchAnswer(Screen):
    """A keyboard's keys still go to the keypad's answer."""

    def __init__(self, visit: "Visit", plain: Screen) -> None:
        self._visit, self._plain, result = visit, plain, visit.result()
        self._name, self._targets = result.name, {}
        read = [row for row in plain.view.rows() if row.style != INPUTS]
        beside = 0 if result.is_unlimited else 1
        self._rows = read[:beside] + list(self._inputs(result)) + read[beside:] + list(self._onward(result))
        self.view = TouchView(ANSWER, result.name, self._rows, **{name: getattr(plain.view, name) for name in _KEPT})
        self.view.actions = _ADDING + ((ACCEPT_KEY, "menu"),)
        self.view.has_label = not result.is_unlimited

    def _button(self, label: str, target: "Next", style: str = BUTTON) -> Row:
        row = Row(label, style=style)
        self._targets[id(row)] = target
        return row

    def _input(self, label: str, field: str) -> Row:
        return self._button(label, go("change.one", self._name, {"field": field}), INPUT)

    def _inputs(self, result: Result) -> "Iterator[Row]":
        point = result.point
        if result.node.is_head:
            yield self._input(system_at(result.node).name, "volts")
        in_the_system = ("phase", "winding") if result.node.is_head else ()
        parts = [part for part in feed_parts(point) + machine_parts(point) if part.field not in in_the_system]
        parts = [part for part in parts if part.field != "sets"] + [part for part in parts if part.field == "sets"]
        has_build = "conduit" in point.values and "size" in point.values
        for part in parts:
            if not has_build or part.field not in _BUILD_FIELDS:
                yield self._input(part.full, part.field)
            elif part.field == "conduit":  # one list changes all three
                yield self._input(build_menu().shown(run_answers(point)["build"]), part.field)
        rating_ka, series_ka = point.values.get("rating_ka"), point.values.get("series_ka")
        yield self._input(f"{given(rating_ka)} kA gear" if rating_ka else "Rate gear", "rating_ka")
        if series_ka:
            yield self._input(f"{given(series_ka)} kA series", "series_ka")
        if point.parent:
            yield self._button("From " + point.parent, to_answer(point.parent), INPUT)

    def _onward(self, result: Result) -> "Iterator[Row]":
        name = self._name
        if result.verdict or self._plain.view.cautions:
            yield self._button("Why " + (result.verdict or "the caution"), go("details.verdict", name))
        yield self._button("How it was worked out", go("working.working", name))
        if result.point.kind in RUNS:
            yield self._button("Add another run like it", go("entry.beside", name))

    def update(self) -> None:
        self.view.warning = self._visit.app.warning()

    def tap(self, index: int, key: str) -> "Next":
        if key == IN_DIAGRAM_KEY:
            return self._plain.tap(index, ACCEPT_KEY)
        return self._targets.get(id(self._rows[index])) if 0 <= index < len(self._rows) else None

    def press(self, key: str) -> "Next":
        return go(key, self._name) if key in dict(_ADDING) else self._plain.press(key)
