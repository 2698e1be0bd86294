"""Words that stay on flash until they are shown. Each topic is a file in the text folder, of lines `key: text`."""

from . import DATA_FOLDER

_PIECE_BYTES = 400  # a board's heap may have no large gap
_topics_read: dict[str, list[bytes]] = {}


def _pieces_of(topic: str) -> list[bytes]:
    """Whole lines, with a line feed before and after each."""
    if topic not in _topics_read:
        pieces = []
        with open(f"{DATA_FOLDER}text/{topic}.txt", "rb") as file:
            while start := file.read(_PIECE_BYTES):
                pieces.append(b"".join((b"\n", start, file.readline(), b"\n")))
        _topics_read[topic] = pieces
    return _topics_read[topic]


def phrase(topic: str, key: str, *values: object) -> str:
    """The text of that key, with `values` in place of each {}. Raises KeyError if the topic has none."""
    label = f"\n{key}:".encode()
    for lines in _pieces_of(topic):
        start = lines.find(label)
        if start >= 0:
            text = lines[start + len(label) : lines.index(b"\n", start + 1)].decode().strip()
            return text.format(*values) if values else text
    raise KeyError(key)


def forget_phrases() -> None:
    """Give back the heap that the topics read so far hold."""
    _topics_read.clear()
