"""The values that a preparer stated in place of an assumption, and the verdicts that rest on them."""

from ..core import Job, Point
from ..core.assessment import OK
from ..core.fields import FIELDS
from ..core.solution import solve_tree
from .answers import listed
from .findings import Findings

# Left blank, each is assumed on the safe side. So stating one can turn CHECK into OK, and a guess must show.
_ASSUMED_IF_BLANK = ("x_r", "power_x_r", "z0_ratio", "device", "series_motor_amps")
# These can clear a CHECK as well, but a job has no figure or verdict to compare without them.
STATED_COLUMNS = (*_ASSUMED_IF_BLANK, "amps_ln", "winding", "single_pole_ka")


def _stated_at(point: Point) -> list[str]:
    has_other_figure = any(column in point.values for column in ("amps", "mva", "kva"))
    columns = (*_ASSUMED_IF_BLANK, "amps_ln") if has_other_figure else _ASSUMED_IF_BLANK
    return [column for column in columns if column in point.values]


def _as_assumed(job: Job) -> Job:
    points = [
        point.replace(**dict.fromkeys(columns)) if (columns := _stated_at(point)) else point for point in job.points
    ]
    return Job(points, job.info)


def stated_statement(findings: Findings) -> str:
    """Empty if no such value is stated."""
    values = [
        f"{FIELDS[column].label}: {FIELDS[column].shown(point.values[column])} at {point.name}"
        for point in findings.job.points
        for column in _stated_at(point)
    ]
    if not values:
        return ""
    text = f"{listed(values, '; ')}. Each must come from a nameplate, a data sheet or the utility."
    passing = {finding.point.name for finding in findings.points if finding.assessment.verdict == OK}
    results = solve_tree(_as_assumed(findings.job)) if passing else ()
    if cleared := [result.name for result in results if result.name in passing and result.verdict != OK]:
        text += f" With the usual assumptions instead, {listed(cleared)} would not be OK."
    return text
