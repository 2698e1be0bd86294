"""A point's system, volts and level, from those of the point that feeds it."""

from ..tables.phrases import phrase
from .case import HIGHEST, Case
from .errors import InputError
from .fields import INFINITE
from .job import Point
from .kinds import SUPPLIES
from .level import Level
from .node import Node
from .systems.windings import supply_class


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
        from faultcalc.core.run_volts import make_one_pole

        make_one_pole(node, parent)
    elif phase < parent.system.phase:
        node.system = parent.system.single_phase_branch()
    if parent.run_credit != 1:
        node.gain, node.motor_ratio, node.run_credit = parent.gain, parent.motor_ratio, parent.run_credit
    if kind == "autotransformer":
        from faultcalc.core.buck_boost import change_volts

        change_volts(node)
    elif "volts" in values:
        from faultcalc.core.run_volts import check_repeated_volts

        check_repeated_volts(node, parent)
    return node
