"""Formulas and checks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeAlias

from ..errors import Place, listing
from ..expression.text import as_text
from ..expression.tree import Call, Equation, Expr, Name, names
from ..quantities.settle import settle, settle_printed
from ..quantities.units import Unit
from .messages import Parts, written
from .variables import Variable

#: For each choice variable, the choices that something applies to.
When: TypeAlias = Mapping[str, frozenset[str]]


@dataclass(frozen=True, eq=False)
class Form:
    """One way in which a formula is written."""

    equation: Equation
    place: Place
    ref: str = ""
    #: None for a unit-true equation; for a printed one, the units that are not the declared ones.
    units: Mapping[str, Unit] | None = None
    #: How it was made from the document's equation, if the document does not print it so.
    adapted: str = ""

    @property
    def is_printed(self) -> bool:
        return self.units is not None

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return names(self.equation.right)

    def settled(self, target: str, declared: Mapping[str, Unit]) -> Expr:
        """The right side as arithmetic on bare numbers in the declared units."""
        if self.units is None:
            return settle(self.equation.right, declared, declared[target])
        return settle_printed(self.equation.right, target, declared, self.units)


@dataclass(frozen=True, eq=False)
class Formula:
    """One way to calculate `target`. `owner` is the id of the file that has it."""

    id: str
    owner: str
    target: str
    #: The unit-true form if there is one, then the printed ones.
    forms: tuple[Form, ...]
    ref: str = ""
    about: str = ""
    empirical: str = ""
    #: Why it is in doubt.
    uncertain: str = ""
    when: When = field(default_factory=dict)
    #: A variable that must have been given for it to apply.
    if_given: str = ""
    #: For a highest or lowest value: inputs whose absence only leaves a value out of it.
    may_lack: tuple[str, ...] = ()
    #: What a run left out of it, each with the inputs that it lacked: none if it did not apply.
    left_out: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    #: In words, the rule or default of another file that it takes the place of.
    replaces: str = ""
    as_printed: bool = False
    #: Each group of materials that it takes for one.
    same: tuple[tuple[str, ...], ...] = ()

    @property
    def assumption(self) -> str:
        """What `same` says, as a sentence; empty if it says nothing."""
        groups = [listing(name.replace("_", " ") for name in group) for group in self.same]
        return f"Takes {' as one material, and '.join(groups)} as one material." if groups else ""

    @property
    def unit_true(self) -> Form | None:
        return None if self.forms[0].is_printed else self.forms[0]

    @property
    def printed(self) -> tuple[Form, ...]:
        return self.forms[1:] if self.unit_true else self.forms

    @property
    def published(self) -> tuple[Form, ...]:
        """The printed forms that stand so in the document. Only these are shown as printed."""
        return tuple(form for form in self.printed if not form.adapted)

    @property
    def form(self) -> Form:
        """The form that runs."""
        return self.printed[0] if self.as_printed else self.forms[0]

    @property
    def other_form(self) -> Form:
        """For a slip, the form that does not run."""
        return self.forms[0] if self.as_printed else self.printed[0]

    @property
    def inputs(self) -> tuple[str, ...]:
        return (*self.when, *self.form.inputs)

    @property
    def proviso(self) -> str:
        """A sentence on `if_given` or `may_lack`."""
        if self.if_given:
            return f"Only if {self.if_given} is given."
        if self.may_lack and not self.left_out:
            lacking = listing(self.may_lack, "or")
            return f"A value that does not apply, or that lacks only {lacking}, is left out."
        return ""

    def without(self, left_out: Mapping[str, tuple[str, ...]]) -> "Formula":
        """The highest or lowest of the other values. Plans tell rules apart by identity."""
        key = tuple(left_out.items())
        if key not in self._narrowed:
            right = self.form.equation.right
            assert isinstance(right, Call)
            kept = [name for name in self.form.inputs if name not in left_out]
            form = replace(self.form, equation=extreme_of(self.target, right.function, kept))
            self._narrowed[key] = replace(self, forms=(form,), left_out=left_out)
        return self._narrowed[key]

    @cached_property
    def _narrowed(self) -> dict[object, "Formula"]:
        return {}


def extreme_of(target: str, function: str, values: Sequence[str]) -> Equation:
    """`target = max(a, b)`, or with `min`. Of one value, it is that value."""
    right = Call(function, tuple(map(Name, values))) if len(values) > 1 else Name(values[0])
    return Equation(f"{target} = {as_text(right)}", Name(target), right)


def by_definition(equation: Equation, owner: str, place: Place) -> Formula:
    """A formula that needs no document as its source."""
    (target,), ref = names(equation.left), "By definition"
    return Formula(target, owner, target, (Form(equation, place, ref),), ref)


def copy_of(source: str, variable: Variable, owner: str, ref: str) -> Formula:
    """A formula that gives a variable the value of another, in its own unit."""
    name = variable.name
    form = Form(Equation(f"{name} = {source}", Name(name), Name(source)), variable.place, ref)
    return Formula(f"{name} from {source}", owner, name, (form,), ref)


@dataclass(frozen=True, eq=False)
class Check:
    """A condition on a run. If it does not hold, the run warns or, with `fails`, is an error."""

    test: Expr
    text: str
    parts: Parts
    fails: bool
    ref: str
    place: Place
    owner: str
    when: When = field(default_factory=dict)
    #: If it requires a choice, that variable. `when` then has the choices that contradict the
    #: required ones, and `test` never holds, so running it takes no second mechanism.
    choice: str = ""
    #: A variable whose estimate it is about, so that it is not made if that was given.
    unless_given: str = ""
    #: The outermost instance that it lies in, which in an assessment is its use.
    use: str = ""

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return (*self.when, *names(self.test))

    @property
    def stated_when(self) -> When:
        """The choices that it applies to, as its file has them."""
        return {name: choices for name, choices in self.when.items() if name != self.choice}

    @property
    def message(self) -> str:
        return written(self.parts)
