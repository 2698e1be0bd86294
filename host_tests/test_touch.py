"""The touch screens, driven as the page drives them, but with no browser."""

import copy
import random
import re

import pytest
from support import example

from faultcalc.firmware.shell.navigation import Destination
from faultcalc.firmware.storage.store import Store
from faultcalc.tools import job_files
from faultcalc.tools.dev.bench.workloads import building
from faultcalc.tools.web.session import Session
from faultcalc.tools.web.stored_jobs import to_base64


class Thumb:
    def __init__(self, folder, **options):
        self.session = Session(Store(str(folder)), **options)
        self.act()

    def act(self, **action):
        self.state = self.session.act(action)
        self.view = self.state["view"]
        assert self.session.app.last_error is None, action

    def open(self, job, name="Site"):
        self.act(add=[name, to_base64(job_files.saved_bytes(job))])

    def offers(self):
        return [row["label"] for row in (self.view.get("entry") or {"rows": []})["rows"]]

    def tap(self, *labels):
        """An offer, an action or a row: the one that reads so, or else the first that starts so."""
        for label in labels:
            targets = [(text, {"row": at, "key": "pick"}) for at, text in enumerate(self.offers())]
            targets += [(verb, {"key": key}) for key, verb in self.view["actions"]]
            targets += [(row["label"], {"row": at}) for at, row in enumerate(self.view["rows"])]
            found = [target for target in targets if target[0].lower().startswith(label.lower())]
            assert found, (label, [text for text, _ in targets])
            self.act(**min(found, key=lambda target: target[0].lower() != label.lower())[1])

    def type(self, number):
        for character in str(number):
            self.act(key="'" + character)

    def field(self, label):
        return next(row for row in self.view["rows"] if row["label"] == label)

    def values(self, name):
        return self.session.app.workspace.result(name).point.values

    def change(self, *labels):
        self.tap("Menu", "Change values")
        if not any(row["label"].startswith(labels[0]) for row in self.view["rows"]):
            self.tap("More values")
        self.tap(*labels)


@pytest.fixture
def thumb(tmp_path):
    return Thumb(tmp_path)


@pytest.fixture
def retail(thumb):
    thumb.open(example("retail_building"))
    return thumb


def test_a_run_is_one_form_whose_result_follows_it_and_changes_nothing_until_it_is_saved(retail):
    retail.tap("MDP", "Add wire")
    labels = [row["label"] for row in retail.view["rows"]]
    assert labels == ["Size", "Material", "Length", "Rating", "Per phase", "Name"]
    retail.tap("1/0", "Cu wire, steel")
    assert retail.view["figure"] == ""
    retail.type(15)
    retail.tap("Next", "22 kA")
    assert (retail.view["figure"], retail.view["severity"]) == ("32,290", "OVER")  # as LPC, which is the same run
    retail.tap("Length")
    retail.act(key="erase")
    assert (retail.view["figure"], retail.view["severity"]) == ("", None)
    assert len(retail.session.app.workspace.job.points) == 10


def test_a_bad_value_is_named_beside_its_field_and_cannot_be_saved(retail):
    retail.tap("MDP", "Add wire", "1/0", "Cu wire, steel", "Per phase")
    retail.type(51)
    retail.tap("Length")
    assert "from 1 to 50" in retail.field("Per phase")["note"]
    retail.type(15)
    retail.tap("Next", "22 kA")
    retail.act(key="#")
    assert retail.view["kind"] == "form"
    retail.type(2)
    retail.tap("Name")
    retail.act(text="lpa")
    retail.tap("Save")
    assert retail.field("Name")["note"] == "Another point is named lpa."
    retail.act(text="LPD")
    retail.tap("Save")
    assert (retail.values("LPD")["sets"], retail.state["change"]["verb"]) == (2, "undo")


def test_no_choice_is_made_for_the_user_but_recent_and_likely_ones_come_first(thumb):
    thumb.tap("New job", "Transformer", "480Y/277", "500")
    thumb.type(5)
    thumb.tap("Save, add wire", "4/0", "Al wire, steel")
    thumb.type(50)
    thumb.tap("Next", "None", "Save, add wire")
    assert [thumb.field(label)["value"] for label in ("Size", "Material")] == ["", ""]
    assert thumb.offers()[0] == "4/0 AWG"
    thumb.act(key="D")
    thumb.tap("Add transformer")
    assert thumb.offers()[0].startswith("208Y/120")


def test_triplex_comes_first_on_a_single_phase_service(thumb):
    thumb.tap("New job", "Utility amps", "120/240", "Line to line")
    thumb.type(10000)
    thumb.tap("Save, add wire", "4/0")
    assert thumb.offers()[0].startswith("Triplex")


def test_another_run_like_it_offers_its_values_but_not_its_rating_or_name(retail):
    retail.tap("LPC", "Add another run")
    assert [row["value"] for row in retail.view["rows"]] == ["1/0 AWG", "Cu wire, steel", "15", "", "1", "X1"]


def test_the_header_names_the_job_being_entered_and_the_first_screen_lists_the_latest_jobs(thumb):
    for name in "ABCD":
        thumb.open(example("system_a"), name)
    thumb.act(key="D")
    thumb.tap("B")
    thumb.act(key="D")
    thumb.act(restart=True)
    assert [row["label"] for row in thumb.view["rows"][-4:]] == ["Recent jobs", "B", "D", "C"]
    thumb.tap("New job")
    assert (thumb.state["job"], thumb.state["can_print"]) == ("JOB 1", False)


def test_a_form_that_the_last_release_left_half_filled_resumes_with_what_was_typed(retail):
    app = retail.session.app
    memory = {"answers": {"size": "1/0", "build": "cu/steel/single"}, "typed": {"length_ft": "15"}, "at": 2}
    stack = [["home.menu", None, {}], ["diagram.diagram", None, {}], ["entry.wire", "MDP", memory]]
    app.store.save_record("place", {"job": "Site", "last": {}, "screens": [app.workspace.checksum, stack]})
    retail.act(restart=True)
    assert [row["value"] for row in retail.view["rows"][:3]] == ["1/0 AWG", "Cu wire, steel", "15"]
    assert retail.view["figure"] == "32,290"


def test_a_caution_comes_before_the_buttons(retail):
    retail.tap("Fixture")
    assert [row.get("severity") for row in retail.view["rows"][:3]] == [None, "CHECK", None]


def test_undoing_a_new_point_shows_its_feed(retail):
    retail.tap("LPC", "Add another run", "Rating", "None", "Save")
    retail.act(take_back="undo")
    assert (retail.view["title"], retail.state["change"]["verb"]) == ("MDP", "redo")


def test_an_answer_s_fixes_are_buttons_that_give_what_they_show_and_can_be_undone(retail):
    retail.tap("LPC")
    fix = retail.field(next(row["label"] for row in retail.view["rows"] if row["label"].startswith("Run of")))
    retail.tap(fix["label"], "keep")
    assert (retail.view["figure"] + " A", retail.view["severity"]) == (fix["value"], "OK")
    assert float(retail.values("LPC")["length_ft"]) > 15
    retail.act(take_back="undo")
    retail.tap("What will not")
    assert retail.field(fix["label"])["style"] == "button" and "fuse" in str(retail.view["rows"])


def test_series_ratings_gear_types_and_the_motor_method_are_entered(retail):
    retail.tap("LPC")
    retail.change("Series rating", "65 kA", "MDP", "Save")
    retail.change("Gear type", "Panel", "Save")
    retail.tap("Menu", "Motors", "Motor method", "Through the wire", "Save")
    wanted = {"series_ka": 65, "series_with": "MDP", "gear_type": "panel"}
    assert wanted.items() <= retail.values("LPC").items()
    assert retail.session.app.workspace.job.info["motor_method"] == "through_wire"


def test_a_utility_s_figure_an_inverter_a_slash_rating_and_a_reactor_are_entered(retail):
    retail.tap("T1")
    retail.change("Utility amps")
    retail.type(60000)
    retail.tap("Save", "Menu", "Motors", "Inverter kW")
    retail.type(50)
    retail.tap("Save")
    assert {"amps": 60000, "inverter_kw": 50}.items() <= retail.values("T1").items()
    retail.tap("Menu", "Add other", "Reactor", "Microhenries")
    retail.type(80)
    retail.tap("Next", "60 Hz", "22 kA", "Save")
    retail.change("Rating's volts", "120/240", "Save")
    assert {"x_mh": "0.08", "hz": 60, "rating_volts": "120/240"}.items() <= retail.values("Z1").items()


def screens_within(thumb, taps):
    """Every screen that so many taps reach, each once, with the job put back after any change."""
    app, view = thumb.session.app, thumb.view
    yield view
    if not taps or app.overlay or view["kind"] == "form":
        return
    stack = copy.deepcopy(app.stack)
    rows = [
        at for at, row in enumerate(view["rows"]) if view["kind"] == "list" or row.get("style") in ("input", "button")
    ]
    for action in [{"row": at} for at in rows[:12]] + [{"key": key} for key, verb in view["actions"] if verb != "back"]:
        revision = app.workspace.revision
        thumb.act(**action)
        if len(app.stack) > len(stack) or app.overlay:
            yield from screens_within(thumb, taps - 1)
        if app.workspace.revision != revision:
            app.workspace.undo()
        app.overlay = None
        app.take(Destination(copy.deepcopy(stack), True))


KEYPAD_WORDING = re.compile(
    r"^0 [=A-Z]|\b[Pp]ress\b|\bkeys?\b|\bkeypad|\bdigit opens|see More|\b(Up|Down) the|(^| )[#*]( |$)"
)


@pytest.mark.parametrize(("name", "point"), [("retail_building", "LPC"), ("standby_generator", ""), ("per_unit", None)])
def test_no_screen_or_help_speaks_of_a_keypad(thumb, name, point):
    thumb.open(example(name))
    thumb.act(key="D") if point is None else thumb.tap(point) if point else thumb.act(row=0)
    texts = set()
    for view in screens_within(thumb, 3):
        shown = [view, view.get("entry") or view]
        if view["topic"] and not thumb.session.app.overlay:
            thumb.act(key="help")
            shown.append(thumb.view)
            thumb.act(key="D")
        for each in shown:
            texts |= {each["tag"], each["prompt"], each["note"], *(row["label"] for row in each["rows"])}
    assert len(texts) > 50 and [text for text in texts if KEYPAD_WORDING.search(text)] == []


@pytest.mark.parametrize("seed", range(3))
def test_whatever_is_tapped_the_figure_that_a_form_showed_is_the_one_that_is_saved(retail, seed):
    rng, compared = random.Random(seed), 0
    for _ in range(700):
        view, offers = retail.view, retail.offers()
        if view["kind"] != "form":
            retail.act(**rng.choice([{"row": rng.randrange(10)}] * 4 + [{"key": key} for key, _ in view["actions"]]))
        elif view["is_complete"] and view["figure"] and rng.random() < 0.5:
            retail.act(key="#")
            if retail.view["kind"] == "answer" and retail.view["topic"] == "answer":
                assert (retail.view["figure"], retail.view["severity"]) == (view["figure"], view["severity"])
                compared += 1
        elif rng.random() < 0.15:
            retail.act(**rng.choice([{"row": rng.randrange(8)}, {"key": "D"}, {"key": "erase"}, {"restart": True}]))
        elif offers and view["entry"]["kind"] == "list":
            retail.act(row=rng.randrange(len(offers)), key="pick")
        else:
            retail.type(rng.choice([2, 5, 12, 40, 0.5]))
            retail.act(key="#") if not retail.view.get("is_complete") else None
    assert compared >= 3


def test_a_long_diagram_starts_with_the_rows_by_its_cursor_and_ends_with_them_all(tmp_path):
    thumb, names = Thumb(tmp_path, draws_first=True), [point.name for point in building(100).walk()]
    thumb.open(building(100))
    thumb.act(row=60)
    thumb.act(key="D")
    first, labels = thumb.view["first_row"], [row["label"] for row in thumb.view["rows"]]
    assert names[60] in labels and labels == names[first : first + len(labels)] and len(labels) < 20
    while thumb.session.work():
        pass
    thumb.act()
    assert [row["label"] for row in thumb.view["rows"]] == names and not thumb.state["has_work"]
