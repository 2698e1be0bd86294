"""An InputError as a sentence for a screen or a page, where a field goes by its label and not by its column."""

from ..errors import InputError
from ..fields import FIELDS, JOB_FIELDS

# A message that starts with one of these has its field for a subject.
_VERBS = ("must", "is", "cannot", "can", "needs", "does", "belongs", "follows", "or", "on", "beside")
_NOT_FIELDS = {"from": "The feed", "name": "The name", "kind": "The kind of point"}


def _label_of(column: str) -> str:
    field = FIELDS.get(column) or JOB_FIELDS.get(column)
    return field.label if field else _NOT_FIELDS.get(column, "")


def _plain(word: str) -> str:
    """A column or a choice such as rating_ka or high_leg, in words."""
    bare = word.rstrip(".,:")
    if bare in FIELDS and ("_" in bare or bare in ("kva", "kw", "mva", "c")):
        return FIELDS[bare].label + word[len(bare) :]
    return word.replace("_", " ") if bare in FIELDS["winding"].values else word


def refusal_text(error: InputError) -> str:
    """Such as: Length at MDP must be a number from 0.001 to 500,000, not 0."""
    words = error.message.split(" ")
    message, label = " ".join(map(_plain, words)), _label_of(error.field)
    if label and error.point:
        joint = " " if words[0] in _VERBS else ": "
        return f"{label} at {error.point}{joint}{message}."
    if label and words[0] in _VERBS:
        return f"{label} {message}."
    return f"{error.point}: {message}." if error.point else f"{message[0].upper()}{message[1:]}."
