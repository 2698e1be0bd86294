"""The compiled firmware on MicroPython's Unix port, against the source on CPython."""

import random
import re
import shutil
import subprocess
import zlib

import pytest
from on_micropython import survey
from random_jobs import assert_surveys_agree, survey_job
from support import example_keys, job_of, micropython_path, transformer
from user import User

from faultcalc.firmware.shell.keys import KEYS
from faultcalc.tools import job_files
from faultcalc.tools.dev.bench.tour import tour
from faultcalc.tools.dev.bench.workloads import building

POOLED_NAMES, DRIVERS_NAMES = 2540, 200


def assert_same_frames(user, keys, micropython, tmp_path, is_heap_short=False):
    user.app.store.save_record("settings", {})
    shutil.copytree(user.folder, tmp_path / "board")
    pressed, frames = "", []
    for key in keys:
        user.press(key)
        pressed += key
        frames.append(zlib.crc32(user.renderer.frame.buffer))
    theirs = micropython("frames", {"folder": "board", "keys": pressed, "is_heap_short": is_heap_short})
    assert len(theirs) == len(frames)
    for count, (one, other) in enumerate(zip(theirs, frames), 1):
        assert one == other, f"the screens differ after {pressed[:count]}"


@pytest.mark.parametrize("name", ["system_a", "retail_building"])
def test_the_examples_give_the_same_screens(name, user, micropython, tmp_path):
    assert_same_frames(user, example_keys(name), micropython, tmp_path)


@pytest.mark.parametrize("is_heap_short", [False, True])
def test_every_screen_is_the_same_whether_or_not_modules_are_dropped(user, micropython, tmp_path, is_heap_short):
    user.load("SITE", building(20))
    assert_same_frames(user, tour(user), micropython, tmp_path, is_heap_short)


@pytest.mark.parametrize("seed", range(2))
def test_random_keys_give_the_same_screens(seed, micropython, tmp_path):
    user = User(tmp_path / "pc")
    user.load("Café", building(12))
    assert_same_frames(user, random.Random(seed).choices(KEYS + "######", k=1500), micropython, tmp_path, bool(seed))


def test_every_method(micropython):
    jobs = [survey_job(seed) for seed in range(100)]
    ours = survey.main(jobs)
    assert sum(bool(job["arc_flash"]) for job in ours) > 30
    assert_surveys_agree(micropython("survey", jobs), ours, 1e-9, 1e-9)


def test_a_job_saved_again_by_micropython_is_the_same_job(micropython):
    job = job_of(transformer(z_pct=5.123456789012345, notes='Küche "厨房" 🔌 \\'))
    again = micropython("solve_saved", job_files.saved_bytes(job).decode())["saved_again"]
    assert job_files.is_same_job(job, job_files.from_saved(again.encode())[0])


def test_a_board_s_names_fit_micropython_s_seventh_pool(compiled):
    """Each pool of interned names is twice the last, and none is ever freed. An eighth would take 18 kB."""
    library = compiled / "lib"
    modules = [".".join(path.relative_to(library).with_suffix("").parts) for path in library.rglob("*.mpy")]
    wired = [name for name in modules if not re.search(r"board|color|packed_(picocalc|cardputer)|__init__", name)]
    code = f"for name in {wired}: __import__(name)\nimport micropython; micropython.qstr_info()"
    shown = subprocess.check_output([micropython_path(), "-c", code], env={"MICROPYPATH": str(library)}, text=True)
    assert int(re.search(r"n_qstr=(\d+)", shown)[1]) <= POOLED_NAMES - DRIVERS_NAMES
