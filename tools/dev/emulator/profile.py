"""Where an emulated board's time goes, from samples of its stack."""

from collections import Counter
from functools import cache
from typing import NamedTuple

from .chip import Chip
from .disk import with_files
from .images import Model

SAMPLE_MS = 1
_CODE_BUCKET_BYTES = 32
_COLLECTING = b"import gc\nkept = [[str(n)] for n in range(1500)]\nwhile True: gc.collect()"


class Sample(NamedTuple):
    at_ms: float
    address: int
    waiting_for: str
    calls: list[str]  # innermost first


def start_sampling(board: Chip, period_ms: float = SAMPLE_MS) -> None:
    board.request("start_sampling", period_ms)


def stop_sampling(board: Chip) -> list[Sample]:
    return [Sample(*sample) for sample in board.request("stop_sampling")]


@cache
def _collector_code(model: Model) -> set[int]:
    """An image has no symbols, so its garbage collector is found by watching it run."""
    board = Chip(with_files(model.blank_flash(), {"main.py": _COLLECTING}))
    board.run(1500)
    start_sampling(board, 0.013)
    board.run(100)
    counts = Counter(sample.address // _CODE_BUCKET_BYTES for sample in stop_sampling(board))
    return {bucket for bucket, count in counts.items() if count > 5}


def _cause(sample: Sample, model: Model) -> str:
    if sample.waiting_for:
        return sample.waiting_for
    if sample.address // _CODE_BUCKET_BYTES in _collector_code(model):
        return "collecting garbage"
    return sample.calls[0] if sample.calls else "MicroPython's start"


def _listed(counts: Counter[str], most: int) -> str:
    return ", ".join(f"{name} {count * SAMPLE_MS}" for name, count in counts.most_common(most))


def own_times(samples: list[Sample], model: Model, most: int = 8) -> str:
    """The milliseconds in each function but not in those that it calls, and in each kind of wait."""
    return _listed(Counter(_cause(sample, model) for sample in samples), most)


def whole_times(samples: list[Sample], most: int = 30) -> str:
    """The milliseconds in each function, with all that it calls."""
    return _listed(Counter(name for sample in samples for name in dict.fromkeys(sample.calls[::-1])), most)
