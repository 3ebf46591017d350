"""Why a variable has no value, and what the user could give."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias, TypeVar

from ..errors import InputError, listing
from ..model.messages import join, listed, mention, mentions, phrase
from ..model.names import NO_NAMES, ItemNames, use_of
from ..model.restating import restates
from ..model.scenario import Model, Rule

T = TypeVar("T")

#: Variables to give together; and the alternative ways to meet one need.
Way: TypeAlias = tuple[str, ...]
Need: TypeAlias = tuple[Way, ...]

# Caps keep a message readable, and planning linear.
_MOST_WAYS = 6
_MOST_NEEDS = 30


@dataclass(frozen=True)
class Missing:
    """Why a variable has no value. With no needs it is a dead end, which no input opens."""

    needs: tuple[Need, ...] = ()
    reasons: tuple[str, ...] = ()
    #: A table has a blank here, which no default may paper over.
    no_data: bool = False
    #: A table has nothing for these numbers, though every input is there.
    is_gap: bool = False
    #: A dead end because no table has a row for the choices.
    ruled_out: bool = False
    #: Circles of rules that were met on the way.
    circles: tuple[tuple[Rule, ...], ...] = ()
    #: For tables that have no row for the choices: a key, and a choice that does have one.
    rows: tuple[tuple[str, str], ...] = ()
    #: The variable that these values leave undefined or out of bounds, if that is the cause.
    lost: str = ""

    def describe(self, model: Model) -> str:
        return join("; ", self.lines(model))

    def lines(self, model: Model) -> list[str]:
        asks = [_ask(need, model) for need in _certain_first(needs_of([self]))]
        return [*self.obstacles(model), *asks] or ["give it, since nothing here leads to it"]

    def obstacles(self, model: Model) -> list[str]:
        """All that is in the way but an input that is still to be given."""
        cycles = [
            phrase("{} is a cycle, so one of them must be given", join(" -> ", _path(circle)))
            for circle in self.circles
            if not restates(circle, model)
        ]
        choices: dict[str, list[str]] = {}
        for key, choice in self.rows:
            choices.setdefault(key, []).append(choice)
        start = "with the rest kept, there are" if len(choices) > 1 else "there are"
        rows = [
            phrase("{} rows for {} = {}", start, mention(key), listing(each, "or", 20))
            for key, each in choices.items()
        ]
        return [*self.reasons, *rows, *cycles]


class MissingError(InputError):
    """A run that yields nothing, or not what was asked for."""

    def __init__(self, message: str, missing: Mapping[str, Missing] | None = None) -> None:
        super().__init__(message)
        self.missing = missing or {}


def merged(needs: Iterable[Need]) -> list[Need]:
    """One choice often meets many needs at once; that is said once."""
    shared: dict[Need, list[Need]] = {}
    for need in needs:
        shared.setdefault(need[1:], []).append(need)
    found: list[Need] = []
    for others, alike in shared.items():
        each = _unique(name for need in alike for name in need[0])
        found += [(*others, each)] if others and len(alike) > 1 else alike
    return found


def needs_of(missing: Iterable[Missing]) -> list[Need]:
    """What to give so that none of these is missing for want of an input, each need once."""
    needs = _unique(need for why in missing for need in why.needs)
    return merged(_essential(sorted(needs, key=lambda need: len(need) > 1)))


def _essential(needs: Iterable[Need]) -> list[Need]:
    """Without those that are met along with another, as "Koc, or Kow" is with "Kow"."""
    kept: list[Need] = []
    for need in needs:
        if not any(_meets(each, need) for each in kept):
            kept = [*(each for each in kept if not _meets(need, each)), need]
    return kept


def report(
    model: Model, missing: Mapping[str, Missing], items: ItemNames = NO_NAMES
) -> list[tuple[str, tuple[str, ...]]]:
    """The outputs that are missing, and why. Those that inputs would bring share one list."""
    open_ = {name: why for name, why in missing.items() if why.needs}
    alike: dict[tuple[str, ...], list[str]] = {}
    if open_:
        alike[_to_supply(model, open_)] = list(open_)
    for name, why in missing.items():
        if name not in open_:
            alike.setdefault(tuple(why.lines(model)), []).append(name)
    return [
        (listing(map(items.shown, names), most=8), tuple(map(items.worded, lines)))
        for lines, names in alike.items()
    ]


def _to_supply(model: Model, missing: Mapping[str, Missing]) -> tuple[str, ...]:
    """Each need once. What the first output needs comes first, then what most others do."""
    waiting: dict[Need, list[str]] = {}
    for name, why in missing.items():
        for need in why.needs:
            waiting.setdefault(need, []).append(name)
    order = {name: position for position, name in enumerate(missing)}
    alike: dict[tuple[str, ...], list[Need]] = {}
    for need, names in waiting.items():
        others = waiting if len(waiting) <= _MOST_NEEDS else ()
        helped = set(names).union(*(waiting[other] for other in others if _meets(need, other)))
        alike.setdefault(tuple(sorted(helped, key=order.__getitem__)), []).append(need)
    first = next(iter(missing))
    lines = list(_unique(line for why in missing.values() for line in why.obstacles(model)))
    said: list[Need] = []
    # Across several uses, an input's own name says well enough what it is for.
    is_across_uses = model.assessment and len({use_of(name) for name in missing}) > 1
    for outputs in sorted(alike, key=lambda names: (first not in names, -len(names))):
        is_for_some = len(outputs) < len(missing) and not is_across_uses
        only = phrase(" (for {})", mentions(outputs, most=4)) if is_for_some else ""
        unsaid = (need for need in alike[outputs] if not any(_meets(each, need) for each in said))
        new = _essential(unsaid)
        said += merged(new)
        lines += [phrase("{}{}", _ask(need, model), only) for need in _certain_first(merged(new))]
    if len(lines) > _MOST_NEEDS:
        return (*lines[:_MOST_NEEDS], f"and {len(lines) - _MOST_NEEDS} more")
    return tuple(lines)


def _meets(need: Need, other: Need) -> bool:
    """Whether every way to meet the first need meets the other one too."""
    return all(any(set(theirs) <= set(way) for theirs in other) for way in need)


def _certain_first(needs: Sequence[Need]) -> list[Need]:
    """What has no alternative is named together, and first."""
    certain = _unique(name for need in needs if len(need) == 1 for name in need[0])
    others = [need for need in needs if len(need) > 1]
    return [(certain,), *others] if certain else others


def _ask(need: Need, model: Model) -> str:
    return phrase("give {}", join(", or ", (_words(way, model) for way in need)))


def all_of(parts: Sequence[Missing]) -> Missing:
    """What a rule lacks, from what each of its inputs does."""
    if len(parts) == 1:
        return parts[0]
    if dead := [part for part in parts if not part.needs]:
        return replace(_causes(dead), ruled_out=any(part.ruled_out for part in dead))
    needs = _unique(need for part in parts for need in part.needs)
    # What must be given anyway also meets the needs that list it as one way.
    certain = {need[0] for need in needs if len(need) == 1}
    needs = tuple(need for need in needs if len(need) == 1 or not certain.intersection(need))
    return replace(_causes(parts), needs=needs[:_MOST_NEEDS])


def _causes(parts: Sequence[Missing]) -> Missing:
    blanks = [part for part in parts if part.no_data]
    return Missing(
        reasons=_unique(reason for part in blanks or parts for reason in part.reasons)[:3],
        no_data=bool(blanks),
        is_gap=any(part.is_gap for part in parts),
        rows=() if blanks else _unique(row for part in parts for row in part.rows),
        circles=_unique(circle for part in parts for circle in part.circles)[:3],
    )


def any_of(name: str, alternatives: Sequence[Missing], is_input: bool | None) -> Missing:
    """What a variable lacks, from what each of its alternatives does.

    A variable that `is_input` is asked for by name. If that is not known, it is asked for when
    it is no more trouble than what it is calculated from.
    """
    causes = _causes(alternatives)
    options = [part.needs for part in alternatives if part.needs]
    if is_input is None:
        is_input = all(len(needs) == 1 for needs in options) or len(options) > 1
    if is_input or not alternatives:
        return replace(causes, needs=(_ways([(((name,),),), *options]),))
    if not options:
        return replace(causes, ruled_out=any(part.ruled_out for part in alternatives))
    common = tuple(need for need in options[0] if all(need in other for other in options[1:]))
    rest = [tuple(need for need in needs if need not in common) for needs in options]
    return replace(causes, needs=(_ways(rest), *common) if all(rest) else common)


def _ways(options: Iterable[tuple[Need, ...]]) -> Need:
    ways: list[Way] = []
    for needs in options:
        ways += needs[0] if len(needs) == 1 else [_unique(n for need in needs for n in need[0])]
    first_spelling = {frozenset(way): way for way in reversed(ways)}
    found = _unique(first_spelling[frozenset(way)] for way in ways)
    found = _unique((*found[:_MOST_NEEDS], *found[-2:]))
    found = tuple(way for way in found if not any(set(other) < set(way) for other in found))
    return found if len(found) <= _MOST_WAYS else (*found[: _MOST_WAYS - 2], *found[-2:])


def _unique(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))


def _words(way: Way, model: Model) -> str:
    lists = {name for name in way if model.variables[name].kind == "list"}
    return listed(phrase("the list {}" if name in lists else "{}", mention(name)) for name in way)


def _path(circle: Sequence[Rule]) -> list[str]:
    path: list[str] = [mention(rule.target) for rule in (*circle, circle[0])]
    return path if len(path) <= 12 else [*path[:8], "...", *path[-3:]]
