"""The values of a run as a sheet shows them: their symbols, their figures and their origins."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ..model.display import is_above_limit, is_folded
from ..model.names import within_use
from ..solver import Traced
from . import phrases
from .document import Code, Flag, Line, joined
from .options import SheetOptions
from .phrases import Symbols
from .prose import prose, with_powers
from .runs import WrittenRun
from .symbols import symbols_for, unit_text


@dataclass(frozen=True)
class ShownValues:
    """The values that one part of a sheet is about."""

    run: WrittenRun
    options: SheetOptions
    #: In the order of calculation.
    traced: Mapping[str, Traced]
    #: Whether names go without their use, since the heading above them says which it is.
    are_bare: bool = False

    @cached_property
    def symbols(self) -> Symbols:
        variables = {name: value.variable for name, value in self.traced.items()}
        return symbols_for(variables, self.run.outcome.items, self.are_bare)

    @cached_property
    def declared_symbols(self) -> Symbols:
        """Those that stand for all the items of a list."""
        declared = (value.variable.parts.declared for value in self.traced.values())
        variables = {name: self.run.model.variables[name] for name in declared}
        return symbols_for(variables, are_bare=self.are_bare)

    @cached_property
    def _outputs(self) -> set[str]:
        return set(self.run.outcome.graph.outputs)

    def is_folded(self, value: Traced) -> bool:
        """What was asked for, or has a known error, is always in sight."""
        if self.options.unfold or value.name in self._outputs or value.name in self.run.errata:
            return False
        return is_folded(value.variable, value.is_given)

    def name(self, flat: str) -> str:
        shown = self.run.outcome.items.shown(flat)
        return within_use(shown) if self.are_bare else shown

    def label(self, value: Traced) -> Line:
        return phrases.label(value.variable, self.symbols, self.name(value.name))

    def meaning(self, value: Traced) -> Line:
        variable = value.variable
        return phrases.meaning(variable, variable.about, self.name(variable.parts.declared))

    def about(self, value: Traced) -> Line:
        """Its meaning alone, or its name if it has none."""
        about = with_powers(value.variable.about)
        return [about or Code(self.name(value.variable.parts.declared))]

    def row(self, value: Traced) -> tuple[Line, Line, Line, str]:
        """Under `COLUMNS`."""
        unit = phrases.unit_of(value.variable)
        return self.label(value), self.meaning(value), figure_of(value), unit

    def origin(self, value: Traced) -> Line:
        text = origin_of(self.run, value)
        return joined([[text] if value.is_given else prose(text), self.marks(value)], ". ")

    def marks(self, value: Traced) -> Line:
        """Each known error in the formula, table or default that gives it."""
        lines: list[Line] = [
            [Flag(mark), " ", *prose(title), "."]
            for mark, title in phrases.erratum_marks(self.run.errata.get(value.name, {}))
        ]
        return joined(lines, " ")


COLUMNS = ("Symbol", "Meaning", "Value", "Unit")


def values_behind(run: WrittenRun, options: SheetOptions) -> ShownValues:
    """The run's results and all that they rest on."""
    behind = run.outcome.graph.upstream(*run.outcome.graph.outputs)
    traced = {name: value for name, value in run.traced.items() if name in behind}
    return ShownValues(run, options, traced)


def figure_of(value: Traced) -> Line:
    """For a table. It is marked if it is above its limit."""
    variable = value.variable
    if variable.limit is not None and is_above_limit(variable, value.value):
        return [Flag(f"{value.figure} (above {variable.figure(variable.limit, exact=True)})")]
    return phrases.figure(variable, value.figure)


def quantity_of(value: Traced) -> Line:
    unit = unit_text(value.variable.unit)
    return joined([phrases.figure(value.variable, value.figure), [unit]], " ")


def given_as(run: WrittenRun, value: Traced) -> str:
    """Nothing, if it was typed just as it is shown."""
    text = run.as_given(value.link or value.name)
    return "" if value.is_solved or text in ("", value.figure, value.text) else f"given as {text}"


def origin_of(run: WrittenRun, value: Traced) -> str:
    """Given, default or which table row."""
    if value.is_given and not value.is_solved:
        given = given_as(run, value) or "given"
        return f"{given}, source: {value.source}" if value.source else given
    where = phrases.source(value)
    return f"default, {where}" if value.origin == "default" else where
