"""Jobs as they are tapped into the phone app, by what its screens say."""

from collections.abc import Iterator

from .browser import Hand

# Of examples/retail_building.csv: name, fed from, size, feet, conductors per phase, rating.
_RETAIL_RUNS = (
    ("MDP", "T1", "500", 20, "2", "65 kA"),
    ("LPA", "MDP", "3/0", 60, "1", "22 kA"),
    ("LPC", "MDP", "1/0", 15, "1", "22 kA"),
    ("LPB", "MDP", "3 AWG", 20, "1", "22 kA"),
    ("AC-1", "MDP", "3 AWG", 35, "1", "5 kA"),
    ("AC-2", "MDP", "4 AWG", 35, "1", "5 kA"),
    ("EMP", "MDP", "8 AWG", 10, "1", "22 kA"),
    ("Fixture", "LPA", "12 AWG", 30, "1", "None"),
    ("Motor controller", "LPC", "8 AWG", 4, "1", "65 kA"),
)


def back_to(hand: Hand, selector: str) -> None:
    while not hand.page.locator(selector).count():
        hand.press("Back")


def _run(hand: Hand, size: str, material: str, feet: int, *then: str) -> None:
    hand.choose(size, material)
    hand.type(feet)
    hand.press("Next")
    hand.choose(*then)


def enter_house(hand: Hand) -> None:
    """22,000 A at 120/240 V, 80 ft of 4/0 aluminum triplex, a 10 kA panel. Ends on the panel's answer."""
    hand.choose("New job", "Utility amps", "120/240", "It does not say")
    hand.type(22000)
    hand.press("Save, add wire")
    _run(hand, "4/0", "Triplex", 80, "10 kA")
    hand.press("Save")


def enter_shop(hand: Hand) -> None:
    """500 kVA at 4.5%Z, a 35 kA main panel, a 5 kA rooftop unit, a 45 kVA dry type and its 10 kA panel."""
    hand.choose("New job", "Transformer", "480Y/277", "500")
    hand.type(4.5)
    hand.press("Save, add wire")
    _run(hand, "350", "Cu wire, steel", 40, "35 kA", "2", "MDP")
    hand.press("Save, add wire")
    _run(hand, "8 AWG", "Cu wire, steel", 120, "5 kA", "1", "RTU")
    hand.press("Save", "From MDP", "Add transformer")
    hand.choose("208Y/120", "45")
    hand.type(3.5)
    hand.press("Save, add wire")
    _run(hand, "1/0", "Cu wire, steel", 10, "10 kA")
    hand.press("Save")


def _change(hand: Hand, menu: str, row: str) -> None:
    hand.press("Menu")
    hand.choose(menu, row)


def enter_retail_building(hand: Hand) -> Iterator[str]:
    """Ends on the diagram. Pauses in the middle of each run's form, with the length typed."""
    hand.choose("New job", "Transformer", "208Y/120", "300")
    hand.type(2)
    hand.press("Save")
    _change(hand, "Change values", "Volts high")
    hand.type(10)
    hand.press("Save")
    for name, parent, size, feet, sets, rating in _RETAIL_RUNS:
        back_to(hand, "#body .point")
        hand.choose(parent)
        if name == "Fixture":
            _change(hand, "Add other", "1-phase branch")
        else:
            hand.press("Add wire")
        hand.choose(size, "Cu wire, steel")
        hand.type(feet)
        yield name
        hand.press("Next")
        hand.choose(rating, sets)
        hand.spell(name)
        hand.press("Save")
        if name == "MDP":
            _change(hand, "Motors", "Motor amps")
            hand.type(400)
            hand.press("Save")
        if name == "Fixture":
            _change(hand, "Motors", "Count")
            hand.choose("No")
            hand.press("Save")
    back_to(hand, "#body .point")
