"""The inputs to the arc-flash estimate: the equipment, then a clearing time for each arcing current."""

from ...core.editing import with_replaced
from ...core.fields import FIELDS
from ...core.studies.arc_model import Equipment
from ..forms.form import Form
from ..shell.navigation import go
from ..shell.screen import Page, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..forms.questions import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next


def inputs(visit: "Visit") -> Screen:
    result = visit.result()
    if result.phase != 3:
        return Page("Arc flash", ("No estimate. IEEE 1584 covers three-phase faults only.",))
    gear = Equipment(result.point, result.volts)
    presets = {
        "arc_equipment": gear.preset,
        "electrodes": gear.electrodes,
        "arc_model": result.point.choice("arc_model"),
    }
    steps = ("arc_equipment", "electrodes", "arc_model")

    def finish(answers: "Answers") -> "Next":
        return go("arc_estimate.currents", visit.name, answers)

    return Form(visit, "Arc flash: " + visit.name, lambda _: steps, finish, presets)


def times(visit: "Visit") -> Screen:
    """The visit's memory has the equipment that was `chosen`, and each of its `cases` as a field and its amperes."""
    point, cases = visit.result().point, visit.memory["cases"]
    steps = [FIELDS[field].but(prompt=f"ms to clear {amps} A", note=FIELDS[field].prompt) for field, amps in cases]

    def finish(answers: "Answers") -> "Next":
        changed = point.replace(**dict(visit.memory["chosen"], **answers))
        if changed.values != point.values:
            visit.workspace.change(with_replaced(visit.workspace.job.points, point.name, changed))
        return go("arc_estimate.page", visit.name)

    presets = {field: point.values[field] for field, _ in cases if field in point.values}
    return Form(visit, "Arc flash: " + visit.name, lambda _: steps, finish, presets)
