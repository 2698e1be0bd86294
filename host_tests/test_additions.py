"""Adding a supply or a motor never lowers a highest fault or softens a verdict, on any system, by any method."""

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st
from random_jobs import mixed_job

from faultcalc.core import InputError, Job, solve
from faultcalc.core.fields import MOTOR_SIZES
from faultcalc.core.kinds import JOINS
from faultcalc.tools.dev.oracle.comparison import with_ratings
from faultcalc.tools.dev.oracle.systems import SYSTEMS, system_case

STRICTNESS = (None, "OK", "CHECK", "OVER").index
ROUNDING = 1e-6  # in a mesh, motors on a primary also turn the angle of its impedance a little
seeded = settings(
    derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
each_way = pytest.mark.parametrize(
    ("method", "motor_method"), [("p2p", "handbook"), ("p2p", "through_wire"), ("rx", "handbook"), ("iec", "handbook")]
)
seeds = st.integers(0, 10_000)
jobs = st.one_of(st.builds(lambda *case: system_case(*case).job, st.sampled_from(SYSTEMS), seeds), seeds.map(mixed_job))


def with_a_utility_figure(job, share):
    """On its last transformer, near what the nameplate gives."""
    last = next((point for point in reversed(job.points) if point.kind == "transformer"), None)
    amps = last and min(max(solve(job)[last.name].amps * share, 10), 1e6)
    return Job([point.replace(amps=amps) if point is last else point for point in job.points])


jobs |= st.builds(with_a_utility_figure, jobs, st.floats(0.8, 1.5))


def rated_near_its_faults(job, motor_method, share):
    """So that a verdict has something to soften."""
    job = Job(job.points, {"motor_method": motor_method})
    ratings_ka = {name: result.worst_amps * share / 1000 for name, result in solve(job).items()}
    return with_ratings(job, {name: ka for name, ka in ratings_ka.items() if 0.1 <= ka <= 500})


def assert_nothing_is_lower(job, points, method):
    try:
        after = solve(Job(points, job.info), method)
    except InputError:  # such as a tie to a high leg
        assume(False)
    for name, before in solve(job, method).items():
        assert after[name].worst_amps >= before.worst_amps * (1 - ROUNDING), name
        assert STRICTNESS(after[name].verdict) >= STRICTNESS(before.verdict), name


@each_way
@seeded
@given(
    jobs, st.floats(0.9, 1.2), st.sampled_from((*MOTOR_SIZES, "inverter_kw")), st.sampled_from((1, 20, 150)), st.data()
)
def test_adding_a_motor(method, motor_method, job, share, field, size, data):
    job = rated_near_its_faults(job, motor_method, share)
    at = data.draw(st.sampled_from(job.points))
    assume(field not in at.values)
    try:
        points = [point.replace(**{field: size}) if point is at else point for point in job.points]
    except InputError:
        assume(False)
    assert_nothing_is_lower(job, points, method)


@each_way
@seeded
@given(jobs, st.floats(0.9, 1.2), st.sampled_from(JOINS), st.sampled_from((5, 100, 2000)), st.data())
def test_adding_a_supply(method, motor_method, job, share, kind, kva, data):
    assume(kind == "transfer" or sum(point.kind == "tie" for point in job.points) < 2)
    job = rated_near_its_faults(job, motor_method, share)
    at = data.draw(st.sampled_from(list(solve(job).values())))
    supply = {"volts": at.volts, "phase": at.phase, "kva": kva, "z_pct": 12}
    grown = Job([point.replace(parent="JOIN") if point.parent == at.name else point for point in job.points])
    grown.add("NEW", None, "generator", winding="two_wire" if at.node.system.name == "two_wire" else None, **supply)
    grown.add("LEAD", "NEW", "wire", c=data.draw(st.sampled_from((600, 20_000))), length_ft=50)
    grown.add("JOIN", at.name, kind, also_from="LEAD")
    assert_nothing_is_lower(job, grown.points, method)
