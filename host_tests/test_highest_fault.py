"""The highest fault, and all that follows it. The tabled currents are OpenDSS's, with a neutral-only return."""

from math import sqrt

import numpy
import pytest
from advice import advice
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import remedies, solve
from faultcalc.core.nameplates import could_clear
from faultcalc.core.words.cautions import basis, cautions
from faultcalc.core.words.figures import Figures
from faultcalc.core.words.verdict import verdict_reason

UTILITY = ("U", None, "source", {"volts": 13800, "phase": 3, "mva": 50, "x_r": 8})
SERVICE = ("T", "U", "transformer", transformer(x_r=7)[3])
TERMINALS = 1500_000 / (sqrt(3) * 480) / 0.0575


def generator(**values):
    nameplate = {"volts": 480, "phase": 3, "kva": 625, "z_pct": 12, "z_tolerance_pct": 0, "x_r": 12}
    return ("T", None, "generator", nameplate | values)


def two_lines_to_ground(k):
    """Over the three-phase current, where Z0 = k Z1 at the same angle."""
    return sqrt(3 * (1 + k + k * k)) / (1 + 2 * k)


def last(*points):
    return solve(job_of(*points))[points[-1][0]]


@pytest.mark.parametrize(
    ("points", "amps", "fault"),
    [
        ((UTILITY, SERVICE), 24178, "L-G"),
        ((UTILITY, SERVICE, wire(size=500, length_ft=50, sets=4, z0_ratio=4)), 21750, "L-G"),
        ((generator(z0_ratio=0.25),), 8353, "L-G"),
        ((generator(z0_ratio=0.25), wire(size=500, length_ft=50, sets=2, z0_ratio=4)), 7766, "L-G"),
        ((transformer(x_r=7, z0_ratio=1), wire(size=2, length_ft=5, z0_ratio=4)), 30872, "L-L-G"),
        ((transformer(x_r=7, z0_ratio=1), wire(size=2, length_ft=5, z0_ratio=4, phase=1)), 30872, "L-L-G"),
        ((transformer(winding="ungrounded"),), TERMINALS, "3ph"),
        ((transformer(ground_ohms=55),), TERMINALS, "3ph"),
    ],
)
def test_the_highest_fault(points, amps, fault):
    result = last(*points)
    assert (result.worst_amps, result.worst_fault) == (approx(amps, rel=1e-4), fault)


def test_an_unstated_z0_errs_high():
    assert last(generator()).worst_amps == approx(6265 * two_lines_to_ground(0.05), rel=1e-4)
    assert 21750 < last(UTILITY, SERVICE, wire(size=500, length_ft=50, sets=4)).worst_amps < 21750 * 1.08


@pytest.mark.parametrize(
    ("x_r", "run"),
    [
        (8, {"size": 750, "length_ft": 9}),
        (8, {"length_ft": 15}),
        (8, {"length_ft": 180}),
        (1, {"size": 500}),
        (3, {"size": 250, "length_ft": 60}),
    ],
)
def test_an_unstated_return_is_the_worst_of_its_whole_range(x_r, run):
    results = solve(job_of(transformer(x_r=x_r), wire(**run)))
    own, line = (results[name].working["own_ohm"] for name in "TA")
    r0, x0 = numpy.meshgrid(numpy.linspace(1.5, 4.3, 200), numpy.linspace(1.2, 4.5, 200))
    z1, z0 = own + line, 0.85 * own + r0 * line.real + 1j * x0 * line.imag
    each, mutual = (z0 + 2 * z1) / 3, (z0 - z1) / 3
    b, c = 480 / sqrt(3) * numpy.exp([-2j * numpy.pi / 3, 2j * numpy.pi / 3])
    two_lines = numpy.maximum(abs(each * b - mutual * c), abs(each * c - mutual * b)) / abs(each**2 - mutual**2)
    found = {each.fault: each.amps for each in results["A"].assessment.candidates}
    assert (found["L-G"], found["L-L-G"]) == approx(((abs(b) / abs(each)).max(), two_lines.max()), rel=1e-5)


def test_motors_raise_a_ground_fault_by_the_greater_of_the_two_rules():
    assert last(transformer(motor_amps=1000, z0_ratio=0.99)).worst_amps == approx(TERMINALS * 3 / 2.99 + 4000)
    assert last(generator(motor_amps=500)).worst_amps == approx(
        8665 * two_lines_to_ground(0.05 * 8665 / 6265), rel=1e-4
    )


def test_the_margin_the_rating_the_length_and_the_label_follow_it():
    result = last(transformer(x_r=4, rating_ka=35))
    assert (result.verdict, result.assessment.margin_amps) == ("OK", 35000 - round(TERMINALS * 3 / 2.85))
    assert last(generator(kva=875, x_r=1)).assessment.recommended_ka() == 18  # 8,771 A, and 14,167 A to ground
    assert (Figures(result, {}).large.amps, Figures(result, {}).beside.amps) == approx(
        (TERMINALS * 3 / 2.85, TERMINALS)
    )
    assert Figures(result, {"label_figure": "handbook"}).large.amps == approx(TERMINALS)
    run = last(transformer(x_r=4), wire(size=500, length_ft=1, sets=4, rating_ka=32))
    assert run.verdict == "CHECK" and remedies.shortest_length(run) > 10


def clearing(result):
    return [(each.point.name, each.field) for each in could_clear(result)]


def test_a_ground_fault_has_its_own_x_r_for_the_duty():
    points = (("U", None, "source", UTILITY[3] | {"x_r": 1}), ("T", "U", "transformer", transformer(x_r=12)[3]))
    z_source, z_own = (1 + 1j) / abs(1 + 1j) * 480**2 / 50e6, (1 + 12j) / abs(1 + 12j) * 0.0575 * 480**2 / 1.5e6
    loop = 2 * z_source + 2.85 * z_own
    worst = next(each for each in last(*points).assessment.candidates if each.fault == "L-G")
    assert (worst.amps, worst.x_r) == approx((sqrt(3) * 480 / abs(loop), loop.imag / loop.real))


@pytest.mark.parametrize(
    ("point", "values"),
    [
        (generator(x_r=1, rating_ka=8), [("T", "z0_ratio")]),
        (transformer(x_r=None, rating_ka=34), [("T", "x_r")]),
        (transformer(x_r=6.5, z0_ratio=1, rating_ka=32), [("T", "device")]),
        (transformer(x_r=6.5, rating_ka=32), [("T", "z0_ratio"), ("T", "device")]),
        (generator(z0_ratio=0.25, rating_ka=8), []),
    ],
)
def test_a_check_says_which_nameplate_values_could_clear_it(point, values):
    result = last(point)
    assert (result.verdict, clearing(result)) == ("CHECK", values)
    assert ("Never guess it" in " ".join(advice(result))) == bool(values)


def test_far_down_a_chain_the_assumptions_are_listed_untried():
    chain = [wire(f"P{n + 1}", f"P{n}", length_ft=0.01, rating_ka=7) for n in range(120)]
    results = solve(job_of(("P0", *generator(z0_ratio=0.25)[1:]), *chain))
    assert [clearing(results[name]) for name in ("P5", "P120")] == [[], [("P120", "device")]]


def test_a_check_names_its_fault_and_its_assumption():
    reason = verdict_reason(last(generator(rating_ka=8)))
    assert "two lines to ground, 10,120 A" in reason and "T holds back a ground fault 0.05 times as much" in reason


@pytest.mark.parametrize(
    ("values", "is_stated"),
    [
        ({"phase": 3, "volts": 480}, True),
        ({"phase": 3, "volts": 480, "motor_amps": 100}, False),
        ({"phase": 3, "volts": 480, "voltage_rise_pct": 5}, False),
        ({"phase": 3, "volts": 480, "amps": None, "mva": 10}, False),
        ({"phase": 1, "volts": 240}, False),
        ({"phase": 1, "volts": 240, "amps_ln": 15000}, True),
    ],
)
def test_a_derived_figure_is_never_called_stated(values, is_stated):
    assert ("states" in basis(last(("U", None, "source", {"amps": 13021} | values))).sentence) == is_stated


def test_a_utility_s_unstated_ground_fault_is_a_caution():
    source = {"volts": 208, "phase": 3, "amps": 20000}
    assert "ask the utility" in next(cautions(last(("T", None, "source", source), wire()))).sentence
    assert not list(cautions(last(("T", None, "source", source | {"z0_ratio": 0.9}))))


def test_a_single_phase_unit_s_assumed_x_r_errs_high():
    """The table's 1.1 for 25 kVA read 9% low on a 4 %Z unit whose X/R is really 3."""
    z = 0.04 * 240**2 / 25000 * (1 + 3j) / abs(1 + 3j)
    true_amps = 120 / abs(complex(1.5 * z.real, 1.2 * z.imag) / 4)
    assumed = last(transformer(volts=240, phase=1, kva=25, z_pct=4, x_r=None))
    assert true_amps < assumed.worst_amps < 1.03 * true_amps


@pytest.mark.parametrize(("rating_ka", "is_cautioned"), [(8, True), (10, False)])
def test_a_center_tap_says_when_a_better_ground_return_would_be_over(rating_ka, is_cautioned):
    """By hand, 7,273 A between the lines; and 120 / (0.008 + 1.167 x 0.0045) = 9,057 A by the best return."""
    source = ("T", None, "source", {"volts": 240, "phase": 1, "amps": 10000, "amps_ln": 15000, "x_r": 1})
    result = last(source, ("A", "T", "wire", {"c": 10000, "x_r": 1, "length_ft": 45, "rating_ka": rating_ka}))
    assert (result.verdict, "Ground path not known" in [each.brief for each in cautions(result)]) == (
        "OK",
        is_cautioned,
    )
