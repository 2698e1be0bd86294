"""Forms that add to the job or change it. Each can say what job its answers would give, without making it so."""

from ...core.errors import InputError
from ...core.field_types import Field
from ...core.job import Job
from ..shell.navigation import to_answer
from ..shell.screen import Page
from .form import Form
from .questions import values_from

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from ..shell.app import Visit
    from ..shell.screen import Next
    from .questions import Answers, Plan


class Draft:
    """The `job` as it would be, the `name` of the point to show, and each change in it that no question named."""

    def __init__(self, job: Job, name: str, also_changed: "Sequence[str]" = ()) -> None:
        self.job, self.name, self.also_changed = job, name, also_changed


class JobForm(Form):
    """`build` makes a Draft of a whole set of answers and the values that they set, and changes nothing.

    `done` is given the name of the Draft's point.
    """

    def __init__(
        self,
        visit: "Visit",
        title: str,
        plan: "Plan",
        build: "Callable[[Answers, Answers], Draft]",
        presets: "Answers | None" = None,
        done: "Callable[[str], Next]" = to_answer,
    ) -> None:
        self._visit, self._build, self._done = visit, build, done
        super().__init__(visit, title, plan, self._finish, presets)

    def draft(self, answers: "Answers") -> Draft:
        """Raises InputError. A new point also takes a `name` and a `rating_ka` that were not asked for."""
        answers = dict(answers)
        return self._drafted(self._complete(answers), answers)

    def _drafted(self, questions: list[Field], answers: "Answers") -> Draft:
        asked = {name: answers[name] for name in ("name", "rating_ka") if name in answers}
        for question in questions:
            value = asked[question.name] = answers[question.name]
            if question.limits and not (value is None and question.blank_means):
                problem = "is needed" if value is None else question.problem(value)
                if problem:
                    raise InputError(question.column, problem)
        return self._build(asked, values_from(questions, asked))

    def commit(self, draft: Draft) -> "Next":
        self._visit.workspace.change(draft.job.points, draft.job.info)
        return self._done(draft.name)

    def _finish(self, answers: "Answers") -> "Next":
        draft = self.draft(answers)
        if not draft.also_changed:
            return lambda: self.commit(draft)
        lines = [line + "." for line in draft.also_changed]
        return Page("This also changes", lines, lambda: self.commit(self.draft(answers)), "go on")


class Edit(JobForm):
    """Its presets are the present values of the visit's point, so to accept every offer is to change nothing."""

    def _drafted(self, questions: list[Field], answers: "Answers") -> Draft:
        if all([answers[question.name] == self.first_offer(question) for question in questions]):
            return Draft(self._visit.workspace.job, self._visit.name)
        return super()._drafted(questions, answers)
