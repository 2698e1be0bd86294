"""The arcing currents, and the arc-flash estimate. Apart from their forms, since a Pico has no room for both."""

from ...core.errors import InputError
from ...core.numbers import whole
from ...core.studies.arc_flash import ARC_CASES, arc_flash
from ...core.studies.extremes import lowest_solution
from ...core.words.arc_flash import describe_arc_flash, no_estimate
from ..shell.navigation import go
from ..shell.screen import Page, Screen
from .more import study_page

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..shell.app import Visit


def currents(visit: "Visit") -> Screen:
    """For the equipment in the visit's memory, which is not yet the job's."""
    result, chosen = visit.result(), visit.memory
    try:
        study = arc_flash(result, lowest_solution(visit.workspace.job), result.point.replace(**chosen))
    except InputError as error:
        refusal = (no_estimate(error),)
        return study_page(visit, "Arc flash estimate", lambda: refusal, "arc")
    cases = [(case.clearing_field, whole(found["arcing_amps"])) for case, found in zip(ARC_CASES, study["cases"])]
    rows = [(found["case"], whole(found["arcing_amps"]) + " A") for found in study["cases"]]
    return Page(
        "Arcing currents",
        rows + ["Read each one's clearing time from the upstream device's curve."],
        lambda: go("arc.times", visit.name, {"chosen": chosen, "cases": cases}),
        "enter times",
    )


def page(visit: "Visit") -> Screen:
    result = visit.result()
    try:
        lines = describe_arc_flash(result, arc_flash(result, lowest_solution(visit.workspace.job)))
    except InputError as error:
        lines = (no_estimate(error),)
    return study_page(visit, "Arc flash estimate", lambda: lines, "arc")
