"""A quick batch of what the benchmark runs at length."""

from statistics import median

import pytest

from faultcalc.tools.dev.oracle.buildings import ordinary_building
from faultcalc.tools.dev.oracle.comparison import MOST_LOW, compare
from faultcalc.tools.dev.oracle.systems import (
    NEVER_ALL_STATED,
    SYSTEMS,
    one_pole_circuit,
    several_ties,
    stated_case,
    system_case,
)


def named(system):
    return system.__name__


def safe_readings(make_case, seeds):
    readings = []
    for seed in seeds:
        for reading in compare(make_case(seed)):
            assert reading.error >= -MOST_LOW, (seed, reading)
            assert not reading.false_oks_ka, (seed, reading)
            readings.append(reading)
    assert any("OK" in reading.verdicts.values() for reading in readings)
    return readings


@pytest.mark.parametrize("system", [system for system in SYSTEMS if system not in NEVER_ALL_STATED], ids=named)
def test_with_every_impedance_stated_a_system_is_within_half_a_percent(system):
    for reading in safe_readings(lambda seed: stated_case(system, seed), range(6)):
        # One pole starts from the handbook's line-to-neutral figure, which is the whole three-phase current.
        assert reading.error <= MOST_LOW or (system is one_pole_circuit and reading.is_the_handbook_s), reading


@pytest.mark.parametrize("system", SYSTEMS, ids=named)
def test_no_system_reads_low_or_is_wrongly_ok(system):
    safe_readings(lambda seed: system_case(system, seed), range(4 if system is several_ties else 10))


def test_ordinary_buildings_never_read_low_and_are_not_inflated():
    readings = safe_readings(ordinary_building, range(150))
    plain = [reading for reading in readings if reading.is_wye and reading.volts <= 1000 and not reading.has_motors]
    assert len(plain) > 400
    assert median(reading.error for reading in plain) <= 0.08
