"""Warn of the PicoCalc's fire risk: its Pico's micro-USB socket charges the 18650 cells past their charger."""

BEFORE_PLUGGING_IN = (
    "On a PicoCalc, take both 18650 cells out BEFORE you plug in the Pico's micro-USB socket. "
    "That socket overcharges them, and they can catch fire."
)
WHILE_PLUGGED_IN = (
    "FIRE RISK: this is a PicoCalc. If its 18650 cells are in, unplug the micro-USB cable NOW, take them out, "
    "and run this command again. That socket overcharges them, and they can catch fire."
)
AFTERWARDS = "Unplug the micro-USB cable before you put the PicoCalc's cells back."
