"""The envelope around every stored file: a header with the format's version, JSON lines, and a checksum."""

import json
import sys
from binascii import crc32

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from typing import Any, BinaryIO

VERSION = 1
# MicroPython writes UTF-8 unasked, and would misread CPython's escapes for a character such as an emoji.
_AS_UTF_8: "dict[str, Any]" = {} if sys.implementation.name == "micropython" else {"ensure_ascii": False}
TRAILER_BYTES = len("crc32 01234567\n")
_CHUNK_BYTES = 512
_BRACE, _BRACKET = b"{["


class StoreError(Exception):
    """A file could not be read or written. The message is for the user."""


class Damaged(StoreError):
    pass


class TooNew(StoreError):
    pass


def _trailer(checksum: int) -> bytes:
    return f"crc32 {checksum:08x}\n".encode()


def seal(kind: str, contents: "Iterable[Any]") -> "Iterator[bytes]":
    """A file's lines, made one at a time so that a large job needs no large buffer."""
    line = f"faultcalc-{kind} {VERSION}\n".encode()
    checksum = crc32(line)
    yield line
    for record in contents:
        line = json.dumps(record, **_AS_UTF_8).encode() + b"\n"
        checksum = crc32(line, checksum)
        yield line
    yield _trailer(checksum)


def lines_in(file: "BinaryIO") -> "Iterator[bytes]":
    """Without their ends. Read in small pieces: a board's heap may have no large gap, and its readline is slow."""
    file.seek(0)
    unended: list[bytes] = []
    while chunk := file.read(_CHUNK_BYTES):
        lines = chunk.split(b"\n")
        rest = lines.pop()
        if lines and unended:
            lines[0], unended = b"".join(unended) + lines[0], []
        yield from lines
        unended.append(rest)
    if any(unended):
        yield b"".join(unended)


def verify(kind: str, file: "BinaryIO") -> bytes:
    """The checksum line, which also tells one version of a file from another. Raises Damaged or TooNew."""
    file.seek(0)
    header, prefix = file.read(_CHUNK_BYTES).split(b"\n", 1)[0], f"faultcalc-{kind} ".encode()
    version = header[len(prefix) :].strip()
    if not header.startswith(prefix) or not version.isdigit() or not int(version):
        raise Damaged("its header is missing")
    if int(version) > VERSION:
        raise TooNew(f"it is from a newer faultcalc (format {int(version)}): update this one")
    checksum, left = 0, file.seek(0, 2) - TRAILER_BYTES
    file.seek(0)
    while left > 0:
        checksum, left = crc32(file.read(min(left, _CHUNK_BYTES)), checksum), left - _CHUNK_BYTES
    if file.read(TRAILER_BYTES) != _trailer(checksum):
        raise Damaged("its checksum is wrong")
    return _trailer(checksum)


def records(file: "BinaryIO") -> "Iterator[Any]":
    """A verified file's records, one at a time."""
    for line in lines_in(file):
        if line and line[0] in (_BRACE, _BRACKET):
            try:
                record = json.loads(line)
            except ValueError:
                raise Damaged("its contents cannot be read")
            yield record
