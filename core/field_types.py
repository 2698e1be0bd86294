"""The sorts of input: text, a number, a choice. A sheet's column and a form's question are both one of these."""

from ..tables.phrases import phrase_bytes
from .kinds import KINDS
from .numbers import given

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

_FIELD_WORDS = ("label", "prompt", "unit", "blank_means")
_MOST_WORDS_KEPT = 12  # fields: enough that entering one run after another opens no file
_recent_words: dict[str, tuple[str, ...]] = {}


def _tagged(parts: list[bytes], tag: bytes) -> str:
    for part in parts[2:]:
        if part.startswith(tag):
            return part[len(tag) :].decode()
    return ""


def forget_words() -> None:
    _recent_words.clear()


def _words_of(topic: str, name: str) -> tuple[str, ...]:
    """In the order of _FIELD_WORDS."""
    if name not in _recent_words:
        if len(_recent_words) >= _MOST_WORDS_KEPT:
            _recent_words.clear()
        parts = phrase_bytes(topic, name).split(b"|")
        _recent_words[name] = parts[0].decode(), parts[1].decode(), _tagged(parts, b"unit "), _tagged(parts, b"blank ")
    return _recent_words[name]


class Field:
    """Free text. `kinds` are the points that take it."""

    name = ""
    kinds = KINDS
    default: "Any" = None
    limits: tuple[float, ...] = ()  # lowest and highest allowed, then lowest and highest usual if those are narrower
    values: "Sequence[Any]" = ()
    topic = "fields"  # the table that has its line
    note = ""  # shown under its prompt

    # Unless a field is given these, they are read from its line, so that they cost a board no heap.
    label: str  # in a list
    prompt: str
    unit: str
    blank_means: str  # what leaving it out stands for, where that is no default value
    column: str  # of the sheet; its name, unless it was renamed to be asked beside that column's own question

    def __init__(self, kinds: tuple[str, ...] = KINDS, default: "Any" = None, **details: "Any") -> None:
        if kinds is not KINDS:
            self.kinds = kinds
        if default is not None:
            self.default = default
        for detail in details:
            setattr(self, detail, details[detail])

    def __getattr__(self, word: str) -> str:
        if word == "column":
            return self.name
        if word not in _FIELD_WORDS:
            raise AttributeError(word)
        return _words_of(self.topic, self.column)[_FIELD_WORDS.index(word)]

    def but(self, **changes: "Any") -> "Any":
        """A copy with another prompt, default or the like."""
        details = dict(self.__dict__, column=self.column)
        details.update(changes)
        return type(self)(**details)

    def allowed(self) -> str:
        return "text"

    def accepts(self, value: "Any") -> bool:
        return isinstance(value, str)

    def problem(self, value: "Any") -> str | None:
        """Why `value` cannot stand here, or None when it can."""
        return None if self.accepts(value) else f"must be {self.allowed()}, not {value}"

    def doubt(self, value: "Any") -> str | None:
        """Why an allowed value is probably a slip, or None when it is usual."""
        return None

    def shown(self, value: "Any") -> str:
        """A value in words, without its unit."""
        return given(value)

    def with_unit(self, value: "Any") -> str:
        text, unit = self.shown(value), self.unit
        return text if not unit or text.isalpha() else text + unit if unit == "%" else f"{text} {unit}"

    def columns(self, value: "Any") -> "dict[str, Any]":
        """What an answer sets in a point's values."""
        return {self.column: value}


def _number_in(value: "Any") -> float | None:
    try:
        return None if value is True else float(value)
    except (TypeError, ValueError, OverflowError):
        return None


class Number(Field):
    def __init__(
        self, limits: tuple[float, ...], kinds: tuple[str, ...] = KINDS, default: "Any" = None, **details: "Any"
    ) -> None:
        super().__init__(kinds, default, limits=limits, **details)

    def allowed(self) -> str:
        return f"a number from {given(self.limits[0])} to {given(self.limits[1])}"

    def accepts(self, value: "Any") -> bool:
        number = value if type(value) is int else _number_in(value)
        return number is not None and self.limits[0] <= number <= self.limits[1]  # so that NaN fails

    def doubt(self, value: "Any") -> str | None:
        lowest, highest = self.limits[-2:]
        if lowest <= float(value) <= highest:
            return None
        return f"{given(value)} is unusual: most are from {given(lowest)} to {given(highest)}"


class Count(Number):
    def allowed(self) -> str:
        return "a whole" + super().allowed()[1:]

    def accepts(self, value: "Any") -> bool:
        return super().accepts(value) and (type(value) is int or float(value) % 1 == 0)


class Choice(Field):
    typed_as: "Sequence[str]" = ()  # for a list of sizes or volts: the digits that find each value

    def __init__(
        self, values: "Sequence[Any]", kinds: tuple[str, ...] = KINDS, default: "Any" = None, **details: "Any"
    ) -> None:
        super().__init__(kinds, default, values=values, **details)

    def allowed(self) -> str:
        return ", ".join([str(value) for value in self.values[:-1]]) + f" or {self.values[-1]}"

    def accepts(self, value: "Any") -> bool:
        return value in self.values and value is not True

    def shown(self, value: "Any") -> str:
        value = self.values[self.values.index(value)]  # so that 3.0 finds 3
        return _tagged(phrase_bytes(self.topic, self.column).split(b"|"), str(value).encode() + b"=")
