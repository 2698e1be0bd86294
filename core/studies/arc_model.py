"""What both editions of IEEE 1584 take as input, and how they refuse it."""

from ...tables.arc_flash import equipment
from ..errors import InputError
from ..job import Point
from ..numbers import figure

DIMENSIONS = ("gap_mm", "distance_mm", "box_height_mm", "box_width_mm", "box_depth_mm")


class Equipment:
    """A preset's dimensions, with any that the point overrides."""

    def __init__(self, point: Point, volts: float) -> None:
        values = point.values
        self.preset = values.get("arc_equipment") or (
            "panel" if volts <= 600 else "switchgear_5kv" if volts <= 5000 else "switchgear_15kv"
        )
        typical = equipment(self.preset)
        sizes = [point.number(field) if field in values else typical[at] for at, field in enumerate(DIMENSIONS)]
        self.gap_mm, self.distance_mm, self.height_mm, self.width_mm, self.depth_mm = sizes
        self.exponent_2002 = typical[5]
        self.electrodes: str = values.get("electrodes", "vcb")
        self.is_open_air = self.electrodes in ("voa", "hoa")
        self.is_grounded = values.get("arc_grounded") == "yes"


def require_within(field: str, what: str, value: float, low: float, high: float, unit: str) -> None:
    # The slack keeps a value that sits on a limit inside it on 32-bit floats.
    if not low * 0.999999 <= value <= high * 1.000001:
        covers = f"{figure(low)} to {figure(high)} {unit}"
        raise InputError(field, f"{what} of {figure(value)} {unit} is outside the model, which covers {covers}")
