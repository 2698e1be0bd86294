"""The cautions that come from a sheet, and from motors that nobody has asked about."""

import pytest
from support import job_of, transformer, wire

from faultcalc.core import Job, solve
from faultcalc.core.words.cautions import basis, cautions
from faultcalc.tools.dev.oracle.buildings import ordinary_building

UNKNOWN_MOTORS = "Motors could undo OK"


def briefs(result):
    return [notice.brief for notice in cautions(result)]


def test_a_point_s_caution_reaches_all_that_it_feeds_and_nothing_else():
    switch = ("J", "C", "transfer", {"also_from": "X"})
    below = ("X", "A", "transformer", {"volts": 480, "kva": 75, "z_pct": 4})
    points = (transformer(), wire(caution="Copper is {assumed}."), below, wire("C"), switch, wire("D", "J"))
    said = {name: [each.sentence for each in cautions(result)] for name, result in solve(job_of(*points)).items()}
    assert said == dict.fromkeys("TC", []) | dict.fromkeys("AXJD", ["A: Copper is {assumed}."])


@pytest.mark.parametrize(
    ("rating_ka", "info", "values", "is_said"),
    [
        (35, {}, {}, True),  # 31,378 A, and 4 x 1,804 A more with motors
        (42, {}, {}, False),
        (30, {}, {}, False),
        (35, {"job_motors": "none"}, {}, False),
        (35, {}, {"motor_amps": 10}, False),
    ],
)
def test_an_ok_says_when_ordinary_motors_would_overturn_it(rating_ka, info, values, is_said):
    job = Job(job_of(transformer(winding="ungrounded", x_r=3, rating_ka=rating_ka, **values)).points, info)
    assert (UNKNOWN_MOTORS in briefs(solve(job)["T"])) == is_said


@pytest.mark.parametrize(("phase", "rating_ka", "is_said"), [(3, 24, True), (3, 26, False), (1, 31, False)])
def test_behind_a_utility_s_figure_they_are_those_of_a_usual_transformer(phase, rating_ka, is_said):
    """20,000 A at 5.75% is a full load of 1,150 A, which adds 4,600 A. A single-phase job is never asked."""
    values = {"volts": 480, "phase": phase, "amps": 20000, "x_r": 1, "rating_ka": rating_ka}
    assert (UNKNOWN_MOTORS in briefs(solve(job_of(("U", None, "source", values)))["U"])) == is_said


def test_a_series_rating_is_always_at_their_mercy():
    assert UNKNOWN_MOTORS in briefs(solve(job_of(transformer(rating_ka=10, series_ka=200)))["T"])


def test_no_ok_that_entering_them_overturns_is_left_unsaid():
    overturned = 0
    no_motors = dict.fromkeys(("motor_amps", "motor_pct", "motor_hp", "motor_kw", "motor_factor"))
    for seed in range(60):
        points = [point.replace(**no_motors) for point in ordinary_building(seed).job.points]
        alone = solve(Job(points))
        points = [
            point.replace(
                rating_ka=not alone[point.name].is_unlimited and alone[point.name].assessment.recommended_ka() or None
            )
            for point in points
        ]
        before = solve(Job(points))
        for index, head in enumerate(points):
            if head.kind == "transformer" and not Job(points).motors_are_settled():
                after = solve(Job([*points[:index], head.replace(motor_pct=100), *points[index + 1 :]]))
                for name, result in before.items():
                    level = result.node.level
                    is_near = head in (level.head, level.above and level.above.head)
                    if is_near and result.verdict == "OK" != after[name].verdict:
                        overturned += 1
                        assert UNKNOWN_MOTORS in briefs(result), (seed, name)
    assert overturned > 30


@pytest.mark.parametrize(
    ("values", "brief"),
    [
        ({"z_tolerance_pct": 10}, "Assumes %Z less 10%"),
        ({"z_tolerance_pct": 10, "voltage_rise_pct": 10}, "%Z -10%, volts +10%"),
        ({"amps": 40000}, "From utility's figure"),
        ({"amps": 20000}, "No %Z tolerance"),
    ],
)
def test_the_basis_names_what_governs(values, brief):
    assert basis(solve(job_of(transformer(**values)))["T"]).brief == brief


@pytest.mark.parametrize(("count", "is_said"), [(2, False), (3, True)])
def test_three_ties_are_said_to_read_low_where_they_feed(count, is_said):
    runs = [wire(f"R{n}") for n in range(count)]
    ties = [(f"J{n}", f"R{n}", "tie", {"also_from": "T"}) for n in range(count)]
    results = solve(job_of(transformer(), *runs, *ties, wire("A", "J0"), ("U", *transformer()[1:])))
    assert ["Ties: may read 1% low" in briefs(results[name]) for name in "AU"] == [is_said, False]


@pytest.mark.parametrize(("winding", "is_said"), [("open_delta", True), ("high_leg", False)])
def test_a_transformer_below_an_open_delta_is_said_to_read_low(winding, is_said):
    bank = transformer(volts=240, kva=50, winding=winding, power_kva=25, power_z_pct=2)
    below = ("X", "T", "transformer", {"volts": 208, "kva": 30, "z_pct": 3})
    assert ("May read 1% low" in briefs(solve(job_of(bank, below, wire("A", "X")))["A"])) == is_said


@pytest.mark.parametrize(
    ("feed_ft", "values", "gear"),
    [
        (1, {}, {}),
        (300, {}, {}),  # a weak primary, which the motors above stiffen
        (1, {"voltage_rise_pct": 20}, {}),
        (1, {"x_r": 1.5}, {"x_r": 1.5, "kva": 30, "z_pct": 10}),  # their own X/R raises the duty
        (1, {}, {"winding": "corner_grounded", "rating_ka": 200}),
    ],
)
def test_the_caution_covers_the_motors_of_both_voltages_and_little_more(feed_ft, values, gear):
    field = "single_pole_ka" if gear.get("winding") else "rating_ka"

    def at(rating_ka, motor_pct=None):
        unit = {"volts": 208, "kva": 75, "z_pct": 4, "motor_pct": motor_pct, field: rating_ka} | gear
        points = (transformer(motor_pct=motor_pct, **values), wire(length_ft=feed_ft), ("X", "A", "transformer", unit))
        return solve(job_of(*points))["X"]

    overturned_ka = next(ka / 20 for ka in range(199, 0, -1) if at(ka / 20, 100).verdict != "OK")
    assert UNKNOWN_MOTORS in briefs(at(overturned_ka))
    assert UNKNOWN_MOTORS not in briefs(at(1.3 * overturned_ka))
