"""Searches the variables' bounds for a case in which a stated property fails."""

import random
from dataclasses import replace
from typing import Any

from ..errors import Error, one_line
from ..expression.numeric import compile_all
from ..expression.text import as_text
from ..model.evidence import Property
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..model.variables import Variable
from ..quantities.dimensions import Mismatch, check_test
from ..quantities.settle import settle
from ..solver.solver import Solver
from .findings import Checked, Finding, Kind, Log
from .probes import agree, case_text, probe, single_item

TRIALS = 200


def audit_properties(model: Model, log: Log) -> None:
    for stated in model.properties:
        base = Finding("property", stated.id, model.id, stated.ref, stated.place, "")
        claim = _claim(stated)
        try:
            count, failure = _search(model, stated)
        except Error as error:
            kind: Kind = "dimension" if isinstance(error, Mismatch) else "property"
            count, failure = 0, f"It cannot be tested: {one_line(error)}"
            base = replace(base, kind=kind)
        if failure:
            form = " as printed" if stated.as_printed else ""
            message = f"It does not hold{form} that {claim}. {failure}"
            notes = (stated.about,) if stated.about else ()
            log.findings.append(
                replace(base, message=message, notes=notes, runs=not stated.as_printed)
            )
        outcome = "refuted" if failure else f"no counter-example in {count} cases"
        log.checked.append(Checked("property", model.id, stated.id, outcome, (claim,)))


def _claim(stated: Property) -> str:
    if stated.holds:
        return as_text(stated.holds)
    never = "falls" if stated.direction > 0 else "rises"
    return f"{stated.result} never {never} as {stated.driver} rises"


def _trial_value(variable: Variable, trial: int, span: tuple[float, float] | None) -> Any:
    chance = random.Random(f"{variable.name} edge {trial}")
    if variable.choices:
        return chance.choice(list(variable.choices))
    edges = [edge for edge in span or (variable.minimum, variable.maximum) if edge is not None]
    if edges and trial > TRIALS // 2 and chance.random() < 0.4:
        return chance.choice(edges)
    return probe(variable, trial, span)


def _search(model: Model, stated: Property) -> tuple[int, str]:
    """How many cases could be calculated, and the first in which the property fails."""
    if not any(isinstance(value, list) for value in stated.inputs.values()):
        model = single_item(model)
    model = model.as_printed(stated.as_printed)
    fixed = read_inputs(model, stated.inputs)
    # A result that leaves its bounds is what a property may be looking for.
    free = {
        n: replace(v, minimum=None, above=None, maximum=None) for n, v in model.variables.items()
    }
    solver = Solver(replace(model, variables=free))
    wanted = stated.tested
    if stated.holds:
        check_test(stated.holds, model.units)
        slots = {name: slot for slot, name in enumerate(wanted)}
        holds = compile_all([settle(stated.holds, model.units)], slots)[0]
    vary = {stated.driver: None, **stated.vary} if stated.driver else stated.vary

    def run(case: dict[str, Any]) -> dict[str, Any]:
        inputs = Inputs(fixed.values | case, fixed.sides, fixed.counts)
        outcome = solver.attempt(inputs, wanted)
        if lacking := [name for name in wanted if name not in outcome]:
            raise Error(
                f"{lacking[0]} is missing: {outcome.missing.get(lacking[0], 'it is per item')}."
            )
        return {name: outcome[name] for name in wanted}

    def shown(values: dict[str, Any]) -> str:
        return case_text(model.variables, {n: _short(value) for n, value in values.items()})

    count, refusal = 0, Error()
    for trial in range(TRIALS if vary else 1):
        case = {n: _trial_value(model.variables[n], trial, span) for n, span in vary.items()}
        try:
            if stated.holds:
                found = run(case)
                if not holds(list(found.values())):
                    results = {name: value for name, value in found.items() if name not in case}
                    return count, f"With {shown(case) or 'its inputs'}: {shown(results)}."
            else:
                driver = stated.driver
                other = _trial_value(
                    model.variables[driver], trial + TRIALS * (trial > 8) + 1, vary[driver]
                )
                low, high = sorted((case.pop(driver), other))
                before, after = (run(case | {driver: x})[stated.result] for x in (low, high))
                if (after - before) * stated.direction < 0 and not agree(before, after):
                    return count, (
                        f"{f'With {shown(case)}: ' if case else ''}{shown({driver: low})} gives "
                        f"{shown({stated.result: before})}, and {shown({driver: high})} gives "
                        f"{shown({stated.result: after})}."
                    )
            count += 1
        except Error as error:
            refusal = error
        except (ArithmeticError, ValueError):
            refusal = Error("its condition has no value.")
    if not count:
        raise refusal
    return count, ""


def _short(value: Any) -> Any:
    return float(f"{value:.4g}") if isinstance(value, float) else value
