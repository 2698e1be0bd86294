"""The list of what a wire is made of and run in."""

from .questions import Menu, Option

ASKS_FOR_THE_METAL = "ser_or_mc"

# A wire's metal, conduit and make-up. Cables by trade name are taken as out of steel, which reads higher.
_TABLE_BUILDS = (
    Option("cu/steel/single", "Cu wire, steel", metal="cu", conduit="steel", cable=None),
    Option("cu/nonmagnetic/single", "Cu wire, PVC/alum", metal="cu", conduit="nonmagnetic", cable=None),
    Option("al/steel/single", "Al wire, steel", metal="al", conduit="steel", cable=None),
    Option("al/nonmagnetic/single", "Al wire, PVC/alum", metal="al", conduit="nonmagnetic", cable=None),
    Option("cu/steel/cable", "Cu cable, steel", metal="cu", conduit="steel", cable="cable"),
    Option("cu/nonmagnetic/cable", "Cu cable, PVC/alum", metal="cu", conduit="nonmagnetic", cable="cable"),
    Option("al/steel/cable", "Al cable, steel", metal="al", conduit="steel", cable="cable"),
    Option("al/nonmagnetic/cable", "Al cable, PVC/alum", metal="al", conduit="nonmagnetic", cable="cable"),
)
_TRADE_BUILDS = (
    Option("triplex", "Triplex or URD, Al", metal="al", conduit="nonmagnetic", cable="cable"),
    Option(ASKS_FOR_THE_METAL, "SER or MC cable", conduit="nonmagnetic", cable="cable"),
)


def build_menu(with_trade_names: bool = True) -> Menu:
    return Menu("build", "Material", "Metal and conduit?", _TABLE_BUILDS + _TRADE_BUILDS * with_trade_names)
