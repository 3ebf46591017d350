"""Values for counter-examples that a reader will recognise: the document's own."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from ..errors import Error
from ..model.evidence import Example
from ..model.flattening import flatten
from ..model.names import declared_name
from ..model.scenario import Model
from ..model.tables import Lookup
from ..model.values import read_value
from ..model.variables import Variable
from .trials import trial_value

_MOST_EXAMPLES = 8
_OTHER_CASES = 8
_FRACTIONS = (0.2, 0.5, 0.1, 0.8, 0.05)


def realistic_cases(model: Model, names: Sequence[str]) -> Iterator[dict[str, float]]:
    """One case for each example that has some of these numbers, and then a few more.

    What an example does not give comes from the default, other examples or a table.
    """
    variables = {name: model.variables[declared_name(name)] for name in names}
    pools = {name: _stated_values(model, variable) for name, variable in variables.items()}
    examples = [each for each in _examples(model) if not each.keys().isdisjoint(names)]
    examples.sort(key=lambda each: -len(each.keys() & set(names)))
    for example in examples[:_MOST_EXAMPLES]:
        yield {n: example.get(n, _nth(v, pools[n], 0, 0)) for n, v in variables.items()}
    for turn in range(_OTHER_CASES):
        yield {n: _nth(v, pools[n], turn, i) for i, (n, v) in enumerate(variables.items())}


def _nth(variable: Variable, stated: list[float], turn: int, position: int) -> float:
    if variable.kind == "verdict":
        return bool(turn >> position % 3 & 1)
    # A lone 0 or 1 may hide the very term that is in question.
    if stated and (turn < len(stated) or not set(stated) <= {0, 1}):
        return stated[turn % len(stated)]
    # A pure number with no bounds may be a fraction, and 0.2 suits the others too.
    fraction = _FRACTIONS[(turn + position) % len(_FRACTIONS)] / float(variable.unit.factor)
    if not variable.unit.dimension and not variable.breach(fraction):
        return fraction
    return trial_value(variable, turn)


def _stated_values(model: Model, variable: Variable) -> list[float]:
    """Its default, then what the examples have, then its tables' commonest values."""
    found: list[object] = [variable.default.value] if variable.default else []
    found += [each[variable.name] for each in _examples(model) if variable.name in each]
    cells: Counter[object] = Counter()
    for rule in model.rules.get(variable.name, ()):
        if isinstance(rule, Lookup):
            table = rule.table
            own = [i for i, column in enumerate(table.columns) if column.variable == variable.name]
            cells.update(row.cells[i].high for row in table.rows for i in own)
    found += [value for value, _ in cells.most_common()]
    return list(dict.fromkeys(value for value in found if isinstance(value, float)))


@lru_cache(maxsize=8)
def _examples(model: Model) -> list[Mapping[str, float]]:
    """Those come last that follow only from a printed slip, since they may hold one too."""
    examples = sorted(model.examples, key=lambda example: bool(example.as_printed))
    return [_numbers(model, example) for example in examples]


def _numbers(model: Model, example: Example) -> dict[str, float]:
    """Its inputs and figures in declared units; of a list, those of the first item."""
    texts = [(figure.name, figure.text) for figure in example.figures]
    with suppress(Error):  # The example's own check reports what cannot be read.
        texts[:0] = [(name, text) for name, text, _ in flatten(model, example.inputs)]
    found: dict[str, float] = {}
    for name, text in texts:
        variable = model.names.get(declared_name(name))
        if variable and variable.kind == "number":
            with suppress(Error):
                found.setdefault(variable.name, float(read_value(variable, str(text)).value))
    return found
