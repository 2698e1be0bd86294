"""Enter a run that is no ordinary wire, a buck-boost, or a reactor."""

from ...core.fields import FIELDS
from ...core.numbers import scaled
from ..forms.questions import Menu, Option
from ..forms.wire_plan import busway_size_list, length_steps
from ..shell.navigation import go
from ..shell.screen import Page, Screen, menu
from .entry import feed_of_new_point, new_point_form, wire

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..forms.questions import Answers
    from ..shell.app import Visit

_POINT_KINDS = (
    ("Transformer", "entry_supply.transformer"),
    ("1-phase branch", "entry_other.two_pole_branch"),
    ("Busway", "entry_other.busway"),
    ("Wire by C value", "entry_other.custom_c"),
    ("Wire by R and X", "entry_other.custom_ohms"),
    ("One-pole circuit", "entry_other.one_pole_circuit"),
    ("Buck-boost", "entry_other.buck_boost"),
    ("Reactor, known ohms", "entry_other.known_ohms"),
)
_ONLY_ADDED = (("Second supply...", "second.second_supply"), ("Another run like it", "entry.beside"))
_MICROHENRIES_PER_MH = 1000
_REACTOR_UNITS = (Option("ohm", "Ohms"), Option("mh", "Millihenries, mH"), Option("uh", "Microhenries, uH"))


def other_kinds(visit: "Visit") -> Screen:
    return menu("Add after " + visit.name, _POINT_KINDS + _ONLY_ADDED, visit.name, visit.memory, "kinds")


def kinds_to_insert(visit: "Visit") -> Screen:
    if not visit.result().point.parent:
        return Page("Not possible", ("Nothing goes above the supply.",))
    kinds = (("Wire", "entry.wire"),) + _POINT_KINDS
    items = [(label, lambda route=route: go(route, visit.name, {"insert": True})) for label, route in kinds]
    return menu("Insert above " + visit.name, items, visit.name, visit.memory, "kinds")


def two_pole_branch(visit: "Visit") -> Screen:
    return wire(visit, phase=1)


def one_pole_circuit(visit: "Visit") -> Screen:
    return wire(visit, winding="two_wire")


def _run_form(visit: "Visit", kind: str, *steps: "Any") -> Screen:
    return new_point_form(visit, kind, lambda _: list(steps) + length_steps(visit.workspace.job))


def busway(visit: "Visit") -> Screen:
    return _run_form(visit, "busway", busway_size_list(), "busway", "metal")


def custom_c(visit: "Visit") -> Screen:
    return _run_form(visit, "wire", "c")


def custom_ohms(visit: "Visit") -> Screen:
    return _run_form(visit, "wire", "r_ohm_km", "x_ohm_km")


def buck_boost(visit: "Visit") -> Screen:
    is_three_phase = visit.workspace.result(feed_of_new_point(visit)).phase == 3
    steps = [FIELDS["volts"].but(prompt="Volts out")] + ["phase"] * is_three_phase
    return new_point_form(visit, "autotransformer", lambda _: steps)


def _reactor_steps(answers: "Answers") -> "list[Any]":
    millihenries = FIELDS["x_mh"]
    microhenries = millihenries.but(
        name="x_mh:uh",
        prompt="Inductance, uH",
        unit="uH",
        limits=tuple([float(scaled(limit, _MICROHENRIES_PER_MH)) for limit in millihenries.limits]),
        columns=lambda value: {"x_mh": value and scaled(value, 1 / _MICROHENRIES_PER_MH)},
    )
    steps = {"mh": [millihenries, "hz"], "uh": [microhenries, "hz"]}.get(answers.get("reactor", ""), ["r_ohm", "x_ohm"])
    return [Menu("reactor", "Rated in", "It is rated in?", _REACTOR_UNITS)] + steps


def known_ohms(visit: "Visit") -> Screen:
    return new_point_form(visit, "impedance", _reactor_steps)
