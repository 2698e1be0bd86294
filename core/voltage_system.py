"""A system as the trade names it: its volts, phases and winding together. Forms, edits, sheets and words share it."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .node import Node

NETWORK_VOLTS = 208  # a utility's single-phase service at this is two lines of a wye
_HIGHEST_NAMED_IN_FULL = 1000
_WYE_DIVISOR = 3**0.5
# Where the trade's figure is not the nearest whole number.
_WYE_NEUTRAL_VOLTS = {380: 220, 400: 230, 600: 347, 690: 400, 4160: 2400, 13200: 7620, 13800: 7970, 24940: 14400}


class Winding:
    """What a `value` of the winding field says of a system. In its names, {0} is the volts and {1} those to neutral."""

    def __init__(self, value: str, phase: int | None, neutral_divisor: float, name: str, brief: str) -> None:
        self.value, self.name, self.brief = value, name, brief
        self.phase = phase  # None if it does not settle that
        self.neutral_divisor = neutral_divisor  # 0 where there is no neutral


ALL_WINDINGS = (
    Winding("dyn", None, _WYE_DIVISOR, "{0}Y/{1} V", "{0}Y/{1}V"),
    Winding("ynyn", None, _WYE_DIVISOR, "{0}Y/{1} V", "{0}Y/{1}V"),
    Winding("ungrounded", None, 0, "{0} V ungrounded", "{0}V ungnd"),
    Winding("high_leg", 3, 2, "{0}/{1} V high leg", "{0}V hi-leg"),
    Winding("open_delta", 3, 2, "{0}/{1} V open delta", "{0}V open-D"),
    Winding("corner_grounded", 3, 0, "{0} V corner-grounded", "{0}V corner"),
    Winding("two_wire", 1, 1, "{0} V two-wire", "{0}V 2-wire"),
)
WINDINGS: dict[str | None, Winding] = {winding.value: winding for winding in ALL_WINDINGS}
WINDINGS[None] = WINDINGS["dyn"]  # a winding that is not stated is worked as that


def is_usually_a_delta(volts: float) -> bool:
    """Of three-phase at these volts."""
    return 230 <= volts <= 250


def wye_neutral_volts(volts: float) -> float:
    """As the trade says it: 277 of 480, and 230 of 400."""
    return _WYE_NEUTRAL_VOLTS.get(int(volts)) or round(volts / _WYE_DIVISOR)


def _as_written(volts: float) -> float:
    return int(volts) if volts == int(volts) else volts


class VoltageSystem:
    """`volts` are line to line, or across the two wires. `winding` is None if it was not stated."""

    is_two_pole = False  # two lines of a three-phase system, whose winding it keeps
    has_resistor = False  # in its neutral
    is_bucked = False  # or boosted, so that its volts to neutral are no share of these

    def __init__(self, volts: float, phase: int, winding: str | None = None) -> None:
        self.volts, self.phase, self.winding = volts, phase, winding

    def columns(self) -> "dict[str, Any]":
        """As a supply's values."""
        return {"volts": self.volts, "phase": self.phase, "winding": self.winding}

    @property
    def _is_center_tapped(self) -> bool:
        return self.phase == 1 and not self.is_two_pole and self.winding != "two_wire"

    @property
    def is_wye(self) -> bool:
        """Whether it is worked as a grounded wye, or as two lines of one."""
        return WINDINGS[self.winding].neutral_divisor == _WYE_DIVISOR and not self._is_center_tapped

    @property
    def is_unstated_delta(self) -> bool:
        return self.is_wye and not self.winding and not self.is_bucked and is_usually_a_delta(self.volts)

    @property
    def neutral_volts(self) -> float:
        """0 where there is no neutral for a load."""
        if self.has_resistor or self.is_bucked:
            return 0
        if self.is_wye:
            return wye_neutral_volts(self.volts)
        divisor = 2 if self._is_center_tapped else WINDINGS[self.winding].neutral_divisor
        return divisor and self.volts / divisor

    def _named(self, is_brief: bool) -> str:
        winding, unit = WINDINGS[self.winding], "V" if is_brief else " V"
        is_plain = self.is_bucked or self.is_unstated_delta or (is_brief and self.volts > _HIGHEST_NAMED_IN_FULL)
        if is_plain or (self.is_two_pole and not (self.is_wye and self.neutral_volts)):
            pattern = f"{{0}}{unit} {self.phase}" + ("ph" if is_brief else "-phase")
        elif self.has_resistor:
            pattern = "{0}V resist" if is_brief else "{0} V resistance-grounded"
        elif self.is_two_pole or self._is_center_tapped:
            pattern = "{1}/{0}" + unit
        else:
            pattern = winding.brief if is_brief else winding.name
        return pattern.format(_as_written(self.volts), _as_written(self.neutral_volts))

    @property
    def name(self) -> str:
        """Such as 480Y/277 V, 120/240 V or 240/120 V high leg."""
        return self._named(False)

    @property
    def brief(self) -> str:
        """For the corner of a small display: at most 11 letters up to 1,000 V."""
        return self._named(True)


def supply_system(kind: str, values: "dict[str, Any]", feed_phase: int = 3) -> VoltageSystem:
    """Of a source, transformer or generator, from its values. A transformer that states no phases has its feed's."""
    winding = values.get("winding")
    phase = values.get("phase") or WINDINGS[winding].phase or feed_phase
    system = VoltageSystem(float(values["volts"]), phase, winding)
    if phase == 1 and kind == "source" and system.volts == NETWORK_VOLTS and winding != "two_wire":
        system.is_two_pole = True
    if system.is_wye and float(values.get("ground_ohms") or 0):
        system.has_resistor = True
    return system


def system_at(node: "Node") -> VoltageSystem:
    """At any point: pass a result's `node`."""
    level = node.level
    system = supply_system(level.head.kind, level.head.values, level.system.phase)
    if node.system.name == "two_wire":
        is_of_a_wye = system.is_wye and round(node.volts) == round(level.volts / _WYE_DIVISOR)
        return VoltageSystem(system.neutral_volts if is_of_a_wye else node.nominal_volts, 1, "two_wire")
    if node.system.phase < system.phase:
        system.phase, system.is_two_pole = 1, True
    if node.volts != level.volts:
        system.volts, system.is_bucked = node.volts, True
    return system
