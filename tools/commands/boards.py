"""`flash`, `build`, `pull` and `push`."""

import argparse
from collections.abc import Callable
from pathlib import Path

from ...board.display import CONTROLLERS
from ...board.profiles import PROFILES
from ..device.cells import BEFORE_PLUGGING_IN
from ..errors import UserError
from .shared import BOARD, FORCE, HEADINGS, Commands, command


def _flash(options: argparse.Namespace) -> None:
    from ..device.flash import flash

    flash(options.port, options.board, options.display, options.keypad)


def _build(options: argparse.Namespace) -> None:
    from ..device.build import build

    if options.folder.exists() and any(options.folder.iterdir()):
        raise UserError(f"{options.folder} is not empty. Name a new folder, so that no stale file reaches a board.")
    print(f"Wrote {len(build(options.folder))} files and main.py to {options.folder}")


def _pull(options: argparse.Namespace) -> None:
    from ..device.transfer import pull

    pull(options.port, options.names, options.output, options.saved, options.force)


def _push(options: argparse.Namespace) -> None:
    from ..device.transfer import push

    push(options.port, options.jobs, options.force, dict(options.column))


def _board_command(
    commands: Commands,
    name: str,
    run: Callable[[argparse.Namespace], None],
    summary: str,
    *shared: argparse.ArgumentParser,
) -> argparse.ArgumentParser:
    added = command(commands, name, run, summary, BOARD, *shared)
    added.description = f"{summary}. {BEFORE_PLUGGING_IN}"
    return added


def add_commands(commands: Commands) -> None:
    add = _board_command(commands, "flash", _flash, "install the calculator on a board").add_argument
    add(
        "--board",
        choices=[profile.name for profile in PROFILES],
        help="default: as before, or detected; a Cardputer cannot be",
    )
    add("--display", choices=CONTROLLERS, help="the display's controller (default: as before, at first ssd1306)")
    add("--keypad", choices=("normal", "reversed"), help="which way round the ribbon is (default: as before)")

    command(commands, "build", _build, "compile the files for a board, to copy yourself").add_argument(
        "folder", type=Path
    )

    add = _board_command(commands, "pull", _pull, "copy jobs from a board, as sheets", FORCE).add_argument
    add("names", nargs="*", metavar="NAME", help="default: every job")
    add("-o", "--output", type=Path, default=Path(), metavar="FOLDER", help="default: this folder")
    add("--saved", action="store_true", help="write saved jobs (.fcj) instead of sheets")

    add = _board_command(commands, "push", _push, "copy jobs to a board", FORCE, HEADINGS).add_argument
    add("jobs", nargs="+", type=Path, metavar="JOB", help="sheets or saved jobs; each keeps its file's name")
