"""Every published and independently computed figure, three ways."""

import re

import pytest
from support import EXPECTED, example, example_keys

from faultcalc.core import solve
from faultcalc.tools.job_files import saved_bytes

each_job = pytest.mark.parametrize("name", sorted({row["job"] for row in EXPECTED}))


def assert_as_expected(name, figure_at):
    for row in EXPECTED:
        if row["job"] == name:
            assert figure_at(row["point"], row["quantity"]) == pytest.approx(float(row["value"]), rel=0.0015), row


def handbook_figure(user):
    return float(re.search(r"Handbook (\S+) A", user.screen())[1].replace(",", ""))


@each_job
def test_through_the_core(name):
    results = solve(example(name))
    assert_as_expected(name, lambda point, quantity: getattr(results[point], quantity))


@each_job
def test_through_the_compiled_files_on_micropython(name, micropython):
    figures = micropython("solve_saved", saved_bytes(example(name)).decode())["figures"]
    assert_as_expected(name, lambda point, quantity: figures[point][quantity])


@each_job
def test_by_key_presses(name, user):
    names = user.enter_job(example(name))

    def read_off_the_screen(point, quantity):
        user.open_point(names[point])
        if quantity == "total_amps":
            return handbook_figure(user)
        user.press("B")
        step = {"amps": "(?<!Primary )(?:I|Line to line)", "amps_ln": "Line to neutral"}[quantity]
        return float(re.search(step + r" = [^=]+= (\S+) A", user.page())[1].replace(",", ""))

    assert_as_expected(name, read_off_the_screen)


def test_system_a_takes_at_most_28_keys_from_power_on(user):
    keys = "###1500#3*5#0#1500##25#6#"
    assert len(keys) <= 28 and example_keys("system_a").startswith(keys)
    user.press(keys)
    assert handbook_figure(user) == pytest.approx(49803, rel=0.0015)
    assert "No %Z tolerance" in user.screen()


def test_the_retail_building_is_keyed_in_and_survives_a_restart(user):
    user.press(example_keys("retail_building"))
    before = user.screen()
    user.restart()
    assert user.screen() == before
    assert {r.name for r in solve(user.job).values() if r.verdict != "OK" and r.verdict} == {"LPC", "AC-1", "AC-2"}
    for name in ("LPC", "AC-1", "AC-2"):
        user.open_point(name)
        assert "OVER" in user.screen()
        user.menu("Fixes")
        length = int(re.search(r"Run of (\d+) ft", user.page())[1])
        user.press("DD")
        user.change("Length", length - 1)
        assert not user.lines()[6].startswith("OK")
        user.change("Length", length)
        assert user.lines()[6].startswith("OK")
