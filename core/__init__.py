"""The calculations. These four names are the public Python API: see docs/python-api.md.

Data goes one way: job, circuit, currents, assessment, words.
"""

from .errors import InputError
from .job import Job, Point

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from .result import Result
    from .studies.methods import MethodResult

__all__ = ["InputError", "Job", "Point", "solve"]


def solve(job: Job, method: str = "p2p", voltage_tolerance: int = 10) -> "Mapping[str, Result | MethodResult]":
    """Each point's result, by name. `method` is p2p, rx or iec; `voltage_tolerance`, 6 or 10, is for iec."""
    if method == "p2p":
        from faultcalc.core.solution import solve_tree

        return {result.name: result for result in solve_tree(job)}
    from faultcalc.core.studies.methods import solve_by

    return solve_by(job, method, voltage_tolerance)
