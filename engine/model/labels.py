"""What a quantity is of, and which way it pushes a release. Only the audit acts on these."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from ..errors import listing

#: For each role, whether more of it means more (1) or less (-1) in the environment.
ROLES = {"source": 1, "release": 1, "reduction": -1}


@dataclass(frozen=True)
class Label:
    """Materials with their powers, as in substance/concentrate. A time or a count has none."""

    powers: tuple[tuple[str, Fraction], ...] = ()

    @classmethod
    def of(cls, material: str) -> "Label":
        return cls(((material, Fraction(1)),))

    @classmethod
    def product(cls, powers: Iterable[tuple[str, Fraction]]) -> "Label":
        total: dict[str, Fraction] = {}
        for material, power in powers:
            total[material] = total.get(material, 0) + power
        return cls(tuple(sorted(item for item in total.items() if item[1])))

    @property
    def materials(self) -> tuple[str, ...]:
        return tuple(material for material, _ in self.powers)

    def __bool__(self) -> bool:
        return bool(self.powers)

    def __mul__(self, other: "Label") -> "Label":
        return Label.product((*self.powers, *other.powers))

    def __truediv__(self, other: "Label") -> "Label":
        return self * other ** Fraction(-1)

    def __pow__(self, exponent: Fraction) -> "Label":
        return Label.product((material, power * exponent) for material, power in self.powers)

    def __str__(self) -> str:
        """As it is written under `of`."""
        above = [_raised(material, power) for material, power in self.powers if power > 0]
        below = [_raised(material, -power) for material, power in self.powers if power < 0]
        top, bottom = "*".join(above), "*".join(below)
        if not below:
            return top
        return f"{top or 1}/({bottom})" if len(below) > 1 else f"{top or 1}/{bottom}"


def _raised(material: str, power: Fraction) -> str:
    if power == 1:
        return material
    return f"{material}^{power}" if power.denominator == 1 else f"{material}^({power})"


@dataclass(frozen=True)
class Mixture:
    """One way to divide a material. With a single part, the two are names for one material."""

    whole: str
    parts: tuple[str, ...]

    def __str__(self) -> str:
        if len(self.parts) == 1:
            return f"{self.whole} is another name for {self.parts[0]}"
        return f"{self.whole} is made of {listing(self.parts)}"
