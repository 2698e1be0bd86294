"""Browse the C, M and typical-transformer tables."""

from ...core.numbers import figure, fixed, whole
from ...core.point_to_point import multiplier
from ...tables import conductors
from ...tables.lookups import m_row, m_rows, typical_transformers
from ...tables.packed import BUSWAY_SIZES, SIZES
from ..forms import questions
from ..forms.form import Form
from ..shell.screen import BACK, BACK_ACTION, Page, Picker, Screen, go, menu
from ..shell.view import Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..forms.form import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next
_TABLES = (
    ("Wire C values", "lookup.choose_wire"),
    ("Busway C values", "lookup.choose_busway"),
    ("M for a given f", "lookup.m_for_f"),
    ("M table", "lookup.m_table"),
    ("Typical transformer", "lookup.choose_system"),
)


def menu_of_tables(visit: "Visit") -> Screen:
    return menu("Look-up tables", _TABLES, None, visit.memory, "tables")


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
    classes = questions.Choice("insulation", "Insulation class?", conductors.INSULATIONS, ("600 V", "5 kV", "15 kV"))
    return Form(visit, "Wire C", lambda _: ["build", classes], lambda answers: go("lookup.wire_table", None, answers))


def wire_table(visit: "Visit") -> Screen:
    build, insulation = visit.memory["build"].split("/"), visit.memory["insulation"]
    title = (
        f"{build[0]} {'steel' if build[1] == 'steel' else 'PVC'} {'cable ' if build[2] == 'cable' else ''}{insulation}"
    )

    def text(size: str) -> Row:
        c = conductors.conductor_c(size, build[0], build[1], build[2], insulation)
        return Row(questions.size_label(size), "C " + _c_text(c))

    return _table(visit, title, SIZES, str, text)


def choose_busway(visit: "Visit") -> Screen:
    return Form(
        visit, "Busway C", lambda _: ["busway", "metal"], lambda answers: go("lookup.busway_table", None, answers)
    )


def busway_table(visit: "Visit") -> Screen:
    metal, busway = visit.memory["metal"], visit.memory["busway"]

    def text(size: str) -> Row:
        return Row(size + " A", "C " + _c_text(conductors.busway_c(size, metal, busway)))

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

    # A fault resistance has the range that f needs: any number from 0 up.
    return Form(visit, "M for a given f", lambda _: [questions.Number("f", "f value", field="fault_ohms")], finish)


def m_table(visit: "Visit") -> Screen:
    def text(row: tuple[int, int]) -> Row:
        return Row("f " + fixed(row[0] / 100, 2), "M " + fixed(row[1] / 100, 2))

    return _table(visit, "M table", m_rows(), lambda row: fixed(row[0] / 100, 2), text)


def choose_system(visit: "Visit") -> Screen:
    systems = questions.Choice(
        "typical_system", "Secondary volts?", questions.TYPICAL_SYSTEMS, describe=questions.system_label
    )
    return Form(visit, "Typical", lambda _: [systems], lambda answers: go("lookup.transformer_table", None, answers))


def transformer_table(visit: "Visit") -> Screen:
    system = visit.memory["typical_system"]
    rows = typical_transformers(int(system[:-2]), int(system[-1]))

    def kva(row: "Any") -> str:
        return figure(row[0]).replace(",", "")

    title = f"kVA   %Z {system[:-2]}V {'L-N' if system == '240/1' else 'amps'}"
    return _table(visit, title, rows, kva, lambda row: Row(f"{kva(row):5} {figure(row[2])}", whole(row[3])))
