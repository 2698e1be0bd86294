"""What is known of one point. docs/python-api.md names the public attributes."""

from .assessment import Assessment
from .node import Node

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .solution import Solution


class BaseResult:
    """What a result by any method reads off its governing node and its assessment."""

    node: Node
    _assessment: Assessment | None = None

    @property
    def assessment(self) -> Assessment:
        raise NotImplementedError

    @property
    def volts(self) -> float:
        return self.node.nominal_volts

    @property
    def phase(self) -> int:
        return self.node.system.phase

    @property
    def is_unlimited(self) -> bool:
        return self.node.is_unlimited

    @property
    def worst_amps(self) -> float:
        return self.assessment.worst.amps

    @property
    def worst_fault(self) -> str:
        return self.assessment.worst.fault

    @property
    def verdict(self) -> str | None:
        return self.assessment.verdict


class Result(BaseResult):
    def __init__(self, nodes: list[Node], solution: "Solution") -> None:
        """`nodes` has one for each way that the point can be fed. `node` is the one with the handbook's figure."""
        self.nodes, self.point, self.solution = nodes, nodes[0].point, solution
        self.node = max(nodes, key=lambda node: node.highest_amps) if len(nodes) > 1 else nodes[0]

    @property
    def assessment(self) -> Assessment:
        if not self._assessment:
            self._assessment = Assessment(self.nodes, self.solution)
        return self._assessment

    @property
    def name(self) -> str:
        return self.point.name

    @property
    def amps(self) -> float:
        return self.node.amps

    @property
    def amps_ln(self) -> float | None:
        return self.node.amps_ln

    @property
    def motor_amps(self) -> float:
        return self.node.motor_amps

    @property
    def total_amps(self) -> float:
        return self.amps + self.motor_amps

    @property
    def highest_amps(self) -> float:
        return self.node.highest_amps

    @property
    def check_amps(self) -> float:
        return self.amps if self.is_unlimited else self.node.check_amps

    @property
    def x_r(self) -> float:
        return self.node.x_r

    @property
    def fed_by(self) -> str | None:
        """Below a transfer switch, its feed on the side that gives `highest_amps`."""
        side = self.node.side() if len(self.nodes) > 1 else None
        return side.point.name if side else None

    @property
    def working(self) -> "dict[str, Any]":
        from faultcalc.core.steps import working_of

        return working_of(self.node)
