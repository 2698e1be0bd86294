"""Each point's highest fault and verdict, through the public API."""

from faultcalc.core import Job, solve


def main(records):
    job = Job()
    for name, parent, kind, values in records:
        job.add(name, parent, kind, **values)
    return {
        name: (result.worst_amps, result.verdict)
        for name, result in solve(job).items()
        if "rating_ka" in result.point.values
    }
