"""What is left of the inputs that a file gives its instances, once others are given over them."""

from collections.abc import Collection

from .instances import Presets
from .lists import scopes
from .names import declared_name
from .restating import restatements
from .scenario import Model


def remaining(model: Model, given: Collection[str], lists: Collection[str]) -> Presets:
    """Without the values that are given or restated, and the lists that are given anew."""
    presets = model.presets
    if not (presets.values or presets.counts or presets.distributions):
        return presets
    stated = presets.values.keys() | presets.distributions.keys()
    gone = {*given, *(other for name in given for other in restatements(model, name, stated))}

    def is_kept(name: str) -> bool:
        declared = declared_name(name)
        around = (declared, *scopes(model.variables, model.variables[declared].per))
        return name not in gone and not any(each in lists for each in around)

    return Presets(
        {name: preset for name, preset in presets.values.items() if is_kept(name)},
        {name: count for name, count in presets.counts.items() if is_kept(name)},
        {name: label for name, label in presets.labels.items() if is_kept(name)},
        {name: text for name, text in presets.distributions.items() if is_kept(name)},
    )
