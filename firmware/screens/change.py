"""Change a point's values, one at a time. Everything after it is recalculated."""

from ...core.fields import FIELDS, INFINITE, JOINS, RUNS
from ...core.job import Point
from ...core.result import Result
from ..forms import questions, wire_plan
from ..forms.form import Form, apply
from ..forms.questions import OTHER
from ..shell.screen import Screen, to_answer, value_list

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.form import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next

# Of the questions that are no single field.
_LABELS = {"system": "Volts", "busway_size": "Busway amps", "build": "Type", "poles": "Poles"}
_MOTOR_SIZES = ("motor_amps", "motor_pct", "motor_hp", "motor_kw")
_MOTORS = _MOTOR_SIZES[:2] + ("motor_factor", "inverter_amps", "inverter_factor", "motors") + _MOTOR_SIZES[2:]


def _supply_names(result: Result) -> tuple[list[str], list[str]]:
    """The usual values, and the rarer ones."""
    point, system = result.point, result.node.system
    values, rise = point.values, [] if point.parent else ["voltage_rise_pct"]
    rare = (["winding"] if result.phase == 3 else []) + (["z0_ratio", "ground_ohms"] if system.name == "wye" else [])
    if point.kind != "source":
        rare += ["power_kva", "power_z_pct", "power_x_r"] if "power_kva" in values else []
        rare += ["units", "rated_volts"] if point.kind == "transformer" else ["units"] + ["kva"] * ("kw" in values)
        return ["system", "kw" if "kw" in values else "kva", "z_pct", "z_tolerance_pct"] + rise + ["x_r"], rare
    names = ["system", "mva" if "mva" in values else "amps"]
    if "ze_ohm" in values or "amps_ln" in values or (system.has_neutral and system.name != "two_wire"):
        names.append("ze_ohm" if "ze_ohm" in values else "amps_ln")
    return names + rise + ["x_r"], rare


def _run_names(point: Point) -> list[str]:
    values = point.values
    if "r_ohm_km" in values:
        conductor, extras = ["r_ohm_km", "x_ohm_km"], []
    elif "c" in values:
        conductor, extras = ["c"], ["x_r"]
    elif point.kind == "busway":
        conductor, extras = ["busway_size", "busway", "metal"], ["x_r"]
    elif values["size"].endswith("mm2"):
        conductor, extras = ["size", "metal"], ["neutral_size"]
    else:
        conductor, extras = ["size", "build"], ["neutral_size", "insulation"]
    return conductor + ["length_m" if "length_m" in values else "length_ft", "sets", "poles"] + extras


def _names_for(result: Result) -> list[str]:
    point, rare = result.point, []
    if result.node.is_head:
        names, rare = _supply_names(result)
    elif point.kind in RUNS:
        names = _run_names(point)
    else:
        names = ["also_from"] if point.kind in JOINS else ["r_ohm", "x_ohm"] if point.kind == "impedance" else ["volts"]
    return names + ["rating_ka"] + ["single_pole_ka"] * bool(result.assessment.one_pole) + ["device"] + rare


def _current(visit: "Visit", point: Point, name: str) -> "Any":
    """A question's present answer."""
    values = point.values
    if name == "build":
        return wire_plan.build_of(values)
    if name == "poles":
        return wire_plan.poles_of(values)
    if name == "motor_factor" and not any([size in values for size in _MOTOR_SIZES]):
        return values.get(name, visit.workspace.job.info.get("job_motor_factor", FIELDS[name].default))
    if name in ("neutral_size", "winding"):
        return values.get(name, OTHER)
    return point.choice({"busway_size": "size", "system": "volts"}.get(name, name))


def row_of(name: str, value: "Any") -> tuple[str, str]:
    """A value's label, and the value with its unit."""
    label = _LABELS.get(name) or FIELDS[name].label
    if value is None or value == OTHER:
        return label, "-"
    if name == "build":
        metal, conduit, cable = value.split("/")
        return label, f"{metal} {conduit if conduit == 'steel' else 'PVC'}{' cable' if cable == 'cable' else ''}"
    if name == "poles":
        return label, str(value or "all")
    field = FIELDS.get(name)
    if not (field and field.limits) or value == INFINITE:
        return label, str(value).replace("_", " ")
    return label, field.shown(value) + (" " + field.unit if field.unit and field.unit not in label else "")


def _point_values(visit: "Visit", title: str, names: "Any") -> Screen:
    point = visit.result().point
    return value_list(
        visit, title + visit.name, names, lambda name: row_of(name, _current(visit, point, name)), "change.one"
    )


def values(visit: "Visit") -> Screen:
    return _point_values(visit, "Change ", _names_for(visit.result()))


def motors(visit: "Visit") -> Screen:
    return _point_values(visit, "Motors at ", _MOTORS)


def done(visit: "Visit") -> "Next":
    """Back to the answer; or to the verdict that this value was entered to clear."""
    checked = visit.memory.get("return_to")
    return to_answer(checked, "details.verdict") if checked else to_answer(visit.name)


def _steps(visit: "Visit", result: Result, name: str, answers: "Answers") -> "list[Any]":
    point = result.point
    is_metric = point.values.get("size", "").endswith("mm2")
    if name == "size":
        steps, to_metric = wire_plan.size_steps(answers, is_metric)
        return steps + (wire_plan.build_steps(answers) if is_metric and not to_metric else [])
    if name == "neutral_size":
        return [wire_plan.sizes(name, is_metric, "Same as the line")]
    if name == "build":
        return wire_plan.build_steps(answers)
    if name in ("busway_size", "poles"):
        return [wire_plan.poles() if name == "poles" else wire_plan.busway_sizes()]
    if name == "insulation":
        field = FIELDS[name]
        labels = ["To suit the volts"] + [field.shown(value) for value in field.values]
        return [questions.Choice(name, field.prompt, (None,) + field.values, labels)]
    if name == "rating_ka" and result.assessment.one_pole:
        return [name, "single_pole_ka"]
    # A typical %Z belongs to one size.
    asks_z = name == "kva" and point.values.get("z_typical") == "yes"
    return [questions.named(name, kind=point.kind)] + ["z_pct"] * asks_z


def one(visit: "Visit") -> Screen:
    result, name = visit.result(), visit.memory["field"]
    point = result.point
    if name in ("system", "winding", "also_from"):
        from faultcalc.firmware.forms.rewiring import form

        return form(visit, name, lambda: done(visit))
    presets = {each: _current(visit, point, each) for each in (name, "single_pole_ka")}
    if presets[name] == INFINITE:  # which cannot be typed, or shown as a number
        presets[name] = None

    def finish(answers: "Answers") -> "Next":
        changes = wire_plan.wire_values(answers)
        if "z_pct" in changes and (name != "z_pct" or changes["z_pct"] != point.values["z_pct"]):
            changes["z_typical"] = None
        if name in _MOTOR_SIZES and changes[name]:
            changes = dict({size: None for size in _MOTOR_SIZES}, **changes)
            changes["motor_factor"] = _current(visit, point, "motor_factor")
        apply(visit, point, changes)
        is_news = "rating_ka" in changes and visit.result().verdict == "CHECK"
        return to_answer(point.name, "details.verdict") if is_news else done(visit)

    return Form(visit, point.name, lambda answers: _steps(visit, result, name, answers), finish, presets)


def rating(visit: "Visit") -> Screen:
    visit.memory["field"] = "rating_ka"
    return one(visit)
