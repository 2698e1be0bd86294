"""A tie can be open as well as closed, so tying a supply in never lowers a figure."""

import pytest
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import solve

each_method = pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
SERVICE = transformer(z_pct=2, z_tolerance_pct=None, x_r=None)
FEEDER = wire(size="350", length_ft=500, rating_ka=10)


def generator(name="G", kva=10):
    return (name, None, "generator", {"volts": 480, "phase": 3, "kva": kva, "z_pct": 15})


def tie(name="TIE", parent="A", also_from="G", **values):
    return (name, parent, "tie", {"also_from": also_from} | values)


@each_method
def test_tying_in_a_small_generator_lowers_nothing(method):
    alone = solve(job_of(SERVICE, FEEDER), method)["A"]
    tied = solve(job_of(SERVICE, FEEDER, generator(), tie(rating_ka=10)), method)
    # By hand: 100,234 A at the terminals, and f = 1.732 x 500 x 100,234 / (19,704 x 480) = 9.178.
    assert alone.assessment.highest_amps == approx(100_234 / 10.178, rel=1e-4)
    for name in ("A", "TIE"):
        assert tied[name].worst_amps >= alone.worst_amps
        assert tied[name].assessment.highest_amps >= alone.assessment.highest_amps
        assert tied[name].fed_by is None


@each_method
@pytest.mark.parametrize(("parent", "also_from"), [("A", "G"), ("G", "A")])
def test_a_point_below_a_tie_is_never_under_either_side_alone(method, parent, also_from):
    supplies = (SERVICE, FEEDER, generator(kva=300))
    below = solve(job_of(*supplies, tie("TIE", parent, also_from), wire("B", "TIE", size="500")), method)["B"]
    for side in ("A", "G"):
        assert below.worst_amps >= solve(job_of(*supplies, wire("B", side, size="500")), method)["B"].worst_amps


@pytest.mark.parametrize("count", [2, 3, 5])
def test_a_further_tie_keeps_the_handbook_s_figure_for_the_run_that_it_joins(count):
    def chain(ties):
        points = [SERVICE, wire("W0", size="500", sets=4)]
        for at in range(ties):
            points += [generator(f"G{at}", kva=1), tie(f"TIE{at}", f"W{at}", f"G{at}")]
            points.append(wire(f"W{at + 1}", f"TIE{at}", size="350", length_ft=200))
        return solve(job_of(*points))[f"W{count - 1}"]

    assert chain(count).highest_amps >= chain(count - 1).highest_amps * (1 - 1e-9)


@pytest.mark.parametrize("method", ["rx", "iec"])
def test_motors_below_an_open_tie_feed_their_board_once(method):
    """300 A of motors give 1,200 A, which IEC raises by c = 1.1. Their angle is not the supply's."""
    job = job_of(transformer(), wire("A", length_ft=1), wire("B", length_ft=1), tie("TIE", "A", "B", motor_amps=300))
    assert solve(job, method)["T"].motor_amps == approx(1200 * (1.1 if method == "iec" else 1), rel=0.05)
