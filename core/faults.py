"""Every bolted fault at a node, by the handbook and by R+X, with motors."""

from .node import Node
from .ohmic import MOTOR_ALLOWANCE, x_r_with_motors
from .systems.base import FAULTS_PLAINEST_FIRST, LINE_GROUND, LINE_NEUTRAL, TWO_LINES_GROUND

HANDBOOK, CROSS_CHECK = "p2p", "check"
GROUND_FAULTS = (LINE_GROUND, TWO_LINES_GROUND)


class Candidate:
    """One fault's current by one method, with motors. An `x_r` of 0 asks for no duty."""

    def __init__(self, amps: float, fault: str, x_r: float, node: Node, method: str) -> None:
        self.amps, self.fault, self.x_r, self.node, self.method = amps, fault, x_r, node, method


def candidates_at(node: Node) -> list[Candidate]:
    """The handbook's figures, then every fault by R+X."""
    ohms, motors, volts = node.ohms, node.motor_amps, node.level.voltage_factor * node.volts
    x_r = node.x_r
    found = [Candidate(node.amps + motors, ohms.line_fault, x_r, node, HANDBOOK)]
    if node.amps_ln:
        found.append(Candidate(node.amps_ln + motors, LINE_NEUTRAL, x_r, node, HANDBOOK))
    ground_x_r, alone = max(x_r, ohms.ground_x_r() * (node.level.mesh_x_r_factor or 1)), ohms.fault_amps(volts)
    motors *= max(1, node.level.voltage_factor)  # they run on the same raised volts
    # Motors lower the lines' impedance and not the return's. That and simply adding them can each read low alone.
    share = 1 / (1 + MOTOR_ALLOWANCE * motors / node.check_amps) if motors else 1
    helped = ohms.with_motors(share).fault_amps(volts) if motors else alone
    for fault in FAULTS_PLAINEST_FIRST:
        if fault in alone:
            amps, fault_x_r = alone[fault], ground_x_r if fault in GROUND_FAULTS else x_r
            if motors:
                fault_x_r = x_r_with_motors(fault_x_r, min(motors / amps, 1))
                amps = amps + motors if fault == ohms.line_fault else max(amps + motors, helped[fault])
            found.append(Candidate(amps, fault, fault_x_r, node, CROSS_CHECK))
    return found
