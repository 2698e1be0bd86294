"""A point's two figures, and the words for what it was worked from."""

import pytest

from faultcalc.core import Job, Point, solve
from faultcalc.core.fields import FIELDS
from faultcalc.core.words.figures import Figures
from faultcalc.core.words.inputs import Part, feed_parts, in_brief, in_full, machine_parts

RUN = {"size": "500", "metal": "cu", "conduit": "steel", "length_ft": 20}
NAMEPLATE = {"volts": 208, "phase": 3, "kva": 300, "z_pct": 2}


@pytest.mark.parametrize(
    ("kind", "values", "brief"),
    [
        ("wire", RUN | {"sets": 2}, "2 x 500 Cu, steel, 20 ft"),
        ("wire", RUN | {"size": "3", "neutral_size": "8", "phase": 1}, "#3 Cu, steel, 20 ft, 1-phase, #8 neutral"),
        (
            "wire",
            RUN | {"size": "4/0", "metal": "al", "conduit": "nonmagnetic", "cable": "cable"},
            "4/0 Al, cable, 20 ft",
        ),
        ("wire", {"size": "185mm2", "metal": "cu", "length_m": "12.5"}, "185 mm2 Cu, 12.5 m"),
        ("wire", {"c": 22185, "sets": 3, "length_ft": 1200}, "3 x C value 22,185, 1,200 ft"),
        (
            "busway",
            {"size": "800", "metal": "al", "busway": "plugin", "length_ft": 9},
            "800 A Al, plug-in busway, 9 ft",
        ),
        ("transformer", NAMEPLATE, "300 kVA, 2%Z"),
        ("transformer", NAMEPLATE | {"units": 2, "z_tolerance_pct": 0}, "2 x 300 kVA, 2%Z, 0% tolerance"),
        ("transformer", NAMEPLATE | {"winding": "ungrounded", "x_r": 2}, "300 kVA, 2%Z, ungrounded, X/R 2"),
        ("generator", {"volts": 480, "phase": 3, "kw": 100, "z_pct": 12}, "100 kW, 12%Z"),
        (
            "source",
            {"volts": 240, "phase": 1, "amps": 22000, "amps_ln": 25000},
            "Utility 22,000 A, 25,000 A to neutral",
        ),
        ("source", {"volts": 13800, "phase": 3, "amps": "infinite"}, "Infinite supply"),
        ("tie", {"also_from": "T2"}, "Tied to T2"),
        ("transfer", {"also_from": "G1"}, "Transfer to G1"),
        ("autotransformer", {"volts": 230}, "Buck-boost to 230 V"),
        ("impedance", {"x_ohm": "0.02"}, "X 0.02 ohm"),
    ],
)
def test_each_kind_of_point_says_what_it_was_worked_from(kind, values, brief):
    parent = None if kind in ("source", "generator") else "T1"
    assert in_brief(feed_parts(Point("P", parent, kind, **values))) == brief


def test_each_part_names_the_field_that_changes_it():
    point = Point("P", "T1", "wire", **RUN, motor_amps=400)
    assert [part.field for part in feed_parts(point)] == ["sets", "size", "metal", "conduit", "length_ft"]
    assert in_full(feed_parts(point)) == "1 per phase, 500 kcmil, copper, steel conduit, 20 ft"
    assert [(part.field, part.full) for part in machine_parts(point)] == [("motor_amps", "400 A of motors")]


def test_every_value_of_every_field_has_words():
    point = Point("P", "T1", "tie", also_from="T2")
    for field in FIELDS:
        for value in FIELDS[field].values or ("12",):
            point.values[field] = value
            assert Part(point, field).full and "{" not in Part(point, field).brief


def test_every_field_that_can_change_a_current_is_shown():
    of_the_gear = (
        "rating_ka rating_volts single_pole_ka device icm_ka series_ka series_with series_motor_amps gear_type"
    )
    of_a_study = "cycles fault_ohms drop_pct design_amps drop_pf electrodes gap_mm distance_mm"
    point = Point("P", "T1", "autotransformer", volts=230)
    point.values.update(dict.fromkeys(FIELDS, 1))
    unshown = set(FIELDS) - {part.field for part in feed_parts(point) + machine_parts(point)}
    unshown = {field for field in unshown if not field.startswith(("arc_", "box_", "clearing_"))}
    assert unshown == {*of_the_gear.split(), *of_a_study.split(), "notes", "caution"}


def test_an_input_with_no_words_of_its_own_takes_its_field_s():
    point = Point("P", "T1", "wire", **RUN, rating_ka=22, device="fuse")
    assert [Part(point, field).brief for field in ("rating_ka", "device")] == ["Rating 22 kA", "Fuse"]


def test_the_large_figure_is_the_highest_unless_the_job_swaps_them():
    job = Job()
    job.add("T1", None, "transformer", **NAMEPLATE)
    result = solve(job)["T1"]
    usual, swapped = Figures(result, {}), Figures(result, {"label_figure": "handbook"})
    # 300 kVA / (208 V x 1.732) / (2% x 0.9)
    assert usual.beside.amps == swapped.large.amps == pytest.approx(46263, abs=2)
    assert usual.large.amps == swapped.beside.amps == result.worst_amps > usual.beside.amps
    assert (usual.large.name, usual.beside.name) == ("Highest", "Handbook")


def test_a_figure_that_the_handbook_has_no_method_for_is_not_called_its():
    job = Job()
    job.add("T1", None, "transformer", volts=240, winding="high_leg", kva=150, z_pct=2)
    beside = Figures(solve(job)["T1"], {}).beside
    assert "andbook" not in beside.name + beside.caption
