"""Seeded inputs for any scenario: plausible ones, and careless mixtures of them."""

import random

from esdkit.errors import Error
from esdkit.model.flattening import flatten
from esdkit.model.inputs import read_inputs
from esdkit.solver import Solver


def random_cases(model, count, seed=0):
    """Inputs by flat name. Most are complete, since what a run asks for is then answered."""
    chance, solver = random.Random(f"{model.id} {seed}"), Solver(model)
    starts = [{}, *(_flat(model, example.inputs) for example in model.examples)]
    for _ in range(count):
        start = chance.choice(starts) if chance.random() < 0.5 else {}
        case = {name: value for name, value in start.items() if chance.random() < 0.9}
        for _ in range(6):
            if not _answer(solver, case, chance):
                break
        for _ in range(chance.choice([0, 0, 1, 1, 2, 4])):
            _add_any(solver, case, chance)
        yield case


def random_value(model, variable, chance):
    if variable.choices:
        return chance.choice(list(variable.choices))
    if variable.kind == "verdict":
        return chance.choice(["yes", "no"])
    low, high = variable.bounds
    edges = [edge for edge in _edges(model, variable.name) if low <= edge <= high]
    if edges and chance.random() < 0.3:
        return chance.choice(edges)
    if high - low < 1e9:
        value = low + (high - low) * chance.random() ** chance.choice([1, 3])
    elif low < 0 and not variable.unit.powers:
        value = chance.uniform(-1, 6)
    else:
        usual = variable.default.value if variable.default else 0
        value = (usual or chance.choice([*edges, 100]) or 1) * 10 ** chance.uniform(-1.5, 1.5)
    return min(max(float(f"{value:.3g}"), low), high)


def _flat(model, inputs):
    return {str(name): str(value) for name, value, _ in flatten(model, inputs)}


def _edges(model, name):
    lookups = (r for rules in model.rules.values() for r in rules if hasattr(r, "entries"))
    keys = (e.keys[t.inputs.index(name)] for t in lookups if name in t.inputs for e in t.entries)
    ends = {end for key in keys if key for band in key.bands for end in (band.low, band.high)}
    return sorted(end for end in ends if abs(end) < 1e300)


def _graph(solver, case):
    return solver.graph(read_inputs(solver.model, case))


def _answer(solver, case, chance):
    """Gives one way to meet each need. Returns whether there was any to give."""
    try:
        graph = _graph(solver, case)
    except Error:
        return False
    needs = dict.fromkeys(need for why in graph.missing.values() for need in why.needs)
    names = [name for need in needs if chance.random() < 0.95 for name in chance.choice(need)]
    variables = [graph.model.variables[name] for name in names if name not in case]
    single = [variable for variable in variables if variable.kind != "list"]
    case |= {v.name: random_value(graph.model, v, chance) for v in single}
    return bool(single)


def _add_any(solver, case, chance):
    try:
        model = _graph(solver, case).model
    except Error:
        return
    variables = [v for v in model.variables.values() if v.kind != "list" and v.status != "O"]
    if variables:
        variable = chance.choice(variables)
        if not set(case) & set(variable.aliases):
            case[variable.name] = random_value(model, variable, chance)
