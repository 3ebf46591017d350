"""The results of a run, each with its errata and, if it is open, its steps."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ..expression.numeric import close
from ..model.evidence import Erratum
from ..model.lists import scopes
from ..model.names import FlatName, flat_name
from ..model.variables import Variable
from ..sheets.document import Line
from ..sheets.equations import worked_step
from ..sheets.notation import Display
from ..sheets.phrases import Symbols, bare_numbers
from ..solver import Graph, Need, Traced, merged, worded
from .calculation import PageRun


@dataclass(frozen=True)
class StepView:
    """One typeset step of a calculation."""

    value: Traced
    math: Display
    #: For a printed form, the units of its bare numbers.
    note: Line


@dataclass(frozen=True)
class ResultView:
    """An output as the page shows it."""

    name: str
    variable: Variable
    #: The item or group that it belongs to.
    member: str
    value: Traced | None = None
    #: The errata that touch it, and those of them that no earlier result has shown.
    errata: tuple[Erratum, ...] = ()
    new_errata: tuple[Erratum, ...] = ()
    #: Whether a slip touches it, and its value in the form that does not run.
    has_slip: bool = False
    other_form: Traced | None = None
    steps: tuple[StepView, ...] = ()
    inputs: tuple[Traced, ...] = ()

    @property
    def is_above_limit(self) -> bool:
        limit = self.variable.limit
        if self.value is None or limit is None:
            return False
        return bool(self.value.value > limit and not close(limit, self.value.value))


def results(
    run: PageRun, other_form: PageRun, opened: Collection[str], symbols: Symbols, room: float
) -> Iterator[ResultView]:
    """`other_form` has the same inputs, with the slips the other way round."""
    model = run.flat
    shown: set[Erratum] = set()
    for name in dict.fromkeys((*model.outputs, *model.optional_outputs)):
        if run.outcome is None or name not in run.outcome.graph.outputs:
            if name in model.outputs:
                yield ResultView(name, model.variables[name], member(run, name))
            continue
        graph = run.outcome.graph
        behind = graph.upstream(name)
        errata = _errata(graph, behind)
        values = [value for value in run.traced.values() if value.name in behind and name in opened]
        yield ResultView(
            name,
            model.variables[name],
            member(run, name),
            run.traced[name],
            errata=tuple(errata),
            new_errata=tuple(erratum for erratum in errata if erratum not in shown),
            has_slip=any(erratum.slips for erratum in errata),
            other_form=other_form.traced.get(name),
            steps=tuple(_step(run, value, symbols, room) for value in values if value.formula),
            inputs=tuple(value for value in values if not value.formula),
        )
        shown.update(errata)


def member(run: PageRun, flat: str) -> str:
    """What to call a value's group or item: the user's names or choices, outermost first."""
    name = FlatName.parse(flat)
    variables = run.solver.model.variables
    per = variables[name.declared].per
    if not per or not name.index or variables[per].kind != "list":
        return name.index_text
    words: list[str] = []
    for scope in scopes(variables, per):
        picks = (v.name for v in variables.values() if v.per == scope and v.choices)
        chosen = (run.inputs.values.get(flat_name(pick, name.index)) for pick in picks)
        label = run.inputs.labels.get(flat_name(scope, name.index))
        words.insert(0, label or next(filter(None, chosen), f"row {name.index_text}"))
        name = name.parent
    return ": ".join(words)


def other_warnings(run: PageRun) -> list[str]:
    """Without those of errata, which stand beside their results."""
    if run.outcome is None or not run.outcome.graph.outputs:
        return []
    beside = {text for condition, text in run.outcome.notices if condition.erratum}
    return [warning for warning in run.outcome.warnings if warning not in beside]


def errata_warnings(run: PageRun) -> dict[Erratum, str]:
    """The warning of each erratum that touches the run, with the values that it quotes."""
    if run.outcome is None:
        return {}
    conditions = run.outcome.graph.conditions
    own = (replace(c, parts=c.parts[: len(c.erratum.parts)]) for c in conditions if c.erratum)
    return {
        each.erratum: worded(each, run.outcome.trial, run.inputs.items)
        for each in own
        if each.erratum
    }


def still_needed(run: PageRun) -> list[Need]:
    """What has no alternative is named together, and first."""
    certain = tuple(name for need in run.needs if len(need) == 1 for name in need[0])
    others = merged(need for need in run.needs if len(need) > 1)
    return [(certain,), *others] if certain else others


def obstacles(run: PageRun) -> list[str]:
    """Why results are missing, where the cause is more than a field that is still empty."""
    reasons = (
        reason
        for lack in run.missing.values()
        for reason in (lack.reasons if lack.needs else lack.lines(run.flat))
    )
    return list(dict.fromkeys(map(run.inputs.items.worded, reasons)))


def _errata(graph: Graph, behind: set[str]) -> list[Erratum]:
    return [e for e, steps in graph.errata.items() if any(step.name in behind for step in steps)]


def _step(run: PageRun, value: Traced, symbols: Symbols, room: float) -> StepView:
    assert value.formula
    note = bare_numbers(value.formula.form, run.flat.variables, symbols)
    return StepView(value, worked_step(value.name, run.traced, symbols, room), note)
