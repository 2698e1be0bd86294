"""The open job as a scrolling one-line diagram."""

from ...core.job import Point
from ...core.words.inputs import feed_parts, in_brief
from ..shell.keys import ACCEPT_KEY, STAR_KEY
from ..shell.navigation import go, to_answer
from ..shell.screen import BACK_ACTION, Picker, Screen
from ..shell.view import LAST_TAP, NO_TRUNK, TAP, TRUNK, Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
    from ..shell.screen import Next
_ACTIONS = ((ACCEPT_KEY, "open"), (STAR_KEY, "job menu"), BACK_ACTION)


class Diagram(Picker):
    """Each point's figure is the one on its answer and its label."""

    shows_numbers = False

    def __init__(self, visit: "Visit") -> None:
        self._app, self._survey = visit.app, visit.workspace.survey
        self._points = points = self._survey.order()
        if "cursor" not in visit.memory:
            named = self._survey.solution.circuit.points.get(visit.name)
            visit.memory["cursor"] = points.index(named) if named else 0
        super().__init__(
            visit.workspace.name, len(points), self._row, self._open, visit.memory, "diagram", actions=_ACTIONS
        )
        self.view.is_diagram = True
        self.on_star = lambda at: go("organise.job_actions", points[at].name)

    def _open(self, index: int) -> "Next":
        return to_answer(self._points[index].name)

    def _tree(self, point: Point) -> str:
        by_name, last_child = self._survey.solution.circuit.points, self._survey.last_child
        tree, marks = "", (TAP, LAST_TAP)
        while point.parent:
            tree = marks[last_child[point.parent] == point.name] + tree
            point, marks = by_name[point.parent], (TRUNK, NO_TRUNK)
        return tree

    def _row(self, index: int) -> Row:
        point = self._points[index]
        summary = self._survey.summary(index)
        row = Row(point.name, "infinite" if summary.amps is None else f"{summary.amps:,} A")
        row.severity, row.kind, row.tree = summary.verdict, point.kind, self._tree(point)
        row.also_from, row.feeds_others = point.values.get("also_from", ""), point.name in self._survey.last_child
        row.is_series = summary.is_series
        if not self._app.has_keypad:  # whose display has no room for it
            words = in_brief(feed_parts(point))
            row.detail = lambda: words
        return row

    def update(self) -> None:
        self.view.tag, self.view.warning = self._survey.tally, self._app.warning()


def diagram(visit: "Visit") -> Screen:
    return Diagram(visit)
