"""A table of fields that stays on flash. A field's record is made when it is first asked for, and then kept.

Each line of the table is `name: label|prompt`, then any of these, with bars between:

    for runs source   the kinds of point that take it, where not all do; supplies, runs and joins are groups
    is count          one of the special sorts of input that the table was given
    unit kVA
    range 0.2 60      the numbers that are allowed
    usual 0.8 15      those outside which the user is asked again
    blank typical     what leaving it out stands for
    cu=Copper         one value of a choice, and its words
"""

from ..tables import DATA_FOLDER
from ..tables.phrases import phrase_bytes
from .field_types import Choice, Field, Number, forget_words
from .kinds import JOINS, RUNS, SUPPLIES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_KIND_GROUPS = {b"supplies": SUPPLIES, b"runs": RUNS, b"joins": JOINS}


class FieldTable:
    """Reads like a dictionary of records by name."""

    def __init__(self, topic: str, defaults: "dict[str, Any]", sorts: dict[str, type[Field]]) -> None:
        self._topic, self._defaults, self._sorts = topic, defaults, sorts
        self._records: dict[str, Field] = {}

    def _record(self, name: str) -> Field | None:
        """Any calculation may come here, from deep in a board's stack, so it is reached by as few calls as can be."""
        try:
            parts = phrase_bytes(self._topic, name).split(b"|")
        except KeyError:
            return None
        sort, details, limits, values = Field, {}, (), ()
        for part in parts[2:]:
            word, _, rest = part.partition(b" ")
            if b"=" in word:
                value = word.partition(b"=")[0]
                sort, values = Choice, values + (int(value) if value.isdigit() else value.decode(),)
            elif word == b"range" or word == b"usual":
                limits += tuple([float(text) if b"." in text else int(text) for text in rest.split()])
            elif word == b"for":
                details["kinds"] = sum([_KIND_GROUPS.get(kind) or (kind.decode(),) for kind in rest.split()], ())
            elif word == b"is":
                sort = self._sorts[rest.decode()]
        if limits:
            sort, details["limits"] = Number if sort is Field else sort, limits
        if values:
            details["values"] = values
        if self._topic != Field.topic:
            details["topic"] = self._topic
        return self._records.setdefault(name, sort(name=name, default=self._defaults.get(name), **details))

    def forget_records(self) -> bool:
        """Whether there were any."""
        records, self._records = self._records, {}
        forget_words()
        return bool(records)

    def get(self, name: str) -> Field | None:
        return self._records[name] if name in self._records else self._record(name)

    def __getitem__(self, name: str) -> Field:
        if name not in self._records:
            self._record(name)
        return self._records[name]

    def __contains__(self, name: str) -> bool:
        return name in self._records or self._record(name) is not None

    def __iter__(self) -> "Iterator[str]":
        with open(f"{DATA_FOLDER}text/{self._topic}.txt") as file:
            return iter([line.partition(":")[0] for line in file if not line.startswith(";")])

    def items(self) -> list[tuple[str, Field]]:
        """Makes every record, so it is not for a board's everyday screens."""
        return [(name, self[name]) for name in self]
