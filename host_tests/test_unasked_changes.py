"""Edits that once lowered an answer without being asked to. Each is keyed in as it was reported."""

import pytest
from pytest import approx
from support import job_of, transformer, wire
from test_on_micropython import assert_same_frames

from faultcalc.core import solve

SQRT3 = 3**0.5


def keyed(user, keys):
    user.press(keys.replace(" ", ""))
    return solve(user.job)


def test_horsepower_adds_to_the_motor_amps_at_a_point(user):
    result = keyed(user, "11 480#500#5## 61 1200# 2 18# 62 10#")["T1"]
    assert result.motor_amps == approx(4 * (1200 + 14))  # NEC 430.250: 10 hp draws 14 A at 460 V
    assert result.verdict == "OVER"


def test_accepting_the_offered_volts_keeps_a_single_phase_transformer(user):
    result = keyed(user, "11 0#208#2 75#2## 2 22# 41###")["T1"]
    assert (result.phase, result.verdict) == (1, "OVER") and "32,572 A" in user.screen()


@pytest.mark.parametrize("winding", ["high_leg", "corner_grounded", "ungrounded"])
def test_a_delta_at_other_volts_is_offered_again_when_its_volts_change(user, winding):
    user.load("site", job_of(transformer(volts=440, winding=winding)))
    assert keyed(user, "# 41# 460# # #")["T"].point.values.items() >= {"volts": 460, "winding": winding}.items()


def test_a_joined_supply_takes_the_whole_system(user):
    keyed(user, "11 230#75#2## 2 22# 3911 100#12##2 DAA# 41 240#")
    assert user.page() == "T1: System from 230 V two-wire to 120/240 V."
    assert keyed(user, "# DB#")["T1"].verdict == "OVER"
    assert "28,229 A" in user.screen() and "120/240 V" in user.screen()


def test_a_copy_of_a_run_does_not_offer_an_old_draft(user):
    assert keyed(user, "11 480#1500#5*75## 1 12#1 100## *D 41 500# *####")["X2"].point.values["size"] == "500"


def test_a_bank_is_changed_by_the_can_as_it_was_entered(user):
    assert keyed(user, "17 208#75#2## 42 100#")["T1"].amps == approx(300_000 / (SQRT3 * 208) / 0.018)


def test_a_delta_bank_s_cans_are_named_when_they_are_changed(user):
    keyed(user, "17 240# 2 75#1*8#25#1*8## 42")
    assert "Lighting can's kVA" in user.screen()


def test_a_utility_s_higher_figure_is_asked_for_both_faults(user):
    values = keyed(user, "13 240# 4 13000# 42 20000# 20000#")["UTILITY"].point.values
    assert (values["amps"], values["amps_ln"]) == (20000, 20000)


def test_a_stated_neutral_is_asked_again_with_the_size(user):
    user.load("site", job_of(transformer(), wire(size="2", neutral_size="2")))
    assert keyed(user, "2# 41 500# 500#")["A"].point.values["neutral_size"] == "500"


def test_a_transformer_that_was_single_phase_by_its_feed_stays_so(user):
    below = ("T2", "A", "transformer", {"volts": 240, "kva": 25, "z_pct": 2})
    user.load("site", job_of(transformer(), wire(phase=1), below))
    results = keyed(user, "2# 45 1")
    assert (results["A"].phase, results["T2"].phase) == (3, 1)


def test_runs_that_repeat_a_two_wire_supply_follow_it_to_three_wires(user):
    user.load("site", job_of(transformer(volts=240, phase=1, winding="two_wire"), wire(winding="two_wire")))
    keyed(user, "# 41 240#")
    assert user.page() == "A: Poles from one-pole to as its feed."
    assert keyed(user, "#")["A"].volts == 240


def test_going_back_from_what_else_would_change_changes_nothing(user):
    user.load("site", job_of(transformer(rating_ka=10, series_ka=65)))
    before = user.job
    keyed(user, "# 2 0#")
    assert user.lines()[0] == "This also changes" and user.page() == "Series rating 65 kA is removed."
    user.press("D")
    assert user.job is before


def test_these_edits_give_the_same_screens_on_micropython(user, micropython, tmp_path):
    keys = (
        "11 230#75#2## 2 22# 3911 100#12##2 DAA# 41 240## 01# *4# "  # a joined supply, undo and redo
        "DD 12 480# 750## 42 300## DD 17 208#37*5#2## 42 100# "  # a typical %Z, and a bank
        "38 3 53#1 45 10#65#1 46 2 62 10# 60 2 41 0*06#"  # a reactor, a series rating, the gear's type, motors
    )
    assert_same_frames(user, keys.replace(" ", ""), micropython, tmp_path)
    assert user.job.points[1].values.keys() >= {"x_mh", "series_with", "gear_type", "motor_hp"}
