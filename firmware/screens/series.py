"""The motor check for a series rating."""

from ...core.fields import FIELDS
from ...core.numbers import figure, stored
from ..forms.form import Form
from ..forms.value_list import change_point
from ..shell.screen import Page, Screen, go

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..forms.questions import Answers
    from ..shell.app import Visit
    from ..shell.screen import Next
_FIELD = "series_motor_amps"


def motors(visit: "Visit") -> Screen:
    result = visit.result()
    if not result.verdict:
        return Page("Series rating", ("Enter the lower device's own rating first, as the gear rating here.",))
    all_motors = stored(figure(result.node.level.motor_full_load_amps).replace(",", ""))
    question = FIELDS[_FIELD].but(default=result.point.values.get(_FIELD, all_motors), note="between the devices")

    def finish(answers: "Answers") -> "Next":
        # Left unstated, the figure follows the job's motors as they change.
        change_point(visit, result.point, {_FIELD: None if answers[_FIELD] == all_motors else answers[_FIELD]})
        return go("details.series", visit.name)

    return Form(visit, "Series rating", lambda _: [question], finish)
