"""A rating holds only at the volts that are marked beside it, NEC 240.85."""

import pytest
from support import job_of, wire

from faultcalc.core import solve
from faultcalc.core.words.verdict import verdict_reason

GEAR = {"rating_ka": 65, "single_pole_ka": 65}


def supply(volts, phase=3, name="T", **values):
    return (name, None, "source", {"volts": volts, "phase": phase, "amps": 5000} | values)


@pytest.mark.parametrize(
    ("system", "branch", "marking", "why"),
    [
        (supply(480), {}, "480Y/277", None),
        (supply(480), {"phase": 1}, "480Y/277", None),
        (supply(480), {"winding": "two_wire"}, "277", None),
        (supply(480), {}, "600Y/347", None),
        (supply(400), {}, "400Y/230", None),
        (supply(208), {}, "120/240", None),
        (supply(240, 1), {}, "120/240", None),
        (supply(120, 1, winding="two_wire"), {}, "120/240", None),
        (supply(240, winding="high_leg"), {}, "240", None),
        (supply(240, winding="high_leg"), {"winding": "two_wire"}, "120/240", None),
        (supply(480, winding="ungrounded"), {}, "480", None),
        (supply(480, winding="corner_grounded"), {}, "600", None),
        (supply(480), {}, "240", "is 480Y/277 V."),
        (supply(600), {}, "480Y/277", "is 600Y/347 V."),
        (supply(240, 1), {}, "208Y/120", "is 120/240 V."),
        (supply(480), {"winding": "two_wire"}, "120/240", "is 277 V two-wire."),
        (supply(230, 1, winding="two_wire"), {}, "120/240", "has 230 V to ground"),
        (supply(240, winding="dyn"), {}, "120/240", "has 139 V to ground"),
        (supply(480, winding="ungrounded"), {}, "480Y/277", "solidly grounded"),
        (supply(480, winding="ungrounded"), {"phase": 1}, "600Y/347", "solidly grounded"),
        (supply(480, winding="corner_grounded"), {}, "480Y/277", "solidly grounded"),
        (supply(480, ground_ohms=55), {}, "480Y/277", "resistance-grounded"),
        (supply(240, winding="high_leg"), {}, "120/240", "high leg"),
        (supply(240, winding="open_delta"), {}, "120/240", "open delta"),
        (supply(240), {}, "120/240", "nearly always a delta"),
    ],
)
def test_a_marking_on_each_system(system, branch, marking, why):
    result = solve(job_of(system, wire(rating_volts=marking, **GEAR, **branch)))["A"]
    assert result.verdict == ("CHECK" if why else "OK")
    assert (why or "under the 65 kA rating") in verdict_reason(result)


@pytest.mark.parametrize(("volts", "verdict"), [(240, "CHECK"), (200, "OK")])
def test_a_boost_takes_a_line_further_from_ground(volts, verdict):
    boost = ("A", "T", "autotransformer", {"volts": volts, "rating_volts": "120/240"} | GEAR)
    assert solve(job_of(supply(208), boost))["A"].verdict == verdict


def test_it_must_hold_on_both_sides_of_a_transfer_switch():
    switch = ("A", "T", "transfer", {"also_from": "G", "rating_volts": "480Y/277"} | GEAR)
    result = solve(job_of(supply(480), supply(480, name="G", winding="ungrounded"), switch))["A"]
    assert result.verdict == "CHECK" and "480 V ungrounded" in verdict_reason(result)


def test_a_current_over_the_rating_is_still_over():
    assert solve(job_of(supply(480, rating_ka=4, rating_volts="240")))["T"].verdict == "OVER"
