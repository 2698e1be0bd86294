"""What a system's or a nameplate's cell can mean: `480/240` is one system, or a ratio. Its grammar is systems.lark."""

import itertools
import re
from decimal import Decimal
from typing import NamedTuple

from .facts import Facts, readings
from .grammar import Language, Parse
from .numbers import plain
from .remarks import CellError

COLUMNS = ("volts", "phase", "winding")
DC = "DC is not supported. Every method here is for AC, so a DC system needs a study of its own"
CENTER_TAP_RATIO = 1.8  # above this a pair is 240/120; below it, 208/120
_LEAST_VOLTS, _MOST_SHARED_KV = 24, 200
_NUMBER = r"(?<![\d/])\d\d? \d{3}\b|\d{1,3}(?:,\d{3})+(?!\d)|\d*\.\d+|\d+(?:,\d+(?![ -]?[pøw\d]))?"
SYSTEMS = Language("systems", _NUMBER)


class Voltage(NamedTuple):
    volts: float
    follows_slash: bool = False
    connection: str = ""


def check_hertz(written: str, *hertz: str) -> None:
    if unsupported := [each for each in hertz if each not in ("50", "60")]:
        reason = "The tables of wire and busway are for 50 and 60 Hz, so it needs a study of its own"
        raise CellError(f"{written}: {unsupported[0]} Hz is not supported. {reason}")


def _in_volts(voltages: list[dict[str, str]], heading_unit: str) -> list[Voltage]:
    """In `13.8/0.48 kV` the last unit serves both numbers, and in `12.47-480` the first can only be kV."""
    found, unit = [], heading_unit
    for parts in reversed(voltages):
        digits, is_last = parts["number"].replace(" ", ""), not found
        own_unit = parts.get("unit") or (heading_unit if is_last else "")
        is_grouped = re.fullmatch(r"[1-9]\d{0,2}([.,]\d{3})+", digits) and own_unit != "kV"
        number = Decimal(re.sub("[.,]", "", digits) if is_grouped else digits.replace(",", ".", 1).replace(",", ""))
        must_be_kv = (number % 1 and voltages[1:]) or (number < _LEAST_VOLTS and parts is voltages[0])
        unit = own_unit or ("kV" if (unit == "kV" or must_be_kv) and number < _MOST_SHARED_KV else "V")
        volts = plain(number * 1000 if unit == "kV" else number)
        if volts < _LEAST_VOLTS:
            raise CellError(f"must be from {_LEAST_VOLTS} V up, not {volts} V")
        found.append(Voltage(volts, "slash" in parts, parts.get("connection", "")))
    return found[::-1]


def mean_system(terms: Parse, facts: Facts, heading_unit: str = "") -> None:
    voltages: list[dict[str, str]] = []
    for (before, _), (name, parts) in itertools.pairwise((("", {}), *terms)):
        few, third = int(parts.get("few", 0)), parts.get("number", "")
        if "dc" in parts:
            raise CellError(f"{facts.text}: {DC}")
        if name == "voltage":
            if before == "shorthand" and third in ("50", "60", "400"):
                raise CellError(f"{facts.text} is not clear. Write it like 480 V 3PH 60 Hz")
            voltages.append(dict(parts))
        elif name == "hertz" or (name == "shorthand" and len(third) > 1):
            check_hertz(facts.text, *third.split())
            facts.clues.update({"hertz": int(third)} if third.isdigit() else {})
        elif name == "wires" or (name == "shorthand" and third):
            facts.clues["wires"] = int(third or few) if (third or "1").isdigit() else 0
        elif "connection" in parts and voltages:
            voltages[-1]["connection"] = parts["connection"]
        elif name == "word":
            for role, value in parts.items():
                (facts.state if role in COLUMNS else facts.clues.update)(
                    **{role: int(value) if role == "phase" else value}
                )
        if name in ("phases", "poles", "shorthand") or "with_neutral" in parts:
            phase = {1: 1, 2: 1, 3: 3, 4: 3}.get(few) if name == "poles" else few or 3
            if phase not in (1, 3):
                raise CellError(f"{facts.text} must have 1 phase or 3")
            facts.state(phase=phase)
    if facts.clues.get("wires", 2) not in (2, 3, 4, 5):
        raise CellError(f"{facts.text} must have from 2 to 5 wires")
    if voltages:
        facts.clues["voltages"] = _in_volts(voltages, heading_unit)


def read_system(column: str, written: str, text: str, heading_unit: str, expected: str) -> list[Facts]:
    def mean(terms: Parse, facts: Facts) -> None:
        mean_system(terms, facts, heading_unit)
        voltages = facts.clues.get("voltages", ())
        if len(voltages) == 1 and not voltages[0].connection:
            facts.is_plain = len(terms) == 1 and bool(re.fullmatch(r"[\d.]+ ?v?", text))
        if not (facts.stated or facts.clues):
            facts.asides.append("no bearing on the current")

    return readings(
        column, written, SYSTEMS.read(text, "volts" if column == "volts" else "system", written, expected), mean
    )
