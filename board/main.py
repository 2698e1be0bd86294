"""Starts the calculator at power-on. `faultcalc flash` copies this to the board's root."""

import sys

import faultcalc  # noqa: F401

# Each import of a built-in module, such as os, would first search the disk. The package has been found already.
usual_path, sys.path[:] = sys.path[:], [".frozen"]
try:
    from faultcalc.board.start import run

    run()
finally:
    sys.path[:] = usual_path
