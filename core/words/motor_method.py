"""How a study that starts from the answer's figures has counted the motors."""

from ..result import Result


def motor_method_lines(result: Result) -> tuple[str, ...]:
    if result.node.level.case.is_through_wire and result.node.wire_motor_amps:
        return ("Motors count by what reaches this point through the wire, as the job is set.",)
    return ()
