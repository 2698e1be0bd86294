"""The handbook's typical transformers, for when only the kVA is known."""

from ...core.fields import FIELDS
from ...core.numbers import scaled
from ...tables.lookups import typical_transformers
from .questions import Menu, Option, values_from
from .system_plan import COMMON_SYSTEMS, system_menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ...core.field_types import Field
    from .questions import Answers

_TABLED_SYSTEMS = ("208Y/120 V", "120/240 V", "480Y/277 V")


def typical_system_menu() -> Menu:
    options = [option for option in COMMON_SYSTEMS if option.value in _TABLED_SYSTEMS]
    menu = system_menu("typical_system", "Secondary volts?", options)
    menu.default = None
    return menu


def _typical_sizes(volts: "Any", phase: int) -> list[Option]:
    options = []
    for kva, _, z_pct, _ in sorted(typical_transformers(volts, phase)):
        kva, z_pct = scaled(kva, 1), scaled(z_pct, 1)
        options.append(Option(str(kva), f"{kva} kVA, {z_pct}%Z", kva=kva, z_pct=z_pct))
    return options


def typical_steps(answers: "Answers") -> "list[Any]":
    systems = typical_system_menu()
    system = values_from([systems], answers) or systems.options[0].columns
    sizes = _typical_sizes(system["volts"], system["phase"])
    return [systems, Menu("typical_kva", "kVA", "Transformer kVA?", sizes, typed_as=[size.value for size in sizes])]


def new_z_question(kva: "Any", volts: "Any", phase: int) -> "Field":
    """A typical %Z belongs to one size and system. This offers the table's for another, or else nothing."""
    sizes = _typical_sizes(float(volts or 0), phase)
    found = [size.columns["z_pct"] for size in sizes if float(size.value) == float(kva or 0)]
    typical = found[0] if found else None
    return FIELDS["z_pct"].but(
        name=f"z_pct:{kva} {volts} {phase}",
        default=typical,
        note="typical for this size" if typical else "",
        columns=lambda z_pct: {"z_pct": z_pct, "z_typical": "yes" if z_pct == typical else None},
    )
