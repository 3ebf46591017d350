"""What the user has given, and which alternatives that has started on."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ...model.instances import Instance
from ...model.scenario import Model
from ...model.variables import Variable
from ..steps import Basis
from .alternatives import Started
from .dominators import dominators_of


@dataclass(frozen=True)
class Given:
    #: Each name, with its choice if it is one.
    choices: Mapping[str, str]
    #: Those that were typed at their default. They start no alternative.
    at_default: frozenset[str] = frozenset()
    #: Those of them that count as the default itself, and not as the user's data.
    as_default: frozenset[str] = frozenset()

    def without(self, names: Container[str]) -> "Given":
        return replace(self, choices={n: c for n, c in self.choices.items() if n not in names})

    def starts(self, name: str) -> bool:
        return name in self.choices and name not in self.at_default

    def basis(self, name: str) -> Basis:
        if name in self.as_default:
            return Basis.DEFAULTS
        return Basis.CHOICE if self.choices[name] else Basis.NUMBER


@dataclass
class Starts:
    """What has been started on, for each instance by itself."""

    model: Model
    given: Given
    #: The variables that take a value of the substance, which counts as given to them.
    linked: Container[str]
    #: All that the run is to resolve.
    roots: Sequence[str]
    _started: dict[tuple[str, bool], Started] = field(default_factory=dict)

    def around(self, variable: Variable) -> Started:
        """A use's scenario is planned as it is alone, without what the local model has added."""
        model, instance = self.model, variable.parts.own_instance
        is_added = variable.name in model.added
        if (instance, is_added) not in self._started:
            outputs, others = self._roots_by_instance[instance]
            dominators = dominators_of(model, instance, outputs, tuple(others), is_added)
            self._started[instance, is_added] = Started(
                dominators.above(self._starts),
                dominators.above(lambda n: self._starts(n) and not model.variables[n].default),
            )
        return self._started[instance, is_added]

    @cached_property
    def _roots_by_instance(self) -> dict[str, tuple[tuple[str, ...], list[str]]]:
        """The outputs of each instance and of the whole, and the other roots within them."""
        scenarios: list[Model | Instance] = [self.model, *self.model.instances]
        names = ["", *(instance.name for instance in self.model.instances)]
        found: dict[str, tuple[tuple[str, ...], list[str]]] = {
            name: (each.all_outputs, []) for name, each in zip(names, scenarios, strict=True)
        }
        for name in self.roots:
            for instance in self.model.variables[name].parts.enclosing:
                found[instance][1].append(name)
        return found

    def _starts(self, name: str) -> bool:
        if name not in self.linked:
            return self.given.starts(name)
        return self.model.links[name] not in self.given.at_default
