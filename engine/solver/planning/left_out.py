"""The highest or lowest of several values, of which some may be left out."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from ...model.formulas import Formula
from ...model.messages import join, mention, mentions, phrase
from ..missing import Missing, all_of
from ..steps import Step


def without_optional(
    formula: Formula,
    may_lack: Collection[str],
    missing: Mapping[str, Missing],
    ruled_out: Collection[str],
) -> Formula | Missing:
    """The formula without the values that it may do without, or what the others lack."""
    left_out: dict[str, tuple[str, ...]] = {}
    lacking = []
    for name, why in missing.items():
        optional = [n for n in may_lack if any((n,) in need for need in why.needs)]
        needs = tuple(need for need in why.needs if not any((n,) in need for n in optional))
        if name in ruled_out:
            left_out[name] = ()
        elif optional and not needs and not why.no_data and name not in formula.when:
            left_out[name] = tuple(optional)
        else:
            lacking.append(replace(why, needs=needs))
    if lacking:
        return all_of(lacking)
    if left_out.keys() >= set(formula.form.inputs):
        return all_of(list(missing.values()))
    return formula.without(left_out)


def left_out_warnings(steps: Iterable[Step]) -> Iterator[str]:
    for step in steps:
        alike: dict[tuple[str, ...], list[str]] = {}
        for name, lacking in step.formula.left_out.items() if step.formula else ():
            alike.setdefault(lacking, []).append(name)
        if alike:
            parts = (_with_reason(names, lacking) for lacking, names in alike.items())
            yield phrase("{} leaves out {}.", mention(step.name), join("; and ", parts))


def _with_reason(names: list[str], lacking: tuple[str, ...]) -> str:
    every = mentions(names, most=len(names))
    if lacking:
        return phrase("{}, with no {}", every, mentions(lacking))
    return phrase("{}, which {} not apply", every, "does" if len(names) == 1 else "do")
