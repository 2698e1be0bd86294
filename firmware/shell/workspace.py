"""The open job: its results, its undo history, and whether it still has to be saved."""

from ...core.errors import InputError
from ...core.job import MOST_SECOND_FEEDS, Job, Point
from ...core.kinds import JOINS
from ...core.result import Result
from ..storage.sealed import StoreError
from ..storage.store import MOST_POINTS, Overtaken, Store
from .heap import collect_early, make_room, put_off_collecting
from .history import Step, step_back
from .survey import Survey

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

UNDO_DEPTH = 10


def _second_feeds(points: list[Point]) -> int:
    return len([point for point in points if point.kind in JOINS])


def _survey_of(job: Job) -> Survey:
    try:
        return Survey(job)
    except MemoryError:  # its lists need large gaps, beside those of the survey that it replaces
        make_room()
        return Survey(job)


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
        self._undo: list[Step] = []
        self._redo: list[Step] = []
        self._last_move = ""  # change, undo or redo

    def open(self, name: str) -> None:
        """Raises StoreError, after which no job is open."""
        self.close()  # first, so that two jobs never share the heap
        collect_early()  # since the points will stay
        job, checksum = self._store.load_job(name)
        put_off_collecting()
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
            self._redo.pop()
            self._last_move = ""
            return error
        name = self.name
        self.close()
        return StoreError(f"Job {name} was left as it is: {error}.")

    def change(self, points: list[Point], info: "dict[str, Any] | None" = None) -> None:
        """Take new points, and new settings in `info`. On an InputError, which may come later, nothing changes."""
        info = {column: value for column, value in (info or {}).items() if value != self.job.info.get(column)}
        if points == self.job.points and not info:
            return
        while not self.survey.is_sound():  # so that there is always a sound job to go back to
            self.survey.step()
        if len(points) > max(MOST_POINTS, len(self.job.points)):
            raise InputError("job", f"A job holds up to {MOST_POINTS} points. Delete one, or start another job")
        has_grown = len(points) > len(self.job.points)
        if has_grown and MOST_SECOND_FEEDS < _second_feeds(points) > _second_feeds(self.job.points):
            raise InputError("job", f"A job holds up to {MOST_SECOND_FEEDS} ties and transfer switches")
        info["label_date"] = None  # that date was for the old figures
        job = self.job.revised(points, info)
        survey, back = _survey_of(job), step_back(self.job, points, info)
        if back.count:
            survey.solution.nodes(points[back.start].name)  # most refusals come at once
        self._undo, self._redo = self._undo[1 - UNDO_DEPTH :] + [back], []
        self._take(job, survey)
        self.is_unsaved, self._last_move = True, "change"

    def set_info(self, column: str, value: str) -> None:
        """For one of the job's own columns that no figure depends on. Undo leaves it as it is."""
        self.job.info = dict(self.job.info, **{column: value})
        self.is_unsaved = True

    def _move(self, steps: list[Step], way_back: list[Step], move: str) -> bool:
        if not steps:
            return False
        job = steps[-1].taken_from(self.job)
        survey, back = _survey_of(job), steps[-1].reversed_at(self.job)
        way_back.append(back)
        steps.pop()
        self._take(job, survey)
        self.is_unsaved, self._last_move = True, move
        return True

    def undo(self) -> bool:
        """Whether there was a change to undo."""
        return self._move(self._undo, self._redo, "undo")

    def redo(self) -> bool:
        """Whether there was an undone change to make again."""
        return self._move(self._redo, self._undo, "redo")

    @property
    def can_undo(self) -> bool:
        return bool(self._undo)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    @property
    def last_change(self) -> str:
        """The latest change, undo or redo in words; empty if there is none."""
        from faultcalc.core.words.changes import describe_change

        if self._last_move == "undo":
            return "Undone: " + describe_change(self.job, self._redo[-1].taken_from(self.job))
        if not self._last_move:
            return ""
        text = describe_change(self._undo[-1].taken_from(self.job), self.job)
        return "Redone: " + text if self._last_move == "redo" else text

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
