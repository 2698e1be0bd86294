"""A series rating in words."""

from ...tables.phrases import phrase
from ..numbers import figure, given
from ..series import LINE_NOT_OK, TOO_MANY_MOTORS, TOO_MUCH_CURRENT
from ..verdicts import BY_DUTY, BY_PEAK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..assessment import Assessment
    from ..job import Point
    from ..series import SeriesRating


def _current_text(series: "SeriesRating") -> str:
    """The figure that the series rating is judged by, and where."""
    at = series.governing
    if series.shortfall == BY_PEAK and at.by_method:
        key, amps = "peak current", at.by_method.peak_amps
    elif series.shortfall == BY_DUTY:
        key, amps = "duty", at.duty(series.rating_ka, at.device).amps
    else:
        key, amps = "fault", at.worst.amps
    return phrase("series", key, at.point.name, f"{at.shown_amps(amps, series.rating_ka):,}")


def _motors_text(gear: "Assessment", series: "SeriesRating") -> str:
    is_stated = "series_motor_amps" in gear.point.values
    key = "motors stated" if is_stated else "motors counted" if series.motor_amps else "no motors between"
    return phrase("series", key, figure(series.motor_amps), series.line_side, figure(series.job_motor_amps))


def series_reason(gear: "Assessment", series: "SeriesRating") -> str:
    """Why it holds, or which of its conditions fails."""
    is_own_main, cause = series.line_side == gear.point.name, series.cause
    device = phrase("series", "own main" if is_own_main else "device", series.line_side)
    own_ka, series_ka, limit = given(gear.rating_ka), given(series.rating_ka), figure(10 * gear.rating_ka)
    if not cause:
        return phrase(
            "series",
            "rating holds",
            own_ka,
            series_ka,
            device,
            _current_text(series),
            _motors_text(gear, series),
            limit,
        )
    if cause == TOO_MUCH_CURRENT:
        why = phrase("series", cause, _current_text(series))
    elif cause == TOO_MANY_MOTORS:
        why = phrase("series", cause, _motors_text(gear, series), limit, own_ka)
        if not series.is_over:
            why += " " + phrase("series", "motors of marked gear")
        elif not is_own_main and "series_motor_amps" not in gear.point.values:
            why += " " + phrase("series", "motors beside", series.line_side)
    else:
        why = phrase(
            "series", cause, series.line_side, series.line.verdict if cause == LINE_NOT_OK else gear.point.name
        )
    return phrase("series", "rating fails" if series.is_over else "rating in doubt", series_ka, device, why, own_ka)


def series_label(point: "Point") -> str:
    """What NEC 110.22(C) wants marked on series-rated gear."""
    return phrase("series", "label", f"{int(1000 * point.number('series_ka') + 0.5):,}")
