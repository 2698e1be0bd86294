"""Fills in the calculator's forms by their questions' names. It draws and saves nothing, so it is quick."""

from faultcalc.core.fields import FIELDS
from faultcalc.firmware.displays.mono import MonoRenderer
from faultcalc.firmware.forms.form import Form
from faultcalc.firmware.screens import help
from faultcalc.firmware.shell.app import App
from faultcalc.firmware.shell.navigation import jump, to_answer
from faultcalc.firmware.shell.view import LIST
from faultcalc.firmware.storage.store import Store

OFFER = object()  # as an answer: accept what is offered
MORE = "More values..."
_OLED_COLUMNS = 21
_topics_with_help = set()

# Usual answers, by column.
NUMBERS = {
    "volts": (208, 240, 380, 440, 480),
    "amps": (9000, 22000, 41000),
    "amps_ln": (8000, 11000),
    "mva": (10, 25),
    "ze_ohm": (0.02, 0.1),
    "kva": (75, 150, 300, 500),
    "kw": (20, 60),
    "z_pct": (5, 5.75, 8),
    "power_kva": (25, 50),
    "power_z_pct": (1.8, 3),
    "r_ohm": (0.002, 0.01),
    "x_ohm": (0.01, 0.05),
    "x_mh": (10, 25),
    "length_ft": (5, 40, 200),
    "rating_ka": (10, 22, 42),
    "series_ka": (65, 100),
    "rated_volts": (250, 500),
    "motor_amps": (30, 1200),
    "motor_hp": (10, 200),
    "motor_kw": (7.5, 90),
    "inverter_amps": (40, 300),
    "inverter_kw": (10, 100),
    "sets": (1, 2, 3),
    "units": (2, 3),
}


def usual_numbers(column):
    low, high = FIELDS[column].limits[-2:]
    return NUMBERS.get(column) or (low or high / 10, high)


class Refused(Exception):
    pass


class Clerk:
    def __init__(self, folder, job=None):
        self.app = App(Store(str(folder)), MonoRenderer())
        self.workspace = self.app.workspace
        self.asked = []  # the questions of the latest form
        self.told = ""  # what else it said that it changes
        if job:
            self.workspace.start("site", job)

    @property
    def job(self):
        return self.workspace.job

    def labels(self):
        return [row.label for row in self.app.view().rows()]

    def choose(self, *labels):
        for label in labels:
            while label not in self.labels():
                self.app.tap(self.labels().index(MORE))
            self.app.tap(self.labels().index(label))

    def menu(self, name, *labels):
        """From the named point's answer, into its menu."""
        self.app.overlay = None
        self.app.take(to_answer(name))
        self.app.press("#")
        self.choose(*labels)

    def rows(self, name, *labels):
        """The labels of one of a point's lists, with those under More values."""
        self.menu(name, *labels)
        found = self.labels()
        while found[-1] == MORE:
            self.choose(MORE)
            found = found[:-1] + self.labels()
        return found

    def new_job(self, answer):
        self.app.overlay = None
        self.app.take(jump(None, "entry.supply"))
        self.fill(answer)

    def _check_the_words(self, question):
        view = self.app.view()
        labels = [f"{row.key} {row.label}".strip() for row in view.rows()]
        too_long = [text for text in (question.prompt, question.note, *labels) if len(text) > _OLED_COLUMNS]
        assert not too_long
        if view.topic not in _topics_with_help:
            assert help.page(view.topic)
            _topics_with_help.add(view.topic)

    def _answer(self, form, answer):
        view = self.app.view()
        question = next(each for each in form.plan(form.answers) if each.name == view.topic)
        self._check_the_words(question)
        self.asked.append(question)
        value = answer(question)
        if value is not OFFER and view.kind == LIST:
            return self.app.tap(list(question.values).index(value))
        if value is not OFFER:
            self.app.set_text(str(value or 0))
        return self.app.press("#")

    def fill(self, answer):
        """Finish the form on show; `answer` gives each question's. Raises Refused, and then the job is as it was."""
        app, form, self.asked, self.told = self.app, self.app.screen, [], ""
        assert isinstance(form, Form)
        while app.screen is form or app.overlay:
            if not app.overlay:
                self._answer(form, answer)
            else:
                view = app.view()
                text = " ".join(row.label for row in view.rows())
                assert app.last_error is None, repr(app.last_error)
                if view.title not in ("Are you sure?", "This also changes"):
                    app.overlay = None
                    raise Refused(text)
                self.told += text * (view.title == "This also changes")
                app.press("#")
            while not self.workspace.survey.is_sound():
                app.survey()


def from_dict(answers):
    """Those answers, by question; otherwise what is offered."""
    return lambda question: answers.get(question.name, OFFER)
