"""Each generated file's contents, by its path under docs/."""

import re
import tempfile
from pathlib import Path

from PIL import Image

from ....board.profiles import WIRED
from ....core import Job, solve
from ....tables.packed import SIZES
from ...job_files import EXAMPLES
from ...sim.calculator import Calculator, enlarged
from ...sim.replay import parse_script
from . import handhelds
from .drawings import keypad_legend, wiring

DOCS = Path(__file__).resolve().parents[3] / "docs"
_LENGTHS_FT = range(1, 501)
_GAP_PIXELS = 12

_SUPPLY = "# # 208# 300# 2# # 4 5 10#"
# Each picture's keys. A bar takes a frame; RETAIL stands for keying in the retail building.
_PICTURES = {
    "screens": "### 1500# 5*75 | # 0# 4 6 6*5# 1 6# # 15# # 2 20# D | RETAIL",
    "supply": "# | # 208 | # 300# 2# #",
    "run": _SUPPLY + "1 500 | # # 20 | # 2#",
    "rating": _SUPPLY + "1 500# # 20# 2# 5 # # 2 65# 6 # 400# | 1 1*0# # 15# # 22# 5 0 555 7 222# | A",
    "job": "RETAIL 5 | # 7 | D 8 2",
    "delta": "# 7 240# | 2 75 | # 1*8# 25# 1*8# #",
}


def _frames(script: str) -> list[Image.Image]:
    frames = []
    for part in re.split("(RETAIL.*)", script):
        if not part.strip(" |"):
            continue
        keys = part.replace("RETAIL", (EXAMPLES / "retail_building.keys").read_text())
        with tempfile.TemporaryDirectory() as folder:
            calculator = Calculator(Path(folder))
            for run in filter(None, parse_script(keys)):
                calculator.press(run)
                frames.append(enlarged(calculator.picture(), 2))
    return frames


def pictures() -> dict[str, Image.Image]:
    strips = {}
    for name, script in _PICTURES.items():
        frames = _frames(script)
        step = frames[0].width + _GAP_PIXELS
        strip = strips[f"images/{name}.png"] = Image.new("RGBA", (step * len(frames) - _GAP_PIXELS, frames[0].height))
        for at, frame in enumerate(frames):
            strip.paste(frame, (at * step, 0))
    return strips | handhelds.pictures()


def _shortfall_row(size: str) -> str:
    job = Job()
    job.add("T", None, "transformer", volts=480, phase=3, kva=1500, z_pct=5.75, z_tolerance_pct=0, x_r=6.5)
    for feet in _LENGTHS_FT:
        job.add(str(feet), "T", "wire", size=size, metal="cu", conduit="steel", length_ft=feet)
    results = solve(job)
    worst = min((results[str(feet)] for feet in _LENGTHS_FT), key=lambda result: result.amps / result.check_amps)
    shortfall = 1 - worst.amps / worst.check_amps
    if shortfall <= 0:
        return f"| {size} | never | | | |"
    return f"| {size} | {shortfall:.1%} | {worst.name} | {worst.amps:,.0f} | {worst.check_amps:,.0f} |"


def texts() -> dict[str, str]:
    header = "| Size | Most below R+X | At, ft | Point-to-point, A | R+X, A |\n|---|--:|--:|--:|--:|\n"
    table = header + "".join(_shortfall_row(size) + "\n" for size in SIZES)
    page = (DOCS / "which-method.md").read_text("utf-8")
    return {
        "which-method.md": re.sub(r"(?s)(<!-- make docs -->\n).*(<!-- end -->)", rf"\1\n{table}\n\2", page),
        "images/keypad.svg": keypad_legend(),
        **{f"images/wiring-{profile.name}.svg": wiring(profile) for profile in WIRED},
    }
