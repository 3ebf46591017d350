"""Proves a formula from its premises, one elimination at a time."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

import sympy

from ..errors import Mistake
from ..expression.symbolic import as_sympy, as_tree
from ..expression.text import as_text
from ..expression.timeout import OutOfTime, time_limit
from ..expression.tree import Equation, Expr, Name, names
from ..model.consistency import form_fault, mislabelled
from ..model.evidence import Derivation, Premise
from ..model.formulas import Form, Formula
from ..model.scenario import Model
from ..quantities.settle import settle
from .balances import solved_balance
from .equivalence import OUT_OF_TIME, SECONDS, Comparison, compare, symbols_of
from .findings import Checked, Finding, Log
from .trials import single_item
from .wording import assumptions, counter_example, describe, sentence


@dataclass(frozen=True)
class ProofStep:
    """What a premise says about one variable, once the earlier premises are put in."""

    premise: Premise
    name: str
    value: Expr


@dataclass(frozen=True)
class Proof:
    outcome: Literal["proved", "refuted", "undecided"]
    #: The conclusion as it is claimed.
    claim: Form
    steps: tuple[ProofStep, ...] = ()
    #: What the premises give for the claim's left side.
    derived: Expr | None = None
    #: The defaults or the limit that it takes, a counter-example, or why it is undecided.
    remarks: tuple[str, ...] = ()
    comparison: Comparison | None = None


class _CannotDerive(Exception):
    """The premises do not lead to the claim's left side, for the reason given."""


def prove(model: Model, derivation: Derivation) -> Proof:
    model = single_item(model, list(derivation.variables.values()))
    claim = _claim(derivation)
    target = claim.equation.left
    if any(_faults(model, derivation)):
        return Proof("undecided", claim, remarks=("its equations are inconsistent in dimension",))
    if not isinstance(target, Name) or model.variables[target.name].kind != "number":
        return Proof("undecided", claim, remarks=("the conclusion must have a number on its left",))
    proof = _prove(model, derivation, claim, claim)
    solved = solved_balance(model, target.name, claim.settled(target.name, model.units))
    if proof.outcome == "proved" or solved is None:
        return proof
    # The premises may be those of the whole circle, and then settle all of its variables.
    closed = replace(claim, equation=replace(claim.equation, right=solved))
    whole = _prove(model, derivation, claim, closed)
    return whole if whole.outcome == "proved" or proof.outcome == "undecided" else proof


def _prove(model: Model, derivation: Derivation, claim: Form, goal: Form) -> Proof:
    """The premises are solved in terms of the names that `goal` uses."""
    steps: list[ProofStep] = []
    try:
        with time_limit(SECONDS):
            value = _eliminate(model, derivation, goal, steps)
            derived = _tree(value)
            right = _tree(_in_the_limit(model, derivation, value)) if derivation.limit else derived
    except OutOfTime:
        return Proof("undecided", claim, tuple(steps), remarks=(OUT_OF_TIME,))
    except _CannotDerive as reason:
        return Proof("undecided", claim, tuple(steps), remarks=(str(reason),))
    except Exception:  # sympy has no one exception for "cannot".
        return Proof("undecided", claim, tuple(steps), remarks=("sympy cannot solve a premise",))
    comparison = _against(model, claim, right)
    remarks = [
        f"as {n} goes to {to}, it tends to {as_text(right)}" for n, to in derivation.limit.items()
    ]
    remarks += assumptions(model, comparison)
    proof = Proof("proved", claim, tuple(steps), derived, tuple(remarks), comparison)
    if comparison.verdict == "undecided":
        return replace(proof, outcome="undecided", remarks=(comparison.reason,))
    if comparison.fails:
        example = counter_example(
            model, as_text(claim.equation.left), comparison, "the premises give"
        )
        return replace(proof, outcome="refuted", remarks=(*remarks, example))
    return proof


def audit_derivations(model: Model, log: Log) -> None:
    for derivation in model.derivations:
        inner = single_item(model, list(derivation.variables.values()))
        formula = derivation.proves if isinstance(derivation.proves, Formula) else None
        base = Finding("derivation", derivation.id, model.id, derivation.ref, derivation.place, "")
        base = replace(base, facts=tuple(each.form.equation.text for each in derivation.premises))
        for fault in _faults(inner, derivation):
            log.findings.append(
                replace(base, kind="dimension", message=sentence(fault), fault=fault)
            )
        proof = prove(model, derivation)
        lines = list(_lines(derivation, proof))
        printed = _printed_forms(inner, derivation, proof)
        for form, comparison in _refuted(proof, printed):
            target = as_text(form.equation.left)
            example = counter_example(inner, target, comparison, "the premises give")
            derived = _derived_form(proof)
            which = "The formula" if formula else "The claim"
            if form is not proof.claim:
                which = "The printed form"
                lines.append(f"The printed form is refuted. {example}")
            log.findings.append(
                replace(
                    base,
                    message=f"{which} for {target} does not follow from its premises. {example}",
                    printed=describe(form),
                    follows=derived.equation.text if derived else "",
                    derived=derived,
                    factor=comparison.factor if comparison.verdict == "factor" else None,
                    formula=formula,
                    form=form,
                    runs=bool(formula) and form is proof.claim,
                )
            )
        compared = filter(None, (proof.comparison, *printed.values()))
        if any(each.is_solved or each.verdict == "close" for each in compared):
            log.retire(model.id, derivation.id, "derivation")
        undecided = lines[-1] if proof.outcome == "undecided" else ""
        log.checked.append(
            Checked("derivation", model.id, derivation.id, proof.outcome, tuple(lines), undecided)
        )


def _printed_forms(model: Model, derivation: Derivation, proof: Proof) -> dict[Form, Comparison]:
    """Each printed form beside the claim, compared with what the premises give."""
    formula, derived = derivation.proves, proof.derived
    if proof.outcome == "refuted" or derivation.limit:
        return {}
    if not derived or not isinstance(formula, Formula):
        return {}
    forms = (form for form in formula.published if form is not proof.claim)
    return {form: _against(model, form, derived) for form in forms if not mislabelled(model, form)}


def _derived_form(proof: Proof) -> Form | None:
    if proof.derived is None:
        return None
    left = proof.claim.equation.left
    text = f"{as_text(left)} = {as_text(proof.derived)}"
    return Form(Equation(text, left, proof.derived), proof.claim.place)


def _claim(derivation: Derivation) -> Form:
    if isinstance(derivation.proves, Equation):
        return Form(derivation.proves, derivation.place, derivation.ref)
    return derivation.proves.forms[0]


def _faults(model: Model, derivation: Derivation) -> Iterator[Mistake]:
    forms = [premise.form for premise in derivation.premises]
    if isinstance(derivation.proves, Equation):
        forms.append(_claim(derivation))
    return filter(None, (form_fault(model, form) for form in forms))


def _against(model: Model, form: Form, derived: Expr) -> Comparison:
    target = as_text(form.equation.left)
    right = settle(derived, model.units, model.units[target])
    return compare(model, target, form.settled(target, model.units), right, form.is_printed)


def _refuted(proof: Proof, printed: Mapping[Form, Comparison]) -> list[tuple[Form, Comparison]]:
    """The claim if it fails; else each printed form of it that fails by more than a factor."""
    if proof.outcome == "refuted" and proof.comparison:
        return [(proof.claim, proof.comparison)]
    return [
        (form, each) for form, each in printed.items() if each.fails and each.verdict != "factor"
    ]


def _eliminate(model: Model, derivation: Derivation, claim: Form, steps: list[ProofStep]) -> Any:
    """The claim's left side in terms of what the premises leave."""
    symbol = symbols_of(model)
    target, kept = as_text(claim.equation.left), set(claim.inputs)
    solved: dict[Any, Any] = {}
    for premise in derivation.premises:
        equation = premise.form.equation
        left, right = (
            as_sympy(side, symbol).xreplace(solved) for side in (equation.left, equation.right)
        )
        balance = sympy.cancel(sympy.together(left - right)).as_numer_denom()[0]
        present = {free.name for free in balance.free_symbols}
        written = [*names(equation.left, equation.right), *sorted(present)]
        if not present:
            raise _CannotDerive(f"{equation.text} repeats or contradicts the premises before it")
        name = _solve_for(model, equation, claim, [name for name in written if name in present])
        if premise is derivation.premises[-1] and target in present:
            name = target
        explicit = left == symbol(name) and not right.has(left)
        roots = [right] if explicit else _roots(balance, symbol(name))
        if len(roots) != 1:
            raise _CannotDerive(f"{equation.text} does not give one value for {name}")
        value = min(roots[0], sympy.factor(roots[0]), key=sympy.count_ops)
        solved = {known: old.xreplace({symbol(name): value}) for known, old in solved.items()}
        solved[symbol(name)] = value
        steps.append(ProofStep(premise, name, _tree(value)))
    if symbol(target) not in solved:
        raise _CannotDerive(f"the premises do not settle {target}")
    if named := sorted(kept & {known.name for known in solved}):
        raise _CannotDerive(f"the premises settle {named[0]}, which the conclusion takes as given")
    return sympy.factor(solved[symbol(target)])


def _solve_for(model: Model, premise: Equation, claim: Form, candidates: list[str]) -> str:
    """The variable to eliminate with this premise.

    Best is one that the claim does not take as given, then the premise's own left side, then one
    with no default, and then any but the claim's result.
    """

    def rank(name: str) -> tuple[bool, ...]:
        return (
            name in claim.inputs,
            premise.left != Name(name),
            model.variables[name].default is not None,
            claim.equation.left == Name(name),
        )

    return min(candidates, key=rank)


def _roots(balance: Any, unknown: Any) -> list[Any]:
    slope = balance.diff(unknown)
    if not slope.has(unknown):
        return [-balance.subs(unknown, 0) / slope]
    return list(sympy.solve(balance, unknown, simplify=False))


def _in_the_limit(model: Model, derivation: Derivation, value: Any) -> Any:
    """The leading term, so that a limit of 0 still says how it is approached."""
    small = sympy.Dummy(positive=True)
    for name, goal in derivation.limit.items():
        variable = symbols_of(model)(name)
        power = -1 if goal == "infinity" else 1
        leading = sympy.together(value.subs(variable, small**power)).as_leading_term(small)
        value = sympy.factor(leading.subs(small, variable**power))
    return value


def _tree(value: Any) -> Expr:
    tree = as_tree(value)
    if tree is None:
        raise _CannotDerive("the result cannot be written as an equation")
    return tree


def _lines(derivation: Derivation, proof: Proof) -> Iterator[str]:
    yield derivation.title + (f" ({derivation.ref})" if derivation.ref else "")
    for number, step in enumerate(proof.steps, 1):
        premise, result = describe(step.premise.form), f"{step.name} = {as_text(step.value)}"
        yield f"{number}. {premise}" + (f"   [{step.premise.about}]" if step.premise.about else "")
        if set(names(step.value)) != set(step.premise.form.inputs):
            yield f"   so {result}"
    if proof.derived:
        yield f"The premises give {as_text(proof.claim.equation.left)} = {as_text(proof.derived)}"
    yield f"The claim is      {describe(proof.claim)}"
    yield from proof.remarks
