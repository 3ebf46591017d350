"""The substance of an assessment: its properties under their bare names, and their values."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace

from ..errors import FileError, Mistake, did_you_mean, listing
from ..files.nodes import Keys, Text
from ..model.instances import Presets
from ..model.restating import restatements
from ..model.scenario import Model, Rule
from ..model.variables import Variable
from .presets import read_assessment_presets

#: The keys that are text, and no property.
TEXTS = ("name", "cas")


def substance_model(base: Model, models: Iterable[Model]) -> Model:
    """`base` with the variables that these models mark as properties. The first to do so counts.

    Of their formulas it has only those that restate one as another. An estimate is each use's own.
    """
    variables: dict[str, Variable] = {}
    rules: dict[str, tuple[Rule, ...]] = {}
    for model in models:
        marked = {v.name: v for v in _marked(model) if v.name not in variables}
        for name, variable in marked.items():
            others = {*restatements(model, name)} & marked.keys()
            rules[name] = tuple(r for r in model.own_rules(name) if others.issuperset(r.inputs))
            variables[name] = replace(variable, statements=())
    return replace(base, variables=variables, rules=rules)


def _marked(model: Model) -> Iterator[Variable]:
    for variable in model.variables.values():
        is_single = variable.kind in ("number", "choice") and not variable.per
        if variable.of_substance and is_single and not variable.parts.instance:
            yield variable


def with_values(
    base: Model, models: Sequence[Model], others: Callable[[], list[Model]], node: Keys
) -> Model:
    """The substance with the file's values. A key that `models` lack is sought in `others`."""
    entries = {key: value for key, value in node.items() if key not in TEXTS}
    model = substance_model(base, models)
    if not model.names.keys() >= entries.keys():
        model = substance_model(base, [*models, *others()])
    mistakes = [_no_property(key, model, models) for key in entries if key not in model.names]
    mistakes += (
        node[key].mistake(f"the {key} of the substance must be text", f"Write {key}: and the text.")
        for key in TEXTS
        if not isinstance(node.get(key, ""), str)
    )
    known = copy(node)
    for key in [key for key in node if key in TEXTS or key not in model.names]:
        del known[key]
    presets = Presets()
    try:
        presets = read_assessment_presets(model, known)
    except FileError as error:
        mistakes += error.mistakes
    if mistakes:
        raise FileError(*mistakes)
    return replace(model, presets=presets)


def _no_property(key: Text, substance: Model, models: Sequence[Model]) -> Mistake:
    advice = _meant(key, substance) or did_you_mean(key, [*substance.names, *TEXTS])
    if any(key in model.names for model in models):
        advice = "It belongs under the inputs of a use."
    advice = advice or f"The substance takes {listing([*TEXTS, *substance.variables])}."
    return key.mistake(f"{key} is not a property of the substance", advice)


def _meant(key: str, substance: Model) -> str:
    """Where spelling is no guide: log_Koc is not log_Kow, and vapour_pressure is VP."""
    words = re.sub(r"[\W_]+", " ", key).casefold().strip()
    number = words.removeprefix("log").strip()
    names = {name.casefold(): variable.name for name, variable in substance.names.items()}
    if number != words and number in names and f"log_{number}" not in names:
        return f"Give {names[number]} itself, and not its logarithm."
    for variable in substance.variables.values():
        if " " in words and variable.about.casefold().startswith(f"{words} of the substance"):
            return f"Did you mean {variable.name}?"
    return ""
