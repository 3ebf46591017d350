"""Where a calculation leaves its documents: replaced defaults, corrections and uncertain values."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..errors import counted
from ..model.evidence import Category
from ..model.names import FlatName, declared_name, use_of
from ..solver import Step, Traced
from .comparisons import Correction, Replacement, corrections, differ, replacements
from .document import (
    Block,
    Heading,
    Line,
    Paragraph,
    Strong,
    grid,
    sentences,
)
from .evidence import default_sides, form_sides
from .prose import prose, with_powers
from .symbols import symbols_for
from .values import ShownValues, figure_of, quantity_of

_NONE = "None. No default was replaced, nothing was corrected, and no value is uncertain."
_NO_SOURCE = "none given"


@dataclass(frozen=True)
class Departures:
    values: ShownValues

    @cached_property
    def results(self) -> Sequence[str]:
        """Those to show with and without a correction."""
        run = self.values.run
        if not (run.is_report and run.model.assessment):
            return run.outcome.graph.outputs
        own = {name for use in run.model.assessment.uses for name in (*use.releases, use.highest)}
        found = [name for name in run.outcome.graph.outputs if declared_name(name) in own]
        return [*found, run.model.assessment.highest]

    @cached_property
    def replacements(self) -> list[Replacement]:
        return replacements(self.values.run, self.values.traced)

    @cached_property
    def corrections(self) -> list[Correction]:
        every = corrections(self.values.run)
        return [each for each in every if any(s.name in self.values.traced for s in each.steps)]

    @cached_property
    def doubts(self) -> dict[tuple[str, str], list[Traced]]:
        """By what is uncertain and why, the values that come from it."""
        found: dict[tuple[str, str], list[Traced]] = {}
        for condition in self.values.run.outcome.unmet:
            for doubt in condition.doubts:
                if value := self.values.traced.get(doubt.name):
                    found.setdefault((doubt.what, doubt.why), []).append(value)
        return found

    @cached_property
    def faults(self) -> dict[tuple[str, str], list[Traced]]:
        """By title and explanation, the values from a method that is known to be at fault."""
        found: dict[tuple[str, str], list[Traced]] = {}
        for erratum, steps in self.values.run.outcome.graph.errata.items():
            for step in steps if erratum.category is not Category.CAUTION else ():
                if erratum.methods & step.subjects and step.name in self.values.traced:
                    own = found.setdefault((erratum.title, erratum.about), [])
                    own.append(self.values.traced[step.name])
        return found

    @property
    def counts(self) -> list[str]:
        """In words, how many there are of each kind."""
        uncertain = {self._key(value) for own in self.doubts.values() for value in own}
        slip = "uncorrected error" if self.values.run.model.printed else "correction"
        found = {
            "replaced value": len(self.replacements),
            slip: len(self.corrections),
            "uncertain value": len(uncertain),
            "known fault": len(self.faults),
        }
        return [counted(count, what) for what, count in found.items() if count]

    def blocks(self, level: int) -> list[Block]:
        """Each kind under a heading of this level."""
        parts = [(title, blocks) for title, blocks in self._parts().items() if blocks]
        blocks = [block for title, own in parts for block in (Heading(level, title), *own)]
        return blocks or [Paragraph([_NONE])]

    def _parts(self) -> dict[str, list[Block]]:
        is_printed = self.values.run.model.printed
        slips = [block for each in self.corrections for block in self._correction(each)]
        return {
            "Defaults and estimates that were replaced": self._replaced(),
            "Known errors that ran as printed" if is_printed else "Corrections": slips,
            "Uncertain values": self._uncertain(),
            "Known faults of method, which run as published": self._published(),
        }

    def _published(self) -> list[Block]:
        blocks: list[Block] = []
        for (title, about), own in self.faults.items():
            whose = self._whose(own)
            text = sentences(about, f"It concerns: {whose}" if whose else "")
            blocks.append(Paragraph([Strong(with_powers(sentences(title))), " ", *prose(text)]))
        return blocks

    def _key(self, value: Traced) -> str:
        """What the same value is called in every use of an assessment."""
        is_in_use = self.values.run.model.assessment
        return str(value.variable.parts.bare) if is_in_use else value.name

    def _replaced(self) -> list[Block]:
        """Uses that say the same share a row."""
        run = self.values.run
        alike: dict[object, list[Replacement]] = {}
        for each in sorted(self.replacements, key=lambda each: not each.given.link):
            given, other = each.given, each.other
            said = (given.value, run.own_source(given.name), other.value, other.source)
            alike.setdefault((self._key(given), given.link, said), []).append(each)
        rows: list[list[str | Line]] = []
        for own in alike.values():
            given, other = own[0].given, own[0].other
            whose = "the substance" if given.link else self._whose([each.given for each in own])
            source = run.own_source(given.name) or _NO_SOURCE
            instead = [quantity_of(other), prose(_what_it_is(other))]
            rows.append([self.values.about(given), whose, quantity_of(given), source, *instead])
        header = ["Quantity", self._whose_heading, "Given", "Its source", "In place of", "Which is"]
        return grid(header, rows)

    def _correction(self, correction: Correction) -> Iterator[Block]:
        erratum, model = correction.erratum, self.values.run.model
        yield Paragraph([Strong(with_powers(erratum.title))], leads=True)
        steps = {self._key(self.values.run.traced[s.name]): s for s in correction.steps}
        uses = dict.fromkeys(use_of(step.name) for step in correction.steps)
        where = f"It concerns: {'; '.join(uses)}" if model.assessment else ""
        if text := sentences(erratum.about, where):
            yield Paragraph(prose(text))
        yield from self._forms(steps.values())
        yield from self._effect(correction)

    def _forms(self, steps: Iterable[Step]) -> Iterator[Block]:
        """As the file has them, and so once for all the items of a list."""
        model, room = self.values.run.model, self.values.options.room
        for name, step in {step.variable.parts.declared: step for step in steps}.items():
            formulas = (f for f in model.formulas if step.formula and f.id == step.formula.id)
            formula = next((each for each in formulas if each.target == name), None)
            names = (
                [name, *(n for form in formula.forms for n in form.inputs)] if formula else [name]
            )
            variables = {each: model.variables[each] for each in names}
            symbols = symbols_for(variables, are_bare=bool(model.assessment))
            if formula:
                yield form_sides(formula.printed[0], formula, model, symbols, room / 2)
            else:
                yield default_sides(model.variables[name], model, symbols)

    def _effect(self, correction: Correction) -> list[Block]:
        is_printed = self.values.run.model.printed
        ran, other = ("printed", "corrected") if is_printed else ("corrected", "printed")
        if correction.failure:
            return [Paragraph([f"With the {other} form, the run fails: {correction.failure}"])]
        names = dict.fromkeys((*(step.name for step in correction.steps), *self.results))
        here = [self.values.traced[name] for name in names if name in self.values.traced]
        rows = list(self._changed(here, correction.other))
        if not rows:
            return [Paragraph([f"For these inputs, the {other} form gives the same results."])]
        header = ["Symbol", "Meaning", f"Here, {ran}", f"With the {other} form", "Unit"]
        return grid(header, rows)

    def _changed(
        self, here: Sequence[Traced], other: Mapping[str, Traced]
    ) -> Iterator[list[str | Line]]:
        for value in here:
            then = other.get(value.name)
            if then is None or differ(value.value, then.value) or value.figure != then.figure:
                label, meaning, figure, unit = self.values.row(value)
                yield [label, meaning, figure, figure_of(then) if then else "no value", unit]

    def _uncertain(self) -> list[Block]:
        """What the uses of an assessment have in common is listed once."""
        rows: list[list[str | Line]] = []
        for (what, why), own in self.doubts.items():
            alike: dict[str, list[Traced]] = {}
            for value in own:
                alike.setdefault(self._key(value), []).append(value)
            for number, (first, *others) in enumerate(alike.values()):
                is_one = all(other.figure == first.figure for other in others)
                rows.append(
                    [
                        self.values.about(first),
                        self._whose([first, *others]),
                        quantity_of(first) if is_one else "by use",
                        "As above." if number else prose(f"The {what} is in doubt. {why}"),
                    ]
                )
        return grid(["Quantity", self._whose_heading, "Value", "Why"], rows)

    @property
    def _whose_heading(self) -> str:
        return "Use" if self.values.run.model.assessment else "Of"

    def _whose(self, values: Sequence[Traced]) -> str:
        """The instances and items that these values belong to."""
        assessment = self.values.run.model.assessment
        names = (FlatName.parse(value.label) for value in values)
        texts = [", ".join(filter(None, (name.own_instance, name.index_text))) for name in names]
        if assessment and 1 < len(set(texts)) == len(assessment.uses):
            return "all"
        return "; ".join(dict.fromkeys(filter(None, texts)))


def _what_it_is(other: Traced) -> str:
    if other.link:
        return "the substance's value"
    kind = {"default": "the default", "table": "looked up", "computed": "calculated"}[other.origin]
    return f"{kind} ({other.source})" if other.source else kind
