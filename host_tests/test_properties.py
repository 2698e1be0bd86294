"""What must hold for any job, on seeded random ones."""

import json
import random

import pytest
from pytest import approx
from random_jobs import mixed_job, random_job

from faultcalc.core import Job, solve
from faultcalc.core.editing import with_replaced
from faultcalc.core.kinds import RUNS
from faultcalc.core.rearranging import with_inserted
from faultcalc.core.remedies import length_unit, shortest_length
from faultcalc.core.studies.extremes import extremes, lowest_solution
from faultcalc.tools.findings import Findings

SEEDS = range(300)
each_method = pytest.mark.parametrize("method", ["p2p", "rx", "iec"])


def runs(points=6):
    for seed in SEEDS:
        job = random_job(seed, points)
        for point in job.points:
            if point.kind in RUNS:
                yield job, point, "length_m" if "length_m" in point.values else "length_ft"


def changed(job, point, **values):
    return Job(with_replaced(job.points, point.name, point.replace(**values)))


def currents(result):
    return result.amps, result.amps_ln or 0, result.check_amps


@each_method
def test_more_wire_never_raises_the_current(method):
    for job, point, length in runs():
        before, after = solve(job, method), solve(changed(job, point, **{length: point.values[length] * 1.5}), method)
        assert after[point.name].amps < before[point.name].amps
        for name, old in before.items():
            new = after[name]
            assert new.amps <= old.amps * (1 + 1e-12) and (new.amps_ln or 0) <= (old.amps_ln or 0) * (1 + 1e-12)
            # Motors that help to feed a transformer take the angle of its primary, which more wire turns a little.
            assert new.check_amps <= old.check_amps * 1.0001


@each_method
def test_splitting_a_run_changes_nothing(method):
    for job, point, length in runs():
        whole = point.values[length]
        first = point.replace(name="splice", motor_amps=None, inverter_amps=None, **{length: 0.3 * whole})
        split = Job(with_inserted(changed(job, point, **{length: 0.7 * whole}).points, first, point.name))
        after = solve(split, method)
        for name, result in solve(job, method).items():
            assert (*currents(after[name]), after[name].total_amps) == approx((*currents(result), result.total_amps))


def test_the_order_of_rows_changes_nothing():
    for seed in SEEDS:
        job = mixed_job(seed) if seed % 2 else random_job(seed, 8)
        before = solve(job)
        random.Random(seed).shuffle(job.points)
        for name, result in solve(job).items():
            assert currents(result) + (result.worst_amps,) == approx(
                currents(before[name]) + (before[name].worst_amps,)
            )


def test_ok_means_that_neither_method_is_over_and_lowest_is_never_higher():
    for seed in SEEDS:
        job = random_job(seed, 6)
        lowest = lowest_solution(job)
        for result in solve(job).values():
            highest = max(result.highest_amps, result.node.highest_check_amps)
            assert result.worst_amps >= highest * (1 - 1e-12)
            assert result.verdict != "OK" or result.worst_amps <= 1000 * result.point.values["rating_ka"]
            cases = extremes(result, lowest)
            assert cases["lowest_amps"] <= cases["highest_amps"]
            assert cases["lowest_check_amps"] <= cases["highest_check_amps"]


def test_the_shortest_length_passes_and_one_less_does_not():
    for job, point, length in runs(4):
        result = solve(job)[point.name]
        shortest = shortest_length(result)
        assert length == "length_" + length_unit(result)
        if shortest is None:
            assert solve(changed(job, point, **{length: 100_000}))[point.name].verdict != "OK"
            continue
        assert solve(changed(job, point, **{length: shortest}))[point.name].verdict == "OK"
        assert shortest == 1 or solve(changed(job, point, **{length: shortest - 1}))[point.name].verdict != "OK"


def test_the_recommended_rating_passes():
    for job, point, _ in runs(4):
        result = solve(job)[point.name]
        if rating_ka := result.assessment.recommended_ka():
            assert solve(changed(job, point, rating_ka=rating_ka))[point.name].verdict == "OK"


@pytest.mark.parametrize("method", ["rx", "iec"])
def test_no_method_is_milder_than_the_default(method):
    strictness = (None, "OK", "CHECK", "OVER").index
    for seed in SEEDS:
        job = mixed_job(seed) if seed % 2 else random_job(seed, 5)
        default = solve(job)
        for name, result in solve(job, method).items():
            assert strictness(result.verdict) >= strictness(default[name].verdict)
            assert result.worst_amps >= max(default[name].worst_amps, result.highest_amps * (1 - 1e-12))


@each_method
def test_every_point_of_any_system_can_be_put_into_words(method):
    for seed in SEEDS[:100]:
        for finding in Findings(mixed_job(seed), method).points:
            sections = [lines for _, lines in finding.other_sections()]
            assert all([*finding.working(), *finding.advice(), *finding.assumptions(), *finding.cautions(), *sections])
            assert json.dumps(finding.as_json(), default=str, allow_nan=False)
