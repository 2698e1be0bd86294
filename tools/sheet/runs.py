"""What a run's cells mean together: whether a count is of wires or of sets, a bare size's unit, and what is assumed."""

import functools
import itertools

from ...tables.busway_and_metric import busway_c
from ...tables.conductors import conductor_c
from ...tables.packed import SIZES
from ...tables.packed_other import METRIC_SIZES
from .facts import Draft, Unfit, ask_which
from .feeder_terms import SMALLEST_PARALLELED_KCMIL, Wires, kcmil_of
from .windings import System

_MOST_WIRES_IN_A_SET = 5
_SMALLEST_DOUBLED_KCMIL = 20  # 10 mm2. Outside the NEC, small cables are paralleled too
_IEC_VOLTS = (220, 230, 380, 400, 415, 433, 690)
_ASSUMPTIONS = {
    **{"cu": "copper", "al": "aluminum", "nonmagnetic": "nonmagnetic conduit", "steel": "steel conduit"},
    **{"feeder": "feeder busway", "plugin": "plug-in busway"},
}


def _settle_unit(draft: Draft, system: System) -> None:
    """Of a bare size, which is AWG or kcmil unless the job looks metric."""
    facts, size = draft.origins["size"], draft.values["size"]
    if f"{size}mm2" not in METRIC_SIZES or not (system.is_metric or "length_m" in draft.values):
        return
    unit = "kcmil" if float(size) >= 250 else "AWG"
    advice = f"If it is metric, write {size} mm2; if not, {size} {unit}"
    if size not in SIZES or system.is_metric:
        del draft.values["size"]
        draft.state(facts, "the job is metric", size=f"{size}mm2")
    elif system.volts in _IEC_VOLTS:
        ask_which(facts, (f"{size} {unit}", f"{size} mm2"), advice)
    else:
        draft.caution("size", f"{size} was read as {unit}. {advice}")


def _settle_count(draft: Draft, wires: Wires, phase: int) -> None:
    """`4#500` is the four wires of one set, `2 x 500` is two sets, and `4 x 500` could be either."""
    facts, size, sets = draft.origins["line_wires"], draft.values["size"], draft.values.get("sets")
    count, is_metric, is_cable = wires.how_many, size.endswith("mm2"), draft.values.get("cable") == "cable"
    is_small = kcmil_of(size) < SMALLEST_PARALLELED_KCMIL
    is_listed = bool({"lists_every_wire", "has_conduit_size"} & set(facts.clues))
    is_sure = wires.style == "sure" or (is_listed and not (is_cable and wires.style == "bare" and count == 2))
    in_a_set = range(2 if is_small or phase == 1 else 3, 4 if phase == 1 and not is_small else _MOST_WIRES_IN_A_SET + 1)
    example = f"2 sets of 4{'x' if is_metric else '#'}{size}"
    advice = f"Write it like {example}, or as {size} with the conductors per phase under sets"
    if sets:
        if count == sets and "sets" not in facts.stated:
            return
        if count in in_a_set or (count % sets == 0 and count // sets in in_a_set):
            return draft.state(facts, f"{count} wires " + ("to a set" if count in in_a_set else "in all"))
        raise Unfit(facts.column, f"{facts.text} does not suit {sets} per phase. {advice}")
    is_customary = is_small or wires.style == "marked" or is_metric or "has_conduit_size" in draft.clues
    if is_cable and not (is_small or is_sure or (is_metric and count > 3)):
        is_customary = False  # a count before a cable's name is as often of the cables
    if count in in_a_set and "parallel" not in draft.clues and (is_sure or is_customary):
        could_be_two = count == 2 and (phase == 3 or is_cable) and kcmil_of(size) >= _SMALLEST_DOUBLED_KCMIL
        if (not is_sure and (could_be_two or not is_small)) or (
            count == 2 and is_cable and not (is_small or is_listed)
        ):
            message = (
                f"{facts.text} was read as the wires of one set. If it is {count} per phase, the current is too low"
            )
            draft.caution(facts.column, f"{message}. Give the conductors per phase under sets")
        return draft.state(facts, f"{count} wires to a set")
    if count == 2 and is_sure and not is_metric and "parallel" not in draft.clues:
        raise Unfit(facts.column, f"{facts.text} is too few wires for three phases. Give phase as 1, or sets as 2")
    if (count == 2 and not (is_metric and is_cable and phase == 1)) or (
        "parallel" in draft.clues and count <= _MOST_WIRES_IN_A_SET
    ):
        return draft.state(facts, sets=count)
    shared = [f"{count // each} sets of {each} wires" for each in in_a_set if count % each == 0 and count > each]
    ask_which(facts, [*(shared or [f"{count} wires to one set"]), f"{count} per phase"], advice)


def _settle_sets(draft: Draft, phase: int) -> None:
    values, clues = draft.values, draft.clues
    if clues.get("conduits", 0) > values.get("sets", 0):  # each holds a set at least
        draft.state(draft.origins["conduits"], "a set to each conduit", sets=clues["conduits"])
    if "line_wires" in clues:
        _settle_count(draft, clues["line_wires"], phase)
    if "parallel" in clues and values.get("sets", 1) == 1:
        facts = draft.origins["parallel"]
        raise Unfit(facts.column, f"{facts.text} does not say how many are in parallel. Give that under sets")


@functools.cache
def _highest(kind: str, size: str, metal: str | None, sort: str | None) -> tuple[str, str]:
    """The metal, and the conduit or type of busway, that give the most current, of those that are left open."""
    sorts, c_of = (("feeder", "plugin"), busway_c) if kind == "busway" else (("nonmagnetic", "steel"), conductor_c)
    choices = itertools.product([metal] if metal else ("cu", "al"), [sort] if sort else sorts)
    return max(choices, key=lambda choice: c_of(size, *choice) or 0)


def _assume_the_rest(draft: Draft) -> None:
    values, size = draft.values, draft.values["size"]
    sort = "busway" if draft.kind == "busway" else "conduit"
    if "metallic" in draft.clues and "conduit" not in values:
        draft.imply(facts := draft.origins["metallic"], conduit="steel")
        draft.caution(facts.column, f"{facts.text} was read as steel. Aluminum conduit gives more current: say which")
    if values.get("cable") == "cable" and not size.endswith("mm2"):
        draft.imply(draft.origins["cable"], conduit="nonmagnetic")  # the higher of the two
    if missing := [column for column in ("metal", sort)[: 1 if size.endswith("mm2") else 2] if column not in values]:
        highest: dict[str, str] = dict(
            zip(("metal", sort), _highest(draft.kind, size, values.get("metal"), values.get(sort)), strict=True)
        )
        values.update({column: highest[column] for column in missing})
        draft.assumed += [_ASSUMPTIONS[highest[column]] for column in missing]


def settle_run(draft: Draft, system: System) -> None:
    values, clues = draft.values, draft.clues
    is_custom = "c" in values or "r_ohm_km" in values
    if ampacity := clues.get("ampacity"):
        facts = draft.origins["ampacity"]
        if draft.kind == "busway" or is_custom:
            draft.state(facts, size=ampacity)
        elif "size" not in values:
            raise Unfit(facts.column, f"{facts.text} is amperes, which only a busway goes by. Give the wire's size")
    if "size" not in values or is_custom:
        return _settle_sets(draft, system.phase)
    if "is_bare_size" in clues and draft.kind == "wire":
        _settle_unit(draft, system)
    _settle_sets(draft, system.phase)
    _assume_the_rest(draft)
