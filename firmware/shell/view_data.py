"""A view as dicts and lists, ready for JSON."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .view import View

_OF_VIEW = "kind title tag severity banner warning cursor figure unit prompt note typed"
_OF_ROW = "label value style severity key tree kind also_from"


def _attributes(thing: object, names: str) -> "dict[str, Any]":
    return {name: getattr(thing, name) for name in names.split()}


def as_data(view: "View") -> "dict[str, Any]":
    """Every row is worked out. An answer's diagram and working are left for the caller to ask for."""
    data = _attributes(view, _OF_VIEW)
    data["actions"] = [list(action) for action in view.actions]
    data["rows"] = [_attributes(row, _OF_ROW) for row in view.rows()]
    return data
