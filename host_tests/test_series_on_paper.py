"""A series rating in `calc`, the JSON, the report and the labels."""

import json

import pytest
from pdfs import pieces_of, text_of, written
from support import job_of, transformer, wire

MARKING = "series combination system rated 42,000 amperes. Identified replacement components required."


def panel_below_a_main(**values):
    """The main at T has 33,029 A, and the panel has more than twice its own 10 kA."""
    return job_of(
        transformer(rating_ka=42), wire("LP", **{"rating_ka": 10, "series_ka": 42, "series_with": "T"} | values)
    )


@pytest.mark.parametrize(("motor_amps", "verdict"), [(100, "OK"), (101, "OVER")])  # 1% of 10 kA is 100 A
def test_the_verdict_says_series_wherever_it_is_shown(faultcalc, tmp_path, motor_amps, verdict):
    text = text_of(written(faultcalc, tmp_path, "report", panel_below_a_main(motor_amps=motor_amps)))
    shown = f"{verdict} series"
    for expected in (f"1 {shown}", f"LP, {shown}:", f"42 kA series {verdict}", f"10 kA 42 kA {shown}", f"A. {shown}:"):
        assert expected in text
    assert text.count("OVER series: resolve") == (2 if verdict == "OVER" else 0)
    printed = " ".join(faultcalc("calc", tmp_path / "site.fcj").stdout.split())
    assert f"10 kA 42 kA {shown}" in printed and f"LP: {shown} " in printed
    main, panel = json.loads(faultcalc("calc", tmp_path / "site.fcj", "--json").stdout)["points"]
    assert (main["is_series"], panel["is_series"], panel["verdict"]) == (False, True, verdict)


@pytest.mark.parametrize("command", ["report", "labels"])
def test_the_caution_label_follows_the_points_own_whose_current_is_unchanged(faultcalc, tmp_path, command):
    page = written(faultcalc, tmp_path, command, panel_below_a_main())[-1]
    _, _, label = text_of([page]).split("AVAILABLE FAULT CURRENT")
    assert label.startswith(" LP 23,798 A") and "SCCR: 10 kA; series 42 kA" in label
    assert MARKING in label and "NEC 110.22(C)" in label and "Line-side device: at T" in label
    plain = text_of(written(faultcalc, tmp_path, command, panel_below_a_main(series_ka=None, series_with=None)))
    assert "LP 23,798 A" in plain and "110.22" not in plain


def test_the_caution_label_takes_a_place_of_its_own(faultcalc, tmp_path):
    first, second = written(faultcalc, tmp_path, "labels", panel_below_a_main(), "--start", "9")
    assert "110.22" not in text_of([first]) and MARKING in text_of([second])
    pages = written(faultcalc, tmp_path, "labels", panel_below_a_main(), "--points", "LP", "--size", "57x28mm")
    assert len(pages) == 2 and min(piece.size for piece in pieces_of(pages[1])) >= 5
    done = faultcalc("labels", tmp_path / "site.fcj", "-o", tmp_path / "site.pdf")
    assert "2 labels and 1 series caution label" in done.stdout
