"""A cell's text, evened out."""

import re
import unicodedata
from typing import Any

FORMULA_STARTS = tuple("=+-@\t\r")

_UNSEEN, _JOINERS = re.compile("[\x00-\x1f\x7f\u200b\ufeff]"), re.compile("[ _.-]")
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("\u200b\ufeff", ""),
        **dict.fromkeys("−‐‑–—", "-"),
        **dict.fromkeys("’‘′´", "'"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("∅⌀φΦϕ", "ø"),
        **dict.fromkeys("∆△", "δ"),
        **{"×": "x", "→": ">", "½": " 1/2", "¼": " 1/4", "¾": " 3/4"},
    }
)


def cleaned(cell: Any) -> str:
    """In lower case, with typographic variants and stray spaces evened out."""
    text = str(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", re.sub(r"(?<=\d)²", " mm2", text).translate(_LOOKALIKES))
    return " ".join(text.lower().split()).lstrip("'").replace("''", '"')


def squeezed(text: Any) -> str:
    return _JOINERS.sub("", str(text))


def read_text(cell: Any) -> str:
    """Text on one line, less the apostrophe that keeps an exported cell from being run as a formula."""
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = unicodedata.normalize("NFC", _UNSEEN.sub(" ", str(cell)))
    text = " ".join(text.split())
    return text[1:] if text.startswith("'") and text.lstrip("'").startswith(FORMULA_STARTS) else text
