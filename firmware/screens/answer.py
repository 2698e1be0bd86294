"""A point's answer: the handbook's figure in large digits, then the highest fault, its limits and the verdict."""

from ...core.assessment import CHECK, OK
from ...core.fields import RUNS
from ...core.numbers import figure, given, whole
from ...core.result import Result
from ...core.words.cautions import basis, cautions
from ...core.words.figures import amps_text, fault_name, system_text
from ..shell.app import Visit
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, DOWN_KEY, STAR_KEY, UP_KEY
from ..shell.screen import BACK, Screen, go
from ..shell.view import ANSWER, PROSE, Row, View, reading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..shell.screen import Next

# A digit opens that row of the point's menu.
_ADD, _RATE = ("1", "add wire"), ("2", "rate gear")
_ANOTHER = (STAR_KEY, "another like it")
_WHY, _MENU, _WORKING, _JOB = (UP_KEY, "why"), (ACCEPT_KEY, "menu"), (DOWN_KEY, "working"), (BACK_KEY, "job")


def show_verdict(view: View, result: Result) -> None:
    """With its margin, or its remedy."""
    judged = result.assessment
    view.severity, rating = judged.verdict, f"{judged.verdict} {given(judged.rating_ka)}"
    view.banner, view.brief_banner = rating + " kA", rating + "kA"
    if judged.verdict == OK:
        view.banner += f", {judged.margin_amps:,} A spare"
        view.brief_banner += f", {judged.margin_amps:,} spare"
        return
    better_ka = judged.recommended_ka()
    if better_ka and better_ka > judged.rating_ka:
        view.banner += f": use {given(better_ka)} kA"
        view.brief_banner += f": use {given(better_ka)}kA"


def highest_row(result: Result) -> Row:
    fault = result.worst_fault
    return Row("Highest, " + fault_name(fault), amps_text(result.worst_amps, result) + " A", brief="Max " + fault)


def caution_rows(result: Result) -> list[Row]:
    return [Row(sentence, brief=brief, style=PROSE, severity=CHECK) for brief, sentence in cautions(result)]


def _side_row(feed: str, result: Result) -> Row:
    """Below a transfer switch, the two figures may each be highest on a different side."""
    side = result.assessment.worst.node.side()
    highest_feed = side.point.name if side else feed
    if highest_feed == feed:
        return Row("Both figures are when fed by " + feed, brief="Fed by " + feed, style=PROSE)
    both = f"The large figure is when fed by {feed}, and the highest fault when fed by {highest_feed}"
    return Row(both, brief=f"By {feed}; max by {highest_feed}", style=PROSE)


def _rows(result: Result, cautioned: list[Row]) -> "Iterator[Row]":
    node, is_limited = result.node, not result.is_unlimited
    if is_limited:
        yield highest_row(result)
    if result.fed_by:
        yield _side_row(result.fed_by, result)
    yield from cautioned
    if not is_limited:
        return
    brief, sentence = basis(result)
    yield Row(sentence, brief=brief, style=PROSE)
    amps, motors = whole(result.amps), whole(result.motor_amps)
    if result.amps_ln:
        fault, amps_ln = node.system.line_fault, whole(result.amps_ln)
        both = f"{fault} {amps} A, L-N {amps_ln} A"
        yield Row(both, brief=f"{fault.replace('-', '')} {amps} LN {amps_ln}", style=PROSE)
        if result.motor_amps:
            yield Row("Motors add", motors + " A")
    elif result.motor_amps:
        yield Row(f"Supply {amps} A and motors {motors} A", brief=f"{amps}+{motors} motors", style=PROSE)
    yield Row("R+X check", amps_text(node.highest_check_amps, result) + " A", brief="R+X")
    yield Row("X/R, assumed" if node.level.x_r_assumed else "X/R", figure(result.x_r, 2))


class Answer(Screen):
    def __init__(self, visit: Visit) -> None:
        self._visit, result = visit, visit.result()
        self._name, cautioned = result.name, caution_rows(result)
        self.view = view = reading(ANSWER, result.name, _rows(result, cautioned))
        view.tag, view.topic = system_text(result), "answer"
        view.figure, view.unit = (
            amps_text(result.highest_amps, result),
            "" if result.is_unlimited else "A",
        )
        view.diagram = lambda: self._companion("diagram.diagram").view
        view.working = lambda: self._companion("working.working").view
        if result.verdict:
            show_verdict(view, result)
        if result.verdict or cautioned:
            view.actions = (_WHY, _ADD, _MENU, _RATE, _WORKING, _JOB)
        else:
            view.actions = (_ADD, _RATE, _MENU, _WORKING, _JOB)
        if result.point.kind in RUNS:
            view.actions += (_ANOTHER,)

    def _companion(self, route: str) -> Screen:
        screen = self._visit.app.find(route)(Visit(self._visit.app, self._name, {}))
        screen.update()
        return screen

    def tap(self, index: int, key: str) -> "Next":
        return self._companion("diagram.diagram").tap(index, key)

    def update(self) -> None:
        self.view.warning = self._visit.app.warning()

    def press(self, key: str) -> "Next":
        if key == ACCEPT_KEY:
            return go("point.actions", self._name)
        if key in DIGITS:
            return self._companion("point.actions").press(key)
        if key == DOWN_KEY:
            return go("working.working", self._name)
        if key == STAR_KEY and _ANOTHER in self.view.actions:
            return go("entry.beside", self._name)
        if key == UP_KEY and _WHY in self.view.actions:
            return go("details.verdict", self._name)
        return BACK if key == BACK_KEY else None

    def likely_routes(self) -> list[str]:
        return ["point.actions", "entry.wire", "change.rating", "working.working"]


def answer(visit: "Visit") -> Screen:
    return Answer(visit)
