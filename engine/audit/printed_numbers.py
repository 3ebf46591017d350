"""A number as a document prints it, and the values that would be printed so."""

from dataclasses import dataclass

from ..model.values import conversion_for, unit_typed
from ..model.variables import Variable
from ..quantities.conversion import Conversion
from ..quantities.digits import Digits
from ..quantities.display import in_full, with_unit
from ..quantities.typed import Typed
from ..quantities.units import Unit

#: How far a figure may be off that the document calls approximate.
_ABOUT = 0.05


@dataclass(frozen=True)
class PrintedNumber:
    """One printed number: a figure, or one end of a range."""

    digits: Digits
    qualifier: str
    unit: Unit
    to_declared: Conversion

    @classmethod
    def ends(
        cls, variable: Variable, typed: Typed, unit: Unit | None = None
    ) -> list["PrintedNumber"]:
        unit = unit_typed(variable, typed) or unit or variable.unit
        convert = conversion_for(variable, unit)
        ends = sorted({typed.low, typed.high}, key=lambda digits: digits.value)
        return [cls(digits, typed.qualifier, unit, convert) for digits in ends]

    @property
    def number(self) -> float:
        return float(self.digits.value)

    @property
    def declared(self) -> float:
        return self.to_declared.exact(self.digits.value)

    def in_unit(self, value: float) -> float:
        """A value in the declared unit, as a number in the printed one."""
        return (value - float(self.to_declared.shift)) / float(self.to_declared.factor)

    def fits(self, value: float, leeway: float = 1.0) -> bool:
        """Whether the value would be printed so. `leeway` widens what rounding allows."""
        over = self.in_unit(value) - self.number
        slack = float(self.digits.slack) * leeway + 1e-12 * abs(self.number)
        if self.qualifier == "about":
            slack = max(slack, _ABOUT * abs(self.number))
        if self.qualifier in ("<", "<=", "up to"):
            return over <= slack
        return over >= -slack if self.qualifier in (">", ">=") else abs(over) <= slack

    def show(self, value: float) -> str:
        """With two digits more than were printed."""
        printed = len(str(int(abs(self.digits.value) / (2 * self.digits.slack or 1))))
        return with_unit(in_full(float(f"{self.in_unit(value):.{printed + 2}g}")), self.unit)
