"""The wiring picture, drawn from a board's profile, and the keypad's legend."""

from ....board.profiles import Wired
from ....firmware.shell.keys import KEYS
from ...sim.boards import KEYPAD_MEANINGS

# Where GP0 to GP15 are on the header of every Pico.
_PICO_HEADER_PINS = (1, 2, 4, 5, 6, 7, 9, 10, 11, 12, 14, 15, 16, 17, 19, 20)
_PITCH = 28
_RED, _BLACK, _BLUE, _GREEN, _ORANGE = "#c62828", "#222222", "#1565c0", "#2e7d32", "#b45f06"

Wire = tuple[str, str, str]  # at the board, at the part, and its color


def _svg(size: str, view: str, shapes: list[str]) -> str:
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {view}" font-family="sans-serif">'
    return "\n".join([opening, '<rect width="100%" height="100%" fill="white"/>', *shapes, "</svg>\n"])


def _text(x: float, y: float, text: str, size: float = 14, anchor: str = "start", bold: bool = False) -> str:
    weight = ' font-weight="bold"' if bold else ""
    return f'<text x="{x:g}" y="{y:g}" font-size="{size:g}" text-anchor="{anchor}"{weight}>{text}</text>'


def _box(x: float, y: float, width: float, height: float, fill: str, line: float = 1) -> str:
    place = f'x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}"'
    return f'<rect {place} rx="{6 * line:g}" fill="{fill}" stroke="{_BLACK}" stroke-width="{line:g}"/>'


def _parts(profile: type[Wired]) -> list[tuple[str, list[Wire]]]:
    is_pico = profile.name.startswith("pico")

    def pin(number: int) -> str:
        return f"GP{number}, pin {_PICO_HEADER_PINS[number]}" if is_pico else f"GPIO{number}"

    volts_3v3, ground, supply, supply_ground = (
        ("3V3, pin 36", "GND, pin 8", "VSYS, pin 39", "GND, pin 38") if is_pico else ("3V3", "GND", "5V", "GND")
    )
    display = [(volts_3v3, "VCC", _RED), (ground, "GND", _BLACK)]
    display += [(pin(profile.sda), "SDA", _BLUE), (pin(profile.scl), "SCL", _BLUE)]
    if profile.display_reset is not None:
        display.append((pin(profile.display_reset), "RES, if it has one", _BLUE))
        display.append(("GND, pin 3", "CS and DC, if it has them", _BLACK))
    keypad = [
        (pin(n), f"{at + 1}: row {' '.join(KEYS[4 * at : 4 * at + 4])}", _GREEN)
        for at, n in enumerate(profile.keypad_rows)
    ]
    keypad += [
        (pin(n), f"{at + 5}: column {' '.join(KEYS[at::4])}", _ORANGE) for at, n in enumerate(profile.keypad_columns)
    ]
    battery = [(supply, "+", _RED), (supply_ground, "-", _BLACK)]
    return [("Display", display), ("Keypad ribbon, left to right", keypad), ("Three AA cells", battery)]


def _diode_and_switch(y: int) -> list[str]:
    return [
        f'<path d="M318 {y - 9}v18l-18-9zM299 {y - 9}v18" stroke="{_BLACK}" stroke-width="2.5"/>',
        f'<path d="M375 {y}h30" stroke="white" stroke-width="6"/>',
        f'<path d="M405 {y}l-29-10" stroke="{_RED}" stroke-width="3"/>',
        _text(290, y - 16, "diode: band to board", 12, "middle"),
        _text(392, y - 16, "switch", 12, "middle"),
    ]


def wiring(profile: type[Wired]) -> str:
    shapes, top = [], 20
    for title, wires in _parts(profile):
        height = _PITCH * len(wires) + 38
        shapes += [_box(440, top, 250, height, "#f1f4f6"), _text(452, top + 22, title, bold=True)]
        for at, (board_end, part_end, color) in enumerate(wires):
            y = top + 48 + _PITCH * at
            shapes.append(f'<path d="M210 {y}H440" stroke="{color}" stroke-width="3"/>')
            shapes += [_text(200, y + 5, board_end, anchor="end"), _text(452, y + 5, part_end)]
            shapes += _diode_and_switch(y) if part_end == "+" else []
        top += height + 16
    board = [_box(20, 20, 190, top - 36, "#dcefdc"), _text(32, 42, profile.title, bold=True)]
    return _svg(f'width="710" height="{top + 4}"', f"710 {top + 4}", board + shapes)


def keypad_legend() -> str:
    """In millimeters, to fit the common 69 x 77 mm membrane keypad."""
    shapes = [_box(0.2, 0.2, 68.6, 76.6, "none", 0.2)]
    for at, key in enumerate(KEYS):
        x, y = 3 + 16.2 * (at % 4), 4 + 17.7 * (at // 4)
        shapes += [_box(x, y, 14.4, 16, "#e4e8eb" if key in "ABCD#" else "none", 0.3)]
        shapes += [
            _text(x + 7.2, y + 9, key, 8, "middle", True),
            _text(x + 7.2, y + 13.8, KEYPAD_MEANINGS.get(key, ""), 2.3, "middle"),
        ]
    return _svg('width="69mm" height="77mm"', "69 77", shapes)
