"""The results of a run by heading, each with its errata and, if it is open, its steps."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace

from ..model.display import grouped, is_above_limit, is_folded
from ..model.evidence import Erratum, Meaning
from ..model.lists import scopes
from ..model.names import FlatName, flat_name
from ..model.variables import Variable
from ..sheets.document import Line
from ..sheets.equations import worked_step
from ..sheets.notation import Display
from ..sheets.phrases import bare_numbers
from ..solver import Traced, worded
from .calculation import PageRun
from .workspace import Workspace


@dataclass(frozen=True)
class StepView:
    """One typeset step of a calculation."""

    value: Traced
    math: Display
    #: For a printed form, the units of its bare numbers.
    note: Line


@dataclass(frozen=True)
class ResultSteps:
    """How a result comes about."""

    steps: list[StepView]
    inputs: list[Traced]
    #: How many inner steps and constants it has, and the key that unfolds them.
    details: int
    key: str


@dataclass(frozen=True)
class ResultView:
    """An output as the page shows it."""

    name: str
    variable: Variable
    #: The item or group that it belongs to.
    member: str
    value: Traced | None = None
    #: The errata that touch it, and those of them that no earlier result has shown.
    errata: Mapping[Erratum, Meaning] = field(default_factory=dict)
    new_errata: tuple[Erratum, ...] = ()
    #: The warning of each, with the values that it quotes.
    errata_warnings: Mapping[Erratum, str] = field(default_factory=dict)
    #: Whether a slip touches it, and its value in the form that does not run.
    has_slip: bool = False
    other_form: Traced | None = None
    working: ResultSteps | None = None

    @property
    def is_above_limit(self) -> bool:
        return self.value is not None and is_above_limit(self.variable, self.value.value)

    @property
    def differs_as_printed(self) -> bool:
        figures = {each.figure if each else "" for each in (self.value, self.other_form)}
        return self.has_slip and len(figures) > 1


@dataclass(frozen=True)
class ResultGroups:
    by_heading: dict[str, list[ResultView]]
    #: The inner steps among the outputs. They are only worked out while their fold is open.
    details: list[ResultView]
    folded: int
    key: str


def results(work: Workspace, names: Iterable[str], key: str, seen: set[Erratum]) -> ResultGroups:
    """An optional output is left out until it has a value. `seen` gains the errata shown."""
    run = work.run
    variables = [
        run.flat.variables[name]
        for name in dict.fromkeys(names)
        if name in run.flat.outputs or (run.outcome and name in run.outcome.graph.outputs)
    ]
    folded = [each for each in variables if is_folded(each, each.name in run.inputs.values)]
    views: dict[str, ResultView] = {}
    in_sight = [each for each in variables if each not in folded]
    opened = folded if key in work.view.opened else []
    # An erratum stands under the first output that it touches, which is nearest to its cause.
    for variable in (*in_sight, *opened):
        view = result(work, variable.name, _is_open(work, variable.name))
        new = tuple(erratum for erratum in view.errata if erratum not in seen)
        views[variable.name] = replace(view, new_errata=new)
        seen.update(new)
    groups = {title: [views[v.name] for v in group] for title, group in grouped(in_sight).items()}
    return ResultGroups(groups, [views[each.name] for each in opened], len(folded), key)


def result(work: Workspace, name: str, with_working: bool = False) -> ResultView:
    run = work.run
    view = ResultView(name, run.flat.variables[name], member(run, name))
    if run.outcome is None or name not in run.traced:
        return view
    graph = run.outcome.graph
    behind = graph.upstream(name)
    errata = graph.errata_of(behind)
    has_slip = any(erratum.slips for erratum in errata)
    return replace(
        view,
        value=run.traced[name],
        errata=errata,
        new_errata=tuple(errata),
        errata_warnings=_errata_warnings(run, errata),
        has_slip=has_slip,
        other_form=work.other_form.traced.get(name) if has_slip else None,
        working=_working(work, name, behind) if with_working else None,
    )


def _is_open(work: Workspace, name: str) -> bool:
    return name in work.view.opened or work.run.inputs.items.shown(name) in work.view.opened


def _working(work: Workspace, name: str, behind: set[str]) -> ResultSteps:
    run, key = work.run, f"inner {name}"
    values = [value for each, value in run.traced.items() if each in behind and not value.link]
    details = {v.name for v in values if is_folded(v.variable, v.is_given) and v.name != name}
    if key not in work.view.opened:
        values = [value for value in values if value.name not in details]
    steps = [
        StepView(
            value,
            worked_step(value.name, run.traced, work.symbols, work.view.room),
            bare_numbers(value.formula.form, run.flat.variables, work.symbols),
        )
        for value in values
        if value.formula
    ]
    return ResultSteps(steps, [value for value in values if not value.formula], len(details), key)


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


def _errata_warnings(run: PageRun, errata: Container[Erratum]) -> dict[Erratum, str]:
    assert run.outcome
    conditions = [each for each in run.outcome.graph.conditions if each.erratum in errata]
    own = (replace(c, parts=c.parts[: len(c.erratum.parts)]) for c in conditions if c.erratum)
    return {
        each.erratum: worded(each, run.outcome.trial, run.inputs.items)
        for each in own
        if each.erratum
    }
