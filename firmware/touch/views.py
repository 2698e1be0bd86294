"""What a touch screen adds to a view, and a view as dicts and lists, ready for JSON."""

from ..shell.view import Row, View

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

FORM = "form"  # a row for each field. The open one's question is the view's `entry`
INPUT, BUTTON = "input", "button"  # styles of row that can be tapped: a value to change, and a way onward
PICK_KEY, IN_DIAGRAM_KEY = "pick", "diagram"  # the tapped row is the entry's, or the diagram's beside an answer

_ALWAYS_SENT = "kind title tag severity banner warning cursor figure unit prompt note typed topic".split()


class TouchView(View):
    entry: View | None = None
    is_complete = False  # whether accepting takes all of a form's values
    is_series = False  # whether a form's verdict is that of a series rating
    has_label = False  # whether it is about a point whose label can be printed

    def __init__(self, kind: str, title: str, rows: "Sequence[Row]" = (), **details: "Any") -> None:
        super().__init__(kind, title, lambda index: self._rows[index], **details)
        self.set_rows(rows)

    def set_rows(self, rows: "Sequence[Row]") -> None:
        self._rows, self.count = rows, len(rows)


def row_data(row: Row) -> "dict[str, Any]":
    """Only what the row does not leave at its default."""
    data = dict(row.__dict__)
    data.pop("target", None)
    if row.detail:
        data["detail"] = row.detail()
    return data


def view_data(view: View, rows: "list[dict[str, Any]] | None" = None) -> "dict[str, Any]":
    """With every row, unless `rows` are given. An answer's diagram and working are left for the caller to ask for."""
    data = {name: getattr(view, name) for name in _ALWAYS_SENT}
    data["actions"] = [list(action) for action in view.actions]
    data["rows"] = [row_data(row) for row in view.rows()] if rows is None else rows
    data["has_label"] = view.topic == "label"
    if isinstance(view, TouchView):
        data.update(has_label=view.has_label, is_complete=view.is_complete, is_series=view.is_series)
        data["entry"] = view.entry and view_data(view.entry)
    return data
