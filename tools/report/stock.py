"""Where labels sit on a sheet. Lengths are in points, from the top left corner."""

import re
from dataclasses import dataclass

from ..errors import UserError

_PT_PER = {"in": 72.0, "mm": 72 / 25.4}
_INCH, _MM = _PT_PER["in"], _PT_PER["mm"]
PAPERS = {"letter": (8.5 * _INCH, 11 * _INCH), "a4": (210 * _MM, 297 * _MM)}

_SMALLEST_PT = (57 * _MM, 28 * _MM)  # the small print is then about 5 points
_LONGEST_PT = 12 * _INCH
_SIZE = re.compile(r"(\d*\.?\d+)(in|mm)?[x×](\d*\.?\d+)(in|mm)")

# How far the border stays inside the label's edge. A sheet can feed a little askew, and a label printer cannot reach
# the ends along its feed: Dymo's drivers lose 16.8 pt at one end, Brother's 8.4 pt at each, and both 4.3 pt at a side.
_SHEET_INSET_PT, _DYMO_END_PT, _BROTHER_END_PT, _ROLL_SIDE_PT = 6, 17.5, 9, 5
_WIDEST_ROLL_PT = 63 * _MM  # a label no longer than this lies across its roll

Pair = tuple[float, float]


@dataclass(frozen=True)
class Stock:
    title: str
    page_pt: Pair
    label_pt: Pair
    across: int = 1
    down: int = 1
    first_pt: Pair = (0, 0)
    pitch_pt: Pair = (0, 0)

    @property
    def per_sheet(self) -> int:
        return self.across * self.down

    @property
    def insets_pt(self) -> Pair:
        """What is left blank at each end of a label's longer dimension, and of its shorter one."""
        if self.per_sheet > 1:
            return _SHEET_INSET_PT, _SHEET_INSET_PT
        if max(self.label_pt) <= _WIDEST_ROLL_PT:
            return _ROLL_SIDE_PT, _BROTHER_END_PT
        return _DYMO_END_PT, _ROLL_SIDE_PT

    def corner_pt(self, position: int) -> Pair:
        """The top left corner of a label, counting along the rows from 0."""
        row, column = divmod(position, self.across)
        return self.first_pt[0] + column * self.pitch_pt[0], self.first_pt[1] + row * self.pitch_pt[1]


def _four_inch(part: str, height: str, height_in: float, down: int, left_in: float, top_in: float) -> Stock:
    title = f"Avery {part}: 4 x {height} in, {2 * down} on Letter"
    first, pitch = (left_in * _INCH, top_in * _INCH), (4.1875 * _INCH, height_in * _INCH)
    return Stock(title, PAPERS["letter"], (4 * _INCH, height_in * _INCH), 2, down, first, pitch)


# The dimensions are those of the gLabels template database (avery-us-templates.xml and avery-iso-templates.xml),
# but for L7163's margin and pitch, where it is at odds with other templates: those are as L7165's.
STOCKS = {
    "avery-5523": _four_inch("5523", "2", 2, 5, 0.1625, 0.5),
    "avery-5522": _four_inch("5522", "1-1/3", 4 / 3, 7, 0.15625, 5 / 6),
    "avery-5524": _four_inch("5524", "3-1/3", 10 / 3, 3, 0.15625, 0.5),
    "avery-l7163": Stock(
        "Avery L7163: 99.1 x 38.1 mm, 14 on A4", PAPERS["a4"], (280.9, 108), 2, 7, (13.2, 43), (288, 108)
    ),
    "avery-l7165": Stock(
        "Avery L7165: 99.1 x 67.7 mm, 8 on A4", PAPERS["a4"], (280.8, 191.99), 2, 4, (13.24, 36.96), (288.11, 191.99)
    ),
}
DEFAULT_STOCK = "avery-5523"
_SAME_LAYOUT = {"5163": "5523", "5162": "5522", "5164": "5524", "7163": "l7163", "7165": "l7165"}


def _one_to_a_page(text: str, size: re.Match[str]) -> Stock:
    page = (float(size[1]) * _PT_PER[size[2] or size[4]], float(size[3]) * _PT_PER[size[4]])
    if max(page) < _SMALLEST_PT[0] or min(page) < _SMALLEST_PT[1]:
        raise UserError(f"A label of {text} is too small to read. The least is 57x28mm, or 2.25x1.125in.")
    if max(page) > _LONGEST_PT:
        raise UserError(f"A label of {text} is too large. Check the unit: the most is 12 in (304 mm) a side.")
    return Stock(text, page, page)


def stock_named(text: str) -> Stock:
    """One of `STOCKS`, however it is spaced, or one label to a page at a size such as 4x2in."""
    plain = re.sub(r"[\s-]", "", text.lower())
    part = plain.removeprefix("avery")
    if stock := STOCKS.get("avery-" + _SAME_LAYOUT.get(part, part)):
        return stock
    if size := _SIZE.fullmatch(re.sub(r"\s", "", text.lower())):
        return _one_to_a_page(text, size)
    raise UserError(
        f"{text} is not a known label stock. Give {', '.join(STOCKS)}, "
        "or a width and height with their unit, such as 4x2in or 100x50mm."
    )
