"""All that a report is written from, sorted by use."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...assessment.summary import Summary, UseSummary, summarise
from ...model.assessment import Assessment, Use
from ...model.names import FlatName, Message, declared_name, use_of
from ...solver import Traced
from ..options import SheetOptions
from ..runs import WrittenRun
from ..values import ShownValues
from .sharing import Sharing, sharing


@dataclass(frozen=True)
class ShownUse:
    #: Counted from 1. Its sections have this number.
    number: int
    summary: UseSummary
    #: Its results and all that they rest on, with what it was given.
    values: ShownValues
    results: Sequence[str]
    warnings: Sequence[str]

    @property
    def use(self) -> Use:
        return self.summary.use

    @property
    def title(self) -> str:
        return f"{self.use.title} ({self.use.name})"

    @cached_property
    def releases(self) -> list[str]:
        """Those that have a value, with each item of a list."""
        own = set(self.use.releases)
        found = [name for name, v in self.values.traced.items() if v.variable.parts.declared in own]
        return sorted(found, key=lambda name: self.use.releases.index(declared_name(name)))

    @cached_property
    def behind_releases(self) -> set[str]:
        return self.values.run.outcome.graph.upstream(*self.releases)


@dataclass(frozen=True)
class ReportContents:
    assessment: Assessment
    summary: Summary
    #: Those of all uses, under their full names.
    values: ShownValues
    substance: ShownValues
    uses: Sequence[ShownUse]
    sharing: Sharing
    #: Those that are about no one use.
    warnings: Sequence[str]

    @property
    def run(self) -> WrittenRun:
        return self.values.run

    def bare_values(self, chosen: Iterable[Traced]) -> ShownValues:
        """Values that each stand for their like in all uses."""
        return replace(self.values, traced={value.name: value for value in chosen}, are_bare=True)


def report_contents(run: WrittenRun, options: SheetOptions) -> ReportContents:
    graph, assessment = run.outcome.graph, run.model.assessment
    assert assessment
    behind = graph.upstream(*graph.outputs)
    traced = {name: each for name, each in run.traced.items() if name in behind or each.is_given}
    by_use: dict[str, dict[str, Traced]] = {}
    for name, value in traced.items():
        by_use.setdefault(use_of(name), {})[name] = value
    results: dict[str, list[str]] = {}
    for name in graph.outputs:
        results.setdefault(use_of(name), []).append(name)
    summary, warnings = summarise(run.outcome), _warnings_by_use(run)
    uses = [
        ShownUse(
            number,
            row,
            ShownValues(run, options, by_use.get(row.use.name, {}), are_bare=True),
            results.get(row.use.name, []),
            warnings.get(row.use.name, []),
        )
        for number, row in enumerate(summary.rows, 1)
    ]
    return ReportContents(
        assessment,
        summary,
        ShownValues(run, options, traced),
        ShownValues(run, options, by_use.get("", {})),
        uses,
        sharing(graph, traced),
        warnings.get("", []),
    )


def _warnings_by_use(run: WrittenRun) -> Mapping[str, list[str]]:
    about: dict[str, str] = {}
    for condition, text in run.outcome.notices:
        steps = run.outcome.graph.errata[condition.erratum] if condition.erratum else ()
        names = (*condition.inputs, *(step.name for step in steps))
        about[text] = use_of(names[0]) if names else ""
    for message in run.outcome.graph.warnings:
        parts = message.parts if isinstance(message, Message) else ()
        uses = {use_of(str(part)) for part in parts if isinstance(part, FlatName)} - {""}
        about[run.outcome.items.worded(message)] = uses.pop() if len(uses) == 1 else ""
    found: dict[str, list[str]] = {}
    for text in run.warnings:
        use = about.get(text, "")
        found.setdefault(use, []).append(text.removeprefix(f"{use}: "))
    return found
