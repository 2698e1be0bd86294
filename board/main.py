"""Starts the calculator at power-on. `faultcalc flash` copies this to the board's root."""

# pyright: reportMissingImports=false
from faultcalc.firmware.shell import heap

heap.pack_tightly()

from faultcalc.board.start import run  # noqa: E402

run()
