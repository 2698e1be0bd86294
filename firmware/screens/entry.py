"""Enter a new wire, and what the forms for every new point share."""

from ...core.editing import new_name
from ...core.job import Point
from ...core.kinds import RUNS
from ..forms.job_form import Draft, JobForm
from ..shell.screen import Page, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.questions import Answers, Plan
    from ..shell.app import Visit

_NAME_STEMS = {"transformer": "T", "autotransformer": "BB", "impedance": "Z"}


def supply(visit: "Visit") -> Screen:
    from faultcalc.firmware.screens.entry_supply import new_job

    return new_job(visit)


def feed_of_new_point(visit: "Visit") -> str:
    """The visit's point; or what feeds that, if the visit's memory says `insert`."""
    return visit.result().point.parent if visit.memory.get("insert") else visit.name  # pyright: ignore[reportReturnType]


def new_point_form(
    visit: "Visit", kind: str, plan: "Plan", presets: "Answers | None" = None, feed: str | None = None, **fixed: "Any"
) -> Screen:
    """`fixed` are the values that the choice of this form has settled."""
    workspace, inserts, parent = visit.workspace, visit.memory.get("insert"), feed or feed_of_new_point(visit)
    # Once a job has ratings, the next point's is wanted too.
    rating = ["rating_ka"] * ("rating_ka" in visit.result().point.values and not inserts)

    def build(answers: "Answers", values: "Answers") -> Draft:
        job, name = workspace.job, new_name(answers.get("name"), _NAME_STEMS.get(kind, "X"), workspace.names())
        point = Point(name, parent, kind, **dict(values, rating_ka=answers.get("rating_ka"), **fixed))
        if not inserts:
            return Draft(job.revised(job.points + [point]), name)
        from faultcalc.core.rearranging import with_inserted, without_repeated_system

        points = with_inserted(without_repeated_system(job.points, visit.name), point, visit.name)
        return Draft(job.revised(points), name)

    title = "Insert above " + visit.name if inserts else "From " + parent
    return JobForm(visit, title, lambda answers: list(plan(answers)) + rating, build, presets)


def wire(visit: "Visit", **fixed: "Any") -> Screen:
    from faultcalc.firmware.forms.wire_plan import new_wire_steps

    return new_point_form(visit, "wire", lambda answers: new_wire_steps(answers, visit.workspace.job), **fixed)


def beside(visit: "Visit") -> Screen:
    """Another run from the same feed. Each of this one's values is offered, and none is taken unseen."""
    point = visit.result().point
    values = point.values
    if point.kind not in RUNS or "c" in values or "r_ohm_km" in values:
        return Page("Not possible", ("Start from a wire or a busway that has a size.",))
    from faultcalc.firmware.forms.wire_plan import run_answers, steps_like

    return new_point_form(
        visit, point.kind, lambda answers: steps_like(point, answers), run_answers(point), point.parent
    )
