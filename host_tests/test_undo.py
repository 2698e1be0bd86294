"""Undo takes back what its entry changed and nothing else, says what that was, and can be redone."""

import pytest
from support import example

from faultcalc.tools.job_files import saved_bytes

ORGANISE = "Copy, delete, undo"


@pytest.fixture
def site(user):
    user.load("site", example("retail_building"))
    user.open_point("MDP")
    return user


def undo(user, row="Undo"):
    user.open_point("T1")
    user.menu(ORGANISE, row)
    return user.page()


def test_undo_and_redo_say_what_they_did(site):
    site.change("Length", 25)
    assert site.app.workspace.last_change == "MDP: Length from 20 ft to 25 ft"
    assert undo(site) == "Undone: MDP: Length from 20 ft to 25 ft."
    assert site.job.points[1].values["length_ft"] == 20
    assert undo(site) == "There is nothing to undo."
    assert undo(site, "Redo") == "Redone: MDP: Length from 20 ft to 25 ft."
    assert site.job.points[1].values["length_ft"] == 25
    assert undo(site, "Redo") == "There is nothing to redo."


@pytest.mark.parametrize(
    ("choices", "keys", "words"),
    [
        (("Name", "SWBD"), "#", "Renamed MDP to SWBD"),
        (("Gear rating",), "0#", "MDP: Rating 65 kA removed"),
        (("Motors", "Motor amps"), "500#", "MDP: Motor amps from 400 A to 500 A"),
        (("Add wire",), "##10###", "Added X1"),
        ((ORGANISE, "Delete point only"), "#", "Deleted MDP"),
        ((ORGANISE, "Copy"), "", "Added MDP1, LPA1, Fixture1 and 6 more"),
    ],
)
def test_each_sort_of_change_is_named(site, choices, keys, words):
    site.menu(*choices)
    site.press(keys)
    assert site.app.workspace.last_change == words


def test_undo_leaves_the_details_that_were_entered_later(site):
    workspace = site.app.workspace
    site.change("Length", 25)
    later = {"project": "Depot", "site_address": "Dock 4", "label_figure": "handbook", "job_motors": "none"}
    for column, value in later.items():
        workspace.set_info(column, value)
    assert workspace.undo() and site.job.info == later
    assert workspace.redo() and site.job.info == later


def test_a_label_s_date_stays_with_the_figures_that_it_was_for(site):
    workspace = site.app.workspace
    workspace.set_info("label_date", "2027-01-01")
    site.change("Length", 25)
    assert "label_date" not in site.job.info
    workspace.set_info("label_date", "2027-02-02")
    assert workspace.undo() and site.job.info["label_date"] == "2027-01-01"
    assert workspace.redo() and site.job.info["label_date"] == "2027-02-02"


def test_the_motor_method_is_a_change_like_any_other(site):
    workspace = site.app.workspace
    workspace.set_info("label_date", "2027-01-01")
    before = saved_bytes(site.job)
    workspace.change(site.job.points, {"motor_method": "through_wire"})
    assert site.job.info == {"motor_method": "through_wire"}
    assert workspace.last_change == "Motor method from In full everywhere to Through the wire"
    assert workspace.undo() and saved_bytes(site.job) == before


def test_a_new_change_ends_the_redo_and_a_refused_one_cannot_be_redone(site):
    workspace = site.app.workspace
    site.change("Length", 25)
    undo(site)
    assert workspace.can_redo and not workspace.can_undo
    site.open_point("MDP")
    site.change("Length", 30)
    assert not workspace.can_redo
    site.open_point("T1")
    site.change("Volts", 4160)  # at which there is no 12 AWG
    assert site.lines()[0] == "Not possible" and not workspace.can_redo
    assert undo(site) == "Undone: MDP: Length from 20 ft to 30 ft."
