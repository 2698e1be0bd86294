"""What would make a point OK. Each fix is checked here by applying it and solving the whole job again."""

import json
import random
import re
from math import pi, sqrt

import pytest
from advice import advice
from pytest import approx
from random_jobs import mixed_job
from support import TESTS, job_of, transformer, wire

from faultcalc.core import Job, solve
from faultcalc.core.fixes import fixes_for, with_fix
from faultcalc.core.remedies import series_rating_allowed, shortest_length
from faultcalc.core.trials import harms_a_point_below, tried
from faultcalc.core.words.fixes import fix_as_json, fix_sentence, fix_title
from faultcalc.tools import job_files
from faultcalc.tools.dev.oracle.systems import SYSTEMS, system_case

strictness = (None, "OK", "CHECK", "OVER").index


def utility(amps=20000, **values):
    return ("T", None, "source", {"volts": 480, "phase": 3, "amps": amps, "x_r": 1, "winding": "ungrounded"} | values)


def run(name="A", parent="T", **values):
    """A tenth of a milliohm a foot, at the supply's angle."""
    return (name, parent, "wire", {"c": 10000, "x_r": 1, "length_ft": 10} | values)


def fixes(*points, name="A", method="p2p", **info):
    return {fix.kind: fix for fix in fixes_for(solve(Job(job_of(*points).points, info), method)[name])}


def said(*points, name="A", method="p2p"):
    return " ".join(advice(solve(job_of(*points), method)[name]))


def rated_job(seed):
    """Any system, by either method for motors, with gear from far under-rated to ample."""
    rng = random.Random(seed)
    job = mixed_job(seed) if seed % 2 else system_case(SYSTEMS[seed // 2 % len(SYSTEMS)], seed).job
    info = {"motor_method": rng.choice(("handbook", "through_wire"))}
    results, points = solve(Job(job.points, info)), []
    for point in job.points:
        ka = results[point.name].worst_amps / 1000 * rng.choice((0.5, 0.8, 0.98, 1.05, 1.3, 3))
        points.append(point.replace(rating_ka=round(ka, 2)) if 0.1 < ka < 400 else point)
    return Job(points, info)


@pytest.mark.parametrize("first_seed", range(0, 60, 3))
def test_every_fix_gives_what_it_says_and_makes_no_point_worse(first_seed):
    kinds = set()
    for seed in range(first_seed, first_seed + 3):
        job = rated_job(seed)
        before = solve(job)
        for name, result in before.items():
            for fix in fixes_for(result):
                assert json.dumps(fix_as_json(fix, result)) and fix_title(fix)
                if fix.kind != "nameplate":
                    after = solve(with_fix(job, name, fix))
                    assert after[name].verdict == fix.verdict == "OK", (seed, name, fix.kind)
                    assert 0.97 * fix.amps <= after[name].worst_amps <= fix.amps * 1.0001, (seed, name, fix.kind)
                    assert all(strictness(after[it].verdict) <= strictness(before[it].verdict) for it in before)
                    kinds.add(fix.kind)
    assert kinds >= {"rating", "reactor"}


@pytest.mark.parametrize("rating_ka", [None, 22])
def test_a_point_that_is_ok_or_unrated_has_none(rating_ka):
    assert not fixes(utility(), run(rating_ka=rating_ka))


def test_what_an_electrician_can_do_comes_first():
    """By hand: 277.1 V / 10 kA is 27.71 milliohms, of which the supply has 13.86."""
    found = fixes(utility(rating_ka=22), run(rating_ka=10))
    assert list(found) == ["rating", "length", "series", "transformer", "reactor"]
    assert (found["rating"].values, found["length"].values) == ({"rating_ka": 22}, {"length_ft": 139})
    assert (found["series"].values, found["series"].is_asked) == ({"series_ka": 22, "series_with": "T"}, True)
    assert [round(found[kind].amps) for kind in ("rating", "length", "series")] == [18654, 9984, 18654]


def test_a_nameplate_s_value_comes_last_and_is_never_given():
    house = (transformer(volts=240, phase=1, kva=50, z_pct=2, x_r=None), wire(size="4/0", length_ft=38, rating_ka=10))
    result = solve(job_of(*house))["A"]
    *others, last, device = fixes_for(result)
    assert (result.verdict, others[0].kind, others[1].kind) == ("CHECK", "rating", "length")
    assert (last.kind, last.point, last.values, last.is_asked) == ("nameplate", "T", {"x_r": None}, True)
    assert device.values == {"device": None}
    assert "from its nameplate, its maker or the utility" in fix_sentence(last, result)


@pytest.mark.parametrize(
    ("points", "asked"),
    [
        ((transformer(z_pct=2, z_typical="yes", x_r=1), wire(size=500, rating_ka=65)), ("T", "z_pct")),
        ((transformer(z_pct=2, x_r=1), wire(size=500, rating_ka=65)), None),
        ((utility(9000, volts=240, phase=1, winding=None), run(rating_ka=10)), ("T", "amps_ln")),
        ((utility(9000, volts=240, phase=1, winding=None, amps_ln=13500), run(rating_ka=10)), None),
        ((utility(), run(rating_ka=10, series_ka=22, series_with="T")), ("T", "rating_ka")),
        ((utility(winding="corner_grounded"), run(rating_ka=22)), ("A", "single_pole_ka")),
    ],
)
def test_the_values_that_are_asked_for(points, asked):
    fix = fixes(*points).get("nameplate")
    assert (fix and (fix.point, *fix.values)) == asked


@pytest.mark.parametrize("now_ft", [1, 3, 4, 40])
def test_an_offered_length_passes_at_every_longer_one(now_ft):
    """A fault of two lines to ground rises over the first few feet."""

    def at(feet):
        supply = transformer(kva=300, z_pct=3, z_tolerance_pct=None, x_r=None)
        return solve(job_of(supply, wire(length_ft=feet, rating_ka=14, device="power_breaker")))["A"]

    failing = [feet for feet in range(1, 60) if at(feet).verdict != "OK"]
    assert 1 not in failing and 4 in failing
    assert shortest_length(at(now_ft)) == failing[-1] + 1


def test_a_reactor_agrees_with_a_published_example():
    """EasyPower: 115 kV and 2,500 MVA are brought down to 8 kA by 3.0094 ohm. IEEE's duty is left out of it."""
    supply = utility(None, volts=115000, mva=2500, x_r=10)
    result = solve(job_of(supply, ("A", "T", "impedance", {"r_ohm": 0.0001, "rating_ka": 8})))["A"]
    fix = next(fix for fix in fixes_for(result) if fix.kind == "reactor")
    ohm = float(fix.values["x_ohm"])
    assert ohm == approx(3.0094, rel=0.01)
    mh = [float(text) for text in re.findall(r"([\d.]+) mH", fix_sentence(fix, result))]
    assert all(1 <= 2 * pi * hz * each / 1000 / ohm <= 1.01 for hz, each in zip((60, 50), mh, strict=True))


def test_the_transformer_is_the_largest_standard_size_that_passes():
    """At 2% less 10%, 112.5 kVA gives 7,518 A and 75 kVA 5,012 A, before the supply and the run."""
    fix = fixes(utility(100000, winding=None), run(length_ft=100, rating_ka=5))["transformer"]
    assert fix.values == {"volts": 480, "phase": 3, "winding": "dyn", "kva": 75, "z_pct": 2}
    assert fix.added.parent == "T" and fix.amps < 75000 / sqrt(3) / 480 / 0.018


@pytest.mark.parametrize(
    ("points", "kind"),
    [
        ((utility(), run(rating_ka=5, motor_amps=140)), "transformer"),  # it would need 150 kVA
        ((transformer(), run(rating_ka=14, motor_pct=1)), "transformer"),
        ((utility(volts=240, winding="high_leg"), run(rating_ka=5)), "transformer"),
        ((utility(), run(rating_ka=10, motor_amps=101)), "series"),
        ((utility(volts=4160), run(rating_ka=12)), "series"),
        ((utility(motor_amps=1200), run(rating_ka=5)), "length"),
        ((utility(motor_amps=1200), run(rating_ka=5)), "reactor"),
    ],
)
def test_what_would_not_serve_is_not_offered(points, kind):
    found = fixes(*points)
    assert "rating" in found and kind not in found


def test_nothing_is_offered_that_makes_a_point_below_worse():
    """A transformer would break the series rating that reaches across it."""
    top = (utility(15500, rating_ka=22), run(rating_ka=14))
    assert {"reactor", "transformer"} <= set(fixes(*top, run("B", "A", rating_ka=22)))
    across = run("B", "A", rating_ka=5, series_ka=22, series_with="T")
    assert "transformer" not in fixes(*top, run("C", "A"), (*across[:1], "C", *across[2:]))


def test_new_gear_keeps_no_marking_that_fails():
    marked = {"rating_ka": 25, "rating_volts": "480Y/277", "icm_ka": 60, "series_ka": 65}
    expected = {"rating_ka": 25, "rating_volts": "480", "icm_ka": None, "series_ka": None}
    assert fixes(utility(), run(**marked))["rating"].values == expected
    corner = fixes(utility(winding="corner_grounded"), run(rating_ka=22, single_pole_ka=10))
    assert corner["rating"].values == {"rating_ka": 22, "single_pole_ka": 18}  # 0.866 x 18,654 A


def test_the_series_rating_is_that_of_the_nearest_line_side_that_will_do():
    upper = (utility(23000, rating_ka=25), run("M", rating_ka=10))
    assert fixes(*upper, run("A", "M", rating_ka=10))["series"].values == {"series_ka": 25, "series_with": "T"}
    assert fixes(utility(23000), run(rating_ka=10))["series"].values == {"series_ka": 22, "series_with": None}
    too_low = run("A", "M", rating_ka=10, series_ka=18, series_with="T")
    assert fixes(upper[0], run("M", rating_ka=22), too_low)["series"].values == {"series_ka": 25, "series_with": "T"}


def test_motors_through_the_wire_are_offered_where_they_would_clear_the_point():
    job = job_files.read(TESTS / "data" / "fixes" / "motors_far.csv")[0]
    result = solve(Job(job.points))["RTU"]
    fix = next(fix for fix in fixes_for(result) if fix.kind == "through_wire")
    assert 3411 <= fix.amps < 3411 * 1.15  # by OpenDSS
    assert with_fix(Job(job.points), "RTU", fix).info == {"motor_method": "through_wire"}
    assert "34,490 ft of this run, which is not practical" in " ".join(advice(result))
    assert "through_wire" not in fixes(utility(9000), run(rating_ka=10, motor_amps=500))


def test_another_method_offers_only_gear_that_passes_by_it():
    points = (utility(20500, x_r=20, rating_ka=65), run(length_ft=1, x_r=20, rating_ka=10))
    assert [fixes(*points, method=method)["rating"].values["rating_ka"] for method in ("p2p", "iec")] == [25, 30]
    assert list(fixes(*points, method="iec")) == ["rating", "series"]
    assert "only by the default method" in said(*points, method="iec")


@pytest.mark.parametrize(
    ("points", "words"),
    [
        ((utility(), run(rating_ka=10)), "Adding a fuse changes neither the verdict nor the label"),
        ((utility(), run(rating_ka=10)), "field evaluation"),
        ((utility(), run(rating_ka=10, motor_amps=101)), "total 101 A, and the limit is 100 A"),
        ((utility(900000), run(length_ft=1, rating_ka=10)), "No common rating is enough"),
        ((utility(), run(rating_ka=10), ("J", "A", "tie", {"also_from": "T"})), "feeds a tie"),
    ],
)
def test_the_notes(points, words):
    assert words in said(*points)


def test_the_head_of_a_long_chain_is_not_reworked():
    chain = [run(f"P{n + 1}", f"P{n}", length_ft=0.01, rating_ka=10) for n in range(40)]
    points = (("P0", *utility()[1:]), *chain)
    assert ["length" in fixes(*points, name=name) for name in ("P10", "P11")] == [False, True]


@pytest.mark.parametrize("now_ft", [1, 500])
def test_even_one_foot_that_fails_is_found(now_ft):
    def at(feet, rating_ka=None):
        run = wire(length_ft=feet, rating_ka=rating_ka, device="power_breaker")
        return solve(job_of(transformer(kva=75, z_pct=5, x_r=6), run))["A"]

    amps = {feet: at(feet).worst_amps for feet in range(1, 150)}
    peak_ft = max(amps, key=amps.get)
    rating_ka = sum(sorted(amps.values())[-2:]) / 2000
    assert peak_ft > 10 and shortest_length(at(now_ft, rating_ka)) == peak_ft + 1


@pytest.mark.parametrize(
    ("supply", "branch", "below", "columns"),
    [
        ({"volts": 240, "phase": 1}, {}, 1, {"volts": 240}),
        ({"volts": 230, "phase": 1, "winding": "two_wire"}, {}, 1, {"volts": 230, "winding": "two_wire"}),
        ({"volts": 208}, {"phase": 1}, 0, {"volts": 208, "winding": "two_wire"}),
        ({"volts": 208}, {"phase": 1}, 1, None),  # what it feeds may need the neutral
        ({"volts": 4160}, {}, 0, None),
    ],
)
def test_a_transformer_leaves_the_loads_their_system(supply, branch, below, columns):
    points = (utility(**{"winding": None} | supply), run(rating_ka=5, **branch), *[run("B", "A")] * below)
    fix = fixes(*points).get("transformer")
    assert (fix and {name: fix.values[name] for name in ("volts", "winding") if name in fix.values}) == columns


def test_a_reactor_may_go_ahead_of_a_transformer_but_not_of_one_with_the_utility_s_figure():
    unit = {"volts": 208, "kva": 300, "z_pct": 3, "rating_ka": 14}
    assert "reactor" in fixes(utility(), ("A", "T", "transformer", unit))
    assert "reactor" not in fixes(utility(), ("A", "T", "transformer", unit | {"amps": 30000}))
    assert "reactor" not in fixes(utility("infinite"), ("A", "T", "transformer", unit))


def test_only_a_marking_or_a_nameplate_s_value_is_asked_for():
    assert [kind for kind, fix in fixes(utility(), run(rating_ka=10)).items() if fix.is_asked] == ["series"]


@pytest.mark.parametrize(
    ("values", "asked", "are_together"),
    [
        ({"rating_ka": 34, "x_r": None}, ["x_r"], False),
        ({"rating_ka": 31.5, "x_r": 6.6}, ["z0_ratio", "device"], True),
        ({"rating_ka": 31.5, "x_r": None}, ["z0_ratio", "x_r"], True),
    ],
)
def test_values_that_clear_a_point_only_together_say_so(values, asked, are_together):
    result = solve(job_of(transformer(**values)))["T"]
    found = [fix for fix in fixes_for(result) if fix.kind == "nameplate"]
    assert sorted(field for fix in found for field in fix.values) == sorted(asked)
    assert all(fix.verdict == "OK" for fix in found)
    assert {"with the other values" in fix_sentence(fix, result) for fix in found} == {are_together}


def test_the_motor_method_is_not_offered_if_it_makes_a_point_worse(monkeypatch):
    """It seldom can, so a motor is added to the job that is tried."""
    points = (utility(motor_amps=1200), run(length_ft=900, rating_ka=5), utility(9000, rating_ka=10))
    job = job_of(*points[:2], ("U", *points[2][1:]))
    assert "through_wire" in {fix.kind for fix in fixes_for(solve(job)["A"])}
    harmed = Job([*job.points[:2], job.points[2].replace(motor_amps=500)], {"motor_method": "through_wire"})
    monkeypatch.setattr(Job, "revised", lambda *_: harmed)
    assert "through_wire" not in {fix.kind for fix in fixes_for(solve(job)["A"])}


def test_the_motor_check_of_a_stated_series_rating_counts_what_its_verdict_does():
    def is_allowed(**series):
        return series_rating_allowed(solve(job_of(utility(motor_amps=500), run(rating_ka=10, **series)))["A"])

    assert (is_allowed(), is_allowed(series_ka=22), is_allowed(series_ka=22, series_with="T")) == (False, True, False)


@pytest.mark.parametrize(
    ("gear", "change", "is_harmed"),
    [
        ({"rating_ka": 14}, {"length_ft": 10}, True),
        ({"rating_ka": 22}, {"length_ft": 10}, False),
        ({"rating_ka": 22, "rating_volts": "240"}, {"length_ft": 10}, False),  # it was CHECK before
        ({"rating_ka": 5}, {"length_ft": 10}, False),
        ({"phase": 3, "rating_ka": 22}, {"phase": 1}, True),
    ],
)
def test_harm_is_a_worse_verdict_or_a_point_that_cannot_be_fed(gear, change, is_harmed):
    """100 ft leaves 11,154 A at B, and 10 ft 17,477 A."""
    result = solve(job_of(utility(), run(length_ft=100), run("B", "A", **gear), run("C", "A")))["A"]
    assert harms_a_point_below(tried(result, {"A": result.point.replace(**change)})) == is_harmed
