"""The rules of docs/methods.md for motors, buck-boosts, ties and verdicts, each worked by hand."""

from math import exp, hypot, pi, sqrt

import pytest
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import InputError, remedies, solve
from faultcalc.core.unknowns import ground_fault_could_exceed

SQRT3 = sqrt(3)
V = 480 / SQRT3


def solved(*points, method="p2p"):
    return solve(job_of(*points), method)


def at(magnitude, x_r):
    return magnitude * complex(1, x_r) / hypot(1, x_r)


def x_r_of(z):
    return z.imag / z.real


def peak(x_r):
    return 1 + exp(-pi / x_r)


def source(name="T", **values):
    return (name, None, "source", {"volts": 480, "phase": 3, "amps": 10000, "x_r": 2} | values)


def fed(name, parent, **values):
    return (name, parent, "transformer", transformer(volts=208, kva=75, z_pct=4, x_r=2)[3] | values)


def ohms(name, parent, z, **values):
    return (name, parent, "impedance", {"r_ohm": z.real, "x_ohm": z.imag} | values)


def join(kind, first, second, **values):
    return ("J", first, kind, {"also_from": second} | values)


def buck_boost(volts, **values):
    return ("B", "T", "autotransformer", {"volts": volts} | values)


def fault(result, name, method="check"):
    return max(
        (each for each in result.assessment.candidates if (each.fault, each.method) == (name, method)),
        key=lambda each: each.amps,
    )


def test_the_handbook_s_figures_have_their_motors_too():
    result = solved(source(volts=240, phase=1, motor_amps=100))["T"]
    assert [fault(result, name, "p2p").amps for name in ("L-L", "L-N")] == approx([10400, 15400])
    assert result.node.highest_check_amps == approx(120 / abs(complex(1.5, 1.2 * 2) / sqrt(5) * 0.024 / 4) + 400)


@pytest.mark.parametrize(("motor_amps", "share"), [(500, 0.2), (5000, 1)])
def test_motors_raise_the_x_r_of_the_duty(motor_amps, share):
    assert fault(solved(source(motor_amps=motor_amps))["T"], "3ph").x_r == approx(x_r_of(at(1, 2) + at(share, 10)))
    assert fault(solved(source(motor_amps=motor_amps, x_r=20))["T"], "3ph").x_r == approx(20)


def test_motors_run_on_the_raised_volts():
    assert fault(solved(source(motor_amps=500, voltage_rise_pct=5))["T"], "3ph").amps == approx(1.05 * 12000)


@pytest.mark.parametrize(("phase", "allowance", "conductors"), [(3, 1, 1), (1, 1.2, 2)])
def test_motors_help_to_feed_a_transformer_but_not_from_behind_it(phase, allowance, conductors):
    results = solved(source(motor_amps=500), fed("U", "T", phase=phase, motor_amps=2000, motor_factor=6))
    ohm = conductors * V / (10000 + allowance * 2000) * (208 / 480) ** 2 + 0.04 * 208**2 / 75000
    assert results["U"].check_amps == approx(208 / (SQRT3 if phase == 3 else 1) / ohm)


def test_a_single_phase_primary_is_referred_by_the_turns_alone():
    result = solved(source(phase=1), fed("U", "T", phase=1, volts=240))["U"]
    assert result.check_amps == approx(240 / (0.048 / 4 + 0.04 * 240**2 / 75000))


def test_a_rated_secondary_refers_its_primary_by_the_rated_volts():
    result = solved(source(), fed("U", "T", rated_volts=220))["U"]
    assert result.check_amps == approx(220 / SQRT3 / (V / 10000 * (220 / 480) ** 2 + 0.04 * 220**2 / 75000))


def test_machines_count_above_by_the_turns_and_the_boost():
    result = solved(source(), buck_boost(528), wire(parent="B"), fed("U", "A", motor_amps=100, inverter_amps=50))["T"]
    ratio = 208 / 528 * 1.1
    assert (result.motor_amps, remedies.series_motor_amps(result)) == approx((475 * ratio, 100 * ratio))
    no_motors = solved(source(motors="no"), fed("U", "T", motor_amps=100, inverter_amps=50))["T"]
    assert no_motors.motor_amps == approx(75 * 208 / 480)


def test_a_share_of_the_load_is_of_the_larger_side_or_of_the_whole_tie():
    units = (transformer(kva=1000), ("U", *transformer(kva=500)[1:]))
    full_load = 1e6 / (SQRT3 * 480)
    assert solved(*units, join("transfer", "U", "T", motor_pct=50))["J"].motor_amps == approx(2 * full_load)
    assert solved(*units, join("tie", "U", "T", motor_pct=50))["J"].motor_amps == approx(3 * full_load)


@pytest.mark.parametrize(
    ("ratio", "supply_share", "run_share"), [(0.9, 0.81, 0.9), (1.1, 1, 1.1 / 1.2), (0.5, 0.25, 0.5), (2, 1, 2 / 3)]
)
def test_a_run_below_a_buck_boost(ratio, supply_share, run_share):
    points = (source(), buck_boost(480 * ratio), ohms("A", "B", at(0.01, 2)), ohms("C", "A", at(0.02, 2), phase=3))
    ohm = V / 10000 * supply_share + 0.03 * run_share
    assert solved(*points)["C"].check_amps == approx(V * ratio / ohm)
    assert solved(*points, method="rx")["C"].amps == approx(V * ratio / ohm)


@pytest.mark.parametrize("ratio", [0.9, 1.1])
def test_motors_as_sources_on_either_side_of_a_buck_boost(ratio):
    result = solved(source(x_r=6, motor_amps=500), buck_boost(480 * ratio), method="rx")["B"]
    assert result.total_amps == approx(12000 * max(ratio, 1 / ratio))


def test_a_buck_raises_every_current_of_a_center_tap():
    results = solved(source(volts=240, phase=1, amps_ln=12000, motor_amps=100), buck_boost(200), fed("U", "B", phase=1))
    below = results["B"]
    assert (below.amps, below.amps_ln, below.motor_amps) == approx((12000, 14400, 480))
    assert (below.check_amps, below.node.check_amps_ln) == approx((12000, 14400))
    assert results["U"].working["primary_motor_amps"] == approx(480)


def test_the_neutral_of_a_run_below_a_buck_has_the_same_allowance():
    run = ("A", "B", "wire", {"r_ohm_km": 1, "x_ohm_km": 2, "length_m": 10})
    result = solved(source(volts=240, phase=1, amps_ln=12000), buck_boost(200), run)["A"]
    assert result.node.check_amps_ln == approx(100 / (100 / 14400 + 2 * 0.01 * sqrt(5) / 1.2))


@pytest.mark.parametrize("values", [{"volts": 240, "phase": 1}, {"volts": 208, "phase": 1}, {"volts": 400}])
def test_the_most_that_a_line_to_neutral_figure_allows(values):
    """At most, the neutral is half of the loop."""
    neutral_volts = values["volts"] / (2 if values["volts"] == 240 else SQRT3)
    line_ohm = neutral_volts / 10000 / 2
    between = values["volts"] / (2 * line_ohm if values.get("phase") == 1 else SQRT3 * line_ohm)
    assert solved(source(amps=None, amps_ln=10000, **values))["T"].amps == approx(between)


def test_motors_leave_a_center_tap_s_neutral_alone():
    result = solved(source(volts=240, phase=1, amps_ln=16000, motor_amps=500))["T"]
    assert fault(result, "L-N").amps == approx(120 / (120 / 16000 - (0.024 - 240 / 12400) / 4))


def test_a_high_leg_from_the_utility_s_figures():
    assumed = solved(source(volts=240, winding="high_leg"))["T"]
    stated = solved(source(volts=240, winding="high_leg", amps_ln=12000, motor_amps=500))["T"]
    assert (assumed.amps, assumed.amps_ln, stated.amps_ln) == approx((10000, 15000, 12000))
    arm = 240 / SQRT3 / 10000
    neutral, with_motors = 120 / 12000 - arm / 2, arm / 1.24
    assert fault(stated, "HL-N").amps == approx(
        max(120 * SQRT3 / (1.5 * with_motors + neutral), 120 * SQRT3 / (1.5 * arm + neutral) + 2000)
    )
    with pytest.raises(InputError, match="too high for that three-phase figure"):
        solved(source(volts=240, winding="high_leg", amps_ln=17400))


def test_a_high_leg_generator_s_tap_has_a_twentieth_of_the_leakage():
    ohm = at(0.1 * 240**2 / 100_000, 10)
    generator = ("G", None, "generator", transformer(volts=240, winding="high_leg", kva=100, z_pct=10, x_r=10)[3])
    leakage = 0.05 * 3 * complex(0.5 * ohm.real, 0.2 * ohm.imag) / 4
    assert solved(generator)["G"].amps_ln == approx(120 / abs(ohm / 2 + leakage))


OPEN_DELTA = transformer(
    volts=240, winding="open_delta", kva=75, z_pct=2, x_r=1, power_kva=50, power_z_pct=2, power_x_r=3
)
LIGHTING, POWER = at(0.02 * 240**2 / 75000, 1), at(0.02 * 240**2 / 50000, 3)


def test_a_bank_s_x_r_is_its_highest_loop_s_and_a_branch_takes_its_stiffest_pair():
    results = solved(OPEN_DELTA, ohms("A", "T", 0.001 + 0j, phase=1))
    assert results["T"].x_r == approx(3)
    assert (results["A"].amps, results["A"].x_r) == approx((240 / abs(LIGHTING + 0.002), x_r_of(POWER + 0.002)))


@pytest.mark.parametrize(("phase", "conductors"), [(None, 1), (1, 2)])
def test_a_transformer_on_a_bank_has_the_mean_arm_less_the_unbalance(phase, conductors):
    a = complex(-0.5, SQRT3 / 2)
    unbalance = max(abs(POWER + a * LIGHTING), abs(LIGHTING + a * POWER))
    least = complex(max(0, (LIGHTING + POWER).real - unbalance), max(0, (LIGHTING + POWER).imag - unbalance)) / 3
    ohm = conductors * (least + 0.01) + at(0.04 * 240**2 / 75000, 2)
    result = solved(OPEN_DELTA, ohms("A", "T", 0.01 + 0j, phase=phase), fed("U", "A", volts=240, phase=phase))["U"]
    assert result.check_amps == approx(240 / (1 if phase else SQRT3) / abs(ohm))


def test_a_corner_grounded_branch():
    run = {"r_ohm_km": 1, "x_ohm_km": 2, "length_m": 10, "phase": 1, "rating_ka": 65}
    result = solved(source(winding="corner_grounded", motor_amps=100), ("A", "T", "wire", run))["A"]
    ohm = V / 10000 + 0.01 * sqrt(5)
    helped = 1 + 1.2 * 400 / (480 / (2 * ohm))
    assert (result.phase, fault(result, "L-L").amps) == (1, approx(240 / ohm + 400))
    assert (result.worst_amps, result.assessment.one_pole.amps) == approx((helped * V / ohm, helped * 240 / ohm))


def test_one_pole_of_a_corner_grounded_delta_takes_the_handbook_s_figure_where_that_is_higher():
    for phase in (3, 1):
        run = wire(size=750, length_ft=200, phase=phase, conduit="nonmagnetic", rating_ka=65)
        result = solved(transformer(winding="corner_grounded", x_r=2), run)["A"]
        handbook = V / (0.0575 * 480**2 / 1.5e6 + 200 / 29735) * SQRT3 / 2
        assert result.assessment.one_pole.amps == approx(handbook)


@pytest.mark.parametrize(
    ("rating_ka", "single_pole_ka", "verdict", "cause"),
    [(10.1, 8, "OVER", "one pole"), (9, 8, "OVER", "handbook"), (10.1, 20, "CHECK", "duty")],
)
def test_the_graver_of_a_corner_s_two_shortfalls_decides(rating_ka, single_pole_ka, verdict, cause):
    point = source(winding="corner_grounded", x_r=9, rating_ka=rating_ka, single_pole_ka=single_pole_ka)
    assessment = solved(point)["T"].assessment
    assert (assessment.verdict, assessment.cause) == (verdict, cause)


def test_one_pole_of_a_wye_by_its_neutral_and_by_an_easier_return():
    run = ("A", "T", "wire", {"r_ohm_km": 1, "x_ohm_km": 2, "length_m": 10, "winding": "two_wire"})
    result = solved(source(z0_ratio=0.7, x_r=6), run)["A"]
    start, line = at(V / 10000, 6) * 2.7 / 3, 0.01 + 0.02j
    easier = start + (2 * line + complex(1.5 * 0.01, 1.2 * 0.02)) / 3
    assert (result.check_amps, result.worst_amps) == approx((V / abs(start + 2 * line), V / abs(easier)))
    assert fault(result, "L-G").x_r == approx(max(x_r_of(easier), x_r_of(start + 2 * line)))
    with_motors = solved(source(z0_ratio=0.7, x_r=6, motor_amps=500), run)["A"]
    assert with_motors.worst_amps == approx(result.worst_amps * (1 + 1.2 * 2000 / result.check_amps))


@pytest.mark.parametrize(("volts", "verdict"), [(229, "OK"), (230, "CHECK"), (250, "CHECK"), (251, "OK")])
def test_where_three_phase_is_taken_for_an_unstated_delta(volts, verdict):
    assert solved(source(volts=volts, rating_ka=65))["T"].verdict == verdict


def test_a_lower_current_at_a_higher_x_r_can_set_the_duty():
    sides = (source(amps=21000, x_r=1), source("U", amps=20000, x_r=30))
    result = solved(*sides, join("transfer", "T", "U", rating_ka=22))["J"]
    assert (result.verdict, result.assessment.duty(22, "mccb").amps) == ("CHECK", approx(20000 * peak(30) / peak(4.9)))


def test_a_recommended_rating_is_for_the_gear_asked_about():
    assessment = solved(source(amps=21500, x_r=6.6, device="power_breaker"))["T"].assessment
    assert (assessment.recommended_ka(), assessment.recommended_ka("mccb")) == (22, 25)


def test_a_stated_making_capacity_is_that_gear_s_alone():
    assessment = solved(source(rating_ka=25, icm_ka=80), method="iec")["T"].assessment
    assert (assessment.making_ka(25), assessment.making_ka(20)) == (80, 40)
    assert solved(source(rating_ka=25))["T"].assessment.making_ka(25) == approx(52.5)


def test_of_equal_faults_the_plainest_is_named():
    assert solved(source())["T"].worst_fault == "3ph"


@pytest.mark.parametrize(("share", "is_over"), [(0.999, True), (1.001, False)])
def test_when_a_better_return_than_the_neutral_would_be_over(share, is_over):
    amps = 120 / (120 / 12000 + 2 * 0.01 * sqrt(5) * 3.5 / 6) + 400
    run = {"r_ohm_km": 1, "x_ohm_km": 2, "length_m": 5, "rating_ka": share * amps / 1000}
    points = (
        source(volts=240, phase=1, amps_ln=12000, motor_amps=100),
        ("A", "T", "wire", run),
        ("B", "A", "wire", run),
    )
    result = solved(*points)["B"]
    assert ground_fault_could_exceed(result.node, result.assessment.rating_ka) is is_over


def test_a_tie_runs_at_the_higher_of_its_two_voltages():
    results = solved(source(voltage_rise_pct=5), source("U", amps=5000), join("tie", "U", "T"), wire(parent="U"))
    assert results["J"].amps == approx(1.05 * 15000)
    assert solved(source(voltage_rise_pct=5), source("U", amps=5000), join("tie", "U", "T"), method="iec")[
        "J"
    ].amps == approx(15000)


def test_a_tie_s_offset_decays_as_it_would_at_the_equivalent_frequency():
    one, other = at(V / 10000, 1), at(V / 10000, 30)
    slow = 1 / (1 / complex(one.real, 0.4 * one.imag) + 1 / complex(other.real, 0.4 * other.imag))
    below = fed("X", "J", kva=10000, z_pct=0.2, z0_ratio=0.5, x_r=30)
    results = solved(source(x_r=1), source("U", x_r=30), join("tie", "T", "U"), below)
    factor = x_r_of(slow) / 0.4 / x_r_of(1 / (1 / one + 1 / other))
    assert factor > 1.2 and results["J"].x_r == approx(x_r_of(slow) / 0.4)
    loop = 2 / (1 / one + 1 / other) * (208 / 480) ** 2 + 2.5 * at(0.002 * 208**2 / 1e7, 30)
    assert fault(results["X"], "L-G").x_r == approx(factor * x_r_of(loop))


def test_motors_on_a_shared_primary_help_to_feed_a_tie():
    points = (source(motor_amps=500), fed("U1", "T"), fed("U2", "T", motor_amps=100), join("tie", "U1", "U2"))
    results = solved(*points)
    ohm = V / 12000 * (208 / 480) ** 2 + 0.04 * 208**2 / 150000
    assert (results["J"].amps, results["T"].amps) == approx((208 / SQRT3 / ohm, 10000))


def test_how_much_wire_counts_the_motors_and_is_the_least_that_passes():
    def verdict(**length):
        run = wire(size=500, rating_ka=22, **{"length_ft": None} | length)
        return solved(transformer(motor_amps=500), run)["A"]

    for field in ("length_ft", "length_m"):
        least = remedies.shortest_length(verdict(**{field: 0.5}))
        assert (verdict(**{field: least}).verdict, verdict(**{field: least - 1}).verdict) == ("OK", "CHECK")


def test_a_center_tap_s_x_r_is_the_higher_of_its_two_loops():
    reactor_only = solved(source(volts=240, phase=1, x_r=20, amps_ln=15000), ohms("A", "T", 0.01j))["A"]
    assert reactor_only.x_r == approx(x_r_of(at(120 / 15000, 20) + 0.01j))


def test_a_two_wire_secondary_has_its_primary_behind_it_and_a_buck_raises_it():
    results = solved(source("S"), fed("T", "S", volts=120, phase=1, winding="two_wire"), buck_boost(100))
    amps = 120 / (2 * V / 10000 / 16 + 0.04 * 120**2 / 75000)
    assert (results["T"].check_amps, results["B"].check_amps) == approx((amps, 1.2 * amps))


def test_a_corner_s_ground_fault_takes_a_larger_ground_conductor_but_never_a_smaller():
    def amps(**values):
        return fault(solved(source(winding="corner_grounded"), wire(size=2, **values))["A"], "L-G").amps

    larger = 2 * at(V / 10000, 2) + 0.015 * complex((0.2 + 0.063) * 259.5 / 309.5, 0.057 + 0.051)
    assert (amps(neutral_size="4/0"), amps(neutral_size=8)) == approx((480 / abs(larger), amps()))


def test_z0_adds_up_through_runs_known_ohms_and_a_wye_wye():
    run = ("A", "T", "wire", {"r_ohm_km": 1, "x_ohm_km": 2, "length_m": 10})
    points = (source(), run, ohms("R", "A", at(0.02, 2)), fed("U", "R", winding="ynyn", volts=480))
    results = solved(*points, ("P", "A", "wire", run[3] | {"winding": "two_wire"}))
    shared = at(V / 10000 + 0.02 + 0.85 * 0.04 * 480**2 / 75000, 2)
    assert results["U"].node.ohms.z0s_ohm == approx((shared + 0.015 + 0.024j, shared + 0.043 + 0.09j))
    loop = at(V / 10000, 2) + (2 * (0.01 + 0.02j) + 0.015 + 0.024j) / 3 + 2 * (0.01 + 0.02j)
    assert results["P"].check_amps == approx(V / abs(loop))


def test_each_unit_has_its_own_grounding_resistor():
    result = solved(transformer(units=2, ground_ohms=10))["T"]
    assert fault(result, "L-G").amps == approx(V / 5, rel=1e-3)


def test_a_run_leaves_an_ungrounded_system_ungrounded():
    result = solved(transformer(winding="ungrounded"), wire(z0_ratio=2))["A"]
    assert {each.fault for each in result.assessment.candidates} == {"3ph"}


def test_motors_as_sources_at_a_center_tap():
    result = solved(source(volts=240, phase=1, x_r=6, amps_ln=5000, motor_amps=500), method="rx")["T"]
    assert (fault(result, "L-L", "rx").amps, solved(source(winding="corner_grounded"))["T"].phase) == (approx(12000), 3)


def test_known_ohms_leave_the_neutral_alone():
    result = solved(source(volts=240, phase=1, amps_ln=12000), ohms("A", "T", at(0.01, 2)))["A"]
    assert (result.amps, result.amps_ln) == approx((240 / 0.044, 120 / 0.02))
    assert (result.working["own_ohm"], result.working["x_r"]) == approx((at(0.02, 2), 2))
    two_wire = solved(source(volts=230, phase=1, winding="two_wire"), ohms("A", "T", at(0.01, 2)))["A"]
    assert two_wire.amps == approx(230 / 0.033)


def test_each_set_has_its_own_neutral():
    run = ("A", "T", "wire", {"r_ohm_km": 1, "x_ohm_km": 2, "length_m": 10, "sets": 2})
    result = solved(source(volts=240, phase=1, amps_ln=12000), run)["A"]
    assert result.node.check_amps_ln == approx(120 / (0.01 + 0.01 * sqrt(5)))


def test_a_second_buck_raises_the_current_by_its_own_ratio():
    results = solved(source(), buck_boost(400), ("C", "B", "autotransformer", {"volts": 320}))
    assert results["C"].amps == approx(10000 * 480 / 320)


def test_a_better_return_counts_from_the_transformer_and_not_on_a_wye_or_a_corner():
    def is_over(*points):
        result = solved(*points)[points[-1][0]]
        return ground_fault_could_exceed(result.node, result.assessment.rating_ka)

    tap = (source("S", amps=1e6), fed("T", "S", phase=1, volts=240))
    run = {"size": 12, "length_ft": 100}  # about 360 A by its neutral, and 610 A at best
    assert is_over(*tap, wire(rating_ka=0.5, **run)) and not is_over(*tap, wire(rating_ka=5, **run))
    for winding in ("dyn", "ungrounded", "corner_grounded"):
        assert not is_over(source(winding=winding), wire(rating_ka=0.5, **run))


@pytest.mark.parametrize(
    ("points", "is_assumed"),
    [
        ((source(), fed("U", "T")), False),
        ((source(x_r=None), fed("U", "T")), True),
        ((source(), fed("U", "T", x_r=None)), True),
        ((source(), fed("U", "T", winding="open_delta", power_kva=25, power_z_pct=2)), True),
    ],
)
def test_an_assumed_x_r_is_known_as_such_below_it(points, is_assumed):
    assert solved(*points)["U"].node.level.x_r_assumed is is_assumed


RUN = {"r_ohm_km": 1, "x_ohm_km": 2, "length_m": 10}


def test_a_wye_wye_refers_its_primary_s_z0_and_a_run_below_adds_its_own():
    points = (source(), ("A", "T", "wire", RUN), fed("U", "A", winding="ynyn", volts=240), ("B", "U", "wire", RUN))
    shared = at(V / 10000 / 4 + 0.85 * 0.04 * 240**2 / 75000, 2)
    expected = (shared + 1.25 * (0.015 + 0.024j), shared + 1.25 * (0.043 + 0.09j))
    assert solved(*points)["B"].node.ohms.z0s_ohm == approx(expected)


def test_two_lines_of_a_wye_with_a_stated_neutral_figure_and_a_buck():
    results = solved(source(volts=208, phase=1, amps_ln=13000, motor_amps=100), buck_boost(180))
    service = results["T"]
    assert (service.check_amps, service.total_amps) == approx((10000, 10400))
    assert service.node.ohms.fault_amps(208)["L-G"] == approx(13000)
    assert results["B"].node.check_amps_ln == approx(13000 * 208 / 180)
    branch = solved(source(), ("A", "T", "wire", RUN | {"phase": 1}))["A"]
    assert branch.check_amps == approx(240 / (V / 10000 + 0.01 * sqrt(5)))


@pytest.mark.parametrize(("z0_ratio", "x_r"), [(0.05, 20), (0.3, 0.2), (3, 2)])
def test_a_tie_s_z0_encloses_every_corner_of_its_runs(z0_ratio, x_r):
    points = (source(z0_ratio=z0_ratio, x_r=x_r), source("U", amps=1e5), ("A", "U", "wire", RUN), join("tie", "T", "A"))
    returns = [at(V / 1e5, 2) + complex(r, x) for r in (0.015, 0.043) for x in (0.024, 0.09)]
    z0s = [1 / (1 / at(z0_ratio * V / 10000, x_r) + 1 / z) for z in returns]
    box = [complex(pick(z.real for z in z0s), pick(z.imag for z in z0s)) for pick in (min, max)]
    assert list(solved(*points)["J"].node.ohms.z0s_ohm) == approx(box)


def test_a_tie_s_ground_fault_comes_from_its_grounded_sides_alone():
    floating = source("U", winding="ungrounded")
    result = solved(source(amps_ln=12000), floating, join("tie", "T", "U"))["J"]
    z1 = V / 10000
    assert fault(result, "L-G").amps == approx(3 * V / (z1 + 3 * V / 12000 - 2 * z1))
    neither = solved(source(winding="ungrounded"), floating, ("A", "U", "wire", RUN), join("tie", "T", "A"))["J"]
    assert {each.fault for each in neither.assessment.candidates} == {"3ph"}


def test_a_tie_of_rated_secondaries_on_unlike_primaries():
    primaries = (source(volts=4160, amps="infinite", x_r=None, voltage_rise_pct=5), source("S", volts=600))
    results = solved(
        *primaries, fed("U1", "T", rated_volts=220), fed("U2", "S", rated_volts=220), join("tie", "U1", "U2")
    )
    own = 0.04 * 220**2 / 75000
    siemens = 1 / own + 1 / (own + 600 / SQRT3 / 10000 * (220 / 600) ** 2)
    assert (results["J"].amps, results["J"].x_r) == approx((1.05 * 220 / SQRT3 * siemens, 2), rel=1e-5)


def test_a_shared_primary_keeps_the_handbook_s_figure_and_the_tie_its_slow_decay():
    units = (fed("U1", "A", x_r=1), fed("U2", "A", x_r=30), join("tie", "U1", "U2"))
    results = solved(source(amps=1e6), wire(size=750, conduit="nonmagnetic", length_ft=1), *units)
    assert results["A"].amps == approx(V / (V / 1e6 + 1 / 29735))
    assert results["J"].x_r > 1.2 * x_r_of(results["J"].node.ohms.z_ohm)


def test_one_high_leg_unit_with_its_primary_a_buck_and_motors():
    unit, line = fed("U", "S", volts=240, winding="high_leg"), ("T", "U", "wire", RUN)
    arm = at(V / 10000 / 4 + 0.04 * 240**2 / 75000, 2) + 0.01 + 0.02j
    results = solved(source("S"), unit, line, buck_boost(200))
    assert (results["T"].amps, results["B"].amps) == approx([gain * 240 / SQRT3 / abs(arm) for gain in (1, 1.2)])
    assert results["B"].amps_ln == approx(1.2 * results["T"].amps_ln)
    as_sources = solved(source("S"), unit, (*line[:3], RUN | {"motor_amps": 100}), method="rx")["T"]
    assert fault(as_sources, "L-L", "rx").amps == approx(120 * abs(SQRT3 / arm + 3 * 400 / 240 / at(1, 6)) / SQRT3)


def test_a_two_pole_branch_of_a_high_leg_has_every_fault_of_two_lines():
    panel, branch = solved(OPEN_DELTA, ohms("A", "T", 1e-7 + 0j, phase=1)).values()
    names = ("L-L", "L-N", "HL-N", "L-L-N")
    assert (branch.phase, {each.fault for each in branch.assessment.candidates}) == (1, set(names))
    assert [fault(branch, name).amps for name in names] == approx([fault(panel, name).amps for name in names], rel=1e-4)


def test_a_single_phase_transformer_takes_half_of_a_branch_s_loop_twice():
    direct = solved(OPEN_DELTA, fed("U", "T", phase=1))["U"]
    branch = solved(OPEN_DELTA, ohms("A", "T", 1e-7 + 0j, phase=1), fed("U", "A", phase=1))["U"]
    f = 240 / abs(LIGHTING) * 240 * 4 / (100_000 * 75)
    assert (branch.check_amps, branch.working["f"]) == approx((direct.check_amps, f), rel=1e-4)


def test_a_high_leg_source_that_states_only_line_to_neutral_starts_its_runs_from_it():
    result = solved(source(volts=240, winding="high_leg"), wire(winding="two_wire"))["A"]
    assert result.amps == approx(120 / (120 / 15000 + 2 * 15 / 2425))


def test_no_length_is_offered_for_a_run_in_a_mesh():
    results = solved(source(), source("U"), wire(rating_ka=5), join("tie", "A", "U"))
    assert remedies.shortest_length(results["A"]) is None


def test_a_resistive_bank_s_unbalance_never_leaves_a_negative_reactance():
    bank = (*OPEN_DELTA[:3], OPEN_DELTA[3] | {"x_r": 0.1, "power_x_r": 0.1})
    lighting, power = at(abs(LIGHTING), 0.1), at(abs(POWER), 0.1)
    least = ((lighting + power).real - abs(power + complex(-0.5, SQRT3 / 2) * lighting)) / 3
    results = solved(bank, fed("U", "T", volts=240), ohms("A", "T", 0.01 + 0j, phase=1))
    assert results["U"].check_amps == approx(240 / SQRT3 / abs(least + at(0.04 * 240**2 / 75000, 2)))
    assert results["A"].working["own_ohm"] == approx(0.02)


def test_a_better_return_starts_at_the_transformer_and_not_at_its_supply():
    points = (source("S", amps=1000), fed("T", "S", phase=1, volts=240, winding="two_wire"))
    start = 2 * V / 1000 / 4 + 0.04 * 240**2 / 75000
    amps = 240 / (start + 2 * 0.01 * sqrt(5) * 3.5 / 6)
    result = solved(*points, ("A", "T", "wire", RUN | {"rating_ka": 0.999 * amps / 1000}))["A"]
    assert ground_fault_could_exceed(result.node, result.assessment.rating_ka)
