"""R+X, the lowest case, unbalanced faults and the voltage-drop estimate."""

from math import sqrt

import numpy
import pytest
from pytest import approx
from support import job_of, table, transformer, wire

from faultcalc.core import solve
from faultcalc.core.studies import voltage_drop
from faultcalc.tools.findings import Findings

VOLTS_LN = 480 / sqrt(3)


def polar(magnitude, x_r):
    return magnitude * complex(1, x_r) / abs(complex(1, x_r))


Z_TRANSFORMER = polar(0.0575 * 480**2 / 1.5e6, 6.5)
Z_TAP = complex(0.49 * 259.5 / 309.5, 0.064) * 0.015


def studies(*points):
    return Findings(job_of(*points)).points[-1].studies


def test_25_feet_of_6_awg():
    job = job_of(transformer(), wire(length_ft=25))
    assert (solve(job)["A"].amps, solve(job, "rx")["A"].amps) == approx((14478, 17830), abs=1)


@pytest.mark.parametrize("row", [row for row in table("typical_transformers") if row["phase"] == "1"])
def test_the_published_single_phase_rows_by_the_half_winding_method(row):
    utility = ("U", None, "source", {"volts": 13800, "phase": 3, "mva": 100, "x_r": 1e6})
    nameplate = {"volts": 240, "phase": 1, "kva": row["kva"], "z_pct": row["z_pct"], "x_r": 3}
    job = job_of(utility, ("T", "U", "transformer", nameplate))
    assert solve(job, "rx")["T"].amps_ln == approx(float(row["published_amps"]), rel=0.0002)


def test_a_typical_single_phase_transformer_is_checked_against_no_less_than_its_published_figure():
    values = {"volts": 240, "phase": 1, "kva": 25, "z_pct": 1.5, "z_typical": "yes", "rating_ka": 12}
    result = solve(job_of(("T", None, "transformer", values)))["T"]
    assert result.amps_ln < 12175 <= result.node.check_amps_ln
    assert result.verdict == "CHECK"


def test_ohms_and_per_unit_in_the_working():
    working = solve(job_of(transformer(), wire()), "rx")["A"].working
    assert working["total_ohm"] == approx(Z_TRANSFORMER + Z_TAP)
    assert working["own_pu"] == approx(Z_TAP * 100 / 0.48**2)


def test_motors_as_sources_against_a_nodal_solution():
    step = (
        "C",
        "A",
        "transformer",
        {"volts": 208, "kva": 75, "z_pct": 3, "z_tolerance_pct": 0, "x_r": 2, "motor_amps": 90},
    )
    results = solve(job_of(transformer(), wire(), wire("B", motor_amps=200, motor_factor=5), step), "rx")
    turns = 208 / 480
    admittance = numpy.diag(
        [1 / Z_TRANSFORMER, 0, 1 / polar(VOLTS_LN / 1000, 6), 1 / polar(VOLTS_LN / (360 * turns), 6)]
    )
    for one, other, z in ((0, 1, Z_TAP), (0, 2, Z_TAP), (1, 3, polar(0.03 * 480**2 / 75000, 2))):
        admittance[numpy.ix_((one, other), (one, other))] += numpy.array([[1, -1], [-1, 1]]) / z
    expected = VOLTS_LN / abs(numpy.linalg.inv(admittance).diagonal()) / [1, 1, 1, turns]
    assert [results[name].total_amps for name in "TABC"] == approx(expected)
    assert results["A"].amps == approx(VOLTS_LN / abs(Z_TRANSFORMER + Z_TAP))


def test_another_method_is_over_where_the_handbook_is():
    job = job_of(transformer(), wire(size=500, length_ft=300, rating_ka=12))
    assert solve(job)["A"].verdict == "OVER"
    assert solve(job, "rx")["A"].amps < 12000
    assert solve(job, "rx")["A"].verdict == solve(job, "iec")["A"].verdict == "OVER"


def test_the_lowest_case():
    cases = studies(transformer(z_tolerance_pct=10, voltage_rise_pct=10, motor_amps=500), wire())["extremes"]
    start_amps = 0.9 * VOLTS_LN / abs(1.1 * Z_TRANSFORMER)
    assert cases["lowest_amps"] == approx(VOLTS_LN / (VOLTS_LN / start_amps + 15 / 2425))
    assert cases["lowest_check_amps"] == approx(
        0.9 * VOLTS_LN / abs(1.1 * Z_TRANSFORMER + complex(0.49, 0.064) * 0.015)
    )
    assert cases["highest_check_amps"] == approx(1.1 * VOLTS_LN / abs(0.9 * Z_TRANSFORMER + Z_TAP) + 2000)


def test_unbalanced_faults_against_the_circuit_solved_phase_by_phase():
    faults = studies(transformer(ground_ohms=0.002, z0_ratio=1), wire(fault_ohms=0.003, z0_ratio=4))["unbalanced"]
    line, ground = Z_TRANSFORMER + Z_TAP, Z_TAP + 0.005
    b, c = VOLTS_LN * numpy.exp([-2j * numpy.pi / 3, 2j * numpy.pi / 3])
    currents = numpy.linalg.solve([[line + ground, ground], [ground, line + ground]], [b, c])
    assert faults["line_to_line_amps"] == approx(480 / abs(2 * line))
    assert faults["line_to_ground_amps"] == approx(VOLTS_LN / abs(line + ground))
    assert faults["double_line_to_ground_amps"] == approx(max(abs(currents)))
    assert faults["double_line_to_ground_return_amps"] == approx(abs(sum(currents)))


@pytest.mark.parametrize(("winding", "share_of_three_phase"), [("dyn", 1.2), ("ynyn", 1), ("ungrounded", 0)])
def test_the_winding_decides_the_ground_current(winding, share_of_three_phase):
    twin = ("B", "T", "transformer", transformer(winding=winding, z0_ratio=1)[3])
    faults = studies(transformer(z0_ratio=1), twin)["unbalanced"]
    assert faults["line_to_ground_amps"] == approx(share_of_three_phase * faults["three_phase_amps"])


def test_a_drop_worked_out_from_the_cable_gives_the_point_to_point_result():
    def with_drop(name, parent, amps, length_ft):
        return wire(
            name, parent, length_ft=length_ft, design_amps=amps, drop_pct=100 * amps * length_ft / 2425 / VOLTS_LN
        )

    points = (transformer(), with_drop("A", "T", 60, 40), with_drop("B", "A", 25, 90))
    assert studies(*points)["voltage_drop_amps"] == approx(solve(job_of(*points))["B"].amps)
    assert studies(transformer(), wire(), points[2])["voltage_drop_amps"] is None
    assert voltage_drop.cable_term(1.6, 100, drop_pf=0.8) == approx(0.02)
