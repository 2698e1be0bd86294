"""The utility's figure beside a nameplate, a supply in ohms, kW of inverters, a reactor in mH, and 230 V below 400."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import InputError, solve
from faultcalc.core.studies.extremes import extremes, lowest_solution
from faultcalc.tools.findings import Findings

each_method = pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
NAMEPLATE_AMPS = 1500_000 / (sqrt(3) * 480 * 0.0575)
PADMOUNT = {"volts": 240, "phase": 1, "kva": 50, "z_pct": 1.8, "x_r": 2}


def source(name="T", **values):
    return (name, None, "source", {"volts": 480, "phase": 3} | values)


def said(job, name):
    finding = next(each for each in Findings(job).points if each.point.name == name)
    return " ".join(finding.working() + finding.assumptions())


@each_method
@pytest.mark.parametrize("motor_amps", [None, 300])
def test_a_higher_utility_figure_gives_what_that_utility_alone_would(method, motor_amps):
    below = (wire(motor_amps=motor_amps), ("DRY", "A", "transformer", {"volts": 208, "kva": 75, "z_pct": 4}))
    floored = solve(job_of(transformer(amps=50_000), *below), method)
    for name, stated in solve(job_of(source(amps=50_000, x_r=6.5, z0_ratio=0.85), *below), method).items():
        for figure in ("amps", "highest_amps", "worst_amps"):
            assert getattr(floored[name], figure) == approx(getattr(stated, figure)), (name, figure)


@each_method
def test_a_lower_utility_figure_changes_nothing(method):
    floored = solve(job_of(transformer(amps=20_000, amps_ln=20_000), wire()), method)
    for name, plain in solve(job_of(transformer(), wire()), method).items():
        assert (floored[name].amps, floored[name].worst_amps) == (plain.amps, plain.worst_amps)


@each_method
@pytest.mark.parametrize("field", ["amps", "amps_ln"])
@pytest.mark.parametrize(
    "system",
    [
        {},
        PADMOUNT,
        PADMOUNT | {"winding": "two_wire"},
        {"volts": 240, "kva": 150, "winding": "high_leg"},
        PADMOUNT | {"phase": 3, "winding": "open_delta", "power_kva": 25, "power_z_pct": 2},
    ],
)
def test_gear_under_the_utility_s_figure_is_over_on_every_system(method, field, system):
    result = solve(job_of(transformer(**system, **{field: 66_000}, rating_ka=65)), method)["T"]
    assert result.worst_amps >= 66_000 * (1 - 1e-9)
    assert result.verdict == "OVER"


def test_a_center_tap_takes_each_figure_on_its_own():
    nameplate = 50_000 / 240 / 0.018
    both = solve(job_of(transformer(**PADMOUNT, amps=11_000, amps_ln=23_100)))["T"]
    assert (both.amps, both.amps_ln) == approx((nameplate, 23_100))
    lines_only = solve(job_of(transformer(**PADMOUNT, amps=23_100)))["T"]
    assert (lines_only.amps, lines_only.amps_ln) == approx((23_100, 1.5 * 23_100))


@each_method
def test_the_utility_s_figure_holds_above_what_the_primary_could_give(method):
    primary = ("MV", None, "source", {"volts": 12470, "phase": 3, "mva": 20})
    fed = ("T", "MV", "transformer", transformer(amps=50_000, motor_amps=100)[3])
    result = solve(job_of(primary, fed), method)["T"]
    assert result.amps == approx(50_000)
    assert 50_350 < result.total_amps < 50_450


@each_method
def test_a_tie_adds_to_the_utility_s_figure(method):
    other = ("T2", None, "source", {"volts": 480, "phase": 3, "amps": 10_000, "x_r": 6.5})
    job = job_of(transformer(amps=50_000), other, ("TIE", "T", "tie", {"also_from": "T2"}))
    assert solve(job, method)["TIE"].amps == approx(60_000)


@each_method
@pytest.mark.parametrize("phase", [1, 3])
def test_a_stronger_primary_never_lowers_a_point_that_has_the_utility_s_figure(method, phase):
    def secondary(**motors):
        unit = {"volts": 240, "phase": phase, "kva": 300, "z_pct": 8, "amps": 22_000}
        job = job_of(transformer(volts=400, kva=500, z_pct=8), wire(**motors), ("T2", "T", "transformer", unit))
        return solve(job, method)["T2"].worst_amps

    assert secondary(motor_amps=1000) >= secondary()


@each_method
def test_tied_transformers_each_take_the_higher_of_their_two_figures(method):
    primary = ("MV", None, "source", {"volts": 12470, "phase": 3, "amps": "infinite"})
    units = [(name, "MV", "transformer", transformer(amps=amps)[3]) for name, amps in (("T", 50_000), ("T2", 9000))]
    one = solve(job_of(transformer()), method)["T"].amps
    job = job_of(primary, *units, ("TIE", "T", "tie", {"also_from": "T2"}))
    assert solve(job, method)["TIE"].amps == approx(50_000 + one)


def test_the_voltage_rise_raises_the_utility_s_figure_and_the_lowest_case_ignores_it():
    assert solve(job_of(transformer(amps=50_000, voltage_rise_pct=10)))["T"].amps == approx(55_000)
    job = job_of(transformer(amps=50_000))
    assert extremes(solve(job)["T"], lowest_solution(job))["lowest_amps"] == approx(NAMEPLATE_AMPS)


def test_a_neutral_figure_is_refused_behind_a_grounding_resistor():
    with pytest.raises(InputError, match="solidly grounded"):
        solve(job_of(transformer(amps_ln=20_000, ground_ohms=50)))


def test_the_working_shows_the_nameplate_and_which_governs():
    text = said(job_of(transformer(amps=50_000)), "T")
    assert "= 31,378 A" in text and "The utility states 50,000 A" in text and "I = 50,000 A" in text
    assert "The nameplate gives no less" in said(job_of(transformer(amps=20_000)), "T")


@pytest.mark.parametrize(
    ("values", "ohm", "x_r"),
    [
        ({"r_ohm": 0.003, "x_ohm": 0.004}, 0.005, 4 / 3),
        ({"r_ohm": 0.003, "x_r": 2}, hypot(0.003, 0.006), 2),
        ({"x_ohm": 0.004, "x_r": 2}, hypot(0.002, 0.004), 2),
        ({"x_ohm": 0.004}, 0.004, 6.6),
        ({"r_ohm": 0.004}, 0.004, 6.6),
        ({"r_ohm": 0, "x_ohm": 0.004}, 0.004, 1e6),
        ({"r_ohm": 0.004, "x_ohm": 0}, 0.004, 0.001),
    ],
)
def test_a_supply_in_ohms(values, ohm, x_r):
    job = job_of(source(**values, rating_ka=10), wire())
    result, amps = solve(job)["T"], 480 / sqrt(3) / ohm
    assert (result.amps, result.check_amps, result.x_r) == approx((amps, amps, x_r))
    assert result.node.level.x_r_assumed == (x_r == 6.6)
    assert solve(job, "iec")["T"].amps == approx(1.1 * amps)
    assert f"ohm) = {round(amps):,} A" in said(job, "T")


def test_a_single_phase_supply_s_ohms_are_its_whole_loop():
    job = job_of(source(volts=240, phase=1, r_ohm=0.012, x_ohm=0.016))
    assert solve(job)["T"].amps == approx(12_000)
    assert "the whole loop" in said(job, "T")


@each_method
@pytest.mark.parametrize(
    ("supply", "rated_amps"), [(transformer(), 6000 / (sqrt(3) * 480)), (transformer(**PADMOUNT), 6000 / 240)]
)
def test_inverters_in_kw_are_their_rated_amperes(method, supply, rated_amps):
    in_kw = solve(job_of(supply, wire(inverter_kw=6, inverter_amps=10)), method)
    for name, result in solve(job_of(supply, wire(inverter_amps=rated_amps + 10)), method).items():
        assert result.motor_amps > 1
        assert (in_kw[name].motor_amps, in_kw[name].worst_amps) == approx((result.motor_amps, result.worst_amps))


@pytest.mark.parametrize(("hz", "taken"), [(60, 60), (50, 50), (None, 50)])
def test_a_reactor_in_millihenries(hz, taken):
    job = job_of(source(amps=40_000, x_r=1000), ("L", "T", "impedance", {"x_mh": 0.05, "hz": hz}))
    result, volts = solve(job)["L"], 480 / sqrt(3)
    assert (result.amps, result.check_amps) == approx((volts / (volts / 40_000 + 2 * pi * taken * 50e-6),) * 2)
    assert ("assumed because it reads higher" in said(job, "L")) == (hz is None)


@pytest.mark.parametrize(("volts", "stated"), [(400, 230), (400, 231), (380, 220), (415, 230), (600, 347), (600, 346)])
def test_a_one_pole_circuit_may_go_by_its_trade_volts_and_reads_the_same(volts, stated):
    def circuit(**values):
        first = wire(winding="two_wire", motor_hp=2, **values)
        return solve(job_of(source(volts=volts, amps=9000), first, wire("B", "A", **values)))["B"]

    assert circuit(volts=stated).worst_amps == circuit().worst_amps


@pytest.mark.parametrize("stated", [120, 240, 400])
def test_other_volts_on_a_one_pole_circuit_are_refused(stated):
    with pytest.raises(InputError, match="to neutral"):
        solve(job_of(source(volts=400, amps=9000), wire(winding="two_wire", volts=stated)))


def test_a_230_volt_generator_can_stand_by_for_one_pole_of_400():
    generator = ("G", None, "generator", {"volts": 230, "winding": "two_wire", "kva": 10, "z_pct": 12})
    switch = ("ATS", "A", "transfer", {"also_from": "G"})
    results = solve(job_of(source(volts=400, amps=9000), wire(winding="two_wire"), generator, switch))
    assert results["ATS"].worst_amps == results["A"].worst_amps


def test_several_motor_sizes_on_one_point_add_up():
    """NEC 430.250 at 460 V: 10 hp is 14 A, and 14.92 kW, which is 20 hp, is 27 A."""
    result = solve(job_of(transformer(motor_amps=100, motor_pct=10, motor_hp=10, motor_kw=14.92)))["T"]
    assert result.motor_amps == approx(4 * (100 + 150_000 / (sqrt(3) * 480) + 14 + 27))
