"""One reading of a cell, and one reading of a row: a draft, which takes a reading from each of its cells."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NoReturn

from ...core.fields import FIELD_DEFAULTS, FIELDS
from .remarks import CellError


@dataclass(eq=False, slots=True)
class Facts:
    """
    `stated` values, by column, must agree with every other cell of the row. An `implied` one only fills a blank.
    `clues` mean something once the rest of the row and the point above are known.
    """

    column: str
    text: str
    stated: dict[str, Any] = field(default_factory=dict)
    implied: dict[str, Any] = field(default_factory=dict)
    clues: dict[str, Any] = field(default_factory=dict)
    asides: list[str] = field(default_factory=list)  # for the note: what was not used, and why a reading was chosen
    cautions: list[str] = field(default_factory=list)  # how the point could read low
    is_plain: bool = False  # says only its own column's value, so that it needs no note
    oddity: int = 0  # in how many ways the trade does not write so. Such a reading gives way to any other that fits

    def means_the_same(self, other: "Facts") -> bool:
        return all(getattr(self, part) == getattr(other, part) for part in ("stated", "implied", "clues", "oddity"))

    def state(self, **values: Any) -> None:
        for column, value in values.items():
            if self.stated.setdefault(column, value) != value:
                raise CellError(f"{self.text} gives {column} as both {self.stated[column]} and {value}")


def readings(column: str, text: str, parses: Iterable[Any], mean: Callable[[Any, Facts], None]) -> list[Facts]:
    """What each parse means, less those for which `mean` raises CellError. If all do, so does this."""
    found, errors = [], []
    for parse in parses:
        facts = Facts(column, text)
        try:
            mean(parse, facts)
            if not any(facts.means_the_same(other) for other in found):
                found.append(facts)
        except CellError as error:
            errors.append(error)
    if not found:
        raise errors[0]
    return found


class Unfit(Exception):
    """The row cannot be read in this way."""

    def __init__(self, column: str, message: str) -> None:
        self.column, self.message = column, message


class Ambiguous(Unfit):
    """The row can be read in this way, but in another as well."""


def ask_which(facts: Facts, meanings: Iterable[str], advice: str) -> NoReturn:
    raise Ambiguous(facts.column, f"{facts.text} could be {', or '.join(meanings)}. {advice}")


class Draft:
    """`values` has the kind too. `origins` are the cells that gave each value and each clue."""

    def __init__(self, cells: tuple[Facts, ...]) -> None:
        self.cells = cells
        self.values: dict[str, Any] = {}
        self.clues: dict[str, Any] = {}
        self.origins: dict[str, Facts] = {}
        self.asides: dict[Facts, list[str]] = {}  # has each cell that means more in this row than it does alone
        self.cautions: list[tuple[str, str]] = []
        self.assumed: list[str] = []

    @property
    def kind(self) -> str:
        return self.values.get("kind", "")

    def gather(self) -> None:
        values, origins = self.values, self.origins
        for facts in self.cells:
            for column, value in facts.stated.items():
                if column not in values:
                    values[column], origins[column] = value, facts
                elif column == "rating_ka":  # gear with an AIC and an SCCR is good for the lower
                    values[column] = min(values[column], value)
                elif column.startswith("inverter_") and column != "inverter_factor":  # solar, and a battery
                    values[column] += value
                else:
                    self.state(facts, **{column: value})
            if facts.clues:
                self.clues |= facts.clues
                origins |= dict.fromkeys(facts.clues, facts)
            if facts.cautions:
                self.cautions += [(facts.column, caution) for caution in facts.cautions]

    def state(self, facts: Facts, aside: str = "", **values: Any) -> None:
        """Take values on the word of this cell. Raises Unfit if another has said otherwise."""
        self.asides.setdefault(facts, []).extend(filter(None, [aside]))
        for column, value in values.items():
            other = self.origins.setdefault(column, facts)
            if self.values.setdefault(column, value) != value:
                said = f"{other.text} under {other.column} means {self.values[column]}"
                raise Unfit(facts.column, f"{facts.text} means {column} {value}, but {said}. Correct one of them")

    def imply(self, facts: Facts, **values: Any) -> None:
        """The same, but only where the column is blank and suits this kind of point."""
        for column, value in values.items():
            if column not in self.values and self.kind in FIELDS[column].kinds:
                self.state(facts, **{column: value})

    def caution(self, column: str, message: str) -> None:
        self.cautions.append((column, message))

    def bearing(self) -> dict[str, Any]:
        """The values, less those that are as if left blank."""
        return {column: value for column, value in self.values.items() if value != FIELD_DEFAULTS.get(column)}

    def notes(self) -> Iterable[tuple[str, str]]:
        """(column, how it was read) for each cell that is not plain."""
        said: dict[Facts, list[str]] = {facts: [] for facts in self.cells if not facts.is_plain or facts in self.asides}
        for column, value in self.values.items() if said else ():
            if (facts := self.origins.get(column)) in said:
                said[facts].append(f"{column} {value}")
        for facts, values in said.items():
            values = values or [f"{column} {value}" for column, value in facts.stated.items() if column in self.values]
            reading = f" was read as {', '.join(values)}" if values else ""
            asides = "; ".join(facts.asides + self.asides.get(facts, []))
            if reading or asides:
                yield facts.column, f"{facts.text}{reading} ({asides})" if asides else facts.text + reading
