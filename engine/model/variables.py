"""Variables, with their choices, defaults and bounds."""

import math
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeAlias

from ..errors import Error, Place, did_you_mean, listing, quoted
from ..quantities.display import beside, in_full, rounded, with_unit
from ..quantities.typed import Typed
from ..quantities.units import PURE, Unit
from .labels import Label
from .names import FlatName

Value: TypeAlias = float | bool | str
Kind: TypeAlias = Literal["number", "choice", "verdict", "list"]


@dataclass(frozen=True)
class Choice:
    """An entry of a pick-list. One that is the `parent` of others is a class of them."""

    #: Unique in its variable: `class/member` if the plain name occurs earlier too.
    name: str
    about: str = ""
    parent: str | None = None
    aliases: tuple[str, ...] = ()

    @cached_property
    def keys(self) -> frozenset[str]:
        return frozenset(map(choice_key, (self.name, *self.aliases)))


def choice_key(text: str) -> str:
    """What counts when a choice is typed: neither case nor punctuation."""
    return re.sub(r"[\s\-–_,/:()]+", "", text.casefold())


@dataclass(frozen=True)
class Default:
    value: Value
    ref: str
    #: The id of the file that sets it.
    owner: str
    replaces: str = ""
    #: Why it is in doubt.
    uncertain: str = ""


@dataclass(frozen=True)
class Statement:
    """A value or a unit that the document prints for a variable."""

    ref: str
    text: str
    typed: Typed | None
    unit: Unit | None
    case: Mapping[str, str]
    owner: str


@dataclass(frozen=True, eq=False)
class Variable:
    name: str
    place: Place
    kind: Kind = "number"
    unit: Unit = PURE
    of: Label = field(default_factory=Label)
    #: One of `labels.ROLES`, or empty.
    role: str = ""
    about: str = ""
    symbol: str = ""
    #: The document's S/D/O/P class.
    status: str = ""
    #: Each with the unit that the document prints it in, if that is stated.
    aliases: Mapping[str, Unit | None] = field(default_factory=dict)
    default: Default | None = None
    #: The first printed value that differs from the default; the two swap when run as printed.
    other_default: Default | None = None
    minimum: float | None = None
    above: float | None = None
    maximum: float | None = None
    #: Not bounds: a given value beyond them draws a warning, or is refused as a filler.
    usual_minimum: float | None = None
    usual_maximum: float | None = None
    #: Not a bound: a result may exceed it, and a sample says how often it does.
    limit: float | None = None
    #: For a risk ratio: its concentration and its no-effect concentration.
    compares: tuple[str, ...] = ()
    #: The heading under which it is shown as a result.
    group: str = ""
    #: A constant of the model or an inner step, which is folded until it is asked for.
    is_detail: bool = False
    of_substance: bool = False
    #: Which end of a range is the worst case: `high`, `low`, or empty if that is not stated.
    worst: str = ""
    in_water: bool = False
    keeps_range: bool = False
    #: A difference of temperatures, for which 10 °C is 10 K.
    is_difference: bool = False
    choices: Mapping[str, Choice] = field(default_factory=dict)
    #: The list or choice that it has one value for each member of.
    per: str | None = None
    statements: tuple[Statement, ...] = ()

    @cached_property
    def parts(self) -> FlatName:
        """The parts of its name, which has an index once the model is laid out flat."""
        return FlatName.parse(self.name)

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """The lowest and highest float allowed."""
        lows = [-sys.float_info.max if self.minimum is None else self.minimum]
        if self.above is not None:
            lows.append(math.nextafter(self.above, math.inf))
        if self.unit.offset:
            lows.append(float(-self.unit.offset / self.unit.factor))
        return max(lows), sys.float_info.max if self.maximum is None else self.maximum

    @cached_property
    def usual_bounds(self) -> tuple[float, float]:
        """The lowest and highest float that can be given with no remark."""
        low, high = self.bounds
        return (
            low if self.usual_minimum is None else max(low, self.usual_minimum),
            high if self.usual_maximum is None else min(high, self.usual_maximum),
        )

    def within_bounds_of(self, other: "Variable") -> "Variable":
        def tighter(pick: Callable[[list[float]], float], *bounds: float | None) -> float | None:
            known = [bound for bound in bounds if bound is not None]
            return pick(known) if known else None

        return replace(
            self,
            minimum=tighter(max, self.minimum, other.minimum),
            above=tighter(max, self.above, other.above),
            maximum=tighter(min, self.maximum, other.maximum),
        )

    def is_like(self, other: "Variable") -> bool:
        """Whether both are single values, and one can take the value of the other."""
        bases = {self.unit.basis, other.unit.basis} - {""}
        return (
            self.kind == other.kind
            and self.kind in ("number", "choice")
            and not (self.per or other.per)
            and self.unit.dimension == other.unit.dimension
            and self.is_difference == other.is_difference
            and len(bases) < 2
        )

    @property
    def is_fraction(self) -> bool:
        """Whether it is a pure number up to 1, which people think of in per cent."""
        return self.maximum == 1 and not self.unit.powers

    def meant_by(self, unit: Unit) -> Unit:
        """What a unit means beside this variable, which may be a difference or have a basis."""
        if self.is_difference:
            return unit.as_difference()
        return replace(unit, basis=self.unit.basis) if self.unit.basis and not unit.basis else unit

    def breach(self, value: float) -> str:
        """Which bound the value breaks, in words."""
        low, high = self.bounds
        if not math.isfinite(value):
            return "it is not a finite number"
        if value > high:
            return f"it must be at most {self.show(high, exact=True)}"
        if self.above is not None and value <= self.above:
            return f"it must be above {self.show(self.above, exact=True)}"
        return f"it must be at least {self.show(low, exact=True)}" if value < low else ""

    def show(self, value: Value, exact: bool = False) -> str:
        """The value with its unit."""
        return with_unit(self.figure(value, exact), self.unit)

    def figure(self, value: Value, exact: bool = False, limits: Sequence[float] = ()) -> str:
        if isinstance(value, str):
            return value
        if self.kind == "verdict":
            return "yes" if value else "no"
        return beside(in_full(value) if exact else rounded(value), value, limits)

    @cached_property
    def _spellings(self) -> dict[str, dict[str, None]]:
        """The choices that each spelling fits, the one that it means first."""
        found: dict[str, dict[str, None]] = {}
        for choice in self.choices.values():
            found.setdefault(choice_key(choice.name), {})[choice.name] = None
        for choice in self.choices.values():
            parent = self.choices.get(choice.parent or "")
            classes = (parent.name, *parent.aliases) if parent else ()
            for own in (choice.name.removeprefix(f"{choice.parent}/"), *choice.aliases):
                for text in (own, *(c + own for c in classes), *(own + c for c in classes)):
                    found.setdefault(choice_key(text), {})[choice.name] = None
        return found

    def fitting(self, text: str) -> list[str]:
        """Every choice that the text can be a name of."""
        return list(self._spellings.get(choice_key(text), ()))

    def sure_name(self, choice: str) -> str | None:
        """A spelling that fits this choice alone, with its class if it needs that."""
        entry = self.choices[choice]
        spellings = (choice, f"{entry.parent}/{choice}", *entry.aliases)
        return next((text for text in spellings if self.fitting(text) == [choice]), None)

    def choose(self, text: str) -> str:
        """The choice that the text spells."""
        if text in self.choices:
            return text
        if found := self.fitting(text):
            return found[0]
        # What is spelt most like "not ready" is its opposite.
        alike = (name for name in self.choices if _is_negated(name) or not _is_negated(text))
        hint = did_you_mean(text, alike)
        shown = (quoted(name) if "," in name else name for name in self.choices)
        known = f"The choices are: {listing(shown, 'or', most=12)}."
        advice = f"{hint} {known}" if hint else known
        raise Error(f"{quoted(text)} is not a choice of {self.name}", advice=advice)

    def lineage(self, choice: str) -> list[str]:
        """The choice, then each class around it."""
        line = [choice]
        while parent := self.choices[line[-1]].parent:
            line.append(parent)
        return line


def _is_negated(text: str) -> bool:
    return bool(re.search(r"\b(no|not|non|none|without)\b", text.casefold()))
