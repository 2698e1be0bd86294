"""Says whether a job's motors and inverters were counted, and how."""

from collections.abc import Iterator

from ..core import Job, Point
from ..core.fields import MOTOR_SIZES
from ..core.words.inputs import in_full, machine_parts

INVERTER_SIZES = ("inverter_amps", "inverter_kw")
UNANSWERED = (
    "None were counted, and whether there are any has not been answered. Running motors would raise these figures."
)
_MOST_PLACES = 8
_HOW_COUNTED = {
    "handbook": "They are added in full at every point of their voltage, as the handbook does (motor_method handbook).",
    "through_wire": "Each is a source where it is connected, so the wire between it and a fault lowers what it adds "
    "(motor_method through_wire).",
}


def _points_with(job: Job, sizes: tuple[str, ...]) -> list[Point]:
    return [point for point in job.points if any(size in point.values and point.number(size) for size in sizes)]


def machines_in(job: Job) -> str:
    """What the job has that adds to a fault: motors, inverters, both, or an empty string."""
    kinds = (("motors", MOTOR_SIZES), ("inverters", INVERTER_SIZES))
    return " and ".join(name for name, sizes in kinds if _points_with(job, sizes))


def _places(points: list[Point], sizes: tuple[str, ...]) -> str:
    places = [
        f"{in_full([part for part in machine_parts(point) if part.field in sizes])} at {point.name}"
        for point in points[:_MOST_PLACES]
    ]
    more = len(points) - len(places)
    return "; ".join(places) + (f"; and those at {more:,} more point{'s' * (more > 1)}" if more else "")


def _sentences(job: Job) -> Iterator[str]:
    if with_motors := _points_with(job, MOTOR_SIZES):
        yield f"Counted: {_places(with_motors, MOTOR_SIZES)}."
        yield _HOW_COUNTED[job.setting("motor_method")]
        if left_out := sum(point.values.get("motors") == "no" for point in job.points):
            yield f"They are left out at {left_out:,} point{'s' * (left_out > 1)}: see the cautions."
    elif not job.motors_are_settled():
        yield UNANSWERED
    elif job.setting("job_motors") == "none":
        yield "None were counted: the preparer states that there are none."
    else:
        yield "None were entered, so none were counted."
    if with_inverters := _points_with(job, INVERTER_SIZES):
        yield f"Inverters are counted: {_places(with_inverters, INVERTER_SIZES)}."


def motors_statement(job: Job) -> str:
    """To follow the heading "Motors"."""
    return " ".join(_sentences(job))
