"""The meaning of one parse of a run's cell: which wires are the lines, and what each count counts."""

import functools
import re
from typing import NamedTuple

from ...tables.packed import SIZES
from ...tables.packed_other import BUSWAY_SIZES, METRIC_SIZES
from .facts import Facts
from .grammar import Parse, Term
from .numbers import plain
from .remarks import CellError

COLUMNS = ("size", "neutral_size", "metal", "conduit", "cable", "insulation", "busway")
SMALLEST_PARALLELED_KCMIL = 100  # 1/0 (NEC 310.10), or 50 mm2
COUNTS = ("count", "bare_count", "cores")
UNCLEAR = "is not clear. Write a wire as #2 or 4/0 AWG, and a conduit's size as 2\""
ONLY_METRIC = {size[:-3] for size in METRIC_SIZES} - {*SIZES, *BUSWAY_SIZES}
_MOST_GROUNDS = 2


class Wires(NamedTuple):
    """How a cell counts its line conductors. `style` is bare (4 x 500), marked ((4) #500) or sure (4#500, 4 x 1C)."""

    how_many: int
    style: str


@functools.cache
def kcmil_of(size: str) -> float:
    """About the conductor's area, for comparing sizes."""
    if size.endswith("mm2"):
        return 2 * float(size[:-3])
    gauge = 1 - int(size[0]) if size.endswith("/0") else float(size)
    return gauge if gauge > 40 else 105.6 / 1.261**gauge


@functools.cache
def digits_of(text: str) -> str:
    return re.sub(r"[.,]0$|[ ,.](?=\d{3}$)", "", text).replace(",", ".")


class Feeder:
    """Takes a parse's terms in turn, each by the method of its name. Counts wait for the wire or conduit after them."""

    def __init__(self, terms: Parse, facts: Facts, heading_unit: str) -> None:
        self._terms, self._facts, self._clues = terms, facts, facts.clues
        self._counts: list[Term] = []
        self._line: list[Term] = []  # the line conductors' counts
        self._is_marked = False
        self._subject = "conduit" if facts.column == "conduit" else ""  # what a word that comes next describes
        self._role_at = -1  # of the G or N that a size has taken
        self._words = words = {role: value for _, parts in terms for role, value in parts.items()}
        sizes = [parts for name, parts in terms if name.endswith("size")]
        is_in_mm = heading_unit == "mm2" or any("mm2" in parts.values() for parts in sizes)
        is_coded = "code" in words or any(name == "cores" and "g" in parts for name, parts in terms)
        is_european = "times" in words and any(parts["gauge"] in ONLY_METRIC for parts in sizes)
        self._is_metric = is_in_mm or is_coded or is_european  # one unit serves all of 3x185+95mm2
        self._is_awg = heading_unit == "awg"
        for self._at, term in enumerate(terms):
            if term.name in COUNTS:
                self._counts.append(term)
            else:
                getattr(self, f"_{term.name}")(term.parts)
        self._require(not self._counts)
        self._count_the_line([term for term in terms if term.name == "cores_apart"])

    def _require(self, condition: object) -> None:
        if not condition:
            raise CellError(f"{self._facts.text} {UNCLEAR}")

    def _near(self, step: int) -> Term:
        return self._terms[self._at + step] if 0 <= self._at + step < len(self._terms) else Term("between", {})

    def _between(self, parts: dict[str, str]) -> None:
        self._require(not self._counts)
        self._subject = "conduit" if self._facts.column == "conduit" else ""

    def _within(self, parts: dict[str, str]) -> None:
        self._require(not self._counts)
        self._subject = "conduit"

    def _taken_counts(self) -> list[Term]:
        counts, self._counts = self._counts, []
        return counts

    def _size_in(self, parts: dict[str, str]) -> str:
        written = parts["gauge"]
        size, second = digits_of(written), float(digits_of(parts.get("second", "2")))
        is_awg = "awg" in parts or parts.get("area") == "kcmil" or "/" in size
        if not second:
            return f"{size}/0"
        if "mm2" in parts.values() or (self._is_metric and not is_awg and "hash" not in parts):
            self._require(
                not is_awg and ("second" not in parts or ("slash" in parts and second <= max(float(size), 5)))
            )
            if f"{size}mm2" not in METRIC_SIZES:
                raise CellError(f"the table has no {size} mm2: it has {', '.join(METRIC_SIZES)}")
            return f"{size}mm2"
        if "second" in parts:  # 12/2 is a cable. So is 4-3, but only where the cell names one
            self._require(
                second in (2, 3, 4) and ("cable" in self._words or float(size) >= (10 if "dash" in parts else 6))
            )
            self._facts.implied["cable"] = "cable"
        if re.fullmatch(r"[1-4][.,]0", written):  # a program's way to write 4, or the keypad's to type 4/0
            self._facts.cautions.append(
                f"{written} was read as {size} AWG. If {size}/0 was meant, the current is too low: write that"
            )
        return size

    def _size(self, parts: dict[str, str]) -> None:
        facts, counts = self._facts, self._taken_counts()
        self._require(counts or self._near(-1).name != "within")
        is_a_cable = "second" in parts and not self._is_metric and parts["second"] != "0"
        self._require(not is_a_cable or not ("size" in facts.stated or (counts and "dash" in parts)))
        if role := self._role_of_the_size():
            return self._other_wire(parts, role, counts)
        size, self._subject = self._size_in(parts), "wire"
        if facts.column == "neutral_size":
            return self._neutral(size, counts)
        if "size" in facts.stated:
            return self._unmarked(size, counts)
        facts.state(size=size)
        facts.oddity += facts.column == "conduit"
        if "second" in parts and size.endswith("mm2"):
            self._clues["lists_every_wire"] = True
        self._line, self._is_marked = counts, bool({"hash", "number_of"} & set(parts)) and not size.endswith("mm2")
        if not (self._is_awg or self._is_marked or {"awg", "area"} & set(parts) or "/" in size or "mm2" in size):
            self._clues["is_bare_size"] = True
            facts.oddity += (
                size in ("2", "3", "4") and "cable" in self._words and any("dash" in c.parts for c in counts)
            )

    _marked_size = _size

    def _unmarked(self, size: str, counts: list[Term]) -> None:
        """A later size with no G or N, as in Revit's `3-#4/0, 1-#4/0, 1-#4` or Europe's `3x185+95`."""
        facts, line = self._facts, self._facts.stated["size"]
        count, lines = (max(map(_count_of, each), default=0) for each in (counts, self._line))
        is_metric, excess = size.endswith("mm2"), kcmil_of(size) - kcmil_of(line)
        is_one = (
            count == 1
            or (is_metric and excess <= 0 and not count)
            or (is_metric and excess < 0 < lines - 2 and count == 2)
        )
        has_lines = lines > 1 or (lines == 1 and kcmil_of(line) < SMALLEST_PARALLELED_KCMIL)
        if (
            not (is_one and has_lines and is_metric == line.endswith("mm2") and (excess <= 0 or self._is_marked))
            or counts[1:]
        ):
            raise CellError(
                f"{facts.text} has two sizes. Mark a ground with G and a neutral with N, as in 3#500 + #3 G"
            )
        if excess > 0:
            facts.state(neutral_size=size)
        else:
            facts.asides.append(f"the {size} is taken for a neutral or a ground, and is not counted")
        self._clues["lists_every_wire"] = True

    def _neutral(self, size: str, counts: list[Term]) -> None:
        if counts and _count_of(counts[0]) > 1:
            raise CellError(
                f"{self._facts.text}: only one neutral to a set can be entered. Give the size of them together"
            )
        self._facts.state(neutral_size=size)

    def _role_of_the_size(self) -> dict[str, str]:
        """The G or N that follows it and its words, as in #2 CU G, or that opens its phrase, as in GND #6."""
        step = 1
        while not self._near(step).parts.keys().isdisjoint(("metal", "aluminum", "covering")):
            step += 1
        if self._near(step).name != "role":
            step = -1 if self._near(-2).name == "between" else 0
        if self._near(step).name != "role":
            return {}
        self._role_at = self._at + step
        return self._near(step).parts

    def _other_wire(self, parts: dict[str, str], role: dict[str, str], counts: list[Term]) -> None:
        self._require(not counts[1:] or counts[-1].name == "cores")
        self._facts.oddity += "g" in role and set(parts) == {"gauge"}  # 4G10 has no #4 ground
        self._clues["lists_every_wire"], self._subject = True, "ground"
        if "neutral" in role:
            return self._neutral(self._size_in(parts), counts)
        self._require(not counts or _count_of(counts[0]) <= _MOST_GROUNDS)
        self._facts.asides.append("the ground is not counted")

    def _role(self, parts: dict[str, str]) -> None:
        if self._at != self._role_at:
            self._require(self._near(-1).name == "between" or {"cable", "twisted"} & set(self._near(-1).parts))
            if not self._near(1).name.endswith("size"):
                self._facts.asides.append("a neutral or ground with no size is not counted")

    def _sizes(self, parts: dict[str, str]) -> None:
        self._facts.state(size=parts["gauge"].split()[0])
        self._facts.implied["cable"] = "cable"
        self._facts.asides.append("the neutral is taken to be full size")
        self._line = [*self._taken_counts(), Term("cores", {"number": "3", "listed": ""})]

    def _diameter(self, parts: dict[str, str]) -> None:
        self._facts.oddity += "mm" in parts and self._facts.column != "conduit" and "size" not in self._facts.stated
        self._clues["has_conduit_size"], self._subject = True, "conduit"
        self._count_the_conduits()

    def _count_the_conduits(self) -> None:
        counts = self._taken_counts()
        self._require(not counts[1:])
        if counts and _count_of(counts[0]) > 1:
            self._clues["conduits"] = _count_of(counts[0])

    def _sets(self, parts: dict[str, str]) -> None:
        for few in parts["few"].split():  # three (3) sets
            self._facts.state(sets=int(few))

    def _repeat(self, parts: dict[str, str]) -> None:
        self._require(self._at)
        self._facts.oddity += 1
        self._sets(parts)

    def _phases(self, parts: dict[str, str]) -> None:
        self._facts.state(phase=3 if parts["few"] == "3" else 1)

    def _measure(self, parts: dict[str, str]) -> None:
        if parts["unit"] == "A":
            self._clues["ampacity"] = digits_of(parts["number"])
        else:
            self._facts.state(**{f"length_{parts['unit']}": plain(float(digits_of(parts["number"])))})

    def _class_of_wire(self, parts: dict[str, str]) -> None:
        if self._facts.column in ("insulation", "cable"):
            self._facts.asides.append("no bearing on the current")

    def _cores_apart(self, parts: dict[str, str]) -> None:
        """These are counted at the end, with the line conductors."""

    def _aluminum_conduit(self, parts: dict[str, str]) -> None:
        """Right after a wire, aluminum is its metal. In `4#500, aluminum EMT` it could be either."""
        self._require(not self._subject)
        self._raceway("nonmagnetic")

    def _raceway(self, conduit: str) -> None:
        """A run that is partly in each is taken as the one that gives more."""
        self._count_the_conduits()
        is_steel = conduit == self._facts.stated.get("conduit", "steel") == "steel"
        self._facts.stated["conduit"] = "steel" if is_steel else "nonmagnetic"

    def _metal(self, metal: str) -> None:
        facts = self._facts
        if self._subject != "ground":
            facts.state(metal=metal)
        elif self._at > self._role_at and "metal" not in facts.stated:
            facts.implied["metal"] = metal
            if metal == "al":
                facts.cautions.append(f"{facts.text} was read as all aluminum. If only the ground is, give the metal")

    def _word(self, parts: dict[str, str]) -> None:
        facts, ((role, value),) = self._facts, parts.items()
        is_sheath = role == "pvc" and self._subject != "conduit" and (self._is_metric or facts.column == "cable")
        if role == "covering" or (role, facts.column) == ("pvc", "insulation"):
            self._class_of_wire(parts)
        elif role == "any_raceway" or is_sheath:
            facts.implied["conduit"] = "nonmagnetic"
        elif role in ("conduit", "pvc") or (role, self._subject) == ("aluminum", "conduit"):
            self._raceway(value if role == "conduit" else "nonmagnetic")
        elif role in ("metal", "aluminum"):
            self._metal(value if role == "metal" else "al")
        elif role == "twisted":
            facts.state(cable="cable")
        elif role in COLUMNS:
            facts.state(**parts)
        elif role == "clad":
            raise CellError("the table has no copper-clad aluminum. Give the maker's c, or enter it as copper")
        elif role in ("any_cable", "code", "single"):
            facts.implied["cable"] = "single" if "single" in self._words else "cable"
        else:
            self._clues[role] = True

    _loose = _word

    def _count_the_line(self, cores_apart: list[Term]) -> None:
        """The last count is of a set's wires or a cable's cores, and one before it is of the sets."""
        facts, line, words = self._facts, list(self._line), self._words
        if cores_apart and not (line and _count_of(line[-1]) == _count_of(cores_apart[0]) > 2):
            line.append(cores_apart[0])
        numbers = [_count_of(term) for term in line]
        has_cores = bool(line) and line[-1].name.startswith("cores") and numbers[-1] > 1
        if (has_cores or cores_apart and numbers[-1] > 1) and not {"g", "listed"} & set(line[-1].parts):
            facts.state(cable="cable")
        is_single = (numbers[1:] and numbers[-1] == 1 and numbers.pop()) or "single" in words
        count = numbers.pop() if numbers else 1
        if (
            "parallel" in self._clues
            and any(term.name == "size" for term in self._terms[-2:-1])
            and "lists_every_wire" in self._clues
        ):
            facts.oddity += 1  # 4x185 (4 in parallel) has no 4 mm2 ground
        if self._clues.pop("per_phase", None):
            self._require(numbers or not has_cores)
            numbers += [] if has_cores else [count]
        elif count > 1 and not has_cores:
            is_tight = self._is_marked and not {"open", "any_cable"} & set(line[-1].parts)
            facts.implied.update({"cable": "cable"} if "any_cable" in line[-1].parts else {})
            is_sure = is_single or is_tight or numbers or "code" in words
            self._clues["line_wires"] = Wires(count, "sure" if is_sure else "marked" if self._is_marked else "bare")
        for sets in numbers:
            facts.state(sets=sets)
        if "size" in facts.stated and kcmil_of(facts.stated["size"]) < SMALLEST_PARALLELED_KCMIL:
            facts.oddity += bool(numbers) or count > 5 or "sets" in facts.stated  # 2-2-4 and 12-2 are cables


def _count_of(term: Term) -> int:
    return int(float(digits_of(term.parts.get("few") or term.parts["number"])))
