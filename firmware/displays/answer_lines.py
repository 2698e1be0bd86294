"""Choose which of an answer's rows a display shows. They come in order of importance."""

from ..shell.view import INPUTS, Row, View

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Line = tuple[Row, str]  # part of a row; with no text, the whole row on one line


def _broken_at_commas(text: str, wrap: "Callable[[str], list[str]]") -> list[str]:
    lines = wrap(text)
    if len(lines) > 1:
        lines = []
        for part in text.split(", "):
            joined = wrap(f"{lines[-1]}, {part}") if lines else ()
            lines = lines[:-1] + list(joined) if len(joined) == 1 else lines + wrap(part)
    return lines


def input_lines(text: str, room: int, wrap: "Callable[[str], list[str]]") -> list[str]:
    """A cut number could read as another, so what does not fit goes a whole part at a time, and dots say so."""
    lines = _broken_at_commas(text, wrap)
    while len(lines) > room and ", " in text:
        text = text[: text.rindex(", ")]
        lines = _broken_at_commas(text + "...", wrap)
    return lines if len(lines) <= room else ["..."]


def answer_lines(view: View, room: int, wrap: "Callable[[str], list[str]]", in_full: bool = False) -> "list[Line]":
    """At most `room` lines. With `in_full`, a sentence is not shortened unless that makes room for a caution."""
    lines, waiting = [], view.cautions
    for row in view.rows():
        waiting -= bool(row.severity)
        left, texts = room - len(lines), [""]
        if row.style == INPUTS:
            texts = input_lines(row.label, left, wrap)
        elif in_full and not row.value:
            texts = wrap(row.label)
            if len(texts) > left - waiting:
                texts = [""]
        lines += [(row, text) for text in texts]
        if len(lines) >= room:
            break
    return lines


def unseen_cautions(view: View, lines: "list[Line]") -> str:
    """Words for those that are not among the lines, or nothing."""
    seen = len({row for row, _ in lines if row.severity})
    unseen = view.cautions - seen
    return f"{unseen} {'more ' * bool(seen)}caution{'s' * (unseen > 1)}{' to read' * (not seen)}" if unseen else ""


def banner_text(view: View, fits: "Callable[[str], bool]") -> str:
    """The verdict and the rating, and what follows them only if it fits whole."""
    for text in (view.banner, view.brief_banner):
        if text and fits(text):
            return text
    return view.banner.split(", ")[0].split(":")[0]
