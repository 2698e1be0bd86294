"""The help covers every question, in words that the displays can show."""

import re

import pytest
from support import ROOT

from faultcalc.core.fields import FIELDS, JOB_FIELDS
from faultcalc.firmware.screens import help

_NEVER_ASKED = {"notes", "label_figure", "job_units", "job_tolerance_pct", "job_motor_factor"}


def named_topics():
    """Each topic that a screen or a question names outright."""
    paths = [path for folder in ("screens", "forms") for path in (ROOT / "firmware" / folder).glob("*.py")]
    source = "".join(path.read_text() for path in paths)
    return set(re.findall(r'(?:topic ?= ?|\bMenu\(|memory, )"(\w+)"', source))


@pytest.mark.parametrize("topic", sorted({*FIELDS, *JOB_FIELDS, *named_topics()} - _NEVER_ASKED))
def test_every_question_has_help(topic):
    text = " ".join(row.label for row in help.page(topic).view.rows())
    assert text.endswith(".") and text.isascii() and "{" not in text
