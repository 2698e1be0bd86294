"""Results by the R+X and IEC methods, with the same attributes as a point-to-point result."""

from ..assessment import Assessment
from ..errors import InputError
from ..faults import Candidate
from ..job import Job
from ..node import Node
from ..ohmic import at_angle, base_ohm
from ..result import BaseResult, Result
from ..solution import Solution
from ..steps import working_of
from ..systems.base import FAULTS_PLAINEST_FIRST, LINE_NEUTRAL
from .iec import MOTOR_X_R, IecCase, iec_peak_amps
from .network import RX, Network, parallel_ohm

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

BASE_MVA = 100


def network_for(job: Job, method: str, voltage_tolerance: int = 10) -> Network:
    if method == "rx":
        return Network(Solution(job, RX))
    if method != "iec":
        raise InputError("method", f"must be p2p, rx or iec, not {method}")
    if voltage_tolerance not in (6, 10):
        raise InputError("voltage_tolerance", f"must be 6 or 10, not {voltage_tolerance}")
    return Network(Solution(job, IecCase(voltage_tolerance)), MOTOR_X_R)


def solve_by(job: Job, method: str, voltage_tolerance: int) -> "dict[str, MethodResult]":
    """Each point's result by R+X or IEC. A point-to-point result is worked out only if something asks for it."""
    network = network_for(job, method, voltage_tolerance)
    as_solved, handbook = network.solution.circuit.job, []

    def base_of(name: str) -> Result:
        if not handbook:
            handbook.append(Solution(as_solved))
        return handbook[0].result(name)

    return {point.name: MethodResult(point.name, network, base_of) for point in job.walk()}


class Side:
    """A node's currents with motors as sources. `peak_amps` is IEC's ip, and None for R+X."""

    amps_ln: float | None = None
    peak_amps: float | None = None

    def __init__(self, node: Node, network: Network) -> None:
        self.node = node
        feeds, volts = network.feeds_ohm(node), node.driving_volts
        self.z_ohm = z = parallel_ohm(feeds)
        self.amps = amps = volts / abs(node.ohms.z_ohm)
        self.total_amps = self.highest_amps = max(volts / abs(z), amps)
        self.x_r = z.imag / z.real
        if node.level.mesh_x_r_factor:
            self.x_r = network.mesh_x_r(node)
            feeds = (at_angle(abs(z), self.x_r),)
        if node.level.case is not RX:
            self.peak_amps = iec_peak_amps(volts, feeds[0]) + (iec_peak_amps(volts, feeds[1]) if len(feeds) > 1 else 0)
        if node.ohms.z_ln_ohm:
            self._add_line_to_neutral(node.ohms.z_ln_ohm)

    def _add_line_to_neutral(self, z_ln: complex) -> None:
        self.amps_ln = self.node.check_amps_ln or 0
        with_motors = self.amps_ln * self.total_amps / self.amps  # they raise it in the same proportion
        self.highest_amps = max(self.highest_amps, with_motors)
        self.x_r = max(self.x_r, self.node.ohms.x_r())
        if self.peak_amps:
            self.peak_amps = max(self.peak_amps, iec_peak_amps(with_motors * abs(z_ln), z_ln))


class MethodFigures:
    """What a method other than the default adds to a verdict: its headline, its peak if it has one, and its faults."""

    def __init__(self, highest_amps: float, peak_amps: float, candidates: list[Candidate]) -> None:
        self.highest_amps, self.peak_amps, self.candidates = highest_amps, peak_amps, candidates


class MethodResult(Side, BaseResult):
    """A point of `network` by R+X or IEC: the side that gives it the most current."""

    _base: Result | None = None
    _sides: "Sequence[Side]" = ()  # where it is not simply the only one itself

    def __init__(self, name: str, network: Network, base_of: "Callable[[str], Result]") -> None:
        """`base_of` finds a point-to-point result by name."""
        self.name, self._network, self._base_of = name, network, base_of
        nodes = network.solution.nodes(name)
        if len(nodes) == 1 and not nodes[0].is_unlimited:
            Side.__init__(self, nodes[0], network)
            return
        self._sides = sides = [Side(node, network) for node in nodes]
        Side.__init__(self, max(sides, key=lambda side: side.highest_amps).node, network)
        self.peak_amps = self.peak_amps and max([side.peak_amps or 0 for side in sides])
        if self.is_unlimited:
            self.amps = self.total_amps = self.highest_amps = self.node.amps
            self.amps_ln = self.peak_amps = None

    @property
    def motor_amps(self) -> float:
        return 0 if self.is_unlimited else self.total_amps - self.amps

    @property
    def base(self) -> Result:
        """The point-to-point result."""
        if not self._base:
            self._base = self._base_of(self.name)
        return self._base

    @property
    def check_amps(self) -> float:
        return self.base.check_amps if self.peak_amps else self.amps

    def _figures(self) -> MethodFigures:
        candidates = []
        for side in self._sides or (self,):
            node = side.node
            # IEC answers for the X/R through ip and Icm, so its currents are not raised to a duty as well.
            x_r, method = (0, "iec") if side.peak_amps else (side.x_r, "rx")
            ohms = node.ohms.with_motors(side.amps / side.total_amps)
            faults = ohms.fault_amps(node.level.voltage_factor * node.volts)
            if side.highest_amps > side.total_amps:
                faults[LINE_NEUTRAL] = max(side.highest_amps, faults[LINE_NEUTRAL])
            names = [fault for fault in FAULTS_PLAINEST_FIRST if fault in faults]
            candidates += [Candidate(faults[fault], fault, x_r, node, method) for fault in names]
        return MethodFigures(self.highest_amps, self.peak_amps or 0, candidates)

    def _figures_at(self, name: str) -> MethodFigures:
        return (self if name == self.name else MethodResult(name, self._network, self._base_of))._figures()

    @property
    def assessment(self) -> Assessment:
        """The default's, with this method's figures added: so it is never milder."""
        if not self._assessment:
            self._assessment = Assessment(self.base.nodes, self.base.solution, self._figures_at)
        return self._assessment

    @property
    def fed_by(self) -> str | None:
        side = self.node.side() if len(self._sides) > 1 else None
        return side.point.name if side else None

    @property
    def working(self) -> "dict[str, Any]":
        node, unit_ohm = self.node, base_ohm(self.volts, 1000 * BASE_MVA)
        step, z = working_of(node), node.ohms.z_ohm
        working = {"voltage_factor": node.level.voltage_factor, "base_mva": BASE_MVA, "x_r": step["x_r"]}
        if "z_pct" in step:
            working["z_factor"] = step["z_pct"] / node.point.number("z_pct")
        working.update(own_ohm=step["own_ohm"], own_pu=step["own_ohm"] / unit_ohm)
        working.update(total_ohm=z, total_pu=z / unit_ohm, with_motors_ohm=self.z_ohm)
        if node.ohms.z_ln_ohm:
            working["ln_ohm"] = node.ohms.z_ln_ohm
        return working
