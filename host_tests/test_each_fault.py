"""With every impedance stated, each fault by R+X is OpenDSS's, and not only the highest of them."""

import pytest
from pytest import approx

from faultcalc.core import solve
from faultcalc.tools.dev.oracle import systems
from faultcalc.tools.dev.oracle.faults import true_faults

TWO_LINES = ((1, 2), (1, 3), (2, 3))
NODES = {
    "3ph": ((1, 2, 3),),
    "L-L": TWO_LINES,
    "L-N": ((1, 4), (3, 4)),
    "HL-N": ((2, 4),),
    "L-G": ((1, 4), (1, 2)),  # the second on a corner-grounded delta, which has no node 4
    "L-L-G": [(*pair, 4) for pair in TWO_LINES],
    "L-L-N": [(*pair, 4) for pair in TWO_LINES],
    "3ph-N": ((1, 2, 3, 4),),
}


@pytest.mark.parametrize(
    ("system", "cases"),
    [
        (systems.high_leg_bank, 3),
        (systems.open_delta, 4),
        (systems.high_leg_unit, 1),
        (systems.corner_grounded, 1),
        (systems.equal_units, 2),
        (systems.other_groundings, 5),
        (systems.tie_of_two_feeders, 2),
        (systems.several_ties, 1),
        (systems.stated_ground_fault, 1),
        (systems.rated_volts, 2),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_each_fault(system, cases):
    for seed in range(cases):
        case = systems.stated_case(system, seed)
        truth = true_faults(case, most_open_ties=0)
        for name, result in solve(case.job).items():
            amps = {fault.nodes: fault.amps for fault in truth[name]}
            for ours in result.assessment.candidates:
                if ours.method == "check" and not ours.node.level.open_ties:
                    found = [amps[nodes] for nodes in NODES[ours.fault] if nodes in amps]
                    expected = found[0] if ours.fault == "L-G" else max(found)
                    assert ours.amps == approx(expected, rel=1e-3), (seed, name, ours.fault)
