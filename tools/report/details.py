"""What the paperwork says besides the figures: whose job it is, where, and when it was calculated."""

import datetime
from dataclasses import dataclass

from ...core import Job
from ..answers import shortened
from ..errors import UserError

# The job's columns that an option or a form may fill in instead, with their headings.
HEADINGS = {
    "project": "Project",
    "site_address": "Site address",
    "preparer": "Prepared by",
    "license_number": "License number",
    "utility_reference": "Source of the utility's figure",
    "utility_date": "Date of the utility's figure",
}
LABEL_FIGURES = ("highest", "handbook")
_LONGEST_DETAIL = 300


def _date(text: str, what: str) -> str:
    try:
        return text and datetime.datetime.strptime(text, "%Y-%m-%d").date().isoformat()
    except ValueError:
        raise UserError(f"{what}, {text}, is not a date written as YYYY-MM-DD.") from None


@dataclass(frozen=True)
class Details:
    project: str
    preparer: str
    date: str
    site_address: str = ""
    license_number: str = ""
    utility_reference: str = ""
    utility_date: str = ""
    label_figure: str = LABEL_FIGURES[0]
    printed: str = ""  # today, when `date` is an earlier one that the job holds

    @staticmethod
    def of(
        job: Job,
        name: str,
        project: str | None = None,
        preparer: str | None = None,
        date: str | None = None,
        *,
        method: str = "p2p",
        **others: str | None,
    ) -> "Details":
        """What is given here, or else what the job holds. `others` are label_figure and the rest of `HEADINGS`."""
        given = dict.fromkeys((*HEADINGS, "label_figure")) | others | {"project": project, "preparer": preparer}
        texts = {key: shortened(str(text or job.info.get(key, "")), _LONGEST_DETAIL) for key, text in given.items()}
        texts["project"] = texts["project"] or name
        texts["label_figure"] = texts["label_figure"] or LABEL_FIGURES[0]
        if texts["label_figure"] not in LABEL_FIGURES:
            raise UserError(f"label_figure must be highest or handbook, not {texts['label_figure']}.")
        texts["utility_date"] = _date(texts["utility_date"], "The date of the utility's figure")
        return Details(**texts, **_dates(job, date, texts["utility_date"], method))


def _dates(job: Job, given: str | None, utility_date: str, method: str) -> dict[str, str]:
    """The job's own date will not do for figures that are newer: another method's, or from a later utility figure."""
    today = datetime.date.today().isoformat()
    if not given and method == "p2p":
        stored = _date(str(job.info.get("label_date", ""))[:_LONGEST_DETAIL], "The job's label_date")
        if stored and stored >= utility_date:
            return {"date": stored, "printed": today if stored < today else ""}
    date = _date(given or today, "The date of calculation")
    if date < utility_date:
        raise UserError(
            f"The date of calculation, {date}, is before the date of the utility's figure, {utility_date}. "
            "Correct one of them."
        )
    return {"date": date}
