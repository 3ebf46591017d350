"""A model under other names: as it is within an instance, or with a few of them changed."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ..expression.text import as_text
from ..expression.tree import Equation, Expr, Name, map_children, names
from .evidence import Erratum, Subject
from .formulas import Check, Form, Formula
from .instances import Instance, Presets
from .messages import map_quotes
from .names import declared_name, in_instance
from .scenario import Model, Rule
from .tables import Lookup, Table
from .variables import Variable

T = TypeVar("T")


def as_instance(
    model: Model, name: str, title: str, shared: Collection[str] = (), added: Collection[str] = ()
) -> Model:
    """Its variables are `name.X`, but for those that are `shared`. It is its own last instance."""
    renamer = _Renamer(name, shared)
    inner = renamer.model(model)
    own = Instance(
        name,
        model.id,
        title,
        inner.outputs,
        inner.optional_outputs,
        renamer.names(shared),
        frozenset(renamer.names(added)),
    )
    warnings = tuple(f"{name}: {warning}" for warning in model.warnings)
    return replace(inner, instances=(*inner.instances, own), warnings=warnings)


def renamed(model: Model, new_names: Mapping[str, str]) -> Model:
    return _Renamer("", (), new_names).model(model) if new_names else model


@dataclass(frozen=True)
class _Renamer:
    instance_name: str
    shared: Collection[str]
    new_names: Mapping[str, str] = field(default_factory=dict)
    #: The look-ups of one table must go on sharing it.
    tables: dict[Table, Table] = field(default_factory=dict)

    def name(self, name: str) -> str:
        if self.shared and declared_name(name) in self.shared:
            return name
        return self.own(self.new_names.get(name, name))

    def own(self, name: str) -> str:
        """For what is never shared, such as a formula's id."""
        return in_instance(self.instance_name, name)

    def names(self, names: Collection[str]) -> tuple[str, ...]:
        return tuple(map(self.name, names))

    def keyed(self, mapping: Mapping[str, T]) -> dict[str, T]:
        return {self.name(name): value for name, value in mapping.items()}

    @property
    def heading(self) -> tuple[str, ...]:
        """What goes before a message."""
        return (f"{self.instance_name}: ",) if self.instance_name else ()

    def model(self, model: Model) -> Model:
        presets = model.presets
        return replace(
            model,
            variables={self.name(n): self.variable(v) for n, v in model.variables.items()},
            rules={self.name(n): tuple(map(self.rule, each)) for n, each in model.rules.items()},
            outputs=self.names(model.outputs),
            optional_outputs=self.names(model.optional_outputs),
            checks=tuple(map(self.check, model.checks)),
            errata=tuple(map(self.erratum, model.errata)),
            instances=tuple(map(self.instance, model.instances)),
            presets=Presets(
                self.keyed(presets.values),
                self.keyed(presets.counts),
                self.keyed(presets.labels),
                self.keyed(presets.distributions),
            ),
        )

    def variable(self, variable: Variable) -> Variable:
        aliases = {self.own(alias): unit for alias, unit in variable.aliases.items()}
        if variable.name in self.shared:
            aliases |= {self.own(variable.name): None, **variable.aliases}
        return replace(
            variable,
            name=self.name(variable.name),
            aliases=aliases,
            per=variable.per and self.name(variable.per),
            compares=self.names(variable.compares),
            statements=(),
        )

    def rule(self, rule: Rule) -> Rule:
        target = self.name(rule.target)
        if isinstance(rule, Formula):
            return replace(
                rule,
                id=self.own(rule.id),
                target=target,
                forms=tuple(map(self.form, rule.forms)),
                when=self.keyed(rule.when),
                if_given=rule.if_given and self.name(rule.if_given),
                may_lack=self.names(rule.may_lack),
            )
        return self.lookup(replace(rule, target=target))

    def lookup(self, lookup: Lookup) -> Lookup:
        if lookup.table not in self.tables:
            self.tables[lookup.table] = self.table(lookup.table)
        table, inputs = self.tables[lookup.table], self.names(lookup.inputs)
        return replace(lookup, table=table, inputs=inputs, optional=self.keyed(lookup.optional))

    def table(self, table: Table) -> Table:
        """Only for running: what the audit checks in it is checked in its own file."""
        columns = (
            replace(
                each, variable=self.name(each.variable), case=self.keyed(each.case), follows=None
            )
            for each in table.columns
        )
        return replace(
            table,
            id=self.own(table.id),
            instance=self.own(table.instance) if table.instance else self.instance_name,
            keys=self.names(table.keys),
            units=self.keyed(table.units),
            columns=tuple(columns),
            totals=(),
        )

    def form(self, form: Form) -> Form:
        if not self.instance_name:  # Only a few names change, so most forms stay as they are.
            used = (*names(form.equation.left), *form.inputs, *(form.units or ()))
            if self.new_names.keys().isdisjoint(used):
                return form
        left, right = self.expr(form.equation.left), self.expr(form.equation.right)
        equation = Equation(f"{as_text(left)} = {as_text(right)}", left, right)
        units = None if form.units is None else self.keyed(form.units)
        return replace(form, equation=equation, units=units)

    def expr(self, expr: Expr) -> Expr:
        if isinstance(expr, Name):
            return Name(self.name(expr.name))
        return map_children(expr, self.expr)

    def check(self, check: Check) -> Check:
        test = self.expr(check.test)
        parts = (*self.heading, *map_quotes(check.parts, self.expr))
        choice = check.choice and self.name(check.choice)
        text = check.text.replace(check.choice, choice, 1) if choice else as_text(test)
        return replace(
            check,
            test=test,
            text=text,
            parts=parts,
            when=self.keyed(check.when),
            choice=choice,
            use=self.instance_name or check.use,
            unless_given=check.unless_given and self.name(check.unless_given),
        )

    def erratum(self, erratum: Erratum) -> Erratum:
        return replace(
            erratum,
            slips=frozenset(map(self.subject, erratum.slips)),
            methods=frozenset(map(self.subject, erratum.methods)),
            when=self.keyed(erratum.when),
            parts=(*self.heading, *map_quotes(erratum.parts, self.expr)),
        )

    def subject(self, subject: Subject) -> Subject:
        rename = self.own if subject.kind == "rule" else self.name
        return subject._replace(id=rename(subject.id))

    def instance(self, instance: Instance) -> Instance:
        return replace(
            instance,
            name=self.own(instance.name),
            outputs=self.names(instance.outputs),
            optional_outputs=self.names(instance.optional_outputs),
            shared=self.names(instance.shared),
        )
