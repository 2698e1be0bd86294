from math import exp, pi, sqrt

import pytest
from advice import advice
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import remedies, solve
from faultcalc.core.assessment import highest_of
from faultcalc.core.faults import Candidate
from faultcalc.core.gear import duty_factor, rms_factor
from faultcalc.core.studies.asymmetry import asymmetry, peak_factor
from faultcalc.core.words.figures import amps_text
from faultcalc.core.words.verdict import verdict_reason


def service(amps, rating_ka=None, **values):
    values = {"volts": 480, "phase": 3, "amps": amps, "x_r": 1, "rating_ka": rating_ka} | values
    return solve(job_of(("S", None, "source", values)))["S"]


def test_a_current_equal_to_the_rating_passes():
    assert service(22000, 22).verdict == "OK"
    assert service(5100, 5.1).verdict == "OK"
    assert service(22000).verdict is None


def test_the_number_shown_agrees_with_the_verdict():
    result = service(22000.3, 22)
    assert (result.verdict, amps_text(result.highest_amps, result), result.assessment.margin_amps) == (
        "OVER",
        "22,001",
        -1,
    )


def test_of_faults_that_differ_only_by_rounding_the_first_is_named_with_the_highest_current():
    def highest(*amps):
        found = highest_of([Candidate(each, f"fault {at}", 1, None, "") for at, each in enumerate(amps)])
        return found.fault, found.amps

    assert highest(9000, 10000, 10000.01) == ("fault 1", 10000.01)
    assert highest(10000, 10001, 10000.99) == ("fault 1", 10001)


def test_motors_and_line_to_neutral_count():
    assert service(21000, 22, motor_amps=300).verdict == "OVER"
    assert service(8000, 10, volts=240, phase=1).verdict == "OVER"


def test_a_short_small_tap_is_check_by_the_cross_check():
    tap = solve(job_of(transformer(winding="ungrounded"), wire(rating_ka=20)))["A"]
    assert (round(tap.amps), round(tap.check_amps), tap.verdict) == (18454, 22611, "CHECK")
    assert "three-phase, 22,611 A by R+X, is 2,611 A over the 20 kA rating" in verdict_reason(tap)
    assert tap.assessment.recommended_ka() == 25


def test_a_high_x_r_is_check_by_the_duty():
    result = service(63000, 65, x_r=10)
    duty = 63000 * (1 + exp(-pi / 10)) / (1 + exp(-pi / 4.9))
    assert result.verdict == "CHECK"
    assert f"counts as {duty:,.0f} A (the duty)" in verdict_reason(result)
    assert service(63000, 65, x_r=6.6, device="power_breaker").verdict == "OK"


@pytest.mark.parametrize(
    ("x_r", "peak", "rms"),
    [(19.974, 2.625, 1.568), (6.5912, 2.309, 1.330), (3.1798, 1.978, 1.130), (1.7321, 1.694, 1.026)],
)
def test_the_published_asymmetry_factors(x_r, peak, rms):
    assert peak - 0.0005 <= peak_factor(x_r) <= peak * 1.0085
    assert rms_factor(x_r, 0.5) == approx(rms, abs=0.001)


@pytest.mark.parametrize(
    ("device", "rating_ka", "tested"),
    [("mccb", 10, 1.73), ("mccb", 20, 3.18), ("mccb", 22, 4.9), ("power_breaker", 65, 6.6)],
)
def test_breaker_duty(device, rating_ka, tested):
    assert duty_factor(12, device, rating_ka, 480) == approx((1 + exp(-pi / 12)) / (1 + exp(-pi / tested)))
    assert duty_factor(tested * 0.9, device, rating_ka, 480) == 1


@pytest.mark.parametrize("device", ["fuse", "fused_breaker"])
def test_fuse_duty(device):
    expected = sqrt((1 + 2 * exp(-2 * pi / 12)) / (1 + 2 * exp(-2 * pi / 4.9)))
    assert duty_factor(12, device, 200, 480) == approx(expected)


def test_asymmetry_at_a_medium_voltage_point():
    study = asymmetry(service(24000, volts=13800, x_r=15, cycles=2))
    assert study["rms_amps"] == approx(24000 * sqrt(1 + 2 * exp(-8 * pi / 15)))
    assert study["duties"]["power_breaker"]["recommended_ka"] == 25
    assert service(64000, volts=13800).assessment.recommended_ka() is None


@pytest.mark.parametrize(
    ("amps", "volts", "rating_ka"),
    [(43000, 480, 50), (101000, 480, 125), (126000, 480, 150), (41000, 13800, 50), (51000, 13800, 63)],
)
def test_the_further_common_ratings(amps, volts, rating_ka):
    assert service(amps, volts=volts).assessment.recommended_ka() == rating_ka


@pytest.mark.parametrize(("rating_ka", "volts", "tested"), [(10, 480, 1.73), (14, 480, 4.9), (50, 13800, 15)])
def test_a_fuse_s_test_x_r(rating_ka, volts, tested):
    expected = sqrt((1 + 2 * exp(-2 * pi / 20)) / (1 + 2 * exp(-2 * pi / tested)))
    assert duty_factor(20, "fuse", rating_ka, volts) == approx(expected)


def test_how_much_wire_satisfies_the_cross_check_too():
    def check_amps(feet):
        z = complex(1, 6.5) / sqrt(43.25) * 0.0575 * 480**2 / 1.5e6 + complex(0.49 * 259.5 / 309.5, 0.064) * feet / 1000
        return 480 / sqrt(3) / abs(z)

    expected = next(feet for feet in range(1, 99) if check_amps(feet) <= 20000)
    assert (
        remedies.shortest_length(solve(job_of(transformer(winding="ungrounded"), wire(rating_ka=20)))["A"]) == expected
    )


def test_no_length_helps_when_motors_alone_are_over():
    result = solve(job_of(transformer(motor_amps=1300), wire(rating_ka=5)))["A"]
    assert remedies.shortest_length(result) is None
    assert "motors and inverters alone give 5,200 A" in " ".join(advice(result))


@pytest.mark.parametrize(
    ("values", "allowed"),
    [({"motor_amps": 100}, True), ({"motor_amps": 101}, False), ({"motor_amps": 900, "series_motor_amps": 40}, True)],
)
def test_the_series_rating_motor_check(values, allowed):
    assert remedies.series_rating_allowed(service(30000, 10, **values)) is allowed
