"""The edits of what is marked on a point's gear, besides its rating."""

from ...core.fields import FIELDS
from ...core.labeling import suggested_gear_type
from ...core.result import Result
from .edits import edit_of_values
from .job_form import Edit
from .questions import Menu, Option

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers

_USUAL_MARKINGS = ("120/240", "208Y/120", "240", "480Y/277", "480", "600Y/347", "600")


def _menu_of(column: str, values: "Iterable[Any]", blank: str) -> Menu:
    """`blank` is the label of the row for None."""
    field = FIELDS[column]
    options = [Option(value, blank if value is None else field.shown(value)) for value in values]
    return Menu(column, field.label, field.prompt, options)


def _with_present(values: "Iterable[Any]", present: "Any") -> "list[Any]":
    values = list(values)
    return values if present in values else values + [present]


def _points_above(result: Result) -> list[str]:
    """Nearest first, as far as the transformer or supply."""
    node, names = result.node, []
    while node.parent and not node.is_head:
        node = node.parent
        names.append(node.point.name)
    return names


def gear_edit(visit: "Visit", name: str, done: "Callable[[str], Next]") -> Edit:
    result = visit.result()
    values = result.point.values
    presets = {column: values.get(column) for column in ("series_with", "rating_volts", "gear_type", "caution")}
    if name == "caution":
        options = (Option(values.get(name), "Keep it"), Option(None, "Remove: I checked"))
        steps: list[Any] = [Menu(name, "Caution", "The sheet's caution?", options)]
    elif name == "gear_type":
        suggested = [each for each in FIELDS[name].values if each == suggested_gear_type(visit.name)]
        others = [each for each in FIELDS[name].values if each not in suggested]
        steps = [_menu_of(name, suggested + [None] + others, "Not stated")]
    elif name == "rating_volts":
        steps = [_menu_of(name, _with_present((None,) + _USUAL_MARKINGS, values.get(name)), "Not stated")]
    else:
        above = _points_above(result)
        if above and "series_ka" not in values:  # its own main is the answer that leaves the least to check
            presets["series_with"] = above[0]
        places = _with_present(above + [None], presets["series_with"])
        if "series_with" in visit.memory:  # a fix proposes it: as an answer, since to accept a preset changes nothing
            places = _with_present(places, visit.memory["series_with"])
            visit.memory.setdefault("answers", {"series_with": visit.memory["series_with"]})
        steps = ["series_ka", _menu_of("series_with", places, "Its own main")]
    if name not in ("caution", "gear_type") and "rating_ka" not in values:
        steps.insert(0, FIELDS["rating_ka"].but(prompt="Its own rating, kA"))

    def plan(answers: "Answers") -> "list[Any]":
        """Nothing is asked after a rating that was left out."""
        for at, step in enumerate(steps):
            column = getattr(step, "name", step)
            if column in ("rating_ka", "series_ka") and answers.get(column, True) is None:
                return steps[: at + 1]
        return steps

    return edit_of_values(visit, plan, done, presets)
