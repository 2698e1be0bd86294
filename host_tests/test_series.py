"""Series ratings, NEC 240.86. Each supply states its amperes at an X/R of 1, so that no duty blurs a limit."""

import pytest
from support import job_of

from faultcalc.core import solve
from faultcalc.core.words.series import series_label
from faultcalc.core.words.verdict import verdict_reason


def utility(name="U", amps=20000, **values):
    return (name, None, "source", {"volts": 480, "phase": 3, "amps": amps, "x_r": 1, "winding": "ungrounded"} | values)


def run(name, parent, **values):
    """One milliohm at the supply's angle: 20,000 A falls to 18,654 A through one, and to 17,477 A through two."""
    return (name, parent, "wire", {"c": 10000, "x_r": 1, "length_ft": 10} | values)


def main(**values):
    return run("MDP", "U", **{"rating_ka": 42} | values)


def panel(parent="MDP", **values):
    return run("LP", parent, **{"rating_ka": 10, "series_ka": 42, "series_with": "MDP"} | values)


def join(kind, first, second, name="J"):
    return (name, first, kind, {"also_from": second})


def check(points, label, words, method="p2p"):
    result = solve(job_of(*points), method)["LP"]
    assert result.assessment.label == label
    assert words in verdict_reason(result)


@pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
def test_a_series_rating_passes_gear_and_leaves_its_figures_alone(method):
    rated = solve(job_of(utility(), main(), panel()), method)["LP"]
    alone = solve(job_of(utility(), main(), panel(series_ka=None, series_with=None)), method)["LP"]
    assert (rated.verdict, rated.assessment.label, alone.assessment.label) == ("OK", "OK series", "OVER")
    assert (rated.worst_amps, rated.highest_amps) == (alone.worst_amps, alone.highest_amps)
    assert (rated.assessment.is_series, rated.assessment.judged_ka, rated.assessment.rating_ka) == (True, 42, 10)


def test_its_margin_is_at_the_line_side():
    assert solve(job_of(utility(), main(), panel()))["LP"].assessment.margin_amps == 42000 - 18654


@pytest.mark.parametrize(
    ("points", "label", "words"),
    [
        ((main(), panel(series_with=None)), "OK series", "with its own main holds: the highest fault at LP is 17,477"),
        ((main(), panel(series_with="LP")), "OK series", "its own main"),
        ((main(), panel(rating_ka=18, series_with="NOWHERE")), "OK", "523 A under the 18 kA rating"),
        ((main(), panel(series_ka=18.7)), "OK series", "the highest fault at MDP is 18,654 A"),
        ((main(), panel(series_ka=18.6)), "OVER series", "the highest fault at MDP is 18,654 A, which is more"),
        ((main(), panel(series_ka=17.4, series_with=None)), "OVER series", "at LP is 17,477 A, which is more"),
        ((main(rating_ka=18), panel()), "OVER series", "MDP is itself OVER"),
        ((main(rating_volts="240"), panel()), "CHECK series", "MDP is itself CHECK"),
        ((main(rating_ka=None), panel()), "CHECK series", "MDP has no rating"),
        ((main(rating_ka=None), panel(series_ka=18)), "OVER series", "18,654 A, which is more"),
        ((main(rating_ka=18), panel(motor_amps=101, gear_type="hvac")), "OVER series", "MDP is itself OVER"),
        ((main(rating_ka=None), panel(motor_amps=101, gear_type="hvac")), "CHECK series", "MDP has no rating"),
        ((main(), panel(series_with="NOWHERE")), "OVER series", "NOWHERE does not feed LP"),
        ((main(), panel("U")), "OVER series", "MDP does not feed LP"),
        ((main(rating_ka=10, series_ka=42), panel()), "OK series", "the device at MDP holds"),
        ((main(), panel(rating_volts="480Y/277")), "CHECK series", "slash rating"),
    ],
)
def test_each_condition_is_named_when_it_fails(points, label, words):
    check((utility(), *points), label, words)


def test_one_series_rating_does_not_stand_on_another():
    upper = (utility(rating_ka=65), main(rating_ka=10, series_ka=42, series_with="U"))
    check((*upper, panel()), "OVER series", "MDP itself relies on a series rating")
    check((*upper, panel(series_with="U")), "OK series", "the device at U holds")
    check((upper[0], main(rating_ka=22, series_ka=42, series_with="U"), panel()), "OK series", "holds")


def test_the_duty_counts_at_the_line_side():
    """21,500 A at X/R 20 is 21,500 x 1.8546 / 1.5267 = 26,118 A to a breaker that was tested at 4.9."""
    points = (utility(amps=21500, x_r=20, rating_ka=65), panel("U", length_ft=50, series_ka=22, series_with="U"))
    check(points, "CHECK series", "counts as 26,118 A")


def test_another_method_judges_the_line_side_too():
    """At X/R 20, IEC's peak is 1.4142 x 1.8635 x 20,000 = 52,708 A, and a 22 kA breaker's Icm is 46.2 kA."""
    points = (utility(x_r=20, rating_ka=65), panel("U", length_ft=50, series_ka=25, series_with="U"))
    check(points, "OK series", "holds")
    check(points, "OVER series", "the first peak at U is 52,708 A", "iec")


def test_a_failed_series_rating_is_no_worse_than_none():
    points = (utility(x_r=20), main(rating_ka=10), panel(rating_ka=20))
    assert solve(job_of(*points[:2], run("LP", "MDP", rating_ka=20)))["LP"].verdict == "CHECK"
    check(points, "CHECK series", "MDP is itself OVER")


STEP_DOWN = ("X", "LP", "transformer", {"volts": 240, "winding": "dyn", "kva": 150, "z_pct": 4})
BOOST = ("X", "LP", "autotransformer", {"volts": 600})


@pytest.mark.parametrize(
    ("points", "label", "words"),
    [
        ((main(), panel(motor_amps=100)), "OK series", "total 100 A, against a limit of 100 A"),
        ((main(), panel(motor_amps=101)), "OVER series", "total 101 A, and NEC 240.86(C) allows 100 A"),
        ((main(), panel(motor_amps=101, motors="no")), "OVER series", "total 101 A"),
        ((main(), panel(motor_amps=41), run("M", "LP", motor_amps=60)), "OVER series", "total 101 A"),
        ((main(), panel(), run("M", "MDP", motor_amps=101)), "OVER series", "does not feed them all"),
        ((main(), panel(series_with=None), run("M", "MDP", motor_amps=101)), "OK series", "no motors"),
        ((main(), panel(), run("M", "U", motor_amps=500)), "OK series", "no motors"),
        ((main(), panel(), STEP_DOWN, run("M", "X", motor_amps=190)), "OK series", "total 95 A"),
        ((main(), panel(), STEP_DOWN, run("M", "X", motor_amps=210)), "OVER series", "total 105 A"),
        ((main(), panel(), STEP_DOWN, run("N", "X"), run("M", "N", motor_amps=1)), "OK series", "total 0.5 A"),
        ((main(), panel(), BOOST, run("M", "X", motor_amps=90)), "OVER series", "total 112.5 A"),
        ((main(motor_amps=900), panel(series_motor_amps=40)), "OK series", "stated as 40 A (the job has 900 A"),
        ((main(), panel(series_motor_amps=101)), "OVER series", "stated as 101 A"),
        ((main(), panel(motor_amps=101, gear_type="hvac")), "CHECK series", "written for breakers"),
        ((main(), panel(motor_amps=101, gear_type="panel")), "OVER series", "total 101 A"),
        ((main(), panel(inverter_amps=200)), "OK series", "no motors"),
    ],
)
def test_motors_between_the_devices_are_held_to_1_pct_of_the_lower_rating(points, label, words):
    check((utility(), *points), label, words)


def test_motors_below_a_boost_count_as_they_are_at_a_line_side_below_it():
    points = (utility(), ("X", "U", "autotransformer", {"volts": 600}), run("MDP", "X", rating_ka=42))
    check((*points, panel(motor_amps=90)), "OK series", "total 90 A")


def test_motors_below_a_transfer_switch_count_once_on_either_side():
    switch = (utility("G"), join("transfer", "G", "LP"), run("M", "J", motor_amps=70))
    check((utility(), main(), panel(), *switch), "OK series", "total 70 A")
    both = (run("A", "LP"), join("transfer", "A", "LP"), run("M", "J", motor_amps=70))
    check((utility(), main(), panel(), *both), "OK series", "total 70 A")


@pytest.mark.parametrize("between", [("transformer", {"kva": 2000, "z_pct": 1}), ("autotransformer", {})])
def test_no_transformer_may_lie_between(between):
    step = ("X", "MDP", between[0], {"volts": 460} | between[1])
    check((utility(), main(), step, panel("X")), "OVER series", "a transformer lies between MDP and LP")


def wye(name="U", **values):
    return utility(name, winding=None, **values)


@pytest.mark.parametrize("method", ["p2p", "rx", "iec"])
@pytest.mark.parametrize("kind", ["transfer", "tie"])
def test_the_line_side_must_be_on_every_way(kind, method):
    upper = (wye(), main(rating_ka=100), wye("G", amps=3000))
    check((*upper, join(kind, "MDP", "G"), panel("J")), "OVER series", "without passing the device at MDP", method)
    check((*upper, join(kind, "G", "MDP"), panel("J")), "OVER series", "without passing", method)
    check((*upper, run("A", "MDP"), join(kind, "MDP", "A"), panel("J")), "OK series", "holds", method)
    joined = (wye(), wye("G", amps=3000), join(kind, "U", "G"), run("MDP", "J", rating_ka=100))
    check((*joined, panel()), "OK series", "holds", method)


def test_the_line_side_is_judged_on_its_stronger_way():
    points = (utility(amps=12000), utility("G"), join("transfer", "U", "G"), run("MDP", "J", rating_ka=42))
    check((*points, panel(series_ka=18)), "OVER series", "at MDP is 18,654 A")


@pytest.mark.parametrize(
    ("ties", "series_with", "label"),
    [
        ((join("tie", "LP", "G"),), "MDP", "OVER series"),
        ((join("tie", "LP", "G"),), None, "OVER series"),
        ((run("A", "LP"), join("tie", "G", "A")), "MDP", "OVER series"),
        ((run("A", "MDP"), join("tie", "A", "G"), join("tie", "A", "LP", "K")), "MDP", "OVER series"),
        ((join("tie", "MDP", "G"),), "MDP", "OK series"),
        ((join("tie", "MDP", "G"),), None, "OK series"),
        ((run("A", "MDP"), join("tie", "A", "LP")), "MDP", "OK series"),
        ((run("A", "MDP"), join("tie", "A", "LP")), None, "OVER series"),
        ((join("transfer", "LP", "G"),), "MDP", "OK series"),
    ],
)
def test_a_tie_below_can_feed_the_gear_backward(ties, series_with, label):
    points = (wye(), main(), wye("G", amps=3000), panel(series_with=series_with), *ties)
    check(points, label, "holds" if label == "OK series" else "a tie or a transfer switch can feed LP")


def test_the_caution_label_gives_the_combination_s_rating():
    assert "rated 42,000 amperes" in series_label(job_of(utility(), main(), panel()).points[2])
