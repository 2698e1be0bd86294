"""`calc` and `drop`."""

import argparse
import sys
from contextlib import nullcontext

from ...core.fields import FIELDS
from ...core.studies import voltage_drop
from ...core.words.studies import describe_estimate
from .. import calc
from ..errors import UserError
from ..progress import no_progress, terminal_progress
from .shared import JOB, Commands, command
from .solving import METHOD, STUDIES, findings_of


def _calc(options: argparse.Namespace) -> None:
    findings = findings_of(options)
    # On a terminal, the lines themselves show how far it has come.
    with nullcontext(no_progress) if sys.stdout.isatty() else terminal_progress("Calculating") as progress:
        as_text = calc.as_text(findings, options.working, options.studies, progress)
        for line in calc.as_json(findings, progress) if options.json else as_text:
            print(line)


def _checked(label: str, field: str, text: str) -> float:
    if problem := FIELDS[field].problem(text):
        raise UserError(f"{label} {problem}")
    if doubt := FIELDS[field].doubt(text):
        print(f"faultcalc: warning: {label} {doubt}", file=sys.stderr)
    return float(text)


def _drop(options: argparse.Namespace) -> None:
    terms = 0.0
    for cable in options.cable:
        parts = cable.split(":")
        if len(parts) not in (2, 3):
            raise UserError(f"--cable must be DROP_PCT:DESIGN_AMPS or DROP_PCT:DESIGN_AMPS:POWER_FACTOR, not {cable}")
        names = ("drop_pct", "design_amps", "drop_pf")
        terms += voltage_drop.cable_term(*(_checked(f"--cable {name}", name, part) for name, part in zip(names, parts)))
    z_pct = _checked("--z-pct", "z_pct", options.z_pct)
    rated_amps = _checked("--rated-amps", "design_amps", options.rated_amps)
    print(*describe_estimate(voltage_drop.estimated_amps(z_pct, rated_amps, terms)), sep="\n")


def add_commands(commands: Commands) -> None:
    add = command(commands, "calc", _calc, "print a job's results", JOB, METHOD, STUDIES).add_argument
    add("--json", action="store_true", help="every figure, unrounded, in sheet order")
    add("--working", action="store_true", help="add each point's working and assumptions")

    add = command(commands, "drop", _drop, "estimate the fault current from voltage drop").add_argument
    add("--z-pct", required=True, help="the transformer's %%Z")
    add("--rated-amps", required=True, help="the transformer's rated current")
    add("--cable", required=True, action="append", metavar="DROP_PCT:DESIGN_AMPS[:POWER_FACTOR]", help="one per cable")
