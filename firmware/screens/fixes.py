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
    def __init__(self, visit: "Visit", listed: list[Fix]) -> None:
        self._visit, self._fixes, result = visit, listed[:_MOST_NUMBERED], visit.result()
        rows = [fix_row(fix) for fix in self._fixes]
        for number, row in zip(DIGITS, rows):
            row.label = f"{number} {row.label}"
        super().__init__("Fixes: " + result.name, rows + list(fix_notes(result, listed)))
        self.view.topic = "fixes"
        if rows:
            self.view.actions = ((f"1-{len(rows)}" if len(rows) > 1 else "1", "try"), BACK_ACTION)

    def tap(self, index: int, key: str) -> "Next":
        return (lambda: try_fix(self._visit, self._fixes[index])) if 0 <= index < len(self._fixes) else None

    def press(self, key: str) -> "Next":
        return self.tap(DIGITS.index(key), ACCEPT_KEY) if key in DIGITS else super().press(key)


def fixes(visit: "Visit") -> Screen:
    result = visit.result()
    if not result.verdict:
        return Page("Fixes", ("Enter the gear's rating first.",), lambda: go("change.rating", result.name), "add it")
    if result.verdict == OK:
        return Page("How much wire?", (spare_length_text(result),))
    return FixesPage(visit, list(each_fix(result, is_alone=True)))
