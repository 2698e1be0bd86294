"""A point's answer: the label's figure in large digits, the other beside it, what it was worked from, its verdict."""

from ...core.kinds import RUNS
from ...core.numbers import given, whole
from ...core.result import Result
from ...core.verdicts import CHECK, OK
from ...core.voltage_system import system_at
from ...core.words.cautions import basis, cautions
from ...core.words.figures import Figures, amps_text
from ...core.words.inputs import feed_parts, in_brief, machine_parts
from ..shell.app import Visit
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DIGITS, DOWN_KEY, STAR_KEY, UP_KEY
from ..shell.navigation import BACK, go
from ..shell.routes import find_route
from ..shell.screen import Screen
from ..shell.view import ANSWER, INPUTS, PROSE, Row, View, reading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..shell.screen import Next


def show_figure(view: View, result: Result, figures: Figures) -> None:
    """The large figure with its caption, under the name of its system."""
    large, system = figures.large, system_at(result.node)
    view.tag, view.brief_tag = system.name, system.brief
    view.figure, view.unit = large.text, "" if result.is_unlimited else "A"
    if not result.is_unlimited:
        view.prompt, view.brief_prompt = (
            large.caption,
            large.name + ("|fault" if large is figures.highest else "|figure"),
        )


def beside_row(figures: Figures) -> Row:
    return Row(figures.beside.caption, figures.beside.text + " A", brief=figures.beside.name)


def show_verdict(view: View, result: Result, figures: Figures) -> None:
    """With its remedy; or with its margin, where that adds up with the large figure."""
    judged = result.assessment
    view.severity, rating = judged.verdict, given(judged.judged_ka)
    better_ka = judged.verdict != OK and not judged.is_series and judged.recommended_ka()
    if better_ka and better_ka > judged.rating_ka:
        patterns, number = ("%s %s kA: use %s kA", "%s %skA: use %skA"), given(better_ka)
    elif judged.verdict == OK and not judged.is_series and figures.large.text == figures.highest.text:
        patterns, number = ("%s %s kA, %s A spare", "%s %skA, %s spare"), f"{judged.margin_amps:,}"
    else:
        patterns, number = ("%s %s kA%s", ""), ""
    view.banner, view.brief_banner = [pattern and pattern % (judged.label, rating, number) for pattern in patterns]


def caution_rows(result: Result) -> list[Row]:
    return [Row(each.sentence, brief=each.brief, style=PROSE, severity=CHECK) for each in cautions(result)]


def motor_method_rows(result: Result) -> list[Row]:
    """It lowers the figures, so it is named wherever they are shown."""
    if not result.motor_amps or result.solution.circuit.job.setting("motor_method") != "through_wire":
        return []
    return [Row("Motors are counted through the wire.", brief="Motors through wire", style=PROSE)]


def _side_rows(feed: str, result: Result, figures: Figures) -> "Iterator[Row]":
    """Below a transfer switch, the two figures may each be highest on a different side."""
    side = result.assessment.worst.node.side()
    highest_feed = side.point.name if side else feed
    if highest_feed == feed:
        yield Row("Both figures are when fed by " + feed, brief="Fed by " + feed, style=PROSE)
        return
    for each in (figures.large, figures.beside):
        yield Row(each.name + " fed by", highest_feed if each is figures.highest else feed)


def _answer_rows(result: Result, figures: Figures, cautioned: list[Row]) -> "Iterator[Row]":
    """In order of importance, since a small display shows only the first few."""
    if not result.is_unlimited:
        yield beside_row(figures)
    yield Row(in_brief(feed_parts(result.point)), style=INPUTS)
    yield from cautioned
    if result.is_unlimited:
        return
    yield from motor_method_rows(result)
    if result.fed_by:
        yield from _side_rows(result.fed_by, result, figures)
    machines = in_brief([part for part in machine_parts(result.point) if part.field != "motors"])  # that is a caution
    if machines:
        yield Row(machines, style=INPUTS)
    allowances = basis(result)
    yield Row(allowances.sentence, brief=allowances.brief, style=PROSE)
    if result.amps_ln:
        between = "Three-phase" if result.phase == 3 else "Line to line"
        for brief, amps in ((between, result.amps), ("To neutral", result.amps_ln)):
            label = f"{figures.handbook.name}, {brief.lower()}"
            yield Row(label, amps_text(amps + result.motor_amps, result) + " A", brief=brief)
    if result.motor_amps:
        label = "From motors, inverters" if result.node.level.inverter_amps else "From motors"
        yield Row(label, whole(result.motor_amps) + " A", brief="Motors etc.")


def _answer_actions(result: Result, cautions: int) -> list[tuple[str, str]]:
    """The most useful first. A digit opens that row of the point's menu."""
    why, menu, add, rate = (UP_KEY, "why"), (ACCEPT_KEY, "menu"), ("1", "add"), ("2", "rate")
    if result.verdict not in (None, OK):
        actions = [("7", "fixes"), why, menu, add, rate]
    else:
        actions = [why, add, menu, rate] if result.verdict or cautions else [add, rate, menu]
    actions += [(DOWN_KEY, "working"), (BACK_KEY, "job")]
    return actions + [(STAR_KEY, "another")] * (result.point.kind in RUNS)


class Answer(Screen):
    def __init__(self, visit: Visit) -> None:
        self._visit, result = visit, visit.result()
        self._name, cautioned = result.name, caution_rows(result)
        figures = Figures(result, visit.workspace.job.info)
        self.view = view = reading(ANSWER, result.name, _answer_rows(result, figures, cautioned), topic="answer")
        view.cautions = len(cautioned)
        show_figure(view, result, figures)
        view.diagram = lambda: self._companion("diagram.diagram").view
        view.working = lambda: self._companion("working.working").view
        if result.verdict:
            show_verdict(view, result, figures)
        view.actions = _answer_actions(result, view.cautions)

    def _companion(self, route: str) -> Screen:
        screen = find_route(route)(Visit(self._visit.app, self._name, {}))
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
        if key == STAR_KEY and key in dict(self.view.actions):
            return go("entry.beside", self._name)
        if key == UP_KEY and key in dict(self.view.actions):
            return go("details.verdict", self._name)
        return BACK if key == BACK_KEY else None


def answer(visit: "Visit") -> Screen:
    return Answer(visit)
