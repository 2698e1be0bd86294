"""The edit of a supply's volts, phases and winding."""

from ...core.fields import FIELDS
from ...core.job import Point
from ...core.resupplying import with_supply_changed
from ...core.voltage_system import VoltageSystem, is_usually_a_delta, system_at
from ...core.words.changes import SYSTEM_COLUMNS, value_changes
from .job_form import Draft, Edit
from .questions import BANK_OF_THREE, values_from
from .supply_questions import delta_bank_steps, kva_of_each_can, supply_ohms_steps
from .system_plan import system_answers, system_steps, winding_menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ...core.result import Result
    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import BANK_OF_THREE, Answers, Plan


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
        from faultcalc.firmware.forms.typical_sizes import new_z_question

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


def system_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result, workspace = visit.result(), visit.workspace
    point, system = result.point, system_at(result.node)
    name = name if system.phase == 3 else "system"
    plan = _system_plan(result, name)
    presets = dict(point.values, **system_answers(point.kind, system))
    presets["delta"] = _winding_answer(point, system, name == "winding")
    if "power_kva" in point.values:  # otherwise kva is the whole unit's, and no can's
        presets.update({column + ":can": value for column, value in point.values.items()})

    def build(answers: "Answers", changes: "Answers") -> Draft:
        job = workspace.job
        if "z_pct" in changes:
            changes.setdefault("z_typical", None)
        if system.phase == 3 == changes.get("phase") and system.is_wye and "delta" not in answers:
            del changes["winding"]  # it stays the sort of wye that it was
        points = with_supply_changed(workspace.survey.solution.circuit, point.name, changes)
        also = value_changes(job.points, points, point.name, SYSTEM_COLUMNS + tuple(changes))
        return Draft(job.revised(points), point.name, also)

    return Edit(visit, point.name, plan, build, presets, done)
