"""The job as a network of impedances with motors as sources. Nodes are worked out on demand, each once."""

from ..case import Case
from ..impedances import referral
from ..machines import inverter_fault_amps, motor_fault_amps
from ..node import Node
from ..ohmic import HIGHEST_LOW_VOLTS, at_angle
from ..solution import Solution

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


RX = Case(1, 25)


def remembered(memo: "dict[Node, Any]", node: Node, step: "Callable[[Node, Any], Any]") -> "Any":
    """`step(node, its parent's value)`, worked down from the nearest node that `memo` already holds."""
    path = []
    at: Node | None = node
    while at and at not in memo:
        path.append(at)
        at = at.parent
    value = memo[at] if at else None
    for below in reversed(path):
        value = memo[below] = step(below, value)
    return value


class Network:
    """A solution's impedances with its motors added, which the nodes' own leave out."""

    _slow: "Network | None" = None

    def __init__(
        self,
        solution: Solution,
        motor_x_r: tuple[float, float] = (6, 10),
        adjusted: "Callable[[complex], complex]" = complex,
    ) -> None:
        """`motor_x_r` is for low, then medium voltage. Every branch's impedance is `adjusted`."""
        self.solution, self.motor_x_r, self.adjusted = solution, motor_x_r, adjusted
        self._upstream: dict[Node, complex] = {}
        self._downstream: dict[Node, complex] = {}  # the admittance of the machines at a node, and radially below it
        self._meshed = {node for mesh in solution.meshes for node in mesh.nodes}
        from_the_top: list[Node] = []
        for point in solution.circuit.machines:
            for node in solution.nodes(point.name):
                amps = motor_fault_amps(node) + inverter_fault_amps(node)
                if amps:
                    remembered(self._downstream, node, lambda at, _: from_the_top.append(at) or 0)
                    x_r = motor_x_r[0 if node.volts <= HIGHEST_LOW_VOLTS else 1]
                    motor_ohm = at_angle(node.volts / node.system.k / amps, x_r)
                    self._downstream[node] += 1 / adjusted(motor_ohm)
        for node in reversed(from_the_top):
            if node.parent:
                self._downstream[node.parent] += self._seen_from_parent(node)
        for mesh in solution.meshes:
            for node, z in mesh.z1_ohms(self._downstream, adjusted).items():
                self._upstream[node] = 1 / (1 / z - self._downstream.get(node, 0))

    def own_ohm(self, node: Node) -> complex:
        """The impedance of the step into this node."""
        z = node.ohms.z_ohm
        return self.adjusted(z - node.parent.ohms.z_ohm * referral(node) if node.parent else z)

    def _seen_from_parent(self, node: Node) -> complex:
        if node not in self._downstream or node in self._meshed:
            return 0
        return referral(node) / (self.own_ohm(node) + 1 / self._downstream[node])

    def _upstream_step(self, node: Node, above: complex) -> complex:
        if not node.parent:
            return self.own_ohm(node)
        others = self._downstream.get(node.parent, 0) - self._seen_from_parent(node)
        return referral(node) / (1 / above + others) + self.own_ohm(node)

    def feeds_ohm(self, node: Node) -> tuple[complex, ...]:
        """The impedances that feed a fault here in parallel: the supply's side, then the motors' if there are any."""
        if not (self._downstream or self._meshed):
            return (node.ohms.z_ohm,)
        if node.point.values.get("motors") == "no":
            return (self.adjusted(node.ohms.z_ohm) / (1 + node.motor_amps / node.check_amps),)
        upstream = remembered(self._upstream, node, self._upstream_step)
        return (upstream, 1 / self._downstream[node]) if self._downstream.get(node) else (upstream,)

    def mesh_x_r(self, node: Node) -> float:
        """X/R at the equivalent frequency, which IEC 60909 takes for a mesh."""
        from faultcalc.core.mesh import SLOW_X_SHARE, slowed

        if not self._slow:
            self._slow = Network(self.solution, self.motor_x_r, slowed)
        z = parallel_ohm(self._slow.feeds_ohm(node))
        return z.imag / z.real / SLOW_X_SHARE


def parallel_ohm(feeds: tuple[complex, ...]) -> complex:
    return feeds[0] if len(feeds) == 1 else feeds[0] * feeds[1] / (feeds[0] + feeds[1])
