"""6,000 random keys. Clipped text raises in the canvas, so `last_error` covers that too."""

import random

import pytest
from random_jobs import random_job
from support import example

from faultcalc.core import solve
from faultcalc.core.words.figures import amps_text
from faultcalc.firmware.screens.answer import Answer
from faultcalc.firmware.shell.keys import KEYS
from faultcalc.tools.job_files import is_same_job

WEIGHTS = [{"#": 9, "D": 2.5, "B": 2}.get(key, 1) for key in KEYS]
_DEEPEST_BACK_OUT = 60


def label_figure(job, result):
    return result.highest_amps if job.setting("label_figure") == "handbook" else result.worst_amps


@pytest.mark.parametrize("seed", range(2))
def test_random_keys_never_crash_clip_or_strand(seed, user):
    rng = random.Random(seed)
    for burst in range(12):
        if burst % 4 == 1 and len(user.app.store.job_names()) < 45:
            user.load(f"job{burst}", random_job(100 * seed + burst, 8) if burst > 1 else example("retail_building"))
        for key in rng.choices(KEYS, WEIGHTS, k=250):
            user.press(key)
            app = user.app
            assert app.last_error is None, (app.last_error, user.boxed_text())
            assert any(user.lines())
            if isinstance(app.screen, Answer) and not app.overlay:
                fresh = solve(user.job)[app.stack[-1].name]
                assert user.lines()[1].split()[0] == amps_text(label_figure(user.job, fresh), fresh)
        before = user.job
        user.restart()
        assert is_same_job(user.job, before) and user.app.last_error is None
        if burst % 2:
            user.press("D" * _DEEPEST_BACK_OUT)
            assert user.lines()[0].startswith("faultcalc")
