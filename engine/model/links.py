"""How a property of an assessment's substance reaches the variable of a use."""

from collections.abc import Collection, Iterator

from .formulas import copy_of
from .restating import restatements
from .scenario import Model, Rule
from .tables import Cell, Column, Match, Row, Table, lookups
from .variables import Variable

_REF = "The substance"


def link(source: Variable, variable: Variable) -> Rule:
    """It is an ordinary formula, or for a choice a table, so that every reader can run it."""
    if variable.kind == "number":
        return copy_of(source.name, variable, "", _REF)
    place = variable.place
    rows = (
        Row((Match(name, frozenset({name})),), (Cell(name, name, name),), place)
        for name in variable.choices
        if name in source.choices
    )
    table = Table(
        id=f"{variable.name} from {source.name}",
        owner="",
        ref=_REF,
        title="",
        about="",
        place=place,
        keys=(source.name,),
        units={},
        columns=(Column(variable.name),),
        rows=tuple(rows),
        totals=(),
        instance=variable.parts.own_instance,
    )
    return lookups(table, frozenset())[0]


def linked(model: Model, given: Collection[str]) -> Iterator[str]:
    """The variables that take the substance's value. What a use is given itself comes first."""
    properties = set(model.links.values())
    sources = properties.intersection(given)
    restated = {n for n in properties if any(other in given for other in restatements(model, n))}
    for name, source in model.links.items():
        if name in given or (source not in sources and source not in restated):
            continue
        own = restatements(model, name)
        # A use that can restate a value does that itself, as its scenario does alone.
        if all(other not in given for other in own) and (source in sources or not own):
            yield name
