"""The compiled core on the 32-bit floats of an emulated Pico and Pico 2, against OpenDSS: `make test-pico`."""

import json

import pytest
from emulated import ON_BOTH, repl_with
from pytest import approx

from faultcalc.tools.dev.emulator.disk import installed
from faultcalc.tools.dev.oracle.buildings import ordinary_building, through_wire_cases
from faultcalc.tools.dev.oracle.comparison import compare, with_ratings
from faultcalc.tools.dev.oracle.systems import (
    NEVER_ALL_STATED,
    SYSTEMS,
    one_pole_circuit,
    stated_case,
    system_case,
    tie_with_one_primary,
)

pytestmark = [pytest.mark.pico, ON_BOTH]
PROGRAM = """
import gc, json
from faultcalc.core import Job, solve
def answer(record):
    job = Job()
    job.info.update(record["info"])
    for name, parent, kind, values in record["points"]:
        job.add(name, parent, kind, **values)
    return {name: (it.worst_amps, it.verdict) for name, it in solve(job).items() if it.verdict}
for line in open("jobs"):
    print(json.dumps(answer(json.loads(line))))
    gc.collect()
"""


def on_the_pico(model, jobs):
    records = [
        {"points": [(point.name, point.parent, point.kind, point.values) for point in job.points], "info": job.info}
        for job in jobs
    ]
    usb = repl_with(installed(model), {"/jobs": "\n".join(map(json.dumps, records)).encode()})
    assert usb.execute("from faultcalc.engine import exceeds\nprint(exceeds(10000.03, 10))").strip() == "True"
    return [json.loads(line) for line in usb.execute(PROGRAM, 120_000).splitlines()]


def assert_safe_on_32_bits(model, cases):
    """Each point is rated just under its true current. Returns the board's amperes with each reading."""
    studies = [[reading for reading in compare(case) if 200 < reading.true_amps < 500_000] for case in cases]
    ratings = [{reading.name: 0.995 * reading.true_amps / 1000 for reading in readings} for readings in studies]
    answers = on_the_pico(model, [with_ratings(case.job, rated) for case, rated in zip(cases, ratings)])
    pairs = []
    for readings, answer in zip(studies, answers, strict=True):
        for reading in readings:
            amps, verdict = answer[reading.name]
            assert amps >= 0.995 * reading.true_amps and verdict != "OK", reading
            assert amps == approx(reading.our_amps, rel=1e-4), reading
            pairs.append((amps, reading))
    return pairs


def test_ordinary_buildings(model):
    assert len(assert_safe_on_32_bits(model, [ordinary_building(seed) for seed in range(4)])) > 30


def test_each_system(model):
    assert len(assert_safe_on_32_bits(model, [system_case(system, 0) for system in SYSTEMS])) > 150


def test_each_system_with_every_impedance_stated(model):
    exact = [system for system in SYSTEMS if system not in (*NEVER_ALL_STATED, one_pole_circuit)]
    cases = [stated_case(system, 0) for system in exact]
    for amps, reading in assert_safe_on_32_bits(model, cases):
        assert amps == approx(reading.true_amps, rel=0.005), reading


def test_motors_through_the_wire_of_a_job_with_a_tie(model):
    case = next(through_wire_cases(lambda seed: system_case(tie_with_one_primary, seed)))
    assert assert_safe_on_32_bits(model, [case])
