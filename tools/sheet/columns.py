"""The sheet's columns, and the headings that people give them: a name, then perhaps a unit and a footnote."""

import difflib
import functools
import itertools
import re
from collections.abc import Iterable
from typing import NamedTuple

from ...core.fields import FIELDS, JOB_FIELDS
from .grid import HEADER_WITHIN_ROWS, Row
from .numbers import unit_of
from .text import cleaned

IDENTITY = ("name", "from", "kind")
# Details of the whole job. They may stand on any row.
JOB_COLUMNS = (
    *("project", "site_address", "preparer", "license_number", "utility_reference", "utility_date"),
    *("label_date", *JOB_FIELDS, "export_check"),
)
COLUMNS = tuple(dict.fromkeys((*IDENTITY, *FIELDS, *JOB_COLUMNS)))
ROW_NUMBER = "row number"
_LONGEST_HEADING = 200


class Heading(NamedTuple):
    """`unit` is that of a bare number below it: "" for the column's own, None if the heading leaves it open."""

    column: str
    unit: str | None = ""


_OTHER_NAMES = {
    Heading("name"): "panel panelname paneltag panelid point pointname equipment equipmentname tag designation to",
    Heading("from"): "fedfrom fedby parent source upstream suppliedfrom suppliedby normalsource",
    Heading("also_from"): "alsofedfrom secondsource secondfeed alternatesource emergencysource",
    Heading("kind"): "type equipmenttype pointtype",
    Heading("volts"): "v volt voltage system systemvoltage secondary secondaryvolts secondaryvoltage secvolts",
    Heading("volts", "kv"): "kv",
    Heading("phase"): "phases ph ø phasewire phaseswires",
    Heading("winding"): "connection vectorgroup",
    Heading("amps"): "faultcurrent faultamps availablefaultcurrent utilityfaultcurrent utilityamps afc isc",
    Heading("kva"): "transformerkva xfmrkva kvarating nameplatekva transformersize",
    Heading("z_pct"): "z pctz pctiz impedance pctimpedance transformerimpedance xfmrz xfmrpctz",
    Heading("z_tolerance_pct"): "tolerance ztolerance",
    Heading("x_r"): "xrratio",
    Heading("size"): "wire wiresize conductor conductors conductorsize cablesize feedersize awg gauge wiregauge csa",
    Heading("size", None): "feeder",  # a schedule's tag of 400 is amperes, not kcmil
    Heading("neutral_size"): "neutral",
    Heading("metal"): "material conductormaterial wirematerial cual alcu",
    Heading("conduit"): "raceway conduittype racewaytype conduitmaterial wiringmethod",
    Heading("cable"): "cabletype",
    Heading("insulation"): "wiretype conductortype insulationtype",
    Heading("length_ft"): "feet ft lf footage",
    Heading("length_m"): "meters metres",
    Heading("length_ft", None): "length distance runlength feederlength wirelength cablelength conductorlength "
    "onewaylength lengthoneway",
    Heading("sets"): "runs parallel parallels parallelsets parallelruns perphase setsperphase runsperphase "
    "conductorsperphase wiresperphase cablesperphase conductorsphase wiresphase",
    Heading("motor_amps"): "motorfla",
    Heading("motor_amps", None): "motorload",
    Heading("motor_hp"): "hp horsepower motorhorsepower",
    Heading("ze_ohm"): "ze",
    Heading("rating_ka"): "aic kaic sccr aicsccr sccraic aicrating kaicrating sccrrating interruptingrating "
    "shortcircuitrating withstandrating icn",
    Heading("rating_ka", None): "rating",  # a bare 100 or 200 may be the panel's amperes
    Heading("notes"): "manufacturer model room ground groundsize egc conduitsize",
    Heading("site_address"): "address",
    Heading("preparer"): "preparedby",
    Heading("license_number"): "license licenseno",
}
_NOTES = re.compile(r"\b(notes?|comments?|remarks?|descriptions?|location|memo)(?![a-z])")
_ROW_NUMBERS = ("#", "no", "no.", "item", "item #", "item no.", "row", "unnamed: 0")
_FOOTNOTE = re.compile(r"\b(see|per) notes?( ?#?\d+)?|[(\[,-] ?notes? ?#?\d[\d, &]*|[(\[]\d[)\]]$")
_HOW_MANY = re.compile(r"^(#|no\.?|number|qty\.?|quantity) ?(of )?|\b(qty|count)$")
_NAME_AND_UNIT = re.compile(r"(.+?)(?: ?[(\[] ?(?:in )?(.+?)[)\]]|,? (?:in )?(\S+)| ?(%))\W*")
_SIZE_UNITS = {"mm2": "mm2", "sqmm": "mm2", **dict.fromkeys(("awg", "kcmil", "mcm", "awgkcmil", "awgmcm"), "")}


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.replace("%", "pct"))


_BY_KEY = {key: heading for heading, keys in _OTHER_NAMES.items() for key in keys.split()}
_BY_KEY |= {_key(column): Heading(column) for column in COLUMNS}


def _named(text: str) -> Heading | None:
    counted = _BY_KEY.get(_key(_HOW_MANY.sub("", text)))
    if counted and counted.column in ("sets", "units", "phase"):
        return counted
    if text.startswith("#") and _key(text) in ("conductors", "wire", "conductor"):  # how many, not how large
        return None
    return _BY_KEY.get(_key(text))


def _named_with_unit(text: str) -> Heading | None:
    parts = _NAME_AND_UNIT.fullmatch(text)
    if not parts or not (named := _named(parts[1])):
        return None
    unit = parts[2] or parts[3] or parts[4]
    if named.column.endswith("size"):
        return Heading(named.column, _SIZE_UNITS[_key(unit)]) if _key(unit) in _SIZE_UNITS else None
    if _key(unit) in ("oneway", "cual") or (named.column, _key(unit)) == ("rating_ka", "aic"):
        return Heading(named.column) if named.column == "rating_ka" else named
    column, scale = unit_of(named.column, unit) or (None, 0)
    return Heading(column, "" if scale == 1 and unit != "%" else unit) if column else None


@functools.lru_cache(maxsize=1024)
def heading_for(written: str) -> Heading | None:
    """None if it is not known."""
    text = cleaned(re.sub(r"(?<![mM]{2})[¹²³⁴]", "", written[:_LONGEST_HEADING]))
    if text in _ROW_NUMBERS:
        return Heading(ROW_NUMBER)
    bare = re.sub(r"[(\[] ?[)\]]|\s[)\]]$|^[)\]]", "", _FOOTNOTE.sub(" ", text)).strip(" *:,-")
    known = _named(text) or _named(bare) or _named_with_unit(bare)
    return known or (Heading("notes") if _NOTES.search(re.sub(r"[\d_]", " ", text)) else None)


def column_named_within(written: str) -> str | None:
    """The column that a heading of notes also names, as `Sets / notes` does."""
    found = heading_for(_NOTES.sub("", cleaned(written[:_LONGEST_HEADING])).strip(" /&-(),0123456789"))
    return found.column if found and found.column in FIELDS and found.column != "notes" else None


def known_columns(row: Row) -> set[str]:
    """The points' columns that a row would name if it were the header."""
    cells = itertools.islice(row.shown().values(), 200)
    found = (heading_for(cell[:_LONGEST_HEADING]) for cell in cells if isinstance(cell, str))
    return {heading.column for heading in found if heading} - {ROW_NUMBER, "notes", *JOB_COLUMNS}


def header_score(row: Row) -> int:
    """How much a row looks like the header: its known headings, with the three that every job needs counted twice."""
    found = known_columns(row)
    return len(found) + len(found & set(IDENTITY))


def best_header_score(rows: Iterable[Row]) -> int:
    return max(map(header_score, itertools.islice(rows, HEADER_WITHIN_ROWS)), default=0)


def unknown_column_advice(written: str) -> str:
    text = cleaned(written[:_LONGEST_HEADING])
    if _HOW_MANY.search(text) and re.fullmatch(r"(conductors?|wires?|cables?)?", _key(_HOW_MANY.sub("", text))):
        return "could count the wires of one set, or the sets. Head it sets if it is the conductors per phase."
    close = difflib.get_close_matches(_key(text), map(_key, COLUMNS), 1, 0.7)
    guess = f"Did you mean {_BY_KEY[close[0]].column}? " if close else ""
    return f"is not a known column. {guess}If it holds only remarks, put the word notes in its heading."
