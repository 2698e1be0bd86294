"""A result's figures as text."""

from ..fields import INFINITE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..result import Result
    from ..studies.methods import MethodResult

    AnyResult = Result | MethodResult
    Item = str | tuple[str, str]  # a sentence, or a label and its value

_FAULT_NAMES = {
    "3ph": "three-phase",
    "L-L": "line to line",
    "L-N": "line to neutral",
    "L-G": "line to ground",
    "L-L-G": "two lines to ground",
    "HL-N": "high leg to neutral",
    "L-L-N": "two lines to neutral",
    "3ph-N": "three lines to neutral",
}


def fault_name(fault: str) -> str:
    return _FAULT_NAMES[fault]


def amps_text(amps: float, result: "AnyResult") -> str:
    return INFINITE if result.is_unlimited else f"{result.assessment.shown_amps(amps):,}"


class Figure:
    """A current as it is shown. `name` is a word for it, and `caption` says in full what it is."""

    def __init__(self, amps: float, result: "AnyResult", name: str, caption: str) -> None:
        self.amps, self.text, self.name, self.caption = amps, amps_text(amps, result), name, caption


class Figures:
    """A point's two figures. The `large` one is the label's and is shown first, and the other is named `beside` it."""

    def __init__(self, result: "AnyResult", info: "dict[str, Any]") -> None:
        judged = result.assessment
        self.highest = Figure(judged.worst.amps, result, "Highest", "Highest fault, " + fault_name(judged.worst.fault))
        if result.node.has_handbook_method:
            self.handbook = Figure(judged.highest_amps, result, "Handbook", "Handbook figure")
        else:
            self.handbook = Figure(judged.highest_amps, result, "By ohms", "Figure by ohms (R+X)")
        is_swapped = leads_with_handbook(info)
        self.large, self.beside = (self.handbook, self.highest) if is_swapped else (self.highest, self.handbook)


def leads_with_handbook(info: "dict[str, Any]") -> bool:
    """Whether a job with these details puts the handbook's figure on its labels, in place of the highest fault."""
    return info.get("label_figure") == "handbook"
