"""The saved jobs: open, rename or delete one."""

from ..shell.keys import ACCEPT_KEY, STAR_KEY
from ..shell.navigation import Destination, go, jump
from ..shell.screen import BACK_ACTION, Page, Picker, Screen, menu
from ..shell.units import JOB_UNITS, PART_UNITS, VISITING_UNITS, drop_units
from ..storage.sealed import StoreError
from .home import unless_unsaved

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import App, Visit
    from ..shell.screen import Next


def opened(app: "App", name: str) -> "Next":
    def load() -> "Next":
        app.workspace.close()
        drop_units(JOB_UNITS, VISITING_UNITS, PART_UNITS)
        try:
            app.workspace.open(name)
        except StoreError as error:
            return Destination(jump(None, "jobs.job_list").places + go("jobs.refusal", str(error)).places, True)
        return jump(None, "diagram.diagram")

    return unless_unsaved(app, load)


def job_list(visit: "Visit") -> Screen:
    workspace = visit.workspace
    names = visit.app.store.job_names()
    if workspace.name and workspace.name not in names:  # open, but never yet saved
        names.append(workspace.name)
    if not names:
        return Page("Jobs", ("There are no jobs yet.",))
    visit.memory.setdefault("cursor", names.index(workspace.name) if workspace.name else 0)

    def choose(index: int) -> "Next":
        return jump(None, "diagram.diagram") if names[index] == workspace.name else opened(visit.app, names[index])

    actions = ((ACCEPT_KEY, "open"), (STAR_KEY, "more"), BACK_ACTION)
    picker = Picker("Jobs", len(names), lambda index: names[index], choose, visit.memory, "jobs", actions=actions)
    picker.on_star = lambda index: go("jobs.options", names[index])
    return picker


def refusal(visit: "Visit") -> Screen:
    """A screen of its own, so that the list is made again without a job that was set aside."""
    return Page("Cannot open", (visit.name,))


def options(visit: "Visit") -> Screen:
    def delete() -> "Next":
        from faultcalc.firmware.storage.housekeeping import delete_job

        delete_job(visit.app.store, visit.name)
        if visit.workspace.name == visit.name:
            visit.workspace.close()
        return jump(None, "jobs.job_list")

    def confirm() -> "Next":
        return Page("Delete job", (f"Delete {visit.name} for good? There is no undo.",), delete, "delete")

    items = (("Rename", "naming.job_name"), ("Delete", confirm))
    return menu(visit.name, items, visit.name, visit.memory, "jobs")
