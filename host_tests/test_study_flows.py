"""The engineer's methods at the keypad."""

import re

import pytest
from support import job_of, transformer, wire


@pytest.fixture
def tap(user):
    user.load("tap", job_of(transformer(), wire(rating_ka=20)))
    user.open_point("A")
    return user


@pytest.mark.parametrize(
    ("choices", "expected"),
    [
        (("R+X method",), "I = 22,611 A OVER"),
        (("R+X method",), "per unit on 100 MVA"),
        (("Highest and lowest",), "By the handbook: Highest 18,454 A Lowest 18,454 A"),
        (("Peak and duty",), "Molded-case breaker: Duty 23,798 A Rating needed 25 kA"),
        (("Unbalanced faults",), "Line to line 19,582 A"),  # 0.866 x 22,611
        (("Unbalanced faults",), "delta to grounded wye (assumed)"),
        (("IEC 60909", "6%"), "c = 1.05"),
        (("Other faults",), "Line to line (87%) 16,055 A"),
    ],
)
def test_each_study(tap, choices, expected):
    tap.menu("More", *choices)
    assert expected in tap.page()


def test_a_grounding_resistor_belongs_to_the_transformer(tap):
    tap.menu("More", "Unbalanced faults")
    tap.menu("Resistor")
    tap.enter(55.4)
    tap.press("D")
    assert re.search(r"Line to ground 5.00\d A", tap.page())  # 277.1 / 55.4
    assert tap.job.points[0].values["ground_ohms"] == "55.4"


def test_annex_d2_from_the_keypad(user):
    user.choose("New job", "Utility amps")
    user.enter(480, 45000)
    user.menu("More", "Arc flash", "4 Switchgear", "VCB vertical", "2018")
    assert "highest 28,793 A" in user.page()
    user.press("#")
    assert "ms to clear 28,793 A" in user.screen()
    user.enter(61.3, 319, 61.3, 100)
    user.press("#")
    for label, millimetres in (("Height", 610), ("Width", 610), ("Depth", 254)):
        user.choose(label)
        user.enter(millimetres)
    user.press("D")
    assert "53.2 J/cm2 Boundary 2,669 mm Governed by: highest, reduced." in user.page()


def test_arc_flash_outside_the_model(user):
    user.choose("New job", "Utility amps")
    user.enter(480, 150000)
    user.menu("More", "Arc flash", "1 Panelboard", "VCB vertical", "2002")
    assert "No estimate. A bolted current of 150 kA is outside the model" in user.page()


def test_from_voltage_drop(user):
    user.choose("From voltage drop")
    user.enter(4, 800, 1, 200, "")
    user.choose("Yes")
    user.enter(0.8, 100, 0.8)
    user.choose("No")
    assert "About 5,000 A An estimate that tends to read low" in user.page()  # 100 / (0.005 + 0.005 + 0.01)


def test_the_self_test(user):
    user.choose("Self-test")
    assert "Tables OK Calculation OK" in user.screen()
    user.press("123A456B789C*0#D")
    assert "Keys OK" in user.screen()
    user.press("5")
    assert "New job" in user.screen()
