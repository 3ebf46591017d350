"""Derivations and errata, as a reference sheet shows them."""

from collections.abc import Iterator

from ..expression.tree import Equation, Expr, Name, names
from ..model.evidence import EXTRACTION_REMARK, Category, Derivation, Erratum, Subject
from ..model.formulas import Form, Formula
from ..model.scenario import Model, subject_of
from ..model.variables import Default, Statement, Variable
from . import phrases
from .document import (
    Block,
    DisplayedEquation,
    Heading,
    Line,
    Paragraph,
    Side,
    SideBySide,
    Strong,
    grid,
    joined,
    sentences,
)
from .equations import equation
from .notation import EQUALS, Display
from .phrases import Symbols
from .prose import prose
from .symbols import quantity, symbols_for, unit_text

_VERDICTS = {"proved": "Proved.", "refuted": "Refuted.", "undecided": "Undecided."}
_CATEGORIES = {
    Category.CHANGES_RESULTS: "An error that changes results",
    Category.CHANGES_NO_RESULT: "An error that changes no result",
    Category.CAUTION: "Right as printed, but easy to misread",
}


def derivation_blocks(model: Model, derivation: Derivation, room: float) -> Iterator[Block]:
    from ..audit.derivations import prove  # Imports sympy, which no other sheet needs.

    def shown(left: Expr, right: Expr) -> DisplayedEquation:
        return DisplayedEquation(equation(Equation("", left, right), symbols, room))

    proof = prove(model, derivation)
    symbols = symbols_for({**model.variables, **derivation.variables})
    yield Heading(3, derivation.title or derivation.id)
    if about := sentences(derivation.ref, derivation.about):
        yield Paragraph([about])
    own: list[list[str | Line]] = [
        [[symbols[name]], variable.about, phrases.unit_of(variable)]
        for name, variable in derivation.variables.items()
    ]
    yield from grid(["Symbol", "Meaning", "Unit"], own)
    steps = {step.premise: step for step in proof.steps}
    for number, premise in enumerate(derivation.premises, 1):
        stated, step = premise.form.equation, steps.get(premise)
        ref = f" ({premise.form.ref})" if premise.form.ref else ""
        yield Paragraph([Strong(f"Step {number}."), f" {sentences(premise.about + ref)}"], True)
        yield shown(stated.left, stated.right)
        if step and set(names(step.value)) != set(premise.form.inputs):
            yield Paragraph(["and so"], leads=True)
            yield shown(Name(step.name), step.value)
    claim = proof.claim.equation
    if proof.derived and not (proof.steps and proof.steps[-1].value == proof.derived):
        yield Paragraph(["Together, the steps give"], leads=True)
        yield shown(claim.left, proof.derived)
    yield Paragraph(["The claim is"], leads=True)
    yield shown(claim.left, claim.right)
    remarks = sentences(*(remark[:1].upper() + remark[1:] for remark in proof.remarks))
    yield Paragraph([Strong(_VERDICTS[proof.outcome]), f" {remarks}"])


def erratum_blocks(
    model: Model, erratum: Erratum, symbols: Symbols, room: float
) -> Iterator[Block]:
    yield Heading(3, erratum.title)
    where = f" ({erratum.ref})" if erratum.ref else ""
    yield Paragraph([Strong(_CATEGORIES[erratum.category]), f"{where}. {erratum.about}".rstrip()])
    found_in = {finding.partition(" ")[2] for finding in erratum.findings}
    for formula in model.formulas:
        is_found = formula.owner == erratum.owner and formula.id in found_in
        if formula.unit_true and (is_found or subject_of(formula) in erratum.slips):
            for form in formula.published if erratum.category is not Category.CAUTION else ():
                yield form_sides(form, formula, model, symbols, room / 2)
    for name, variable in model.variables.items():
        default, other = variable.default, variable.other_default
        if default and other and Subject("default", default.owner, name) in erratum.slips:
            yield default_sides(variable, model, symbols)
        elif name in found_in:
            yield from _statements(variable, erratum.owner, symbols)
    if erratum.slips:
        yield Paragraph(["The corrected form runs, unless the printed one is asked for."])
    if erratum.methods:
        yield Paragraph(["The published method runs, and a result that rests on it is warned."])
    if erratum.extraction:
        yield Paragraph([EXTRACTION_REMARK])


def form_sides(
    printed: Form, formula: Formula, model: Model, symbols: Symbols, room: float
) -> SideBySide:
    def side(title: str, form: Form) -> Side:
        units = phrases.bare_numbers(form, model.variables, symbols)
        note = joined([prose(sentences(form.ref, form.adapted)), units], " ")
        return Side(title, equation(form.equation, symbols, room), note)

    title = "Adapted from the printed form" if printed.adapted else "Printed"
    return SideBySide(side(title, printed), side("Corrected", formula.forms[0]))


def default_sides(variable: Variable, model: Model, symbols: Symbols) -> SideBySide:
    default, other = variable.default, variable.other_default
    assert default and other
    printed, corrected = (default, other) if model.printed else (other, default)
    return SideBySide(
        _value("Printed", variable, printed, symbols),
        _value("Corrected", variable, corrected, symbols),
    )


def _value(title: str, variable: Variable, default: Default, symbols: Symbols) -> Side:
    value = quantity(variable.figure(default.value, exact=True), variable.unit)
    return Side(title, Display(symbols[variable.name], ((EQUALS, *value),)), [default.ref])


def _statements(variable: Variable, owner: str, symbols: Symbols) -> list[Block]:
    """What the document prints for a variable in several places, beside what is used."""
    used: Line = []
    if variable.default:
        used = phrases.figure(variable, variable.figure(variable.default.value, exact=True))
    rows: list[list[str | Line]] = [
        [
            phrases.label(variable, symbols),
            ", ".join([statement.ref, *statement.case.values()]),
            _printed(statement),
            [] if statement.case else joined([used, [phrases.unit_of(variable)]], " "),
        ]
        for statement in variable.statements
        if statement.owner == owner
    ]
    return grid(["Symbol", "Place", "Printed", "Used"], rows)


def _printed(statement: Statement) -> str:
    if statement.unit is None or (statement.typed and statement.typed.unit):
        return statement.text
    return f"{statement.text} {unit_text(statement.unit) or '(no unit)'}".strip()
