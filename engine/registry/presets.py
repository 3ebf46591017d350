"""Reads the inputs that a file gives an instance, a use or its substance."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from ..errors import MAX_MISTAKES, Error, FileError, Mistake
from ..files.nodes import Keys
from ..model.flattening import InputInFile, canonical_name, flatten
from ..model.input_files import single_values
from ..model.inputs import read_inputs, whole_lists
from ..model.instances import Preset, Presets
from ..model.names import FlatName, declared_name
from ..model.presets import remaining
from ..model.restating import restatements
from ..model.scenario import Model
from ..model.sources import split_source
from ..quantities.typed import is_distribution
from .context import at, fail


def read_presets(model: Model, node: Mapping[str, Any], owner: str) -> Presets:
    """These inputs, over those that the scenario gives its own instances."""
    with _placed():
        inputs = read_inputs(model, node)
    raw = {canonical_name(model, name): (name, value) for name, value, _ in flatten(model, node)}
    values = {}
    for name, value in inputs.values.items():
        warnings = read_inputs(model, dict([raw[name]])).warnings
        side, source = inputs.sides.get(name, 0), inputs.sources.get(name, "")
        values[name] = Preset(value, owner, side, (*warnings,), source, str(raw[name][1]))
    kept = remaining(model, values, whole_lists(inputs))
    counts = {name: max(count, kept.counts.get(name, 0)) for name, count in inputs.counts.items()}
    return kept | Presets(values, counts, inputs.labels)


def read_assessment_presets(model: Model, node: Keys) -> Presets:
    """The inputs of a use or the substance. A value may be left empty, or be a distribution."""
    try:
        with at(node):  # Some errors are about all the inputs together.
            return _values_and_distributions(model, node)
    except FileError as error:
        alone = (_mistakes(model, {key: value}) for key, value in [*node.items()][:MAX_MISTAKES])
        raise FileError(*error.mistakes, *(each for found in alone for each in found)) from None


def _mistakes(model: Model, entry: Mapping[str, Any]) -> list[Mistake]:
    """The mistakes of one entry, read alone. An item cannot be, since other entries name it."""
    if any("[" in key for key in entry):
        return []
    try:
        _values_and_distributions(model, entry)
    except Error as error:
        return error.mistakes if isinstance(error, FileError) else []
    return []


def _values_and_distributions(model: Model, node: Mapping[str, Any]) -> Presets:
    with _placed():
        entries = single_values(model, node)
    fixed, distributions = {}, {}
    for name, given in entries.items():
        value, kind = split_source(given)[0], model.names[declared_name(name)].kind
        if kind == "number" and is_distribution(value):
            distributions[name] = given
        elif value != "" or (kind == "list" and FlatName.parse(name).index):  # An item's name.
            fixed[name] = given
    presets = read_presets(model, fixed, "")
    named = {canonical_name(model, name): name for name in distributions}
    own = {name for name, preset in presets.values.items() if not preset.owner}
    for flat, name in named.items():
        if flat in own:
            raise fail(name, f"{name} is given twice, once under an alias", "Keep one.")
        for other in own.intersection(restatements(model, flat)):
            raise fail(name, f"{name} is given twice, once as {other}", "Keep one.")
    kept = remaining(replace(model, presets=presets), named, ())
    return kept | Presets(distributions={flat: distributions[n] for flat, n in named.items()})


@contextmanager
def _placed() -> Iterator[None]:
    """Makes an error about an input a mistake at its place in the file."""
    try:
        yield
    except InputInFile as located:
        with at(located.key, "Change the value or its unit. esdkit show says what each takes."):
            raise located.error from None
