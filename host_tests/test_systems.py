"""Deltas, two-wire systems, second supplies and the rest. Tabled currents are OpenDSS's; the others are by hand."""

from fractions import Fraction
from math import sqrt

import pytest
from advice import advice
from pytest import approx
from support import job_of, table, transformer, wire

from faultcalc.core import InputError, editing, rearranging, solve
from faultcalc.core.nameplates import could_clear
from faultcalc.core.words.cautions import cautions
from faultcalc.tables.motors import motor_amps
from faultcalc.tools.findings import Findings

TERMINALS = 1500_000 / (sqrt(3) * 480) / 0.0575
F = {"size": "4/0", "length_ft": 50}


def solved(*points, method="p2p"):
    return solve(job_of(*points), method)


def bank(winding, **values):
    units = {"kva": 75, "z_pct": 1.8, "x_r": 1.8, "power_kva": 25, "power_z_pct": 1.8, "power_x_r": 1.1}
    return transformer(volts=240, winding=winding, **units | values)


def source(name="T", **values):
    return (name, None, "source", {"volts": 480, "phase": 3} | values)


def generator(name="G", **values):
    return (
        name,
        None,
        "generator",
        {"volts": 480, "phase": 3, "kva": 1250, "z_pct": 10, "z_tolerance_pct": 0} | values,
    )


def join(kind, name, first, second, **values):
    return (name, first, kind, {"also_from": second} | values)


def fault_amps(result, fault):
    return max(each.amps for each in result.assessment.candidates if each.fault == fault)


@pytest.mark.parametrize(
    ("winding", "place", "line_line", "line_neutral", "three_phase", "highest"),
    [
        ("high_leg", "T", 20189, 30434, 21737, 31370),
        ("high_leg", "A", 12583, 10664, 13605, 13605),
        ("open_delta", "T", 17361, 27188, 21737, 31052),
        ("open_delta", "A", 11452, 10253, 13751, 13751),
    ],
)
def test_a_high_leg_bank(winding, place, line_line, line_neutral, three_phase, highest):
    result = solved(bank(winding), wire(**F))[place]
    found = (fault_amps(result, "L-L"), result.amps_ln, result.amps, result.worst_amps)
    assert found == approx((line_line, line_neutral, three_phase, highest), rel=1e-4)


@pytest.mark.parametrize(("rating_ka", "words"), [(30, "The R+X figure, 30,43"), (31, "The R+X 30,43")])
def test_a_high_leg_s_figure_is_not_called_the_handbook_s(rating_ka, words):
    assert words in next(advice(solved(bank("high_leg", rating_ka=rating_ka))["T"]))


def test_one_three_phase_unit_is_a_bank_of_three_equal_ones():
    unit = solved(transformer(volts=240, winding="high_leg", kva=225, z_pct=1.8, x_r=1.8))["T"]
    assert unit.amps == approx(225_000 / sqrt(3) / 240 / 0.018)
    assert unit.worst_amps == approx(solved(bank("high_leg", power_kva=75, power_x_r=1.8))["T"].worst_amps)


def test_240_volts_three_phase_is_check_at_best_until_its_winding_is_stated():
    results = solved(transformer(volts=240, kva=125, rating_ka=200), wire(rating_ka=200), wire("B", rating_ka=1))
    assert [result.verdict for result in results.values()] == ["CHECK", "CHECK", "OVER"]
    assert [(each.point.name, each.field) for each in could_clear(results["A"])] == [("T", "winding")] and not results[
        "A"
    ].assessment.recommended_ka()
    assert "nearly always a delta" in next(advice(results["A"])) + next(cautions(results["B"])).sentence
    assert solved(transformer(volts=240, kva=125, rating_ka=200, winding="dyn"))["T"].verdict == "OK"


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ({"rating_ka": 65}, "CHECK"),
        ({"rating_ka": 65, "single_pole_ka": 27}, "OVER"),  # 0.866 x 31,378 is 27,174
        ({"rating_ka": 65, "single_pole_ka": 28}, "CHECK"),  # by its duty at X/R 6.5
        ({"rating_ka": 65, "single_pole_ka": 30}, "OK"),
        ({"rating_ka": 30, "single_pole_ka": 30}, "OVER"),
        ({"single_pole_ka": 42}, "OK"),
    ],
)
def test_corner_grounded_gear_is_ok_only_by_its_single_pole_rating(values, verdict):
    result = solved(transformer(winding="corner_grounded", **values))["T"]
    assert (result.verdict, result.assessment.one_pole.amps) == (verdict, approx(TERMINALS * sqrt(3) / 2))
    assert all(advice(result))


@pytest.mark.parametrize(
    ("point", "amps"),
    [
        (transformer(volts=120, phase=1, winding="two_wire", kva=3, z_pct=2.5), 1000),
        (source(volts=230, phase=1, winding="two_wire", ze_ohm=0.05), 4600),
        (source(volts=230, phase=None, winding="two_wire", amps=8000), 8000),
        (source(volts=230, phase=1, winding="two_wire", amps_ln=8000), 8000),
    ],
)
def test_a_two_wire_supply_has_one_loop(point, amps):
    results = solved(point, wire())
    assert (results["T"].highest_amps, results["T"].worst_amps, results["T"].amps_ln) == (
        approx(amps),
        approx(amps),
        None,
    )
    volts = results["A"].volts
    assert results["A"].amps == approx(volts / (volts / amps + 2 * 15 / 2425))


def test_a_one_pole_circuit():
    of_wye = solved(transformer(), wire(winding="two_wire", volts=277))["A"]
    assert (of_wye.volts, of_wye.phase) == (277, 1)
    assert of_wye.amps == approx(277.128 / (277.128 / TERMINALS + 2 * 15 / 2425), rel=1e-5)
    of_center_tap = solved(source(volts=240, phase=1, amps=8000, amps_ln=10000), wire(winding="two_wire"))["A"]
    assert (of_center_tap.volts, of_center_tap.amps) == (120, approx(120 / (0.012 + 2 * 15 / 2425)))


def test_a_line_to_neutral_reading_is_doubled_for_three_phase():
    by_ze, by_amps = solved(source(volts=400, ze_ohm=0.05))["T"], solved(source(volts=400, amps_ln=8000))["T"]
    assert (by_ze.amps, by_amps.amps, fault_amps(by_amps, "L-G")) == approx((2 * 400 / sqrt(3) / 0.05, 16000, 8000))


def test_a_120_208_volt_service_is_two_lines_of_a_wye():
    service = solved(source(volts=208, phase=1, amps=10000 * sqrt(3) / 2, x_r=3), wire())
    branch = solved(source(volts=208, amps=10000, x_r=3), wire(phase=1))["A"]
    assert service["T"].worst_amps == approx(10000)
    assert (service["A"].amps_ln, service["A"].worst_amps) == approx((branch.amps_ln, branch.worst_amps))


def test_a_utility_s_own_ground_fault_figure_is_judged():
    assert solved(source(amps=20000, amps_ln=23000, rating_ka=22))["T"].verdict == "OVER"


def tied_units(first_primary="U", second_primary="U"):
    unit = transformer(kva=1000, x_r=6, z0_ratio=1)[3]
    lead = {"size": 500, "length_ft": 30, "sets": 4, "z0_ratio": 4}
    return (
        *[source(name, volts=12470, mva=250, x_r=8) for name in {first_primary, second_primary}],
        ("U1", first_primary, "transformer", unit),
        ("U2", second_primary, "transformer", unit),
        wire("L1", "U1", **lead),
        wire("L2", "U2", **lead),
        join("tie", "BUS", "L1", "L2"),
        wire("F", "BUS", z0_ratio=4, **F),
    )


@pytest.mark.parametrize("method", ["p2p", "rx"])
@pytest.mark.parametrize(
    ("place", "amps"),
    [
        ("U1", (35840, 36486, 36421)),
        ("U2", (35840, 36486, 36421)),
        ("BUS", (35817, 36351, 36398)),
        ("F", (25395, 19460, 24676)),
    ],
)
def test_a_tie_with_the_back_feed_at_each_unit(place, amps, method):
    result = solved(*tied_units(), method=method)[place]
    assert (result.check_amps, fault_amps(result, "L-G"), fault_amps(result, "L-L-G")) == approx(amps, rel=1e-4)


def test_separate_primaries_are_paralleled_too():
    alone = solved(*tied_units("U", "V")[:5])["L1"].check_amps
    results = solved(*tied_units("U", "V"))
    assert results["BUS"].amps == approx(2 * alone)
    assert results["U"].amps > 250e6 / sqrt(3) / 12470


def test_equal_units_in_parallel():
    assert solved(transformer(units=3))["T"].amps == approx(3 * TERMINALS)
    lowest = Findings(job_of(transformer(units=3))).points[0].studies["extremes"]["lowest_amps"]
    assert lowest == approx(TERMINALS)


def test_motors_on_either_side_of_a_tie_count_on_both():
    points = [(*point[:3], point[3] | ({"motor_amps": 100} if point[0] == "L2" else {})) for point in tied_units()]
    results = solved(*points)
    assert (results["U1"].motor_amps, results["U"].motor_amps) == approx((400, 400 * 480 / 12470))


@pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
@pytest.mark.parametrize("sides", [("T", "G"), ("G", "T")])
def test_every_point_below_a_transfer_switch_takes_the_higher_side(sides, method):
    results = solved(source(amps=9000), generator(), join("transfer", "ATS", *sides), wire(parent="ATS"), method=method)
    alone = solved(generator(), wire(parent="G"), method=method)
    assert (results["T"].amps, results["T"].fed_by, results["A"].fed_by) == (approx(9000), None, "G")
    assert (results["A"].amps, results["A"].worst_amps) == approx((alone["A"].amps, alone["A"].worst_amps))


def test_the_highest_fault_may_be_on_the_other_side_than_the_handbook_s_figure():
    result = solved(source(amps=18000), generator(), join("transfer", "ATS", "T", "G", rating_ka=22))["ATS"]
    assert (result.amps, result.fed_by, result.verdict) == (18000, "T", "CHECK")
    assert "from G" in next(advice(result))


def test_motors_below_a_switch_count_on_both_sides_and_once():
    switches = (join("transfer", "S1", "T", "G"), join("transfer", "S2", "T", "G"))
    results = solved(source(amps=9000), generator(), *switches, join("transfer", "S3", "S1", "S2", motor_amps=100))
    assert [result.motor_amps for result in results.values()] == [400] * 5


def test_a_switch_above_a_tie_is_tried_in_each_position():
    points = (source(amps=9000, x_r=5), generator(x_r=5), source("V", amps=4000, x_r=5))
    results = solved(*points, join("transfer", "ATS", "T", "G"), join("tie", "BUS", "ATS", "V"))
    assert (results["BUS"].amps, results["T"].amps) == approx((15035.2 + 4000, 13000), rel=1e-5)


@pytest.mark.parametrize(("volts", "amps"), [(236, 10000), (189, 10000 * 208 / 189)])
def test_a_buck_boost_keeps_the_supply_s_current(volts, amps):
    results = solved(
        source(volts=208, amps=10000, motor_amps=100), ("B", "T", "autotransformer", {"volts": volts, "phase": 1})
    )
    assert results["B"].highest_amps == approx(amps * 1.04)


def test_known_ohms():
    results = solved(source(amps=30000, x_r=1e6), ("R", "T", "impedance", {"x_ohm": 0.02}))
    assert (results["R"].amps, results["R"].worst_amps) == approx([277.128 / (277.128 / 30000 + 0.02)] * 2, rel=1e-5)


@pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
def test_an_infinite_primary_stated_as_such(method):
    results = solved(source("U", volts=12470, amps="infinite"), ("T", "U", *transformer()[2:]), method=method)
    assert results["U"].amps == float("inf")
    assert results["T"].worst_amps == approx(solved(transformer(), method=method)["T"].worst_amps)


def test_a_secondary_rated_above_its_system():
    results = solved(transformer(volts=400, rated_volts=420), ("R", "T", "impedance", {"r_ohm": 1}))
    assert (results["T"].volts, results["T"].amps) == (400, approx(1500_000 / sqrt(3) / 420 / 0.0575))
    assert results["R"].check_amps == approx(420 / sqrt(3), rel=0.002)


def test_motors_and_generators_as_their_nameplates_rate_them():
    assert solved(transformer(motor_hp=100))["T"].motor_amps == approx(4 * 124)
    assert solved(transformer(volts=208, motor_kw=7.46, motor_factor=10))["T"].motor_amps == approx(308)
    assert solved(generator(kva=None, kw=400))["G"].amps == approx(6014, rel=1e-4)


@pytest.mark.parametrize(("name", "phase"), [("nec_430_248", 1), ("nec_430_250", 3)])
def test_every_cell_of_the_motor_tables(name, phase):
    for row in table(name):
        hp = float(sum(map(Fraction, row.pop("hp").split("-"))))
        for column, amps in row.items():
            assert not amps or motor_amps(hp, int(column[1:]), phase) == approx(float(amps)), (hp, column)


@pytest.mark.parametrize(
    ("hp", "volts", "amps"), [(110, 480, 136.4), (1000, 480, 1180), (0.1, 480, 1.1), (100, 400, 148.8), (300, 240, 722)]
)
def test_motors_that_the_table_lacks_read_high(hp, volts, amps):
    assert motor_amps(hp, volts, 3) == approx(amps)


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([transformer(winding="open_delta")], "power_kva: is needed for an open delta"),
        ([transformer(power_kva=25, power_z_pct=2)], "winding: must be high_leg or open_delta"),
        ([transformer(winding="high_leg", phase=1)], "phase: must be 3 for high_leg"),
        ([transformer(winding="corner_grounded"), wire(winding="two_wire")], "needs a solidly grounded neutral"),
        ([transformer(ground_ohms=55), wire(winding="two_wire")], "needs a solidly grounded neutral"),
        ([transformer(), wire(winding="high_leg")], "on a run can only be two_wire"),
        ([transformer(rated_volts=460)], "rated_volts: must be from"),
        ([source(amps=10000, amps_ln=15000)], "less than 1.5 times"),
        ([source(amps="infinite"), wire()], "can feed only a transformer"),
        ([source(amps="infinite", rating_ka=22)], "does not apply to an infinite supply"),
        ([transformer(), ("R", "T", "impedance", {})], "x_ohm: or r_ohm is needed"),
        ([transformer(), ("B", "T", "autotransformer", {"volts": 120})], "enter it as a transformer"),
        ([transformer(), join("tie", "J", "T", "Z")], "also_from: no point is named Z"),
        ([transformer(), join("tie", "J", "T", "T")], "must name the other feed"),
        ([transformer(), join("transfer", "J", "T", "A"), wire(parent="J")], "A is itself fed by J"),
        ([transformer(), generator(volts=208), join("transfer", "J", "T", "G")], "must be alike, not 480 V"),
        ([transformer(phase=1), generator(phase=1), join("tie", "J", "T", "G")], "only for three-phase wyes"),
    ],
)
def test_what_cannot_be_worked_out_is_refused(points, message):
    with pytest.raises(InputError, match=message):
        solved(*points)


@pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
@pytest.mark.parametrize(
    "points",
    [
        tied_units("U", "V"),
        (
            bank("open_delta", rating_ka=10, clearing_ms=50),
            wire(phase=1, motor_hp=5),
            wire("B", "A", winding="two_wire"),
        ),
        (transformer(winding="corner_grounded", rating_ka=65), wire(phase=1, rating_ka=65)),
        (source("U", amps="infinite", volts=4160), ("T", "U", *transformer(units=2, rated_volts=500)[2:])),
        (
            source(ze_ohm=0.02),
            generator(kva=None, kw=90),
            join("transfer", "S", "T", "G"),
            wire(parent="S", rating_ka=5),
        ),
        (
            source(amps=9000),
            ("B", "T", "autotransformer", {"volts": 440}),
            ("R", "B", "impedance", {"x_ohm": 0.1, "phase": 1}),
        ),
    ],
)
def test_every_system_has_its_words_and_its_studies(points, method):
    for finding in Findings(job_of(*points), method).points:
        sections = [*finding.requested_sections(), *finding.other_sections()]
        text = " ".join(
            [*finding.working(), *finding.advice(), *finding.assumptions(), *sum(dict(sections).values(), [])]
        )
        assert finding.is_infinite or f"{finding.as_json()['worst_amps']:,.0f} A" in text


def test_editing_follows_the_second_feed():
    points = job_of(
        source(amps=9000), generator(), wire("E", "G"), join("transfer", "S", "T", "E"), wire(parent="S")
    ).points

    def feeds(points):
        return {point.name: point.feeds() for point in points if point.parent}

    assert feeds(editing.with_replaced(points, "E", points[2].replace(name="EM")))["S"] == ("T", "EM")
    assert feeds(rearranging.without_point(points, "E"))["S"] == ("T", "G")
    assert feeds(rearranging.without_branch(points, "G")) == {"A": ("T",)}
    assert feeds(rearranging.with_copied(points, "S")[0])["S1"] == ("T", "E")
    assert editing.unused_name("X", {"x1"}) == "X2"
