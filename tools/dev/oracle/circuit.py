"""A case as OpenDSS elements, with every phase and neutral a conductor of its own.

Only the job's inputs and Table 9 are read, never the core's results. Every X/R must be stated. Each %Z is at the low
end of its tolerance. Ground faults return on the neutral, which stands for every return path.
"""

import csv
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import Any

from ....core import Point
from .case import Case, Unstated

SQRT3 = math.sqrt(3)
NEUTRAL, STAR = 4, 5
_ELECTRODE_OHM = 25  # gives each system a reference, and carries next to no fault current
_BAR_OHM = 1e-8
_PRIMARY_VOLTS = 12470
_ZERO_RESISTANCE_CELSIUS = {"cu": -234.5, "al": -228.1}
_TABLE9 = Path(__file__).parents[3] / "tables" / "data" / "nec_table9.csv"


@dataclass(frozen=True)
class Bus:
    name: str
    volts: float  # nominal, between two lines; to the neutral if there is only one
    lines: tuple[int, ...] = (1, 2, 3)
    neutral: int = NEUTRAL  # on a corner-grounded delta it is one of the lines
    is_wye: bool = True

    @property
    def conductors(self) -> tuple[int, ...]:
        return self.lines if self.neutral in self.lines else (*self.lines, self.neutral)

    def at(self, *nodes: int) -> str:
        return ".".join(map(str, (self.name, *nodes)))

    def pair(self, tap: int) -> tuple[int, ...]:
        """Two conductors for a single-phase load."""
        pairs = list(combinations(self.lines, 2)) or [self.conductors]
        return pairs[tap % len(pairs)]


def at_angle(magnitude: float, x_r: float) -> complex:
    return magnitude * complex(1, x_r) / math.hypot(1, x_r)


@cache
def _table9_ohm_per_ft(size: str, metal: str, conduit: str) -> complex:
    """With the resistance taken from 75 C to 25 C."""
    with _TABLE9.open(newline="") as file:
        row = next(row for row in csv.DictReader(file) if row["size"] == size)
    zero = _ZERO_RESISTANCE_CELSIUS[metal]
    resistance = float(row[f"r_{metal}_{'steel' if conduit == 'steel' else 'pvc'}"]) * (25 - zero) / (75 - zero)
    return complex(resistance, float(row[f"x_{conduit}"])) / 1000


def _conductor_ohm(values: dict[str, Any], size: str | None) -> complex:
    if size:
        ohm = _table9_ohm_per_ft(size, values["metal"], values["conduit"]) * values["length_ft"]
    else:
        ohm = complex(values["r_ohm_km"], values["x_ohm_km"]) * values["length_m"] / 1000
    return ohm / values.get("sets", 1)


def _z_pct(values: dict[str, Any], prefix: str = "") -> complex:
    return at_angle(values[prefix + "z_pct"] * (1 - values.get("z_tolerance_pct", 10) / 100), values[prefix + "x_r"])


def _unit_ohm(values: dict[str, Any]) -> complex:
    return _z_pct(values) / 100 * values.get("rated_volts", values["volts"]) ** 2 / (1000 * values["kva"])


def array(ohm: complex) -> str:
    return f"[{ohm.real:.12g} {ohm.imag:.12g}]"


class Circuit:
    """`commands` build it, and `buses` says where each point is. `on_one_feed` throws switches and opens ties."""

    def __init__(self, case: Case, on_one_feed: dict[str, int] | None = None) -> None:
        self.commands = ["clear", "new circuit.job bus1=unused"]
        self.buses: dict[str, Bus] = {}
        self._on_one_feed = on_one_feed or {}
        builders: dict[str, Callable[[str, Point, Unstated], Bus]] = {
            "source": self._source,
            "generator": self._generator,
            "transformer": self._transformer,
            "autotransformer": self._buck_boost,
            "wire": self._run,
            "impedance": self._run,
            "tie": self._switch,
            "transfer": self._switch,
        }
        for number, point in enumerate(case.job.points):
            self.buses[point.name] = builders[point.kind](f"p{number}", point, case.unstated[point.name])

    def _new(self, element: str, properties: str) -> None:
        self.commands.append(f"new {element}.e{len(self.commands)} {properties}")

    def _series(self, start: str, end: str, ohm: complex) -> None:
        self._new("reactor", f"phases={start.count('.')} bus1={start} bus2={end} z={array(ohm or _BAR_OHM)}")

    def _grounded(self, bus: Bus) -> Bus:
        self._series(bus.at(bus.neutral), bus.at(0), _ELECTRODE_OHM)
        return bus

    def _star_source(self, bus: Bus, per_unit: float, z1_ohm: complex, z0_ohm: complex) -> None:
        # Low-voltage supplies lag as a delta-wye secondary does, so that they can be tied to one.
        self._new(
            "vsource",
            f"bus1={bus.at(1, 2, 3)} bus2={bus.at(*[NEUTRAL] * 3)} basekv={bus.volts / 1000} pu={per_unit} "
            f"angle={-30 if bus.volts <= 1000 else 0} z1={array(z1_ohm)} z0={array(z0_ohm)}",
        )

    def _loop_source(self, line: str, neutral: str, volts: float, degrees: int, ohm: complex) -> None:
        ends = f"phases=1 bus1={line} bus2={neutral}"
        self._new("vsource", f"{ends} basekv={volts / 1000} angle={degrees} z1={array(ohm)} z0={array(ohm)}")

    def _source(self, name: str, point: Point, unstated: Unstated) -> Bus:
        values = point.values
        volts, per_unit = values["volts"], 1 + values.get("voltage_rise_pct", 0) / 100
        if values["phase"] == 3:
            bus = Bus(name, volts)
            self._star_source(bus, per_unit, *_utility_ohms(values, unstated))
        elif values.get("winding") == "two_wire":
            bus = Bus(name, volts, (1,), is_wye=False)
            loop_ohm = at_angle(values.get("ze_ohm") or volts / values["amps"], values["x_r"])
            self._loop_source(bus.at(1), bus.at(NEUTRAL), volts * per_unit, 0, loop_ohm)
        else:
            bus = Bus(name, volts, (1, 3), is_wye=False)
            whole_ohm = at_angle(volts / values["amps"], values["x_r"])
            half_ohm = complex(1.5 * whole_ohm.real, 1.2 * whole_ohm.imag) / 4
            if "amps_ln" in values:
                half_ohm = at_angle(volts / 2 / values["amps_ln"], values["x_r"])
            for line, degrees in ((1, 0), (3, 180)):
                self._loop_source(bus.at(line), bus.at(STAR), volts / 2 * per_unit, degrees, whole_ohm / 2)
            self._series(bus.at(STAR), bus.at(NEUTRAL), half_ohm - whole_ohm / 2)
        return self._grounded(bus)

    def _generator(self, name: str, point: Point, unstated: Unstated) -> Bus:
        values = point.values if "kva" in point.values else point.values | {"kva": point.values["kw"] / 0.8}
        bus, ohm = Bus(name, values["volts"]), _unit_ohm(values)
        per_unit = 1 + values.get("voltage_rise_pct", 0) / 100
        for _ in range(values.get("units", 1)):
            self._star_source(bus, per_unit, ohm, ohm * values.get("z0_ratio", unstated.z0_ratio))
        return self._grounded(bus)

    def _transformer(self, name: str, point: Point, unstated: Unstated) -> Bus:
        values = point.values
        if point.parent:
            primary = self.buses[point.parent]
        else:
            primary = self._grounded(Bus(name + "_primary", _PRIMARY_VOLTS))
            self._star_source(primary, 1 + values.get("voltage_rise_pct", 0) / 100, _BAR_OHM * 1j, _BAR_OHM * 1j)
        winding = values.get("winding", "dyn")
        if winding == "two_wire":
            bus, wind = Bus(name, values["volts"], (1,), is_wye=False), self._single_phase_unit
        elif values.get("phase") == 1 or len(primary.lines) < 3:
            bus, wind = Bus(name, values["volts"], (1, 3), is_wye=False), self._single_phase_unit
        elif winding in ("high_leg", "open_delta"):
            bus, wind = Bus(name, values["volts"], is_wye=False), self._delta_bank
        elif winding == "corner_grounded":
            bus, wind = Bus(name, values["volts"], neutral=2, is_wye=False), self._three_phase_unit
        else:
            bus, wind = Bus(name, values["volts"]), self._three_phase_unit
        for _ in range(values.get("units", 1)):
            wind(primary, bus, values, unstated)
        return self._grounded(bus)

    def _unit(self, ends: tuple[str, ...], volts: tuple[float, float], kva: float, z_pct: complex) -> None:
        """One single-phase transformer. Three `ends` make it center-tapped."""
        high_kv, low_kv, r, x = volts[0] / 1000, volts[1] / 1000, z_pct.real, z_pct.imag
        if len(ends) == 2:
            windings = f"kvs=[{high_kv} {low_kv}] %rs=[{r / 2} {r / 2}] xhl={x}"
        else:  # the usual split for interlaced windings: a half has 1.5 R and 1.2 X
            windings = f"kvs=[{high_kv} {low_kv / 2} {low_kv / 2}] %rs=[{r / 2} {r} {r}]"
            windings += f" xhl={1.2 * x} xht={1.2 * x} xlt={0.8 * x}"
        shape = f"phases=1 windings={len(ends)} buses=[{' '.join(ends)}] kvas=[{f'{kva} ' * len(ends)}]"
        self._new("transformer", f"{shape} {windings}")

    def _single_phase_unit(self, primary: Bus, bus: Bus, values: dict[str, Any], unstated: Unstated) -> None:
        halves = (bus.at(1, NEUTRAL), bus.at(NEUTRAL, 3))[: len(bus.lines)]
        volts = (primary.volts, values.get("rated_volts", bus.volts))
        self._unit((primary.at(*primary.pair(unstated.tap)), *halves), volts, values["kva"], _z_pct(values))

    def _delta_bank(self, primary: Bus, bus: Bus, values: dict[str, Any], unstated: Unstated) -> None:
        """The lighting unit is across 1 and 3, and 2 is the high leg."""
        is_open = values["winding"] == "open_delta"
        if "power_kva" in values:
            lighting, power = (values["kva"], _z_pct(values)), (values["power_kva"], _z_pct(values, "power_"))
        else:
            lighting = power = (values["kva"] / 3, _z_pct(values))
        secondaries = ((bus.at(3, NEUTRAL), bus.at(NEUTRAL, 1)), (bus.at(1, 2),), (bus.at(2, 3),))
        for place, unit in enumerate((lighting, power) if is_open else (lighting, power, power)):
            line, next_line = (place + unstated.tap) % 3 + 1, (place + unstated.tap + 1) % 3 + 1
            if not unstated.wye_primary:
                high, high_volts = primary.at(line, next_line), primary.volts
            else:  # a closed bank's star point floats
                high, high_volts = primary.at(line, NEUTRAL if is_open else STAR + 1), primary.volts / SQRT3
            self._unit((high, *secondaries[place]), (high_volts, values.get("rated_volts", bus.volts)), *unit)

    def _three_phase_unit(self, primary: Bus, bus: Bus, values: dict[str, Any], unstated: Unstated) -> None:
        high = f"bus={primary.at(1, 2, 3)} conn=delta"
        if values.get("winding") == "ynyn":
            high = f"bus={primary.at(1, 2, 3, NEUTRAL)} conn=wye"
        low = f"bus={bus.at(1, 2, 3, STAR)} conn=wye" if bus.is_wye else f"bus={bus.at(1, 2, 3)} conn=delta"
        z_pct, low_kv = _z_pct(values), values.get("rated_volts", bus.volts) / 1000
        each = f"kva={values['kva']} %r={z_pct.real / 2}"
        self._new(
            "transformer",
            f"xhl={z_pct.imag} wdg=1 {high} kv={primary.volts / 1000} {each} wdg=2 {low} kv={low_kv} {each}",
        )
        if bus.is_wye:  # OpenDSS's windings have Z0 = Z1, so the difference goes in the neutral
            core_ohm = (values.get("z0_ratio", unstated.z0_ratio) - 1) * _unit_ohm(values) / 3
            self._series(
                bus.at(STAR), bus.at(NEUTRAL), core_ohm + values.get("ground_ohms", 0) * values.get("units", 1)
            )

    def _branch(self, name: str, point: Point, unstated: Unstated) -> tuple[Bus, Bus]:
        """The parent's bus, and one with those of its conductors that the point takes."""
        parent = self.buses[point.parent or ""]
        bus = replace(parent, name=name)
        if point.values.get("winding") == "two_wire" and len(parent.lines) > 1:
            lines = [line for line in parent.lines if parent.is_wye or line != 2]
            volts = parent.volts / (SQRT3 if parent.is_wye else 2 if parent.neutral == NEUTRAL else 1)
            bus = replace(bus, lines=(lines[unstated.tap % len(lines)],), volts=volts)
        elif point.values.get("phase") == 1 and len(parent.lines) == 3:
            bus = replace(bus, lines=parent.pair(unstated.tap))
        return parent, bus

    def _run(self, name: str, point: Point, unstated: Unstated) -> Bus:
        parent, bus = self._branch(name, point, unstated)
        values = point.values
        if point.kind == "impedance":
            line_ohm, return_ohm = complex(values.get("r_ohm", 0), values.get("x_ohm", 0)), 0j
            if bus.neutral != NEUTRAL:
                return_ohm = line_ohm
        else:
            line_ohm = _conductor_ohm(values, values.get("size"))
            return_ohm = _conductor_ohm(values, values.get("neutral_size", values.get("size")))
            if bus.is_wye or unstated.returns_as_a_wye_does:
                r0_ratio, x0_ratio = (values["z0_ratio"],) * 2 if "z0_ratio" in values else unstated.run_z0_ratios
                return_ohm = complex((r0_ratio - 1) * line_ohm.real, (x0_ratio - 1) * line_ohm.imag) / 3
        self._series(parent.at(*bus.lines), bus.at(*bus.lines), line_ohm)
        if bus.neutral not in bus.lines:
            self._series(parent.at(bus.neutral), bus.at(bus.neutral), return_ohm)
        return bus

    def _buck_boost(self, name: str, point: Point, unstated: Unstated) -> Bus:
        """One unit for each conductor but the common one, which passes straight through. Two make an open delta."""
        parent, bus = self._branch(name, point, unstated)
        in_volts, out_volts = bus.volts, point.values["volts"]
        common, *changed = bus.lines if len(bus.lines) > 1 else bus.conductors[::-1]
        for line in changed:
            low, high = (parent.at(line), bus.at(line))[:: 1 if out_volts > in_volts else -1]
            # A winding's two ends must be on one bus, so bars bring them to the unit's own.
            unit = Bus(f"{name}_unit{line}", in_volts)
            for node, end in enumerate((parent.at(common), low, high), 1):
                self._series(end, unit.at(node), 0)
            volts = (min(in_volts, out_volts), abs(out_volts - in_volts))
            self._unit((unit.at(2, 1), unit.at(3, 2)), volts, unstated.buck_boost_kva, unstated.buck_boost_z_pct)
        through = [node for node in bus.conductors if node not in changed]
        self._series(parent.at(*through), bus.at(*through), 0)
        return replace(bus, volts=out_volts)

    def _switch(self, name: str, point: Point, _unstated: Unstated) -> Bus:
        sides = [self.buses[point.parent or ""], self.buses[point.values["also_from"]]]
        if point.kind == "transfer" or point.name in self._on_one_feed:
            sides = [sides[self._on_one_feed.get(point.name, 0)]]
        bus = replace(sides[0], name=name)
        for side in sides:
            self._series(side.at(*side.conductors), bus.at(*bus.conductors), 0)
        return bus


def _utility_ohms(values: dict[str, Any], unstated: Unstated) -> tuple[complex, complex]:
    """Z1 and Z0 of a three-phase source."""
    phase_volts = values["volts"] / SQRT3
    if values.get("amps") == "infinite":
        return _BAR_OHM * 1j, _BAR_OHM * 1j
    loop_ohm = None
    if "ze_ohm" in values or "amps_ln" in values:
        loop_ohm = at_angle(values.get("ze_ohm") or phase_volts / values["amps_ln"], values["x_r"])
    if "amps" in values or "mva" in values:
        amps = values.get("amps") or 1e6 * values["mva"] / (3 * phase_volts)
        z1_ohm = at_angle(phase_volts / amps, values["x_r"])
    else:  # half of the cable in a measured loop is the neutral
        assert loop_ohm
        r_share, x_share = unstated.cable_shares
        z1_ohm = loop_ohm - complex(r_share * loop_ohm.real, x_share * loop_ohm.imag) / 2
    return z1_ohm, 3 * loop_ohm - 2 * z1_ohm if loop_ohm else z1_ohm * values.get("z0_ratio", unstated.z0_ratio)
