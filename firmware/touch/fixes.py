"""What would make a point OK, as buttons."""

from ...core.fixes import Fix, fixes_for
from ...core.numbers import whole
from ...core.words.fixes import fix_notes
from ..screens.fixes import fix_row, try_fix
from ..shell.screen import Screen
from ..shell.view import PROSE, Row
from .buttons import Button, ButtonScreen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit


def fix_button(visit: "Visit", fix: Fix) -> Button:
    """With the figure and the verdict that it gives, unless those rest on a value that is not yet known."""
    row = fix_row(fix)
    button = Button(row.label, lambda: try_fix(visit, fix))
    button.value = row.value
    if fix.amps and fix.kind != "nameplate":
        button.value, button.severity, button.is_series = whole(fix.amps) + " A", fix.verdict, fix.kind == "series"
    return button


def touch_fixes(visit: "Visit", plain: Screen) -> Screen:
    screen, fixes = ButtonScreen(plain), fixes_for(visit.result())
    notes = [Row(note, style=PROSE) for note in fix_notes(visit.result(), fixes)]
    screen.show([fix_button(visit, fix) for fix in fixes] + notes, topic=plain.view.topic)
    return screen
