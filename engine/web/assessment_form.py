"""An assessment's form: the substance once, then for each use the form of its scenario."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from ..model.assessment import Use
from ..model.names import in_instance, use_of
from ..model.restating import restatements
from ..solver import Solver
from .calculation import PageRun
from .fields import Field
from .form import (
    CALCULATED,
    DEFAULTS,
    DETAILS,
    OPTIONAL,
    FormBuilder,
    no_effect_levels,
)
from .form_parts import Fold, InputForm
from .influence import influences
from .questions import Question, questions
from .workspace import Workspace

_Asked = Mapping[str | None, list[Question]]


@dataclass(frozen=True)
class UseForm:
    use: Use
    top: InputForm
    folds: list[Fold]


@dataclass(frozen=True)
class AssessmentForm:
    substance: InputForm
    more_properties: Fold
    uses: list[UseForm]
    unplaced: list[Field]


def lay_out_assessment(work: Workspace) -> AssessmentForm:
    run, model, builder = work.run, work.model, FormBuilder(work.run, work.view)
    assert model.assessment
    properties, uses = model.assessment.properties, model.assessment.uses
    asked = {use.name: _asked_of(work, use) for use in uses}
    of_local = _asked(run, work.packs.local, lambda name: name)
    every = [question for each in (of_local, *asked.values()) for question in each.get(None, ())]
    top = builder.top({None: _basic_properties(work, every)}, (), {})
    rest = builder.by_section(properties, {})
    names = [name for title in (OPTIONAL, DEFAULTS, CALCULATED, DETAILS) for name in rest[title]]
    more = builder.fold("Further PNECs, measured values and other properties", "substance", names)
    forms = [_use_form(work, builder, use, asked[use.name]) for use in uses]
    return AssessmentForm(top, more, forms, builder.unplaced())


def _use_form(work: Workspace, builder: FormBuilder, use: Use, asked: _Asked) -> UseForm:
    model, local = work.model, work.packs.local.model
    scenario = work.packs.solvers(use.scenario).corrected.model
    influence = {
        in_instance(use.name, name): factor
        for name, factor in (influences(local) | influences(scenario)).items()
    }
    prefix = in_instance(use.name, "")
    names = [name for name in model.variables if name.startswith(prefix)]
    linked = [name for name in names if name in model.links]
    of_site = work.packs.site_variables if use.highest else ()
    own = dict.fromkeys(
        name
        for name in names
        if name not in model.links
        if (bare := name.removeprefix(prefix)) in scenario.variables and bare not in of_site
    )
    site = dict.fromkeys(name for name in names if name not in own and name not in model.links)
    of_use = {
        scope: [each for each in some if any(use_of(name) for way in each for name in way)]
        for scope, some in asked.items()
    }
    top = builder.top(of_use, own, influence)
    own_rest, site_rest = (builder.by_section(each, influence) for each in (own, site))
    inner = [*own_rest[CALCULATED], *site_rest[CALCULATED], *own_rest[DETAILS], *site_rest[DETAILS]]
    sections = {
        "Defaults and optional values of the scenario": own_rest[DEFAULTS] + own_rest[OPTIONAL],
        "The site's sewage plant and surroundings": site_rest[DEFAULTS] + site_rest[OPTIONAL],
        "Properties of the substance, for this use alone": linked,
        "Calculated values and constants": inner,
    }
    folds = [builder.fold(title, f"{use.name} {title}", some) for title, some in sections.items()]
    return UseForm(use, top, folds)


def _asked_of(work: Workspace, use: Use) -> _Asked:
    """What its scenario asks alone. That is quick to plan, and the same as on its own page."""

    def in_assessment(name: str) -> str:
        own = in_instance(use.name, name)
        return own if own in work.run.inputs.values else work.model.links.get(own, own)

    solver = work.packs.solvers(use.scenario).pick(work.address.as_printed)
    return _asked(work.run, solver, in_assessment)


def _asked(
    run: PageRun, solver: Solver, rename: Callable[[str], str]
) -> dict[str | None, list[Question]]:
    given = run.inputs.values
    values = {name: given[own] for name in solver.model.variables if (own := rename(name)) in given}
    return {
        scope and rename(scope): [[list(map(rename, way)) for way in each] for each in asked]
        for scope, asked in questions(solver, values).items()
    }


def _basic_properties(work: Workspace, asked: Iterable[Question]) -> list[Question]:
    """Those that are asked for first, each with its restatements, and at the end the PNECs."""
    model = work.model
    assert model.assessment
    properties = model.assessment.properties
    levels = no_effect_levels(work.packs.local.model)
    first = {name for each in asked if set(each[0]) <= set(properties) for name in each[0]}
    compared = {name for v in work.packs.local.model.variables.values() for name in v.compares}
    names = [name for name in properties if name in first or name in levels]
    names.sort(key=lambda n: (n in compared, n not in first, bool(model.variables[n].choices)))
    found: list[Question] = []
    for name in names:
        if not any([name] in question for question in found):
            found.append([[each] for each in (name, *restatements(model, name))])
    return found
