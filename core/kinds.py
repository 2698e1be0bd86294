"""The kinds of point, in the groups that share their inputs."""

SUPPLIES = ("source", "transformer", "generator")
RUNS = ("wire", "busway")
JOINS = ("tie", "transfer")
KINDS = SUPPLIES + RUNS + JOINS + ("autotransformer", "impedance")
# Gear with no run of its own is known ohms of this much, which takes 0.01% off 200 kA at 480 V.
TERMINALS_OHM = 1e-7
