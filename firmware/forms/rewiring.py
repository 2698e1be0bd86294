"""The edits that reach beyond one point: a supply's system, a run's poles, and a switch's second feed."""

from ...core.circuit import Circuit
from ...core.editing import with_replaced
from ...core.field_types import Choice
from ...core.fields import FIELDS
from ...core.job import Point
from ...core.kinds import RUNS, SUPPLIES
from ...core.rearranging import branch_of, without_repeated_system
from ...core.resupplying import with_supply_changed
from ...core.voltage_system import VoltageSystem, is_usually_a_delta, system_at
from ...core.words.changes import SYSTEM_COLUMNS, value_changes
from .job_form import Draft, Edit
from .questions import values_from
from .supply_edits import kva_of_each_can
from .supply_plan import delta_bank_steps, supply_ohms_steps
from .system_plan import BANK_OF_THREE, system_answers, system_steps, winding_menu
from .typical_plan import new_z_question
from .wire_plan import poles_menu, run_answers

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ...core.result import Result
    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers, Plan


def points_alike(circuit: Circuit, name: str) -> list[str]:
    """The other points that have the named one's volts and phases."""

    def system(name: str) -> tuple[float, int]:
        node = circuit.nodes(name)[0]
        return node.nominal_volts, node.system.phase

    wanted = system(name)
    return [point.name for point in circuit.job.points if point.name != name and system(point.name) == wanted]


def _winding_answer(point: Point, system: VoltageSystem, keeps_its_volts: bool) -> str:
    if system.phase == 3 and not system.is_wye:
        if "power_kva" in point.values:
            return BANK_OF_THREE if system.winding == "high_leg" else "open_delta"
        return "high_leg" if system.winding == "open_delta" else point.values["winding"]
    if system.phase == 3 and is_usually_a_delta(system.volts):
        return system.winding or ""
    # Being a wye at these volts says nothing of new ones, where a wye would read low.
    return point.choice("winding") if keeps_its_volts else ""


def _strength_asked_again(result: "Result", system_values: "Answers", delta: str | None) -> "list[Any]":
    """Whatever would mean something else on the new system."""
    point, values = result.point, result.point.values
    volts, phase = system_values.get("volts", result.volts), system_values.get("phase", result.phase)
    cans = delta_bank_steps(delta)
    if cans:
        return cans
    is_one_unit = phase == 1 or delta == "high_leg"
    if "power_kva" in values or (is_one_unit and kva_of_each_can(point, result.phase)):
        return [FIELDS["kva"].but(name="kva:whole", prompt="kVA of the whole"), "z_pct"]
    if values.get("z_typical") == "yes" and (float(volts or 0), phase) != (result.volts, result.phase):
        return [new_z_question(values["kva"], volts, phase)]
    return supply_ohms_steps(phase) if phase != result.phase and ("r_ohm" in values or "x_ohm" in values) else []


def _system_plan(result: "Result", name: str) -> "Plan":
    kind = result.point.kind

    def plan(answers: "Answers") -> "list[Any]":
        if name == "winding":
            steps = [winding_menu(kind, is_usually_a_delta(result.volts))]
        else:
            phases = (1, 3) if not result.node.parent or result.node.parent.system.phase == 3 else (1,)
            steps = system_steps(answers, kind, phases, has_network=kind == "source")
        delta = answers.get("delta") if steps[-1].name == "delta" else None
        return steps + _strength_asked_again(result, values_from(steps, answers), delta)

    return plan


def _system_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result, workspace = visit.result(), visit.workspace
    point, system = result.point, system_at(result.node)
    name = name if system.phase == 3 else "system"
    plan = _system_plan(result, name)
    presets = dict(point.values, **system_answers(point.kind, system))
    presets["delta"] = _winding_answer(point, system, name == "winding")
    if "power_kva" in point.values:  # otherwise kva is the whole unit's, and no can's
        presets.update({column + ":can": value for column, value in point.values.items()})

    def build(answers: "Answers") -> Draft:
        job, changes = workspace.job, values_from(plan(answers), answers)
        if "z_pct" in changes:
            changes.setdefault("z_typical", None)
        if system.phase == 3 == changes.get("phase") and system.is_wye and "delta" not in answers:
            del changes["winding"]  # it stays the sort of wye that it was
        points = with_supply_changed(workspace.survey.solution.circuit, point.name, changes)
        also = value_changes(job.points, points, point.name, SYSTEM_COLUMNS + tuple(changes))
        return Draft(job.revised(points), point.name, also)

    return Edit(visit, point.name, plan, build, presets, done)


def _branch_edit(visit: "Visit", steps: "list[Any]", presets: "Answers", done: "Callable[[str], Next]") -> Edit:
    """For a change that all the points below this one follow."""
    name = visit.result().name

    def build(answers: "Answers") -> Draft:
        job = visit.workspace.job
        points = without_repeated_system(job.points, name)
        changed = [point for point in points if point.name == name][0].replace(**values_from(steps, answers))
        return Draft(job.revised(with_replaced(points, name, changed)), name)

    return Edit(visit, name, lambda _: steps, build, presets, done)


def _second_feed_list(visit: "Visit") -> Choice:
    point, circuit = visit.result().point, visit.workspace.survey.solution.circuit
    present = point.values["also_from"]
    unfit = {each.name for each in branch_of(circuit.job.points, point.name)} | {point.parent}
    return Choice(
        [present] + [name for name in points_alike(circuit, present) if name not in unfit], name="also_from", shown=str
    )


def rewiring_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result = visit.result()
    point = result.point
    if point.kind in SUPPLIES:
        return _system_edit(visit, name, done)
    if point.kind in RUNS:
        return _branch_edit(visit, [poles_menu()], run_answers(point), done)
    if name == "also_from":
        return _branch_edit(visit, [_second_feed_list(visit)], point.values, done)
    question = FIELDS["volts"].but(prompt="Volts out") if name == "volts" else "phase"
    return _branch_edit(visit, [question], dict(point.values, phase=result.phase), done)
