"""The options that several commands take."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...core import Job
from .. import job_files
from ..sheet.columns import COLUMNS
from ..sheet.remarks import IGNORE

Commands = Any  # what ArgumentParser.add_subparsers returns


def _heading_and_column(text: str) -> tuple[str, str]:
    heading, _, column = (part.strip() for part in text.rpartition("="))
    if not heading or column.lower() not in (*COLUMNS, IGNORE):
        raise argparse.ArgumentTypeError(f'{text}: give a heading and its column, as in "Board=name" or "Cost=ignore"')
    return heading, column.lower()


HEADINGS, BOARD, FORCE = (argparse.ArgumentParser(add_help=False) for _ in range(3))
HEADINGS.add_argument(
    "--column",
    type=_heading_and_column,
    action="append",
    default=[],
    metavar="HEADING=COLUMN",
    help='what a heading of the sheet means, as in "Board=name" or "Cost=ignore"; may be repeated',
)
JOB = argparse.ArgumentParser(add_help=False, parents=[HEADINGS])
JOB.add_argument("job", type=Path, metavar="JOB", help="a sheet (.csv or .xlsx) or a saved job (.fcj)")
BOARD.add_argument("--port", help="anything that mpremote can connect to (default: the only board)")
FORCE.add_argument("--force", action="store_true", help="replace a different job of the same name")


def command(
    commands: Commands,
    name: str,
    run: Callable[[argparse.Namespace], None],
    summary: str,
    *shared: argparse.ArgumentParser,
) -> argparse.ArgumentParser:
    added = commands.add_parser(name, help=summary, description=summary, parents=shared, allow_abbrev=False)
    added.set_defaults(run=run)
    return added


def job_of(options: argparse.Namespace) -> Job:
    """The job that the options name, with the remarks on its sheet printed."""
    return job_files.load(options.job, dict(options.column))
