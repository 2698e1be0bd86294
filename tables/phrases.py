"""Words that stay on flash until they are shown. Each topic is a file in the text folder, of lines `key: text`.

A line that starts with a semicolon is a comment, and the first line must be one.
"""

from . import DATA_FOLDER

_topics_read: dict[str, bytes] = {}


def phrase(topic: str, key: str, *values: object) -> str:
    """The text of that key, with `values` in place of each {}. Raises KeyError if the topic has none."""
    if topic not in _topics_read:
        with open(f"{DATA_FOLDER}text/{topic}.txt", "rb") as file:
            _topics_read[topic] = file.read()
    lines, label = _topics_read[topic], f"\n{key}:".encode()
    start = lines.find(label)
    if start < 0:
        raise KeyError(key)
    text = lines[start + len(label) : lines.index(b"\n", start + 1)].decode().strip()
    return text.format(*values) if values else text


def forget_phrases() -> None:
    """Give back the heap that the topics read so far hold."""
    _topics_read.clear()
