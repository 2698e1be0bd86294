"""An emulated Pico or Pico 2 with nothing wired to it. All times are emulated, and count from power-on."""

import base64
import heapq
import itertools
from collections.abc import Callable
from typing import Any, Protocol

from .images import model_of
from .node import Node

_IDLE_WINDOW_MS = 20


class I2cDevice(Protocol):
    address: int
    is_plugged_in: bool

    def write(self, transfer: bytes) -> None: ...
    def read_byte(self) -> int: ...


class Chip:
    """What is wired to it overrides `outside`, and hears of the events in js/wiring.mjs through `listeners`."""

    def __init__(self, flash: bytes, is_checked: bool = False) -> None:
        """If `is_checked`, the code that js/translator.mjs speeds up is compared with the library's own result."""
        self.model, self._flash, self._is_checked = model_of(flash), flash, is_checked
        self.now_ms = self._slept_ms = 0.0
        self.has_usb_host = self.is_asleep = False
        self.listeners: dict[str, Callable[..., object]] = {"i2c_write": self._write_i2c, "i2c_read": self._read_i2c}
        self._i2c: dict[int, tuple[I2cDevice, int]] = {}
        self._due: list[tuple[float, int, Callable[[], object]]] = []
        self._order = itertools.count()
        self._node: Node | None = None
        self._told: dict[str, Any] = {}

    def wire_i2c(self, bus: int, bit_ns: int, device: I2cDevice) -> None:
        self._i2c[bus] = device, bit_ns

    def _write_i2c(self, at_ms: float, bus: int, data: str) -> None:
        self._i2c[bus][0].write(bytes.fromhex(data))

    def _read_i2c(self, at_ms: float, bus: int) -> int:
        return self._i2c[bus][0].read_byte()

    def outside(self) -> dict[str, Any]:
        return {
            "levels": {},  # by pin, where something holds it
            "contacts": [],  # pairs of pins that are joined
            "watched_pins": [],  # a "drive" event tells when one is driven
            "spi_pins": [],  # an "spi_write" event comes with their levels
            "supply_counts": [0, 0],  # what the ADC reads on GP29, without the pin's pull-down and with it
            "has_usb_host": self.has_usb_host,
            "i2c": {
                bus: {"bit_ns": bit_ns, "address": device.address if device.is_plugged_in else None}
                for bus, (device, bit_ns) in self._i2c.items()
            },
        }

    def _on_event(self, kind: str, *details: object) -> object:
        return self.listeners[kind](*details) if kind in self.listeners else None

    def request(self, *message: object) -> Any:
        """Power comes on with the first."""
        if not self._node:
            self._node = Node()
            options = {"chip": self.model.chip, "hz": self.model.hz, "is_checked": self._is_checked}
            self.request("power_on", options, base64.b64encode(self._flash).decode(), self.outside())
        return self._node.request(self._on_event, *message)

    def flash_contents(self) -> bytes:
        return base64.b64decode(self.request("flash")) if self._node else self._flash

    def switch_off(self) -> bytes:
        """Returns the flash as the loss of power leaves it."""
        self._flash = self.flash_contents()
        if self._node:
            self._node.close()
            self._node = None
        return self._flash

    def after(self, delay_ms: float, action: Callable[[], object]) -> None:
        heapq.heappush(self._due, (self.now_ms + delay_ms, next(self._order), action))

    def _run_to(self, end_ms: float) -> None:
        outside = self.outside()
        self._slept_ms, self.is_asleep = self.request("run", end_ms, None if outside == self._told else outside)
        self.now_ms, self._told = end_ms, outside

    def run(self, duration_ms: float) -> None:
        end_ms = self.now_ms + max(0, duration_ms)
        while self._due and self._due[0][0] <= end_ms:
            due_ms, _, action = heapq.heappop(self._due)
            self._run_to(due_ms)
            action()
        self._run_to(end_ms)

    def run_until(self, condition: Callable[[], object], limit_ms: float, step_ms: float = 10) -> bool:
        """Whether `condition` came true in time."""
        deadline_ms = self.now_ms + limit_ms
        while not condition():
            if self.now_ms >= deadline_ms:
                return False
            self.run(step_ms)
        return True

    def dozes(self) -> bool:
        """Run a moment, and say whether it slept for much of it. Polling a PicoCalc's keyboard takes a third."""
        before_ms = self._slept_ms
        self.run(_IDLE_WINDOW_MS)
        return self._slept_ms - before_ms > _IDLE_WINDOW_MS / 3
