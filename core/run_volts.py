"""A run that is a one-pole circuit, or that states its volts. Loaded only for a job that has one."""

from ..tables.phrases import phrase
from .errors import InputError
from .node import Node
from .numbers import figure
from .systems.windings import system_class

_LOWEST_NAME_SHARE, _HIGHEST_NAME_SHARE = 0.95, 1.005


def is_name_for(stated: float, volts: float) -> bool:
    """Whether the trade calls a two-wire circuit by these volts: 230 for 400 / sqrt3, or 220 for 380 / sqrt3."""
    is_close = _LOWEST_NAME_SHARE <= stated / volts <= _HIGHEST_NAME_SHARE
    return is_close or stated == round(volts)


def make_one_pole(node: Node, parent: Node) -> None:
    system, head = parent.system, parent.level.head
    is_floating = system.name == "wye" and (head.values.get("winding") == "ungrounded" or head.number("ground_ohms"))
    if is_floating or not system.has_neutral or parent.volts != parent.level.volts:
        raise InputError("winding", phrase("circuit", "one pole lacks a neutral", parent.point.name), node.point.name)
    node.system, node.volts = system_class("two_wire", 1), parent.neutral_volts


def check_repeated_volts(node: Node, parent: Node) -> None:
    stated, is_two_wire = node.point.number("volts"), node.system.name == "two_wire"
    if not (is_name_for(stated, node.volts) if is_two_wire else stated == node.volts):
        key = "volts to neutral" if is_two_wire else "volts between lines"
        message = phrase("circuit", key, figure(node.nominal_volts), parent.point.name)
        raise InputError("volts", message, node.point.name)
