"""The questions that forms ask, as data. A question's name is its sheet column, where it has one."""

from ...core import fields
from ...core.fields import FIELDS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

OTHER = "0"  # the last entry of a list that digits jump through
TYPICAL_SYSTEMS = ("208/3", "240/1", "480/3")

size_label = FIELDS["size"].shown

# A title, then each value followed by its label.
# fmt: off
BUILDS = (
    "Metal and conduit?",
    "cu/steel/single", "Cu wire, steel",
    "cu/nonmagnetic/single", "Cu wire, PVC/alum",
    "al/steel/single", "Al wire, steel",
    "al/nonmagnetic/single", "Al wire, PVC/alum",
    "cu/steel/cable", "Cu cable, steel",
    "cu/nonmagnetic/cable", "Cu cable, PVC/alum",
    "al/steel/cable", "Al cable, steel",
    "al/nonmagnetic/cable", "Al cable, PVC/alum",
)
# fmt: on
# By volts and phase, as the trade writes them. A 2 for the phase is two-wire, and a d a delta.
_SYSTEM_LABELS = {
    "120/2": "120 V two-wire",
    "208/3": "208Y/120 V 3-phase",
    "208/1": "120/208 V 1-phase",
    "230/2": "230 V two-wire",
    "240/1": "120/240 V 1-phase",
    "400/3": "400/230 V 3-phase",
    "415/3": "415/240 V 3-phase",
    "480/3": "480Y/277 V 3-phase",
    "480/d": "480 V delta",
    "600/3": "347/600 V 3-phase",
    "600/d": "600 V delta",
    OTHER: "0 Other volts",
}


class Number:
    """`blank_means` makes it optional: 0 then clears it. `limits` are for a whole number that is no sheet column."""

    def __init__(
        self,
        name: str,
        label: str,
        default: "Any" = None,
        note: str = "",
        blank_means: str = "",
        limits: tuple[int, int] | None = None,
        kind: str = "",
        field: str = "",
    ) -> None:
        self.name, self.label, self.default, self.note, self.blank_means = name, label, default, note, blank_means
        self.kind, self._limits, self._field = kind, limits, field or name
        self.unit = FIELDS[name].unit if name in FIELDS else ""

    def problem(self, value: int | str) -> str | None:
        if not self._limits:
            return fields.problem(self._field, value)
        low, high = self._limits
        if isinstance(value, int) and low <= value <= high:
            return None
        return f"must be a whole number from {low} to {high}, not {value}"


class Choice:
    """One of `values`. With `describe`, the values are text that digits jump to; with `labels`, rows are numbered."""

    def __init__(
        self,
        name: str,
        title: str,
        values: "Sequence[Any]",
        labels: "Sequence[str]" = (),
        describe: "Callable[[str], str] | None" = None,
        default: "Any" = None,
    ) -> None:
        self.name, self.title, self.values, self.default = name, title, values, default
        self._labels, self._describe = labels, describe
        self.jumps_by_value = describe is not None

    def label(self, index: int) -> str:
        return self._describe(self.values[index]) if self._describe else self._labels[index]


def listed(name: str, entries: "Sequence[Any]") -> Choice:
    """A Choice from a title followed by each value and its label."""
    at = range(1, len(entries), 2)
    return Choice(name, entries[0], [entries[i] for i in at], [entries[i + 1] for i in at])


def system_label(system: str) -> str:
    return _SYSTEM_LABELS.get(system) or system[:-2] + " V 3-phase"


def named(name: str, default: "Any" = None, prompt: str = "", kind: str = "") -> Number | Choice:
    """A field's own question, unless given another default or prompt."""
    if name == "build":
        return listed(name, BUILDS)
    field = FIELDS[name]
    if field.values:
        return Choice(name, prompt or field.prompt, field.values, [field.shown(value) for value in field.values])
    default = field.default or None if default is None else default
    return Number(name, prompt or field.prompt, default, "", field.blank_means, kind=kind)
