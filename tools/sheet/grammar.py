"""Text to every way in which a grammar can derive it. The words are in words.txt, and the rules in the .lark files.

Earley's parser is slow, so it is given only the classes of a clause's words, and each such shape is parsed once.
"""

import functools
import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from .remarks import CellError

_FOLDER = Path(__file__).parent
_MOST_WORDS, _MOST_PARSES = 25, 400
_TOO_TANGLED = "has too many parts to be read safely. Give each value its own column"
UNKNOWN = "UNKNOWN"


class Word(NamedTuple):
    sort: str
    value: str


class Term(NamedTuple):
    """A rule that matched, and the words of each rule or class within it."""

    name: str
    parts: dict[str, str]


Parse = tuple[Term, ...]


@functools.cache
def vocabulary(language: str) -> list[tuple[str, Word]]:
    """Each spelling and its word. One whose line gives no value stands for itself."""
    found, is_wanted = [], False
    for line in (_FOLDER / "words.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            is_wanted = language in line.strip("[]").split()
        elif is_wanted and line and not line.startswith(";"):
            meaning, _, spellings = line.partition(": ")
            sort, _, value = meaning.partition(" ")
            found += [(spelling, Word(sort, value or spelling)) for spelling in spellings.split()]
    return found


def _derivations(node: Any, known: dict[int, list[Any]]) -> list[Any]:
    """Of a node in Lark's forest. Each is a tuple of (rule or class, the same again or a word's position)."""
    if hasattr(node, "token"):
        return [() if node.token.type.startswith("_") else ((node.token.type, node.token.value),)]
    if id(node) not in known:
        is_named = not (node.is_intermediate or node.s.name.startswith("_"))
        found = (
            sum(sides, ())
            for packed in node.children
            for sides in itertools.product(*(_derivations(child, known) for child in packed.children))
        )
        known[id(node)] = [((str(node.s.name), each),) if is_named else each for each in dict.fromkeys(found)]
        if len(known[id(node)]) > _MOST_PARSES:
            raise CellError(_TOO_TANGLED)
    return known[id(node)]


def _positions(inner: Any) -> list[int]:
    return [inner] if isinstance(inner, int) else [at for _, part in inner for at in _positions(part)]


def _term(name: str, inner: Any, words: Sequence[Word]) -> Term:
    parts: dict[str, list[str]] = {}
    for role, part in inner:
        parts.setdefault(role.lower(), []).extend(words[at].value for at in _positions(part))
    return Term(name, {role: " ".join(values) for role, values in parts.items()})


class Language:
    """
    `number` is the pattern of one. `check` raises CellError for a clause's parse that cannot be, whatever surrounds it.
    `breaks` tells of two neighboring classes that no rule spans them, which keeps shapes short and few.
    """

    def __init__(
        self,
        name: str,
        number: str,
        check: Callable[[Parse], None] = lambda terms: None,
        breaks: Callable[[str, str], bool] = lambda before, after: False,
    ) -> None:
        self._name, self._check, self._breaks = name, check, functools.cache(breaks)
        self._atoms = re.compile(rf"( *)({number}|[a-z]+?(?=x ?\d)|[^\W\d_]+|\S)", re.UNICODE)
        self._spellings = dict(vocabulary(name))
        self._starts = {spelling[:end] for spelling in self._spellings for end in range(len(spelling) + 1)}
        self._parse_shape = functools.lru_cache(4096)(self._parse_shape)
        self._parse_clause = functools.lru_cache(16384)(self._parse_clause)

    def _longest(self, atoms: list[tuple[str, str]], start: int) -> tuple[Word | None, int]:
        """The word that begins at this atom, and where the next one does. `THWN 2` is two words, and `1 5kV` too."""
        found, end, joined = None, start + 1, ""
        for at in range(start, len(atoms)):
            space, atom = atoms[at]
            if joined and atom[0].isdigit() and (joined[-1].isdigit() or (space and len(atom) == 1)):
                break
            if joined + atom in self._starts:
                joined += atom
                if joined in self._spellings:
                    found, end = self._spellings[joined], at + 1
            elif not (joined[-1:].isalnum() and atom in "-._"):
                break
        return found, end

    def words(self, text: str) -> list[Word]:
        atoms, found, at = self._atoms.findall(text), [], 0
        while at < len(atoms):
            atom = atoms[at][1]
            word, at = self._longest(atoms, at) if atom in self._starts else (None, at + 1)
            if not word:
                is_number = atom.isascii() and atom[-1].isdigit()
                is_few = is_number and len(atom) < 3 and atom.isdigit() and 1 <= int(atom) <= 50
                word = Word("FEW" if is_few else "NUM" if is_number else UNKNOWN, atom)
            if word.sort != "SKIP":
                found.append(word)
        return found

    @functools.cached_property
    def _parser(self) -> Any:
        import lark  # slow to import, and a plain sheet never needs it

        class Shape(lark.lexer.Lexer):
            def __init__(self, _: Any) -> None:
                pass

            def lex(self, sorts: Any) -> Iterator[Any]:  # pyright: ignore[reportIncompatibleMethodOverride]
                return (lark.Token(sort, at) for at, sort in enumerate(sorts))

        rules = (_FOLDER / f"{self._name}.lark").read_text("utf-8")
        sorts = {"FEW", "NUM", *(word.sort for word in self._spellings.values())}
        starts = re.findall(r"^(\w+):", rules.split("\n\n")[1], re.MULTILINE)  # the first paragraph of rules
        return lark.Lark(f"{rules}\n%declare {' '.join(sorts)}", start=starts, lexer=Shape, ambiguity="forest")

    def _parse_shape(self, sorts: tuple[str, ...], start: str) -> list[Any]:
        from lark import UnexpectedInput

        try:
            forest = self._parser.parse(sorts, start)
        except UnexpectedInput:
            return []
        # A word that stands in no rule of its own only joins those that do.
        found = (tuple(item for item in whole[0][1] if item[0].islower()) for whole in _derivations(forest, {}))
        return sorted(dict.fromkeys(found), key=lambda terms: (len(terms), repr(terms)))

    def _parse_clause(self, words: tuple[Word, ...], start: str) -> list[Parse]:
        parses, errors = [], []
        for derivation in self._parse_shape(tuple(word.sort for word in words), start):
            terms = tuple(_term(name, inner, words) for name, inner in derivation)
            try:
                self._check(terms)
                parses.append(terms)
            except CellError as error:
                errors.append(error)
        if errors and not parses:
            raise errors[0]
        return parses

    def parses(self, words: Sequence[Word], start: str) -> list[Parse]:
        """Every parse that accounts for all the words, the simplest first."""
        sorts = [word.sort for word in words]
        if UNKNOWN in sorts:
            return []
        ends = [at for at, pair in enumerate(itertools.pairwise(sorts), 1) if self._breaks(*pair)]
        found: list[Parse] = [()]
        for first, end in itertools.pairwise((0, *ends, len(words))):
            if end - first > _MOST_WORDS or len(found) > _MOST_PARSES:
                raise CellError(_TOO_TANGLED)
            endings = self._parse_clause(tuple(words[first:end]), start)
            found = [parse + ending for parse in found for ending in endings]
        return [parse for parse in found if parse]

    def read(self, text: str, start: str, written: str, expected: str) -> list[Parse]:
        """The same for a cell's text, which must have a parse."""
        words = self.words(text)
        if parses := self.parses(words, start):
            return parses
        unknown = [word.value for word in words if word.sort == UNKNOWN and words[1:]]
        raise CellError(
            f"must be {expected}, not {written}" + f" ({', '.join(unknown)} is not understood)" * bool(unknown)
        )
