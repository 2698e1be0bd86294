"""Small pieces that the workings and the studies share. An answer needs none of them."""

from ..node import Node
from ..numbers import figure
from ..voltage_system import system_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .figures import AnyResult, Item


def ohms(z: complex) -> str:
    """An impedance as R + jX."""
    return f"{figure(abs(z.real))} + j{figure(abs(z.imag))}"


def system_name(result: "AnyResult") -> str:
    return system_at(result.node).name


def side_text(node: Node) -> str:
    """The feed of the transfer switch above a node, with its supply if that is another point."""
    side = node.side() or node
    name, supply = side.point.name, side.level.supply.name
    return name if name == supply else f"{name} ({supply})"


def way_lines(node: Node, result: "AnyResult", what: str) -> "Iterator[str]":
    """Which feed of a transfer switch, and which position of the ties, gives `what`."""
    if node.side() and result.fed_by:
        yield f"{what} is with the supply from {side_text(node)}."
    if node.level.is_floored:
        yield f"{what} starts from the utility's figure at {node.level.head.name}, not from its nameplate."
    if node.level.open_ties:
        yield f"{what} is with {' and '.join(node.level.open_ties)} open."


def x_r_line(x_r: float, node: Node) -> str:
    return f"X/R (reactance over resistance) = {figure(x_r, 3)}{', from an assumed value' * node.level.x_r_assumed}"


def as_line(item: "Item") -> str:
    return item if isinstance(item, str) else " ".join(item)
