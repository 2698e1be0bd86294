"""What keys, taps and typed text do on any screen."""

import pytest
from support import example

from faultcalc.firmware.shell.keys import ERASE_KEY, typed
from faultcalc.tools.sim.calculator import Calculator


def test_a_digit_opens_a_numbered_row_at_once(user):
    user.press("3")
    assert user.lines()[0] == "Look-up tables"
    user.press("9")
    assert "No 9" in user.screen()
    user.press("4")
    assert user.lines()[0] == "M table"


def test_in_a_long_list_a_number_opens_its_row_once_it_can_be_no_other(user):
    for number in range(12):
        user.load(f"job {number + 10}", example("system_a"))
    for keys, name in (("2", "job 11"), ("12", "job 21"), ("1#", "job 10")):
        user.go_home()
        user.choose("Open a job")
        user.press(keys)
        assert user.lines()[0].startswith(name)


def test_a_run_and_a_rating_are_each_one_key_from_an_answer(user):
    user.new_transformer()
    assert user.lines()[7] == "1:add 2:rate #menu B↓"
    user.press("1")
    assert "Wire size" in user.screen()
    user.press("D2")
    assert "Gear rating" in user.screen()


@pytest.mark.parametrize("digits", ["416", "48", "1", "138000"])
def test_part_of_a_listed_voltage_picks_nothing(user, digits):
    user.choose("New job", "1 Transformer")
    asked = user.app.view()
    user.press(digits + "##")
    assert user.app.view() is asked and f"No {digits}." in user.screen()


@pytest.mark.parametrize(("digits", "size"), [("50", None), ("4*", None), ("100", None), ("1", "1"), ("1*0", "1/0")])
def test_a_size_is_picked_only_by_its_whole_number(user, digits, size):
    user.new_transformer()
    user.press("1" + digits + "#")
    assert user.app.stack[-1].memory["answers"].get("size") == size


@pytest.mark.parametrize("way_back", ["D#", "DDD1##", "restart"])
def test_an_abandoned_number_is_offered_again_but_never_added_to(user, way_back):
    user.new_transformer()
    user.press("16##15")
    if way_back == "restart":
        user.app.save(force=True)
        user.restart()
    else:
        user.press(way_back)
    assert user.app.view().figure == "15"
    user.enter(20, 1)
    assert user.job.points[1].values["length_ft"] == 20


@pytest.fixture
def keyboard(tmp_path):
    calculator = Calculator(tmp_path, "picocalc")
    calculator.load("site", example("system_a"))
    calculator.press("#")
    calculator.type = lambda text: calculator.press([typed(character) for character in text])
    return calculator


def test_a_keyboard_types_4_0_and_names(keyboard):
    keyboard.type("14/0")
    keyboard.press("##")
    keyboard.type("12.5")
    keyboard.press("##")
    keyboard.type("50")
    keyboard.type("Bad/A-D #22")
    keyboard.press([ERASE_KEY, "#"])
    point = keyboard.app.workspace.job.points[-1]
    assert (point.name, point.values["size"], point.values["length_ft"]) == ("Bad/A-D #2", "4/0", "12.5")


@pytest.mark.parametrize("text", ["1/2", "15,5", "15m", "1-5"])
def test_a_keyboard_s_fraction_or_comma_is_refused_rather_than_skipped(keyboard, text):
    keyboard.type("16")
    keyboard.press("##")
    keyboard.type(text)
    assert keyboard.app.view().title == "Digits only"


def test_help_names_the_keys_of_the_device(keyboard, user):
    keyboard.press("DD")
    keyboard.type("?")
    user.press("C")
    assert keyboard.app.view().row(0).label.startswith("Enter accepts, and Esc goes back")
    assert user.page().startswith("# accepts")


def test_a_tap_chooses_a_row_and_on_an_answer_a_point_of_its_diagram(keyboard):
    app = keyboard.app
    app.tap(2)
    assert app.view().title == "X2" and app.view().diagram().cursor == 2
    app.press("#")
    app.tap(1)
    app.set_text("65")
    app.press("#")
    assert app.view().severity == "OK"
