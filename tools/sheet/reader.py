"""Rows of cells to a job, with every error found in one pass and named by row and column."""

from ...core import InputError, Job, Point
from ...core.conductor import conductor_at
from ...core.fields import FIELDS, RUNS
from ...core.job import point_problems
from ...core.links import link_problems
from ...core.machines import motor_load_amps
from ...core.node import Node
from ...core.placing import place
from ...core.solution import solve_tree
from ...tables.packed import BUSWAY_SIZES, METRIC_SIZES, SIZES
from .cells import PLACEHOLDER
from .entries import Entry, read_entries
from .export_check import settle_label_date
from .grid import Grid
from .remarks import Answers, Remarks
from .runs import settle_run
from .slips import warn_of_slips
from .table import Table
from .text import cleaned
from .windings import System, settle_system

# People fill these down a whole column. On a row that cannot use them they change nothing.
_FILLED_DOWN = ("metal", "conduit", "cable", "insulation", "z_tolerance_pct")
# When the first could not be read, there is no need to add that the second is missing.
_STANDS_IN_FOR = {
    "length_m": ("length_ft",),
    "kw": ("kva",),
    "r_ohm": ("x_ohm",),
    **dict.fromkeys(("mva", "amps_ln", "ze_ohm"), ("amps",)),
    **dict.fromkeys(("c", "r_ohm_km", "size"), ("size", "metal", "conduit")),
}


def _match_names(entries: list[Entry], remarks: Remarks) -> None:
    """A name matches in any letter case, unless the job has points whose names differ in nothing else."""
    spellings: dict[str, list[str]] = {}
    for entry in entries:
        alike = spellings.setdefault(entry.name.casefold(), [])
        if entry.name not in alike:
            if alike:
                remarks.warn(entry.row, "name", f"{entry.name} and {alike[0]} are taken for two different points")
            alike.append(entry.name)

    def spelled(entry: Entry, column: str, name: str) -> str | None:
        alike = spellings.get(name.casefold(), [])
        if alike[1:] and name not in alike:
            remarks.error(entry.row, column, f"{name} could be {' or '.join(alike)}: match its letter case")
        if not alike and PLACEHOLDER.fullmatch(cleaned(name)):
            return None
        return alike[0] if alike and name not in alike else name

    for entry in entries:
        entry.parent = entry.parent and spelled(entry, "from", entry.parent)
        for column in ("also_from", "series_with"):
            if (name := entry.values.pop(column, None)) and (name := spelled(entry, column, name)):
                entry.values[column] = name
                if name.casefold() not in spellings and column == "also_from":  # the verdict judges the other
                    entry.refuse(column, f"no point is named {name}")


def _children_of(entries: list[Entry]) -> dict[str | None, list[Entry]]:
    children: dict[str | None, list[Entry]] = {}
    for entry in entries:
        children.setdefault(entry.parent, []).append(entry)
    return children


def _settle(entries: list[Entry]) -> dict[str | None, System]:
    """Work out what the cells mean together, from the supplies down. Returns each point's system, by name."""
    children = _children_of(entries)
    ordered = children.pop(None, [])
    for entry in ordered:
        ordered += children.pop(entry.name, [])
    systems: dict[str | None, System] = {}
    for entry in (*ordered, *(orphan for orphans in children.values() for orphan in orphans)):
        systems[entry.name] = system = settle_system(entry, systems.get(entry.parent, System()))
        settle_run(entry, system.phase)
        if system.volts and (entry.clue("rated_at_volts") or system.volts) < system.volts:
            facts = entry.cell_with("rated_at_volts")
            entry.refuse(facts.column, f"{facts.text} is for lower volts. Give the rating at {system.volts} V")
    return systems


def _drop_idle_values(entry: Entry, tolerances: set[float]) -> None:
    """`tolerances` are those of the nameplates."""
    for column, value in list(entry.values.items()):
        field = FIELDS.get(column)
        if not field or (entry.kind in field.kinds and (column != "voltage_rise_pct" or entry.parent is None)):
            continue
        if column in _FILLED_DOWN or value == field.default and field.limits:
            del entry.values[column]
            if column == "z_tolerance_pct" and value not in (0, *tolerances):
                entry.warn(column, f"does nothing on a {entry.kind}. It belongs on a transformer's or generator's row")


def _check_alone(entry: Entry, remarks: Remarks) -> None:
    problems = list(point_problems(entry.name, entry.parent, entry.kind, entry.values))
    is_custom = {"c", "r_ohm_km"} & {*entry.values, *entry.unreadable}
    if entry.kind in RUNS and not is_custom:
        sizes = BUSWAY_SIZES if entry.kind == "busway" else SIZES + METRIC_SIZES
        for column in ("size", "neutral_size"):
            if entry.values.get(column, sizes[0]) not in sizes:
                problems.append((column, f"the table has no {entry.values[column]}: it has {', '.join(sizes)}"))
    reported = entry.unreadable | {other for column in entry.unreadable for other in _STANDS_IN_FOR.get(column, ())}
    for column, message in problems:
        if column == "kind" and not entry.kind:
            message += ". If the row is no point, such as a total or a title, delete it or move its text under notes"
        if column not in reported:
            remarks.error(entry.row, column, message)
    if not problems and not entry.unreadable:
        entry.point = Point(entry.name, entry.parent, entry.kind, **entry.values)
        for column, message in entry.point.doubts():
            remarks.warn(entry.row, column, message)


def _check_in_context(entries: list[Entry], remarks: Remarks) -> None:
    """What depends on the points above, for each point whose own row and ancestors are sound."""
    children = _children_of(entries)
    waiting: list[tuple[Entry, Node | None]] = [(entry, None) for entry in children.pop(None, [])]
    while waiting:
        entry, parent = waiting.pop()
        if not entry.point:
            continue
        try:
            node = place(entry.point, parent)
            waiting += [(child, node) for child in children.pop(entry.name, [])]
            motor_load_amps(node)
            if entry.kind in RUNS:
                conductor_at(node)
        except InputError as error:
            remarks.error(entry.row, error.field, error.message)


def read_job(grid: Grid, answers: Answers) -> tuple[Job, list[str]]:
    """The job, and the remarks on it. Raises UserError with a line for each error."""
    remarks = Remarks(grid.warnings)
    table = Table(grid, remarks, answers)
    entries, info = read_entries(table, remarks)
    _match_names(entries, remarks)
    systems = _settle(entries)
    nameplates = (entry for entry in entries if entry.kind in FIELDS["z_tolerance_pct"].kinds)
    tolerances = {entry.values.get("z_tolerance_pct", FIELDS["z_tolerance_pct"].default) for entry in nameplates}
    for entry in entries:
        _drop_idle_values(entry, tolerances)
        entry.echo()
        _check_alone(entry, remarks)
    named = [entry for entry in entries if entry.name]
    for index, column, message in link_problems([(entry.name, entry.parent) for entry in named]):
        remarks.error(named[index].row, column, message)
    _check_in_context(entries, remarks)
    remarks.raise_errors()
    job = Job([entry.point for entry in entries if entry.point], info)
    try:
        solve_tree(job)
    except InputError as error:
        remarks.error(next(entry.row for entry in named if entry.name == error.point), error.field, error.message)
    remarks.raise_errors()
    warn_of_slips(entries, info, systems)
    if warning := settle_label_date(job, table.export_check):
        remarks.warn(next(table.filled("label_date"))[0], "label_date", warning)
    return job, remarks.lines()
