"""A point's verdict and fixes at length, for the command line and the report."""

from ..fixes import fixes_for
from ..numbers import figure
from ..remedies import series_motor_amps, series_rating_allowed
from ..result import Result
from ..verdicts import OK
from .fixes import fix_notes, fix_sentence
from .verdict import verdict_reason

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .figures import AnyResult


def advice(result: "AnyResult") -> "Iterator[str]":
    """The reason; then, for gear that is not OK, what would put it right."""
    yield verdict_reason(result)
    if result.verdict != OK:
        fixes = fixes_for(result)
        yield from [fix_sentence(fix, result) for fix in fixes]
        yield from fix_notes(result, fixes)


def describe_series(result: Result) -> str:
    """The series-rating motor check as a sentence."""
    motors, limit = figure(series_motor_amps(result)), figure(10 * result.assessment.rating_ka)
    if not series_rating_allowed(result):
        return f"Series rating not allowed (NEC 240.86): {motors} A of motors is over {limit} A, 1% of the rating."
    return (
        f"Motors allow a series rating (NEC 240.86): {motors} A is within {limit} A, 1% of the rating. "
        "The pair must also be a tested or engineered combination."
    )
