"""Motors through the wire, step by step against the formulas of docs/methods.md; and the third tie's allowance."""

from math import hypot, sqrt

import pytest
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import Job, solve

V = 480 / sqrt(3)


def utility(name="U", **values):
    return (name, None, "source", {"volts": 480, "phase": 3, "amps": 20000, "x_r": 1} | values)


def ohms(name, parent, ohm=0.1, **values):
    return (name, parent, "wire", {"c": 1000, "x_r": 1, "length_ft": 1000 * ohm} | values)


def through_wire(*points):
    return solve(Job(job_of(*points).points, {"motor_method": "through_wire"}))


def test_they_come_up_through_a_transformer_by_its_turns_ratio():
    """2,000 A behind 4% of 240 V on 150 kVA, which is 15.36 milliohms."""
    unit = ("X", "U", "transformer", {"volts": 240, "winding": "dyn", "kva": 150, "z_pct": 4, "z_tolerance_pct": 0})
    results = through_wire(utility(), unit, ohms("M", "X", 1e-6, motor_amps=500))
    assert results["U"].motor_amps == approx(2000 / hypot(1, 2000 * 0.01536 * sqrt(3) / 240) / 2, rel=1e-4)


def test_a_boost_raises_what_comes_up_and_counts_less_of_the_run():
    """With r = 1.25, a run counts for r / (2r - 1) of its ohms."""
    boost = ("B", "U", "autotransformer", {"volts": 600})
    results = through_wire(utility(), boost, ohms("M", "B", motor_amps=500))
    amps = 2000 / hypot(1, 2000 * 0.1 * 1.25 / 1.5 * sqrt(3) / 600)
    assert (results["B"].motor_amps, results["U"].motor_amps) == approx((amps, min(1.25 * amps, 2500)))


def test_each_buck_raises_what_goes_down_by_its_own_ratio():
    bucks = (("B", "U", "autotransformer", {"volts": 400}), ("C", "B", "autotransformer", {"volts": 320}))
    results = through_wire(utility(motor_amps=500), *bucks)
    assert (results["B"].motor_amps, results["C"].motor_amps) == approx((2400, 3000))


def test_a_second_buck_raises_the_handbook_s_figure_to_neutral_by_its_own_ratio():
    bucks = (("B", "U", "autotransformer", {"volts": 200}), ("C", "B", "autotransformer", {"volts": 160}))
    assert solve(job_of(utility(volts=240, phase=1, amps_ln=24000), *bucks))["C"].amps_ln == approx(24000 * 240 / 160)


def test_a_closed_tie_gives_one_bus_the_other_s_motors():
    results = through_wire(utility(motor_amps=500), utility("G"), ("J", "U", "tie", {"also_from": "G"}))
    assert [results[name].motor_amps for name in "UGJ"] == approx([2000] * 3, rel=1e-3)


def test_their_share_down_a_run_is_that_of_the_fault_that_loses_least():
    """Three-phase keeps 13.86 / 113.86 of its current. A ground fault, with four times the ohms in Z0, keeps less."""
    run = ohms("A", "U", z0_ratio=4)
    share = (V / 20000) / (V / 20000 + 0.1)
    assert through_wire(utility(motor_amps=500), run)["A"].motor_amps >= 2000 * share * share * 0.9999


@pytest.mark.parametrize("through_a_transformer", [False, True])
def test_an_open_delta_s_weak_line_lets_more_of_them_through(through_a_transformer):
    bank = transformer(volts=240, kva=50, z_pct=2, winding="open_delta", power_kva=25, power_z_pct=2, motor_amps=100)
    unit = ("X", "T", "transformer", {"volts": 480, "kva": 300, "z_pct": 1})
    results = through_wire(
        bank, *[unit] * through_a_transformer, ohms("A", "X" if through_a_transformer else "T", 0.02)
    )
    end = results["A"].node
    start = end.parent
    weak_ohm = results["T"].node.ohms.unbalance_ohm() * (end.volts / 240) ** 2 + (
        start.ohms.unbalance_ohm() * through_a_transformer
    )
    before, after = start.ohms.fault_amps(1), end.ohms.fault_amps(1)
    share = max(after[fault] / before[fault] for fault in after)
    share += (1 - share) * weak_ohm / (weak_ohm + abs(end.ohms.z_ohm))
    assert weak_ohm > 0 and end.motor_amps == approx(start.motor_amps * share * share)


def test_a_third_tie_keeps_the_handbook_s_step_from_a_tied_bus():
    """Two 20 kA supplies give 40 kA, and 100 ft of 500 kcmil in steel (C = 22,185) has f = 0.651."""
    tied = (utility(x_r=20), utility("G", x_r=20), ("J", "U", "tie", {"also_from": "G"}))
    small = (wire("A", "J", size=500, length_ft=100), utility("S", amps=10), ("K", "A", "tie", {"also_from": "S"}))
    apart = (utility("P"), utility("Q"), ("L", "P", "tie", {"also_from": "Q"}))
    handbook = 40000 / (1 + sqrt(3) * 100 * 40000 / (22185 * 480))
    results = solve(job_of(*tied, *small, *apart))
    assert all(handbook <= results[name].highest_amps < 1.01 * handbook for name in "AK")


def test_they_go_down_a_run_below_a_boost_through_less_of_its_ohms():
    """Far more motors than supply, so that their own M is the lesser."""
    boost = ("B", "U", "autotransformer", {"volts": 600})
    results = through_wire(utility(amps=500, motor_amps=5000, winding="ungrounded"), boost, ohms("A", "B"))
    supply_share = results["A"].check_amps / results["B"].check_amps
    motor_share = 1 / hypot(1, 20000 * 0.1 * 1.25 / 1.5 * sqrt(3) / 600)
    assert results["A"].motor_amps == approx(20000 * supply_share * motor_share)


def test_a_two_wire_supply_takes_the_higher_of_its_two_figures():
    supply = utility(volts=230, phase=1, winding="two_wire", amps=1000, ze_ohm=0.1)
    assert solve(job_of(supply))["U"].amps == approx(2300)
