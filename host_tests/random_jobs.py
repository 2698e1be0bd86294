"""Seeded jobs that between them use every kind of point and every option."""

import random

from faultcalc.core import InputError, Job, solve
from faultcalc.core.fields import FIELDS
from faultcalc.tables.packed import SIZES
from faultcalc.tables.packed_other import BUSWAY_SIZES, METRIC_SIZES


def _some(rng, **options):
    return {field: value for field, value in options.items() if rng.random() < 0.35}


def _between(rng, low, high):
    """Spread evenly over the decades, to four figures."""
    return float(f"{low * (high / low) ** rng.random():.4g}")


def _nameplate(rng, z_low, z_high):
    values = {"kva": _between(rng, 15, 3000), "z_pct": _between(rng, z_low, z_high)}
    return values | _some(rng, z_tolerance_pct=rng.choice((0, 7.5)), x_r=_between(rng, 1, 20), z0_ratio=0.85)


def _supply(rng):
    volts, phase = rng.choice(((208, 3), (480, 3), (480, 3), (400, 3), (240, 1), (4160, 3), (13800, 3)))
    kind = rng.choice(("transformer", "transformer", "source", "generator"))
    values = {"volts": volts, "phase": phase} | _some(rng, voltage_rise_pct=rng.choice((5.8, 10)))
    if kind == "source":
        return kind, values | {"amps": _between(rng, 2000, 60000)} | _some(rng, x_r=_between(rng, 1, 25))
    return kind, values | (_nameplate(rng, 1.2, 7) if kind == "transformer" else _nameplate(rng, 9, 25))


def _step(rng):
    roll, metal = rng.random(), rng.choice(("cu", "al"))
    if roll < 0.2:
        values = {"volts": rng.choice((208, 240, 480))} | _nameplate(rng, 1.2, 7)
        return "transformer", values | _some(rng, phase=1, winding=rng.choice(FIELDS["winding"].values[:3]))
    values = {rng.choice(("length_ft", "length_m")): _between(rng, 3, 300)} | _some(rng, sets=rng.randint(2, 6))
    if roll < 0.3:
        return "busway", values | {"size": rng.choice(BUSWAY_SIZES), "metal": metal, "busway": "feeder"}
    if roll < 0.35:
        return "wire", values | {"c": _between(rng, 500, 40000)}
    if roll < 0.4:
        return "wire", values | {"r_ohm_km": _between(rng, 0.05, 5), "x_ohm_km": 0.085}
    sizes = METRIC_SIZES if roll < 0.55 else SIZES
    values |= {"size": rng.choice(sizes), "metal": metal, "conduit": rng.choice(FIELDS["conduit"].values)}
    return "wire", values | (_some(rng, cable="cable", phase=1, neutral_size=rng.choice(sizes)) if roll < 0.8 else {})


def random_job(seed, points=4):
    rng, job = random.Random(seed), Job()
    while len(job.points) < points:
        kind, values = _step(rng) if job.points else _supply(rng)
        values |= _some(rng, motor_amps=_between(rng, 5, 400), device=rng.choice(FIELDS["device"].values))
        values |= _some(rng, **_some(rng, inverter_amps=60, motors="no", motor_factor=6, fault_ohms=0.01))
        parent = rng.choice(job.points[-3:]).name if job.points else None
        job.add(f"P{len(job.points)}", parent, kind, rating_ka=rng.choice((5, 10, 14, 22, 42, 65)), **values)
        try:
            solve(job)
        except InputError:  # a size that the table lacks at this voltage
            job.points.pop()
    return job


def _rare_step(rng, job, parent):
    """One of the steps that `random_job` never takes. It may be impossible where it is put."""
    volts, roll = solve(job)[parent].volts, rng.random()
    if roll < 0.35:
        winding = rng.choice(FIELDS["winding"].values[3:])
        power = {"power_kva": _between(rng, 10, 100), "power_z_pct": 2}
        power = power if winding == "open_delta" or (winding == "high_leg" and rng.random() < 0.5) else {}
        return "transformer", {"volts": 240, "winding": winding} | _nameplate(rng, 1.2, 7) | power | _some(rng, units=2)
    if roll < 0.45:
        return "autotransformer", {"volts": round(volts * rng.uniform(0.85, 1.15))} | _some(rng, phase=1)
    if roll < 0.55:
        return "impedance", {"x_ohm": _between(rng, 0.001, 0.1)} | _some(rng, r_ohm=0.01)
    if roll < 0.65:
        return "wire", {"winding": "two_wire", "c": 617, "length_ft": _between(rng, 3, 90)}
    return rng.choice(("tie", "transfer")), {"also_from": rng.choice(job.points).name}


def mixed_job(seed, points=7):
    """With deltas, two-wire systems, buck-boosts and second supplies as well."""
    rng, job = random.Random(seed), random_job(seed, 1)
    if rng.random() < 0.6:
        first = job.points[0].values
        job.add(
            "GEN", None, "generator", volts=first["volts"], phase=first["phase"], kw=_between(rng, 20, 900), z_pct=14
        )
    while len(job.points) < points:
        parent, tried = rng.choice(job.points[-3:]).name, Job(job.points)
        kind, values = _rare_step(rng, job, parent) if rng.random() < 0.6 else _step(rng)
        values |= _some(rng, motor_hp=_between(rng, 1, 150), single_pole_ka=rng.choice((5, 22)))
        try:
            tried.add(f"P{len(job.points)}", parent, kind, rating_ka=rng.choice((5, 10, 22, 65)), **values)
            job = tried if solve(tried) else job
        except InputError:
            pass
    return job


def survey_job(seed):
    """As records for on_micropython/survey.py. Some ratings lie within rounding error of a change of verdict."""
    rng, job = random.Random(-seed), random_job(seed, 3)
    results, records = solve(job), []
    for point in job.points:
        values, result = dict(point.values), results[point.name]
        edge_ka = rng.choice((result.highest_amps, result.worst_amps)) / 1000
        if rng.random() < 0.4 and 0.11 < edge_ka < 490:
            values["rating_ka"] = f"{edge_ka * (1 + rng.uniform(-6e-6, 6e-6)):.9g}"
        records.append([point.name, point.parent, point.kind, values])
    times = dict(
        zip(("clearing_ms", "clearing_reduced_ms", "clearing_low_ms", "clearing_low_reduced_ms"), (50, 80, 120, 300))
    )
    records[-1][3] |= times | {
        "electrodes": rng.choice(FIELDS["electrodes"].values),
        "arc_model": rng.choice((2018, 2018, 2002)),
    }
    return records


def assert_surveys_agree(theirs, ours, tolerance, arc_tolerance):
    strictness = ("OK", "CHECK", "OVER").index
    assert len(theirs) == len(ours)
    for index, (their, our) in enumerate(zip(theirs, ours)):
        for key, limit in (("figures", tolerance), ("arc_flash", arc_tolerance)):
            assert len(their[key]) == len(our[key]), (index, key)
            for at, (one, other) in enumerate(zip(their[key], our[key])):
                assert abs(one - other) <= limit * abs(other), (index, key, at, one, other)
        assert len(their["verdicts"]) == len(our["verdicts"])
        assert all(strictness(a) >= strictness(b) for a, b in zip(their["verdicts"], our["verdicts"])), (
            index,
            their,
            our,
        )
