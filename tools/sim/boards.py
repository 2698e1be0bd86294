"""The devices that the simulator can be: each one's renderer, and its keys as they lie."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ...board import cardputer_keys, profiles
from ...firmware.displays.color.renderer import ColorRenderer
from ...firmware.displays.mono import MonoRenderer
from ...firmware.shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, HELP_KEY, KEYS, STAR_KEY, UP_KEY, typed

KEYPAD_MEANINGS = dict(
    zip("23A456B789C*0#D", "ABC,DEF,up,GHI,JKL,MNO,down,PQRS,TUV,WXYZ,erase / help,point,space,OK,back".split(","))
)


class Cap(NamedTuple):
    key: str  # what it sends; empty if nothing
    legend: str
    small_legend: str = ""
    width: float = 1


class Board(NamedTuple):
    title: str
    renderer: Callable[[], MonoRenderer | ColorRenderer]
    keys: list[list[Cap]]


def _printing(characters: str) -> list[Cap]:
    return [Cap(typed(character), character) for character in characters]


def _cardputer_cap(contact: int) -> Cap:
    """A picture's keys cannot be held, so letters come as capitals and Shift gives the question mark."""
    character = cardputer_keys.PLAIN[contact]
    if character == "\0":
        return Cap(typed("?"), "?", "help") if contact == cardputer_keys.SHIFT else Cap("", "")
    legend = {"\n": "Enter", "\b": "Del", "\t": "Tab", "`": "Esc", " ": "Space"}.get(character, character.upper())
    key = cardputer_keys.key_at(contact, character.isalpha(), False)
    return Cap(key, legend, {";": "up", ".": "down"}.get(character, ""))


_KEYPAD = [[Cap(key, key, KEYPAD_MEANINGS.get(key, "")) for key in KEYS[at : at + 4]] for at in range(0, 16, 4)]
_PICOCALC = [
    [
        *(Cap(UP_KEY, "↑"), Cap(DOWN_KEY, "↓"), Cap(HELP_KEY, "F1", "help")),
        *(Cap(BACK_KEY, "Esc", width=2), Cap(STAR_KEY, "Tab", width=2), Cap(ERASE_KEY, "Del", width=3)),
    ],
    _printing("1234567890"),
    _printing("QWERTYUIOP"),
    _printing("ASDFGHJKL/"),
    _printing("ZXCVBNM-.?"),
    [Cap(typed(" "), "Space", width=7), Cap(ACCEPT_KEY, "Enter", width=3)],
]
_CARDPUTER = [
    [_cardputer_cap(row * cardputer_keys.COLUMNS + column) for column in range(cardputer_keys.COLUMNS)]
    for row in range(4)
]

SIMULATED = {
    profiles.Wired.name: Board(profiles.Wired.title, MonoRenderer, _KEYPAD),
    profiles.PicoCalc.name: Board(profiles.PicoCalc.title, partial(ColorRenderer, "picocalc"), _PICOCALC),
    profiles.Cardputer.name: Board(profiles.Cardputer.title, partial(ColorRenderer, "cardputer"), _CARDPUTER),
}
