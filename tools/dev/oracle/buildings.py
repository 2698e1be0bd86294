"""Seeded random buildings of the ordinary kind, and the parts that other systems are drawn from."""

import math
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from .case import Case, Unstated

# R0/R and X0/X of a run, from the least to the greatest of the published pairs in docs/methods.md.
_RUN_R0_RATIOS, _RUN_X0_RATIOS = (1.59, 4.23), (1.21, 4.46)
_TRANSFORMER_Z0_RATIOS = (0.85, 1)
_GENERATOR_Z0_RATIOS = (0.05, 0.7)
_MOTOR_X_R = (2.4, 10)
# Sizes, and roughly what one of each carries.
_WIRE_AMPS = {
    "12": 20, "10": 30, "8": 50, "6": 65, "4": 85, "2": 115, "1/0": 150, "2/0": 175, "4/0": 230,
    "250": 255, "350": 310, "500": 380, "750": 475,
}  # fmt: skip


@dataclass(frozen=True)
class Place:
    """A point, with what is needed to feed something believable from it."""

    name: str
    volts: float
    full_load_amps: float
    lines: int = 3
    is_wye: bool = True


class Draw:
    """Adds random points to `case`. With `all_stated` the job leaves no impedance to be assumed, and has no motors."""

    def __init__(self, seed: int | str, all_stated: bool = False) -> None:
        self.rng = random.Random(seed)
        self.case = Case()
        self.all_stated = all_stated
        self.has_motors = not all_stated and self.chance(0.4)
        self._voltage_rise_pct = self.rng.choice((None, None, None, 5))

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def between(self, low: float, high: float) -> float:
        """Evenly on a log scale, to three figures."""
        return float(f"{math.exp(self.rng.uniform(math.log(low), math.log(high))):.3g}")

    def _within(self, limits: tuple[float, float]) -> float:
        """Often at one end, where an assumption is most likely to fail."""
        return self.rng.choice(limits) if self.chance(0.2) else round(self.rng.uniform(*limits), 2)

    def add(
        self, parent: Place | None, kind: str, place: Place, unstated: Unstated | None = None, **values: Any
    ) -> Place:
        """`place` gets its name here. Some points get motors."""
        name = f"P{len(self.case.job.points)}"
        if self.has_motors and place.volts <= 1000 and self.chance(0.25):
            values["motor_amps"] = self.between(0.05 * place.full_load_amps, 0.6 * place.full_load_amps)
            values["motor_factor"] = self.rng.choice((4, 4, 6))
        if parent is None:
            values["voltage_rise_pct"] = self._voltage_rise_pct
        unstated = replace(unstated or Unstated(), motor_x_r=self._within(_MOTOR_X_R), tap=self.rng.randrange(6))
        self.case.add(name, parent and parent.name, kind, unstated, **values)
        return replace(place, name=name)

    def nameplate(self, z_pcts: tuple[float, float], x_rs: tuple[float, float]) -> dict[str, Any]:
        tolerance_pct = self.rng.choice((None, None, 7.5, 0))
        return {"z_pct": self.between(*z_pcts), "x_r": self.between(*x_rs), "z_tolerance_pct": tolerance_pct}

    def _z0_ratio(self, limits: tuple[float, float]) -> dict[str, Any]:
        ratio = self._within(limits)
        return {"z0_ratio": ratio} if self.all_stated else {"unstated": Unstated(z0_ratio=ratio)}

    def primary(self) -> Place:
        volts = self.rng.choice((4160, 12470, 13800))
        values = {"volts": volts, "phase": 3, "mva": self.between(15, 500), "x_r": self.between(2, 15)}
        return self.add(None, "source", Place("", volts, 400), z0_ratio=1 if self.all_stated else None, **values)

    def primary_or_none(self) -> Place | None:
        return self.primary() if self.chance(0.6) else None

    def wye_transformer(self, parent: Place | None, volts: float, kva: float, **values: Any) -> Place:
        plate = self.nameplate((1.2, 6), (1, 5)) if kva <= 500 else self.nameplate((4, 7), (4, 10))
        place = Place("", volts, 1000 * kva * values.get("units", 1) / (math.sqrt(3) * volts))
        values = plate | self._z0_ratio(_TRANSFORMER_Z0_RATIOS) | values
        return self.add(parent, "transformer", place, volts=volts, phase=3, kva=kva, **values)

    def service(self, parent: Place | None, volts: float | None = None, **values: Any) -> Place:
        kva = self.rng.choice((75, 150, 225, 300, 500, 750, 1000, 1500, 2000, 2500))
        return self.wye_transformer(parent, volts or self.rng.choice((208, 480, 480, 600)), kva, **values)

    def single_phase_transformer(self, parent: Place | None, kva: float, volts: float = 240, **values: Any) -> Place:
        place = Place("", volts, 1000 * kva / volts, 1 if "winding" in values else 2, is_wye=False)
        plate = self.nameplate((1.2, 5), (0.8, 4))
        return self.add(parent, "transformer", place, volts=volts, phase=1, kva=kva, **plate, **values)

    def generator(self, volts: float, **values: Any) -> Place:
        kva = self.rng.choice((60, 125, 250, 625, 1250, 2500))
        place = Place("", volts, 1000 * kva * values.get("units", 1) / (math.sqrt(3) * volts))
        values = self.nameplate((8, 20), (6, 30)) | self._z0_ratio(_GENERATOR_Z0_RATIOS) | values
        return self.add(None, "generator", place, volts=volts, phase=3, kva=kva, **values)

    def stated_service(self, volts: float) -> Place:
        """The utility's own figure, which is taken with Z0 = Z1 unless it says more."""
        amps = self.between(5000, 65000)
        values: dict[str, Any] = {"volts": volts, "phase": 3, "amps": amps, "x_r": self.between(1.5, 10)}
        if self.all_stated or self.chance(0.3):
            values["z0_ratio"] = self.between(0.6, 3)
        return self.add(None, "source", Place("", volts, amps / 25), **values)

    def stated_center_tap(self) -> Place:
        amps = self.between(3000, 25000)
        amps_ln = round(amps * self.rng.uniform(0.7, 1.6)) if self.all_stated or self.chance(0.5) else None
        place = Place("", 240, amps / 50, 2, is_wye=False)
        return self.add(None, "source", place, volts=240, phase=1, amps=amps, amps_ln=amps_ln, x_r=self.between(0.8, 4))

    def run(self, parent: Place, share: float = 1, lines: int | None = None, **values: Any) -> Place:
        """A run sized for a `share` of its parent's load."""
        amps = parent.full_load_amps * share
        sets = min(math.ceil(amps / 400), 16)
        size = next((size for size, carries in _WIRE_AMPS.items() if carries * sets >= amps), "750")
        length_ft = self.between(3, 300)
        if self.all_stated:  # by ohms, since the handbook's C values disagree a little with Table 9
            values |= {"r_ohm_km": round(40 / _WIRE_AMPS[size] ** 1.1, 3), "x_ohm_km": self.between(0.07, 0.2)}
            values |= {"length_m": length_ft, "z0_ratio": self.between(1.5, 4) if parent.is_wye else None}
        else:
            metal, conduit = self.rng.choice(("cu", "cu", "al")), self.rng.choice(("steel", "nonmagnetic"))
            values |= {"size": size, "metal": metal, "conduit": conduit, "length_ft": length_ft}
            if not parent.is_wye and parent.lines == 2 and self.chance(0.2):
                sizes = list(_WIRE_AMPS)
                values["neutral_size"] = sizes[max(0, sizes.index(size) - 2)]
        unstated = Unstated(run_z0_ratios=(self._within(_RUN_R0_RATIOS), self._within(_RUN_X0_RATIOS)))
        place = replace(parent, full_load_amps=amps, lines=lines or parent.lines)
        return self.add(parent, "wire", place, unstated, sets=sets, **values)

    def load(self, parent: Place) -> Place:
        """A feeder, a two-pole branch or a dry-type transformer."""
        roll, share = self.rng.random(), self.between(0.05, 1)
        kva = max(3, round(parent.volts * parent.full_load_amps * share / 1000))
        if roll < 0.2 and parent.volts >= 400 and parent.lines == 3:
            return self.wye_transformer(parent, 208, min(kva, 500))
        if roll < 0.27 and parent.volts > 200 and (parent.volts >= 400 or parent.lines == 3):
            return self.single_phase_transformer(parent, min(kva, 100))
        if roll > 0.82 and parent.lines == 3:
            return self.run(parent, share / 2, 2, phase=1)
        return self.run(parent, share)

    def loads(self, places: list[Place], how_many: int) -> None:
        for _ in range(how_many):
            places.append(self.load(self.rng.choice(places[-4:])))


def ordinary_building(seed: int) -> Case:
    draw = Draw(seed)
    roll, volts = draw.rng.random(), draw.rng.choice((208, 480))
    if roll < 0.6:
        supply = draw.service(draw.primary_or_none())
    elif roll < 0.7:
        supply = draw.stated_service(volts)
    elif roll < 0.85:
        supply = draw.generator(volts)
    elif roll < 0.95:
        supply = draw.single_phase_transformer(draw.primary_or_none(), draw.rng.choice((15, 25, 50, 75, 100, 167)))
    else:
        supply = draw.stated_center_tap()
    draw.loads([draw.run(supply)], draw.rng.randint(4, 12))
    return draw.case


def through_wire_cases(make_case: Callable[[int], Case]) -> Iterator[Case]:
    """Those of the seeded cases that have motors, set to count them through the wire."""
    for case in map(make_case, count()):
        if case.job.has_motors():
            case.job.info["motor_method"] = "through_wire"
            yield case
