"""Sorts the decisions of a plan into searches, each with the outputs that settle it."""

from collections.abc import Iterator, Mapping, Sequence

from .graph import Criterion, Search, TableUse
from .planning.plan import Plan
from .steps import Step


def searches(plan: Plan, uses: Mapping[str, TableUse]) -> list[Search]:
    """An instance's tables are settled by its own outputs, and after all that it is fed by."""
    by_instance: dict[str, dict[str, TableUse]] = {}
    for name, use in uses.items():
        if use.decisions:
            by_instance.setdefault(use.table.instance, {})[name] = use
    position = {name: at for at, name in enumerate(plan.steps)} if by_instance else {}
    members = _members(plan) if by_instance else {}
    found: list[tuple[int, Search]] = []
    for instance, own in by_instance.items():
        steps = [plan.steps[name] for name in sorted(members[instance], key=position.__getitem__)]
        for search in _searches(steps, own, plan.deciding_outputs[instance]):
            first = search.criteria[0].name if instance else next(iter(own))
            found.append((position[first], search))
    return [search for _, search in sorted(found, key=lambda pair: pair[0])]


def _members(plan: Plan) -> dict[str, set[str]]:
    """The variables of each instance, with those of the instances within it."""
    found = {each.name: plan.steps.keys() & set(each.shared) for each in plan.model.instances}
    found[""] = set()
    for name, step in plan.steps.items():
        for instance in step.variable.parts.enclosing:
            found[instance].add(name)
    return found


def _searches(
    steps: Sequence[Step], uses: Mapping[str, TableUse], outputs: Sequence[str]
) -> Iterator[Search]:
    """One search for each set of decisions that meet in some variable."""
    group = _groups(steps, uses)
    decisions: dict[str, dict[str, None]] = {}
    criteria: dict[str, list[Criterion]] = {}
    for name in outputs:
        if name in group:
            criteria.setdefault(group[name], []).append(Criterion(name, is_output=True))
    # Where no output tells two cases apart, the cell at the variable's worse end is taken.
    for step in (step for step in steps if step.name in uses):
        sign = -1 if step.variable.worst == "low" else 1
        criteria.setdefault(group[step.name], []).append(Criterion(step.name, sign))
        decisions.setdefault(group[step.name], {}).update(dict.fromkeys(uses[step.name].decisions))
    for leader, members in decisions.items():
        yield Search(tuple(members), tuple(criteria[leader]))


def _groups(steps: Sequence[Step], uses: Mapping[str, TableUse]) -> dict[str, str]:
    """For each variable that rests on a decision, one name for all that it is connected with."""
    parent: dict[str, str] = {}

    def leader(name: str) -> str:
        while parent.setdefault(name, name) != name:
            parent[name] = parent[parent[name]]
            name = parent[name]
        return name

    for step in steps:
        own = uses[step.name].decisions if step.name in uses else ()
        for other in (*own, *(used for used in step.inputs if used in parent)):
            parent[leader(step.name)] = leader(other)
    return {step.name: leader(step.name) for step in steps if step.name in parent}
