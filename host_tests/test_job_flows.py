"""Surveying a building at the keypad."""

import pytest
from support import example, job_of, transformer, wire

from faultcalc.core import solve
from faultcalc.firmware.shell.keys import typed
from faultcalc.tools.dev.bench.workloads import building, chain

ORGANISE = "Copy, delete, undo"


@pytest.fixture
def site(user):
    user.load("site", example("retail_building"))
    return user


def feeds(user):
    return {point.name: point.parent for point in user.job.points}


def test_the_diagram_shows_each_point_with_its_verdict(site):
    results = solve(site.job)
    rows = (
        ("T1", "T1", ""),
        ("└MDP", "MDP", "OK"),
        (" ├LPA", "LPA", "OK"),
        (" │└Fixture", "Fixture", ""),
        (" ├LPC", "LPC", "OVER"),
    )
    assert site.lines()[0] == "site           3 OVER" and site.lines()[6].startswith(" │└Mot~er")
    for line, (drawn, name, verdict) in zip(site.lines()[1:], rows):
        assert line == f"{drawn:10}{round(results[name].worst_amps):6,} {verdict:4}"
    site.press("A")
    assert "└EMP" in site.highlighted()


def test_a_deep_chain_and_accented_names_still_fit(user):
    user.load("deep", chain(60))
    user.press("60")
    assert user.highlighted().startswith("<  └P60")
    user.load("Café", job_of(transformer(), wire("Küche 厨房")))
    assert "Cafe" in user.screen() and "Kuche ??" in user.screen()


def test_a_rating_gives_the_verdict_the_margin_and_the_next_rating(user):
    user.new_transformer()
    user.menu("Gear rating")
    user.enter(22)
    assert "OVER 22 kA: use 42 kA" in user.screen()
    user.press("A")
    assert "33,029 A, is 11,029 A over the 22 kA rating." in user.page()
    user.press("D")
    user.change("Rating", 65)
    assert "OK 65kA, 31,971 spare" in user.screen()
    user.change("Rating", 0)
    assert "kA" not in user.screen()


def test_insert_copy_delete_and_undo(site):
    original = feeds(site)
    site.open_point("LPC")
    site.add_wire("1/0", route=(ORGANISE, "Insert above", "1 Wire"))
    assert feeds(site) == original | {"X1": "MDP", "LPC": "X1"}
    site.menu(ORGANISE, "Delete point only")
    site.press("#")
    assert feeds(site) == original
    site.open_point("LPA")
    site.menu(ORGANISE, "Copy")
    assert feeds(site) == original | {"LPA1": "MDP", "Fixture1": "LPA1"}
    site.open_point("MDP")
    site.menu(ORGANISE, "Delete, with branch")
    assert "Delete MDP and the 10 point(s)" in site.page()
    site.press("#")
    assert feeds(site) == {"T1": None}
    for points in (12, 10, 11, 10):
        site.press("*")
        site.choose("Undo")
        site.press("#")
        assert len(site.job.points) == points
    site.restart()
    assert list(feeds(site).items()) == list(original.items())


def test_names_from_the_list_and_by_multi_tap(site):
    site.open_point("LPA")
    site.menu("Name", "PANEL")
    site.enter(2)
    assert feeds(site)["Fixture"] == "PANEL-2"
    site.menu("Name", "Spell it")
    site.press("63" + "7#")
    assert "Another point is named MDP" in site.page()
    site.press("DCCC" + "22" + "2*" + "2" + "0" + "1#")
    assert site.lines()[0].startswith("CA 1 ")


def test_jobs_are_named_listed_and_deleted(user):
    user.new_transformer()
    user.press("D*")
    user.choose("Name this job")
    user.press("7777" + "44" + "666" + "7#")
    user.new_transformer(kva=500)
    user.go_home()
    user.choose("Open a job", "SHOP")
    assert "33,029" in user.screen()
    user.go_home()
    user.choose("Open a job")
    user.move_to("JOB 1")
    user.press("*")
    user.choose("Delete")
    user.press("#")
    assert user.app.store.job_names() == ["SHOP"]


def test_the_label_needs_a_real_date_and_asks_again_each_time(site):
    site.open_point("MDP")
    site.menu("Label")
    site.enter(20270229)
    assert "from 01 to 28" in site.page()
    site.press("DCC")
    site.enter(28)
    assert "Calculated 2027-02-28" in site.screen()
    site.restart()
    site.press("#")
    site.change("Length", 30)
    assert "label_date" not in site.job.info
    site.menu("Label", "Still 2027-02-28")
    assert "Calculated 2027-02-28" in site.screen()


def test_a_job_keeps_the_assumptions_it_was_made_with(user):
    user.choose("Settings", "Motor factor")
    user.enter(6)
    user.new_transformer(tolerance="")
    user.go_home()
    user.choose("Settings", "Lengths in", "Meters", "Motor factor")
    user.enter(4)
    user.choose("Tolerance")
    user.enter(0)
    user.restart()
    user.open_point("T1")
    assert "34,864 A" in user.screen()  # 31,378 / 0.9
    user.menu("Motors", "Motor amps")
    user.enter(100)
    assert "35,464 A" in user.screen()  # and 6 x 100 A
    user.add_wire()
    user.menu("Add other", "Transformer")
    user.enter(208, 75, 3, "")
    assert (user.job.points[1].values["length_ft"], user.job.points[2].values["z_tolerance_pct"]) == (15, 10)
    user.new_transformer(tolerance="")
    user.menu("Add wire")
    user.enter(35, 1, 20, "")
    assert (user.job.points[0].values["z_tolerance_pct"], user.job.points[1].values["length_m"]) == (0, 20)


def test_the_limits_of_points_and_jobs(user):
    user.load("full", building(99))
    user.press("#")
    user.add_wire()
    user.enter(22)
    user.add_wire()
    user.enter("")
    assert "A job holds up to 100 points" in user.page()
    assert len(user.job.points) == 100
    for _ in range(49):
        user.new_transformer()
    user.go_home()
    user.choose("New job")
    assert "holds 50 jobs" in user.page()


def test_a_keyboard_types_a_name_without_finding_spell_it(site):
    site.open_point("LPA")
    site.menu("Name")
    site.press([typed(letter) for letter in "Lobby"] + ["#"])
    assert feeds(site)["Fixture"] == "Lobby"


@pytest.mark.parametrize(
    ("earlier", "name"), [("LPA", "LPB"), ("AC-9", "AC-10"), ("RTU-01", "RTU-02"), ("MDP", "X"), ("T0", "X")]
)
def test_one_key_takes_the_next_name_in_a_series(user, earlier, name):
    user.load("site", job_of(transformer(), wire("T1"), wire(earlier), wire("X")))
    user.open_point("X")
    user.menu("Name")
    assert ("*:" + name in user.screen()) == (name != "X")
    user.press("*")
    assert user.job.points[-1].name == name
