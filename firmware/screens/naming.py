"""Name a point from a quick list, or a point or a job with multi-tap letters."""

from ...core.editing import new_name, with_replaced
from ...core.field_types import Count
from ..forms.form import Form
from ..forms.letters import Letters
from ..forms.questions import Menu, Option
from ..shell.keys import STAR_KEY, TYPED
from ..shell.navigation import go, jump, to_answer
from ..shell.screen import CHOOSING, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..forms.questions import Answers, Plan
    from ..shell.app import Visit
    from ..shell.screen import Next
_QUICK_NAMES = "MDP PANEL RTU ATS MCC DISC SWBD XFMR METER"
_SERIES_LETTERS = "ABCD"


def _rename_point(visit: "Visit", name: str) -> "Next":
    if name != visit.name:
        renamed = visit.result().point.replace(name=new_name(name, "", visit.workspace.names() - {visit.name}))
        visit.workspace.change(with_replaced(visit.workspace.job.points, visit.name, renamed))
    return to_answer(name)


def _next_in_series(visit: "Visit") -> str:
    """LPB after LPA, and AC-2 after AC-1: from the point before it on the same feed. Empty if there is none."""
    point, points = visit.result().point, visit.workspace.job.points
    earlier = [other.name for other in points[: points.index(point)] if other.parent == point.parent]
    last = earlier[-1] if earlier else ""
    stem = last.rstrip("0123456789")
    if stem != last:
        number = last[len(stem) :]
        name = stem + "%0*d" % (len(number), int(number) + 1)  # noqa: UP031
    else:
        name = last[:-1] + chr(ord(last[-1]) + 1) if last and last[-1] in _SERIES_LETTERS else ""
    return "" if name in visit.workspace.names() else name


class _QuickName(Form):
    def __init__(self, visit: "Visit", plan: "Plan", finish: "Callable[[Answers], Next]") -> None:
        self._visit, self._suggested = visit, _next_in_series(visit)
        if self._suggested:
            self.list_actions = CHOOSING[:1] + ((STAR_KEY, self._suggested),) + CHOOSING[1:]
        super().__init__(visit, "Name " + visit.name, plan, finish)

    def press(self, key: str) -> "Next":
        """A keyboard's letter starts to spell the name."""
        if key[0] == TYPED and key[1:].isalpha():
            return go("naming.spelt_point_name", self._visit.name, {"text": key[1:]})
        if key == STAR_KEY and self._suggested and self.view.topic == "stem":
            return lambda: _rename_point(self._visit, self._suggested)
        return super().press(key)


def point_name(visit: "Visit") -> Screen:
    options = [Option(stem, stem) for stem in _QUICK_NAMES.split()] + [Option("", "Spell it...")]
    stems = Menu("stem", "Name", "Name this point", options)

    def plan(answers: "Answers") -> "list[Any]":
        stem = answers.get("stem")
        number = Count((1, 9999), name="number", label="Number", prompt=f"{stem} number", unit="", blank_means="none")
        return [stems, number] if stem else [stems]

    def finish(answers: "Answers") -> "Next":
        if not answers["stem"]:
            return go("naming.spelt_point_name", visit.name)
        return _rename_point(visit, answers["stem"] + (f"-{answers['number']}" if answers["number"] else ""))

    return _QuickName(visit, plan, finish)


def spelt_point_name(visit: "Visit") -> Screen:
    return Letters("Name " + visit.name, visit.memory, lambda name: _rename_point(visit, name))


def job_name(visit: "Visit") -> Screen:
    app, workspace = visit.app, visit.workspace

    def rename(name: str) -> "Next":
        if name != visit.name:
            from faultcalc.firmware.storage.housekeeping import rename_job

            app.save()
            rename_job(app.store, visit.name, name)
            if workspace.name == visit.name:
                workspace.name = name
        return jump(None, "diagram.diagram" if workspace.name == name else "jobs.job_list")

    return Letters("Rename " + visit.name, visit.memory, rename)


def open_job_name(visit: "Visit") -> Screen:
    visit.name = visit.workspace.name
    return job_name(visit)
