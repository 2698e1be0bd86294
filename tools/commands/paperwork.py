"""`report` and `labels`."""

import argparse
import datetime
import sys
from pathlib import Path

from .. import job_files
from ..errors import UserError
from ..findings import Findings
from ..progress import terminal_progress
from ..report.details import HEADINGS, LABEL_FIGURES, Details
from ..report.stock import DEFAULT_STOCK, PAPERS, STOCKS
from .shared import JOB, Commands, command
from .solving import METHOD, STUDIES, findings_of


def _opened(options: argparse.Namespace) -> tuple[Findings, Details]:
    if options.output.suffix.lower() != ".pdf":
        raise UserError(f"{options.output}: the name must end in .pdf")
    findings = findings_of(options, may_ask=True)
    given = {name: getattr(options, name, None) for name in (*HEADINGS, "date", "label_figure")}
    return findings, Details.of(findings.job, options.job.stem, method=options.method, **given)


def _motors_remark(findings: Findings) -> str:
    if findings.motors_are_settled:
        return ""
    return (
        "\nIt says that the question of motors is unanswered. Enter any that there are; if there are none, "
        "add --motors none, or put none in the sheet's job_motors column."
    )


def _report(options: argparse.Namespace) -> None:
    from ..report.document import report_bytes

    findings, details = _opened(options)
    with terminal_progress("Report") as progress:
        pdf = report_bytes(findings, details, options.paper, options.studies, progress)
    job_files.write_whole(options.output, pdf)
    print(f"Wrote {options.output}{_motors_remark(findings)}")


def _labels(options: argparse.Namespace) -> None:
    from ..report.label_sheets import chosen, label_bytes

    findings, details = _opened(options)
    with terminal_progress("Labels") as progress:
        stock = options.size or options.stock or DEFAULT_STOCK
        pdf = label_bytes(findings, details, stock, options.points, options.start, progress)
    job_files.write_whole(options.output, pdf)
    points = chosen(findings, options.points)
    for finding in dict.fromkeys(points):
        if finding.assessment.verdict not in (None, "OK"):
            warning = f"{finding.point.name} is {finding.assessment.label}, and its label says so"
            print(f"faultcalc: warning: {warning}. {finding.reason()}", file=sys.stderr)
    count = f"{len(points):,} label{'s' * (len(points) > 1)}"
    if cautions := sum("series_ka" in finding.point.values for finding in points):
        count += f" and {cautions:,} series caution label{'s' * (cautions > 1)},"
    print(f"Wrote {options.output}: {count} dated {details.date}. Print at actual size.{_motors_remark(findings)}")


def _date(text: str) -> str:
    try:
        return datetime.datetime.strptime(text, "%Y-%m-%d").date().isoformat()
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text} is not a date written as YYYY-MM-DD") from None


def _shared_options() -> argparse.ArgumentParser:
    shared = argparse.ArgumentParser(add_help=False)
    add = shared.add_argument
    add("-o", "--output", type=Path, required=True, metavar="FILE.pdf")
    add("--date", type=_date, metavar="YYYY-MM-DD", help="default: the job's label date, or else today")
    add("--preparer", metavar="TEXT", help="default: the job's, or else a line to write on")
    add("--license-number", metavar="TEXT", help="the preparer's (default: the job's)")
    add("--label-figure", choices=LABEL_FIGURES, help="the labels' large figure (default: the job's, or else highest)")
    return shared


def add_commands(commands: Commands) -> None:
    shared = JOB, _shared_options(), METHOD
    add = command(commands, "report", _report, "write the inspector's report and labels", *shared, STUDIES).add_argument
    add("--project", metavar="TEXT", help="default: the job's, or else the file's name")
    add("--site-address", metavar="TEXT", help="default: the job's, or else a line to write on")
    add("--utility-reference", metavar="TEXT", help="where the utility's figure came from (default: the job's)")
    add("--utility-date", type=_date, metavar="YYYY-MM-DD", help="when the utility gave it (default: the job's)")
    add("--paper", type=str.lower, choices=PAPERS, default="letter")

    labels = command(commands, "labels", _labels, "write labels for label sheets or a label printer", *shared)
    labels.add_argument("--points", nargs="+", action="extend", default=[], metavar="NAME", help="default: all")
    stock = labels.add_mutually_exclusive_group().add_argument
    stock("--stock", metavar="NAME", help=f"{', '.join(STOCKS)} (default: {DEFAULT_STOCK})")
    stock("--size", metavar="WxH", help="one label to a page, such as 4x2in or 100x50mm")
    labels.add_argument("--start", type=int, default=1, metavar="N", help="the first free label, along the rows")
