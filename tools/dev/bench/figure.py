"""One measured figure and its budget."""

import math
from dataclasses import dataclass

HEADER = "| Measure | Budget | Measured | Met | Detail |\n|---|---|---|---|---|"
BOARDS_HEADER = "| Measure | Budget | Pico | Met | Pico 2 | Detail, on the Pico |\n|---|---|--:|---|--:|---|"


@dataclass
class Figure:
    measure: str
    value: float | None  # None if the measurement failed
    unit: str
    at_most: float | None = None
    at_least: float | None = None
    note: str = ""
    profile: str = ""  # where the time went, if there was too much

    @property
    def text(self) -> str:
        if self.value is None:
            return "failed"
        value = f"{self.value:,}" if isinstance(self.value, int) else f"{self.value:,.1f}"
        return f"{value} {self.unit}".strip()

    def row(self, *beside: str) -> str:
        budget = met = ""
        value = math.nan if self.value is None else self.value  # which meets no budget
        if self.at_most is not None:
            budget, met = f"at most {self.at_most:,} {self.unit}", "yes" if value <= self.at_most else "**no**"
        elif self.at_least is not None:
            budget, met = f"at least {self.at_least:,} {self.unit}", "yes" if value >= self.at_least else "**no**"
        return f"| {' | '.join((self.measure, budget.strip(), self.text, met, *beside, self.note))} |"
