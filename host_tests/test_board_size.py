"""What stays in a board's heap, so that growth is seen when it happens. docs/measurements.md has the heap itself."""

import re
import subprocess

import pytest
from support import ON_MICROPYTHON, micropython_path

RESIDENT = ("__init__", "engine", "shell", "day_answers", "day_forms", "day_runs")


def size_kb(compiled, units):
    return sum((compiled / "lib" / "faultcalc" / f"{unit}.mpy").stat().st_size for unit in units) / 1000


@pytest.mark.parametrize(("drivers", "most_kb"), [("wired oled_font", 93), ("picocalc", 95.5), ("cardputer", 95)])
def test_the_compiled_size_of_what_stays_loaded(compiled, drivers, most_kb):
    assert size_kb(compiled, (*RESIDENT, *drivers.split())) <= most_kb


def test_no_visitor_is_larger_than_the_room_that_is_left_for_one(compiled):
    visitors = [
        path.stem
        for path in (compiled / "lib" / "faultcalc").glob("*.mpy")
        if path.stem.startswith(("visit_", "part_"))
    ]
    assert len(visitors) > 20 and [unit for unit in visitors if size_kb(compiled, [unit]) > 12.5] == []


def test_every_screen_of_a_plain_job_fits_micropython_s_seventh_pool_of_names(compiled):
    """Each pool of names is twice the last, and none is ever freed. An eighth, past 2,540 names, takes 18 kB."""
    library = compiled / "lib"
    screens = [path.stem for path in (library / "faultcalc").glob("visit_*.mpy")]
    code = f"""
import sys, micropython, fake_machine
sys.modules["machine"] = sys.modules["time"] = sys.modules["select"] = fake_machine
micropython.qstr_info()
for unit in {" ".join([*RESIDENT[1:], "wired", *screens])!r}.split():
    __import__("faultcalc." + unit)
micropython.qstr_info()"""
    shown = subprocess.check_output(
        [micropython_path(), "-c", code], env={"MICROPYPATH": f"{library}:{ON_MICROPYTHON}"}
    )
    before, after = map(int, re.findall(rb"n_qstr=(\d+)", shown))
    assert after - before <= 2300  # the rest is for parts, and for the rarer systems
