"""Name a point from a quick list, or a point or a job with multi-tap letters."""

from ...core.editing import new_name, with_replaced
from ...core.field_types import Choice, Count
from ..forms.form import Form
from ..forms.letters import Letters
from ..shell.keys import TYPED
from ..shell.navigation import go, jump, to_answer
from ..shell.screen import Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..forms.questions import Answers, Plan
    from ..shell.app import Visit
    from ..shell.screen import Next
_QUICK_NAMES = ("MDP", "PANEL", "RTU", "ATS", "MCC", "DISC", "SWBD", "XFMR", "METER")


def _rename_point(visit: "Visit", name: str) -> "Next":
    if name != visit.name:
        renamed = visit.result().point.replace(name=new_name(name, "", visit.workspace.names() - {visit.name}))
        visit.workspace.change(with_replaced(visit.workspace.job.points, visit.name, renamed))
    return to_answer(name)


class _QuickName(Form):
    def __init__(self, visit: "Visit", plan: "Plan", finish: "Callable[[Answers], Next]") -> None:
        super().__init__(visit, "Name " + visit.name, plan, finish)
        self._name = visit.name

    def press(self, key: str) -> "Next":
        """A keyboard's letter starts to spell the name."""
        if key[0] == TYPED and key[1:].isalpha():
            return go("naming.spelt_point_name", self._name, {"text": key[1:]})
        return super().press(key)


def point_name(visit: "Visit") -> Screen:
    stems = Choice(_QUICK_NAMES + ("",), name="stem", shown=lambda stem: stem or "Spell it...")

    def plan(answers: "Answers") -> "list[Any]":
        stem = answers.get("stem")
        return [stems, Count((1, 9999), name="number", prompt=stem + " number")] if stem else [stems]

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
            app.save()
            app.store.rename_job(visit.name, name)
            if workspace.name == visit.name:
                workspace.name = name
        return jump(None, "diagram.diagram" if workspace.name == name else "jobs.job_list")

    return Letters("Rename " + visit.name, visit.memory, rename)


def open_job_name(visit: "Visit") -> Screen:
    visit.name = visit.workspace.name
    return job_name(visit)
