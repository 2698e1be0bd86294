"""Rows of cells to a job, with every error found in one pass and named by row and column."""

from ...core import InputError, Job, Point, solve
from ...core.conductor import conductor_at
from ...core.fields import FIELDS
from ...core.job import point_problems
from ...core.kinds import RUNS
from ...core.links import link_problems
from ...core.machines import motor_load_amps
from ...core.node import Node
from ...core.placing import place
from ...core.solution import solve_tree
from ...tables.packed import SIZES
from ...tables.packed_other import METRIC_SIZES
from .cells import PLACEHOLDER
from .entries import Entry, read_entries
from .export_check import check_of, settle_label_date
from .grid import Grid
from .remarks import Answers, Remarks
from .slips import warn_of_slips
from .table import Table
from .text import cleaned
from .windings import System

# People fill these down a whole column. On a row that cannot use them they change nothing.
_FILLED_DOWN = ("metal", "conduit", "cable", "insulation", "z_tolerance_pct", "hz")
_SERVICE_AMPS = (600, 800, 1000, 1200, 1250, 1600, 2000, 2500, 3000, 3200, 4000)


def _match_names(entries: list[Entry], remarks: Remarks) -> None:
    """A name matches in any letter case, unless the job has points whose names differ in nothing else."""
    spellings: dict[str, list[str]] = {}
    for entry in entries:
        alike = spellings.setdefault(entry.name.casefold(), [])
        if entry.name not in alike:
            if alike:
                remarks.warn(entry.row, "name", f"{entry.name} and {alike[0]} are taken for two different points")
            alike.append(entry.name)
    for entry in entries:
        for column in ("from", "also_from", "series_with"):
            name = entry.texts.get(column)
            if name is None or name in (alike := spellings.get(name.casefold(), [])):
                continue
            if alike[1:]:
                remarks.error(entry.row, column, f"{name} could be {' or '.join(alike)}: match its letter case")
            if alike:
                entry.texts[column] = alike[0]
            elif PLACEHOLDER.fullmatch(cleaned(name)):
                del entry.texts[column]
            elif column == "also_from":
                remarks.error(entry.row, column, f"no point is named {name}")


def _is_metric(entries: list[Entry]) -> bool:
    """Whether some size can only be in mm2, and none can only be AWG or kcmil."""
    cells = {cell[0] for entry in entries for cell in entry.cells if "size" in cell[0].stated}
    sizes = {(facts.stated["size"], "is_bare_size" in facts.clues) for facts in cells}
    is_awg = any(size in SIZES and not (is_bare and f"{size}mm2" in METRIC_SIZES) for size, is_bare in sizes)
    in_meters = any("length_m" in cell[0].stated for entry in entries for cell in entry.cells)
    only_metric = (
        size in METRIC_SIZES or (in_meters and size not in SIZES and f"{size}mm2" in METRIC_SIZES[:-1])
        for size, _ in sizes
    )
    return not is_awg and any(only_metric)


def _narrowed(entries: list[Entry], remarks: Remarks) -> list[Entry]:
    """Give each its one reading, from the supplies down. Returns them in that order."""
    children: dict[str | None, list[Entry]] = {}
    for entry in entries:
        children.setdefault(entry.parent, []).append(entry)
    ordered = children.pop(None, [])
    for entry in ordered:
        ordered += children.pop(entry.name, [])
    ordered += [orphan for orphans in children.values() for orphan in orphans]
    systems: dict[str | None, System] = {}
    no_system = System(_is_metric(entries))
    for entry in ordered:
        entry.narrow(systems.get(entry.parent, no_system), remarks)
        systems[entry.name] = entry.system
    return ordered


def _drop_idle_values(entry: Entry, tolerances: set[float], remarks: Remarks) -> None:
    """`tolerances` are those of the nameplates."""
    values, kind = entry.draft.values, entry.draft.kind
    for column, value in list(values.items()):
        field = FIELDS.get(column)
        if not field or (kind in field.kinds and (column != "voltage_rise_pct" or entry.parent is None)):
            continue
        if column in _FILLED_DOWN or value == field.default and field.limits:
            del values[column]
            if column == "z_tolerance_pct" and value not in (0, *tolerances):
                message = f"does nothing on a {kind}. It belongs on a transformer's or generator's row"
                remarks.caution(entry.row, column, message)


def _make_point(entry: Entry, remarks: Remarks) -> None:
    draft = entry.draft
    for column, message in draft.notes():
        remarks.echo(entry.row, column, message)
    for column, message in draft.cautions:
        remarks.caution(entry.row, column, message)
    kind, values = draft.kind, {column: value for column, value in draft.values.items() if column != "kind"}
    if draft.assumed:
        assumed = f"{' in '.join(draft.assumed)} was assumed, which gives the most current"
        remarks.warn(entry.row, "", assumed)
        values["notes"] = "; ".join(filter(None, (values.get("notes"), assumed)))
    try:
        entry.point = Point(entry.name, entry.parent, kind, **values) if entry.is_sound else None
    except InputError:
        pass  # which names only the first of its problems
    if entry.point:
        for column, message in entry.point.doubts():
            remarks.warn(entry.row, column, message)
        return
    for column, message in point_problems(entry.name, entry.parent, kind, values):
        if column == "kind" and not kind:
            message += ". If the row is no point, such as a total or a title, delete it or move its text under notes"
        if entry.is_sound or column in (*values, "name", "from"):  # what is missing may be in the cell that failed
            remarks.error(entry.row, column, message)


def _check_in_context(ordered: list[Entry], remarks: Remarks) -> None:
    """What depends on the points above, for each point whose own row and ancestors are sound."""
    nodes: dict[str | None, Node | None] = {None: None}
    for entry in ordered:
        if entry.point and entry.parent in nodes:
            try:
                nodes[entry.name] = node = place(entry.point, nodes[entry.parent])
                motor_load_amps(node)
                if entry.point.kind in RUNS:
                    conductor_at(node)
            except InputError as error:
                remarks.error(entry.row, error.field, error.message)


def _take_stated_currents(entries: list[Entry], table: Table, remarks: Remarks) -> dict[str, float]:
    """A schedule may give the fault current at every point. Below a supply it is only a figure to compare with."""
    stated = {}
    is_vague = any(heading.column == "amps" and heading.claim for heading in table.headings.values())
    is_named = any(heading.column == "amps" and table.written[at] != "amps" for at, heading in table.headings.items())
    for entry in entries if is_named else ():
        amps = entry.draft.values.get("amps")
        if isinstance(amps, int | float) and entry.parent and (is_vague or entry.draft.kind != "transformer"):
            del entry.draft.values["amps"]
            remarks.echo(entry.row, "amps", "is not read below a supply")
            stated.update({} if is_vague else {entry.name: amps})
        elif is_vague and amps in _SERVICE_AMPS:
            remarks.caution(
                entry.row, "amps", f"{amps} was read as the fault current. If it is the service's size, it is not"
            )
    return stated


def _with_cautions(entry: Entry, point: Point, remarks: Remarks) -> Point:
    new = [*remarks.cautions.get(entry.row, ()), *(remarks.cautions[0] if entry.parent is None else ())]
    old = point.values.get("caution", "")
    new = [caution for caution in dict.fromkeys(new) if caution not in old]
    return point.replace(caution=" ".join([old, *new]).strip()) if new else point


def read_job(grid: Grid, answers: Answers) -> tuple[Job, list[str]]:
    """The job, and the remarks on it. Raises UserError with a line for each error."""
    remarks = Remarks(grid.warnings, grid.cautions)
    table = Table(grid, remarks, answers)
    if remarks.questions:  # the rows' errors would only follow from these
        remarks.raise_errors()
    entries, info = read_entries(table, remarks)
    _match_names(entries, remarks)
    ordered = _narrowed(entries, remarks)
    stated_amps = _take_stated_currents(entries, table, remarks)
    tolerances = {
        entry.draft.values.get("z_tolerance_pct", FIELDS["z_tolerance_pct"].default)
        for entry in entries
        if "z_pct" in entry.draft.values
    }
    for entry in entries:
        _drop_idle_values(entry, tolerances, remarks)
        _make_point(entry, remarks)
    named = [entry for entry in entries if entry.name]
    for index, column, message in link_problems([(entry.name, entry.parent) for entry in named]):
        remarks.error(named[index].row, column, message)
    _check_in_context(ordered, remarks)
    remarks.raise_errors()
    job, rows = Job([entry.point for entry in entries if entry.point], info), {entry.name: entry.row for entry in named}
    try:
        solve_tree(job)
    except InputError as error:
        remarks.error(rows[error.point], error.field, error.message)
    remarks.raise_errors()
    for result in solve(job).values() if stated_amps else ():
        if stated_amps.get(result.name, 0) > 1.01 * result.worst_amps:
            message = f"{stated_amps[result.name]:,} is more than was worked out. See what this job lacks"
            remarks.caution(rows[result.name], "fault current", message)
    warn_of_slips(ordered, info, remarks)
    if warning := settle_label_date(job, table.export_check):
        remarks.warn(next(table.filled("label_date"))[0], "label_date", warning)
    if any(remarks.cautions.values()) and table.export_check != check_of(job):  # else it is just as we wrote it
        job.points = [_with_cautions(entry, point, remarks) for entry, point in zip(entries, job.points, strict=True)]
    return job, remarks.lines()
