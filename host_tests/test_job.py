"""A job's own settings, and the rearranging of its points."""

import pytest
from support import job_of, transformer, wire

from faultcalc.core import InputError, Job
from faultcalc.core.editing import with_replaced
from faultcalc.core.rearranging import with_copied, without_point


def test_a_setting_has_a_default_and_refuses_what_is_not_allowed():
    assert Job().setting("motor_method") == "handbook"
    assert Job(None, {"motor_method": "through_wire"}).setting("motor_method") == "through_wire"
    with pytest.raises(InputError, match="motor_method: must be handbook or through_wire, not wire"):
        Job(None, {"motor_method": "wire"}).setting("motor_method")


@pytest.mark.parametrize(
    ("values", "answer", "is_settled"),
    [
        ({}, None, False),
        ({}, "none", True),
        ({"motor_hp": 10}, None, True),
        ({"phase": 1, "volts": 240}, None, True),
        ({"phase": None, "volts": 240, "winding": "high_leg"}, None, False),
        ({"inverter_amps": 10}, None, False),
        ({"motor_amps": 0}, None, False),
        ({}, "entered", False),  # they have been deleted since
    ],
)
def test_motors_are_settled_by_an_answer_a_motor_or_a_single_phase_supply(values, answer, is_settled):
    job = job_of(transformer(**values))
    job.info = {"job_motors": answer} if answer else {}
    assert job.motors_are_settled() is is_settled


@pytest.fixture
def series_rated():
    return job_of(transformer(), wire(), wire("B", "A", rating_ka=10, series_ka=65, series_with="A")).points


def test_a_series_rating_follows_its_line_side_point_when_renamed_or_copied(series_rated):
    assert with_replaced(series_rated, "A", series_rated[1].replace(name="MDP"))[2].values["series_with"] == "MDP"
    assert with_copied(series_rated, "A")[0][-1].values["series_with"] == "A1"
    assert with_copied(series_rated, "B")[0][-1].values["series_with"] == "A"


def test_a_series_rating_goes_when_its_line_side_point_is_deleted(series_rated):
    assert not {"series_ka", "series_with"} & set(without_point(series_rated, "A")[1].values)
