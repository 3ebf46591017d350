"""Builds the model of an assessment: its substance, and an instance for each of its uses."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..errors import MAX_MISTAKES, FileError
from ..files.nodes import Keys, Text
from ..model.assessment import Assessment, LocalModel, Use
from ..model.formulas import by_definition, extreme_of
from ..model.joining import Joined
from ..model.links import link
from ..model.names import in_instance
from ..model.renaming import as_instance
from ..model.scenario import Model
from ..model.variables import Variable
from .context import fail
from .documents import Document
from .instances import MAX_INSTANCES, instance_name
from .presets import read_assessment_presets
from .substance import with_values


@dataclass(frozen=True)
class Scenarios:
    """What an assessment takes from the packs."""

    local: LocalModel
    local_scenario: Model
    #: Gives the scenario of a use, with the local model if that follows it.
    joined: Callable[[Text], Joined]
    #: Gives every scenario that marks a property of the substance.
    marking: Callable[[], list[Model]]


@dataclass(frozen=True)
class _BuiltUse:
    """One entry of `uses`, with its model before and after it is made an instance."""

    use: Use
    joined: Joined
    instance: Model


def build_assessment(document: Document, scenarios: Scenarios, needs_a_use: bool) -> Model:
    root = document.root
    mistakes = list(document.mistakes)
    entries: dict[str, _BuiltUse] = {}
    room = MAX_INSTANCES
    for node in document.instances:
        try:
            name = instance_name(entries, node["as"], "a use")
            entries[name] = _build_use(name, node, scenarios.joined(node["scenario"]))
        except FileError as error:
            mistakes += error.mistakes
            if len(mistakes) > MAX_MISTAKES:
                break
        else:
            room -= len(entries[name].instance.instances)
        if room < 0:
            message = f"this makes more than the limit of {MAX_INSTANCES} uses and instances"
            raise fail(node["as"], message, "Split the assessment.")
    if needs_a_use and not entries and not mistakes:
        advice = "Add one, as in - {scenario: pack.name, as: first}."
        mistakes.append(root.key("uses").mistake("the assessment has no use", advice))
    models = [scenarios.local_scenario, *(entry.joined.model for entry in entries.values())]
    try:
        model = with_values(
            _empty(document), models, scenarios.marking, section_of(root, "substance")
        )
    except FileError as error:
        mistakes += error.mistakes
    if mistakes:
        raise FileError(*mistakes)
    uses = tuple(entry.use for entry in entries.values())
    highest = scenarios.local.highest if any(use.highest for use in uses) else ""
    assessment = Assessment(
        author=_text(root, "author"),
        date=_text(root, "date"),
        substance=_text(section_of(root, "substance"), "name"),
        cas=_text(section_of(root, "substance"), "cas"),
        properties=tuple(model.variables),
        uses=uses,
        highest=highest,
        local_model=scenarios.local.scenario,
        not_assessed=scenarios.local.not_assessed,
    )
    model = _with_uses(replace(model, assessment=assessment), list(entries.values()))
    if highest:
        return _with_highest(model, scenarios.local_scenario.variables[highest], uses)
    return model


def _text(node: Keys, key: str) -> str:
    return "" if node.get(key) == "null" else node.text(key)


def section_of(node: Keys, key: str) -> Keys:
    """The keys under `substance` or `inputs`, which may be left empty."""
    found = node.get(key)
    if isinstance(found, Text) and found not in ("", "null"):
        raise fail(found, f"{key} must be keys with values", "Write NAME: VALUE on each line.")
    return found if isinstance(found, Keys) else Keys()


def _empty(document: Document) -> Model:
    root = document.root
    return Model(
        id=document.id,
        title=_text(root, "assessment"),
        about=_text(root, "about"),
        source="",
        pack=document.pack,
        place=root.place,
        listed=True,
        uses=(),
        variables={},
        rules={},
        outputs=(),
        optional_outputs=(),
        checks=(),
        errata=(),
    )


def _build_use(name: str, node: Keys, joined: Joined) -> _BuiltUse:
    def own(names: Sequence[str]) -> tuple[str, ...]:
        return tuple(in_instance(name, each) for each in names)

    alone = joined.model
    if not alone.listed:
        raise fail(
            node["scenario"], f"{alone.id} is only a part", "esdkit list shows the scenarios."
        )
    title = _text(node, "title") or alone.title
    presets = read_assessment_presets(alone, section_of(node, "inputs"))
    instance = as_instance(replace(alone, presets=presets), name, title, added=joined.added)
    use = Use(
        name=name,
        scenario=alone.id,
        title=title,
        about=_text(node, "about"),
        pack=alone.pack,
        source=alone.source,
        releases=own(joined.releases),
        ratios=own(joined.ratios),
        highest=joined.highest and in_instance(name, joined.highest),
        notes=joined.notes,
    )
    return _BuiltUse(use, joined, instance)


def _with_uses(substance: Model, entries: Sequence[_BuiltUse]) -> Model:
    models = [substance, *(entry.instance for entry in entries)]
    variables = {name: variable for each in models for name, variable in each.variables.items()}
    rules = {name: own for each in models for name, own in each.rules.items()}
    links = dict(pair for entry in entries for pair in _links(substance, entry))
    for name, source in links.items():
        rules[name] = (link(variables[source], variables[name]), *rules.get(name, ()))
    presets = substance.presets
    for each in models[1:]:
        presets |= each.presets
    packs = (pack for each in models[1:] for pack in (each.pack, *each.packs_used))
    return replace(
        substance,
        variables=variables,
        rules=rules,
        links=links,
        presets=presets,
        outputs=tuple(name for each in models for name in each.outputs),
        optional_outputs=tuple(name for each in models for name in each.optional_outputs),
        checks=tuple(check for each in models for check in each.checks),
        errata=tuple(erratum for each in models for erratum in each.errata),
        instances=tuple(instance for each in models for instance in each.instances),
        warnings=tuple(warning for each in models for warning in each.warnings),
        packs_used=tuple(dict.fromkeys(packs)),
    )


def _links(substance: Model, entry: _BuiltUse) -> Iterator[tuple[str, str]]:
    """Each variable of the use that is a property of the substance, with that property."""
    for name, variable in entry.joined.model.variables.items():
        source = substance.variables.get(entry.joined.former_names.get(name, name))
        if source and source.is_like(variable):
            yield in_instance(entry.use.name, name), source.name


def _with_highest(model: Model, variable: Variable, uses: Sequence[Use]) -> Model:
    """It is missing if that of any use is, so an incomplete assessment never looks safe."""
    name = variable.name
    variable = replace(variable, about="Highest risk ratio of all uses", aliases={})
    equation = extreme_of(name, "max", [use.highest for use in uses if use.highest])
    formula = by_definition(equation, "", model.place)
    return replace(
        model,
        variables={**model.variables, name: variable},
        rules={**model.rules, name: (formula,)},
        outputs=(name, *model.outputs),
    )
