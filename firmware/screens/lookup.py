"""Browse the C, M and typical-transformer tables."""

from ...core.field_types import Number
from ...core.fields import FIELDS
from ...core.numbers import figure, fixed, whole
from ...core.point_to_point import multiplier
from ...tables.busway_and_metric import busway_c
from ...tables.conductors import conductor_c
from ...tables.lookups import m_row, m_rows, typical_transformers
from ...tables.packed import SIZES
from ...tables.packed_other import BUSWAY_SIZES
from ..forms.form import Form
from ..forms.typical_plan import typical_system_menu
from ..forms.wire_builds import build_menu
from ..shell.navigation import BACK, go
from ..shell.screen import BACK_ACTION, Page, Picker, Screen, menu
from ..shell.view import Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..forms.questions import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next
_LOOK_UPS = (
    ("Wire C values", "lookup.choose_wire"),
    ("Busway C values", "lookup.choose_busway"),
    ("M for a given f", "lookup.m_for_f"),
    ("M table", "lookup.m_table"),
    ("Typical transformer", "lookup.choose_system"),
)


def menu_of_tables(visit: "Visit") -> Screen:
    return menu("Look-up tables", _LOOK_UPS, None, visit.memory, "tables")


def _table(
    visit: "Visit", title: str, rows: "Any", key: "Callable[[Any], str]", text: "Callable[[Any], Row]"
) -> Screen:
    """Digits jump to the row whose `key` they spell."""

    def keys() -> list[str]:
        return [key(row) for row in rows]

    actions = (BACK_ACTION,)
    return Picker(title, len(rows), lambda at: text(rows[at]), lambda _: BACK, visit.memory, "tables", keys, actions)


def _c_text(c: int | None) -> str:
    return whole(c) if c else "none"


def choose_wire(visit: "Visit") -> Screen:
    steps = [build_menu(with_trade_names=False), "insulation"]
    return Form(visit, "Wire C", lambda _: steps, lambda answers: go("lookup.wire_table", None, answers))


def wire_table(visit: "Visit") -> Screen:
    build, insulation = build_menu().columns(visit.memory["build"]), visit.memory["insulation"]
    metal, conduit, cable = build["metal"], build["conduit"], build["cable"]
    title = " ".join([word for word in (metal, "steel" if conduit == "steel" else "PVC", cable, insulation) if word])

    def text(size: str) -> Row:
        c = conductor_c(size, metal, conduit, cable or "single", insulation)
        return Row(FIELDS["size"].shown(size), "C " + _c_text(c))

    return _table(visit, title, SIZES, str, text)


def choose_busway(visit: "Visit") -> Screen:
    return Form(
        visit, "Busway C", lambda _: ["busway", "metal"], lambda answers: go("lookup.busway_table", None, answers)
    )


def busway_table(visit: "Visit") -> Screen:
    metal, busway = visit.memory["metal"], visit.memory["busway"]

    def text(size: str) -> Row:
        return Row(size + " A", "C " + _c_text(busway_c(size, metal, busway)))

    return _table(visit, f"{metal} {busway.replace('_', ' ')}", BUSWAY_SIZES, str, text)


def m_for_f(visit: "Visit") -> Screen:
    def finish(answers: "Answers") -> "Next":
        f = float(answers["f"])
        row = m_row(f)
        printed = (
            f"Table: M = {fixed(row[1] / 100, 2)}, at f = {fixed(row[0] / 100, 2)}"
            if row
            else "The table starts at f = 0.01."
        )
        return Page(f"f = {answers['f']}", (f"M = 1 / (1 + f) = {figure(multiplier(f))}", printed))

    question = Number((0, 100000), name="f", label="f", prompt="f value", unit="", blank_means="")
    return Form(visit, "M for a given f", lambda _: [question], finish)


def m_table(visit: "Visit") -> Screen:
    def text(row: tuple[int, int]) -> Row:
        return Row("f " + fixed(row[0] / 100, 2), "M " + fixed(row[1] / 100, 2))

    return _table(visit, "M table", m_rows(), lambda row: fixed(row[0] / 100, 2), text)


def choose_system(visit: "Visit") -> Screen:
    systems = typical_system_menu()
    return Form(visit, "Typical", lambda _: [systems], lambda answers: go("lookup.transformer_table", None, answers))


def transformer_table(visit: "Visit") -> Screen:
    system = typical_system_menu().columns(visit.memory["typical_system"])
    rows = typical_transformers(system["volts"], system["phase"])

    def kva(row: "Any") -> str:
        return figure(row[0]).replace(",", "")

    title = f"kVA   %Z {system['volts']}V " + ("L-N" if system["phase"] == 1 else "amps")
    return _table(visit, title, rows, kva, lambda row: Row(f"{kva(row):5} {figure(row[2])}", whole(row[3])))
