"""The compiled firmware on MicroPython's Unix port, against the tests' models of a Cardputer. No ESP32 runs."""

import json
import os
import struct
import subprocess
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from PIL import Image

from ....firmware.shell.keys import ACCEPT_KEY, BACK_KEY, DOWN_KEY, ERASE_KEY, HELP_KEY, STAR_KEY, UP_KEY
from ...device.build import PACKAGE
from .lcd import CARDPUTER_GLASS, LcdPanel

HOW_TO_GET_THE_PORT = "Set MICROPYTHON_32_BIT to the path of a 32-bit build of MicroPython 1.28's Unix port."
POWER_TEXT = "Bat 80%"  # 3.95 V is four fifths of the way from 3.3 V to 4.1 V
_MODELS = PACKAGE / "host_tests" / "on_micropython"
_MODELS_BYTES = 120_000
_RECORD = "<BIH"  # as cardputer_wiring.py writes them: which of the kinds below, when in ms, and the length to follow
_COMMAND, _DATA, _RESET, _LOOK = range(4)
_LEGENDS = {
    ACCEPT_KEY: "E",
    BACK_KEY: "`",
    UP_KEY: "F;",
    DOWN_KEY: "F.",
    STAR_KEY: "\t",
    ERASE_KEY: "\b",
    HELP_KEY: "S/",
}


class Run(NamedTuple):
    pictures: list[Image.Image | None]  # before each press, and after the last
    backlights: list[int]
    faults: list[str]
    modules: list[str]
    busy_waiting_share: float  # of its time, in sleeps too short for an ESP32 to idle in


def narrow_port() -> str | None:
    return os.environ.get("MICROPYTHON_32_BIT")


def legends_of(key: str) -> str:
    """What is held down together to send one of the firmware's keys."""
    return _LEGENDS.get(key) or ("S" + key[1].lower() if key[1].isupper() else key[1])


def _looks_at(log: bytes, panel: LcdPanel) -> tuple[list[Image.Image | None], list[int]]:
    at, pictures, backlights = 0, [], []
    while at < len(log):
        kind, now_ms, size = struct.unpack_from(_RECORD, log, at)
        at += struct.calcsize(_RECORD) + size
        if kind == _LOOK:
            pictures.append(panel.picture())
            backlights.append(int.from_bytes(log[at - size : at], "little"))
        elif kind == _RESET:
            panel.reset(now_ms)
        else:
            panel.write(log[at - size : at], kind == _DATA, now_ms)
    return pictures, backlights


def run_cardputer(
    micropython: str,
    built: Path,
    folder: Path,
    presses: Iterable[str | tuple[str, int]],
    heap_bytes: int,
    is_adv: bool = False,
    held_at_start: str = "",
    cell_volts: float = 3.95,
) -> Run:
    """Its data is in `folder`/board. A press is the legends to hold together, or those and for how many ms."""
    (folder / "board").mkdir(parents=True, exist_ok=True)
    (folder / "board" / "board").write_text("cardputer")
    timed = [(press, 30) if isinstance(press, str) else press for press in presses]
    (folder / "presses").write_text("".join(f"{hold_ms}:{legends}\n" for legends, hold_ms in timed))
    setting = {"is_adv": is_adv, "held_at_start": held_at_start, "cell_volts": cell_volts, "heap_bytes": heap_bytes}
    code = f"import json, cardputer_wiring; print(json.dumps(cardputer_wiring.main({setting!r})))"
    done = subprocess.run(
        [micropython, "-X", f"heapsize={heap_bytes + _MODELS_BYTES}", "-c", code],
        env={"MICROPYPATH": f"{built / 'lib'}:{_MODELS}"},
        cwd=folder,
        capture_output=True,
        text=True,
        timeout=30,
    )
    if done.returncode or not done.stdout.startswith("{"):
        raise RuntimeError(done.stdout + done.stderr or "It restarted, as it does after a MemoryError.")
    outcome, panel = json.loads(done.stdout), LcdPanel(CARDPUTER_GLASS)
    pictures, backlights = _looks_at((folder / "panel").read_bytes(), panel)
    faults = panel.faults + [f"GPIO {pin} was driven" for pin in outcome.pop("misdriven")]
    return Run(pictures, backlights, faults, **outcome)
