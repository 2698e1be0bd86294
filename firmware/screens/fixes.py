"""What would make a point OK. A fix's number applies it, or asks for the value that it needs."""

from ...core.fixes import Fix, each_fix, is_harmless_through_wire, with_fix
from ...core.numbers import whole
from ...core.verdicts import OK
from ...core.words.fixes import fix_label, fix_notes, fix_sentence, fix_title, spare_length_text
from ...tables.phrases import phrase
from ..shell.keys import ACCEPT_KEY, DIGITS
from ..shell.navigation import Place, go, to_answer
from ..shell.screen import BACK_ACTION, Page, Screen
from ..shell.view import Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from ..shell.app import Visit
    from ..shell.screen import Next

_MOST_NUMBERED = 9


def fix_row(fix: Fix) -> Row:
    """A nameplate's value gives its figure only at best, so the row does not promise it."""
    outcome = "could clear it" if fix.kind == "nameplate" else f"{whole(fix.amps or 0)} A {fix_label(fix)}"
    return Row(fix_title(fix), outcome)


def try_fix(visit: "Visit", fix: Fix) -> "Next":
    name, workspace, sentence = visit.name, visit.workspace, fix_sentence(fix, visit.result())
    if fix.is_asked:
        memory = {"field": list(fix.values)[0], "return_to": name, "title": fix_title(fix), "text": sentence}
        if fix.kind == "series":
            memory.update(field="series_ka", series_with=fix.values["series_with"])
        return go("chosen_fix.asked", fix.point, memory)
    if not fix.point and not is_harmless_through_wire(visit.result().solution):
        return Page(fix_title(fix), (phrase("fixes", "makes another worse"),))
    job = with_fix(workspace.job, name, fix)
    workspace.change(job.points, job.info)
    onward = to_answer(name)
    onward.places.append(Place("chosen_fix.applied", name, {"text": sentence}))
    return onward


class FixesPage(Page):
    """The search can take a board seconds, so each fix is listed as soon as it is found."""

    has_work = True

    def __init__(self, visit: "Visit") -> None:
        self._visit, self._search = visit, each_fix(visit.result(), is_alone=True)
        self._fixes: list[Fix] = []
        self._rows: list[Row] = []
        self._show((phrase("fixes", "looking"),), "wait")

    def _show(self, notes: "Iterable[str]", tag: str) -> None:
        count = len(self._rows)
        super().__init__("Fixes: " + self._visit.result().name, self._rows + list(notes))
        self.view.topic, self.view.tag = "fixes", tag
        if count:
            self.view.actions = ((f"1-{count}" if count > 1 else "1", "try"), BACK_ACTION)

    def work(self) -> "Next":
        self.has_work = False  # so that an error ends the search, with the page still saying that it is not whole
        fix = next(self._search, None)
        if not fix:
            return self._show(fix_notes(self._visit.result(), self._fixes), "")
        self._fixes.append(fix)
        if len(self._fixes) <= _MOST_NUMBERED:
            row = fix_row(fix)
            row.label = f"{len(self._fixes)} {row.label}"
            self._rows.append(row)
        self.has_work = True
        return self._show((phrase("fixes", "looking"),), "wait")

    def tap(self, index: int, key: str) -> "Next":
        if 0 <= index < len(self._rows):
            return lambda: try_fix(self._visit, self._fixes[index])
        # A number that is pressed early means what it would have meant on the whole page.
        return (lambda: self.work() or self.tap(index, key)) if self.has_work else None

    def press(self, key: str) -> "Next":
        return self.tap(DIGITS.index(key), ACCEPT_KEY) if key in DIGITS else super().press(key)


def fixes(visit: "Visit") -> Screen:
    result = visit.result()
    if not result.verdict:
        return Page("Fixes", ("Enter the gear's rating first.",), lambda: go("change.rating", result.name), "add it")
    if result.verdict == OK:
        return Page("How much wire?", (spare_length_text(result),))
    return FixesPage(visit)
