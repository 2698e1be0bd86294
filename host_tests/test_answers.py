"""The answer, the CHECK page and the label."""

from types import SimpleNamespace

import pytest
from support import TESTS, example, job_of, transformer, wire

from faultcalc.core import Job, solve
from faultcalc.firmware.shell.navigation import go


def opened(user, *points):
    job = job_of(*points)
    job.info["job_motors"] = "none"
    user.load("site", job)
    user.open_point(user.job.points[-1].name)
    return solve(user.job)[user.job.points[-1].name]


def test_the_highest_fault_is_large_and_sets_the_margin_with_the_handbook_s_named_under_it(user):
    opened(user, transformer(), wire(rating_ka=25))
    assert user.lines()[1:3] == ["23,798 A Highest", "fault"]
    assert user.lines()[3].split() == ["Handbook", "18,454", "A"]
    assert user.lines()[6] == "OK 25kA, 1,202 spare"


def text_art(pixels):
    return "".join("".join(".#"[pixels[y // 8 * 128 + x] >> y % 8 & 1] for x in range(128)) + "\n" for y in range(64))


def test_the_answer_pixel_by_pixel(user):
    opened(user, transformer(x_r=6.5), wire(rating_ka=20))
    assert all(text in user.screen() for text in ("23,798 A Highest", "Handbook 18,454 A", "CHECK 20"))
    assert text_art(user.app.renderer.frame.buffer) == (TESTS / "frames" / "check.txt").read_text()


def test_a_margin_is_not_shown_under_a_figure_that_it_does_not_add_up_with(user):
    opened(user, transformer(), wire(rating_ka=25))
    user.app.workspace.set_info("label_figure", "handbook")
    user.press("D#")
    assert user.lines()[1:3] == ["18,454 A Handbook", "figure"]
    assert user.lines()[3].split() == ["Highest", "23,798", "A"] and user.lines()[6] == "OK 25 kA"


def test_a_figure_too_wide_for_its_caption_is_whole_under_it(user):
    opened(user, transformer(kva=100000))
    assert user.lines()[1:3] == ["Highest fault", f"{round(solve(user.job)['T'].worst_amps):,} A"]


@pytest.mark.parametrize(
    ("values", "lines"),
    [
        ({"size": "500", "sets": 2, "length_ft": 20}, ["2x500 Cu steel 20 ft"]),
        ({"size": "500", "sets": 12, "length_ft": 1200}, ["12x500 Cu steel", "1,200 ft"]),
        (
            {"size": "500", "length_ft": 20, "neutral_size": "1/0", "phase": 1},
            ["500 Cu, steel, 20 ft", "1-phase, 1/0 neutral"],
        ),
        (
            {"size": "500", "length_ft": 20, "neutral_size": "1/0", "phase": 1, "z0_ratio": 3},
            ["500 Cu, steel, 20 ft", "1-phase..."],
        ),
    ],
)
def test_an_answer_shows_its_run_in_whole_parts_above_its_verdict(user, values, lines):
    opened(user, transformer(), wire(rating_ka=100, **values))
    assert [line.replace(" x ", "x").replace(", ", " ") for line in user.lines()[4 : 4 + len(lines)]] == [
        line.replace(", ", " ") for line in lines
    ]
    assert user.lines()[6].startswith("OK 100")


def test_a_banner_that_does_not_fit_loses_its_margin_whole(user):
    opened(user, transformer(), wire(rating_ka=200))
    assert user.lines()[6] == "OK 200 kA"


def test_a_caution_is_shown_with_the_answer_and_explained_one_key_away(user):
    opened(user, transformer(motor_amps=100), wire(motors="no"))
    assert "Motors left out" in user.screen()
    user.press("A")
    assert "Motors are left out at A." in user.page()


def test_cautions_that_do_not_fit_are_counted(user, monkeypatch):
    from faultcalc.firmware.screens import answer

    limits = [SimpleNamespace(brief=f"Limit {n}", sentence=f"The limit {n}, in full." * 2) for n in "123"]
    monkeypatch.setattr(answer, "cautions", lambda _: limits)
    opened(user, transformer(), wire(rating_ka=25))
    assert user.lines()[5:] == ["Limit 1", "OK 25kA, 1,202 spare", "A:2 more cautions"]


@pytest.mark.parametrize(("figure", "large", "small"), [("", "23,798", "Handbook 18,454"), ("*", "18,454", "23,798")])
def test_the_label_carries_the_highest_fault_unless_the_job_asks_for_the_handbook_s(user, figure, large, small):
    opened(user, transformer(), wire(rating_ka=25))
    user.menu("Label")
    user.enter(20261220)
    user.press(figure)
    user.restart()
    assert user.lines()[1].startswith(large + " A") and "Calculated 2026-12-20 SCCR 25 kA" in user.screen()
    assert small + " A" in user.screen()
    assert user.job.info.get("label_figure") == ("handbook" if figure else None)


def test_the_diagram_follows_the_label_s_figure_as_soon_as_it_is_swapped(user):
    labeled(user, transformer(), wire(rating_ka=25))
    user.press("*DD")
    assert user.highlighted().split()[1:] == ["18,454", "OK"]


def test_a_label_warns_of_gear_that_is_not_ok(user):
    opened(user, transformer(), wire(rating_ka=10))
    user.app.today = "2027-03-05"
    user.menu("Label", "Today, 2027-03-05")
    assert "Calculated 2027-03-05" in user.screen() and user.highlighted() == "OVER 10 kA: use 25 kA"


@pytest.mark.parametrize("info", [{}, {"label_date": "2026-12-20"}])
def test_no_label_is_shown_until_the_motors_question_is_answered(user, info):
    user.load("site", Job(job_of(transformer()).points, info))
    user.press("#")
    user.app.take(lambda: go("label.label", "T"))
    user.app.draw()
    assert "Any motors" in user.screen()
    user.choose("No motors")
    assert user.job.motors_are_settled() and user.app.view().topic in ("date", "label")


def labeled(user, *points):
    opened(user, *points)
    user.app.today = "2027-03-05"
    user.menu("Label", "Today")


@pytest.mark.parametrize(
    ("gear_type", "brief", "sentence"),
    [
        ("panel", "NEC 408.6 label", "NEC 408.6 asks for a label."),
        ("hvac", "NEC 440.10 record", "NEC 440.10 asks for a record, but no label."),
        ("elevator", "NEC 620.51(D) label", "NEC 620.51(D) asks for a label."),
    ],
)
def test_a_label_says_what_the_code_asks_of_its_type_of_gear(user, gear_type, brief, sentence):
    labeled(user, transformer(), wire(rating_ka=25, gear_type=gear_type))
    assert user.lines()[6] == brief
    user.press("A")
    assert user.page().startswith(sentence + " To copy: Available fault current 23,798 A System 480Y/277 V")


def test_a_label_cites_no_section_for_gear_of_no_stated_type(user):
    labeled(user, transformer(), wire(rating_ka=10))
    user.press("A")
    page = user.page()
    assert page.startswith("OVER: resolve") and "NEC" not in page


@pytest.mark.parametrize("digits", ["", "2026121", "12202026", "20261301", "20260431", "20260100"])
def test_a_label_takes_no_impossible_date(user, digits):
    opened(user, transformer())
    user.menu("Label")
    user.enter(digits)
    assert user.lines()[0] == "Not a date" and "label_date" not in user.job.info


def series_rated(series_ka):
    """About 24,000 A at a 10 kA panel, behind a main that is rated for its own 33,000 A."""
    return transformer(rating_ka=65), wire(rating_ka=10, series_ka=series_ka, series_with="T")


@pytest.mark.parametrize(("series_ka", "verdict"), [(65, "OK series"), (22, "OVER series")])
def test_a_series_verdict_says_so_on_the_answer_the_label_and_the_diagram(user, series_ka, verdict):
    opened(user, *series_rated(series_ka))
    assert user.lines()[1].startswith("23,798 A") and user.lines()[6] == f"{verdict} {series_ka} kA"
    user.app.today = "2027-03-05"
    user.menu("Label", "Today")
    assert user.lines()[1].startswith("23,798 A")
    assert user.lines()[6:] == [f"{verdict} {series_ka} kA", "A:1 caution to read"]
    user.press("A")
    second_label = user.page().split("110.22(C)")[1]
    assert f"{series_ka},000" in second_label and "replacement" in second_label.lower()
    user.press("DDD")
    assert user.highlighted().endswith("23,798 " + verdict)


def test_gear_that_is_not_ok_leads_with_its_fixes(user):
    opened(user, transformer(), wire(rating_ka=10))
    assert user.lines()[7].startswith("7:fixes A:why")


def test_motors_through_the_wire_are_named(user):
    opened(user, transformer(motor_amps=400), wire())
    assert "through" not in user.screen()
    user.app.workspace.change(user.job.points, {"motor_method": "through_wire"})
    user.press("D#")
    assert "Motors through wire" in user.screen()


def test_a_second_feed_is_on_the_diagram_and_the_answer_names_the_side(user):
    user.load("site", example("standby_generator"))
    assert "ATS1←X1" in user.screen()
    user.open_point("ATS1")
    sides = {row.label: row.value for row in user.app.view().rows()}
    assert (sides["Highest fed by"], sides["Handbook fed by"]) == (
        "X1",
        "MDP",
    )  # the generator's ground fault is higher
