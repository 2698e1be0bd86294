"""The kinds of point, in the groups that share their inputs."""

SUPPLIES = ("source", "transformer", "generator")
RUNS = ("wire", "busway")
JOINS = ("tie", "transfer")
KINDS = SUPPLIES + RUNS + JOINS + ("autotransformer", "impedance")
