"""Enter a new job's supply, or a transformer further on."""

from ...core.editing import new_name, unused_name
from ...core.fields import FIELDS
from ...core.job import Job, Point
from ..forms.job_form import Draft, JobForm
from ..forms.questions import Menu, values_from
from ..forms.supply_plan import SUPPLY_WAYS, kind_of_supply, strength_steps
from ..forms.system_plan import system_steps
from ..shell.navigation import to_answer
from ..shell.screen import Screen
from .entry import feed_of_new_point, new_point_form

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.questions import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next

_FIRST_NAMES = {"source": "UTILITY", "generator": "GEN1", "transformer": "T1"}
_STEP_DOWN_FROM_VOLTS = (380, 690)


def _supply_steps(way: str, answers: "Answers", tolerance_pct: "Any", feed_phase: int = 3) -> "list[Any]":
    is_a_bank = way == "bank"
    phases = (3,) if is_a_bank else (1, 3) if feed_phase == 3 else (1,)
    steps = system_steps(answers, kind_of_supply(way), phases, is_a_bank, has_network=feed_phase == 3)
    return steps + strength_steps(way, answers, values_from(steps, answers), tolerance_pct)


class _NewJob(JobForm):
    def commit(self, draft: Draft) -> "Next":
        self._visit.workspace.start(unused_name("JOB ", set(self._visit.app.store.job_names())), draft.job)
        return to_answer(draft.name)


def new_job(visit: "Visit") -> Screen:
    settings, ways = visit.app.settings, Menu("supply", "Supply", "What is the supply?", SUPPLY_WAYS)

    def plan(answers: "Answers") -> "list[Any]":
        way, tolerance_pct = answers.get("supply"), settings["z_tolerance_pct"]
        if way == "typical":
            from faultcalc.firmware.forms.typical_plan import typical_steps

            return [ways] + typical_steps(answers) + [FIELDS["z_tolerance_pct"].but(default=tolerance_pct)]
        return [ways] + (_supply_steps(way, answers, tolerance_pct) if way else [])

    def build(answers: "Answers", values: "Answers") -> Draft:
        kind = kind_of_supply(answers["supply"])
        name = new_name(answers.get("name") or _FIRST_NAMES[kind], "", set())
        # The job takes its own copy of the settings, so that changing them later leaves it as it was.
        info = {"job_units": settings["units"], "job_tolerance_pct": settings["z_tolerance_pct"]}
        info["job_motor_factor"] = settings["motor_factor"]
        return Draft(Job([Point(name, None, kind, rating_ka=answers.get("rating_ka"), **values)], info), name)

    return _NewJob(visit, "New job: supply", plan, build)


def transformer(visit: "Visit") -> Screen:
    feed, job = visit.workspace.result(feed_of_new_point(visit)), visit.workspace.job
    steps_down = _STEP_DOWN_FROM_VOLTS[0] <= feed.volts <= _STEP_DOWN_FROM_VOLTS[1]
    usual = "120/240 V" if feed.phase == 1 else "208Y/120 V" if steps_down else "480Y/277 V"
    return new_point_form(
        visit,
        "transformer",
        lambda answers: _supply_steps("transformer", answers, job.setting("job_tolerance_pct"), feed.phase),
        {"system": usual},
    )
