"""The steps of a calculation: each in symbols, then with its numbers, then its result."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ..errors import counted
from ..model.display import grouped
from ..model.formulas import Formula
from ..solver import Traced
from . import phrases
from .document import (
    Block,
    DisplayedEquation,
    Flag,
    Line,
    Paragraph,
    grid,
    joined,
    sentences,
)
from .equations import compact, equation, worked_step
from .notation import Display
from .prose import prose
from .values import COLUMNS, ShownValues, figure_of


@dataclass
class StepWriter:
    """Numbers the steps of one sheet, and writes each equation in symbols only once."""

    #: By its caption and its symbols.
    numbers: dict[object, int] = field(default_factory=dict)

    def blocks(self, values: ShownValues, steps: Sequence[Traced]) -> Iterator[Block]:
        for alike in _by_formula(step for step in steps if not values.is_folded(step)):
            yield from self._alike(values, alike)

    def _alike(self, values: ShownValues, alike: Sequence[Traced]) -> Iterator[Block]:
        def worked(step: Traced, with_symbols: bool) -> Display:
            shown = worked_step(step.name, values.traced, values.symbols, room, with_symbols)
            return compact(shown, room)

        room, caption, first = values.options.room, _caption(values, alike), alike[0]
        assert first.formula
        key = (*caption, equation(first.formula.form.equation, values.symbols, room))
        if key in self.numbers and not values.marks(first):
            number = f"as {self.numbers[key]}"
            yield from (DisplayedEquation(worked(step, False), number) for step in alike)
            return
        number = str(self.numbers.setdefault(key, len(self.numbers) + 1))
        yield Paragraph(caption, leads=True)
        if general := _general_formula(values, alike):
            shown = equation(general.form.equation, values.declared_symbols, room)
            yield DisplayedEquation(shown, number)
            yield from (DisplayedEquation(worked(step, False)) for step in alike)
        else:
            yield DisplayedEquation(worked(first, True), number)
            yield from (DisplayedEquation(worked(step, True)) for step in alike[1:])


def steps_by_heading(values: ShownValues, results: Iterable[str]) -> dict[str, list[Traced]]:
    """Each step under the first group of results that needs it. Those with a limit come last."""
    groups = grouped(values.traced[name].variable for name in results)
    last = sorted(groups, key=lambda heading: groups[heading][0].limit is not None)
    graph, left = values.run.outcome.graph, {n: v for n, v in values.traced.items() if v.formula}
    found = {}
    for heading in last:
        behind = graph.upstream(*(variable.name for variable in groups[heading]))
        found[heading] = [left.pop(name) for name in list(left) if name in behind]
    return found


def folded_blocks(
    values: ShownValues, own: Sequence[Traced], users: Sequence[ShownValues]
) -> list[Block]:
    """Says how many of `own` are folded, and gives those that a step in sight of `users` needs."""
    folded = [value for value in own if values.is_folded(value)]
    if not folded:
        return []
    in_sight = (v for each in users for v in each.traced.values() if not each.is_folded(v))
    used = {name for value in in_sight if value.formula for name in value.inputs}
    rows: list[list[str | Line]] = [
        [values.label(each), values.about(each), figure_of(each), phrases.unit_of(each.variable)]
        for each in folded
        if each.name in used
    ]
    text = sentences(
        f"Left out here: {counted(len(folded), 'value')} among the model's constants and inner "
        "steps. The option --all of esdkit sheet shows each with its source",
        "The steps above use these of them:" if rows else "",
    )
    return [Paragraph([text], leads=bool(rows)), *grid(COLUMNS, rows)]


def _by_formula(steps: Iterable[Traced]) -> list[list[Traced]]:
    """Each set comes after those that it needs, unless they need each other."""
    sets: dict[tuple[str, str], list[Traced]] = {}
    for step in steps:
        assert step.formula
        sets.setdefault((step.variable.parts.declared, step.formula.id), []).append(step)
    if all(len(alike) == 1 for alike in sets.values()):
        return list(sets.values())
    ordered: list[list[Traced]] = []
    waiting = list(sets.values())
    while waiting:
        unknown = {step.name for alike in waiting for step in alike}
        ready = (a for a in waiting if all(unknown.isdisjoint(step.inputs) for step in a))
        ordered.append(next(ready, waiting[0]))
        waiting.remove(ordered[-1])
    return ordered


def _general_formula(values: ShownValues, alike: Sequence[Traced]) -> Formula | None:
    """As its file has it, if it serves several items and each of its names has a symbol here."""
    flat, rules = alike[0].formula, values.run.model.rules[alike[0].variable.parts.declared]
    for rule in rules if flat and len(alike) > 1 else ():
        if flat and isinstance(rule, Formula) and rule.id == flat.id:
            return rule if values.declared_symbols.keys() >= set(rule.form.inputs) else None
    return None


def _caption(values: ShownValues, alike: Sequence[Traced]) -> Line:
    value, variables = alike[0], values.run.outcome.graph.model.variables
    formula, where = value.formula, phrases.source(value)
    assert formula
    ranges = [f"{values.name(v.name)} is {v.text}" for v in alike if v.range]
    text = sentences(
        (value.variable.about or values.name(value.name)) + (f" ({where})" if where else ""),
        *dict.fromkeys(
            phrases.cases(each.formula.when, variables, values.name)
            for each in alike
            if each.formula
        ),
        formula.about,
        formula.assumption,
        formula.proviso if not formula.if_given else "",
        f"Over the ranges in the tables, {'; '.join(ranges)}" if ranges else "",
    )
    doubt: Line = [Flag("Uncertain."), " See the departures."] if formula.uncertain else []
    units = phrases.bare_numbers(formula.form, variables, values.symbols)
    return joined([prose(text), units, values.marks(value), doubt], " ")
