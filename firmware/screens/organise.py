"""Copy and delete points; undo and redo."""

from ...core.fields import MOTOR_SIZES
from ...core.rearranging import with_copied, without_branch, without_point, without_repeated_system
from ...core.words.changes import value_changes
from ..shell.navigation import jump, to_answer
from ..shell.screen import Page, Screen, menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit
    from ..shell.screen import Next


def _undo_or_redo(visit: "Visit", is_undo: bool) -> "Next":
    workspace, title = visit.workspace, "Undo" if is_undo else "Redo"
    if not (workspace.undo() if is_undo else workspace.redo()):
        return Page(title, (f"There is nothing to {title.lower()}.",))
    destination = jump(visit.name, "diagram.diagram", "organise.what_changed")
    destination.places[-1].memory.update(title=title, text=workspace.last_change + ".")
    return destination


def what_changed(visit: "Visit") -> Screen:
    return Page(visit.memory["title"], (visit.memory["text"],))


def _copy(visit: "Visit") -> "Next":
    points, name = with_copied(visit.workspace.job.points, visit.name)
    visit.workspace.change(points)
    return to_answer(name)


def _delete(visit: "Visit", with_branch: bool) -> "Next":
    point, workspace = visit.result().point, visit.workspace
    points = workspace.job.points
    if with_branch or not point.parent:
        kept = without_branch(points, point.name)
    else:
        kept = without_point(without_repeated_system(points, point.name), point.name)
    if not kept or not (with_branch or point.parent):
        return Page("Not possible", ("A supply goes only with its branch, and a job keeps one. Change its values.",))

    def delete() -> "Next":
        workspace.change(kept)
        return jump(point.parent, "diagram.diagram")

    others = len(points) - len(kept) - 1
    lines = [f"Delete {point.name}" + (f" and the {others} point(s) that need it?" if others else "?")]
    if not with_branch:
        lines.append(f"What it feeds moves up to {point.parent}.")
    if any([point.number(size) for size in MOTOR_SIZES]):
        lines.append("Its motors go with it.")
    lines += [line + "." for line in value_changes(points, kept)]
    return Page("Delete", lines + ["Undo brings it back."], delete, "delete")


def point_menu(visit: "Visit") -> Screen:
    items = (
        ("Undo last change", lambda: _undo_or_redo(visit, True)),
        ("Insert above", "entry_other.kinds_to_insert"),
        ("Copy, with branch", lambda: _copy(visit)),
        ("Delete, with branch", lambda: _delete(visit, True)),
        ("Delete point only", lambda: _delete(visit, False)),
        ("Redo", lambda: _undo_or_redo(visit, False)),
    )
    return menu(visit.name, items, visit.name, visit.memory, "organise")


def job_actions(visit: "Visit") -> Screen:
    items = (
        ("Undo last change", lambda: _undo_or_redo(visit, True)),
        ("Name this job", "naming.open_job_name"),
        ("Copy, delete point", "organise.point_menu"),
        ("Redo", lambda: _undo_or_redo(visit, False)),
    )
    return menu(visit.workspace.name, items, visit.name, visit.memory, "organise")
