"""Open a saved job and solve it through the public API."""

import io

from faultcalc.core import solve
from faultcalc.firmware.storage import job_file


def main(text):
    job, _ = job_file.decode(io.BytesIO(text.encode()))
    results = solve(job)
    figures = {name: {"amps": r.amps, "amps_ln": r.amps_ln, "total_amps": r.total_amps} for name, r in results.items()}
    return {"figures": figures, "saved_again": b"".join(job_file.encode(job)).decode()}
