"""Help for every question and menu. The text stays on flash, in help.txt."""

from ...tables import DATA_FOLDER
from ..shell import keys
from ..shell.screen import Page, Screen
from ..storage.sealed import lines_in

_PATH = DATA_FOLDER + "text/help.txt"
_KEYS = {
    "{accept}": keys.ACCEPT_KEY,
    "{back}": keys.BACK_KEY,
    "{up}": keys.UP_KEY,
    "{down}": keys.DOWN_KEY,
    "{star}": keys.STAR_KEY,
    "{erase}": keys.ERASE_KEY,
    "{help}": keys.HELP_KEY,
}


def _text(topic: str, is_typed: bool) -> str:
    wanted = topic.encode()
    with open(_PATH, "rb") as file:
        for line in lines_in(file):
            if wanted in line and not line.startswith(b";"):
                topics, text = line.decode().split("|", 1)
                if topic in topics.split() or (is_typed and topic + "+typed" in topics.split()):
                    return text
    raise KeyError(topic)


def page(topic: str, key_names: dict[str, str] = keys.KEYPAD_NAMES) -> Screen:
    """A topic may carry a `:suffix`, which is ignored."""
    text = _text(topic.split(":")[0], key_names is not keys.KEYPAD_NAMES)
    if "{" in text:
        for placeholder, key in _KEYS.items():
            text = text.replace(placeholder, key_names[key])
    return Page("Help", [paragraph.strip() for paragraph in text.split("|")])
