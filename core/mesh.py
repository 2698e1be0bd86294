"""The part of a circuit that ties make into a mesh: every node on a way from a supply to a tie.

What hangs from it is radial again, and is carried as usual.
"""

from .currents import carry
from .errors import InputError
from .handbook import handbook_amps
from .impedances import referral, step_ohm
from .node import Node
from .supplies import primary_motor_amps
from .systems.wye import Wye, head_z0s, run_z0s

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Admittances = dict[Node, complex]

# IEC 60909's equivalent frequency over the system's. At it, a mesh's X/R tells how slowly its offset decays.
SLOW_X_SHARE = 0.4
_UNCHANGED = 1e-4
_RUN_CORNERS = ((0, 0), (0, -1), (-1, 0), (-1, -1))  # each run's least or most R0, with its least or most X0


def slowed(z: complex) -> complex:
    return complex(z.real, SLOW_X_SHARE * z.imag)


def _driving_point_ohms(links: "dict[Node, Admittances]", shunts: "Admittances", order: list[Node]) -> "Admittances":
    """Each bus's impedance to ground, if it has one. Star-mesh steps only add, which suits 32-bit floats."""
    steps = []
    for bus in reversed(order):
        near = links.pop(bus)
        total = shunts[bus] + sum(near.values())
        shares = {other: admittance / total for other, admittance in near.items()}
        for one, share in shares.items():
            row = links[one]
            del row[bus]
            shunts[one] += share * shunts[bus]
            for other, admittance in near.items():
                if other is not one:
                    row[other] = row.get(other, 0) + share * admittance
        steps.append((bus, total, shares))
    z: dict[Node, Admittances] = {}
    for bus, total, shares in reversed(steps):
        if total and all([other in z for other in shares]):
            z[bus] = row = {one: sum([share * z[one][other] for other, share in shares.items()], 0j) for one in shares}
            for one in shares:
                z[one][bus] = row[one]
            row[bus] = 1 / total + sum([share * row[other] for other, share in shares.items()])
    return {bus: row[bus] for bus, row in z.items()}


def _corners(z0s: list[complex]) -> tuple[complex, ...]:
    """The least R and X of some Z0s, then the most. In parallel, more of one part can mean less of the other."""
    least, most = [complex(pick([z.real for z in z0s]), pick([z.imag for z in z0s])) for pick in (min, max)]
    return (least,) if least == most else (least, most)


def _root_volts(node: Node) -> float:
    """The utility's figure at a transformer that has a feed stands on the base that the transformer would."""
    return node.level.rated_volts if node.point.parent else node.volts


class Mesh:
    """Making one gives each of its nodes the mesh's impedances."""

    def __init__(self, ties: list[Node]) -> None:
        self.nodes: list[Node] = []  # each after its parent
        self.own_ohm: dict[Node, complex] = {}
        self._base: dict[Node, float] = {}  # ohms per unit, on a base common to all
        self._merged: dict[Node, Node] = {}
        for tie in ties:
            point = tie.point
            assert tie.other
            self._add_path(tie, point.name)
            self._add_path(tie.other, point.name)
            if abs(self._base[tie] / self._base[tie.other] - 1) > _UNCHANGED:
                message = "tied supplies need one ratio: give each the same rated_volts, or use voltage_rise_pct"
                raise InputError("also_from", message, point.name)
            self._merge(tie, tie.other)
        if ties[0].level.case.uses_job_voltage:
            self._raise_to_the_highest_voltage()
        self._settle()

    def _add_path(self, end: Node, name: str) -> None:
        path, node = [], end
        while node and node not in self.own_ohm:
            if node.system is not Wye or node.point.kind == "autotransformer":
                message = f"a tie is worked out only for three-phase wyes, unlike {node.point.name}: "
                raise InputError("kind", message + "use units, or the utility's figure for the whole", name)
            path.append(node)
            node = node.parent
        for node in reversed(path):
            self.nodes.append(carry(node))
            self.own_ohm[node] = step_ohm(node)
            self._base[node] = self._base[node.parent] * referral(node) if node.parent else _root_volts(node) ** 2
            if node.parent and not self.own_ohm[node]:
                self._merge(node, node.parent)

    def _bus(self, node: Node) -> Node:
        while node in self._merged:
            node = self._merged[node]
        return node

    def _merge(self, one: Node, other: Node) -> None:
        if self._bus(one) is not self._bus(other):
            self._merged[self._bus(one)] = self._bus(other)

    def _raise_to_the_highest_voltage(self) -> None:
        per_unit = {node.level: node.volts / self._base[node] ** 0.5 for node in self.nodes}
        highest = max([level.voltage_factor * share for level, share in per_unit.items()])
        for level, share in per_unit.items():
            level.voltage_factor = highest / share

    def _solved(self, branch_of: "Callable[[Node], tuple[complex, bool]]", shunts: "Admittances") -> "Admittances":
        """Each node's impedance. `branch_of` gives a node's own, or 0 for none, and whether it leads to ground."""
        order = [node for node in self.nodes if node not in self._merged]
        links: dict[Node, Admittances] = {bus: {} for bus in order}
        grounds: Admittances = {bus: 0j for bus in order}
        for node in self.nodes:
            (own, is_to_ground), bus, base = branch_of(node), self._bus(node), self._base[node]
            grounds[bus] += shunts.get(node, 0) * base + (base / own if own and is_to_ground else 0)
            above = self._bus(node.parent) if node.parent else bus
            if own and not is_to_ground and above is not bus:
                links[bus][above] = links[above][bus] = links[bus].get(above, 0) + base / own
        z = _driving_point_ohms(links, grounds, order)
        return {node: z[self._bus(node)] * self._base[node] for node in self.nodes if self._bus(node) in z}

    def z1_ohms(self, shunts: "Admittances", adjusted: "Callable[[complex], complex]" = complex) -> "Admittances":
        """With these admittances to ground as well, and each branch `adjusted`."""
        return self._solved(lambda node: (adjusted(self.own_ohm[node]), not node.parent), shunts)

    def _z0_branch(self, node: Node, corner: tuple[int, int]) -> tuple[complex, bool]:
        point, own = node.point, self.own_ohm[node]
        if not node.is_head:
            z0s = run_z0s(point, own)
            return complex(z0s[corner[0]].real, z0s[corner[1]].imag), False
        z0s = head_z0s(point, own) if node.parent else node.ohms.z0s_ohm
        return z0s[0] if z0s else 0j, not (node.parent and point.values.get("winding") == "ynyn")

    def _with_primary_motors(self, z1: "Admittances") -> "Admittances":
        """Motors on a primary help to feed the mesh. Their own level, and those above, count them already."""
        motors: dict[Node, float] = {}
        for node in self.nodes:
            if node.is_head and node.parent and primary_motor_amps(node):
                motors[node.parent] = max(motors.get(node.parent, 0), primary_motor_amps(node))
        fed = dict(z1)
        for level in {node.level for node in self.nodes} if motors else ():
            shunts = {
                node: amps / node.driving_volts * abs(z1[node]) / z1[node]
                for node, amps in motors.items()
                if level not in node.level.reach(1)
            }
            fed.update({node: z for node, z in self.z1_ohms(shunts).items() if node.level is level})
        return fed

    def _settle(self) -> None:
        z1, slow = self.z1_ohms({}), self.z1_ohms({}, slowed)
        x_r_factor = max([slow[node].imag / slow[node].real * z.real / z.imag for node, z in z1.items()]) / SLOW_X_SHARE
        is_assumed = any([node.level.x_r_assumed for node in self.nodes])
        z1 = self._with_primary_motors(z1)
        z0 = [self._solved(lambda node, corner=corner: self._z0_branch(node, corner), {}) for corner in _RUN_CORNERS]
        for node in self.nodes:
            z0s = _corners([each[node] for each in z0]) if node in z0[0] else ()
            node.level.mesh_x_r_factor, node.level.x_r_assumed = max(1, x_r_factor), is_assumed
            if node.is_unlimited:
                continue
            node.is_meshed = abs(z1[node] / node.ohms.z_ohm - 1) > _UNCHANGED
            node.ohms = Wye(z1[node], z0s)
            if node.is_meshed:  # the handbook has no method for it
                node.amps, node.amps_ln = node.check_amps, None

    def allow_for_open_ties(self, count: int) -> None:
        """With some ties open, the handbook would carry a feed's current on, and may give more than R+X does here."""
        for _ in range(count):  # a tie's second feed may come after it
            for node in self.nodes:
                if node.is_meshed and node.parent:
                    node.amps = max(node.amps, handbook_amps(node), node.other.amps if node.other else 0)
