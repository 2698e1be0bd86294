"""One step of undo or redo. It holds only what its change touched, so it leaves all else as it finds it."""

from ...core.job import Job, Point

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Step:
    """Puts `points` in place of the `count` that stand from `start`, and sets `info`, where None removes an entry."""

    def __init__(self, start: int, count: int, points: list[Point], info: "dict[str, Any]") -> None:
        self.start, self.count, self.points, self.info = start, count, points, info

    def taken_from(self, job: Job) -> Job:
        return job.revised(job.points[: self.start] + self.points + job.points[self.start + self.count :], self.info)

    def reversed_at(self, job: Job) -> "Step":
        """The step that leads back to `job`, once this one has been taken from it."""
        info = {column: job.info.get(column) for column in self.info}
        return Step(self.start, len(self.points), job.points[self.start : self.start + self.count], info)


def step_back(job: Job, points: list[Point], info: "dict[str, Any]") -> Step:
    """The step that leads back to `job`, once it has been given these points and settings."""
    old, start, same_at_end = job.points, 0, 0
    shared = min(len(old), len(points))
    while start < shared and old[start] is points[start]:
        start += 1
    while start + same_at_end < shared and old[-1 - same_at_end] is points[-1 - same_at_end]:
        same_at_end += 1
    return Step(start, len(old) - same_at_end - start, points[start : len(points) - same_at_end], info).reversed_at(job)
