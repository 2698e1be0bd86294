"""What the page's Print and Files panels offer. The page has no list of its own."""

import json

from .. import job_files
from ..report.details import HEADINGS
from ..report.stock import PAPERS, STOCKS
from .stored_jobs import to_base64

# Of the job's own columns: those that are the user's, so are printed on labels and offered again on the next job.
_PERSONAL = ("preparer", "license_number")
_LABEL_FIGURE = {
    "name": "label_figure",
    "label": "Large figure on the label",
    "choices": (("", "The highest fault"), ("handbook", "The handbook's")),
    "is_on_label": True,
}


def _detail(name: str, label: str) -> dict[str, object]:
    kind, is_personal = "date" if name.endswith("_date") else "text", name in _PERSONAL
    return {"name": name, "label": label, "type": kind, "is_on_label": is_personal, "is_habit": is_personal}


def menus_json() -> bytes:
    examples = {
        path.stem.replace("_", " "): to_base64(job_files.saved_bytes(job_files.read(path)[0]))
        for path in sorted(job_files.EXAMPLES.glob("*.csv"))
    }
    menus = {
        "examples": examples,
        "stocks": [{"key": key, "title": stock.title, "per_sheet": stock.per_sheet} for key, stock in STOCKS.items()],
        "papers": [(paper, paper.capitalize()) for paper in PAPERS],
        "details": [*(_detail(name, label) for name, label in HEADINGS.items()), _LABEL_FIGURE],
        "most_bytes": job_files.MOST_BYTES,
    }
    return json.dumps(menus).encode()
