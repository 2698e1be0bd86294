"""Each point's highest fault and verdict, through the public API."""

from faultcalc.core import Job, solve


def main(record):
    job = Job()
    job.info.update(record["info"])
    for name, parent, kind, values in record["points"]:
        job.add(name, parent, kind, **values)
    return {
        name: (result.worst_amps, result.verdict)
        for name, result in solve(job).items()
        if "rating_ka" in result.point.values
    }
