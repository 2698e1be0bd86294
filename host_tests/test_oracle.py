"""The OpenDSS oracle itself: against currents from a separately written model, and against real Fault elements."""

from itertools import count

import pytest
from pytest import approx
from support import STEEL

from faultcalc.tools.dev.oracle.case import Case
from faultcalc.tools.dev.oracle.circuit import Circuit
from faultcalc.tools.dev.oracle.faults import dss, energize, faults_at, true_faults
from faultcalc.tools.dev.oracle.systems import SYSTEMS, system_case

EXACT = {"z_tolerance_pct": 0}
THREE_PHASE, LINE_TO_LINE, LINE_TO_GROUND, TWO_LINES_TO_GROUND = (1, 2, 3), (1, 3), (1, 4), (1, 3, 4)
WYE_FAULTS = (THREE_PHASE, LINE_TO_LINE, LINE_TO_GROUND, TWO_LINES_TO_GROUND)


def amps(case, name, kinds):
    by_nodes = {fault.nodes: fault.amps for fault in true_faults(case, most_open_ties=0)[name]}
    return [by_nodes[nodes] if nodes else max(by_nodes.values()) for nodes in kinds]


def to_the_ampere(*expected):
    return approx(expected, abs=1)


def test_a_service_with_a_finite_primary():
    case = Case()
    case.add("U", None, "source", volts=12470, phase=3, mva=50, x_r=8)
    case.add("T", "U", "transformer", volts=480, kva=1500, z_pct=5.75, x_r=7, z0_ratio=0.85, **EXACT)
    case.add("A", "T", "wire", size="500", sets=4, length_ft=50, **STEEL)
    assert amps(case, "T", WYE_FAULTS) == to_the_ampere(20620, 17858, 24178, 23108)
    assert amps(case, "A", WYE_FAULTS) == to_the_ampere(19687, 17049, 21750, 21370)


def test_a_generator():
    case = Case()
    case.add("G", None, "generator", volts=480, phase=3, kva=625, z_pct=12, x_r=12, z0_ratio=0.25, **EXACT)
    case.add("A", "G", "wire", size="500", sets=2, length_ft=50, **STEEL)
    assert amps(case, "G", WYE_FAULTS) == to_the_ampere(6265, 5425, 8353, 8287)
    assert amps(case, "A", WYE_FAULTS) == to_the_ampere(6093, 5276, 7766, 7690)


def test_a_short_wire_on_an_infinite_primary():
    case = Case()
    case.add("T", None, "transformer", volts=480, phase=3, kva=1500, z_pct=5.75, x_r=7, **EXACT)
    case.add("A", "T", "wire", size="2", length_ft=5, **STEEL)
    assert amps(case, "A", WYE_FAULTS) == to_the_ampere(29907, 25900, 28388, 30872)


@pytest.mark.parametrize(
    ("winding", "terminals", "panel"),
    [
        ("high_leg", (20189, 30434, 21737, 31370), (12583, 10664, 13605, 13605)),
        ("open_delta", (17361, 27188, 21737, 31052), (11452, 10253, 13751, 13751)),
    ],
)
def test_a_delta_bank(winding, terminals, panel):
    case = Case()
    units = {"kva": 75, "z_pct": 1.8, "x_r": 1.8, "power_kva": 25, "power_z_pct": 1.8, "power_x_r": 1.1}
    case.add("T", None, "transformer", volts=240, phase=3, winding=winding, **units, **EXACT)
    case.add("F", "T", "wire", size="4/0", length_ft=50, **STEEL)
    kinds = (LINE_TO_LINE, LINE_TO_GROUND, THREE_PHASE, None)
    assert amps(case, "T", kinds) == to_the_ampere(*terminals)
    assert amps(case, "F", kinds) == to_the_ampere(*panel)


def test_a_tie():
    case = Case()
    case.add("U", None, "source", volts=12470, phase=3, mva=250, x_r=8)
    for side in "12":
        case.add("T" + side, "U", "transformer", volts=480, kva=1000, z_pct=5.75, x_r=6, **EXACT)
        case.add("L" + side, "T" + side, "wire", size="500", sets=4, length_ft=30, **STEEL)
    case.add("BUS", "L1", "tie", also_from="L2")
    case.add("F", "BUS", "wire", size="4/0", length_ft=50, **STEEL)
    kinds = (THREE_PHASE, LINE_TO_GROUND, TWO_LINES_TO_GROUND)
    assert amps(case, "T1", kinds) == to_the_ampere(35840, 36486, 36421)
    assert amps(case, "BUS", kinds) == to_the_ampere(35817, 36351, 36398)
    assert amps(case, "F", kinds) == to_the_ampere(25395, 19460, 24676)


def has_motors(case):
    return any("motor_amps" in point.values for point in case.job.points)


def bolted_amps(bus, nodes):
    """The greatest line current with Fault elements from each of `nodes` to the last."""
    for node in nodes[:-1]:
        dss.Text.Command(f"new fault.f{node} bus1={bus.at(node)} bus2={bus.at(nodes[-1])} r=1e-8")
    dss.Solution.SolveDirect()
    currents = []
    for node in nodes[:-1]:
        dss.Circuit.SetActiveElement(f"fault.f{node}")
        currents.append(complex(*dss.CktElement.Currents()[:2]))
    return max(abs(current) for node, current in zip(nodes, [*currents, sum(currents)]) if node in bus.lines)


@pytest.mark.parametrize("system", SYSTEMS, ids=lambda system: system.__name__)
def test_the_thevenin_matrix_gives_what_fault_elements_do(system):
    case = next(case for seed in count() if has_motors(case := system_case(system, seed)))
    circuit, name = Circuit(case), case.job.points[-1].name
    bus = circuit.buses[name]
    for fault in faults_at(bus, energize(case, circuit)[bus.name]):
        energize(case, circuit)
        as_wired = bolted_amps(bus, fault.nodes)
        energize(case, circuit)
        for source in dss.Vsources.AllNames():
            dss.Vsources.Name(source)
            rotation = "negative" if dss.Properties.Value("sequence").lower().startswith("pos") else "positive"
            dss.Text.Command(f"edit vsource.{source} angle={-dss.Vsources.AngleDeg()} sequence={rotation}")
        assert fault.amps == approx(max(as_wired, bolted_amps(bus, fault.nodes)), rel=1e-4), fault


@pytest.mark.parametrize("system", SYSTEMS, ids=lambda system: system.__name__)
def test_no_current_flows_before_a_fault(system):
    """A tie out of phase, or a motor at the wrong angle, would carry some."""
    for seed in range(5):
        case = system_case(system, seed)
        energize(case, Circuit(case))
        for source in dss.Vsources.AllNames():
            dss.Circuit.SetActiveElement(f"vsource.{source}")
            assert max(dss.CktElement.CurrentsMagAng()[::2]) < 0.5, (seed, source)
