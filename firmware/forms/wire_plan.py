"""The questions about a run."""

from ...core.field_types import Choice
from ...core.fields import FIELDS
from ...core.job import Job, Point
from ...tables.packed import SIZES
from .questions import OTHER, Menu, Option
from .wire_builds import ASKS_FOR_THE_METAL, build_menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .questions import Answers


def size_list(name: str, is_metric: bool, last: Option | None = None) -> Choice:
    """One family of wire sizes, and perhaps a `last` row that is no size."""
    sizes = SIZES
    if is_metric:
        from faultcalc.tables.packed_other import METRIC_SIZES

        sizes = METRIC_SIZES
    return Choice(
        sizes + (last.value,) if last else sizes,
        name=name,
        column="size" if name == "other_size" else name,
        typed_as=sizes + (OTHER,) if last else sizes,
        shown=lambda size: last.label if last and size == last.value else FIELDS["size"].shown(size),
    )


def busway_size_list() -> Choice:
    from faultcalc.tables.packed_other import BUSWAY_SIZES

    words = {"column": "size", "prompt": "Busway amps?", "shown": lambda size: size + " A"}
    return Choice(BUSWAY_SIZES, name="busway_size", typed_as=BUSWAY_SIZES, **words)


def poles_menu() -> Menu:
    options = (
        Option(0, "As its feed", phase=None, winding=None),
        Option(2, "Two-pole", phase=1, winding=None),
        Option(1, "One-pole", phase=None, winding="two_wire"),
    )
    return Menu("poles", "Poles", "Poles?", options)


def is_metric_size(size: str) -> bool:
    return size.endswith("mm2")


def size_steps(answers: "Answers", is_metric: bool) -> "list[Any]":
    """With a way over to the other family of sizes."""
    steps = [size_list("size", is_metric, Option(OTHER, "AWG/kcmil sizes" if is_metric else "Metric sizes"))]
    return steps + [size_list("other_size", not is_metric)] if answers.get("size") == OTHER else steps


def ends_metric(answers: "Answers", is_metric: bool) -> bool:
    """Whether `size_steps` lead to a metric size."""
    return is_metric != (answers.get("size") == OTHER)


def build_steps(answers: "Answers") -> "list[Any]":
    return [build_menu()] + ["metal"] * (answers.get("build") == ASKS_FOR_THE_METAL)


def wire_steps(answers: "Answers", is_metric: bool) -> "list[Any]":
    return size_steps(answers, is_metric) + (["metal"] if ends_metric(answers, is_metric) else build_steps(answers))


def length_steps(job: Job) -> "list[Any]":
    return ["length_" + job.setting("job_units"), "sets"]


def new_wire_steps(answers: "Answers", job: Job) -> "list[Any]":
    """The list opens on the family of the job's latest size, or the one that goes with its units."""
    is_metric = job.setting("job_units") == "m"
    for point in reversed(job.points):
        if point.kind == "wire" and "size" in point.values:
            is_metric = is_metric_size(point.values["size"])
            break
    return wire_steps(answers, is_metric) + length_steps(job)


def run_answers(point: Point) -> "Answers":
    """The answers that would give this run again. A metric one has no conduit, so it offers what reads higher."""
    values = point.values
    return dict(
        values,
        busway_size=values.get("size"),
        build=f"{values.get('metal')}/{values.get('conduit', 'nonmagnetic')}/{point.choice('cable')}",
        poles=1 if "winding" in values else 2 if values.get("phase") == 1 else 0,
    )


def steps_like(point: Point, answers: "Answers") -> "list[Any]":
    """For another run like this one, which has a size."""
    values = point.values
    first = [poles_menu()] if "winding" in values or values.get("phase") == 1 else []
    rest = ["length_m" if "length_m" in values else "length_ft", "sets"]
    if point.kind == "busway":
        return first + [busway_size_list(), "busway", "metal"] + rest
    return first + wire_steps(answers, is_metric_size(values["size"])) + rest
