"""The label to copy, after the user has entered or confirmed its date. The board's clock restarts at every power-on."""

from ...core.job import Point
from ...core.labeling import marking_of
from ...core.numbers import given
from ...core.verdicts import CHECK, OK
from ...core.words.figures import Figures, leads_with_handbook
from ...core.words.terms import system_name
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, DOWN_KEY, ERASE_KEY, STAR_KEY, UP_KEY
from ..shell.navigation import BACK, go, to_answer
from ..shell.routes import find_route
from ..shell.screen import BACK_ACTION, CHOOSING, TYPING, Page, Screen, menu
from ..shell.view import ANSWER, DATE, PROSE, Row, View, reading
from .answer import beside_row, caution_rows, motor_method_rows, show_figure, show_verdict

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..shell.app import Visit
    from ..shell.screen import Next

_FIRST_YEAR, _LAST_YEAR = 2020, 2099
_DATE_DIGITS = 8
_GEAR_TYPE_KEY = "1"


def _days_in(year: int, month: int) -> int:
    if month == 2:
        return 29 if year % 4 == 0 else 28  # true of every year that is accepted
    return 30 if month in (4, 6, 9, 11) else 31


def _date_problem(date: str) -> str:
    if len(date.replace("-", "")) < _DATE_DIGITS:
        return "Type all eight digits: year, month, day. 2027 March 5 is 20270305."
    year, month, day = [int(part) for part in date.split("-")]
    if not _FIRST_YEAR <= year <= _LAST_YEAR:
        return f"The year comes first, and must be from {_FIRST_YEAR} to {_LAST_YEAR}."
    if not 1 <= month <= 12:
        return "The month must be from 01 to 12."
    return "" if 1 <= day <= _days_in(year, month) else f"That month's days are from 01 to {_days_in(year, month)}."


def _dated(visit: "Visit", date: str) -> "Next":
    visit.app.last_choices["date"] = date
    visit.workspace.set_info("label_date", date)
    return to_answer(visit.name, "label.label")


class DateEntry(Screen):
    def __init__(self, visit: "Visit") -> None:
        self._visit = visit
        self.view = View(DATE, "Label date", prompt="Today's date", note="Year, month, day", topic="date")
        self.set_text(visit.memory.get("text", ""))

    def set_text(self, text: str) -> "Next":
        digits = "".join([character for character in text if character in DIGITS])[:_DATE_DIGITS]
        self._visit.memory["text"] = digits
        self.view.typed = "-".join([part for part in (digits[:4], digits[4:6], digits[6:]) if part])
        self.view.actions = TYPING if digits else CHOOSING
        return None

    def press(self, key: str) -> "Next":
        typed = self.view.typed
        if key == ACCEPT_KEY:
            problem = _date_problem(typed)
            return Page("Not a date", (problem,)) if problem else _dated(self._visit, typed)
        if key == BACK_KEY:
            return BACK
        return self.set_text(typed[:-1] if key == ERASE_KEY else typed + key)


def new_date(visit: "Visit") -> Screen:
    return DateEntry(visit)


def _before_a_label(visit: "Visit", then: str) -> Screen | None:
    """What must be said or asked first, if anything. The motors question leads on to the route `then`."""
    if visit.result().is_unlimited:
        return Page("No label", ("An infinite supply has no figure. Label a point after its transformer.",))
    if visit.workspace.job.motors_are_settled():
        return None
    visit.memory["then"] = then
    return find_route("motors.question")(visit)


def date(visit: "Visit") -> Screen:
    """A clock's date is the first choice. The last one entered is not, since it may be days old."""
    first = _before_a_label(visit, "label.date")
    if first:
        return first
    today, last = visit.app.today, visit.app.last_choices.get("date")
    if today:
        items = (("Today, " + today, lambda: _dated(visit, today)), ("Another date", "label.new_date"))
    elif last:
        items = (("Enter the date", "label.new_date"), ("Still " + last, lambda: _dated(visit, last)))
    else:
        return DateEntry(visit)
    return menu("Today's date?", items, visit.name, visit.memory, "date")


def _marking_row(point: Point) -> Row:
    """What the Code asks of this type of gear."""
    marking = marking_of(point)
    if marking.needs_label is None:
        return Row("Choose the type of gear for its NEC section.", brief="1: choose gear type", style=PROSE)
    asked = "label" if marking.needs_label else "record"
    sentence = f"NEC {marking.section} asks for {'a label' if marking.needs_label else 'a record, but no label'}."
    return Row(sentence, brief=f"NEC {marking.section} {asked}", style=PROSE)


def _second_label(point: Point) -> str:
    from faultcalc.core.words.series import series_label

    return series_label(point)


def _or_blank(rating_ka: float) -> str:
    return given(rating_ka) + " kA" if rating_ka else "______ kA"


def _copied_rows(visit: "Visit", figures: Figures) -> list[Row]:
    date, rating_ka = visit.workspace.job.info["label_date"], visit.result().assessment.rating_ka
    return [Row("Calculated", date), Row("SCCR", _or_blank(rating_ka)), beside_row(figures)]


class Label(Screen):
    def __init__(self, visit: "Visit") -> None:
        self._visit, result, info = visit, visit.result(), visit.workspace.job.info
        figures, cautioned = Figures(result, info), caution_rows(result)
        if "series_ka" in result.point.values:
            words = "A second label is needed (NEC 110.22(C)): " + _second_label(result.point)
            cautioned.append(Row(words, brief="Needs a series label", style=PROSE, severity=CHECK))
        self._other = other = "highest" if leads_with_handbook(info) else "handbook"
        rows = _copied_rows(visit, figures) + cautioned + motor_method_rows(result) + [_marking_row(result.point)]
        self.view = view = reading(ANSWER, result.name, rows, cautions=len(cautioned), topic="label")
        show_figure(view, result, figures)
        view.prompt = f"Available fault current ({figures.large.name.lower()})"
        view.actions = (
            (UP_KEY, "more"),
            (STAR_KEY, other),
            (_GEAR_TYPE_KEY, "gear type"),
            (ACCEPT_KEY, "OK"),
            BACK_ACTION,
        )
        if result.verdict not in (None, OK) or result.assessment.is_series:
            show_verdict(view, result, figures)

    def press(self, key: str) -> "Next":
        visit = self._visit
        if key == STAR_KEY:
            visit.workspace.set_info("label_figure", self._other)
            return to_answer(visit.name, "label.label")
        if key in (UP_KEY, DOWN_KEY):
            return go("label.wording", visit.name)
        if key == _GEAR_TYPE_KEY:
            return go("change.one", visit.name, {"field": "gear_type", "then": "label.label"})
        return BACK if key in (ACCEPT_KEY, BACK_KEY) else None


def label(visit: "Visit") -> Screen:
    if "label_date" not in visit.workspace.job.info:
        return date(visit)
    return _before_a_label(visit, "label.label") or Label(visit)


def _wording_rows(visit: "Visit") -> "Iterator[Row | str]":
    """What is no part of the label comes first, so that it is read before anything is copied."""
    result = visit.result()
    figures = Figures(result, visit.workspace.job.info)
    if result.verdict not in (None, OK):
        yield Row(
            f"{result.assessment.label}: resolve this gear's rating before fitting a label.",
            style=PROSE,
            severity=result.verdict,
        )
    yield from caution_rows(result) + motor_method_rows(result)
    if "series_ka" in result.point.values:
        yield Row("A series rating needs a second label, given below.", style=PROSE, severity=CHECK)
    if marking_of(result.point).needs_label is not None:
        yield _marking_row(result.point)
    yield "To copy:"
    yield Row("Available fault current", figures.large.text + " A")
    yield Row("System", system_name(result))
    yield from _copied_rows(visit, figures)
    if result.assessment.one_pole:
        yield Row("SCCR, one pole", _or_blank(result.point.number("single_pole_ka")))
    if "series_ka" in result.point.values:
        yield from ("On a second label (NEC 110.22(C)):", _second_label(result.point))
        yield Row("Line-side device at", result.point.values.get("series_with", result.name))


def wording(visit: "Visit") -> Screen:
    """The whole label, for a display that has no room for it."""
    if "label_date" not in visit.workspace.job.info:
        return label(visit)
    return Page("Label: " + visit.result().name, _wording_rows(visit))
