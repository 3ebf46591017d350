"""A column that gives a variable, and which columns of a table do."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..model.variables import Variable
from ..quantities.units import Unit


@dataclass(frozen=True)
class UnitColumn:
    """A column that holds the unit of each row's figure in another."""

    position: int
    header: str


@dataclass(frozen=True)
class Feed:
    """A column that gives a variable."""

    position: int
    header: str
    variable: Variable
    #: The name or alias that it goes by.
    name: str
    #: That of its bare numbers, if one is stated.
    unit: Unit | None
    unit_column: UnitColumn | None = None
    #: Whether the user stated the unit, which then holds whatever the table says.
    unit_is_chosen: bool = False

    @property
    def lacks_unit(self) -> bool:
        """Whether its bare numbers are taken to be in the declared unit."""
        return self.variable.kind == "number" and self.unit is None and not self.unit_column

    @property
    def unit_text(self) -> str:
        """The unit of its bare numbers, and where that comes from."""
        if self.unit_column:
            return f'in the unit under "{self.unit_column.header}"'
        if self.unit is not None and self.unit.powers:
            return f"in {self.unit}"
        if self.lacks_unit and self.variable.unit.powers:
            return f"in {self.variable.unit} (assumed)"
        return "a pure number" if self.variable.kind == "number" else ""


@dataclass
class ColumnMapping:
    feeds: list[Feed] = field(default_factory=list)
    #: The headers of the columns that feed nothing.
    left_alone: list[str] = field(default_factory=list)
    #: Hints on columns that may have been meant to feed, and the units that were assumed.
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def stand_ins(feeds: Sequence[Feed]) -> dict[str, float | str]:
    """A value for each column, to make a plan with before any row is read."""
    return {feed.variable.name: next(iter(feed.variable.choices), 0.0) for feed in feeds}
