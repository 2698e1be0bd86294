"""What a kind's cell means. One that names equipment is the run that feeds it, or else its parent's terminals."""

from ...core.fields import FIELDS, MOTOR_SIZES
from ...core.kinds import TERMINALS_OHM
from .facts import Draft, Facts, Unfit, readings
from .grammar import UNKNOWN, Parse
from .remarks import CellError
from .volts import DC, SYSTEMS, mean_system

RUN_COLUMNS = ("size", "length_ft", "length_m", "c", "r_ohm_km")
_AT_THE_TERMINALS = "no run is given, so this is taken at the terminals of its feed"
_FAULT_COLUMNS = ("amps", "amps_ln", "mva", "ze_ohm")


def _mean(terms: Parse, facts: Facts) -> None:
    mean_system(terms, facts)
    nouns = [noun for name, parts in terms if name == "noun" for noun in parts.items()]
    if not nouns:
        raise CellError(f"{facts.text} does not name a kind of point")
    role, value = ("kind", "wire") if nouns[-1][0] == "wire" else nouns[-1]
    facts.clues.update((role, value) for role, value in nouns if role in ("motor", "inverter"))
    if role != "kind":
        facts.clues["equipment"] = True
        gear_types = [value for _, value in nouns if value in FIELDS["gear_type"].values]
        facts.implied.update({"gear_type": gear_types[-1]} if gear_types else {})
    elif value == "iron core":
        raise CellError(f"{facts.text}: an iron-core reactor saturates in a fault. Leave it out")
    elif value == "reactor":
        facts.state(kind="impedance")
        if "air" not in facts.text.lower():
            facts.cautions.append("reactor was read as air-core. Leave out a drive's iron-core one: it saturates")
    elif value == "cable":
        facts.state(kind="wire")
        facts.implied["cable"] = "cable"
    elif value == "feeder busway":
        facts.state(kind="busway", busway="feeder")
    else:  # a buck-boost transformer isolates nothing
        facts.state(
            kind="autotransformer" if value == "transformer" and ("kind", "autotransformer") in nouns else value
        )
    if any(name == "plug_in" for name, _ in terms):
        facts.implied["busway"] = "plugin"


def read_kind(written: str, text: str, expected: str) -> list[Facts]:
    words = SYSTEMS.words(text)
    if (
        words[1:]
        and words[-1].sort in ("GEAR", "MOTOR")
        and not any(word.sort in ("KIND", "FEW", "NUM") for word in words)
    ):
        words = [word for word in words if word.sort != UNKNOWN]  # a kitchen panel is a panel
    return readings(
        "kind", written, SYSTEMS.parses(words, "kind") or SYSTEMS.read(text, "kind", written, expected), _mean
    )


def kind_of_a_row(name: str, columns: set[str]) -> Facts:
    """For a sheet with no kind column. `columns` are those that the row fills."""
    facts = Facts("kind", "a blank")
    if "also_from" in columns:
        raise CellError("is needed, to say whether the two feeds are joined by a tie or by a transfer switch")
    if "z_pct" in columns:
        facts.state(kind="generator" if "kw" in columns or "gen" in name.lower() else "transformer")
    else:
        facts.clues["equipment"] = True
    return facts


def _settle_machines(draft: Draft, clue: str, sizes: tuple[str, ...]) -> None:
    """The row of a motor or an inverter gives its size, or else the current that it adds is missing."""
    values, facts = draft.values, draft.origins[clue]
    for column in ("kw", "kva")[: 2 if clue == "inverter" else 1]:
        if column in values and f"{clue}_kw" not in values:
            draft.state(draft.origins[column], **{f"{clue}_kw": values.pop(column)})
    if not any(size in values for size in sizes):
        if draft.clues[clue] == "battery":
            raise Unfit("kind", f"{facts.text}: {DC}. For a battery behind an inverter, give inverter_kw")
        draft.caution(
            "kind",
            f"{facts.text} adds current of its own to a fault, which is not counted. Give {' or '.join(sizes[-2:])}",
        )


def settle_kind(draft: Draft, has_parent: bool) -> None:
    values, clues = draft.values, draft.clues
    if draft.kind == "transfer" and "also_from" not in values:
        draft.caution("also_from", "is blank, so only one feed of this transfer switch is counted. Name the other")
        clues["equipment"], draft.origins["equipment"] = True, draft.origins["kind"]
        values["gear_type"] = values.get("gear_type", values.pop("kind"))
    if "equipment" not in clues:
        return
    facts = draft.origins["equipment"]
    if not has_parent and any(column in values for column in _FAULT_COLUMNS):
        draft.state(facts, kind="source")
    elif not has_parent:
        advice = "it has no feed. Name that under from, or give the utility's fault current on this row"
        raise Unfit("kind", f"{facts.text}: {DC if clues.get('inverter') == 'battery' else advice}")
    elif any(column in values for column in (*RUN_COLUMNS, "sets")) or {"ampacity", "conduits"} & set(clues):
        draft.state(facts, "the run that feeds it", kind="busway" if "busway" in values else "wire")
    else:
        draft.state(facts, "with no run, it is at the terminals of its feed", kind="impedance")
        if not {"r_ohm", "x_ohm", "x_mh"} & set(values):
            values["r_ohm"] = TERMINALS_OHM
            values["notes"] = "; ".join(filter(None, (values.get("notes"), _AT_THE_TERMINALS)))
    if "motor" in clues:
        _settle_machines(draft, "motor", MOTOR_SIZES)
    if "inverter" in clues:
        _settle_machines(draft, "inverter", ("inverter_amps", "inverter_kw"))
    for column in () if "z_pct" in values else ("kva", "kw"):
        if values.pop(column, None):
            draft.state(draft.origins[column], "taken for the load, and not read")
