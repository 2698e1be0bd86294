"""A point's system, volts and level, from those of the point that feeds it."""

from ..tables.phrases import phrase
from .case import HIGHEST, Case
from .errors import InputError
from .fields import INFINITE
from .job import Point
from .kinds import SUPPLIES
from .level import Level
from .node import Node
from .numbers import figure
from .systems.windings import supply_class, system_class

_LOWEST_NAME_SHARE, _HIGHEST_NAME_SHARE = 0.95, 1.005


def is_name_for(stated: float, volts: float) -> bool:
    """Whether the trade calls a two-wire circuit by these volts: 230 for 400 / sqrt3, or 220 for 380 / sqrt3."""
    is_close = _LOWEST_NAME_SHARE <= stated / volts <= _HIGHEST_NAME_SHARE
    return is_close or stated == round(volts)


def _make_one_pole(node: Node, parent: Node) -> None:
    system, head = parent.system, parent.level.head
    is_floating = system.name == "wye" and (head.values.get("winding") == "ungrounded" or head.number("ground_ohms"))
    if is_floating or not system.has_neutral or parent.volts != parent.level.volts:
        raise InputError("winding", phrase("circuit", "one pole lacks a neutral", parent.point.name), node.point.name)
    node.system, node.volts = system_class("two_wire", 1), parent.neutral_volts


def _check_repeated_volts(node: Node, parent: Node) -> None:
    stated, is_two_wire = node.point.number("volts"), node.system.name == "two_wire"
    if not (is_name_for(stated, node.volts) if is_two_wire else stated == node.volts):
        key = "volts to neutral" if is_two_wire else "volts between lines"
        message = phrase("circuit", key, figure(node.nominal_volts), parent.point.name)
        raise InputError("volts", message, node.point.name)


def place(point: Point, parent: Node | None, case: Case = HIGHEST) -> Node:
    """A point's node, below its parent's."""
    values, kind = point.values, point.kind
    phase = parent.system.phase if parent else 3
    if "phase" in values or "winding" in values:
        phase = point.stated_phase() or phase
        if parent and phase > parent.system.phase:
            raise InputError("phase", phrase("circuit", "single-phase feed", parent.point.name), point.name)
    if not parent or kind in SUPPLIES:
        level = Level(point, supply_class(point, phase), parent, case)
        head = Node(point, parent, level, level.system, level.volts)
        head.is_head, head.is_unlimited = True, values.get("amps") == INFINITE
        return head
    if parent.is_unlimited:
        raise InputError("from", phrase("circuit", "infinite feed", parent.point.name), point.name)
    node = Node(point, parent, parent.level, parent.system, parent.volts)
    if "winding" in values and parent.system.name != "two_wire":
        _make_one_pole(node, parent)
    elif phase < parent.system.phase:
        node.system = parent.system.single_phase_branch()
    if parent.run_credit != 1:
        node.gain, node.motor_ratio, node.run_credit = parent.gain, parent.motor_ratio, parent.run_credit
    if kind == "autotransformer":
        from faultcalc.core.buck_boost import change_volts

        change_volts(node)
    elif "volts" in values:
        _check_repeated_volts(node, parent)
    return node
