"""Entering and changing values at the keypad."""

import pytest
from support import example

from faultcalc.core.fields import FIELDS
from faultcalc.firmware.screens import help


def test_the_answer_shows_its_assumptions_and_the_working_is_one_key_away(user):
    user.new_transformer(kva=300, z_pct=2, tolerance="", volts=208)
    assert "46,262 A" in user.screen()  # 300,000 / (1.732 x 208) / 0.018
    assert "Assumes %Z less 10%" in user.screen()
    user.press("B")
    assert "2 x 0.9 = 1.8" in user.page()


@pytest.mark.parametrize(
    ("supply", "answers", "shown"),
    [
        ("Typical transformer", (208, 300, ""), "83,355 A"),  # 832.717 / (0.0111 x 0.9)
        ("Utility amps", (480, 22000), "22,000 A"),
        ("Utility amps", (240, 1, 10000), "Handbook 15,000 A"),
        ("Utility MVA", (13800, 500), "20,918 A"),
        ("Utility amps", (0, 415, 1, 9000), "415Y/240 V"),
        ("Generator", (480, 500, 12, 0), "5,012 A"),
    ],
)
def test_each_kind_of_supply(user, supply, answers, shown):
    user.choose("New job", supply)
    user.enter(*answers)
    assert shown in user.screen()


def test_busway_ohms_and_metric_sizes(user):
    user.new_transformer()
    user.menu("Add other", "Busway")
    user.enter(800)
    user.choose("Plug-in", "Aluminum")
    user.enter(100, "")
    user.menu("Add other", "Wire by R and X")
    user.enter(0.3, 0.4, 50, "")
    user.menu("Add wire", "Metric sizes")
    user.enter(2.5, 1, 20, "")
    assert [point.values for point in user.job.points[1:]] == [
        {"size": "800", "busway": "plugin", "metal": "al", "length_ft": 100, "sets": 1},
        {"r_ohm_km": "0.3", "x_ohm_km": "0.4", "length_ft": 50, "sets": 1},
        {"size": "2.5mm2", "metal": "cu", "length_ft": 20, "sets": 1},
    ]


@pytest.mark.parametrize(
    ("keys", "row"), [("4*0", "4/0 AWG"), ("4", "4 AWG"), ("1", "1 AWG"), ("10", "10 AWG"), ("1000", "1000 kcmil")]
)
def test_a_list_jumps_to_what_is_typed(user, keys, row):
    user.new_transformer()
    user.menu("Add wire")
    user.press(keys)
    assert user.highlighted() == row


def test_a_list_opens_on_the_last_choice_and_refuses_a_size_that_it_lacks(user):
    user.new_transformer()
    user.add_wire("350")
    user.menu("Add wire")
    assert user.highlighted() == "350 kcmil"
    user.enter(55)
    assert "No 55" in user.screen() and "Wire size" in user.screen()


def test_an_impossible_value_is_refused_and_an_unusual_one_is_queried(user):
    user.choose("New job", "1 Transformer")
    user.enter(480, "")
    assert "Type a number first" in user.screen()
    user.press("#")
    user.enter(0)
    assert "Nameplate kVA must be a number from 0.05 to 1,000,000, not 0" in user.page()
    user.press("DC")
    user.enter(1500, 35)
    assert "35 is unusual" in user.page()
    user.press("D")
    assert "35_" in user.screen()
    user.press("##")
    user.enter(0)
    assert "5,155 A" in user.screen()  # 1,804.2 / 0.35


def test_a_size_that_the_table_lacks_at_this_voltage_loses_nothing(user):
    user.new_transformer(volts=4160)
    user.add_wire("12", length=123)
    assert "the table has no 12 in cu at 5kv" in user.page()
    user.press("DDDD")
    user.enter(8, "", "", "")
    assert user.job.points[1].values["length_ft"] == 123


def test_going_back_loses_nothing(user):
    user.new_transformer()
    user.menu("Add wire")
    user.enter(250, "")
    user.press("75DDDD")
    user.menu("Add wire")
    user.enter("", "")
    assert "75 ft Keep it, or type" in user.screen()
    user.enter("", "")
    assert (user.job.points[1].values["size"], user.job.points[1].values["length_ft"]) == ("250", 75)


def test_a_half_entered_run_does_not_turn_an_insert_into_an_addition(user):
    user.new_transformer()
    user.add_wire()
    user.menu("Add wire")
    user.press("DD")
    user.add_wire(route=("Copy, delete", "Insert above", "1 Wire"))
    assert [(point.name, point.parent) for point in user.job.points[1:]] == [("X2", "T1"), ("X1", "X2")]


def test_a_change_recalculates_everything_after_it(user):
    user.load("site", example("system_a"))
    user.open_point("T1")
    user.change("%Z", 5.75)
    user.open_point("X1")
    assert "37,940 A" in user.screen()  # 277.13 / (0.008832 + 25 / (6 x 22,185)) + 4 x 1,804


def test_a_typical_impedance_is_asked_again_when_the_size_changes(user):
    user.choose("New job", "Typical transformer")
    user.enter(480, 750, "")
    assert "Typical %Z less 10%" in user.screen()
    user.change("kVA", 300)
    assert "Impedance" in user.screen() and user.app.view().figure == "1.2"  # the handbook's, not the 750's 3.5
    user.enter("")
    assert "Typical %Z less 10%" in user.screen()
    user.change("kVA", 301)
    assert "Impedance" in user.screen() and not user.app.view().figure
    user.enter(1.2)
    assert "Assumes %Z less 10%" in user.screen()


def test_a_change_that_cannot_work_changes_nothing(user):
    user.new_transformer()
    user.add_wire("12")
    user.open_point("T1")
    user.change("Volts ", 4160)
    assert "Size at X1" in user.page()
    assert user.job.points[0].values["volts"] == 480


def test_a_huge_current_is_shown_whole(user):
    user.new_transformer(kva=100000, z_pct=0.8, volts=208)
    assert f"{1e8 / (3**0.5 * 208) / 0.008:,.0f} A" in user.screen()


def test_every_field_that_the_keypad_can_change_has_help():
    for topic in set(FIELDS) - {"z_typical", "conduit", "cable", "notes"}:
        assert help.page(topic)


@pytest.mark.parametrize(
    ("choices", "keys", "row"),
    [
        (("Wire C values", "Al cable, PVC", "15 kV"), "4*0", "4/0 AWG C 10,969"),
        (("Wire C values", "Cu wire, steel", "5 kV"), "", "14 AWG C none"),
        (("Busway C values", "Feeder", "Copper"), "4000", "4000 A C 277,800"),
        (("M table",), "0*8", "f 0.80 M 0.55"),
        (("Typical transformer", "480Y"), "500", "500 1.3 51,463"),
    ],
)
def test_look_ups(user, choices, keys, row):
    user.choose("Look-up tables", *choices)
    user.press(keys)
    assert user.highlighted().split() == row.split()


def test_m_for_a_given_f(user):
    user.choose("Look-up tables", "M for a given f")
    user.enter(0.89)
    assert user.page() == "M = 1 / (1 + f) = 0.5291 Table: M = 0.55, at f = 0.80"
