"""More than one supply under IEC 60909, against pandapower."""

import random

import pytest
from pandapower.shortcircuit import calc_sc
from pytest import approx

from faultcalc.core import Job, solve
from faultcalc.core.studies.methods import Side, network_for
from faultcalc.tools.dev.bench.pandapower_net import network

pytestmark = pytest.mark.filterwarnings("ignore")


def tied_network(rng, with_motors):
    """Two to four unequal units on shared or separate primaries, tied one by one, with a feeder below."""
    job = Job()

    def add(parent, kind, **values):
        return job.add(f"P{len(job.points)}", parent, kind, **values).name

    def grid():
        return add(None, "source", volts=20000, phase=3, mva=rng.uniform(50, 500), x_r=rng.uniform(2, 20))

    def cable(parent):
        ohms = {"r_ohm_km": rng.uniform(0.03, 1), "x_ohm_km": rng.uniform(0.06, 0.35), "sets": rng.randint(1, 4)}
        motors = {"motor_amps": rng.uniform(10, 300), "motor_factor": 5} if with_motors and rng.random() < 0.5 else {}
        return add(parent, "wire", length_m=rng.uniform(5, 100), **ohms, **motors)

    def unit(primary):
        nameplate = {"kva": rng.uniform(100, 2500), "z_pct": rng.uniform(3, 8), "x_r": rng.uniform(2, 12)}
        return cable(add(primary, "transformer", volts=400, units=rng.choice((1, 1, 2)), **nameplate))

    shared = grid()
    bus = unit(shared)
    for _ in range(rng.randint(1, 3)):
        bus = cable(add(bus, "tie", also_from=unit(shared if rng.random() < 0.6 else grid())))
    return job


@pytest.mark.parametrize("with_motors", [False, True])
def test_ties_against_pandapower(with_motors):
    for seed in range(10):
        rng = random.Random(seed)
        job, tolerance = tied_network(rng, with_motors), rng.choice((6, 10))
        net, buses = network(job)
        calc_sc(net, lv_tol_percent=tolerance, ip=True, kappa_method="C")
        ours = network_for(job, "iec", tolerance)
        for name, result in solve(job, "iec", tolerance).items():
            theirs = 1000 * net.res_bus_sc.loc[buses[name]]
            closed = Side(ours.solution.nodes(name)[0], ours)
            assert result.total_amps >= closed.total_amps == approx(theirs.ikss_ka, rel=0.001), (seed, name)
            assert result.peak_amps >= closed.peak_amps >= 0.999 * theirs.ip_ka, (seed, name)
