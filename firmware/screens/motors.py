"""The motors and inverters at a point, and the question whether a job has any."""

from ...core.editing import with_replaced
from ...core.field_types import Choice
from ...core.fields import FIELDS, JOB_FIELDS, MOTOR_SIZES
from ...core.job import Job, Point
from ..forms.job_form import Draft, Edit, JobForm
from ..forms.questions import Menu, Option
from ..forms.value_list import list_of_values, value_row
from ..shell.navigation import to_answer
from ..shell.screen import Screen
from ..shell.view import Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..forms.questions import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next

_MOTOR_ROWS = (
    "motor_amps motor_hp motor_kw motor_pct motor_factor motors inverter_amps inverter_kw inverter_factor motor_method"
)
_ANY_MOTORS = (Option("entered", "Yes, enter them"), Option("none", "No motors"))
_MOTOR_UNITS = (
    Option("motor_amps", "Full-load amps"),
    Option("motor_hp", "Horsepower"),
    Option("motor_kw", "Kilowatts"),
    Option("motor_pct", "Share of the kVA"),
)


def _present_motor_value(job: Job, point: Point, name: str) -> "Any":
    """A point's first motors take the job's factor."""
    if name == "motor_method":
        return job.setting(name)
    if name == "motor_factor" and not any([size in point.values for size in MOTOR_SIZES]):
        return point.values.get(name, job.setting("job_motor_factor"))
    return point.choice(name)


def _with_motor_value(job: Job, point: Point, name: str, value: "Any") -> Job:
    if name == "motor_method":
        return job.revised(job.points, {name: value})
    changes, info = {name: value}, {}
    if name in MOTOR_SIZES and value:
        changes["motor_factor"], info = _present_motor_value(job, point, "motor_factor"), {"job_motors": "entered"}
    return job.revised(with_replaced(job.points, point.name, point.replace(**changes)), info)


def motor_values(visit: "Visit") -> Screen:
    job, point = visit.workspace.job, visit.result().point

    def row(name: str) -> Row:
        return value_row(FIELDS.get(name) or JOB_FIELDS[name], _present_motor_value(job, point, name))

    return list_of_values(visit, "Motors at " + visit.name, _MOTOR_ROWS.split(), row)


def motors_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    point, question = visit.result().point, FIELDS.get(name) or JOB_FIELDS[name]
    if name in MOTOR_SIZES and any([point.number(size) for size in MOTOR_SIZES if size != name]):
        question = question.but(note="adds to the others")

    def build(answers: "Answers", _: "Answers") -> Draft:
        return Draft(_with_motor_value(visit.workspace.job, point, name, answers[name]), point.name)

    presets = {name: _present_motor_value(visit.workspace.job, point, name)}
    return Edit(visit, point.name, lambda _: [question], build, presets, done)


def question(visit: "Visit") -> Screen:
    """Asks whether the job has motors, and takes their total. Then it opens the route in the memory's `then`."""
    job, circuit = visit.workspace.job, visit.workspace.survey.solution.circuit
    here, names = visit.result().name, [point.name for point in job.walk()]
    rated = [name for name in names if "rating_ka" in circuit.points[name].values]

    def plan(answers: "Answers") -> "list[Any]":
        steps: list[Any] = [Menu("job_motors", "Motors", "Any motors on site?", _ANY_MOTORS)]
        if answers.get("job_motors") != "entered":
            return steps
        size = FIELDS[answers.get("motor_unit", "motor_amps")]
        steps.append(Menu("motor_unit", "Known by", "Their size is in?", _MOTOR_UNITS))
        steps.append(size.but(note="all of them together", blank_means="", limits=(0.01,) + size.limits[1:]))
        where = Choice(names, name="motor_point", label="Fed from", prompt="They are fed from?", shown=str)
        return steps + [where] * (len(names) > 1)

    def build(answers: "Answers", _: "Answers") -> Draft:
        if answers["job_motors"] == "none":
            return Draft(job.revised(job.points, {"job_motors": "none"}), here)
        point, size = circuit.points[answers.get("motor_point", here)], answers["motor_unit"]
        return Draft(_with_motor_value(job, point, size, answers[size]), here)

    then = [visit.memory["then"]] if "then" in visit.memory else []
    presets = {"job_motors": "entered", "motor_point": (rated + [here])[0]}
    return JobForm(visit, "The job's motors", plan, build, presets, lambda name: to_answer(name, *then))
