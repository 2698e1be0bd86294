"""Words that stay on flash until they are shown. Each topic is a file in the text folder, of lines `key: text`."""

import io
import sys
from binascii import crc32

from . import DATA_FOLDER

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, BinaryIO

_PIECE_BYTES = 256  # a board's heap may have no large gap
_LENGTH_BITS = 10
_KEY_MASK = 0x3FFFFFFF  # small whole numbers take no heap of their own
# Each has its file; and where each line starts, with its length, by a checksum of its key.
_open_topics: "dict[str, tuple[BinaryIO, dict[int, int]]]" = {}


def _index_of(file: "BinaryIO") -> dict[int, int]:
    index, start, rest = {}, 0, b""
    while more := file.read(_PIECE_BYTES):
        piece, at = rest + more, 0
        while (end := piece.find(b"\n", at)) >= 0:
            key = piece[at : piece.find(b":", at, end)]
            index[crc32(key) & _KEY_MASK] = (start + at) << _LENGTH_BITS | end - at
            at = end + 1
        start, rest = start + at, piece[at:]
    return index


def open_file(path: str, mode: str) -> "Any":
    """On a board, an open file takes a gap of over a kilobyte. If none is left, a topic gives up its own."""
    while True:
        try:
            return open(path, mode)
        except MemoryError:
            if not _open_topics:
                raise
            _open_topics.popitem()[1][0].close()


def open_topic(topic: str) -> "tuple[BinaryIO, dict[int, int]]":
    file: BinaryIO = open_file(f"{DATA_FOLDER}text/{topic}.txt", "rb")
    if sys.implementation.name != "micropython":  # a PC has room, and its processes must not share a place in a file
        with file:
            file = io.BytesIO(file.read())  # pyright: ignore[reportAssignmentType]
    return _open_topics.setdefault(topic, (file, _index_of(file)))


def phrase_bytes(topic: str, key: str) -> bytes:
    """For a caller that wants only a part: on a board each new string takes half a millisecond, and bytes do not."""
    (file, index), label = _open_topics.get(topic) or open_topic(topic), key.encode()
    place = index.get(crc32(label) & _KEY_MASK, 0)
    file.seek(place >> _LENGTH_BITS)
    line = file.read(place & (1 << _LENGTH_BITS) - 1)
    if not line.startswith(label + b":"):
        raise KeyError(key)
    return line[len(label) + 1 :].strip()


def phrase(topic: str, key: str, *values: object) -> str:
    """The text of that key, with `values` in place of each {}. Raises KeyError if the topic has none."""
    text = phrase_bytes(topic, key).decode()
    return text.format(*values) if values else text


def close_topics(but: "tuple[str, ...]" = ()) -> None:
    """Give back the kilobyte of heap that each open file holds."""
    for topic in list(_open_topics):
        if topic not in but:
            _open_topics.pop(topic)[0].close()
