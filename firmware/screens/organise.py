"""Insert, copy and delete points; undo."""

from ...core import editing
from ..shell.screen import Page, Screen, go, jump, menu, to_answer
from .diagram import undo
from .point import KINDS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
    from ..shell.screen import Next


def _copy(visit: "Visit") -> "Next":
    points, name = editing.with_copied(visit.workspace.job.points, visit.name)
    visit.workspace.change(points)
    return to_answer(name)


def _delete(visit: "Visit", with_branch: bool) -> "Next":
    point, workspace = visit.result().point, visit.workspace
    points = workspace.job.points
    if with_branch or not point.parent:
        kept = editing.without_branch(points, point.name)
    else:
        kept = editing.without_point(editing.without_repeated_system(points, point.name), point.name)
    if not kept or not (with_branch or point.parent):
        return Page("Not possible", ("A supply goes only with its branch, and a job keeps one. Change its values.",))

    def delete() -> "Next":
        workspace.change(kept)
        return jump(point.parent, "diagram.diagram")

    others = len(points) - len(kept) - 1
    effect = f" and the {others} point(s) that need it?" if others else "?"
    notes = [] if with_branch else [f"What it feeds moves up to {point.parent}."]
    return Page("Delete", [f"Delete {point.name}{effect}"] + notes + ["Undo brings it back."], delete, "delete")


def point_menu(visit: "Visit") -> Screen:
    items = (
        ("Undo last change", lambda: undo(visit)),
        ("Insert above", "organise.insert"),
        ("Copy, with branch", lambda: _copy(visit)),
        ("Delete, with branch", lambda: _delete(visit, True)),
        ("Delete point only", lambda: _delete(visit, False)),
    )
    return menu(visit.name, items, visit.name, visit.memory, "organise")


def insert(visit: "Visit") -> Screen:
    if not visit.result().point.parent:
        return Page("Not possible", ("Nothing goes above the supply.",))
    kinds = (("Wire", "entry.wire"),) + KINDS
    items = [(label, lambda route=route: go(route, visit.name, {"insert": True})) for label, route in kinds]
    return menu("Insert above " + visit.name, items, visit.name, visit.memory, "kinds")
