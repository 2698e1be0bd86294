"""The highest and the lowest case, side by side."""

from ..case import Case
from ..job import Job
from ..result import Result
from ..solution import Solution
from ..wire import HOT_CELSIUS
from .scope import require_balanced

LOWEST = Case(-1, HOT_CELSIUS)


def lowest_solution(job: Job) -> Solution:
    return Solution(job, LOWEST)


def extremes(result: Result, lowest: Solution) -> dict[str, float]:
    """Both methods' highest and lowest currents. At a single-phase point the lowest is the lower of its two loops."""
    require_balanced(result)
    lows = lowest.nodes(result.name)
    return {
        "highest_amps": result.highest_amps,
        "highest_check_amps": max([node.highest_check_amps for node in result.nodes]),
        "lowest_amps": min([min(low.amps, low.amps_ln or low.amps) for low in lows]),
        "lowest_check_amps": min([min(low.check_amps, low.check_amps_ln or low.check_amps) for low in lows]),
    }
