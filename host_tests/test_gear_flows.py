"""The motors question, what is marked on gear, and the utility's figure beside a nameplate, at the keypad."""

import pytest
from pytest import approx
from support import job_of, transformer, wire

from faultcalc.core import solve
from faultcalc.firmware.shell.navigation import go


@pytest.fixture
def site(user):
    user.load("site", job_of(transformer(), wire("MDP", rating_ka=65), wire("RTU-1", "MDP")))
    user.open_point("RTU-1")
    return user


def test_the_first_label_asks_about_motors_and_the_answer_is_kept(site):
    site.menu("Label")
    assert site.lines()[0] == "Any motors on site?" and "Yes" in site.highlighted()
    site.choose("No motors")
    assert site.lines()[0] == "Label date"
    site.restart()
    site.open_point("MDP")
    site.menu("Label")
    assert site.lines()[0] == "Label date" and site.job.info["job_motors"] == "none"


def test_motors_entered_before_the_first_label_are_on_it(site):
    without = solve(site.job)["RTU-1"].highest_amps
    site.menu("Label", "Yes", "Horsepower")
    site.enter(100)
    assert "MDP" in site.highlighted()
    site.press("#")
    site.enter(20270301)
    assert f"{without + 4 * 124:,.0f} A" in site.screen()  # NEC 430.250: 100 hp draws 124 A at 460 V


def test_a_single_phase_job_is_not_asked_about_motors(user):
    user.new_transformer(kva=50, z_pct=2, volts=240)
    user.menu("Label")
    assert user.lines()[0] == "Label date"


def test_a_series_rating_asks_for_the_gear_s_own_and_offers_the_point_above(site):
    site.menu("Change values", "Series rating")
    assert "Its own rating" in site.screen()
    site.enter(10, 65)
    assert "MDP" in site.highlighted()
    site.press("#")
    assert site.job.points[2].values.items() >= {"rating_ka": 10, "series_ka": 65, "series_with": "MDP"}.items()
    site.open_point("RTU-1")
    site.change("Motors between", 150)
    assert site.job.points[2].values["series_motor_amps"] == 150


def test_the_line_side_point_that_a_fix_proposes_is_offered_and_taken(user):
    rated = wire("LP", "MDP", rating_ka=10, series_ka=65, series_with="MDP")
    user.load("site", job_of(transformer(), wire("MDP"), rated))
    user.app.take(go("change.one", "LP", {"field": "series_ka", "series_with": "T"}))
    user.enter("", "")
    assert user.job.points[2].values["series_with"] == "T"


def test_a_series_rating_typed_as_the_gear_s_own_as_well_is_refused(site):
    site.open_point("MDP")
    site.menu("Change values", "Series rating")
    site.enter(65, "")
    assert "Series rating at MDP must be above Rating, which is the gear's own" in site.page()


def test_a_slash_rating_and_the_gear_s_type_are_chosen_from_lists(site):
    site.menu("Change values", "Rating's volts")
    site.enter(14)
    site.choose("480Y/277")
    site.open_point("RTU-1")
    site.menu("Change values", "Gear type")
    assert site.lines()[1] == "1 HVAC unit" and "Not stated" in site.highlighted()
    site.press("1")
    assert site.job.points[2].values.items() >= {"rating_volts": "480Y/277", "gear_type": "hvac"}.items()


def test_the_utility_s_figure_beside_a_nameplate_governs_when_it_is_higher(site):
    site.open_point("T")
    site.change("Utility amps", 50000)
    assert solve(site.job)["T"].amps == approx(50000)


def test_inverters_in_kw_and_the_motor_method(site):
    site.menu("Motors", "Inverter kW")
    site.enter(100)
    assert solve(site.job)["MDP"].motor_amps >= 1.5 * 100_000 / (3**0.5 * 480) - 0.01
    site.menu("Motors", "Motor method", "Through the wire")
    assert site.job.setting("motor_method") == "through_wire"


@pytest.mark.parametrize(
    ("supply", "offered"), [({}, "208Y/120"), ({"volts": 12470}, "480Y/277"), ({"phase": 1}, "120/240")]
)
def test_a_transformer_is_offered_the_usual_secondary_for_its_feed(user, supply, offered):
    user.load("site", job_of(transformer(**supply)))
    user.open_point("T")
    user.menu("Add other", "Transformer")
    assert offered in user.highlighted()


def test_a_one_pole_circuit_below_400_volts_is_230(user):
    user.new_transformer(volts=400)
    user.add_wire(route=("Add other", "One-pole"))
    assert "230 V two-wire" in user.screen()


def test_a_sheet_s_caution_can_be_removed_once_it_is_checked(user):
    user.load("site", job_of(transformer(caution="Its kVA was read from the notes.")))
    user.open_point("T")
    user.menu("Change values", "Caution", "Remove")
    assert "caution" not in user.job.points[0].values
