"""What holds for a whole job. A point's own assumptions come from the core, beside its working."""

from collections.abc import Iterator

from ...core import Job
from ...core.fields import INFINITE

_ALWAYS = (
    "Currents are rms symmetrical, for a bolted fault. The highest fault is the greatest current in any one phase, "
    "over every fault that the point can have.",
    "Fuses, breakers and switches have no impedance, and no credit is taken for current limiting.",
    "Wire is single conductors, one per phase, in the lowest insulation class that suits the volts, unless stated.",
    "R+X takes AWG and kcmil wire from NEC Chapter 9, Table 9, with its resistance corrected to 25 C.",
    "On a grounded wye, a run's Z0 is whatever gives the most current from 1.5 R + j1.2 X to 4.3 R + j4.5 X, unless "
    "its Z0/Z1 is stated.",
)
# By a kind of point, a winding or a column that the job has.
_WHERE_USED = {
    "tie": "A tie is worked out both closed and open, and each point takes the higher. Closed, both of its feeds "
    "supply a fault at once, and each also feeds back to the other's points.",
    "units": "Units in parallel are equal, and all are in service.",
    "transfer": "A transfer switch connects one feed at a time. Each point below it takes the feed that gives it more "
    "current. A closed transition, with both connected, is not covered.",
    "high_leg": "A high-leg delta is worked by R+X for every fault, with the phase rotation that gives more current.",
    "open_delta": "An open delta is worked by R+X for every fault, with the phase rotation that gives more current.",
    "corner_grounded": "On a corner-grounded delta, one pole clears a ground fault at the full line-to-line volts, so "
    "gear needs a single-pole rating (NEC 240.85).",
    "two_wire": "A two-wire circuit has one loop, and no center tap.",
    "autotransformer": "A buck-boost is given no credit for its impedance: its common line passes straight through.",
    "impedance": "Known ohms are in series, and stay the same in a fault. That holds for an air-core reactor, but not "
    "for an iron-core one, which can saturate.",
    "ze_ohm": "A loop tester's reading is of the supply as it was connected at the time of the test.",
}
_LAST = "The results hold only for the inputs shown. Calculate again after any change (NEC 110.24(B))."


def general_assumptions(job: Job) -> Iterator[str]:
    points = job.points
    real_steps = [point for point in points if not point.is_at_terminals()]
    used = {word for point in real_steps for word in (point.kind, point.values.get("winding"), *point.values)}
    yield from _ALWAYS
    if job.has_motors() and job.setting("motor_method") == "handbook":
        yield "Motors are added undiminished at every point of their voltage, and on the level above by turns ratio."
    if any(point.values.get("amps") == INFINITE for point in points):
        yield "An infinite utility has no impedance, which gives the most current that what it feeds can pass."
    if "tie" not in used and sum(not point.parent for point in points) > 1:
        yield "The job's supplies are never in parallel."
    yield from (sentence for word, sentence in _WHERE_USED.items() if word in used)
    yield _LAST
