"""A supply's list of values, and the edit of each. Whatever it was entered as, it is changed as."""

from ...core.field_types import Field
from ...core.fields import FIELDS, INFINITE, field_of
from ...core.result import Result
from ...core.voltage_system import system_at
from ..shell.screen import Screen
from ..shell.view import Row
from .edits import edit_of_values
from .job_form import Edit
from .supply_questions import (
    can_question,
    equal_cans_question,
    kva_of_each_can,
    line_amps_question,
    parallel_kva_question,
    supply_ohms_steps,
)
from .value_list import point_value_list, value_row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers

_CAN_COLUMNS = ("kva", "z_pct", "power_kva", "power_z_pct")
# Where both of a pair are stated they describe one thing, so that changing either alone would leave the other stale.
_ASKED_TOGETHER = (("amps", "amps_ln"), ("mva", "amps_ln"), ("kw", "kva"))


def _supply_value_names(result: Result) -> tuple[list[str], list[str]]:
    """Those to list before its gear's, and those to list after."""
    point, system = result.point, system_at(result.node)
    values, rise = point.values, [] if point.parent else ["voltage_rise_pct"]
    rare = ["winding"] * (system.phase == 3) + ["z0_ratio", "ground_ohms"] * (result.node.system.name == "wye")
    has_neutral = 0 < system.neutral_volts < system.volts or "amps_ln" in values
    to_neutral = ["ze_ohm"] if "ze_ohm" in values else ["amps_ln"] * has_neutral
    if point.kind == "source":
        figure = (
            ["r_ohm", "x_ohm"] if "r_ohm" in values or "x_ohm" in values else ["mva" if "mva" in values else "amps"]
        )
        return ["system"] + figure + to_neutral + rise + ["x_r"], rare
    names = ["system", "kw" if "kw" in values else "kva", "z_pct", "z_tolerance_pct"] + rise + ["x_r"]
    if point.kind == "generator":
        return names, rare + ["kva"] * ("kw" in values)
    if "power_kva" in values:
        names[3:3], rare = ["power_kva", "power_z_pct"], rare + ["power_x_r"]
    return names + ["amps"], to_neutral + rare


def _supply_question(result: Result, name: str) -> Field:
    point, values = result.point, result.point.values
    if name in _CAN_COLUMNS and "power_kva" in values:
        return can_question(name, values["winding"]).but(default=values[name])
    if name == "kva" and kva_of_each_can(point, result.phase):
        return equal_cans_question().but(default=kva_of_each_can(point, result.phase))
    field = field_of(name, point.kind)
    if name in ("kva", "kw") and point.number("units") > 1:
        field = parallel_kva_question(name, point.kind)
    if name == "kva" and "kw" in values:
        return field.but(blank_means="from the kW")
    if name == "kva" and "z0_ratio" in values and point.kind == "transformer":
        return field.but(note="all cans together")
    if name in ("r_ohm", "x_ohm"):
        return [step for step in supply_ohms_steps(result.phase) if step.name == name][0]
    if name == "z_pct" and values.get("z_typical") == "yes":
        return field.but(label="Typical %Z", columns=lambda z_pct: {"z_pct": z_pct, "z_typical": None})
    if name != "amps":
        return field
    if values.get(name) == INFINITE:
        return field.but(blank_means=INFINITE)
    if result.node.system.name != "two_wire":
        field = line_amps_question(result.phase)
    is_optional = point.kind == "transformer" or "amps_ln" in values or "ze_ohm" in values
    return field.but(label="Utility amps", blank_means="not stated" if is_optional else "")


def _supply_row(result: Result, name: str) -> Row:
    if name == "system":
        text = system_at(result.node).name.replace(" V ", " ")  # so that the longer ones fit a small display
        return Row("Volts", text, brief=text)
    if name == "winding":
        is_unknown = system_at(result.node).is_unstated_delta
        return Row("Winding", "not sure") if is_unknown else value_row(FIELDS[name], result.point.choice(name))
    question = _supply_question(result, name)
    return value_row(question, result.point.choice(name) if question.name == name else question.default)


def supply_values(visit: "Visit") -> Screen:
    names, rare = _supply_value_names(visit.result())
    return point_value_list(visit, names, rare, _supply_row)


def supply_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result = visit.result()
    point, values = result.point, result.point.values
    names = ["z_pct" if name == "z_typical" else name]
    for pair in _ASKED_TOGETHER:
        if name in pair and all([column in values for column in pair]):
            names = [name] + [column for column in pair if column != name]
    questions = [_supply_question(result, each) for each in names]

    def plan(answers: "Answers") -> "list[Any]":
        kva = answers.get(questions[0].name, values.get("kva")) if name == "kva" else None
        if kva and values.get("z_typical") == "yes" and float(kva) != point.number("kva"):
            from faultcalc.firmware.forms.typical_sizes import new_z_question

            return questions + [new_z_question(kva, result.volts, result.phase)]
        return questions

    presets = {each: None if values.get(each) == INFINITE else point.choice(each) for each in names}
    return edit_of_values(visit, plan, done, presets)
