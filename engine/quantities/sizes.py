"""The size and dimension of each named unit, as pint works them out from units/definitions.txt.

Importing pint takes longer than a run, so its answers for the accepted units are kept in
units/sizes.json, which scripts/generate_unit_sizes.py writes.
"""

import json
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, NamedTuple, cast

if TYPE_CHECKING:
    import pint

DATA = files("esdkit.units")


class Dimension(Mapping[str, Fraction]):
    """The powers of base dimensions such as `[mass]`. None of them is 0."""

    __slots__ = ("_powers",)

    def __init__(self, powers: Mapping[str, Fraction] | None = None) -> None:
        self._powers = {base: power for base, power in (powers or {}).items() if power}

    def __getitem__(self, base: str) -> Fraction:
        return self._powers[base]

    def __iter__(self) -> Iterator[str]:
        return iter(self._powers)

    def __len__(self) -> int:
        return len(self._powers)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Dimension) and self._powers == other._powers

    def __hash__(self) -> int:
        return hash(frozenset(self._powers.items()))

    def __repr__(self) -> str:
        return f"Dimension({self._powers})"

    def __mul__(self, other: "Dimension") -> "Dimension":
        powers = dict(self._powers)
        for base, power in other._powers.items():
            powers[base] = powers.get(base, 0) + power
        return Dimension(powers)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other ** Fraction(-1)

    def __pow__(self, power: Fraction) -> "Dimension":
        return Dimension({base: own * power for base, own in self._powers.items()})


class UnitSize(NamedTuple):
    """A value in the unit is `value * factor + offset` in SI."""

    factor: Fraction
    dimension: Dimension
    offset: Fraction


@cache
def registry() -> "pint.UnitRegistry[float]":
    import pint

    return pint.UnitRegistry(DATA.joinpath("definitions.txt").read_text("utf-8").splitlines())


def size_of(name: str) -> UnitSize:
    if name not in stored_sizes():
        return size_from_pint(name)
    factor, powers, offset = stored_sizes()[name]
    dimension = Dimension({base: Fraction(power) for base, power in powers.items()})
    return UnitSize(Fraction(factor), dimension, Fraction(offset))


@cache
def stored_sizes() -> dict[str, tuple[str, dict[str, int], str]]:
    return dict(json.loads(DATA.joinpath("sizes.json").read_text("utf-8")))


def size_from_pint(name: str) -> UnitSize:
    one = registry().Quantity(1.0, name).to_root_units()
    zero = registry().Quantity(0.0, name).to_root_units().magnitude
    size, _ = registry().get_root_units(name, check_nonmult=False)
    powers = {base: Fraction(cast(int, power)) for base, power in one.dimensionality.items()}
    # pint's root unit of mass is the gram.
    factor = _exact(cast(float, size)) / Fraction(1000) ** int(powers.get("[mass]", 0))
    return UnitSize(factor, Dimension(powers), _exact(zero))


def _exact(number: float) -> Fraction:
    """The fraction that a float from pint stands for, so that 100 * 0.01 is exactly 1."""
    simple = Fraction(number).limit_denominator(1000)
    return simple if abs(simple - number) <= 1e-14 * number else Fraction(f"{number:.15g}")
