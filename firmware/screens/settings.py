"""Defaults for new jobs, and the display's contrast."""

from ..forms import questions
from ..forms.form import Form
from ..shell.screen import BACK, Screen, value_list
from . import setup

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..forms.form import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next
_LABELS = {
    "units": "Lengths in",
    "z_tolerance_pct": "Tolerance %",
    "motor_factor": "Motor factor",
    "contrast": "Contrast",
    "display": "Display",
    "keymap": "Learn the keys",
}
_LISTS = {
    "units": ("Lengths in?", "ft", "Feet", "m", "Meters"),
    "contrast": ("How bright?", 1, "Lowest", 2, "Low", 3, "Middle", 4, "High", 5, "Highest"),
}


def settings(visit: "Visit") -> Screen:
    values = visit.app.settings
    names = ("units", "z_tolerance_pct", "motor_factor")
    if visit.app.has_hardware:
        names += ("contrast", "display", "keymap") if visit.app.has_keypad else ("contrast",)

    def describe(name: str) -> tuple[str, str]:
        label = "Brightness" if name == "contrast" and not visit.app.has_keypad else _LABELS[name]
        return label, "" if name == "keymap" else str(values.get(name, "-"))

    return value_list(visit, "Settings", names, describe, "settings.one")


def one(visit: "Visit") -> Screen:
    name = visit.memory["field"]
    if name == "display":
        return setup.DisplayTrial(visit.app, lambda: BACK)
    if name == "keymap":
        return setup.KeyLearning(visit.app)

    def finish(answers: "Answers") -> "Next":
        visit.app.change_setting(name, answers[name])
        return BACK

    question = questions.listed(name, _LISTS[name]) if name in _LISTS else name
    return Form(visit, "For new jobs", lambda _: [question], finish, {name: visit.app.settings[name]})
