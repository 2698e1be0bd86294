"""The page of fixes on the keypad."""

import pytest
from call_depth import deepest_calls
from pypdf import PdfReader
from support import example, example_keys, job_of, transformer, wire

from faultcalc.core import Job, solve
from faultcalc.tools import job_files

ROOFTOP = (transformer(rating_ka=42), wire(size="8", length_ft=40, rating_ka=5))


def try_fix(user, title):
    """From an answer."""
    user.press("7")
    user.press(next(row.label[0] for row in user.app.view().rows() if title in row.label))


def text(user):
    return " ".join(f"{row.label} {row.value}" for row in user.app.view().rows())


def open_at(user, name, *points):
    user.load("site", job_of(*points))
    user.open_point(name)


def test_one_key_lists_each_fix_with_its_figure_and_verdict(user):
    open_at(user, "A", *ROOFTOP)
    assert "7:fixes" in user.screen()
    user.press("7")
    rows = [row for row in user.app.view().rows() if row.value]
    assert all(
        word in row.label for word, row in zip(("Gear", "Run", "Series", "Transformer", "Reactor"), rows, strict=True)
    )
    assert all(" A OK" in row.value for row in rows)
    assert "Adding a fuse changes neither the verdict nor the label" in user.page()


def test_the_page_comes_at_once_and_says_that_it_is_not_whole_until_every_fix_is_found(user):
    open_at(user, "A", *ROOFTOP)
    user.app.press("7")
    counts = []
    while user.app.screen.has_work:
        user.app.draw()
        assert user.lines()[0].endswith("wait") and "Looking for fixes" in text(user)
        counts.append(text(user).count(" A OK"))
        user.app.work_on_screen()
    user.app.draw()
    assert counts == [0, 1, 2, 3, 4, 5] and "wait" not in user.lines()[0] and "Looking" not in text(user)


def test_a_number_pressed_before_its_fix_is_listed_still_takes_that_fix(user):
    open_at(user, "A", *ROOFTOP)
    user.app.press("7")
    user.press("5")
    assert user.lines()[0].startswith("Now OK: A") and user.job.points[1].kind == "impedance"


@pytest.mark.parametrize("title", ["Gear rated", "Run of", "Transformer", "Reactor"])
def test_choosing_a_fix_applies_it_and_undo_takes_it_back(user, title):
    open_at(user, "A", *ROOFTOP)
    before = [(point.name, point.parent, point.values) for point in user.job.points]
    try_fix(user, title)
    assert user.lines()[0].startswith("Now OK: A")
    user.press("*")
    assert [(point.name, point.parent, point.values) for point in user.job.points] == before
    user.press("D")
    try_fix(user, title)
    user.press("#")
    assert user.app.view().severity == "OK" and user.app.view().figure
    user.restart()
    assert user.app.view().severity == "OK"


def test_a_series_rating_is_asked_for_and_never_filled_in(user):
    open_at(user, "A", *ROOFTOP)
    try_fix(user, "Series rated")
    assert "only as it is marked" in text(user)
    user.press("#")
    assert not user.app.view().figure[:1].isdigit() and "series_ka" not in user.job.points[1].values
    user.enter(42)
    user.press("#")
    assert user.lines()[0].startswith("OK series: A")


def test_a_nameplate_s_value_is_asked_for_at_its_own_point(user):
    open_at(user, "A", transformer(x_r=None), wire(size=500, length_ft=2, sets=4, rating_ka=34))
    user.press("A")
    assert user.lines()[0].startswith("CHECK: A") and "#fixes" in user.lines()[7]
    user.press("D")
    try_fix(user, "Real X/R of T")
    assert "Never guess it" in text(user) and "x_r" not in user.job.points[0].values
    user.press("#")
    user.enter(4)
    assert user.lines()[0].startswith("OK: A") and user.job.points[0].values["x_r"] == 4


def test_motors_through_the_wire_is_a_setting_that_undo_takes_back(user):
    open_at(user, "A", transformer(motor_amps=1200), wire(size="8", length_ft=120, rating_ka=5))
    try_fix(user, "Motors through wire")
    assert user.job.info["motor_method"] == "through_wire" and user.lines()[0].startswith("Now OK")
    user.press("*")
    assert "motor_method" not in user.job.info


def test_a_run_that_is_ok_is_told_how_short_it_could_be(user):
    open_at(user, "A", transformer(winding="ungrounded"), wire(length_ft=50, rating_ka=20))
    user.press("7")
    assert "ft or more of this run is within the rating (now 50 ft)" in user.page()


def test_the_example_goes_from_over_to_a_report_that_can_be_signed(user, faultcalc, tmp_path):
    were_over = set()
    for key in example_keys("series_and_rooftop"):
        user.press(key)
        were_over |= {user.app.view().title} if user.app.view().banner.startswith("OVER") else set()
    assert {"PANEL", "RTU-1"} <= were_over
    saved = job_files.from_saved(job_files.saved_bytes(example("series_and_rooftop")))[0]
    assert [(point.name, point.values) for point in user.job.points] == [(it.name, it.values) for it in saved.points]
    assert [result.assessment.label for result in solve(user.job).values()] == [None, "OK", "OK series", "OK"]
    user.restart()
    assert faultcalc("report", user.folder / "JOB 1.fcj", "-o", tmp_path / "report.pdf").returncode == 0
    report = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages).split())
    assert all(words in report for words in ("OK series", "110.22(C)", "440.10", "408.6", "110.24"))


@pytest.mark.parametrize("motor_method", ["handbook", "through_wire"])
def test_the_fixes_of_a_series_rating_behind_another_fit_a_pico_s_stack(user, motor_method):
    """It has room for 22 nested calls, and making an object or loading a unit takes more than one."""
    main = wire("MDP", size=500, sets=4, rating_ka=14, series_ka=65, motor_hp=10, rating_volts="480Y/277")
    panel = wire("LP", "MDP", size="4/0", rating_ka=10, series_ka=18, series_with="MDP", motor_hp=20)
    points = job_of(transformer(), main, panel, wire("B", "LP", rating_ka=5, series_ka=65, series_with="MDP")).points
    user.load("site", Job(points, {"motor_method": motor_method}))
    user.open_point("LP")
    user.press("7D")  # so that no import is counted
    with deepest_calls() as deepest:
        user.press("7")
    assert 15 < len(deepest) <= 19, " ".join(deepest)
