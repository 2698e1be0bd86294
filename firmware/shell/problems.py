"""What the user is told when something goes wrong."""

from ...core.errors import InputError
from ..storage.sealed import StoreError
from .screen import Page

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


def is_expected(error: Exception) -> bool:
    """Bad input and bad files are. After anything else, the screen on show cannot be trusted."""
    return isinstance(error, (InputError, StoreError))


def refusal_of(error: InputError) -> str:
    """A board loads these words only when something is refused."""
    from faultcalc.core.words.refusals import refusal_text

    return refusal_text(error)


def problem_page(error: Exception, restart: "Callable[[], None] | None") -> Page:
    if isinstance(error, InputError):
        return Page("Not possible", (refusal_of(error),))
    if isinstance(error, StoreError):
        return Page("Saved data", (str(error),))
    intact = "Your job is intact. Open it again from the menu."
    if not isinstance(error, MemoryError):
        return Page("Internal error", (intact, f"{type(error).__name__}: {error}"))
    if not restart:
        return Page("Out of memory", (intact, "This job is too large for that step here. A PC can do it."))
    # The names in every screen that has been opened stay in the heap until then.
    advice = "Your job is intact. A restart frees memory, but empties undo. If the step fails again, use a PC."
    return Page("Out of memory", (advice,), restart, "restart")
