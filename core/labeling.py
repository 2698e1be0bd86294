"""What the NEC asks of each type of gear: a label on it, or only a record of its fault current."""

from .job import Point


class Marking:
    """The NEC `section` for one type of gear. `needs_label` is False where a record is enough, and None if unknown."""

    def __init__(self, section: str, needs_label: bool | None) -> None:
        self.section, self.needs_label = section, needs_label


GEAR_MARKINGS = {
    "service": Marking("110.24", True),
    "panel": Marking("408.6", True),
    "control_panel": Marking("409.22", False),
    "mcc": Marking("430.99", False),
    "hvac": Marking("440.10", False),
    "elevator": Marking("620.51(D)", True),
    "machine": Marking("670.5", True),
    "transfer": Marking("700.5", True),
}
# These two sections hold for all gear: it must be rated for the current that is available.
_MARKING_OF_ANY_GEAR = Marking("110.9, 110.10", None)

_GEAR_NAME_WORDS = {
    "service": "SERVICE SES MSB",
    "panel": "PANEL PANELBOARD SUBPANEL PNL SWITCHBOARD SWBD SWITCHGEAR SWGR MDP SDP DP PP EMP LP LPA LPB LPC",
    "control_panel": "CONTROL ICP",
    "mcc": "MCC",
    "hvac": "RTU ROOFTOP HVAC AC ACCU CHILLER CONDENSER",
    "elevator": "ELEVATOR ELEV",
    "machine": "MACHINE CNC",
    "transfer": "ATS MTS",
}


def gear_type_of(point: Point) -> str | None:
    """As the user stated it. A transfer switch needs no telling."""
    return point.values.get("gear_type") or ("transfer" if point.kind == "transfer" else None)


def marking_of(point: Point) -> Marking:
    """Never from the point's name: a label cites a section only for a type that is known."""
    return GEAR_MARKINGS.get(gear_type_of(point) or "", _MARKING_OF_ANY_GEAR)


def suggested_gear_type(name: str) -> str | None:
    """The type to offer for a point of this name. None if its words suggest none, or disagree."""
    words = "".join([letter if letter.isalpha() else " " for letter in name.upper()]).split()
    if len(words) > 1:  # AC-1 is an air conditioner, but an AC disconnect is not
        words = [word for word in words if word != "AC"]
    found = [gear for gear, known in _GEAR_NAME_WORDS.items() if any([word in known.split() for word in words])]
    if "control_panel" in found and "CENTER" in words:
        return "mcc"
    if "panel" in found and ("service" in found or "control_panel" in found):
        found.remove("panel")
    return found[0] if len(found) == 1 else None
