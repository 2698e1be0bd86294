"""Packed reference data and its look-ups. A look-up returns None for a cell that the table lacks."""

# Fonts and text are read from here when they are wanted. On a board they lie beside the linked units.
DATA_FOLDER = __file__[: max(__file__.rfind("/"), __file__.rfind("\\")) + 1]


def word(data: bytes, index: int) -> int:
    """The 16-bit little-endian word at `index`."""
    return data[2 * index] | data[2 * index + 1] << 8


def decimal(data: bytes, index: int) -> float:
    """The number at `index`: a signed 32-bit mantissa, then its count of decimal places."""
    at = 5 * index
    top = data[at + 3]
    mantissa = data[at] | data[at + 1] << 8 | data[at + 2] << 16 | (top - 256 if top > 127 else top) << 24
    return mantissa / 10.0 ** data[at + 4]
