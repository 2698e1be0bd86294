"""A job's results, each worked out when it is asked for."""

from .circuit import HIGHEST, Case, Circuit, Node
from .currents import carry
from .job import Job
from .result import Result


class Solution:
    """Of the job as it is now. Making one, or asking for a result, may raise InputError."""

    def __init__(self, job: Job, case: Case = HIGHEST) -> None:
        self.circuit = circuit = Circuit(job, case)
        self._circuits = [circuit]
        self.meshes: list = []
        if not circuit.ties:
            circuit.connect()
            return
        from faultcalc.core.links import switch_positions
        from faultcalc.core.mesh import Mesh

        # A switch above a tie changes the mesh itself, so each of its positions is a circuit of its own.
        self._circuits = [Circuit(job, case, positions) for positions in switch_positions(job.points)]
        for each in self._circuits:
            each.connect()
            self.meshes.append(Mesh(each))

    def nodes(self, name: str) -> list[Node]:
        """The named point with its currents, once for each way that it can be fed."""
        nodes = []
        for circuit in self._circuits:
            for node in circuit.nodes(name):
                nodes.append(carry(node))
        return nodes

    def result(self, name: str) -> Result:
        """Only the points above it are worked out too. It is not kept here."""
        return Result(self.nodes(name))

    def results(self) -> list[Result]:
        """In the order of `Job.walk`."""
        return [self.result(point.name) for point in self.circuit.job.walk()]


def solve_tree(job: Job) -> list[Result]:
    return Solution(job).results()
