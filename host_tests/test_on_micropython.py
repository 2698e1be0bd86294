"""The compiled firmware on MicroPython's Unix port, against the source on CPython."""

import random
import shutil
import zlib

import pytest
from on_micropython import survey
from random_jobs import assert_surveys_agree, survey_job
from support import example_keys, job_of, transformer
from user import User

from faultcalc.firmware.shell.keys import KEYS
from faultcalc.tools import job_files
from faultcalc.tools.dev.bench.tour import tour
from faultcalc.tools.dev.bench.workloads import building

# As the source stands; linked, on a board with room for every unit; and linked, with one unit at a time.
BUILDS = ((False, False), (True, False), (True, True))


def assert_same_frames(user, keys, micropython, tmp_path):
    user.app.store.save_record("settings", {})
    for index in range(len(BUILDS)):
        shutil.copytree(user.folder, tmp_path / f"board{index}")
    pressed, frames = "", []
    for key in keys:
        user.press(key)
        pressed += key
        frames.append(zlib.crc32(user.renderer.frame.buffer))
    for index, (is_linked, is_heap_short) in enumerate(BUILDS):
        setting = {"folder": f"board{index}", "keys": pressed, "is_linked": is_linked, "is_heap_short": is_heap_short}
        theirs = micropython("frames", setting, is_linked)
        assert len(theirs) == len(frames)
        for count, (one, other) in enumerate(zip(theirs, frames), 1):
            assert one == other, f"the screens of build {BUILDS[index]} differ after {pressed[:count]}"


@pytest.mark.parametrize("name", sorted(path.stem for path in job_files.EXAMPLES.glob("*.keys")))
def test_the_examples_give_the_same_screens_linked_and_unlinked(name, user, micropython, tmp_path):
    assert_same_frames(user, example_keys(name), micropython, tmp_path)


def test_every_screen_is_the_same_linked_and_unlinked(user, micropython, tmp_path):
    user.load("SITE", building(20))
    assert_same_frames(user, tour(user), micropython, tmp_path)


@pytest.mark.parametrize("seed", range(2))
def test_random_keys_give_the_same_screens(seed, micropython, tmp_path):
    user = User(tmp_path / "pc")
    user.load("Café", building(12))
    assert_same_frames(user, random.Random(seed).choices(KEYS + "######", k=1500), micropython, tmp_path)


def test_every_method(micropython):
    jobs = [survey_job(seed) for seed in range(100)]
    ours = survey.main(jobs)
    assert sum(bool(job["arc_flash"]) for job in ours) > 30
    assert_surveys_agree(micropython("survey", jobs), ours, 1e-9, 1e-9)


def test_a_job_saved_again_by_micropython_is_the_same_job(micropython):
    job = job_of(transformer(z_pct=5.123456789012345, notes='Küche "厨房" 🔌 \\'))
    again = micropython("solve_saved", job_files.saved_bytes(job).decode())["saved_again"]
    assert job_files.is_same_job(job, job_files.from_saved(again.encode())[0])
