"""The questions about a run, and the values that their answers stand for."""

from ...core.numbers import given
from ...tables.packed import BUSWAY_SIZES, METRIC_SIZES, SIZES
from .questions import BUILDS, OTHER, Choice, listed, size_label

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .form import Answers

# Taken as out of steel, which reads higher. A build that names no metal asks for it.
_NAMED_CABLES = ("al/nonmagnetic/cable/triplex", "Triplex or URD, Al", "/nonmagnetic/cable", "SER or MC cable")


def sizes(name: str, metric: bool, other: str = "") -> Choice:
    """One family of wire sizes, ending in an entry labeled `other` if that is given."""
    values = (METRIC_SIZES if metric else SIZES) + ((OTHER,) if other else ())
    title = "Neutral size?" if name == "neutral_size" else "Wire size?"
    return Choice(name, title, values, describe=lambda size: "0 " + other if size == OTHER else size_label(size))


def busway_sizes() -> Choice:
    return Choice("busway_size", "Busway amps?", BUSWAY_SIZES, describe=lambda size: given(int(size)) + " A")


def poles() -> Choice:
    return listed("poles", ("Poles?", 0, "As its feed", 2, "Two-pole", 1, "One-pole"))


def poles_of(values: "dict[str, Any]") -> int:
    return 1 if "winding" in values else 2 if values.get("phase") == 1 else 0


def size_steps(answers: "Answers", metric: bool) -> "tuple[list[Any], bool]":
    """The size questions, with a way over to the other family; and whether the size chosen is metric."""
    steps = [sizes("size", metric, "AWG/kcmil sizes" if metric else "Metric sizes")]
    if answers.get("size") != OTHER:
        return steps, metric
    return steps + [sizes("other_size", not metric)], not metric


def build_steps(answers: "Answers") -> "list[Any]":
    steps: list[Any] = [listed("build", BUILDS + _NAMED_CABLES)]
    return steps + ["metal"] if answers.get("build", "").startswith("/") else steps


def wire_steps(answers: "Answers", metric: bool) -> "list[Any]":
    steps, is_metric = size_steps(answers, metric)
    return steps + (["metal"] if is_metric else build_steps(answers))


def build_of(values: "dict[str, Any]") -> str:
    return f"{values['metal']}/{values.get('conduit', 'steel')}/{values.get('cable', 'single')}"


def wire_values(answers: "Answers") -> "dict[str, Any]":
    """Answers as a point's values: lists that settle several columns at once are spelled out."""
    values = dict(answers)
    if "build" in values:
        metal, values["conduit"], cable = values.pop("build").split("/")[:3]
        values["metal"], values["cable"] = metal or values["metal"], None if cable == "single" else cable
    if "poles" in values:
        count = values.pop("poles")
        values["phase"], values["winding"], values["volts"] = (
            1 if count == 2 else None,
            "two_wire" if count == 1 else None,
            None,
        )
    for name in ("other_size", "busway_size"):
        if name in values:
            values["size"] = values.pop(name)
    if values.get("neutral_size") == OTHER:
        values["neutral_size"] = None
    return values
