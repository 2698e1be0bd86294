"""Sheets that are sound as they stand, but whose writer probably meant something that gives more current."""

import re
from collections.abc import Iterator
from typing import Any

from ...core.fields import FIELDS, MOTOR_SIZES
from ...core.kinds import RUNS
from .entries import Entry
from .mentions import unentered
from .remarks import Remarks
from .windings import System

_BUCK_BOOST_RATIOS, _MOST_BUCK_BOOST_KVA = (0.8, 1.25), 10
_SINGLE_PHASE_VOLTS = (110, 115, 120, 277, 347)
_RATING = re.compile(r"(\d+(?:\.\d+)?) ?ka(?:ic)?\b", re.IGNORECASE)
_QUANTITY = re.compile("qty|quantity", re.IGNORECASE)
Slips = Iterator[tuple[str, str]]  # a column, and what may be wrong with it


def _in_words(entry: Entry, has_motors: bool) -> Slips:
    values, kind = entry.draft.values, entry.draft.kind
    label = values.get("size") if "c" in values or "r_ohm_km" in values else None
    for heading, text in (
        ("notes", values.get("notes")),
        ("size", label),
        *((h, text) for h, _, text in entry.skipped),
    ):
        for words, column in unentered(text, {**values, "kind": None, kind: True}, kind not in RUNS) if text else ():
            yield heading, f'says "{words}", which is not counted there. See that it is under {column}'
    for written, heading, text in entry.skipped:
        if heading.column == "full_load" and not has_motors and re.search("[1-9]", text):
            yield written, f"{text} is not counted. If it is a motor's, give it under motor_amps"
        if _QUANTITY.search(written) and re.fullmatch(r"[2-9]|\d\d", text) and (has_motors or "z_pct" in values):
            yield written, f"{text} is not counted. If there are so many of this machine, give their total"
        if (rating := _RATING.search(text)) and float(rating[1]) < values.get("rating_ka", 0):
            yield (
                written,
                f'says "{rating[0]}", which is below the rating. If it is this gear\'s, give it under rating_ka',
            )


def _on_a_transformer(entry: Entry, above: System) -> Slips:
    values = entry.draft.values
    low, high = _BUCK_BOOST_RATIOS
    ratio = values["volts"] / above.volts
    if low <= ratio <= high and ratio != 1 and values["kva"] <= _MOST_BUCK_BOOST_KVA:
        yield "kind", "was read as an isolating transformer. A buck-boost passes far more: write autotransformer"
    if above.phase == 3 and not {"phase", "winding"} & set(values) and values["volts"] in _SINGLE_PHASE_VOLTS:
        yield "phase", "is blank, so it is 3 like the primary. If it is single-phase, the current is too low: write 1"
    if ratio > 1 and entry.parent == f"{entry.name} feeder":
        yield "size", "was read as the run to the primary. If it is the secondary's, give it a row of its own"


def _on_a_source(entry: Entry) -> Slips:
    values, origins = entry.draft.values, entry.draft.origins
    if "x_ohm" in values and origins["x_ohm"].column == "z_pct":
        yield "impedance", f"{origins['x_ohm'].text} was read as ohms per line. If it is a whole loop's, head it ze_ohm"
    if "amps" in values and origins["amps"].is_plain and FIELDS["amps"].doubt(values["amps"]) and values["amps"] < 1000:
        yield "amps", f"{values['amps']} was read as amperes of fault current. If it is kA, write that"


def _against_the_job(entry: Entry, info: dict[str, Any], has_motors: bool) -> Slips:
    values = entry.draft.values
    for column, job_column in (("motor_factor", "job_motor_factor"), ("z_tolerance_pct", "job_tolerance_pct")):
        if job_column in info and column not in values and info[job_column] > (default := FIELDS[column].default):
            if any(size in values for size in (MOTOR_SIZES if column == "motor_factor" else ("z_pct",))):
                yield (
                    column,
                    f"is blank, so it is {default}. {job_column} is only offered for new points on the calculator",
                )
    if values.get("motors") == "no" and entry.draft.origins["motors"].text == "0" and has_motors:
        yield "motors", "0 was read as no, which leaves out the motors elsewhere as well. To count them, clear it"
    if values.get("motors") == "yes" and not has_motors:
        yield "motors", "is yes, but no row gives any. Enter their motor_amps or motor_hp"
    if values.get("insulation", "600v") != "600v" and entry.system.volts <= 600:
        yield "insulation", "is a medium-voltage class, which lowers the current. Clear it if it is 600 V wire"


def _unjoined_supplies(entries: list[Entry]) -> list[Entry]:
    """Those after the first that no tie or transfer switch joins to an earlier one. Parents come first in `entries`."""
    supply_of: dict[str | None, str] = {}
    for entry in entries:
        supply_of[entry.name] = supply_of.get(entry.parent, entry.name)
    supplies = [entry for entry in entries if entry.parent is None]
    group_of = {supply.name: {supply.name} for supply in supplies}
    for entry in entries:
        if "also_from" in entry.texts:
            one, other = (group_of[supply_of[name]] for name in (entry.parent, entry.texts["also_from"]))
            group_of.update(dict.fromkeys(one | other, one | other))
    firsts = {min(group_of[supply.name]): supply for supply in reversed(supplies)}
    return [supply for supply in firsts.values() if supply is not supplies[0]]


def warn_of_slips(entries: list[Entry], info: dict[str, Any], remarks: Remarks) -> None:
    for entry in _unjoined_supplies(entries):
        advice = "If it is in parallel with another, join them with a tie"
        remarks.warn(entry.row, "from", f"is blank, so this is a separate supply. {advice}")
    systems = {entry.name: entry.system for entry in entries}
    with_motors = {entry.name for entry in entries if not entry.draft.values.keys().isdisjoint(MOTOR_SIZES)}
    for entry in entries:
        slips = [*_in_words(entry, entry.name in with_motors), *_against_the_job(entry, info, bool(with_motors))]
        if entry.draft.kind == "transformer" and entry.parent:
            slips += _on_a_transformer(entry, systems[entry.parent])
        elif entry.draft.kind == "source":
            slips += _on_a_source(entry)
        for column, message in slips:
            remarks.caution(entry.row, column, message)
