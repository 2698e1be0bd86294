"""Enter a new job's supply, or a new point."""

from ...core.editing import unused_name, with_inserted, without_repeated_system
from ...core.fields import RUNS
from ...core.job import Job, Point
from ...core.numbers import figure, stored
from ..forms import questions, wire_plan
from ..forms.form import Form
from ..forms.questions import TYPICAL_SYSTEMS, Choice
from ..shell.screen import Page, Screen, to_answer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..forms.form import Answers, Plan
    from ..shell.app import Visit
    from ..shell.screen import Next
_FIRST_NAMES = {"source": "UTILITY", "generator": "GEN1", "transformer": "T1"}
_STEMS = {"transformer": "T", "autotransformer": "BB", "impedance": "Z"}


def _typical_z_by_kva(system: str) -> dict[str, str]:
    from faultcalc.tables.lookups import typical_transformers

    return {
        figure(row[0]).replace(",", ""): figure(row[2])
        for row in typical_transformers(int(system[:-2]), int(system[-1]))
    }


def _typical_steps(answers: "Answers") -> "list[Any]":
    system = Choice("typical_system", "Secondary volts?", TYPICAL_SYSTEMS, describe=questions.system_label)
    z_by_kva = _typical_z_by_kva(answers.get("typical_system", TYPICAL_SYSTEMS[0]))
    sizes = sorted(z_by_kva, key=float)
    return [
        system,
        Choice("typical_kva", "Transformer kVA?", sizes, describe=lambda kva: f"{kva} kVA, {z_by_kva[kva]}%Z"),
    ]


def supply(visit: "Visit") -> Screen:
    from faultcalc.firmware.forms.supply_plan import SUPPLIES, kind_of, supply_steps, supply_values

    settings, store = visit.app.settings, visit.app.store
    first = [questions.listed("supply", SUPPLIES)]

    def plan(answers: "Answers") -> "list[Any]":
        chosen, tolerance_pct = answers.get("supply"), settings["z_tolerance_pct"]
        if chosen == "typical":
            return first + _typical_steps(answers) + [questions.named("z_tolerance_pct", tolerance_pct)]
        return first + (supply_steps(chosen, answers, tolerance_pct) if chosen else [])

    def finish(answers: "Answers") -> "Next":
        chosen = answers.pop("supply")
        if chosen == "typical":
            system, kva = answers.pop("typical_system"), answers.pop("typical_kva")
            answers.update(
                system=system, kva=stored(kva), z_pct=stored(_typical_z_by_kva(system)[kva]), z_typical="yes"
            )
        kind = kind_of(chosen)
        point = Point(_FIRST_NAMES[kind], None, kind, **supply_values(chosen, answers))
        # The job takes its own copy of the settings, so that changing them later leaves it as it was.
        info = {"job_units": settings["units"], "job_tolerance_pct": settings["z_tolerance_pct"]}
        info["job_motor_factor"] = settings["motor_factor"]
        visit.workspace.start(unused_name("JOB ", set(store.job_names())), Job([point], info))
        return to_answer(point.name)

    return Form(visit, "New job: supply", plan, finish)


def _new_point(
    visit: "Visit",
    kind: str,
    plan: "Plan",
    values_of: "Callable[[Answers], Answers]" = wire_plan.wire_values,
    presets: "Answers | None" = None,
) -> Screen:
    """A form for a point fed by the visit's; or above it, if the visit's memory says `insert`; or beside it."""
    workspace, inserts = visit.workspace, visit.memory.get("insert")
    here = workspace.survey.solution.circuit.points[visit.name]
    parent = here.parent if inserts or presets else here.name
    # Once a job has ratings, the next point's is wanted too.
    rating = ["rating_ka"] if "rating_ka" in here.values and not inserts else []

    def finish(answers: "Answers") -> "Next":
        name = unused_name(_STEMS.get(kind, "X"), workspace.names())
        point, points = Point(name, parent, kind, **values_of(answers)), workspace.job.points
        if inserts:
            workspace.change(with_inserted(without_repeated_system(points, here.name), point, here.name))
        else:
            workspace.change(points + [point])
        return to_answer(name)

    title = "Insert above " + here.name if inserts else f"From {parent}"
    return Form(visit, title, lambda answers: list(plan(answers)) + rating, finish, presets)


def run_steps(visit: "Visit") -> "list[Any]":
    return ["length_" + visit.workspace.job.info.get("job_units", "ft"), "sets"]


def wire_plan_for(visit: "Visit") -> "Plan":
    # The list opens on the family of the job's latest size, or the one that goes with its units.
    metric = visit.workspace.job.info.get("job_units") == "m"
    for point in reversed(visit.workspace.job.points):
        if point.kind == "wire" and "size" in point.values:
            metric = point.values["size"].endswith("mm2")
            break
    return lambda answers: wire_plan.wire_steps(answers, metric) + run_steps(visit)


def _with(**fixed: "Any") -> "Callable[[Answers], Answers]":
    return lambda answers: dict(wire_plan.wire_values(answers), **fixed)


def wire(visit: "Visit") -> Screen:
    return _new_point(visit, "wire", wire_plan_for(visit))


def branch(visit: "Visit") -> Screen:
    return _new_point(visit, "wire", wire_plan_for(visit), _with(phase=1))


def one_pole(visit: "Visit") -> Screen:
    return _new_point(visit, "wire", wire_plan_for(visit), _with(winding="two_wire"))


def busway(visit: "Visit") -> Screen:
    return _new_point(visit, "busway", lambda _: [wire_plan.busway_sizes(), "busway", "metal"] + run_steps(visit))


def custom_c(visit: "Visit") -> Screen:
    return _new_point(visit, "wire", lambda _: ["c"] + run_steps(visit))


def custom_ohms(visit: "Visit") -> Screen:
    return _new_point(visit, "wire", lambda _: ["r_ohm_km", "x_ohm_km"] + run_steps(visit))


def beside(visit: "Visit") -> Screen:
    """Another run from the same feed. Each of this one's values is offered, and none is taken unseen."""
    point = visit.result().point
    values = point.values
    if point.kind not in RUNS or "c" in values or "r_ohm_km" in values:
        return Page("Not possible", ("Start from a wire or a busway that has a size.",))
    presets = dict(
        values, busway_size=values["size"], build=wire_plan.build_of(values), poles=wire_plan.poles_of(values)
    )
    rest = ["length_m" if "length_m" in values else "length_ft", "sets"]

    def plan(answers: "Answers") -> "list[Any]":
        poles = [wire_plan.poles()] if wire_plan.poles_of(values) else []
        if point.kind == "busway":
            return poles + [wire_plan.busway_sizes(), "busway", "metal"] + rest
        return poles + wire_plan.wire_steps(answers, values["size"].endswith("mm2")) + rest

    return _new_point(visit, point.kind, plan, presets=presets)


def transformer(visit: "Visit") -> Screen:
    from faultcalc.firmware.forms.supply_plan import supply_steps, supply_values

    tolerance_pct = visit.workspace.job.info.get("job_tolerance_pct", 10)
    return _new_point(
        visit,
        "transformer",
        lambda answers: supply_steps("transformer", answers, tolerance_pct),
        lambda answers: supply_values("transformer", answers),
    )


def buck_boost(visit: "Visit") -> Screen:
    steps = [questions.named("volts", prompt="Volts out")] + ["phase"] * (visit.result().phase == 3)
    return _new_point(visit, "autotransformer", lambda _: steps)


def known_ohms(visit: "Visit") -> Screen:
    return _new_point(visit, "impedance", lambda _: [questions.named("r_ohm", 0), questions.named("x_ohm", 0)])
