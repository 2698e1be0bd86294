"""Checks of the installed firmware, run by the self-test and by `faultcalc flash`."""

from binascii import crc32

from ...core import Job
from ...core.solution import Solution
from ...tables import packed, packed_arc_flash, packed_font, packed_lookups

PUBLISHED_AMPS = 49803  # the handbook's System A at X1


def is_intact(module: object) -> bool:
    """Whether a packed module's bytes, taken in order of name, match its CHECKSUM."""
    constants, checksum = module.__dict__, 0
    for name in sorted(constants):
        if isinstance(constants[name], bytes):
            checksum = crc32(constants[name], checksum)
    return checksum == constants["CHECKSUM"]


def known_example_amps() -> float:
    job = Job()
    job.add("T1", None, "transformer", volts=480, phase=3, kva=1500, z_pct=3.5, z_tolerance_pct=0)
    job.add("X1", "T1", "wire", size="500", metal="cu", conduit="steel", length_ft=25, sets=6)
    return Solution(job).result("X1").amps


def failures() -> list[str]:
    """Which of `tables` and `calculation` are wrong."""
    failed = [] if all(map(is_intact, (packed, packed_font, packed_lookups, packed_arc_flash))) else ["tables"]
    return failed + ([] if abs(known_example_amps() / PUBLISHED_AMPS - 1) < 0.001 else ["calculation"])
