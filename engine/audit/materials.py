"""Checks that each formula joins only quantities that are of the same material."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

from ..errors import listing
from ..expression.text import as_text
from ..expression.tree import COMPARISONS, Binary, Expr, If, Number, names
from ..model.formulas import Form, Formula
from ..model.labels import Label
from ..model.scenario import Model
from .findings import Checked, Finding, Log
from .mixtures import Materials, TooManyReadings
from .readings import Clash, LabelReader
from .wording import audited_forms, describe, form_finding


def audit_materials(model: Model, log: Log) -> None:
    if "of" not in model.labels_given:
        return
    for formula in model.formulas:
        if formula.owner == model.id and not formula.empirical:
            _audit_formula(model, formula, log)


def _audit_formula(model: Model, formula: Formula, log: Log) -> None:
    checked = Checked("material balance", model.id, formula.id, "consistent")
    said = set()
    for form in audited_forms(formula):
        try:
            finding = _finding(model, formula, form)
        except TooManyReadings:
            why = "its sums can be read in too many ways"
            checked = replace(checked, outcome="undecided", undecided=why)
            continue
        if finding and (form.ref, finding.message) not in said:
            said.add((form.ref, finding.message))
            log.findings.append(finding)
            checked = replace(checked, outcome="inconsistent")
    lines = (describe(formula.forms[0]), formula.assumption) if formula.same else ()
    log.checked.append(replace(checked, lines=lines))


def _finding(model: Model, formula: Formula, form: Form) -> Finding | None:
    if not (clash := _clash(model, form, formula.same)):
        return None
    message, *notes = _explained(model, formula, form, clash)
    return form_finding(model, formula, form, "material", message, notes=tuple(notes))


def _clash(model: Model, form: Form, same: Sequence[Sequence[str]]) -> Clash | None:
    """`same` only excuses: taking two parts for one must not spoil a sum that needs both."""

    def under(groups: Sequence[Sequence[str]]) -> Clash | None:
        materials = Materials(model.materials, groups)
        reader = LabelReader(model.variables, materials, is_printed=form.is_printed)
        return reader.clash_in(form.equation)

    clash = under(())
    return under(same) if clash and same else clash


def _explained(model: Model, formula: Formula, form: Form, clash: Clash) -> Iterator[str]:
    """What is wrong, then the labels that it rests on, then what would make it right."""
    yield _sides_differ(clash) if clash.within is None else _parts_differ(clash.within, clash)
    by_label: dict[Label, list[str]] = {}
    for name in names(form.equation.left, form.equation.right):
        if model.variables[name].kind == "number":
            by_label.setdefault(model.variables[name].of, []).append(name)
    unlabelled = by_label.pop(Label(), [])
    labelled = (f"{_subject(group, 'is', 'are')} {_in_words(of)}" for of, group in by_label.items())
    lacking = f" {_subject(unlabelled, 'has', 'have')} no label." if unlabelled else ""
    yield f"By their labels, {'; '.join(labelled)}.{lacking}"
    involved = sorted({material for _, label in clash.parts for material in label.materials})
    pairs = combinations(involved, 2)
    if advice := _undeclared_part(clash):
        yield advice
    elif pair := next((p for p in pairs if not _clash(model, form, [*formula.same, p])), None):
        yield f"It holds if {listing(map(_spoken, pair))} may be taken for the same material."


def _sides_differ(clash: Clash) -> str:
    (target, wanted), (_, given) = clash.parts
    gap, slip = given / wanted, ""
    match _as_ratio(gap):
        case (above, below, 1):
            slip = f"The formula mixes up {_spoken(above)} and {_spoken(below)}. "
        case (above, below, 2):
            slip = f"A ratio of {_spoken(below)} to {_spoken(above)} seems to be upside down. "
    return (
        f"{slip}{as_text(target)} is {_in_words(wanted)}, but the right side is "
        f"{_in_words(given)}, and so is off by {gap}."
    )


def _parts_differ(within: Expr, clash: Clash) -> str:
    match within:
        case Binary(op) if op not in COMPARISONS:
            what = "has terms that are neither of one material nor a whole and its parts"
        case If():
            what = "gives different materials in its two cases"
        case _:
            what = "compares different materials"
    examples: dict[Label, Expr] = {}
    for part, label in clash.parts:
        examples.setdefault(label, part)
    each = listing(f"{as_text(part)} is {_in_words(label)}" for label, part in examples.items())
    return f"{as_text(within)} {what}: {each}."


def _undeclared_part(clash: Clash) -> str:
    """For `1 - F`, the likely cause is that nothing says what the rest is."""
    match clash.within, clash.parts:
        case Binary("-", Number()), [_, (_, share)] if ratio := _as_ratio(share):
            part, whole, _ = ratio
            return (
                f"If {_spoken(part)} is a part of {_spoken(whole)}, say so under materials, "
                f"as in {whole}: [{part}, rest]."
            )
    return ""


def _as_ratio(label: Label) -> tuple[str, str, Fraction] | None:
    """The two materials and the power, if it is a power of one material over another."""
    match sorted(label.powers, key=lambda item: -item[1]):
        case [(above, power), (below, opposite)] if power == -opposite:
            return above, below, power
    return None


def _in_words(label: Label) -> str:
    """`of fluid`, or `substance per fluid`."""
    if not label:
        return "of no material"
    if any(abs(power) != 1 for _, power in label.powers):
        return f"of {label}"
    above = " times ".join(_spoken(material) for material, power in label.powers if power > 0)
    below = [f"per {_spoken(material)}" for material, power in label.powers if power < 0]
    return " ".join([above, *below]).strip() if below else f"of {above}"


def _subject(variables: Sequence[str], singular: str, plural: str) -> str:
    return f"{listing(variables)} {plural if len(variables) > 1 else singular}"


def _spoken(material: str) -> str:
    return material.replace("_", " ")
