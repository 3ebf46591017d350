"""Lays a model's lists out flat, so that the rest of the solver knows nothing of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeAlias

from ...errors import Error
from ...expression.tree import Call, Equation, Expr, Name, Number, map_children, names
from ...model.formulas import Check, Form, Formula, When
from ...model.instances import Instance
from ...model.lists import innermost, names_outside_sums, summed_over
from ...model.messages import map_quotes, mention, phrase
from ...model.names import FlatName, Index, declared_name, flat_name
from ...model.scenario import Model, Rule
from ...model.variables import Variable

MAX_TERMS = 100_000

#: One item or group: its index in its own scope, and in each list around it.
Member: TypeAlias = dict[str, Index]


@dataclass
class Layout:
    model: Model
    counts: Mapping[str, int]
    #: The value of each item's grouping choice, by flat name. Until they are known, no groups.
    keys: Mapping[str, str] = field(default_factory=dict)
    _found: dict[str | None, tuple[list[Member], list[str]]] = field(default_factory=dict)
    _terms: int = 0

    def flat(self) -> Model:
        model = self.model
        variables: dict[str, Variable] = {}
        rules: dict[str, tuple[Rule, ...]] = {}
        for name, variable in model.variables.items():
            members, absent = self.members(variable.per)
            for member in members:
                flat = self._name(name, member)
                default = None if variable.kind == "list" else variable.default
                variables[flat] = replace(variable, name=flat, per=None, default=default)
                rules[flat] = tuple(self._rule(rule, member) for rule in model.rules.get(name, ()))
            if absent:
                # The bare name stands for all items, and waits for the list to be given.
                variables[name] = replace(variable, per=None, default=None, status="O")
                rules[name] = (_waiting_for(variable, absent[0]),)
        checks = (
            self._check(check, member)
            for check in model.checks
            for member in self.members(self._scope_of(check))[0]
        )
        return replace(
            model,
            variables=variables,
            rules=rules,
            checks=tuple(checks),
            outputs=self.flat_names(*model.outputs),
            optional_outputs=self.flat_names(*model.optional_outputs),
            instances=tuple(map(self._instance, model.instances)),
        )

    def flat_names(self, *wanted: str) -> tuple[str, ...]:
        """The flat names of each variable; a name that is flat already stays."""
        found: list[str] = []
        for name in wanted:
            variable = self.model.variables.get(name)
            members, absent = self.members(variable.per) if variable else ([], [name])
            found += [self._name(name, member) for member in members]
            if absent:
                found.append(name)
        return tuple(found)

    def members(self, scope: str | None) -> tuple[list[Member], list[str]]:
        """The members of a scope, and the lists behind it that were not given."""
        if scope is None:
            return [{}], []
        if scope not in self._found:
            variable = self.model.variables[scope]
            around, absent = self.members(variable.per)
            members: list[Member] = []
            if variable.kind == "choice":
                values = (self.keys.get(self._name(scope, item)) for item in around)
                members = [{scope: value} for value in dict.fromkeys(values) if value]
            for parent in around if variable.kind == "list" else ():
                flat = self._name(scope, parent)
                whole = FlatName.parse(flat)
                if flat not in self.counts and not variable.default:
                    absent = [*absent, flat]
                numbers = range(1, self.counts.get(flat, 0) + 1)
                members += [parent | {scope: whole.item(n).index} for n in numbers]
            self._found[scope] = members, absent
        return self._found[scope]

    def _instance(self, instance: Instance) -> Instance:
        outputs, optional = instance.outputs, instance.optional_outputs
        return replace(
            instance, outputs=self.flat_names(*outputs), optional_outputs=self.flat_names(*optional)
        )

    def _name(self, name: str, member: Member) -> str:
        per = self.model.variables[name].per
        if per and per not in member:  # A group's own choice: any of its items has it.
            member = self._within(per, member)[0]
        return flat_name(name, member[per] if per else ())

    def _within(self, scope: str, outer: Member) -> list[Member]:
        """The members of a scope that belong to the item or group `outer`."""

        def belongs(member: Member, other: str) -> bool:
            if other in member:
                return member[other] == outer[other]
            variable = self.model.variables[other]
            if variable.kind == "choice" and variable.per in member:
                return self.keys.get(self._name(other, member)) == outer[other]
            return True

        members = self.members(scope)[0]
        return [outer | m for m in members if all(belongs(m, other) for other in outer)]

    def _expr(self, expr: Expr, member: Member) -> Expr:
        if isinstance(expr, Name):
            return Name(self._name(expr.name, member))
        if not (isinstance(expr, Call) and expr.function == "sum"):
            return map_children(expr, lambda child: self._expr(child, member))
        term = expr.args[0]
        scope, within = summed_over(self.model.variables, term, member)
        assert scope
        if absent := self.members(scope)[1]:
            return Name(absent[0])
        items = self._within(scope, {each: member[each] for each in within})
        terms = tuple(self._expr(term, item) for item in items)
        self._terms += len(terms)
        if self._terms > MAX_TERMS:  # Sums within sums multiply the lengths of their lists.
            raise Error(f"The sums over these lists have more than the limit of {MAX_TERMS} terms.")
        return Call("sum", terms) if terms else Number(Fraction(0), "0")

    def _when(self, when: When, member: Member) -> When:
        return {self._name(name, member): choices for name, choices in when.items()}

    def _rule(self, rule: Rule, member: Member) -> Rule:
        target = self._name(rule.target, member)
        if not isinstance(rule, Formula):
            flat = {name: self._name(name, member) for name in rule.inputs}
            optional = {flat[name]: named for name, named in rule.optional.items() if name in flat}
            return replace(rule, target=target, inputs=tuple(flat.values()), optional=optional)
        forms = tuple(self._form(form, rule.target, member) for form in rule.forms)
        return replace(
            rule,
            target=target,
            forms=forms,
            when=self._when(rule.when, member),
            if_given=rule.if_given and self._name(rule.if_given, member),
            may_lack=tuple(self._name(name, member) for name in rule.may_lack),
        )

    def _form(self, form: Form, target: str, member: Member) -> Form:
        left, right = Name(self._name(target, member)), self._expr(form.equation.right, member)
        units = form.units
        if units:
            used = {flat: declared_name(flat) for flat in names(left, right)}
            units = {flat: units[name] for flat, name in used.items() if name in units}
        return replace(form, equation=replace(form.equation, left=left, right=right), units=units)

    def _scope_of(self, check: Check) -> str | None:
        return innermost(self.model.variables, [*check.when, *names_outside_sums(check.test)])

    def _check(self, check: Check, member: Member) -> Check:
        scope = self._scope_of(check)
        where = phrase("{}: ", mention(flat_name(scope, member[scope]))) if scope else ""
        test, when = self._expr(check.test, member), self._when(check.when, member)
        parts = map_quotes(check.parts, lambda expr: self._expr(expr, member))
        unless = check.unless_given and self._name(check.unless_given, member)
        return replace(check, test=test, when=when, parts=(where, *parts), unless_given=unless)


def _waiting_for(variable: Variable, absent: str) -> Formula:
    equation = Equation("", Name(variable.name), Name(absent))
    return Formula(variable.name, "", variable.name, (Form(equation, variable.place),))
