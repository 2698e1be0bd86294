"""motor_method=through_wire: motors are sources where they are connected."""

from itertools import islice
from math import hypot, sqrt

import pytest
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import InputError, Job, solve
from faultcalc.tools.dev.oracle.buildings import ordinary_building, through_wire_cases
from faultcalc.tools.dev.oracle.comparison import MOST_LOW, compare
from faultcalc.tools.dev.oracle.systems import SYSTEMS, several_switches, several_ties, system_case

MCC = wire("MCC", size="500", length_ft=40, sets=5, motor_amps=1200)
ROOFTOP = wire("RTU", "MCC", size="8", length_ft=120, rating_ka=5)


def through_wire(*points, method="p2p"):
    return solve(Job(job_of(*points).points, {"motor_method": "through_wire"}), method)


def assert_covers(amps, true_amps):
    assert (1 - MOST_LOW) * true_amps <= amps <= 1.15 * true_amps


@pytest.mark.parametrize("method", ["p2p", "rx"])
def test_a_far_rooftop_unit_gets_little_from_the_motors(method):
    """The true currents are OpenDSS's."""
    results = through_wire(transformer(x_r=7), MCC, ROOFTOP, method=method)
    assert_covers(results["RTU"].worst_amps, 3411)
    assert_covers(results["MCC"].worst_amps, 34790)
    assert results["RTU"].verdict == "OK"
    assert solve(job_of(transformer(x_r=7), MCC, ROOFTOP), method)["RTU"].verdict == "OVER"


def test_motors_count_in_full_at_their_own_point_and_for_less_above_it():
    board = wire("MDP", size="500", length_ft=40, sets=3)
    pumps = wire("PUMPS", "MDP", size="4/0", length_ft=300, motor_amps=200, motor_factor=6)
    results = through_wire(transformer(kva=1000, x_r=6), board, pumps)
    assert_covers(results["PUMPS"].worst_amps, 9192)
    assert results["PUMPS"].motor_amps == 1200
    # 4/0 in steel is 0.063 + j0.051 ohm per 1000 ft at 75 C, and 0.0528 at 25 C.
    f = sqrt(3) * 1200 * 0.3 * hypot(0.0528, 0.051) / 480
    assert results["MDP"].motor_amps == approx(1200 / hypot(1, f), rel=1e-4)


def test_a_primary_s_motors_reach_a_secondary_through_its_impedance():
    """With every angle alike, the truth is a sum of magnitudes."""
    dry = ("DRY", "T", "transformer", {"volts": 208, "kva": 300, "z_pct": 4, "z_tolerance_pct": 0, "x_r": 6.5})
    result = through_wire(transformer(motor_amps=1000), dry)["DRY"]
    primary_amps = 1500_000 / (sqrt(3) * 480 * 0.0575)
    own_amps, with_motors = 300_000 / (sqrt(3) * 480 * 0.04), primary_amps + 4000
    assert result.amps == approx(480 / 208 / (1 / primary_amps + 1 / own_amps))
    assert 1 <= result.total_amps / (480 / 208 / (1 / with_motors + 1 / own_amps)) <= 1.003


def test_inverters_stay_undiminished_and_remain_where_motors_are_left_out():
    results = through_wire(transformer(inverter_amps=100), MCC, ROOFTOP, wire("LAB", "MCC", motors="no"))
    assert results["LAB"].motor_amps == 150
    assert 150 < results["RTU"].motor_amps < 250


@pytest.mark.parametrize("kind", ["transfer", "tie"])
def test_motors_with_two_feeds_from_one_board_count_there_once(kind):
    join = ("J", "A", kind, {"also_from": "B", "motor_amps": 300})
    results = through_wire(transformer(), wire("A", length_ft=1), wire("B", length_ft=1), join)
    assert results["T"].motor_amps == approx(1200, rel=0.005)


def test_a_deep_job_needs_no_recursion():
    runs = [wire(f"W{at + 1}", f"W{at}", size="500", length_ft=1, motor_amps=1) for at in range(3000)]
    results = through_wire(transformer(), wire("W0"), *reversed(runs))
    assert 0 < results["T"].motor_amps < 4 * 3000


def test_an_unknown_motor_method_is_refused():
    with pytest.raises(InputError, match="motor_method"):
        solve(Job(job_of(transformer()).points, {"motor_method": "none"}))


def safe_errors(make_case, count):
    readings = [reading for case in islice(through_wire_cases(make_case), count) for reading in compare(case)]
    for reading in readings:
        assert reading.error >= -MOST_LOW and not reading.false_oks_ka, reading
    return [reading.error for reading in readings]


@pytest.mark.parametrize("system", SYSTEMS, ids=lambda system: system.__name__)
def test_no_system_reads_low_against_opendss(system):
    assert safe_errors(lambda seed: system_case(system, seed), 1 if system in (several_ties, several_switches) else 4)


def test_buildings_are_close_to_opendss():
    errors = safe_errors(ordinary_building, 100)
    assert sum(error <= 0.2 for error in errors) >= 0.95 * len(errors)
