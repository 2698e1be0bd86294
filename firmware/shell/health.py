"""Checks of the installed firmware, run by the self-test and by `faultcalc flash`."""

from binascii import crc32

from ...core import Job
from ...core.solution import Solution
from ...tables.packed import EVERYDAY_SEAL
from ...tables.packed_arc_flash import ARC_FLASH_SEAL
from ...tables.packed_font import FONT_SEAL
from ...tables.packed_lookups import LOOKUP_SEAL
from ...tables.packed_other import OTHER_SEAL

PUBLISHED_AMPS = 49803  # the handbook's System A at X1


def is_intact(seal: tuple[int, tuple[bytes, ...]]) -> bool:
    """Whether some packed tables match the checksum that they were packed with."""
    (wanted, tables), checksum = seal, 0
    for table in tables:
        checksum = crc32(table, checksum)
    return checksum == wanted


def known_example_amps() -> float:
    job = Job()
    job.add("T1", None, "transformer", volts=480, phase=3, kva=1500, z_pct=3.5, z_tolerance_pct=0)
    job.add("X1", "T1", "wire", size="500", metal="cu", conduit="steel", length_ft=25, sets=6)
    return Solution(job).result("X1").amps


def failures() -> list[str]:
    """Which of `tables` and `calculation` are wrong."""
    seals = (EVERYDAY_SEAL, OTHER_SEAL, FONT_SEAL, LOOKUP_SEAL, ARC_FLASH_SEAL)
    failed = [] if all(map(is_intact, seals)) else ["tables"]
    return failed + ([] if abs(known_example_amps() / PUBLISHED_AMPS - 1) < 0.001 else ["calculation"])
