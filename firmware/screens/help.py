"""Help for every question and menu. The text stays on flash, in help.txt."""

from ...tables import DATA_FOLDER
from ...tables.phrases import open_file
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, HELP_KEY, KEYPAD_NAMES, STAR_KEY, UP_KEY
from ..shell.screen import Page, Screen
from ..storage.sealed import lines_in

_HELP_PATH = DATA_FOLDER + "text/help.txt"


def _help_text(topic: str, is_typed: bool) -> str:
    wanted = topic.encode()
    with open_file(_HELP_PATH, "rb") as file:
        for line in lines_in(file):
            if wanted in line and not line.startswith(b";"):
                topics, text = line.decode().split("|", 1)
                if topic in topics.split() or (is_typed and topic + "+typed" in topics.split()):
                    return text
    raise KeyError(topic)


def page(topic: str, key_names: dict[str, str] = KEYPAD_NAMES) -> Screen:
    """A topic may carry a `:suffix`, which is ignored."""
    text = _help_text(topic.split(":")[0], key_names is not KEYPAD_NAMES)
    keys = (ACCEPT_KEY, BACK_KEY, UP_KEY, DOWN_KEY, STAR_KEY, ERASE_KEY, HELP_KEY)
    for placeholder, key in zip("{accept} {back} {up} {down} {star} {erase} {help}".split(), keys):
        text = text.replace(placeholder, key_names[key])
    return Page("Help", [paragraph.strip() for paragraph in text.split("|")])
