import pytest
from support import job_of, transformer, wire

from faultcalc.core import InputError, Point, solve
from faultcalc.core.fields import FIELD_DEFAULTS, FIELDS, JOB_FIELDS
from faultcalc.core.numbers import figure, stored
from faultcalc.core.voltage_system import ALL_WINDINGS
from faultcalc.core.words.refusals import refusal_text
from faultcalc.tables.busway_and_metric import BUSWAYS
from faultcalc.tables.conductors import CABLES, CONDUITS, INSULATIONS, METALS


@pytest.mark.parametrize("field", [name for name in FIELDS if FIELDS[name].limits])
def test_every_number_refuses_what_is_out_of_range(field):
    low, high = FIELDS[field].limits[:2]
    for value in (-1, high * 1.01, float("nan"), float("inf"), "abc", True, [], *([0] if low else [])):
        with pytest.raises(InputError, match=f"{field}: must be a.* number from") as raised:
            Point("P", None, FIELDS[field].kinds[0], **{field: value})
        assert (raised.value.point, raised.value.field) == ("P", field)


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([transformer(kva=None)], "T: kva: is needed"),
        ([transformer(kvs=3)], "kvs: is not a known field"),
        ([transformer(sets=2)], "sets: does not apply to a transformer"),
        ([transformer(series_ka=65)], "rating_ka: is needed with series_ka"),
        ([transformer(rating_ka=65, series_ka=65)], "series_ka: must be above rating_ka"),
        ([transformer(rating_ka=10, series_with="T")], "series_ka: is needed with series_with"),
        ([transformer(rating_ka=10, rating_volts="480/277/120")], "rating_volts: must be the volts as marked"),
        ([transformer(amps="infinite")], "amps: beside a nameplate must be the utility's figure"),
        ([("U", None, "source", {"volts": 480, "phase": 3, "amps": 9000, "x_ohm": 1})], "give amps or x_ohm"),
        ([("U", None, "source", {"volts": 480, "phase": 3, "x_ohm": 0})], "must be above 0"),
        ([transformer(), ("Z", "T", "impedance", {"x_mh": 1, "hz": 400})], "hz: must be 60 or 50, not 400"),
        ([transformer(phase=2)], "phase: must be 1 or 3, not 2"),
        ([transformer(), wire(size="5")], "size: the table has no 5 in cu at 600v: it has 14, 12"),
        ([transformer(volts=4160), wire(size="12")], "size: the table has no 12 in cu at 5kv: it has 8, 6"),
        ([transformer(volts=34500), wire()], "size: the C table ends at 15 kV"),
        ([transformer(volts=4160), wire(insulation="600v")], "insulation: 600v is too low for 4,160 V"),
        ([transformer(), wire(size="2.5mm2", metal="al")], "size: the table has no 2.5mm2 in al"),
        ([transformer(), wire(conduit=None)], "conduit: is needed"),
        ([transformer(), wire(sets=1.5)], "sets: must be a whole number"),
        ([transformer(), wire(length_m=5)], "give length_ft or length_m, not both"),
        ([transformer(), wire(volts=277)], "volts: a run keeps the 480 V"),
        ([transformer(), wire(voltage_rise_pct=10)], "voltage_rise_pct: does not apply"),
        ([transformer(phase=1), wire(phase=3)], "phase: cannot be 3: T is single-phase"),
        ([transformer(), wire(parent=None)], "from: is needed"),
        ([transformer(), wire(parent="Z")], "from: no point is named Z"),
        ([transformer(), wire(), wire()], "name: A is used twice"),
        ([transformer(), wire(parent="B"), wire("B", "A")], "is in a loop"),
        ([transformer(), wire(parent="A")], "is in a loop"),
        ([("U", None, "source", {"volts": 480, "phase": 3, "amps": 9000, "motor_pct": 50})], "motor_pct: needs a"),
        (
            [
                transformer(),
                ("A", "T", "busway", {"size": 400, "metal": "cu", "busway": "high_impedance", "length_ft": 9}),
            ],
            "size: the table has no 400",
        ),
    ],
)
def test_the_error_names_the_field_and_what_is_allowed(points, message):
    with pytest.raises(InputError, match=message):
        solve(job_of(*points))


def test_an_unknown_method_or_tolerance():
    with pytest.raises(InputError, match="must be p2p, rx or iec"):
        solve(job_of(transformer()), "ansi")
    with pytest.raises(InputError, match="must be 6 or 10"):
        solve(job_of(transformer()), "iec", 5)


def test_an_unusual_value_is_doubted_but_allowed():
    assert Point("T", None, "transformer", **transformer(z_pct=35)[3]).doubts() == [
        ("z_pct", "35 is unusual: most are from 0.8 to 15")
    ]
    assert Point("G", None, "generator", **transformer(z_pct=20)[3]).doubts() == []


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.034921, "0.03492"), (5.175, "5.175"), (1804.2, "1,804"), (9.99996, "10"), (0, "0"), (0.5, "0.5")],
)
def test_figures(value, text):
    assert figure(value) == text


@pytest.mark.parametrize(("typed", "value"), [("3.50", "3.5"), ("010", 10), ("10.", 10), ("0.", 0), ("00.05", "0.05")])
def test_typed_numbers_are_kept_exactly(typed, value):
    assert stored(typed) == value


@pytest.mark.parametrize(
    "field", [field for _, field in FIELDS.items() + JOB_FIELDS.items()], ids=lambda field: field.name
)
def test_every_field_and_each_of_its_choices_has_words(field):
    assert field.label and field.prompt and all(field.shown(value) for value in field.values)


@pytest.mark.parametrize(
    ("points", "sentence"),
    [
        ([transformer(), wire(length_ft=0)], "Length at A must be a number from 0.001 to 500,000, not 0."),
        ([transformer(series_ka=65)], "Rating at T is needed with Series rating."),
        ([transformer(phase=1, winding="high_leg")], "Phases at T must be 3 for high leg."),
        ([transformer(), wire(parent="Z_1")], "The feed at A: no point is named Z_1."),
    ],
)
def test_a_refusal_is_a_sentence_that_names_fields_by_their_labels(points, sentence):
    with pytest.raises(InputError) as raised:
        solve(job_of(*points))
    assert refusal_text(raised.value) == sentence


def test_a_refusal_that_is_a_whole_sentence_is_left_so():
    assert refusal_text(InputError("phase", "this study is for a wye")) == "This study is for a wye."
    assert refusal_text(InputError("name", "Another point is named A")) == "Another point is named A."


def test_the_choices_are_those_that_the_tables_and_the_systems_have():
    windings = tuple(winding.value for winding in ALL_WINDINGS)
    known = {"metal": METALS, "conduit": CONDUITS, "cable": CABLES, "insulation": INSULATIONS, "busway": BUSWAYS}
    assert {name: FIELDS[name].values for name in known} == known and FIELDS["winding"].values == windings


def test_every_default_is_a_field_s_and_is_allowed():
    for name, value in FIELD_DEFAULTS.items():
        assert (FIELDS.get(name) or JOB_FIELDS[name]).accepts(value)


@pytest.mark.parametrize("name", ["kva: kVA", "", "kva\n"])
def test_a_stray_name_finds_no_line_of_the_table(name):
    assert name not in FIELDS
