"""Defaults for new jobs, and the display's contrast."""

from ...core.fields import JOB_FIELDS
from ..forms.form import Form
from ..forms.questions import Menu, Option
from ..forms.value_list import list_of_values, value_row
from ..shell.navigation import BACK
from ..shell.screen import Screen
from ..shell.view import Row
from .setup import DisplayTrial, KeyLearning

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...core.field_types import Field
    from ..forms.questions import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next

# Each setting that a new job takes a copy of, and the job's own field for it.
_JOB_DEFAULTS = {"units": "job_units", "z_tolerance_pct": "job_tolerance_pct", "motor_factor": "job_motor_factor"}
_CONTRASTS = (Option(1, "Lowest"), Option(2, "Low"), Option(3, "Middle"), Option(4, "High"), Option(5, "Highest"))


def _setting_question(visit: "Visit", name: str) -> "Field":
    if name == "contrast":
        return Menu(name, "Contrast" if visit.app.has_keypad else "Brightness", "How bright?", _CONTRASTS)
    return JOB_FIELDS[_JOB_DEFAULTS[name]].but(name=name)


def settings(visit: "Visit") -> Screen:
    values = visit.app.settings
    names = ("units", "z_tolerance_pct", "motor_factor")
    if visit.app.has_hardware:
        names += ("contrast", "display", "keymap") if visit.app.has_keypad else ("contrast",)

    def row(name: str) -> Row:
        if name == "display":
            return Row("Display", values.get(name, "-"))
        return Row("Learn the keys") if name == "keymap" else value_row(_setting_question(visit, name), values[name])

    return list_of_values(visit, "Settings", names, row, "settings.one_setting")


def one_setting(visit: "Visit") -> Screen:
    name = visit.memory["field"]
    if name == "display":
        return DisplayTrial(visit.app, lambda: BACK)
    if name == "keymap":
        return KeyLearning(visit.app)

    def finish(answers: "Answers") -> "Next":
        visit.app.change_setting(name, answers[name])
        return BACK

    question = _setting_question(visit, name)
    return Form(visit, "For new jobs", lambda _: [question], finish, {name: visit.app.settings[name]})
