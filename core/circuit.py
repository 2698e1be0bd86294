"""A job as a circuit: a node for each way that each point can be fed. No currents yet."""

from .case import HIGHEST, Case
from .job import Job, Point
from .kinds import JOINS, RUNS
from .machines import count_machines, has_machines
from .node import Node
from .placing import place
from .supplies import has_floor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .mesh import Mesh


class Circuit:
    """Points are placed when they are asked for, so that a board can answer for one without the rest.

    To spare its heap, only the latest way from a supply is remembered, beside what has been pinned.
    """

    mesh: "Mesh | None" = None  # what its closed ties make

    def __init__(self, job: Job, case: Case = HIGHEST) -> None:
        self.job, self.case = Job(job.points, job.info), case
        self.points = {point.name: point for point in job.points}
        self.machines = [point for point in job.points if has_machines(point)]
        self.joins = [point for point in job.points if point.kind in JOINS]
        self.positions: dict[str, str] = {}  # of the points with two feeds that are held in one
        self._placed: dict[str | None, tuple[Node, ...]] = {}
        self._latest_way: list[str] = []
        if len(self.points) < len(job.points):
            job.walk()  # which says what is wrong

    def pinned_nodes(self, name: str) -> tuple[Node, ...]:
        """A point's nodes. They and those above them are kept from now on, since something is to be stored there."""
        nodes = self.nodes(name)
        self._latest_way.clear()
        return nodes

    def connect_machines(self) -> None:
        for point in self.machines:
            if point.kind in RUNS and not self.case.motors_are_sources:  # only its level counts them: pin what is above
                count_machines(self.nodes(point.name))
                del self._latest_way[:-1]
            else:
                count_machines(self.pinned_nodes(point.name))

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
            if has_floor(point) and self.case.sign > 0:  # the lowest case has no use for a maximum
                from faultcalc.core.utility_floor import with_floor

                nodes = with_floor(nodes, self.positions.get(point.name))
        self._placed[point.name] = nodes
        self._latest_way.append(point.name)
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
        point, way = self.points[name], self._latest_way
        while way and way[-1] != point.parent:
            del self._placed[way.pop()]
        if point.parent not in self._placed or point.kind in JOINS:
            self._place_above(point)
        return self._place(point)
