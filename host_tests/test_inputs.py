"""Sheets that were once misjudged, misread or refused. Each row of an expected.csv gives its result and its basis."""

import json

import pytest
from support import TESTS, rows_of

FOLDERS = ("verdicts", "systems", "fixes")
CASES = [(folder, row) for folder in FOLDERS for row in rows_of(TESTS / "data" / folder / "expected.csv")]
PASSES = {
    "near": lambda found, value: found == pytest.approx(float(value), rel=0.005),
    "covers": lambda found, value: 0.995 <= found / float(value) <= 1.15,
    "is": lambda found, value: found == value,
    "is not": lambda found, value: found is not None and found != value,
}


@pytest.mark.parametrize(("folder", "row"), CASES, ids=[f"{r['sheet']}-{r['point']}-{r['field']}" for _, r in CASES])
def test_the_result(faultcalc, folder, row):
    done = faultcalc("calc", TESTS / "data" / folder / row["sheet"], "--json", *row["options"].split())
    if done.returncode and row["test"].endswith(" or refused"):
        assert done.returncode == 2 and "could be the conductors per phase" in done.stderr
        return
    assert done.returncode == 0, done.stderr
    found = next(point for point in json.loads(done.stdout)["points"] if point["name"] == row["point"])[row["field"]]
    assert PASSES[row["test"].removesuffix(" or refused")](found, row["value"]), found
