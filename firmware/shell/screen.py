"""What every screen is, and the two plainest ones: a page of text and a list."""

from .keys import ACCEPT_KEY, BACK_KEY, DIGITS, DOWN_KEY, ERASE_KEY, HELP_KEY, STAR_KEY, UP_KEY
from .navigation import BACK, go
from .view import LIST, PAGE, Row, View, reading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Sequence
    from typing import Any

    # None to stay, a Destination, a Screen to lay over this one, or a function that gives a Next.
    Next = Any

MOST_TYPED = 8
BACK_ACTION = (BACK_KEY, "back")
CHOOSING = ((ACCEPT_KEY, "OK"), (HELP_KEY, "help"), BACK_ACTION)
TYPING = ((ACCEPT_KEY, "OK"), (ERASE_KEY, "erase"), BACK_ACTION)


class Screen:
    """Takes one key and says where to go next, and describes itself as a view. It never waits."""

    view: View
    has_work = False  # whether `work` has more to add to the view

    def press(self, key: str) -> "Next":
        raise NotImplementedError

    def tap(self, index: int, key: str) -> "Next":
        """As if the cursor were moved to a row, and `key` pressed."""
        return None

    def set_text(self, text: str) -> "Next":
        """Replace all that has been typed."""
        return None

    def update(self) -> None:
        """Called before the view is shown, for what changes with no key pressed."""

    def work(self) -> "Next":
        """One step of what is too slow to do before the screen is first shown. Called between keys."""
        return None

    def tick(self) -> "Next":
        """Called once a second while no key is pressed."""
        return None


class Page(Screen):
    """Something to read: paragraphs, (label, value) pairs or Rows. Accepting runs `action`, or else goes back."""

    def __init__(
        self, title: str, items: "Iterable[Any]", action: "Callable[[], Next] | None" = None, verb: str = "OK"
    ) -> None:
        self._action = action
        self.view = reading(PAGE, title, items, actions=((ACCEPT_KEY, verb), BACK_ACTION))

    def press(self, key: str) -> "Next":
        if key == ACCEPT_KEY and self._action:
            return self._action
        return BACK if key in (ACCEPT_KEY, BACK_KEY) else None


def _is_begun(key: str, typed: str) -> bool:
    return key.startswith(typed) or key.startswith(typed.replace(".", "/"))


def _is_spelled(key: str, typed: str) -> bool:
    """Whether `typed` is all of a key's number: 4.0 of 4/0, 16 of 16mm2, 480 of 480/3."""
    if key.endswith("/0"):
        return key == typed.replace(".", "/")
    return key.startswith(typed) and key[len(typed) :][:1] in ("", "/", "m", " ")


class Picker(Screen):
    """A list. Accepting calls `choose` with the row's index. `row` gives a label or a Row.

    Rows are numbered, and a number opens its row as soon as it can be no other. With `jump_keys`, digits instead
    move to the row whose key they spell.
    """

    shows_numbers = True  # if not, a number only moves the cursor

    def __init__(
        self,
        title: str,
        count: int,
        row: "Callable[[int], Row | str]",
        choose: "Callable[[int], Next]",
        memory: "dict[str, Any]",
        topic: str,
        jump_keys: "Callable[[], Sequence[str]] | None" = None,
        actions: "Sequence[tuple[str, str]]" = CHOOSING,
    ) -> None:
        self._count, self._make_row, self._choose = count, row, choose
        self._memory, self._jump_keys, self._actions = memory, jump_keys, actions
        self._cursor = min(memory.get("cursor", 0), count - 1)
        self.on_star: Callable[[int], Next] | None = None
        self.view = View(
            LIST, title, self._numbered_row, count=count, cursor=self._cursor, topic=topic, actions=actions
        )

    def _numbered_row(self, index: int) -> Row:
        row = self._make_row(index)
        if isinstance(row, str):
            row = Row(row)
        if self.shows_numbers and not self._jump_keys:
            row.key = DIGITS[index] if self._count <= len(DIGITS) else str(index + 1)
        return row

    def _numbered(self, typed: str) -> int | None:
        number = 10 if typed == "0" and self._count == 10 else int(typed)
        return number - 1 if 0 < number <= self._count else None

    def _find(self, typed: str) -> int | None:
        if not self._jump_keys:
            return self._numbered(typed)
        keys = self._jump_keys()
        for matches in (_is_spelled, _is_begun):
            for index, key in enumerate(keys):
                if matches(key, typed):
                    return index
        return None

    def _move(self, cursor: int | None, typed: str = "") -> None:
        view = self.view
        view.cursor, view.typed = cursor, typed
        view.actions = TYPING[1:2] if cursor is None else TYPING[:2] if typed else self._actions
        if cursor is not None:
            self._cursor = self._memory["cursor"] = cursor

    def _type(self, typed: str) -> "Next":
        found = self._find(typed)
        if found is not None and self.shows_numbers and not self._jump_keys:
            if self._count <= len(DIGITS) or 10 * int(typed) > self._count:
                return self.tap(found, ACCEPT_KEY)
        return self._move(found, typed)

    def press(self, key: str) -> "Next":
        typed = self.view.typed
        if key in DIGITS and self.shows_numbers and not self._jump_keys and self._count <= len(DIGITS):
            return self._type(key)
        if key in DIGITS or (key == STAR_KEY and self._jump_keys):
            return self._type((typed + ("." if key == STAR_KEY else key))[:MOST_TYPED])
        if key == ERASE_KEY:
            self._move(self._find(typed[:-1]) if typed[:-1] else self._cursor, typed[:-1])
        elif key == BACK_KEY:
            return BACK
        elif key in (UP_KEY, DOWN_KEY):
            self._move((self._cursor + (1 if key == DOWN_KEY else -1)) % self._count)
        elif key in (ACCEPT_KEY, STAR_KEY) and self.view.cursor is not None:
            if typed and self._jump_keys and not _is_spelled(self._jump_keys()[self._cursor], typed):
                return self._move(None, typed)
            return self.tap(self._cursor, key)
        return None

    def tap(self, index: int, key: str) -> "Next":
        if not 0 <= index < self._count:
            return None
        self._move(index)
        action = self._choose if key == ACCEPT_KEY else self.on_star
        return (lambda: action(index)) if action else None


def menu(
    title: str, items: "Sequence[tuple[str, Any]]", name: str | None, memory: "dict[str, Any]", topic: str
) -> Picker:
    """A numbered list of (label, target). A target is a route to open for the named point, or a function to call."""

    def choose(index: int) -> "Next":
        target = items[index][1]
        return go(target, name) if isinstance(target, str) else target

    return Picker(title, len(items), lambda index: items[index][0], choose, memory, topic)
