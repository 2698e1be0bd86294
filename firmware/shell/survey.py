"""One version of a job's results. An answer is worked out when it is asked for, and the other points afterwards."""

from ...core.job import Job, Point
from ...core.result import Result
from ...core.solution import Solution
from ...core.verdicts import CHECK, OVER
from ...core.words.figures import leads_with_handbook


class Summary:
    """A point on the diagram: its label's figure as it is shown, or None if that has no limit; and its verdict."""

    def __init__(self, amps: int | None, verdict: str | None, is_series: bool) -> None:
        self.amps, self.verdict, self.is_series = amps, verdict, is_series


class Survey:
    """Any method may raise InputError. A changed job gets a new Survey, so nothing here can be stale."""

    def __init__(self, job: Job) -> None:
        self._job, self.solution = job, Solution(job)
        self._order: list[Point] = []
        # Lists, since an object for each point would take several times the heap.
        self._amps: list[int | None] = [0] * len(job.points)  # 0 until it is known
        self._is_handbook = False  # which figure those are
        self._verdicts: list[str | None] = [None] * len(job.points)
        self._series_rated: set[int] = set()
        self._checked = self._surveyed = 0
        self.latest: Result | None = None  # most screens are about the same point as the one before
        self.last_child: dict[str | None, str] = {}
        self.tally = ""  # the count of the worst verdict, once every point is known

    def order(self) -> list[Point]:
        """The points as the diagram lists them. Fills in `last_child`."""
        if not self._order:
            self._order = self._job.walk()
            self.last_child = {point.parent: point.name for point in self._order}
        return self._order

    def summary(self, index: int) -> Summary:
        if self._is_handbook != leads_with_handbook(self._job.info):  # the label screen can change that
            self._is_handbook = not self._is_handbook
            self._amps = [0] * len(self._amps)
        if self._amps[index] == 0:
            result = self.solution.result(self.order()[index].name)
            judged = result.assessment
            amps = judged.highest_amps if self._is_handbook else judged.worst.amps
            self._amps[index] = None if result.is_unlimited else judged.shown_amps(amps)
            self._verdicts[index] = judged.verdict
            if judged.is_series:
                self._series_rated.add(index)
        return Summary(self._amps[index], self._verdicts[index], index in self._series_rated)

    def is_sound(self) -> bool:
        """Whether every point is known to have currents, which is far quicker to find than its verdict."""
        return self._checked == len(self._amps)

    def is_done(self) -> bool:
        return self._surveyed == len(self._amps)

    def abandon(self) -> None:
        """Leave each point until it is asked for. A blank tally would say that all is well."""
        self._checked = self._surveyed = len(self._amps)
        self.tally = "No count"

    def step(self) -> None:
        """Check one more point; or when all are checked, judge one more."""
        if not self.is_sound():
            self.solution.nodes(self._job.points[self._checked].name)
            self._checked += 1
            return
        self.summary(self._surveyed)
        self._surveyed += 1
        if self.is_done():
            verdicts = self._verdicts
            worst = OVER if OVER in verdicts else CHECK
            self.tally = f"{verdicts.count(worst)} {worst}" if worst in verdicts else ""
