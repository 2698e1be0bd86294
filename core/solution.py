"""A job's results, each worked out when it is asked for."""

from .case import HIGHEST, Case
from .circuit import Circuit
from .currents import carry
from .job import Job
from .node import Node
from .result import Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .mesh import Mesh


class Solution:
    """Of the job as it is now. Making one, or asking for a result, may raise InputError."""

    def __init__(self, job: Job, case: Case = HIGHEST) -> None:
        self.carry = carry
        self._kept: dict[str, Any] = {}
        if case is HIGHEST and job.setting("motor_method") == "through_wire":
            from faultcalc.core.through_wire import THROUGH_WIRE, carry_with_motors

            case, self.carry = THROUGH_WIRE, carry_with_motors
        circuit = Circuit(job, case)
        # The lowest current flows with only one side of a tie in service, as at a transfer switch.
        if case.sign > 0 and any([point.kind == "tie" for point in circuit.joins]):
            from faultcalc.core.ties import tied_circuits

            self.circuits = tied_circuits(circuit)
        else:
            circuit.connect_machines()
            self.circuits = [circuit]
        self.circuit = self.circuits[0]
        self.meshes: list[Mesh] = [each.mesh for each in self.circuits if each.mesh]
        if case.is_through_wire:
            from faultcalc.core.through_wire import connect_motors

            for each in self.circuits:
                connect_motors(each)

    def kept(self, find: "Callable[[Solution], Any]") -> "Any":
        """Something of the whole job that many points need. It is found once."""
        if find.__name__ not in self._kept:
            self._kept[find.__name__] = find(self)
        return self._kept[find.__name__]

    def nodes(self, name: str) -> list[Node]:
        """The named point with its currents, once for each way that it can be fed."""
        nodes = []
        for circuit in self.circuits:
            for node in circuit.nodes(name):
                nodes.append(self.carry(node))
        return nodes

    def result(self, name: str) -> Result:
        """Only the points above it are worked out too. It is not kept here."""
        return Result(self.nodes(name), self)

    def results(self) -> list[Result]:
        """In the order of `Job.walk`."""
        return [self.result(point.name) for point in self.circuit.job.walk()]


def solve_tree(job: Job) -> list[Result]:
    return Solution(job).results()
