"""Whether a point's motors would allow a series rating, for the command line and the report."""

from ..numbers import figure
from ..remedies import series_motor_amps, series_rating_allowed
from ..result import Result


def describe_series(result: Result) -> str:
    """The series-rating motor check as a sentence."""
    motors, limit = figure(series_motor_amps(result)), figure(10 * result.assessment.rating_ka)
    if not series_rating_allowed(result):
        return f"Series rating not allowed (NEC 240.86): {motors} A of motors is over {limit} A, 1% of the rating."
    return (
        f"Motors allow a series rating (NEC 240.86): {motors} A is within {limit} A, 1% of the rating. "
        "The pair must also be a tested or engineered combination."
    )
