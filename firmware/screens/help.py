"""Help for every question and menu. The text stays on flash, in help.txt."""

from ...tables import DATA_FOLDER
from ..shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, HELP_KEY, KEYPAD_NAMES, STAR_KEY, UP_KEY
from ..shell.screen import Page, Screen
from ..storage.sealed import lines_in

_HELP_PATH = DATA_FOLDER + "text/help.txt"
_KEY_PLACEHOLDERS = {
    "{accept}": ACCEPT_KEY,
    "{back}": BACK_KEY,
    "{up}": UP_KEY,
    "{down}": DOWN_KEY,
    "{star}": STAR_KEY,
    "{erase}": ERASE_KEY,
    "{help}": HELP_KEY,
}


def _help_text(topic: str, is_typed: bool) -> str:
    wanted = topic.encode()
    with open(_HELP_PATH, "rb") as file:
        for line in lines_in(file):
            if wanted in line and not line.startswith(b";"):
                topics, text = line.decode().split("|", 1)
                if topic in topics.split() or (is_typed and topic + "+typed" in topics.split()):
                    return text
    raise KeyError(topic)


def page(topic: str, key_names: dict[str, str] = KEYPAD_NAMES) -> Screen:
    """A topic may carry a `:suffix`, which is ignored."""
    text = _help_text(topic.split(":")[0], key_names is not KEYPAD_NAMES)
    if "{" in text:
        for placeholder, key in _KEY_PLACEHOLDERS.items():
            text = text.replace(placeholder, key_names[key])
    return Page("Help", [paragraph.strip() for paragraph in text.split("|")])
