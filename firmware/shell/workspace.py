"""The open job: its results, its undo history, and whether it still has to be saved."""

from ...core.errors import InputError
from ...core.fields import JOINS
from ...core.job import MOST_SECOND_FEEDS, Job, Point
from ...core.result import Result
from ..storage.sealed import StoreError
from ..storage.store import MOST_POINTS, Overtaken, Store
from .heap import pack_tightly
from .survey import Survey

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

UNDO_DEPTH = 10


def _second_feeds(points: list[Point]) -> int:
    return len([point for point in points if point.kind in JOINS])


class Workspace:
    def __init__(self, store: Store) -> None:
        self._store = store
        self.revision = 0  # counts the times that the points have changed
        self.close()

    def _take(self, job: Job, survey: Survey) -> None:
        self.job, self.survey, self.revision = job, survey, self.revision + 1

    def close(self) -> None:
        self.name = ""
        self._take(Job(), Survey(Job()))
        self.checksum = ""
        self.is_unsaved = False
        # For each change: where it starts, how many points now stand there, the old points, and the old info.
        self._history: list[tuple[int, int, list[Point], dict[str, Any]]] = []

    def open(self, name: str) -> None:
        """Raises StoreError, after which no job is open."""
        self.close()  # first, so that two jobs never share the heap
        pack_tightly()
        job, checksum = self._store.load_job(name)
        if not job.points:
            raise StoreError(f"Job {name} was left as it is: it has no points.")
        try:
            survey = Survey(job)
            survey.order()
        except InputError as error:
            raise StoreError(f"Job {name} was left as it is: {error}.")
        self._take(job, survey)
        self.name, self.checksum = name, checksum.decode()

    def start(self, name: str, job: Job) -> None:
        survey = Survey(job)
        survey.summary(0)
        self.close()
        self._take(job, survey)
        self.name, self.is_unsaved = name, True

    def result(self, name: str | None) -> Result:
        """The first point's, if the named one is gone."""
        survey = self.survey
        if not name or name not in survey.solution.circuit.points:
            name = self.job.points[0].name
        if not survey.latest or survey.latest.name != name:
            survey.latest = survey.solution.result(name)
        return survey.latest

    def give_up(self, error: Exception) -> Exception:
        """For a point that cannot be worked out: undo the last change, or close a job that came so. Returns why."""
        if self.undo():
            return error
        name = self.name
        self.close()
        return StoreError(f"Job {name} was left as it is: {error}.")

    def change(self, points: list[Point]) -> None:
        """Take new points. On an InputError nothing changes; but some are found only as it is surveyed."""
        while not self.survey.is_sound():  # so that there is always a sound job to go back to
            self.survey.step()
        if len(points) > max(MOST_POINTS, len(self.job.points)):
            raise InputError("job", f"A job holds up to {MOST_POINTS} points. Delete one, or start another job")
        has_grown = len(points) > len(self.job.points)
        if has_grown and MOST_SECOND_FEEDS < _second_feeds(points) > _second_feeds(self.job.points):
            raise InputError("job", f"A job holds up to {MOST_SECOND_FEEDS} ties and transfer switches")
        job = Job(points, self.job.info)
        if not job.info.pop("label_date", None):  # that date was for the old figures
            job.info = self.job.info  # shared with the undo history, to save heap
        old, start, same_at_end = self.job.points, 0, 0
        shared = min(len(old), len(points))
        while start < shared and old[start] is points[start]:
            start += 1
        while start + same_at_end < shared and old[-1 - same_at_end] is points[-1 - same_at_end]:
            same_at_end += 1
        survey, count = Survey(job), len(points) - same_at_end - start
        if count:
            survey.solution.nodes(points[start].name)  # most refusals come at once
        replaced = (start, count, old[start : len(old) - same_at_end], self.job.info)
        self._history = self._history[1 - UNDO_DEPTH :] + [replaced]
        self._take(job, survey)
        self.is_unsaved = True

    def set_info(self, column: str, value: str) -> None:
        """For one of the job's own columns that no figure depends on."""
        self.job.info = dict(self.job.info, **{column: value})
        self.is_unsaved = True

    def undo(self) -> bool:
        """Whether there was a change to undo."""
        if not self._history:
            return False
        start, count, old, info = self._history[-1]
        job = Job(self.job.points[:start] + old + self.job.points[start + count :], info)
        self._take(job, Survey(job))
        self.is_unsaved = True
        self._history.pop()
        return True

    def save(self) -> None:
        """If something else has saved this job meanwhile, both are kept: this one takes a new name."""
        name, copies = self.name, 0
        while self.is_unsaved:
            try:
                checksum = self._store.save_job(name, self.job, b"" if copies else self.checksum.encode())
                self.name, self.checksum, self.is_unsaved = name, checksum.decode(), False
            except Overtaken:
                copies += 1
                name = f"{self.name} copy {copies}"

    def names(self) -> set[str]:
        return {point.name for point in self.job.points}
