"""Words that are read from flash."""

import pytest
from support import ROOT

from faultcalc.tables import phrases

TOPICS = sorted(path for path in (ROOT / "tables" / "text").glob("*.txt") if path.stem != "help")


@pytest.fixture
def topic(tmp_path, monkeypatch):
    (tmp_path / "text").mkdir()
    (tmp_path / "text" / "trial.txt").write_bytes(b"; A comment.\r\nx_r: X/R: of {}\r\nr: {} ohm at {}\r\nnone:\r\n")
    monkeypatch.setattr(phrases, "DATA_FOLDER", f"{tmp_path}/")
    yield "trial"
    phrases.forget_phrases()


def test_a_phrase_is_found_by_its_whole_key_and_filled_in(topic):
    assert phrases.phrase(topic, "r", 2, "T1") == "2 ohm at T1"
    assert phrases.phrase(topic, "x_r", "T1") == "X/R: of T1"
    assert phrases.phrase(topic, "none") == ""


def test_a_missing_key_is_an_error_and_not_a_blank(topic):
    with pytest.raises(KeyError):
        phrases.phrase(topic, "x")


def test_every_topic_starts_with_a_comment_ends_its_last_line_and_has_each_key_once():
    for path in TOPICS:
        text = path.read_text("utf-8")
        keys = [line.partition(":")[0] for line in text.splitlines() if line and not line.startswith(";")]
        assert text.startswith(";") and text.endswith("\n") and len(keys) == len(set(keys)), path
