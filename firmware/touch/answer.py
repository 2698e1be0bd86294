"""An answer whose inputs, fixes and ways onward are buttons."""

from ...core.fixes import each_fix
from ...core.kinds import RUNS
from ...core.numbers import given
from ...core.result import Result
from ...core.verdicts import OK
from ...core.voltage_system import system_at
from ...core.words.inputs import feed_parts, machine_parts
from ..forms.wire_builds import build_menu
from ..forms.wire_plan import run_answers
from ..shell.keys import ACCEPT_KEY
from ..shell.navigation import go, to_answer
from ..shell.screen import Screen
from ..shell.view import HEADING, INPUTS, Row
from .buttons import Button, ButtonScreen
from .fixes import fix_button
from .views import IN_DIAGRAM_KEY, INPUT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..shell.app import Visit
    from ..shell.screen import Next

_ADDING = (("entry.wire", "add wire"), ("entry_supply.transformer", "add transformer"))  # each route is also its key
_BUILD_FIELDS = ("metal", "conduit", "cable")
_KEPT = "tag severity banner figure unit prompt note topic diagram working".split()


def _input_buttons(result: Result) -> "Iterator[Button]":
    """What the point was worked from, its ratings, and the way to its feed."""
    point = result.point

    def changing(field: str, label: str) -> Button:
        return Button(label, go("change.one", point.name, {"field": field}), INPUT)

    if result.node.is_head:
        yield changing("volts", system_at(result.node).name)
    in_the_system = ("phase", "winding") if result.node.is_head else ()
    parts = [part for part in feed_parts(point) + machine_parts(point) if part.field not in in_the_system]
    has_build = "conduit" in point.values and "size" in point.values
    for part in [each for each in parts if each.field != "sets"] + [each for each in parts if each.field == "sets"]:
        if not has_build or part.field not in _BUILD_FIELDS:
            yield changing(part.field, part.full)
        elif part.field == "conduit":  # one list changes all three
            yield changing(part.field, build_menu().shown(run_answers(point)["build"]))
    rating_ka, series_ka = point.values.get("rating_ka"), point.values.get("series_ka")
    yield changing("rating_ka", f"{given(rating_ka)} kA gear" if rating_ka else "Rate gear")
    if series_ka:
        yield changing("series_ka", f"{given(series_ka)} kA series")
    if point.parent:
        yield Button("From " + point.parent, to_answer(point.parent), INPUT)


def _onward_buttons(result: Result, has_cautions: bool) -> "Iterator[Button]":
    name = result.name
    if result.verdict or has_cautions:
        yield Button("Why " + (result.assessment.label or "the caution"), go("details.verdict", name))
    yield Button("How it was worked out", go("working.working", name))
    if result.point.kind in RUNS:
        yield Button("Add another run like it", go("entry.beside", name))


class TouchAnswer(ButtonScreen):
    """Fixes are slow to find, so it is shown without them. Call `find_fix` while it `has_fixes_to_find`."""

    def __init__(self, visit: "Visit", plain: Screen) -> None:
        super().__init__(plain)
        self._visit, result = visit, visit.result()
        read = [row for row in plain.view.rows() if row.style != INPUTS]
        foremost = (0 if result.is_unlimited else 1) + plain.view.cautions  # the other figure, and the cautions
        self._above_fixes = read[:foremost] + list(_input_buttons(result))
        self._below_fixes = read[foremost:] + list(_onward_buttons(result, bool(plain.view.cautions)))
        self.has_fixes_to_find = result.verdict not in (None, OK)
        self._fixes, self._fix_rows = each_fix(result), [Row("What would fix it", style=HEADING)]
        self._show_with([])

    def _show_with(self, fix_rows: list[Row]) -> None:
        details = {name: getattr(self.plain.view, name) for name in _KEPT}
        details.update(actions=_ADDING + ((ACCEPT_KEY, "menu"),), has_label=not self._visit.result().is_unlimited)
        self.show(self._above_fixes + fix_rows + self._below_fixes, **details)

    def find_fix(self) -> None:
        for fix in self._fixes:
            return self._fix_rows.append(fix_button(self._visit, fix))
        self.has_fixes_to_find = False
        self._show_with(self._fix_rows + [Button("What will not fix it", go("fixes.fixes", self._visit.name))])

    def update(self) -> None:
        self.view.warning = self._visit.app.warning()

    def tap(self, index: int, key: str) -> "Next":
        return self.plain.tap(index, ACCEPT_KEY) if key == IN_DIAGRAM_KEY else super().tap(index, key)

    def press(self, key: str) -> "Next":
        return go(key, self._visit.name) if key in dict(_ADDING) else super().press(key)
