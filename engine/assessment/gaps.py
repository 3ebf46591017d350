"""What a run of an assessment has not calculated, and whether the substance or a use lacks it."""

from collections.abc import Iterator
from dataclasses import replace

from ..model.names import use_of
from ..solver import Missing, Need, Outcome, needs_of, report


def gaps(outcome: Outcome) -> Iterator[str]:
    """What is not calculated and why: first what the substance lacks, once, and then use by use."""
    model, items = outcome.graph.model, outcome.items
    by_use = _missing_by_use(outcome)
    lacking = (why for own in by_use.values() for why in own.values())
    if shared := tuple(need for need in needs_of(lacking) if not owner_of(need)):
        yield f"The substance: {items.worded(Missing(shared).describe(model))}"
    for own in by_use.values():
        needs = tuple(filter(owner_of, needs_of(own.values())))
        left = {
            name: replace(why, needs=needs if any(map(owner_of, why.needs)) else ())
            for name, why in own.items()
            if not why.needs or any(map(owner_of, why.needs)) or why.obstacles(model)
        }
        yield from (f"{names}: {'; '.join(why)}" for names, why in report(model, left, items))


def owner_of(need: Need) -> str:
    """The use whose input could meet it, or nothing if only the substance can."""
    return max(use_of(name) for way in need for name in way)


def why_incomplete(outcome: Outcome) -> dict[str, str]:
    """For each use that is not calculated in full, all that keeps it from that."""
    found = {}
    for use, own in _missing_by_use(outcome).items():
        reported = report(outcome.graph.model, own, outcome.items)
        found[use] = "; ".join(dict.fromkeys(line for _, lines in reported for line in lines))
    for name, error in (outcome.losses or {}).items():
        if name == error.use:
            found[name] = error.on_one_line.removeprefix(f"{name}: ")
    return found


def _missing_by_use(outcome: Outcome) -> dict[str, dict[str, Missing]]:
    by_use: dict[str, dict[str, Missing]] = {}
    for name, why in outcome.graph.missing.items():
        by_use.setdefault(use_of(name), {})[name] = why
    by_use.pop("", None)  # The highest ratio of all lacks only what its uses do.
    return by_use
