"""`convert` and `template`."""

import argparse
from pathlib import Path

from .. import job_files
from ..errors import UserError
from .shared import FORCE, JOB, Commands, command, job_of


def _convert(options: argparse.Namespace) -> None:
    wrote = job_files.write(job_of(options), options.output, options.force)
    print(f"Wrote {options.output}" if wrote else f"{options.output} is already up to date")


def _template(options: argparse.Namespace) -> None:
    from ..sheet.template import template_bytes

    path = options.output
    if path.suffix.lower() != ".xlsx":
        raise UserError(f"{path}: the name must end in .xlsx")
    if path.exists() and not options.force:
        raise UserError(f"{path} exists. Choose another name, or use --force to replace it.")
    job_files.write_whole(path, template_bytes())
    print(f"Wrote {path}. Type over its example, then run: faultcalc calc {path}")


def add_commands(commands: Commands) -> None:
    add = command(commands, "convert", _convert, "turn a sheet into a saved job, or back", JOB, FORCE).add_argument
    add("-o", "--output", type=Path, required=True, metavar="FILE", help="ending in .csv or .fcj")

    add = command(commands, "template", _template, "write a workbook to start a job from", FORCE).add_argument
    add("-o", "--output", type=Path, required=True, metavar="JOB.xlsx")
