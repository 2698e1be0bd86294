"""A job as a CSV sheet that reads back the same, and that a spreadsheet leaves as it is."""

import csv
import io
from typing import Any

from ...core import Job
from ...tables.packed_other import METRIC_SIZES
from ..errors import UserError
from .columns import COLUMNS, IDENTITY
from .export_check import check_of
from .grid import MOST_CELL_CHARACTERS, TOO_LONG
from .numbers import SIZES_OF_SUPPLY
from .text import FORMULA_STARTS


def _cell(column: str, row: dict[str, Any], is_metric: bool) -> str:
    text = "" if row.get(column) is None else str(row[column])
    if len(text) >= MOST_CELL_CHARACTERS:
        raise UserError(f"{row['name']}, {column}: {TOO_LONG}, or keep the job as a saved job (.fcj).")
    if column == "size" and row["kind"] == "wire" and is_metric and f"{text}mm2" in METRIC_SIZES:
        return text + (" kcmil" if int(text) >= 250 else " AWG")  # or it would be queried as a possible metric size
    if column in ("size", "neutral_size") and text.endswith("/0"):
        return text + " AWG"  # or it would become a date
    if column.endswith("_pct") and text and 0 < float(text) <= 1 and not column.endswith("z_pct"):
        return text + "%"  # or it would be queried as a possible fraction
    if (column, text) == ("phase", "1") and "ze_ohm" in row and "winding" not in row:
        return "1PH 3W"  # or it could be taken for two wires
    if column in SIZES_OF_SUPPLY and len(text.partition(".")[2]) == 3:
        return text + "0"  # or its point would be queried as a possible thousands mark
    return "'" + text if text.lstrip("'").startswith(FORMULA_STARTS) else text


def sheet_bytes(job: Job) -> bytes:
    """UTF-8, with the byte-order mark that Excel needs in order to see that it is."""
    rows = [{"name": point.name, "from": point.parent, "kind": point.kind, **point.values} for point in job.points]
    if rows:
        rows[0].update(job.info, export_check=check_of(job))
    used = {column for row in rows for column, value in row.items() if value is not None}
    columns = [column for column in COLUMNS if column in used or column in IDENTITY]
    is_metric = "length_m" in used or any(str(row.get("size")).endswith("mm2") for row in rows)
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_cell(column, row, is_metric) for column in columns] for row in rows)
    return text.getvalue().encode("utf-8-sig")
