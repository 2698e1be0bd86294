"""A job as a circuit: each point's system, volts and level, and the motors that reach it. No currents yet."""

from .errors import InputError
from .fields import INFINITE, JOINS, RUNS, SUPPLIES
from .job import Job, Point
from .machines import has_machines, machines_at
from .numbers import figure
from .systems.base import System
from .systems.center_tap import CenterTap
from .systems.wye import TwoPole, Wye
from .voltage_system import is_usually_a_delta

_NETWORK_VOLTS = 208  # a single-phase service at this is two lines of a wye
_MOST_WAYS = 64
_AUTOTRANSFORMER_RATIOS = (0.4, 2.5)


class Case:
    """Which way the allowances go: `sign` is 1 for the highest current and -1 for the lowest."""

    uses_job_voltage = True

    def __init__(self, sign: int, celsius: int) -> None:
        self.sign = sign
        self.celsius = celsius

    def voltage_factor(self, level: "Level") -> float:
        above = (
            level.above.voltage_factor if level.above else 1 + self.sign * level.head.number("voltage_rise_pct") / 100
        )
        return above * (level.rated_volts / level.volts)

    def impedance_factor(self, level: "Level", x_r: float) -> float:
        head = level.head
        return 1 if head.kind == "source" else 1 - self.sign * head.number("z_tolerance_pct") / 100


# The verdict's case, and the only one in which motors feed a downstream transformer.
HIGHEST = Case(1, 25)


class Level:
    """The points fed by one source, generator or transformer (the `head`), with no transformer between them."""

    tied: "tuple[Level, ...]" = ()  # with itself, if ties join it to others
    motor_full_load_amps: float = 0
    # Contributions, with those of the levels below. The first includes the second.
    contribution_amps: float = 0
    inverter_amps: float = 0
    # These three are known once its head has been carried.
    voltage_factor: float = 1
    x_r_assumed = False
    mesh_x_r_factor: float = 0  # how much more slowly the offset decays than its X/R says; 0 with no mesh above

    def __init__(self, head: Point, system: type[System], feed: "Node | None", case: Case) -> None:
        self.head, self.system, self.case = head, system, case
        self.volts = head.number("volts")
        self.rated_volts = head.number("rated_volts") or self.volts
        self.above = above = feed.level if feed else None
        self.supply: Point = above.supply if above else head
        # What one ampere of its motors counts for on the level above.
        self.motor_ratio = self.rated_volts / feed.volts * feed.motor_ratio if feed else 1

    def reach(self, ratio: float) -> "dict[Level, float]":
        """Each level on which its motors count, and what `ratio` amperes here count for there."""
        found: dict[Level, float] = {}
        waiting: list[tuple[Level, float]] = [(self, ratio)]
        while waiting:
            level, ratio = waiting.pop()
            if level not in found:
                found[level] = ratio
                if level.above:
                    waiting.append((level.above, ratio * level.motor_ratio))
                waiting += [(other, ratio) for other in level.tied]
        return found

    def take_machines_of(self, other: "Level") -> None:
        self.motor_full_load_amps, self.contribution_amps = other.motor_full_load_amps, other.contribution_amps
        self.inverter_amps = other.inverter_amps

    @property
    def is_unstated_delta(self) -> bool:
        """Three-phase at about 240 V is nearly always a delta, and a high leg's faults can be twice a wye's."""
        return self.system is Wye and is_usually_a_delta(self.volts) and "winding" not in self.head.values


class Node:
    """A point on one way from a supply. `currents.carry` gives it the handbook's currents and its impedances."""

    amps: float = 0
    amps_ln: float | None = None
    ohms: System
    # Most nodes leave these as they are, which keeps them small.
    is_head = False  # of its level
    is_unlimited = False  # an infinite supply
    other: "Node | None" = None  # a tie's second feed
    is_meshed = False  # whether a tie changes its current
    gain: float = 1  # what the buck-boosts above it multiply its level's currents by
    motor_ratio: float = 1  # what they multiply its own motors' current by, on the way up

    def __init__(self, point: Point, parent: "Node | None", level: Level, system: type[System], volts: float) -> None:
        self.point, self.parent, self.level = point, parent, level
        self.system, self.volts = system, volts

    @property
    def has_handbook_method(self) -> bool:
        """Where it has none, R+X takes its place."""
        return self.system.has_handbook_method and not self.is_meshed

    @property
    def nominal_volts(self) -> float:
        """As the trade says it: 277, for one pole of 480."""
        return round(self.volts) if self.system.neutral_divisor == 1 and not self.is_head else self.volts

    @property
    def neutral_volts(self) -> float:
        return self.volts / self.system.neutral_divisor

    @property
    def motor_amps(self) -> float:
        """The contribution of motors and inverters."""
        level = self.level
        return self.gain * (level.inverter_amps if self.point.values.get("motors") == "no" else level.contribution_amps)

    @property
    def highest_amps(self) -> float:
        """The handbook's figure: with motors, and line to neutral where that is higher."""
        return max(self.amps, self.amps_ln or 0) + self.motor_amps

    @property
    def driving_volts(self) -> float:
        """The volts across `ohms.z_ohm` in a bolted fault."""
        return self.level.voltage_factor * self.volts / self.system.k

    @property
    def check_amps(self) -> float:
        return self.driving_volts / abs(self.ohms.z_ohm)

    @property
    def check_amps_ln(self) -> float | None:
        z = self.ohms.z_ln_ohm
        return self.level.voltage_factor * self.neutral_volts / abs(z) if z else None

    @property
    def highest_check_amps(self) -> float:
        """The R+X figure to compare with `highest_amps`."""
        return max(self.check_amps, self.check_amps_ln or 0) + self.motor_amps

    @property
    def x_r(self) -> float:
        return self.ohms.x_r() * (self.level.mesh_x_r_factor or 1)

    def side(self) -> "Node | None":
        """What feeds the nearest transfer switch on this way, if there is one."""
        node = self
        while node and node.point.kind != "transfer":
            node = node.parent
        return node and node.parent


def _named_system(winding: str | None, phase: int) -> type[System]:
    """The rarer systems are loaded only for a job that has one."""
    if winding == "two_wire":
        from faultcalc.core.systems.two_wire import TwoWire

        return TwoWire
    if winding == "corner_grounded":
        from faultcalc.core.systems.corner import Corner

        return Corner
    if winding in ("high_leg", "open_delta"):
        from faultcalc.core.systems.high_leg import HighLeg

        return HighLeg
    return Wye if phase == 3 else CenterTap


def _branch(point: Point, parent: Node, phase: int) -> tuple[type[System], float]:
    """The system and volts at the start of a step that stays on its parent's level."""
    system, head = parent.system, parent.level.head
    if "winding" not in point.values or system.name == "two_wire":
        return system if phase == 3 else system.single_phase_branch(), parent.volts
    is_floating = system.name == "wye" and (head.values.get("winding") == "ungrounded" or head.number("ground_ohms"))
    if is_floating or not system.has_neutral or parent.volts != parent.level.volts:
        message = f"a one-pole circuit needs a solidly grounded neutral, which {parent.point.name} lacks: use phase 1"
        raise InputError("winding", message, point.name)
    return _named_system("two_wire", 1), parent.neutral_volts


def _add_buck_boost(node: Node, from_volts: float) -> None:
    node.volts = node.point.number("volts")
    ratio = node.volts / from_volts
    if not _AUTOTRANSFORMER_RATIOS[0] <= ratio <= _AUTOTRANSFORMER_RATIOS[1]:
        message = f"is too far from {figure(from_volts)} V for a buck-boost: enter it as a transformer"
        raise InputError("volts", message, node.point.name)
    node.gain, node.motor_ratio = node.gain / min(ratio, 1), node.motor_ratio * max(ratio, 1)


def place(point: Point, parent: Node | None, case: Case = HIGHEST) -> Node:
    """A point's node, below its parent's."""
    values, kind = point.values, point.kind
    phase = parent.system.phase if parent else 3
    is_branch = "phase" in values or "winding" in values
    if is_branch:
        phase = point.stated_phase() or phase
        if parent and phase > parent.system.phase:
            raise InputError("phase", f"cannot be 3: {parent.point.name} is single-phase", point.name)
    if not parent or kind in SUPPLIES:
        system = _named_system(values.get("winding"), phase)
        if system is CenterTap and kind == "source" and point.number("volts") == _NETWORK_VOLTS:
            system = TwoPole
        level = Level(point, system, parent, case)
        head = Node(point, parent, level, level.system, level.volts)
        head.is_head, head.is_unlimited = True, values.get("amps") == INFINITE
        return head
    if parent.is_unlimited:
        message = f"the infinite {parent.point.name} can feed only a transformer: give the utility's amps instead"
        raise InputError("from", message, point.name)
    system, volts = _branch(point, parent, phase) if is_branch else (parent.system, parent.volts)
    node = Node(point, parent, parent.level, system, volts)
    if parent.gain != 1 or parent.motor_ratio != 1:
        node.gain, node.motor_ratio = parent.gain, parent.motor_ratio
    if kind == "autotransformer":
        _add_buck_boost(node, node.volts)
    elif "volts" in values and point.number("volts") != node.nominal_volts:
        between = "to neutral" if node.system.name == "two_wire" else "line to line"
        message = f"a run keeps the {figure(node.nominal_volts)} V {between} of {parent.point.name}: leave it blank"
        raise InputError("volts", message, point.name)
    return node


def _join(one: Node, other: Node) -> None:
    """Check the two sides of a tie or a transfer switch."""
    if (one.nominal_volts, one.system.phase) != (other.nominal_volts, other.system.phase):
        sides = " and ".join([f"{figure(node.nominal_volts)} V {node.system.phase}-phase" for node in (one, other)])
        raise InputError("also_from", f"its two sides must be alike, not {sides}", one.point.name)


class Circuit:
    """Points are placed when they are asked for, so that a board can answer for one without the rest."""

    def __init__(self, job: Job, case: Case = HIGHEST, positions: dict[str, int] | None = None) -> None:
        """`positions` holds the named transfer switches on their first feed (0) or their second (1)."""
        self.job, self.case, self._positions = Job(job.points), case, positions or {}
        self.points = {point.name: point for point in job.points}
        self.machines = [point for point in job.points if has_machines(point)]
        joins = [point for point in job.points if point.kind in JOINS]
        # The lowest current flows with only one side in service, as at a transfer switch.
        self.ties = [point for point in joins if point.kind == "tie" and case.sign > 0]
        self._kept = {point.parent for point in job.points}
        self._kept.update([point.values["also_from"] for point in joins] + [point.name for point in self.machines])
        self._placed: dict[str | None, tuple[Node, ...]] = {}
        if len(self.points) < len(job.points):
            job.walk()  # which says what is wrong

    def connect(self) -> None:
        """Close the ties, and count the motors on each level that they can reach: on both sides of a switch."""
        for point in self.ties:
            tie = self.nodes(point.name)[0]
            assert tie.other
            tied = tuple(set(tie.level.tied + tie.other.level.tied + (tie.level, tie.other.level)))
            for level in tied:
                level.tied = tied
        for point in self.machines:
            nodes, reached = self.nodes(point.name), {}
            full_load, motors, inverters = max([machines_at(node) for node in nodes])
            for node in nodes:
                reached.update(node.level.reach(node.motor_ratio))
            for level, ratio in reached.items():
                level.motor_full_load_amps += full_load * ratio
                level.contribution_amps += (motors + inverters) * ratio
                level.inverter_amps += inverters * ratio

    def _joined(self, point: Point) -> tuple[Node, ...]:
        first, second = [[place(point, feed, self.case) for feed in self._placed[name]] for name in point.feeds()]
        _join(first[0], second[0])
        if point.kind == "tie" and self.ties:
            if second[0].system is not first[0].system or point.stated_phase() == 1:
                raise InputError("also_from", "a tie joins two three-phase wyes: use units instead", point.name)
            first[0].other = second[0].parent
            return (first[0],)
        if len(first + second) > _MOST_WAYS:
            raise InputError("also_from", f"it can be fed in over {_MOST_WAYS} ways: split the job", point.name)
        return tuple((first, second)[self._positions[point.name]] if point.name in self._positions else first + second)

    def _place(self, point: Point) -> tuple[Node, ...]:
        """A point whose feeds have been placed."""
        if point.kind in JOINS:
            nodes = self._joined(point)
        else:
            nodes = ()
            for parent in self._placed.get(point.parent, (None,)):
                nodes += (place(point, parent, self.case),)
        # A plain run that feeds nothing is cheap to place again, and most points are such.
        if point.name in self._kept or point.kind not in RUNS:
            self._placed[point.name] = nodes
        return nodes

    def _place_above(self, point: Point) -> None:
        """Without recursion, since a job can be thousands of points deep."""
        waiting = [point]
        while waiting:
            for feed in waiting[-1].feeds():
                if feed not in self._placed:
                    if feed not in self.points or len(waiting) > len(self.points):
                        from faultcalc.core.links import check_feeds

                        check_feeds(self.job.points)
                    waiting.append(self.points[feed])
                    break
            else:
                above = waiting.pop()
                if waiting:
                    self._place(above)

    def nodes(self, name: str) -> tuple[Node, ...]:
        """The named point, once for each way that it can be fed."""
        if name in self._placed:
            return self._placed[name]
        point = self.points[name]
        if point.parent not in self._placed or point.kind in JOINS:
            self._place_above(point)
        return self._place(point)
