"""Where a variable's value comes from, as planning has decided it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal, TypeAlias

from ..model.evidence import Subject
from ..model.formulas import Formula
from ..model.names import declared_name
from ..model.scenario import Rule, subject_of
from ..model.tables import Entry, Lookup
from ..model.variables import Variable
from .elimination import Elimination

Origin: TypeAlias = Literal["given", "default", "table", "computed"]


class Basis(IntEnum):
    """The most that a value takes from the user. Of two alternatives, the higher one is taken."""

    DEFAULTS = 0
    CHOICE = 1
    NUMBER = 2


@dataclass(frozen=True)
class Candidates:
    """The entries of a look-up that the choices leave, by their positions in it."""

    positions: tuple[int, ...] = ()
    #: Whether they are those of a class around the choice, which has none of its own.
    inherited: bool = False


@dataclass(frozen=True, eq=False)
class Selection:
    """What the choices leave of a look-up. Bands and the worst case narrow it to one entry."""

    lookup: Lookup
    #: The keys that it depends on, and those of them that are numbers.
    inputs: tuple[str, ...]
    banded: tuple[str, ...]
    #: Optional keys that were not given.
    left_out: tuple[str, ...]
    #: For each way to fill those in.
    candidates: Mapping[tuple[str, ...], Candidates]

    @property
    def positions(self) -> list[int]:
        """Those of all entries that may apply."""
        return sorted({at for each in self.candidates.values() for at in each.positions})

    @property
    def entries(self) -> list[Entry]:
        return [self.lookup.entries[position] for position in self.positions]


@dataclass(frozen=True, eq=False)
class Circle:
    """Formulas that need each other and are linear in their variables: they are solved together."""

    formulas: Mapping[str, Formula]
    #: All that they use from outside the circle.
    inputs: tuple[str, ...]
    elimination: Elimination
    #: Why that has no nodes, if the circle is too large.
    refusal: str = ""


@dataclass(frozen=True, eq=False)
class Step:
    """One variable of a run, with the formula, table or default that gives it."""

    variable: Variable
    origin: Origin
    formula: Formula | None = None
    selection: Selection | None = None
    #: The earlier steps that it is calculated from. In a circle, those of the whole circle.
    inputs: tuple[str, ...] = ()
    #: A choice is settled while planning.
    choice: str = ""
    basis: Basis = Basis.DEFAULTS
    circle: Circle | None = None
    #: In a use of an assessment, the property of the substance whose value it takes.
    link: str = ""

    @property
    def name(self) -> str:
        return self.variable.name

    @property
    def rule(self) -> Rule | None:
        return self.selection.lookup if self.selection else self.formula

    @property
    def is_calculated(self) -> bool:
        """Whether its figure comes from arithmetic, and so is rounded when it is shown."""
        return bool(self.formula or (self.selection and self.selection.lookup.interpolates))

    @property
    def rests_on(self) -> tuple[str, ...]:
        """Its inputs, and the variables that it is solved together with."""
        return (*self.inputs, *self.circle.formulas) if self.circle else self.inputs

    @property
    def subjects(self) -> set[Subject]:
        """What an erratum can be about, to touch this step."""
        name = declared_name(self.name)
        found = {Subject("variable", "", name)}
        if self.rule:
            found.add(subject_of(self.rule))
        elif self.origin == "default" and self.variable.default:
            found.add(Subject("default", self.variable.default.owner, name))
        return found


def upstream(steps: Mapping[str, Step], wanted: Iterable[str]) -> set[str]:
    """These variables and all that they depend on."""
    found = set(wanted)
    pending = list(found)
    while pending:
        new = [name for name in steps[pending.pop()].rests_on if name not in found]
        found.update(new)
        pending += new
    return found
