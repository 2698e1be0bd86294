"""Which board this is. Needed only at power-on."""

from .carrier import is_picocalc
from .profiles import Profile, chosen, has_pico_pins


def this_board(data_folder: str, machine_name: str) -> type[Profile]:
    """The one that `faultcalc flash` was given; failing that, the one that fits the board."""
    try:
        with open(data_folder + "/board") as file:
            picked = file.read().strip()
    except OSError:
        picked = None
    profile = chosen(picked, machine_name, has_pico_pins(machine_name) and is_picocalc(machine_name))
    if not profile:
        raise OSError("no profile fits this board: run faultcalc flash --board")
    return profile
