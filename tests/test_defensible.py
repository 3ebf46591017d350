"""What holds for every shipped scenario, whatever is given together. The inputs are seeded."""

import re
from functools import cache
from itertools import product

import pytest
from random_cases import random_cases

import esdkit
from esdkit.model.inputs import read_inputs
from esdkit.registry.library import Library
from esdkit.solver import Solver, trace
from esdkit.solver.planning.resolve import Given, Resolver

#: A plan of a large model takes ten times as long, so that gets fewer cases.
CASES, FEWER_CASES, LARGE_MODEL = 40, 12, 120


@cache
def _runs(name):
    solver = Solver(Library().load(name))
    count = CASES if len(solver.model.variables) < LARGE_MODEL else FEWER_CASES
    outcomes = (attempt(solver, case) for case in random_cases(solver.model, count))
    return solver, [outcome for outcome in outcomes if outcome]


@pytest.fixture(params=[document.id for document in Library().scenarios()])
def runs(request):
    return _runs(request.param)


def attempt(solver, case):
    try:
        return solver.attempt(read_inputs(solver.model, case))
    except esdkit.Error:
        return None


def given(outcome):
    empty = {name: "none" for name, count in outcome.inputs.counts.items() if not count}
    return outcome.inputs.labels | empty | outcome.inputs.values


def results(outcome):
    return outcome and {name: outcome[name] for name in outcome.graph.outputs}


def own_numbers(outcome):
    """The given numbers, but for those that only repeat their default."""
    variables = outcome.graph.model.variables
    defaults = {name: v.default.value for name, v in variables.items() if v.default}
    values = outcome.inputs.values.items()
    return {name for name, x in values if isinstance(x, float) and x != defaults.get(name)}


def test_a_given_number_beats_an_alternative_that_uses_none(runs):
    for outcome in runs[1]:
        graph, numbers = outcome.graph, own_numbers(outcome)
        if graph.gaps or graph.lost:
            continue
        choices = {n: x if isinstance(x, str) else "" for n, x in outcome.inputs.values.items()}
        resolver = Resolver(graph.model, Given(choices), list(graph.steps))
        for name in graph.upstream(*graph.outputs) - choices.keys():
            if not numbers.isdisjoint(graph.upstream(name)):
                continue
            for formula in graph.model.formulas:
                if formula.target == name and resolver.can_calculate(formula):
                    is_circle = name in graph.upstream(*(graph.steps.keys() & formula.inputs))
                    assert is_circle or numbers.isdisjoint(formula.inputs), (name, given(outcome))


def test_a_given_number_is_used_awaited_or_reported(runs):
    for outcome in runs[1]:
        graph = outcome.graph
        possible = graph.model.leading_to(*graph.model.outputs, *graph.model.optional_outputs)
        idle = (own_numbers(outcome) & possible) - graph.upstream(*graph.outputs)
        for name in idle - graph.model.leading_to(*graph.missing):
            said = [text for text in graph.warnings if name in text]
            assert re.search(r"no result uses \w+\. \w|would use", " ".join(said)), given(outcome)


def test_typing_a_reported_default_changes_no_result(runs):
    solver, outcomes = runs
    for position, outcome in enumerate(outcomes):
        steps = outcome.graph.steps
        defaults = {name: outcome[name] for name, step in steps.items() if step.origin == "default"}
        singles = [{name: value} for name, value in defaults.items()] if position < 8 else []
        if len(singles) > 30:  # The eight cases share them.
            singles = singles[position::8]
        for typed in [defaults, *singles]:
            again = attempt(solver, given(outcome) | typed)
            assert results(again) == results(outcome), (typed, given(outcome))


def test_an_input_that_is_called_unused_can_be_left_out(runs):
    solver, outcomes = runs
    for outcome in outcomes:
        for name in outcome.graph.unused:
            others = {other: x for other, x in given(outcome).items() if other != name}
            assert results(attempt(solver, others)) == results(outcome), (name, given(outcome))


def test_an_input_that_a_complete_run_uses_is_not_called_unused_before(runs):
    solver, outcomes = runs
    for outcome in outcomes:
        case, used = given(outcome), outcome.graph.upstream(*outcome.graph.outputs)
        for absent in outcome.inputs.values.keys() & used:
            partial = attempt(solver, {name: x for name, x in case.items() if name != absent})
            missing = partial.graph.missing.values() if partial else ()
            if any(absent in way for why in missing for need in why.needs for way in need):
                assert used.isdisjoint(partial.graph.unused), (absent, case)


def test_a_value_that_cannot_be_calculated_takes_only_its_dependants(runs):
    """Each input in turn is set to its lowest and its highest value, which breaks many a run."""
    solver, outcomes = runs
    for sound in [outcome for outcome in outcomes if not outcome.graph.lost][:4]:
        graph = sound.graph
        numbers = [s.variable for s in graph.steps.values() if s.origin in ("given", "default")]
        extremes = [(v.name, x) for v in numbers for x in (v.minimum, v.maximum) if x is not None]
        for name, value in extremes:
            outcome = attempt(solver, given(sound) | {name: value})
            if not outcome or not outcome.graph.lost or outcome.graph.gaps:
                continue
            whole = solver.graph(outcome.inputs)
            gone = whole.downstream(*outcome.graph.lost)
            assert outcome.graph.outputs == tuple(n for n in whole.outputs if n not in gone)
            for output in gone.intersection(whole.outputs):
                assert any(lost in outcome.missing[output] for lost in outcome.graph.lost)


def test_no_other_option_raises_the_output_that_decided(runs):
    """Each cell that was open is typed in at each of its ends, which needs no search."""
    for outcome in runs[1]:
        traced, uses = trace(outcome), outcome.graph.table_uses
        cells = {name: outcome[name] for name, use in uses.items() if use.decisions}
        for name in cells:
            claims = re.findall(
                r"end of .*, for the higher (\S+)$", "\n".join(traced[name].notes), re.M
            )
            cell = uses[name].selection.lookup.entries[outcome[uses[name].entry]].cell
            for output, end in product(claims, (cell.low, cell.high)):
                other = outcome.trial.changed({name: end}).figure(output)
                assert not other > outcome[output] * (1 + 1e-9), (name, given(outcome))


def test_no_combination_of_ends_raises_the_first_output(runs):
    for outcome in runs[1]:
        graph = outcome.graph
        uses = {name: use for name, use in graph.table_uses.items() if use.end}
        cells = [use.selection.lookup.entries[outcome[use.entry]].cell for use in uses.values()]
        for first in (
            n for n in graph.model.outputs[:1] if isinstance(n in outcome and outcome[n], float)
        ):
            for ends in product(*({cell.low, cell.high} for cell in cells)):
                trial = outcome.trial.changed(dict(zip(uses, ends, strict=True)))
                assert trial.fault(first) or trial[first] <= outcome[first] * (1 + 1e-9) + 1e-300
