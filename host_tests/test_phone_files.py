"""Jobs into and out of the page, through the Python that serves its Print and Files panels."""

import base64
import io
import json
import zipfile

import pytest
from support import EXAMPLES, example, job_of, transformer

from faultcalc.firmware.storage.store import MOST_JOBS, Store
from faultcalc.tools import job_files
from faultcalc.tools.dev.bench.workloads import building
from faultcalc.tools.web import documents
from faultcalc.tools.web.session import Session
from faultcalc.tools.web.stored_jobs import to_base64


@pytest.fixture
def session(tmp_path):
    session = Session(Store(str(tmp_path)))
    yield session
    assert session.app.last_error is None


def saved(job):
    return to_base64(job_files.saved_bytes(job))


def ask(**request):
    return json.loads(documents.answer(json.dumps(request)))


def jobs_in(files):
    return ask(make="jobs", files=[(name, to_base64(data)) for name, data in files.items()])


def test_an_import_never_replaces_a_job_and_never_doubles_one(session):
    first, second = saved(example("system_a")), saved(example("system_b"))
    said = [session.act({"add": added})["added"] for added in (["x1", first], ["X1", second], ["X1", second])]
    assert said == ["Imported x1.", "Imported X1 as X1 1: a different job has its name.", "X1 1 was here already."]
    assert job_files.is_same_job(session.app.store.load_job("x1")[0], example("system_a"))
    assert session.app.workspace.name == "X1 1"


def test_a_full_calculator_refuses_another_job(session):
    for number in range(MOST_JOBS):
        session.app.store.save_job(str(number), job_of(transformer()))
    assert "Delete one first" in session.act({"add": ["more", saved(example("system_a"))]})["problem"]


@pytest.mark.parametrize("as_sheets", [True, False])
def test_all_jobs_go_out_and_come_back_and_a_damaged_one_is_not_left_behind(session, tmp_path, as_sheets):
    for name in ("system_a", "system_b"):
        session.act({"add": [name, saved(example(name))]})
    (tmp_path / "old.fcj.damaged1").write_bytes(b"faultcalc-job 1\n\xff")
    archive = ask(make="archive", files=session.act({"look": True})["stored"]["files"], as_sheets=as_sheets)
    found = jobs_in({archive["name"]: base64.b64decode(archive["data"])})
    assert [job["name"] for job in found["jobs"]] == ["system_a", "system_b"]
    for job in found["jobs"]:
        assert job_files.is_same_job(job_files.from_saved(base64.b64decode(job["data"]))[0], example(job["name"]))
    assert len(found["refused"]) == 1 and "old.fcj.damaged1" in found["refused"][0]


def test_each_bad_file_is_named_and_the_good_one_still_comes_in():
    swollen = io.BytesIO()
    with zipfile.ZipFile(swollen, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("huge.csv", bytes(job_files.MOST_BYTES + 10))
    files = {
        "broken.zip": b"PK no",
        "swollen.zip": swollen.getvalue(),
        "large.fcj": job_files.saved_bytes(building(101)),
        "empty.csv": b"",
        "a:b?.csv": (EXAMPLES / "system_a.csv").read_bytes(),
    }
    found = jobs_in(files)
    assert [job["name"] for job in found["jobs"]] == ["a_b_"]
    assert [line.partition(":")[0] for line in found["refused"]] == ["broken.zip", "huge.csv", "large.fcj", "empty.csv"]


def test_an_import_gives_its_warnings_its_points_and_what_it_interpreted():
    sheet = b"name,kind,volts,phase,kva,z_pct\nT,transformer,13.8/0.48 kV,3,1500,30\n"
    job = jobs_in({"a.csv": sheet})["jobs"][0]
    assert "unusual" in job["warnings"][0] and "480" in job["readings"][-1]
    assert "1,500 kVA" in job["points"][0]["detail"]


def test_details_stay_with_their_job_and_habits_go_on_to_the_next(session):
    session.act({"add": ["A", saved(example("system_a"))]})
    details = {"job": "A", "info": {"project": "Mall", "site_address": ""}, "habits": {"paper": "a4"}}
    session.act({"details": details})
    assert session.act({"restart": True, "look": True})["stored"]["open"]["info"] == {"project": "Mall"}
    session.act({"add": ["B", saved(example("system_b"))]})
    assert "no longer the open job" in session.act({"details": details})["problem"]
    stored = session.act({"look": True})["stored"]
    assert (stored["open"]["info"], stored["habits"]) == ({}, {"paper": "a4"})


def test_a_label_size_that_cannot_be_read_is_refused_with_the_fix():
    job = {"job": "A", "data": saved(example("system_a")), "date": "2026-03-04", "names": [], "start": 1}
    assert "such as 4x2in" in ask(make="labels", stock="4 by 2", **job)["problems"][0]


def test_a_tap_meant_for_an_earlier_screen_is_ignored(session):
    home = session.act({})
    supplies = session.act({"row": 0, "seen": home["serial"]})
    assert supplies["view"]["title"] != home["view"]["title"]
    assert session.act({"row": 0, "seen": home["serial"]}) == supplies
