"""The sizes of the handbook's typical transformers, and the %Z of each."""

from ...core.field_types import Field
from ...core.fields import FIELDS
from ...core.numbers import scaled
from ...tables.lookups import typical_transformers
from .questions import Option

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def typical_sizes(volts: "Any", phase: int) -> list[Option]:
    options = []
    for kva, _, z_pct, _ in sorted(typical_transformers(volts, phase)):
        kva, z_pct = scaled(kva, 1), scaled(z_pct, 1)
        options.append(Option(str(kva), f"{kva} kVA, {z_pct}%Z", kva=kva, z_pct=z_pct))
    return options


def new_z_question(kva: "Any", volts: "Any", phase: int) -> Field:
    """A typical %Z belongs to one size and system. This offers the table's for another, or else nothing."""
    sizes = typical_sizes(float(volts or 0), phase)
    found = [size.columns["z_pct"] for size in sizes if float(size.value) == float(kva or 0)]
    typical = found[0] if found else None
    return FIELDS["z_pct"].but(
        name=f"z_pct:{kva} {volts} {phase}",
        default=typical,
        note="typical for this size" if typical else "",
        columns=lambda z_pct: {"z_pct": z_pct, "z_typical": "yes" if z_pct == typical else None},
    )
