"""A true feeder, nameplate or heading, written in any house's style, is read right or refused."""

import pytest
from house_styles import headings, metric_feeders, nameplates, us_feeders
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from sheet_support import as_text, read, sheet

from faultcalc.tools import job_files
from faultcalc.tools.errors import UserError
from faultcalc.tools.sheet.grammar import vocabulary

EXAMPLES = 200
MOST_REFUSED = 0.2


def refused_share(strategy, check, examples=EXAMPLES):
    """`check` raises UserError for a refusal, which is allowed, but not so often that nothing is tested."""
    refusals = []

    @settings(
        max_examples=examples, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
    )
    @given(strategy)
    def attempt(case):
        try:
            check(case)
            refusals.append(False)
        except UserError:
            refusals.append(True)

    attempt()
    return sum(refusals) / len(refusals)


def feeder_sheet(text, true):
    return sheet(size=text, metal="", conduit="", phase=true["phase"])


def check_feeder(case):
    text, true = case
    run = read(feeder_sheet(text, true))[0].points[1]
    assert {column: run.choice(column) for column in true if column != "phase"} | {"phase": true["phase"]} == true


def nameplate_sheet(cells, primary):
    rows = [["name", "from", "kind", "amps", "phase", *cells], ["S", "", "source", 20000, 3, primary]]
    return as_text([*rows, ["T", "S", "transformer", "", "", *cells.values()]], ",")


def check_nameplate(case):
    cells, primary, true = case
    values = read(nameplate_sheet(cells, primary))[0].points[1].values
    assert (values["volts"], values["kva"], values["z_pct"]) == true and "winding" not in values


def check_headings(written):
    header, *rows = sheet(None, size=500, sets=3, rating_ka=22)
    job = read(as_text([[written.get(column, column) for column in header], *rows], ","))[0]
    assert job_files.is_same_job(job, read(as_text([header, *rows], ","))[0])


@pytest.mark.parametrize(
    ("strategy", "check"),
    [
        (us_feeders, check_feeder),
        (metric_feeders, check_feeder),
        (nameplates, check_nameplate),
        (headings, check_headings),
    ],
    ids=lambda each: each.__name__,
)
def test_the_right_value_or_a_refusal(strategy, check):
    assert refused_share(strategy(), check) < MOST_REFUSED + 0.1 * (strategy is headings)  # Qty must be asked about


@pytest.mark.parametrize(
    ("language", "columns"),
    [
        ("feeders", ("size", "conduit")),
        ("systems", ("volts", "kind")),
        ("quantities", ("kva", "rating_ka", "length_ft")),
    ],
)
def test_a_jumble_of_known_words_is_read_or_refused_and_never_crashes(language, columns):
    words = st.sampled_from(sorted(dict((word.sort, text) for text, word in vocabulary(language)).values()))
    numbers = st.sampled_from(("0", "1", "2", "3", "4", "12", "1.5", "2,5", "185", "480", "500", "1,000", "1e999"))
    jumbles = st.tuples(st.sampled_from(columns), st.lists(words | numbers, min_size=1, max_size=6).map(" ".join))
    assert 0 < refused_share(jumbles, lambda case: read(sheet(**{case[0]: case[1]}))) < 1


@pytest.mark.parametrize("language", ["feeders", "systems", "quantities", "headings"])
def test_no_spelling_has_two_meanings(language):
    assert len(dict(vocabulary(language))) == len(set(vocabulary(language)))
