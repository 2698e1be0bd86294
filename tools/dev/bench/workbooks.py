"""How long it takes, and how much memory, to read a long schedule, and a workbook formatted out to its edges."""

import csv
import io
import random
import subprocess
import sys
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import openpyxl
from openpyxl.styles import Font

from .figure import Figure

LAST_ROW = 1_048_576
_JOB = (
    ("name", "from", "kind", "volts", "phase", "kva", "z_pct", "size", "metal", "conduit", "length_ft"),
    ("T1", None, "transformer", 480, 3, 1500, 5.75),
    ("A", "T1", "wire", None, None, None, None, "500", "cu", "steel", 100),
    ("B", "A", "wire", None, None, None, None, "6", "cu", "steel", 15),
)
_CAP_MB = 500
_READ = """
import pathlib, sys, time
from faultcalc.tools.job_files import read
start = time.process_time()
read(pathlib.Path(sys.argv[1]))
print(time.process_time() - start)
"""
# The cap is on address space, which Linux enforces. The peak is not ru_maxrss, which starts from the parent's.
_CALC = f"""
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, ({_CAP_MB} * 10**6,) * 2)
from faultcalc.tools.cli import main
code = main(["calc", sys.argv[1]])
usage = resource.getrusage(resource.RUSAGE_SELF)
peak_kb = next(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM:"))
print(usage.ru_utime + usage.ru_stime, int(peak_kb) / 1000)
sys.exit(code)
"""


def with_empty_rows(rows_xml: Iterable[str]) -> bytes:
    """A three-point workbook, followed by rows that hold only formatting."""
    book, plain, padded = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    sheet = book.worksheets[0]
    for row in _JOB:
        sheet.append(row)
    sheet["A1"].font = Font(bold=True)  # makes style 1
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(padded, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            head, end, tail = source.read(name).partition(b"</sheetData>")
            with target.open(name, "w") as part:
                part.write(head)
                part.writelines(row.encode() for row in (rows_xml if end else ()))
                part.write(end + tail)
    return padded.getvalue()


def formatted_down(last_row: int) -> bytes:
    row = '<row r="{0}" s="1" customFormat="1" ht="20" customHeight="1"><c r="A{0}" s="1"/></row>'
    return with_empty_rows(map(row.format, range(len(_JOB) + 1, last_row + 1)))


def formatted_across(last_row: int) -> bytes:
    return with_empty_rows(map('<row r="{0}"><c r="XFD{0}" s="1"/></row>'.format, range(len(_JOB) + 1, last_row + 1)))


def _feeder(chance: random.Random) -> str:
    size, ground = chance.choice(("1/0", "3/0", "4/0", "250", "350", "500")), chance.choice("12346")
    wires = chance.choice(("4#{}", "3-#{}", "(4) #{}")).format(size)
    metal, conduit = chance.choice(("CU", "AL", "CU THHN")), chance.choice(('2" EMT', '2-1/2" PVC', '4" RGS'))
    return f"{chance.randint(1, 6)} sets of {wires} {metal} + #{ground} G in {conduit}"


def write_schedule(path: Path, feeders: int) -> None:
    """10,000 points as an engineer would write them, with about so many different feeders among them."""
    chance = random.Random(0)
    pool = [_feeder(chance) for _ in range(feeders)]
    with open(path, "w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow(("Panel", "Fed From", "Type", "Voltage", "kVA", "%Z", "Wire Size", "Length", "AIC"))
        rows.writerow(("P0", "", "pad mount", "12470-480Y/277", "1,500", "5.75%"))
        for at in range(1, 10_000):
            run = chance.choice(pool), f"{chance.randint(5, 900)} ft", chance.choice(("22k", "65,000", "42 kAIC"))
            rows.writerow((f"P{at}", f"P{at // 20}", "feeder", "480Y/277", "", "", *run))


def _schedules(folder: Path) -> Iterator[Figure]:
    for feeders in (200, 10_000):
        write_schedule(path := folder / "schedule.csv", feeders)
        cpu_s = float(subprocess.check_output([sys.executable, "-c", _READ, path], text=True))
        yield Figure(f"Reading a schedule of 10,000 rows, drawn from {feeders:,} feeders: CPU time", cpu_s, "s")


def workbooks(folder: Path) -> Iterator[Figure]:
    yield from _schedules(folder)
    path = folder / "job.xlsx"
    for shape, data in (
        ("formatted down to its last row", formatted_down(LAST_ROW)),
        ("its last column styled on 5,000 rows", formatted_across(5000)),
    ):
        path.write_bytes(data)
        printed = subprocess.check_output([sys.executable, "-c", _CALC, path], text=True)
        cpu_s, peak_mb = map(float, printed.splitlines()[-1].split())
        note = f"`calc` on a file of {len(data) // 1000:,} kB, under a cap of {_CAP_MB} MB"
        yield Figure(f"Three-point workbook, {shape}: CPU time", cpu_s, "s", at_most=10, note=note)
        yield Figure("The same: peak memory", peak_mb, "MB", at_most=_CAP_MB)
