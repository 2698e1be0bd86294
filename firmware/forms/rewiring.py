"""The changes that reach beyond one value: a supply's system or winding, and a switch's second feed."""

from ...core.editing import branch_of, with_replaced, without_repeated_system
from ...core.fields import JOINS
from ...core.job import Point
from ...core.voltage_system import is_usually_a_delta
from ..shell.screen import Page, Screen
from . import supply_plan
from .form import Form
from .questions import OTHER, Choice, Number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .form import Answers


def alike(visit: "Visit", name: str) -> list[str]:
    """The other points that have the named one's volts and phases."""
    circuit = visit.workspace.survey.solution.circuit

    def system(name: str) -> tuple[float, int]:
        node = circuit.nodes(name)[0]
        return node.nominal_volts, node.system.phase

    wanted = system(name)
    return [point.name for point in circuit.job.points if point.name != name and system(point.name) == wanted]


def _joined_heads(visit: "Visit") -> list[Point]:
    """The other supplies that ties and switches join to the visit's, and which must therefore have its volts."""
    circuit, names = visit.workspace.survey.solution.circuit, {visit.name}
    sides = [
        {node.level.head.name for feed in point.feeds() for node in circuit.nodes(feed)}
        for point in circuit.job.points
        if point.kind in JOINS
    ]
    for heads in sides * len(sides):
        if heads & names:
            names |= heads
    return [circuit.points[name] for name in sorted(names) if name != visit.name]


def _presets(visit: "Visit", name: str) -> "Answers":
    result = visit.result()
    values, winding = result.point.values, result.point.values.get("winding")
    phase = 2 if winding == "two_wire" else result.phase
    systems = supply_plan.systems().values
    is_delta = phase == 3 and winding not in (None, "dyn", "ynyn")
    wanted = ([f"{values['volts']}/d"] if is_delta else []) + [f"{values['volts']}/{phase}"]
    presets: Answers = {"system": ([system for system in wanted if system in systems] + [OTHER])[0]}
    presets.update(volts=values["volts"], phase=phase)
    presets["delta"] = "high_leg/bank" if winding == "high_leg" and "power_kva" in values else winding or ""
    if winding in (None, "dyn", "ynyn") and not is_usually_a_delta(result.volts):
        # Being a wye at these volts says nothing of new ones, where a wye would read low.
        presets["delta"] = "" if name == "system" else winding or "dyn"
    if "power_kva" in values:  # otherwise kva is the whole unit's, and no can's
        presets.update({name: values[name] for name in ("kva", "z_pct", "power_kva", "power_z_pct")})
    return presets


def _changes(point: Point, supply: str, answers: "Answers", old_phase: int) -> "Answers":
    values, changes = point.values, supply_plan.supply_values(supply, answers)
    if "power_kva" not in changes:
        changes.update(power_kva=None, power_z_pct=None, power_x_r=None)
    if changes.get("phase", old_phase) != old_phase and "amps" in values:  # that was another system's fault
        changes["amps_ln"] = None
    if "z_pct" in changes:
        changes["z_typical"] = None
    if str(changes.get("volts", values["volts"])) != str(values["volts"]):
        changes["rated_volts"] = None
    is_still_three_phase = old_phase == changes.get("phase") == 3 and "delta" not in answers
    # The list's three-phase entries are wyes; Other volts does not say.
    if is_still_three_phase and (values.get("winding") in ("dyn", "ynyn") or answers["system"] == OTHER):
        del changes["winding"]
    return changes


def _system_form(visit: "Visit", name: str, done: "Callable[[], Next]") -> Screen:
    result, workspace = visit.result(), visit.workspace
    point = result.point
    supply = "amps" if point.kind == "source" else point.kind

    def plan(answers: "Answers") -> "list[Any]":
        if name == "system":
            steps = supply_plan.system_steps(answers, supply)
        else:
            is_240_volts = is_usually_a_delta(result.volts)
            steps = [supply_plan.windings(supply, is_240_volts, ("ynyn", "Wye-wye, grounded"))]
        cans = supply_plan.bank_steps(supply_plan.answer_to("delta", steps, answers))
        if "power_kva" in point.values and not cans:  # kva was one can's
            return steps + [Number("total_kva", "kVA of the whole", field="kva"), "z_pct"]
        # A typical %Z belongs to one voltage.
        return steps + (cans or ["z_pct"] * (name == "system" and point.values.get("z_typical") == "yes"))

    def finish(answers: "Answers") -> "Next":
        if "total_kva" in answers:
            answers["kva"] = answers.pop("total_kva")
        changed = point.replace(**_changes(point, supply, answers, result.phase))
        points, phase = workspace.job.points, changed.stated_phase() or result.phase
        is_new_system = (changed.number("volts"), phase) != (result.volts, result.phase)
        others = _joined_heads(visit) if is_new_system else []
        for head in [changed] + [other.replace(volts=changed.values["volts"], phase=phase) for other in others]:
            points = with_replaced(without_repeated_system(points, head.name), head.name, head)
        if changed.values != point.values:
            workspace.change(points)
        if not others:
            return done()
        names = ", ".join([other.name for other in others])
        return Page("Changed too", (f"{names} now has these volts as well. Check its other values.",), done)

    return Form(visit, point.name, plan, finish, _presets(visit, name))


def _second_feed_form(visit: "Visit", done: "Callable[[], Next]") -> Screen:
    point, points = visit.result().point, visit.workspace.job.points
    below = {each.name for each in branch_of(points, point.name)}
    names = [name for name in alike(visit, point.values["also_from"]) if name not in below and name != point.parent]
    names.insert(0, point.values["also_from"])

    def finish(answers: "Answers") -> "Next":
        visit.workspace.change(with_replaced(points, point.name, point.replace(**answers)))
        return done()

    question = Choice("also_from", "Second feed?", names, names)
    return Form(visit, point.name, lambda _: [question], finish, {"also_from": names[0]})


def form(visit: "Visit", name: str, done: "Callable[[], Next]") -> Screen:
    """For `system`, `winding` or `also_from`."""
    return _second_feed_form(visit, done) if name == "also_from" else _system_form(visit, name, done)
