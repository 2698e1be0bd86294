"""A form with all its questions on show at once, and the result that their answers would give."""

from ...core.assessment import CHECK, OVER
from ...core.field_types import Field
from ...core.words.figures import Figures
from ...core.words.refusals import refusal_text
from ..forms.form import Form
from ..forms.job_form import Edit
from ..forms.questions import values_from
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, DOWN_KEY, ERASE_KEY, STAR_KEY, TYPED, UP_KEY
from ..shell.navigation import BACK, Destination, Place
from ..shell.screen import MOST_TYPED, Page, Screen
from ..shell.view import LIST, TEXT, Row
from .entry import Entry, with_commas, with_key_typed
from .filling import NAME, Filling
from .offers import ANOTHER_NUMBER, MOST_RECENT, Offer, choice_offers, name_offers, number_offers
from .views import FORM, PICK_KEY, TouchView

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next

_WIRE_ROUTE = "entry.wire"  # also the key that saves the form and goes there
_USUAL_VOLTS = 480


class WholeForm(Screen):
    """One field is open at a time. A new point is also asked its rating and its name."""

    def __init__(self, route: str, visit: "Visit", form: Form) -> None:
        self._visit, self._form, self._memory = visit, form, visit.memory
        self._is_new_point = route.startswith(("entry", "second"))
        # Unless there is a result to look at first, the last choice ends the form.
        self._ends_on_a_choice = not form.draft or route == "motors.question"
        self._starts_from_a_point = isinstance(form, Edit) or route == "entry.beside" or not form.draft
        self._filling = filling = Filling(form, visit.memory, self._is_new_point, self._starts_from_a_point)
        self._recent: dict[str, list[Any]] = visit.app.last_choices.setdefault("recent", {})
        self._is_touched = True  # since its view was last filled in
        self._has_tried = False  # to accept what is on show, so that even the open field says what is wrong
        self.view = self._view = TouchView(FORM, form.title)
        resumed = [each for each in filling.questions if each.name == self._memory.get("open")]
        first = filling.questions if self._starts_from_a_point else filling.missing + filling.questions
        self._open((resumed + first)[0], bool(resumed and self._memory.get("is_typing")))

    def _offers_for(self, question: Field) -> list[Offer]:
        visit, filling, name = self._visit, self._filling, question.name
        if name == NAME:
            return name_offers(visit.workspace.names() if visit.name else set())
        here = filling.result or (visit.result() if visit.name else None)
        phase = values_from(filling.questions, self._form.answers).get("phase") or (here.phase if here else 3)
        if not question.values:
            return number_offers(question, here.volts if here else _USUAL_VOLTS, phase)
        presets = {} if self._starts_from_a_point else self._form.presets
        return choice_offers(question, [presets[name]] if name in presets else [], self._recent.get(name, []), phase)

    def _open(self, question: Field, is_typing: bool = False) -> None:
        """Until something is typed, the first digit replaces the field's value."""
        self._memory["open"], self._memory["is_typing"] = question.name, is_typing
        self._entry = Entry(question, [] if is_typing and question.limits else self._offers_for(question))
        self._view.entry, self._view.topic = self._entry.view, self._entry.view.topic

    def _open_question(self) -> Field:
        return [each for each in self._filling.questions if each.name == self._memory["open"]][0]

    def _text_of(self, question: Field, is_open: bool) -> str:
        filling = self._filling
        value, is_missing = filling.value(question), question in filling.missing
        if question.name == NAME:
            return value or (filling.result.name if filling.result else "")
        if is_missing or (is_open and self._memory["is_typing"]):
            return with_commas(filling.typed.get(question.name, ""))
        return question.blank_means if value is None and not question.values else question.shown(value)

    def _row(self, question: Field) -> Row:
        filling, is_open = self._filling, question.name == self._memory["open"]
        text, is_given = self._text_of(question, is_open), filling.is_given(question)
        is_judged = self._has_tried if is_open else is_given
        problem = filling.problem(question) if is_judged else ""
        note = problem or (filling.doubt(question) if is_judged else "")
        return Row(
            question.label,
            text,
            unit=question.unit
            if question.limits and text[:1] in DIGITS and question.unit not in question.label
            else "",
            note=note,
            severity=(OVER if problem else CHECK) if note else None,
            is_offered=not is_given and question not in filling.missing and filling.value(question) is not None,
            is_typing=is_open and self._memory["is_typing"],
        )

    def _is_last_needed(self) -> bool:
        """Whether accepting would save the form, once the open field is typed in."""
        return all(
            [each.name == self._memory["open"] and self._entry.view.kind != LIST for each in self._filling.missing]
        )

    def _show_result(self) -> None:
        view, filling = self._view, self._filling
        is_unplaced = self._has_tried and not filling.refused_question()
        view.note = refusal_text(filling.refusal) if filling.refusal and is_unplaced else ""
        view.prompt, view.figure, view.unit, view.severity = "", "", "", None
        if filling.result and not filling.result.is_unlimited:
            large = Figures(filling.result, filling.job_info).large
            view.prompt, view.figure, view.unit = large.caption.split(",")[0], large.text, "A"
            view.severity, view.is_series = filling.result.verdict, filling.result.assessment.is_series

    def update(self) -> None:
        if not self._is_touched:
            return
        self._is_touched = False
        view, filling, question = self._view, self._filling, self._open_question()
        view.set_rows([self._row(each) for each in filling.questions])
        view.cursor, view.is_complete = filling.questions.index(question), self._is_last_needed()
        self._entry.show(filling.value(question), question not in filling.missing)
        self._show_result()
        view.actions = ((ACCEPT_KEY, ("save" if self._form.draft else "done") if view.is_complete else "next"),)
        if question in filling.missing and self._entry.view.kind == LIST:
            view.actions = ()  # its buttons are the way on
        elif view.is_complete and self._is_new_point:
            view.actions += ((_WIRE_ROUTE, "save, add wire"),)

    def _move_on(self) -> None:
        """To the next field that is needed; or else to the next of all, so that what is offered gets looked at."""
        questions, missing = self._filling.questions, self._filling.missing
        at = questions.index(self._open_question())
        later = questions[at + 1 :]
        self._open(([each for each in later if each in missing] or missing or later or questions[at:])[0])

    def _pick(self, offer: Offer) -> "Next":
        filling = self._filling
        if offer.value == ANOTHER_NUMBER:
            return self._type("")
        self._has_tried = False
        filling.answer(self._open_question(), offer.value)
        is_last = filling.questions[-1] is self._open_question() and not filling.missing
        self._move_on()
        return self._accept(ACCEPT_KEY) if is_last and self._ends_on_a_choice else None

    def _type(self, text: str) -> None:
        self._has_tried = False
        self._filling.type(self._open_question(), text)
        if self._entry.view.kind == LIST:
            self._open(self._open_question(), True)
        self._memory["is_typing"] = True

    def _finish(self, key: str) -> "Next":
        answers = self._filling.answers()
        outcome = self._form.finish(dict(answers))
        while callable(outcome):
            outcome = outcome()
        for name in [question.name for question in self._filling.questions if question.values]:
            others = [each for each in self._recent.get(name, ()) if each != answers[name]]
            self._recent[name] = ([answers[name]] + others)[:MOST_RECENT]
        if key == _WIRE_ROUTE and isinstance(outcome, Destination):
            return Destination(outcome.places + [Place(key, outcome.places[-1].name)], outcome.starts_again)
        return outcome

    def _accept(self, key: str) -> "Next":
        filling = self._filling
        if self._open_question() in filling.missing or (filling.refusal and not filling.missing):
            self._has_tried, refused = True, filling.refused_question()
            return self._open(refused) if refused and refused is not self._open_question() else None
        if filling.missing:
            return self._move_on()
        doubts = [f"{each.label}: {filling.doubt(each)}" for each in filling.questions if filling.doubt(each)]
        return Page("Are you sure?", doubts, lambda: self._finish(key), "use it") if doubts else self._finish(key)

    def _edit(self, key: str) -> "Next":
        question = self._open_question()
        if question.values:
            return self._entry.seek(key)
        if not question.limits:
            return None
        text = with_key_typed(self._filling.typed.get(question.name, "") if self._memory["is_typing"] else "", key)
        if text is None:
            return Page("Digits only", (f"Type up to {MOST_TYPED} digits, with no comma, fraction or unit.",))
        return self._type(text)

    def press(self, key: str) -> "Next":
        self._is_touched = True
        entry, questions = self._entry, self._filling.questions
        if key == ACCEPT_KEY and entry.sought:
            found = entry.found()
            return None if found is None else self._pick(entry.offers[found])
        if key in (ACCEPT_KEY, _WIRE_ROUTE):
            return self._accept(key)
        if key in (UP_KEY, DOWN_KEY):
            at = questions.index(self._open_question()) + (1 if key == DOWN_KEY else -1)
            return self.tap(at % len(questions), ACCEPT_KEY)
        if key in (ERASE_KEY, STAR_KEY) or key in DIGITS or key[0] == TYPED:
            return self._edit(key)
        return BACK if key == BACK_KEY else None

    def tap(self, index: int, key: str) -> "Next":
        self._is_touched = True
        if not 0 <= index < len(self._entry.offers if key == PICK_KEY else self._filling.questions):
            return None
        if key == PICK_KEY:
            return self._pick(self._entry.offers[index])
        self._has_tried = False
        return self._open(self._filling.questions[index])

    def set_text(self, text: str) -> "Next":
        self._is_touched = True
        return self._type(text) if self._entry.view.kind == TEXT else None
