"""What the user is told when something goes wrong."""

from ...core.errors import InputError
from ..storage.sealed import StoreError
from .screen import Page


def is_expected(error: Exception) -> bool:
    """Bad input and bad files are. After anything else, the screen on show cannot be trusted."""
    return isinstance(error, (InputError, StoreError))


def problem_page(error: Exception) -> Page:
    if isinstance(error, InputError):
        from faultcalc.core.words.refusals import refusal_text

        return Page("Not possible", (refusal_text(error),))
    if isinstance(error, StoreError):
        return Page("Saved data", (str(error),))
    title, cause = "Internal error", f"{type(error).__name__}: {error}"
    if isinstance(error, MemoryError):
        title, cause = "Out of memory", "This job is too large for that step here. A PC can do it."
    return Page(title, ("Your job is intact. Open it again from the menu.", cause))
