"""Systems by their trade names. The names are those of ANSI C84.1 and NEC 220.5."""

import pytest
from support import job_of, transformer, wire

from faultcalc.core import solve
from faultcalc.core.voltage_system import system_at

BANK = {"volts": 240, "power_kva": 25, "power_z_pct": 2}


@pytest.mark.parametrize(
    ("supply", "run", "name", "brief"),
    [
        ({}, {}, "480Y/277 V", "480Y/277V"),
        ({"volts": 208, "winding": "ynyn"}, {}, "208Y/120 V", "208Y/120V"),
        ({"volts": 600}, {}, "600Y/347 V", "600Y/347V"),
        ({"volts": 400}, {}, "400Y/230 V", "400Y/230V"),
        ({"volts": 12470}, {}, "12470Y/7200 V", "12470V 3ph"),
        ({"volts": 240, "phase": 1}, {}, "120/240 V", "120/240V"),
        ({"volts": 240, "phase": 1, "winding": "dyn"}, {"phase": 1}, "120/240 V", "120/240V"),
        ({"volts": 240}, {}, "240 V 3-phase", "240V 3ph"),
        ({"volts": 240, "winding": "dyn"}, {}, "240Y/139 V", "240Y/139V"),
        ({"volts": 240, "winding": "high_leg"}, {}, "240/120 V high leg", "240V hi-leg"),
        ({**BANK, "winding": "open_delta"}, {}, "240/120 V open delta", "240V open-D"),
        ({"winding": "corner_grounded"}, {}, "480 V corner-grounded", "480V corner"),
        ({"winding": "ungrounded"}, {}, "480 V ungrounded", "480V ungnd"),
        ({"ground_ohms": 55}, {}, "480 V resistance-grounded", "480V resist"),
        ({"volts": 230, "phase": 1, "winding": "two_wire"}, {}, "230 V two-wire", "230V 2-wire"),
        ({"volts": 208}, {"phase": 1}, "120/208 V", "120/208V"),
        ({"winding": "corner_grounded"}, {"phase": 1}, "480 V 1-phase", "480V 1ph"),
        ({"volts": 240, "winding": "high_leg"}, {"phase": 1}, "240 V 1-phase", "240V 1ph"),
        ({}, {"winding": "two_wire"}, "277 V two-wire", "277V 2-wire"),
        ({"volts": 400}, {"winding": "two_wire"}, "230 V two-wire", "230V 2-wire"),
        ({"volts": 240, "phase": 1}, {"winding": "two_wire"}, "120 V two-wire", "120V 2-wire"),
    ],
)
def test_the_trade_name_at_the_end_of_a_run(supply, run, name, brief):
    system = system_at(solve(job_of(transformer(**supply), wire(**run)))["A"].node)
    assert (system.name, system.brief) == (name, brief)


def test_a_network_service_and_a_buck_boost():
    job = job_of(
        ("U", None, "source", {"volts": 208, "phase": 1, "amps": 9000}), ("B", "U", "autotransformer", {"volts": 230})
    )
    assert [system_at(result.node).name for result in solve(job).values()] == ["120/208 V", "230 V 1-phase"]
