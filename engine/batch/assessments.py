"""A table through an assessment: what is left of the file's own values, and what comes first."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from ..errors import listing
from ..model.assessment import Assessment
from ..model.instances import Presets
from ..model.names import declared_name, use_of
from ..model.presets import remaining
from ..model.restating import restatements
from ..model.scenario import Model


def without_distributions(model: Model) -> Model:
    """The model to read a header with, since a column may yet replace a distribution."""
    return replace(model, presets=replace(model.presets, distributions={}))


def under_columns(model: Model, columns: Collection[str]) -> Model:
    """Without the file's value for any column, so that an empty cell cannot fall back on it."""
    presets, kept = model.presets, remaining(model, columns, ())
    # What a use's scenario gives its own instances is not the file's, and counts as a default does.
    values = {n: preset for n, preset in presets.values.items() if n in kept.values or preset.owner}
    cut = _links_to_cut(model, columns)
    return replace(
        model,
        presets=Presets(values, presets.counts, presets.labels, kept.distributions),
        links={name: source for name, source in model.links.items() if name not in cut},
        rules={**model.rules, **{name: model.own_rules(name) for name in cut}},
    )


def file_warnings(model: Model, columns: Collection[str], fixed: Collection[str]) -> Iterator[str]:
    """Warnings about the file's values that apply to every row, whichever substance that is."""
    assert model.assessment
    kept = remaining(model, [*columns, *fixed], ()).values
    if own := [name for name in model.assessment.properties if name in kept]:
        values = (f"{n} = {model.variables[n].show(kept[n].value, exact=True)}" for n in own)
        substance = model.assessment.substance or "the substance"
        yield (
            f"These values of {substance} in the assessment apply to every row: "
            f"{listing(values, most=len(own))}. If the rows are other substances, add a column "
            "for each of these, or take it out of the file."
        )
    fed = _with_restatements(model, columns)
    if winners := [name for name in kept if model.links.get(name) in fed]:
        yield (
            f"The assessment gives {listing(winners)}. A use's own input wins over the "
            "substance's, so it applies to every row, whatever the column says."
        )
    if others := [name for name in kept if name in model.links and name not in winners]:
        yield (
            f"The assessment gives {listing(others)} among a use's own inputs. That applies to "
            "every row too, though it is a property of the substance."
        )


def file_values(model: Model, kept: Presets) -> list[dict[str, str]]:
    """For a record: the assessment's own values, among those that a batch has `kept`."""
    return [
        {"name": name, "value": model.variables[declared_name(name)].show(preset.value, True)}
        | ({"source": preset.source} if preset.source else {})
        for name, preset in kept.values.items()
        if not preset.owner
    ]


def highest_first(assessment: Assessment, results: Iterable[str]) -> list[str]:
    """The highest ratios, then use by use its other ratios and the rest of its results."""
    highest = {assessment.highest, *(use.highest for use in assessment.uses)}
    ratios = {name for use in assessment.uses for name in use.ratios}
    positions = {use.name: position for position, use in enumerate(assessment.uses)}

    def rank(name: str) -> tuple[bool, int, bool]:
        return name not in highest, positions.get(use_of(name), -1), name not in ratios

    return sorted(results, key=rank)


def _links_to_cut(model: Model, columns: Collection[str]) -> set[str]:
    """The links by which an empty cell in a use's column would take a value of the file."""
    fed = _with_restatements(model, columns)
    stated = _with_restatements(model, [*model.presets.values, *model.presets.distributions]) - fed
    return {name for name in fed if model.links.get(name) in stated}


def _with_restatements(model: Model, names: Collection[str]) -> set[str]:
    return {*names, *(other for name in names for other in restatements(model, name))}
