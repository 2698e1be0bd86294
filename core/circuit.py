"""A job as a circuit: a node for each way that each point can be fed. No currents yet."""

from .case import HIGHEST, Case
from .fields import JOINS, RUNS
from .job import Job, Point
from .machines import count_machines, has_machines
from .node import Node
from .placing import place
from .supplies import has_floor
from .voltage_system import is_usually_a_delta  # noqa: F401  until its last importers have moved

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .mesh import Mesh


class Circuit:
    """Points are placed when they are asked for, so that a board can answer for one without the rest."""

    mesh: "Mesh | None" = None  # what its closed ties make
    open_ties: tuple[str, ...] = ()
    _latest_way: list[str] | None = None

    def __init__(self, job: Job, case: Case = HIGHEST) -> None:
        self.job, self.case = Job(job.points, job.info), case
        self.points = {point.name: point for point in job.points}
        self.machines = [point for point in job.points if has_machines(point)]
        self.joins = [point for point in job.points if point.kind in JOINS]
        self.positions: dict[str, str] = {}  # of the points with two feeds that are held in one
        self._kept = {point.parent for point in job.points}
        self._kept.update([point.values["also_from"] for point in self.joins] + [point.name for point in self.machines])
        self._placed: dict[str | None, tuple[Node, ...]] = {}
        if len(self.points) < len(job.points):
            job.walk()  # which says what is wrong

    def held_in(self, positions: dict[str, str], open_ties: tuple[str, ...]) -> "Circuit":
        """Another circuit of the same job. They share all but their nodes, to spare a board's heap."""
        other = Circuit(Job(), self.case)
        other.job, other.points, other.machines, other.joins = self.job, self.points, self.machines, self.joins
        other._kept, other.positions, other.open_ties = self._kept, positions, open_ties
        return other

    def connect_machines(self) -> None:
        for point in self.machines:
            count_machines(self.nodes(point.name))

    def keep_only_the_latest_way(self) -> None:
        """From now on, to spare a board's heap. What holds motors or a mesh is placed by now, and stays."""
        self._latest_way = []

    def _place(self, point: Point) -> tuple[Node, ...]:
        """A point whose feeds have been placed."""
        if point.kind in JOINS:
            from faultcalc.core.joins import joined_nodes

            first, second = [[place(point, feed, self.case) for feed in self._placed[name]] for name in point.feeds()]
            nodes = joined_nodes(first, second, self.positions.get(point.name))
        else:
            nodes = ()
            for parent in self._placed.get(point.parent, (None,)):
                nodes += (place(point, parent, self.case),)
            if nodes[0].is_head and has_floor(point) and self.case.sign > 0:  # the lowest case has no use for a maximum
                from faultcalc.core.utility_floor import with_floor

                nodes = with_floor(nodes, self.positions.get(point.name))
        # A plain run that feeds nothing is cheap to place again, and most points are such.
        if point.name in self._kept or point.kind not in RUNS:
            self._placed[point.name] = nodes
            if self._latest_way is not None:
                self._latest_way.append(point.name)
        if self.open_ties:
            for node in nodes:
                node.level.open_ties = self.open_ties
        return nodes

    def _place_above(self, point: Point) -> None:
        """Without recursion, since a job can be thousands of points deep."""
        waiting = [point]
        while waiting:
            for feed in waiting[-1].feeds():
                if feed not in self._placed:
                    if feed not in self.points or len(waiting) > len(self.points):
                        from faultcalc.core.links import check_feeds

                        check_feeds(self.job.points)
                    waiting.append(self.points[feed])
                    break
            else:
                above = waiting.pop()
                if waiting:
                    self._place(above)

    def nodes(self, name: str) -> tuple[Node, ...]:
        """The named point, once for each way that it can be fed."""
        if name in self._placed:
            return self._placed[name]
        point = self.points[name]
        while self._latest_way and self._latest_way[-1] != point.parent:
            del self._placed[self._latest_way.pop()]
        if point.parent not in self._placed or point.kind in JOINS:
            self._place_above(point)
        return self._place(point)
