"""Give a supply another system, along with all that must follow it: its own values, its runs, the supplies it joins."""

from .circuit import Circuit
from .editing import with_replaced
from .job import Point
from .kinds import JOINS, SUPPLIES
from .numbers import scaled
from .rearranging import without_repeated_system
from .second_feeds import second_supply_winding
from .voltage_system import WINDINGS, VoltageSystem, is_usually_a_delta, supply_system, system_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _refitted(point: Point, old: VoltageSystem, changes: "dict[str, Any]") -> Point:
    """The supply with these changes, and without the values that belonged to its old system."""
    values = dict(point.values, **changes)
    new, stale = supply_system(point.kind, values, old.phase), []
    if "power_kva" not in changes:
        stale += ["power_kva", "power_z_pct", "power_x_r"]
    if new.volts != old.volts:
        stale.append("rated_volts")
    if not new.is_wye and (old.is_wye or new.phase != old.phase):
        stale.append("ground_ohms")
    # On a bank of equal cans it stands for their separate cores, which only a high leg or a single unit would change.
    if new.phase != old.phase or (WINDINGS[new.winding].neutral_divisor == 2 and new.winding != old.winding):
        stale.append("z0_ratio")
    has_another_figure = point.kind != "source" or any([name in values for name in ("amps", "mva", "r_ohm", "x_ohm")])
    has_lost_its_neutral = new.neutral_volts in (0, new.volts) and old.neutral_volts not in (0, old.volts)
    if has_another_figure and (new.phase != old.phase or has_lost_its_neutral):
        stale += ["amps_ln", "ze_ohm"]
    return point.replace(**dict({column: None for column in stale}, **changes))


def _joined_heads(circuit: Circuit, name: str) -> list[str]:
    """The other supplies that ties and switches join to the named one, however many joins away."""
    names = {name}
    sides = [
        {node.level.head.name for feed in point.feeds() for node in circuit.nodes(feed)}
        for point in circuit.job.points
        if point.kind in JOINS
    ]
    for heads in sides * len(sides):
        if heads & names:
            names |= heads
    return sorted(names - {name})


def _following(point: Point, own: VoltageSystem, old: VoltageSystem, new: VoltageSystem, volts: "Any") -> Point:
    """A joined supply of the system `own`, once the one that it is joined to has gone from `old` to `new`."""
    winding, values = second_supply_winding(new), point.values
    if (own.volts, own.phase) != (old.volts, old.phase):  # joined through a branch or a buck-boost
        return point
    if (new.volts, new.phase) == (old.volts, old.phase):
        was_alike = second_supply_winding(own) == second_supply_winding(old) or (own.is_wye and old.is_wye)
        if not was_alike or winding == second_supply_winding(old):
            return point
    changes: dict[str, Any] = {"volts": volts, "phase": new.phase, "winding": winding}
    stays_a_wye = own.is_wye and new.is_wye and own.phase == new.phase and not is_usually_a_delta(new.volts)
    if stays_a_wye:
        del changes["winding"]
    if "power_kva" in values and winding == "high_leg":
        changes.update(winding=values["winding"], power_kva=values["power_kva"], power_z_pct=values["power_z_pct"])
    elif "power_kva" in values:  # as one unit, at the lower of its cans' %Z
        whole_kva = scaled(point.total_kva(), 1 / point.number("units"))
        changes.update(kva=whole_kva, z_pct=min(values["z_pct"], values["power_z_pct"], key=float))
    refitted = _refitted(point, own, changes)
    return point if refitted.values == values else refitted


def _without_repeated_poles(circuit: Circuit, points: list[Point], name: str, old: VoltageSystem) -> list[Point]:
    """Below a single-phase supply, a run that says so only repeats it, and must follow it to more wires."""
    column = "winding" if old.winding == "two_wire" else "phase"
    followed = []
    for point in points:
        repeats = point.kind not in SUPPLIES and ("phase" in point.values or column in point.values)
        if repeats and any([node.level.head.name == name for node in circuit.nodes(point.name)]):
            point = point.replace(**{"phase": None, column: None})
        followed.append(point)
    return followed


def with_supply_changed(circuit: Circuit, name: str, changes: "dict[str, Any]") -> list[Point]:
    """The circuit's points, after `changes` to the values of the named supply. Raises InputError."""
    points, old = circuit.job.points, system_at(circuit.nodes(name)[0])
    changed = _refitted(circuit.points[name], old, changes)
    new, heads = supply_system(changed.kind, changed.values, old.phase), [changed]
    for other in _joined_heads(circuit, name):
        own = system_at(circuit.nodes(other)[0])
        heads.append(_following(circuit.points[other], own, old, new, changed.values["volts"]))
    for head in heads:
        if head is not circuit.points[head.name]:
            was = system_at(circuit.nodes(head.name)[0])
            points = with_replaced(without_repeated_system(points, head.name), head.name, head)
            if was.phase == 1 and (new.phase == 3 or was.winding == "two_wire" != new.winding):
                points = _without_repeated_poles(circuit, points, head.name, was)
    return points
