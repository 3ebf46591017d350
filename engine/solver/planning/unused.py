"""Given values that no result uses, and what is used in their place."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...errors import listing
from ...model.formulas import Formula
from ...model.messages import join, listed, mention, mentions, phrase
from ...model.scenario import Model
from ..missing import Missing
from ..steps import Step, upstream
from .resolve import Resolver

#: Beyond so many idle values, they are left out all at once and not one by one.
_MOST_TRIED = 20


@dataclass(frozen=True)
class Usage:
    """What a plan makes of the given values."""

    model: Model
    resolver: Resolver
    given: Collection[str]
    #: What each output and each wanted name has resolved to, and those that must resolve.
    results: Mapping[str, Step | Missing]
    required: Sequence[str]
    #: The names that checks test, and that lists are grouped by.
    tested: Sequence[str]
    grouped_by: Sequence[str]
    #: Gives a resolver that does not have these values.
    without: Callable[[Collection[str]], Resolver]

    @cached_property
    def unused(self) -> list[str]:
        """Those whose absence changes nothing, now or once the missing outputs can be had."""
        if len(self._idle) > _MOST_TRIED:
            return self._idle if self._can_leave_out(self._idle) else []
        return [name for name in self._idle if self._can_leave_out([name])]

    def warnings(self) -> Iterator[str]:
        for name in self.unused:
            alone = phrase("{} was given, but no result uses it.", mention(name))
            yield join(" ", (alone, self._instead(name)))
        # Half of an alternative is worse than none. The others matter by ruling a formula out.
        rest = [name for name in self._idle if name not in self.unused]
        if rest and self._can_leave_out(self._idle):
            together = phrase("{} were given, but no result uses them.", mentions(self._idle))
            yield join(" ", (together, self._instead(rest[0])))
        yield from self._for_optional_outputs()

    def _for_optional_outputs(self) -> Iterator[str]:
        """A required output that is missing says for itself what it needs."""
        spare = set(self.given) - self._used - self._awaited(self.required)
        for output in self.model.optional_outputs if spare else ():
            why = self.results[output]
            if isinstance(why, Missing) and (waiting := spare & self._awaited([output])):
                spare -= waiting
                only = phrase("Only {} would use {}", mention(output), mentions(sorted(waiting)))
                yield phrase("{}, and it cannot be calculated: {}.", only, why.describe(self.model))

    @cached_property
    def _idle(self) -> list[str]:
        wanted = self._used | self._awaited(self.results)
        return [name for name in self.given if name not in wanted]

    @cached_property
    def _behind_results(self) -> set[str]:
        found = (name for name, each in self.results.items() if isinstance(each, Step))
        return upstream(self.resolver.steps, found)

    @cached_property
    def _used(self) -> set[str]:
        """A check counts as a use only for an input that could never enter a result."""
        used = self._behind_results | self._behind(self.grouped_by)
        if self.tested:
            possible = self.model.leading_to(*self.model.all_outputs)
            used |= self._behind(self.tested) - possible
        return used

    def _awaited(self, outputs: Iterable[str]) -> set[str]:
        return self._behind(name for name in outputs if isinstance(self.results[name], Missing))

    def _behind(self, wanted: Iterable[str]) -> set[str]:
        """What these rest on; or, where one is missing, what it could come to rest on."""
        found = set(wanted)
        pending = list(found)
        while pending:
            name = pending.pop()
            step = self.resolver.steps.get(name)
            inputs = step.rests_on if step else self.resolver.possible_inputs(name)
            pending += [other for other in inputs if other not in found]
            found.update(inputs)
        return found

    def _can_leave_out(self, names: Collection[str]) -> bool:
        other, steps = self.without(names), self.resolver.steps
        if any(type(other.resolve(name)) is not type(each) for name, each in self.results.items()):
            return False
        return all(_is_alike(steps[name], other.steps.get(name)) for name in self._behind_results)

    def _instead(self, name: str) -> str:
        """Where the nearest variable that it could have led to has come from."""
        reached, level = {name}, [name]
        while level:
            users = (user for each in level for user in self.model.users.get(each, ()))
            level = [user for user in dict.fromkeys(users) if user not in reached]
            reached.update(level)
            if used := next((user for user in level if user in self._behind_results), None):
                return _source(self.resolver.steps[used])
        return self._only_for(name)

    def _only_for(self, name: str) -> str:
        rules = (rule for user in self.model.users.get(name, ()) for rule in self.model.rules[user])
        for rule in rules:
            if isinstance(rule, Formula) and rule.when and name in rule.form.inputs:
                cases = (
                    phrase("{} = {}", mention(key), listing(sorted(each), "or"))
                    for key, each in rule.when.items()
                )
                return phrase("It is for {}.", listed(cases))
        return ""


def _is_alike(step: Step, other: Step | None) -> bool:
    if other is None or step.rule is not other.rule or step.choice != other.choice:
        return False
    ours, theirs = step.selection, other.selection
    return not (ours and theirs) or ours.positions == theirs.positions


def _source(step: Step) -> str:
    name = mention(step.name)
    if step.formula:
        if sources := mentions(step.formula.form.inputs, most=6):
            return phrase("{} is calculated from {} instead.", name, sources)
        return phrase("{} is set by {} instead.", name, step.formula.ref or "a formula")
    if step.selection:
        by = phrase(", by {}", mentions(step.inputs)) if step.inputs else ""
        return phrase(
            "{} is taken from {} instead{}.", name, step.selection.lookup.ref or "a table", by
        )
    if step.origin == "default":
        return phrase("The default of {} is used instead.", name)
    return phrase("The given {} is used instead.", name)
