"""Which values are the same in several uses, and for the same reasons, so as to give them once."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from ...model.names import use_of
from ...solver import Graph, Traced


@dataclass(frozen=True)
class Sharing:
    #: The values of all uses that the report gives once, and those among them that stand for all.
    shared: frozenset[str]
    first: frozenset[str]
    #: The values that follow from the substance and from defaults alone.
    general: frozenset[str]


def sharing(graph: Graph, traced: Mapping[str, Traced]) -> Sharing:
    """Of several versions of a value, only the commonest is shared, so a name has one meaning."""
    versions = _versions(graph, traced)
    counts: dict[str, Counter[int]] = {}
    for name, version in versions.items():
        counts.setdefault(_bare(traced[name]), Counter())[version] += 1
    commonest = (counter.most_common(1)[0] for counter in counts.values())
    chosen = {version for version, count in commonest if count > 1}
    shared: set[str] = set()
    first: dict[int, str] = {}
    for name, version in versions.items():
        if traced[name].link or not use_of(name):
            shared.add(name)
        elif version in chosen and shared.issuperset(graph.steps[name].inputs):
            shared.add(name)
            first.setdefault(version, name)
    return Sharing(frozenset(shared), frozenset(first.values()), frozenset(versions))


def _versions(graph: Graph, traced: Mapping[str, Traced]) -> dict[str, int]:
    """Numbers the values that rest on no input of a use. Equal values of one origin share one."""
    numbers: dict[object, int] = {}
    versions: dict[str, int] = {}
    for name, value in traced.items():
        inputs = graph.steps[name].inputs
        is_own = value.is_given and use_of(name) and not value.link
        if not is_own and all(each in versions for each in inputs):
            place = None if value.link else value.variable.place
            key = (_bare(value), place, value.source, value.value, *map(versions.get, inputs))
            versions[name] = numbers.setdefault(key, len(numbers))
    return versions


def _bare(value: Traced) -> str:
    return str(value.variable.parts.bare) if use_of(value.name) else f"substance {value.name}"
