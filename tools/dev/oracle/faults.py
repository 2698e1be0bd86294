"""Every bolted fault at every point of a case, from OpenDSS's open-circuit volts and Thevenin matrix."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

import numpy
import opendssdirect

from .case import Case
from .circuit import SQRT3, Bus, Circuit, array, at_angle

dss: Any = opendssdirect.dss


@dataclass(frozen=True)
class Fault:
    nodes: tuple[int, ...]  # the conductors that are bolted together: 1 to 3 are lines, 4 the neutral
    amps: float  # the greatest in any line
    x_r: float


def _no_load_volts() -> dict[str, dict[int, complex]]:
    """By bus and node, with the nodes in the order of the bus's Thevenin matrix."""
    dss.Solution.SolveDirect()
    volts: dict[str, dict[int, complex]] = {}
    for name, value in zip(dss.Circuit.AllNodeNames(), numpy.array(dss.Circuit.AllBusVolts()).view(complex).tolist()):
        bus, node = name.split(".")
        volts.setdefault(bus, {})[int(node)] = value
    return volts


def _motor(bus: Bus, volts: dict[int, complex], amps: float, x_r: float) -> str:
    """An ungrounded source at the bus's own no-load volts, so that it gives current only to a fault."""
    if len(bus.lines) == 3:
        emf = volts[1] - (volts[1] + volts[2] + volts[3]) / 3
        rotation = "positive" if ((volts[2] - volts[1]) / emf).imag < 0 else "negative"
        wiring = f"bus1={bus.at(1, 2, 3)} bus2={bus.name}_motor.1.1.1 sequence={rotation}"
        kv, ohm = abs(emf) * SQRT3 / 1000, at_angle(bus.volts / SQRT3 / amps, x_r)
    else:
        line, other = bus.pair(0)
        emf = volts[line] - volts[other]
        wiring = f"phases=1 bus1={bus.at(line)} bus2={bus.at(other)}"
        kv, ohm = abs(emf) / 1000, at_angle(bus.volts / amps, x_r)
    degrees = math.degrees(cmath.phase(emf))
    return f"new vsource.{bus.name} {wiring} basekv={kv} angle={degrees} z1={array(ohm)} z0={array(ohm)}"


def energize(case: Case, circuit: Circuit) -> dict[str, dict[int, complex]]:
    """Make `circuit` OpenDSS's own, with its motors running. Returns the volts before any fault."""
    dss.Text.Commands("\n".join(circuit.commands))
    volts = _no_load_volts()
    motors = [point for point in case.job.points if point.values.get("motor_amps")]
    for point in motors:
        bus, amps = circuit.buses[point.name], point.values["motor_amps"] * point.values.get("motor_factor", 4)
        dss.Text.Command(_motor(bus, volts[bus.name], amps, case.unstated[point.name].motor_x_r))
    return _no_load_volts() if motors else volts


def faults_at(bus: Bus, node_volts: dict[int, complex]) -> Iterator[Fault]:
    dss.Circuit.SetActiveBus(bus.name)
    dss.Bus.ZscRefresh()
    order = list(node_volts)
    thevenin = numpy.array(dss.Bus.ZscMatrix()).view(complex).reshape(len(order), -1)
    volts = numpy.array(list(node_volts.values()))
    # At no load, the conjugate is the other phase rotation. Nobody on site knows which they have.
    rotations = numpy.stack((volts, volts.conj()), axis=1)
    for count in range(2, len(bus.conductors) + 1):
        for nodes in combinations(bus.conductors, count):
            # Each loop goes out on one conductor and back on the last.
            loops = numpy.zeros((count - 1, len(order)))
            loops[:, order.index(nodes[-1])] = -1
            for row, node in enumerate(nodes[:-1]):
                loops[row, order.index(node)] = 1
            driving = loops @ rotations
            loop_amps = numpy.linalg.solve(loops @ thevenin @ loops.T, driving)
            amps = abs(loops.T @ loop_amps).max(axis=1).tolist()
            power = numpy.vdot(loop_amps, driving)
            highest = max(amps[order.index(node)] for node in nodes if node in bus.lines)
            yield Fault(nodes, highest, float(power.imag / power.real))


def _positions(case: Case, most_open_ties: int) -> Iterator[dict[str, int]]:
    """Every position of the transfer switches, with up to so many of the ties open on either feed."""
    transfers, ties = ([point.name for point in case.job.points if point.kind == kind] for kind in ("transfer", "tie"))
    for count in range(most_open_ties + 1):
        for opened in combinations(ties, count):
            names = [*transfers, *opened]
            yield from (dict(zip(names, feeds)) for feeds in product(range(2), repeat=len(names)))


def true_faults(case: Case, most_open_ties: int = 2) -> dict[str, list[Fault]]:
    """By point, in every position of its switches and ties."""
    faults: dict[str, list[Fault]] = {point.name: [] for point in case.job.points}
    for on_one_feed in _positions(case, most_open_ties):
        circuit = Circuit(case, on_one_feed)
        volts = energize(case, circuit)
        for name, bus in circuit.buses.items():
            faults[name] += faults_at(bus, volts[bus.name])
    return faults
