"""A point by the R+X method, or by IEC 60909."""

from ...core.studies.methods import MethodResult, network_for
from ...core.words.methods import method_lines
from ..shell.navigation import go
from ..shell.screen import Screen, menu
from .more import study_page

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from ..shell.app import Visit


def _method_rows(visit: "Visit", method: str, voltage_tolerance: int = 10) -> "Iterable[Any]":
    result, network = visit.result(), network_for(visit.workspace.job, method, voltage_tolerance)
    return method_lines(MethodResult(visit.name, network, lambda _: result))


def rx(visit: "Visit") -> Screen:
    return study_page(visit, "R+X: " + visit.name, lambda: _method_rows(visit, "rx"))


def iec_tolerance(visit: "Visit") -> Screen:
    items = [
        (label, lambda percent=percent: go("methods.iec", visit.name, {"voltage_tolerance": percent}))
        for label, percent in (("10%, c = 1.10", 10), ("6%, c = 1.05", 6))
    ]
    return menu("Voltage tolerance?", items, visit.name, visit.memory, "voltage_tolerance")


def iec(visit: "Visit") -> Screen:
    percent = visit.memory["voltage_tolerance"]
    return study_page(visit, "IEC: " + visit.name, lambda: _method_rows(visit, "iec", percent), "iec")
