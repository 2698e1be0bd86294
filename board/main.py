"""Starts the calculator at power-on. `faultcalc flash` copies this to the board's root."""

from faultcalc.board.start import run

run()
