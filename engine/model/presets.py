"""What is left of the inputs that a file gives its instances, once others are given over them."""

from collections.abc import Collection, Iterator

from .instances import Presets
from .lists import scopes
from .names import declared_name
from .restating import restates
from .scenario import Model


def remaining(model: Model, given: Collection[str], lists: Collection[str]) -> Presets:
    """Without the values that are given or restated, and the lists that are given anew."""
    presets = model.presets
    if not (presets.values or presets.counts):
        return presets
    gone = {*given, *(other for name in given for other in _restatements(model, name))}

    def is_kept(name: str) -> bool:
        declared = declared_name(name)
        around = (declared, *scopes(model.variables, model.variables[declared].per))
        return name not in gone and not any(each in lists for each in around)

    return Presets(
        {name: preset for name, preset in presets.values.items() if is_kept(name)},
        {name: count for name, count in presets.counts.items() if is_kept(name)},
        {name: label for name, label in presets.labels.items() if is_kept(name)},
    )


def _restatements(model: Model, name: str) -> Iterator[str]:
    """The presets that say the same as this name in other terms, as a logarithm does."""
    for rule in model.rules.get(name, ()):
        preset = [other for other in rule.inputs if other in model.presets.values]
        if len(preset) == 1:
            back = (each for each in model.rules.get(preset[0], ()) if name in each.inputs)
            if any(restates((rule, each), model) for each in back):
                yield preset[0]
