"""A chart of ratios: bars that start at 1 on a logarithmic scale, and point left or right."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

#: The scale reaches at most this many powers of ten to either side. A longer bar is cut off.
_MOST_POWERS = 6
_MOST_TICKS = 7


@dataclass(frozen=True)
class Bar:
    #: It has the figure too, or says why there is none.
    label: str
    value: float | None
    is_above: bool = False
    #: Whether its label is marked, as it is above 1 or incomplete.
    is_flagged: bool = False


@dataclass(frozen=True)
class RatioChart:
    bars: Sequence[Bar]

    @cached_property
    def powers(self) -> tuple[int, int]:
        """The powers of ten at the two ends of the scale."""
        logs = [math.log10(bar.value) for bar in self.bars if bar.value and bar.value > 0]
        low, high = math.floor(min([*logs, -1])), math.ceil(max([*logs, 1]))
        return max(low, -_MOST_POWERS), min(high, _MOST_POWERS)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        low, high = self.powers
        step = math.ceil((high - low + 1) / _MOST_TICKS)
        shown = (power for power in range(low, high + 1) if power % step == 0)
        return [(10.0**power, f"{10.0**power:,.{max(-power, 0)}f}") for power in shown]

    def on_scale(self, value: float) -> float:
        low, high = self.powers
        return min(max(value, 10.0**low), 10.0**high)

    def position(self, value: float) -> float:
        """From 0 at the left end of the scale to 1 at its right."""
        low, high = self.powers
        return (math.log10(self.on_scale(value)) - low) / (high - low)

    def reach(self, bar: Bar) -> tuple[float, float]:
        """The values at a bar's left and right end, one of which is 1."""
        value = 1.0 if bar.value is None else self.on_scale(bar.value)
        return min(value, 1), max(value, 1)

    def ends(self, bar: Bar) -> tuple[float, float]:
        left, right = self.reach(bar)
        return self.position(left), self.position(right)
