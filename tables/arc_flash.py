"""IEEE 1584-2018 coefficients and typical equipment."""

from . import decimal
from .packed_arc_flash import EQUIPMENT, EQUIPMENT_NAMES, TABLE_1, TABLE_2, TABLE_3, TABLE_4, TABLE_5, TABLE_7

ELECTRODES = ("vcb", "vcbb", "hcb", "voa", "hoa")
MODEL_KV = (0.6, 2.7, 14.3)


_unpacked: dict[tuple[int, int], list[float]] = {}  # one estimate reads each row four times


def _row(data: bytes, row: int, width: int) -> list[float]:
    key = (id(data), row)
    if key not in _unpacked:
        _unpacked[key] = [decimal(data, row * width + column) for column in range(width)]
    return _unpacked[key]


def current_coefficients(electrodes: str, model: int) -> list[float]:
    """Table 1: k1 to k10 at MODEL_KV[model]."""
    return _row(TABLE_1, 3 * ELECTRODES.index(electrodes) + model, 10)


def variation_coefficients(electrodes: str) -> list[float]:
    """Table 2: k1 to k7."""
    return _row(TABLE_2, ELECTRODES.index(electrodes), 7)


def energy_coefficients(electrodes: str, model: int) -> list[float]:
    """Tables 3 to 5: k1 to k13 at MODEL_KV[model]."""
    return _row((TABLE_3, TABLE_4, TABLE_5)[model], ELECTRODES.index(electrodes), 13)


def enclosure_coefficients(electrodes: str, shallow: bool) -> list[float]:
    """Table 7: b1 to b3."""
    return _row(TABLE_7, ELECTRODES.index(electrodes) + (3 if shallow else 0), 3)


def equipment(name: str) -> list[float]:
    """Gap, working distance, box height, width and depth in mm, then the 2002 distance exponent."""
    return _row(EQUIPMENT, EQUIPMENT_NAMES.index(name), 6)
