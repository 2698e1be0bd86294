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
    phrases.close_topics()


def test_a_phrase_is_found_by_its_whole_key_and_filled_in(topic):
    assert phrases.phrase(topic, "r", 2, "T1") == "2 ohm at T1"
    assert phrases.phrase(topic, "x_r", "T1") == "X/R: of T1"
    assert phrases.phrase(topic, "none") == ""


def test_a_missing_key_is_an_error_and_not_a_blank(topic):
    with pytest.raises(KeyError):
        phrases.phrase(topic, "x")


@pytest.mark.parametrize("path", TOPICS, ids=lambda path: path.stem)
def test_every_line_of_a_topic_is_found_as_it_is_written(path):
    lines = [line.partition(":") for line in path.read_text("utf-8").splitlines() if line and not line.startswith(";")]
    assert [phrases.phrase(path.stem, key) for key, _, _ in lines] == [text.strip() for _, _, text in lines]
