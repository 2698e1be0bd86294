"""Which section of the NEC a point's label cites."""

import pytest
from support import job_of, transformer

from faultcalc.core.labeling import marking_of, suggested_gear_type


@pytest.mark.parametrize(
    ("name", "gear_type"),
    [
        ("RTU-1", "hvac"),
        ("AC-2", "hvac"),
        ("Rooftop unit", "hvac"),
        ("mdp", "panel"),
        ("LP2", "panel"),
        ("Service panel", "service"),
        ("Pump control panel", "control_panel"),
        ("Motor control center", "mcc"),
        ("MCC 3", "mcc"),
        ("Elev 1", "elevator"),
        ("ATS1", "transfer"),
        ("CNC mill", "machine"),
        ("AC disconnect", None),
        ("RTU panel", None),
        ("Pharmacy", None),
        ("X1", None),
    ],
)
def test_a_name_suggests_a_type_only_when_its_words_agree(name, gear_type):
    assert suggested_gear_type(name) == gear_type


def test_a_name_alone_never_picks_the_section():
    marking = marking_of(job_of(("RTU-1", *transformer()[1:])).points[0])
    assert (marking.section, marking.needs_label) == ("110.9, 110.10", None)


def test_a_transfer_switch_is_known_by_its_kind():
    marking = marking_of(job_of(("S", "T", "transfer", {"also_from": "G"})).points[0])
    assert (marking.section, marking.needs_label) == ("700.5", True)
