"""Starts the calculator at power-on. `faultcalc flash` copies this to the board's root."""

import gc
import sys

import faultcalc  # noqa: F401

# Each import of a built-in module, such as os, would first search the disk. The package has been found already.
usual_path, sys.path[:] = sys.path[:], [".frozen"]
try:
    from faultcalc.core import Job  # noqa: F401

    gc.collect()  # loading the engine leaves hundreds of small gaps, for the shell to fill
    from faultcalc.board.start import run

    run()
finally:
    sys.path[:] = usual_path
