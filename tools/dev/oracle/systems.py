"""Seeded random cases of each system beyond the handbook's, with ordinary loads below it."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from .buildings import Draw, Place
from .case import Case, Unstated

_UNIT_KVAS = (10, 15, 25, 37.5, 50, 75, 100, 167)


def _bank(draw: Draw, parent: Place | None, winding: str) -> Place:
    power_kva, kva = sorted(draw.rng.choices(_UNIT_KVAS, k=2))
    power = {"power_kva": power_kva, "power_z_pct": draw.between(1.2, 3), "power_x_r": draw.between(0.8, 3)}
    values = {"volts": 240, "phase": 3, "winding": winding, "kva": kva} | draw.nameplate((1.2, 3), (0.8, 4)) | power
    return draw.add(parent, "transformer", Place("", 240, kva * 4, is_wye=False), **values)


def _delta_unit(draw: Draw, parent: Place | None, winding: str, volts: float) -> Place:
    kva = draw.rng.choice((30, 75, 150, 300, 500))
    place = Place("", volts, 1000 * kva / (math.sqrt(3) * volts), is_wye=False)
    plate = draw.nameplate((1.5, 6), (1, 6))
    return draw.add(parent, "transformer", place, volts=volts, phase=3, winding=winding, kva=kva, **plate)


def _wye_supply(draw: Draw, volts: float) -> Place:
    roll = draw.rng.random()
    if roll < 0.6:
        return draw.service(draw.primary_or_none(), volts)
    return draw.generator(volts) if roll < 0.85 else draw.stated_service(volts)


def _panel(draw: Draw, volts: float) -> Place:
    return draw.run(_wye_supply(draw, volts))


def _join(draw: Draw, kind: str, one: Place, other: Place) -> Place:
    return draw.add(one, kind, one, also_from=other.name)


def _one_pole(draw: Draw, panel: Place) -> Place:
    circuit = draw.run(panel, draw.between(0.02, 0.3), 1, phase=1, winding="two_wire")
    return replace(circuit, volts=panel.volts / (math.sqrt(3) if panel.is_wye else 2))


def _buck_boost(draw: Draw, panel: Place) -> Place:
    volts = round(panel.volts * draw.rng.choice((0.833, 0.88, 0.91, 0.95, 1.05, 1.1, 1.133, 1.2)))
    lines = 3 if panel.lines == 3 and draw.chance(0.4) else min(panel.lines, 2)
    z_pct = complex(draw.between(1, 5), draw.between(0.5, 4))
    unstated = Unstated(buck_boost_kva=draw.between(0.25, 7.5), buck_boost_z_pct=z_pct)
    place = replace(panel, volts=volts, full_load_amps=min(60, panel.full_load_amps), lines=lines)
    return draw.add(panel, "autotransformer", place, unstated, volts=volts, phase=3 if lines == 3 else 1)


def _ohms(draw: Draw, panel: Place) -> Place:
    ohms = {"r_ohm": draw.between(0.0002, 0.02), "x_ohm": draw.between(0.001, 0.05)}
    if draw.chance(0.3):
        del ohms[draw.rng.choice(("r_ohm", "x_ohm"))]
    return draw.add(panel, "impedance", panel, None, **ohms)


def high_leg_bank(draw: Draw) -> list[Place]:
    return [_bank(draw, draw.primary_or_none(), "high_leg")]


def high_leg_unit(draw: Draw) -> list[Place]:
    return [_delta_unit(draw, draw.primary_or_none(), "high_leg", 240)]


def open_delta(draw: Draw) -> list[Place]:
    return [_bank(draw, draw.primary_or_none(), "open_delta")]


def corner_grounded(draw: Draw) -> list[Place]:
    return [_delta_unit(draw, draw.primary_or_none(), "corner_grounded", draw.rng.choice((240, 480)))]


def wye_bank(draw: Draw) -> list[Place]:
    return [draw.wye_transformer(draw.primary_or_none(), 208, 3 * draw.rng.choice(_UNIT_KVAS), z0_ratio=1)]


def two_wire_transformer(draw: Draw) -> list[Place]:
    parent = draw.rng.choice((draw.primary_or_none, lambda: _panel(draw, 480)))()
    return [
        draw.single_phase_transformer(parent, draw.between(0.5, 50), draw.rng.choice((120, 230)), winding="two_wire")
    ]


def one_pole_circuit(draw: Draw) -> list[Place]:
    roll = draw.rng.random()
    if roll < 0.6:
        panel = _panel(draw, draw.rng.choice((208, 400, 480)))
    else:
        panel = draw.run(
            draw.single_phase_transformer(None, 50) if roll < 0.8 else _bank(draw, draw.primary_or_none(), "high_leg")
        )
    return [_one_pole(draw, panel)]


def equal_units(draw: Draw) -> list[Place]:
    units = draw.rng.randint(2, 4)
    if draw.chance(0.4):
        return [draw.generator(480, units=units)]
    if draw.chance(0.2):
        return [draw.single_phase_transformer(draw.primary_or_none(), draw.rng.choice(_UNIT_KVAS), units=units)]
    return [draw.service(draw.primary_or_none(), units=units)]


def tie_with_one_primary(draw: Draw) -> list[Place]:
    primary = draw.primary()
    sides = [draw.run(draw.service(primary, 480)) for _ in range(2)]
    return [*sides, _join(draw, "tie", *sides)]


def tie_of_separate_supplies(draw: Draw) -> list[Place]:
    sides = [_panel(draw, 480) for _ in range(2)]
    return [*sides, _join(draw, "tie", *sides)]


def tie_of_two_feeders(draw: Draw) -> list[Place]:
    panel = _panel(draw, 480)
    sides = [draw.run(panel, 0.5) for _ in range(2)]
    if draw.chance(0.5):
        sides = [draw.run(draw.wye_transformer(side, 208, draw.rng.choice((45, 75, 150)))) for side in sides]
    return [panel, *sides, _join(draw, "tie", *sides)]


def several_ties(draw: Draw) -> list[Place]:
    primary = draw.primary()
    count = draw.rng.randint(3, 5)
    sides = [draw.run(draw.service(primary, 480)) if draw.chance(0.6) else _panel(draw, 480) for _ in range(count)]
    bus = sides[0]
    for side in sides[1:]:
        bus = _join(draw, "tie", *draw.rng.sample((bus, side), 2))
        bus = draw.run(bus) if draw.chance(0.5) else bus
    return [*sides, bus]


def transfer_switch(draw: Draw) -> list[Place]:
    sides = [draw.run(draw.service(draw.primary_or_none(), 480)), draw.run(draw.generator(480))]
    return [*sides, _join(draw, "transfer", *draw.rng.sample(sides, 2))]


def several_switches(draw: Draw) -> list[Place]:
    """Two switches on the same pair of supplies, one of which may be a tie; sometimes a third switch below them."""
    normal = tie_with_one_primary(draw)[-1] if draw.chance(0.4) else _panel(draw, 480)
    standby = draw.run(draw.generator(480))
    switches = [_join(draw, "transfer", draw.run(normal, 0.5), draw.run(standby, 0.5)) for _ in range(2)]
    if draw.chance(0.5):
        switches.append(_join(draw, "transfer", draw.run(switches[0]), _panel(draw, 480)))
    return [normal, standby, *switches]


def buck_boost(draw: Draw) -> list[Place]:
    panel = _panel(draw, 208) if draw.chance(0.7) else draw.run(draw.single_phase_transformer(None, 50))
    return [_buck_boost(draw, panel)]


def known_ohms(draw: Draw) -> list[Place]:
    panel = _panel(draw, 480) if draw.chance(0.8) else draw.run(draw.single_phase_transformer(None, 50))
    return [_ohms(draw, panel)]


def _reading(draw: Draw, amps_field: str) -> dict[str, Any]:
    reading = {"ze_ohm": draw.between(0.01, 0.8)} if draw.chance(0.5) else {amps_field: draw.between(500, 16000)}
    return reading | {"x_r": draw.between(0.2, 4)}


def loop_reading(draw: Draw) -> list[Place]:
    place = Place("", 230, 100, 1, is_wye=False)
    return [draw.add(None, "source", place, volts=230, phase=1, winding="two_wire", **_reading(draw, "amps"))]


def loop_reading_on_three_phase(draw: Draw) -> list[Place]:
    unstated = Unstated(cable_shares=(1, 1) if draw.chance(0.2) else (draw.rng.random(), draw.rng.random()))
    return [draw.add(None, "source", Place("", 400, 200), unstated, volts=400, phase=3, **_reading(draw, "amps_ln"))]


def stated_ground_fault(draw: Draw) -> list[Place]:
    amps = draw.between(5000, 50000)
    values = {"amps": amps, "amps_ln": round(amps * draw.rng.uniform(0.5, 1.25)), "x_r": draw.between(1.5, 10)}
    return [draw.add(None, "source", Place("", 480, amps / 25), None, volts=480, phase=3, **values)]


def infinite_primary(draw: Draw) -> list[Place]:
    return [draw.service(draw.add(None, "source", Place("", 12470, 400), volts=12470, phase=3, amps="infinite"))]


def rated_volts(draw: Draw) -> list[Place]:
    return [draw.service(draw.primary_or_none(), 400, rated_volts=draw.rng.choice((410, 420, 433)))]


def other_groundings(draw: Draw) -> list[Place]:
    """Wye-wye, which lets the primary into Z0, and a neutral resistor."""
    if draw.chance(0.3):
        return [draw.service(draw.primary_or_none(), ground_ohms=draw.between(0.001, 50))]
    return [draw.service(draw.rng.choice((draw.primary_or_none, lambda: _panel(draw, 480)))(), winding="ynyn")]


def switch_above_a_tie(draw: Draw) -> list[Place]:
    sides = [draw.run(transfer_switch(draw)[-1]), _panel(draw, 480)]
    return [*sides, _join(draw, "tie", *sides)]


def one_below_another(draw: Draw) -> list[Place]:
    parent = draw.run(draw.rng.choice(_THREE_PHASE)(draw)[-1], 0.5)
    below = (
        lambda: _bank(draw, parent, draw.rng.choice(("high_leg", "open_delta"))),
        lambda: _delta_unit(draw, parent, draw.rng.choice(("high_leg", "corner_grounded")), 240),
        lambda: draw.single_phase_transformer(parent, draw.between(0.5, 50), 120, winding="two_wire"),
        lambda: draw.wye_transformer(
            parent, 480, draw.rng.choice((30, 75)), winding=draw.rng.choice(("dyn", "ynyn")) if parent.is_wye else None
        ),
        lambda: _one_pole(draw, parent) if parent.is_wye else draw.run(parent, 0.3, 2, phase=1),
        lambda: _buck_boost(draw, parent),
        lambda: _ohms(draw, parent),
    )
    return [parent, draw.rng.choice(below)()]


def wye_below_an_open_delta(draw: Draw) -> list[Place]:
    return [draw.wye_transformer(draw.run(open_delta(draw)[0], 0.5), 480, draw.rng.choice((30, 75)))]


System = Callable[[Draw], list[Place]]
_THREE_PHASE = (high_leg_bank, open_delta, corner_grounded, tie_with_one_primary, transfer_switch, rated_volts)
# These can have an impedance, or a choice of lines, that no job can state.
NEVER_ALL_STATED = (buck_boost, loop_reading_on_three_phase, one_below_another)
# Each position of their ties is a study of its own.
WITH_TIES = (
    tie_with_one_primary,
    tie_of_separate_supplies,
    tie_of_two_feeders,
    several_ties,
    several_switches,
    switch_above_a_tie,
)
SYSTEMS: tuple[System, ...] = (
    high_leg_bank,
    high_leg_unit,
    open_delta,
    corner_grounded,
    wye_bank,
    two_wire_transformer,
    one_pole_circuit,
    equal_units,
    tie_with_one_primary,
    tie_of_separate_supplies,
    tie_of_two_feeders,
    several_ties,
    transfer_switch,
    several_switches,
    switch_above_a_tie,
    other_groundings,
    known_ohms,
    loop_reading,
    stated_ground_fault,
    infinite_primary,
    rated_volts,
    *NEVER_ALL_STATED,
)


def system_case(system: System, seed: int) -> Case:
    """With transformers, branches and motors below it, and zero-sequence data left unstated."""
    draw = Draw(f"{system.__name__} {seed}")
    draw.loads(system(draw), draw.rng.randint(2, 6))
    return draw.case


def stated_case(system: System, seed: int) -> Case:
    """With every impedance stated, and two runs below it."""
    draw = Draw(f"{system.__name__} {seed}", all_stated=True)
    draw.run(draw.run(system(draw)[-1]), 0.3)
    return draw.case
