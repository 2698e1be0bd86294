import random

import pytest
from arcflash.ieee_1584.calculation import Calculation
from arcflash.ieee_1584.cubicle import Cubicle
from arcflash.ieee_1584.units import J_per_sq_cm, kA, kV, mm, ms
from pytest import approx
from support import job_of

from faultcalc.core import InputError, Point
from faultcalc.core.fields import FIELDS
from faultcalc.core.studies.arc_flash_2002 import Arc2002
from faultcalc.core.studies.arc_flash_2018 import Arc2018
from faultcalc.core.studies.arc_model import DIMENSIONS, Equipment
from faultcalc.tools.findings import Findings

ANNEX_D2 = dict(zip(DIMENSIONS, (32, 609.6, 610, 610, 254)))


def gear(volts=480, **values):
    return Equipment(Point("P", None, "source", volts=volts, phase=3, amps=1000, **values), volts)


def estimate(**values):
    source = {"volts": 480, "phase": 3, "amps": 45000} | values
    return Findings(job_of(("S", None, "source", source))).points[0]


@pytest.mark.parametrize(
    ("reduced", "clearing_ms", "published"),
    [(False, 61.3, (28.793, 11.585, 1029)), (True, 319, (25.244, 53.156, 2669))],
)
def test_annex_d2(reduced, clearing_ms, published):
    arc = Arc2018(gear(**ANNEX_D2), 480, 45, reduced)
    assert (arc.arcing_ka, *arc.exposure(clearing_ms)) == approx(published, rel=0.0005)


@pytest.mark.parametrize("batch", range(5))
def test_1000_cases_against_arcflash_calc(batch):
    rng = random.Random(batch)
    for _ in range(200):
        volts = rng.choice(
            (208, 600, 2700, 15000, *[rng.uniform(*span) for span in 2 * ((208, 600), (601, 2700), (2700, 15000))])
        )
        bolted_ka, gap = (
            (rng.uniform(0.5, 106), rng.uniform(6.35, 76.2))
            if volts <= 600
            else (rng.uniform(0.2, 65), rng.uniform(19.05, 254))
        )
        height, width = (rng.choice((rng.uniform(200, 508), rng.uniform(200, 1500))) for _ in range(2))
        sizes = (gap, rng.uniform(305, 1500), height, max(width, 4.001 * gap), rng.choice((150, 203.2, 600)))
        electrodes, clearing_ms = rng.choice(FIELDS["electrodes"].values), rng.uniform(10, 2000)
        cubicle = Cubicle(volts / 1000 * kV, electrodes.upper(), *(size * mm for size in sizes))
        for reduced in (False, True):
            oracle = Calculation(cubicle, bolted_ka * kA, "reduced" if reduced else "full")
            oracle.calculate_I_arc()
            oracle.calculate_E_AFB(clearing_ms * ms)
            arc = Arc2018(gear(volts, electrodes=electrodes, **dict(zip(DIMENSIONS, sizes))), volts, bolted_ka, reduced)
            expected = (oracle.I_arc.m_as(kA), oracle.E.m_as(J_per_sq_cm), oracle.AFB.m_as(mm))
            assert (arc.arcing_ka, *arc.exposure(clearing_ms)) == approx(expected, rel=0.001)


def test_the_2002_equations_at_low_voltage():
    """480 V, 10 kA, so lg I = 1; a grounded panel, gap 25 mm, at 457.2 mm for 0.1 s."""
    lg_arcing = -0.097 + 0.662 + 0.046368 + 0.01315 + 0.268224 - 0.076
    energy = 4.184 * 1.5 * 10 ** (-0.668 + 1.081 * lg_arcing + 0.0275) * 0.5 * (610 / 457.2) ** 1.641
    arc = Arc2002(gear(arc_grounded="yes"), 480, 10, False)
    assert (arc.arcing_ka, *arc.exposure(100)) == approx((10**lg_arcing, energy, 457.2 * (energy / 5) ** (1 / 1.641)))
    assert Arc2002(gear(), 480, 10, True).arcing_ka == approx(0.85 * 10**lg_arcing)


def test_the_2002_equations_in_open_air_at_medium_voltage():
    arc = Arc2002(gear(13800, electrodes="voa"), 13800, 10, False)
    energy = 4.184 * 10 ** (-0.792 + 1.081 * 0.98702 + 0.0011 * 152) * (610 / 914.4) ** 2
    assert (arc.arcing_ka, arc.exposure(200)[0]) == approx((10**0.98702, energy))


@pytest.mark.parametrize(
    ("volts", "bolted_ka", "values", "reason"),
    [
        (200, 10, {}, "208 to 15,000 V"),
        (480, 107, {}, "0.5 to 106 kA"),
        (4160, 66, {}, "0.2 to 65 kA"),
        (480, 10, {"gap_mm": 77}, "6.35 to 76.2 mm"),
        (4160, 10, {"gap_mm": 13}, "19.05 to 254 mm"),
        (480, 10, {"distance_mm": 300}, "305 mm or more"),
        (480, 10, {"gap_mm": 60, "box_width_mm": 200}, "four times as wide"),
    ],
)
def test_outside_the_model_it_refuses(volts, bolted_ka, values, reason):
    with pytest.raises(InputError, match=reason):
        Arc2018(gear(volts, **values), volts, bolted_ka, False)


def test_the_case_with_the_most_energy_governs():
    times = {"clearing_ms": 61.3, "clearing_reduced_ms": 319, "clearing_low_ms": 61.3, "clearing_low_reduced_ms": 100}
    finding = estimate(**ANNEX_D2, **times)
    assert finding.studies["arc_flash"]["governs"] == "highest, reduced"
    text = " ".join(dict(finding.requested_sections())["Arc flash"])
    assert "53.2 J/cm2 Boundary 2,669 mm" in text and "An estimate" in text
    assert "PPE" not in text and "category" not in text.lower()


def test_a_missing_clearing_time_is_never_guessed():
    study = estimate(clearing_ms=50).studies["arc_flash"]
    assert study["governs"] is None
    assert [case["energy_j_cm2"] is None for case in study["cases"]] == [False, True, True, True]


def test_a_single_phase_point_is_refused():
    assert "three-phase faults only" in estimate(phase=1, clearing_ms=50).studies["arc_flash"]["refused"]
