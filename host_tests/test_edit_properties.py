"""What holds of every edit at the keypad, over every system and every row of every list."""

import os

import pytest
from clerk import OFFER, Clerk, Refused, from_dict, usual_numbers
from hypothesis import HealthCheck, Phase, assume, given, settings
from hypothesis import strategies as st
from random_jobs import mixed_job

from faultcalc.core import solve
from faultcalc.core.fields import FIELDS
from faultcalc.firmware.forms.supply_plan import SUPPLY_WAYS
from faultcalc.firmware.shell.navigation import go
from faultcalc.tools.job_files import is_same_job

LISTS = ("Change values", "Motors")
SYSTEM_QUESTIONS = ("system", "volts", "phases", "delta")
SEVERITY = (None, "OK", "CHECK", "OVER").index
# The columns that a question names, besides its own.
NAMED_BY = {
    "system": ("volts", "phase", "winding"),
    "delta": ("winding",),
    "poles": ("phase", "winding"),
    "build": ("metal", "conduit", "cable"),
    "z_pct": ("z_typical",),
    **dict.fromkeys(("motor_amps", "motor_hp", "motor_kw", "motor_pct"), ("motor_factor",)),
}


def seeded(examples):
    return settings(
        max_examples=examples * int(os.environ.get("FAULTCALC_EXAMPLES_TIMES", 1)),
        derandomize=True,
        deadline=None,
        phases=[Phase.generate],  # a seed has no simpler form to shrink to
        suppress_health_check=list(HealthCheck),
    )


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("unused")


def drawn(rng, memory=None):
    """Any row of a list, or a usual number. `memory` keeps the answers, so that a second form can have the same."""
    memory = {} if memory is None else memory

    def answer(question):
        choices = question.values or usual_numbers(question.column)
        if question.name not in memory or (question.values and memory[question.name] not in choices):
            memory[question.name] = rng.choice(choices)
        return memory[question.name]

    return answer


def add_anything(clerk, rng):
    name = rng.choice(clerk.job.points).name
    kinds = [label for label in clerk.rows(name, "Add other...") if label != "Another run like it"]
    clerk.menu(name, *rng.choice([("Add wire",)] * 4 + [("Add other...", kind) for kind in kinds]))
    clerk.fill(drawn(rng))


def edit_anything(clerk, rng):
    """Returns the point's name."""
    name, listing = rng.choice(clerk.job.points).name, rng.choice(LISTS[:1] * 3 + LISTS[1:])
    rows = clerk.rows(name, listing)
    clerk.menu(name, listing, rng.choice(rows[:1] * 3 + rows))
    clerk.fill(drawn(rng))
    return name


def any_job(folder, rng):
    """From a sheet, or keyed in and then changed."""
    if rng.random() < 0.3:
        return Clerk(folder, mixed_job(rng.randrange(1000), 5))
    clerk = Clerk(folder)
    for step in [lambda clerk, rng: clerk.new_job(drawn(rng))] + [add_anything] * 3 + [edit_anything] * 3:
        try:
            step(clerk, rng)
        except Refused:
            assume(clerk.job.points)
    return clerk


RNGS = st.randoms(use_true_random=True)  # seeded by Hypothesis, and far quicker than a draw for each answer


def meaning(point):
    """Its values, with their defaults, and however their numbers are written."""
    values = {column: point.choice(column) for column in FIELDS}
    return {
        column: float(value) if FIELDS[column].limits and value not in (None, "infinite") else value
        for column, value in values.items()
    }


def accept_every_row(clerk, name):
    before = clerk.job
    for listing in LISTS:
        for row in clerk.rows(name, listing):
            clerk.menu(name, listing, row)
            clerk.fill(lambda _: OFFER)
            assert clerk.job is before and not clerk.told, (name, row, clerk.workspace.last_change)


def every_system(folder, way):
    """A clerk for each way through the questions about a supply's system."""
    waiting = [{"supply": way}]
    while waiting:
        answers, clerk = waiting.pop(), Clerk(folder)

        def answer(question, answers=answers):
            choices = question.values or usual_numbers(question.column)
            if question.name not in answers:
                is_branch = question.name in (*SYSTEM_QUESTIONS, "typical_system", "fault", "reading")
                waiting.extend(answers | {question.name: other} for other in choices[1:] if is_branch)
                answers[question.name] = choices[0]
            return answers[question.name]

        try:
            clerk.new_job(answer)
        except Refused as refusal:
            assert "needs a neutral" in str(refusal), answers
        else:
            yield clerk


@pytest.mark.parametrize("way", [option.value for option in SUPPLY_WAYS])
def test_accepting_the_offered_system_changes_nothing_on_any_supply(folder, way):
    count = 0
    for clerk in every_system(folder, way):
        before, count = clerk.job, count + 1
        clerk.menu(before.points[0].name, "Change values", "Volts")
        clerk.fill(lambda _: OFFER)
        assert clerk.job is before, (before.points[0].values, clerk.workspace.last_change)
    assert count >= 3


@seeded(25)
@given(RNGS)
def test_accepting_what_is_offered_changes_nothing_in_any_row(folder, rng):
    clerk = any_job(folder, rng)
    for point in clerk.job.points:
        accept_every_row(clerk, point.name)
    before = clerk.job
    for group in ("duty", "iec", "ground", "arc"):
        clerk.app.take(go("study_inputs.listing", rng.choice(before.points).name, {"group": group}))
        for row in clerk.labels():
            clerk.choose(row)
            clerk.fill(lambda _: OFFER)
            assert clerk.job is before, row


def is_only_a_repeat(point, column, old_result, new_result):
    """A sheet repeats the volts and phases down a branch; dropping or stating that is no change to the circuit."""
    if point.kind in ("source", "generator") or column not in ("volts", "phase"):
        return False
    is_stated = point.kind == "transformer" and column == "phase" and old_result.phase == new_result.phase
    return is_stated or (column not in point.values and (column == "volts" or old_result.phase == 3))


@seeded(150)
@given(RNGS)
def test_an_edit_changes_only_what_its_screens_name_or_says_what_else(folder, rng):
    clerk = any_job(folder, rng)
    before = clerk.job
    try:
        name = edit_anything(clerk, rng)
    except Refused:
        assert is_same_job(clerk.job, before)
        return
    named = {column for asked in clerk.asked for column in (asked.column, *NAMED_BY.get(asked.column, ()))}
    old_results, new_results = solve(before), solve(clerk.job)
    for old, new in zip(before.points, clerk.job.points, strict=True):
        assert (old.name, old.parent, old.kind) == (new.name, new.parent, new.kind)
        for column in (column for column in FIELDS if meaning(old)[column] != meaning(new)[column]):
            if new.name == name and column in named:
                continue
            if is_only_a_repeat(new, column, old_results[old.name], new_results[new.name]):
                continue
            labels = ("System", "Poles", "Winding") if column in NAMED_BY["system"] else (FIELDS[column].label,)
            said = [f"{new.name}: {label}" for label in labels] + list(labels) * (new.name == name)
            assert any(words in clerk.told for words in said), (new.name, column, clerk.told)


def enter_building(folder, rng, answers):
    """A supply, a wire, and perhaps a generator on a transfer switch."""
    clerk = Clerk(folder)
    clerk.new_job(drawn(rng, answers["supply"]))
    head = clerk.job.points[0].name
    clerk.menu(head, "Add wire")
    clerk.fill(drawn(rng, answers["wire"]))
    if answers["generator"]:
        clerk.menu("X1", "Add other...", "Second supply...")
        clerk.fill(from_dict({"join": "transfer", "feed": "generator", "kva": 100, "z_pct": 12, "feeder": False}))
    return clerk


def assert_same_circuit(edited, afresh):
    assert [meaning(point) for point in edited.points] == [meaning(point) for point in afresh.points]
    for one, other in zip(solve(edited).values(), solve(afresh).values(), strict=True):
        assert (one.worst_amps, one.verdict) == (other.worst_amps, other.verdict)


@seeded(150)
@given(RNGS, st.sampled_from(["transformer", "parallel", "generator", "kw", "amps", "mva"]), st.booleans())
def test_a_changed_system_equals_that_system_entered_afresh(folder, rng, way, has_generator):
    supply = {"supply": way, "fault": "amps"}
    answers = {"supply": supply, "wire": {"size": "2"}, "generator": has_generator}
    try:
        edited = enter_building(folder, rng, answers)
        old = edited.job.points[0]
        for question in SYSTEM_QUESTIONS:
            supply.pop(question, None)
        afresh = enter_building(folder, rng, answers).job
    except Refused:
        assume(False)
    new = afresh.points[0]
    # A transformer or generator at 120/208 V is entered as the 208Y/120 V that it is. A wye-wye stays one, unasked.
    assume(supply["system"] != "120/208 V" or new.kind == "source")
    assume(old.values.get("winding") != "ynyn" or "delta" in supply)
    edited.menu(old.name, "Change values", "Volts")
    edited.fill(lambda question: supply[question.name] if question.name in supply else new.values[question.column])
    assert_same_circuit(edited.job, afresh)


@seeded(150)
@given(RNGS)
def test_a_changed_value_equals_that_value_entered_afresh(folder, rng):
    answers = {"supply": {}, "wire": {}, "generator": False}
    try:
        edited = enter_building(folder, rng, answers)
        form, name = rng.choice([("supply", edited.job.points[0].name), ("wire", "X1")])
        entry = Clerk(folder)
        if form == "wire":
            entry.asked = edited.asked
        else:
            entry.new_job(drawn(rng, answers["supply"]))
        values = [each for each in entry.asked if each.column in FIELDS or each.name == "build"]
        question = rng.choice([each for each in values if each.name not in ("volts", "other_size")])
        del answers[form][question.name]
        afresh = enter_building(folder, rng, answers).job
        label = {"amps": "Utility amps", "metal": "Metal" if "conduit" not in afresh.points[1].values else "Material"}
        edited.menu(name, "Change values", label[question.name] if question.name in label else question.label)
        new = next(point for point in afresh.points if point.name == name)
        same = answers[form] | {"other_size": new.values.get("size")}
        if form == "wire":  # the list opens on the family of its present size
            was_metric, is_metric = (job.points[1].values["size"].endswith("mm2") for job in (edited.job, afresh))
            same["size"] = new.values["size"] if was_metric == is_metric else "0"
            assume(was_metric or not is_metric or same["metal"] == edited.job.points[1].values["metal"])
        edited.fill(lambda asked: same.get(asked.name, new.values.get(asked.column)))
    except Refused:
        assume(False)
    assert_same_circuit(edited.job, afresh)


def organise_anything(clerk, rng):
    row = rng.choice(("Copy, with branch", "Delete, with branch", "Delete point only"))
    clerk.menu(rng.choice(clerk.job.points).name, "Copy, delete, undo", row)
    if clerk.app.overlay:
        clerk.app.press("#")
    while clerk.app.survey():
        pass


@seeded(60)
@given(RNGS)
def test_undo_and_redo_go_back_and_forth_through_the_same_files(folder, rng):
    clerk = any_job(folder, rng)
    workspace, versions = clerk.workspace, []
    for _ in range(5):
        workspace.set_info("label_date", f"2027-01-0{len(versions) + 1}")
        before = clerk.job
        try:
            rng.choice((add_anything, edit_anything, edit_anything, organise_anything))(clerk, rng)
        except Refused:
            pass
        if not is_same_job(clerk.job, before):
            versions.append((before, workspace.last_change))
    last = clerk.job
    for before, words in reversed(versions):
        assert workspace.undo() and is_same_job(clerk.job, before) and workspace.last_change == "Undone: " + words
    for _ in versions:
        assert workspace.redo()
    assert is_same_job(clerk.job, last)


@seeded(150)
@given(RNGS)
def test_adding_a_supply_or_a_motor_never_lowers_a_highest_fault_or_softens_a_verdict(folder, rng):
    clerk = any_job(folder, rng)
    point, before = rng.choice(clerk.job.points), solve(clerk.job)
    sizes = ("motor_amps", "motor_hp", "motor_kw", "motor_pct", "inverter_amps", "inverter_kw")
    if rng.random() < 0.5:
        clerk.menu(point.name, "Add other...", "Second supply...")
    else:
        clerk.menu(point.name, "Motors", FIELDS[rng.choice([size for size in sizes if size not in point.values])].label)
    try:
        clerk.fill(drawn(rng))
    except Refused:
        assume(False)
    after = solve(clerk.job)
    for name, old in before.items():
        assert old.is_unlimited or after[name].worst_amps >= old.worst_amps * (1 - 1e-9), name
        assert SEVERITY(after[name].verdict) >= SEVERITY(old.verdict), name
