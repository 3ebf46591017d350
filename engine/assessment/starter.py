"""Writes the text of a new assessment, with an empty line for each value that its uses need."""

import json
import re
import textwrap
from collections.abc import Collection, Iterator, Sequence

from ..errors import listing
from ..expression.parse import KEYWORDS
from ..expression.tree import Call
from ..model.flattening import fields_of
from ..model.formulas import Formula
from ..model.inputs import Inputs
from ..model.names import within_use
from ..model.restating import restatements
from ..model.scenario import Model
from ..model.variables import Variable
from ..registry.library import Library
from ..solver import Need, Solver, needs_of
from .gaps import owner_of

_WIDTH = 110
_COMMENT_AT = 28
_HEAD = """\
# Fill in the values, with their units. A value that is left empty is not given.
# To say where one comes from, write it like this: {value: 1.3, source: "OECD 117, study 12"}
# esdkit run says what is still missing, and esdkit show lists the defaults of a scenario.
assessment: Assessment of a substance
author:
date:
substance:
  name:
  cas:"""


def starter(library: Library, scenarios: Sequence[str]) -> str:
    names: list[str] = []
    for scenario in scenarios:
        names.append(use_name(scenario, names))
    uses = [{"scenario": each, "as": name} for each, name in zip(scenarios, names, strict=True)]
    model = library.assessment(json.dumps({"assessment": "New", "uses": uses}), "new")
    assert model.assessment
    needs: dict[str, list[Need]] = {}
    for need in needs_of(Solver(model).graph(Inputs()).missing.values()):
        needs.setdefault(owner_of(need), []).append(need)
    lines = [_HEAD, *_entries(model, needs.get("", []), "  "), *_optional(model, needs), "uses:"]
    for use in model.assessment.uses:
        lines += [
            f"  - scenario: {use.scenario}",
            f"    as: {use.name}",
            f"    title: {json.dumps(use.title, ensure_ascii=False)}",
            _commented("    about:", "Its conditions of use and measures, in words"),
            "    inputs:",
            *_entries(model, needs.get(use.name, []), "      "),
        ]
    return "\n".join(lines) + "\n"


def use_name(scenario: str, taken: Collection[str]) -> str:
    """A name for a new use, after its scenario."""
    stem = re.sub(r"[^A-Za-z0-9_]", "_", scenario.rpartition(".")[2])
    stem = stem if stem[:1].isalpha() and stem not in KEYWORDS else f"use_{stem}"
    numbered = (f"{stem}_{number}" for number in range(2, len(taken) + 2))
    return next(name for name in (stem, *numbered) if name not in taken)


def _entries(model: Model, needs: Sequence[Need], indent: str) -> Iterator[str]:
    """One way to meet each need has its lines, and a comment names the others."""
    written: set[str] = set()
    for need in needs:
        if any(written.issuperset(way) for way in need):
            continue
        first, *others = sorted(need, key=lambda way: _rank(model, way))
        new = [name for name in first if name not in written]
        written.update(new, *(restatements(model, name) for name in new))
        for name in new:
            yield from _entry(model, model.variables[name], indent)
        if others:
            ways = ", or ".join(listing(map(within_use, way)) for way in others)
            yield from _comment(f"In place of {listing(map(within_use, new))}: {ways}.", indent)


def _rank(model: Model, way: Sequence[str]) -> tuple[bool, bool]:
    """What is measured comes before what is estimated, and a logarithm before its number."""
    rights = (r.form.equation.right for r in model.own_rules(way[0]) if isinstance(r, Formula))
    is_logarithm = any(isinstance(right, Call) and right.function == "log10" for right in rights)
    return any("O" in model.variables[name].status for name in way), not is_logarithm


def _entry(model: Model, variable: Variable, indent: str) -> Iterator[str]:
    name = within_use(variable.name)
    if variable.kind == "list":
        fields = fields_of(model, variable.name)
        keys = listing(["name", *(each.parts.variable for each in fields)])
        yield _commented(f"{indent}{name}:", variable.about)
        yield from _comment(f"A list. Each item may have {keys}.", indent)
        return
    unit = str(variable.unit) and f"in {variable.unit}"
    yield _commented(f"{indent}{name}:", ", ".join(filter(None, (variable.about, unit))))
    if variable.choices:
        yield from _comment(f"One of: {'; '.join(variable.choices)}.", indent)


def _optional(model: Model, needs: dict[str, list[Need]]) -> Iterator[str]:
    assert model.assessment
    asked = {name for need in needs.get("", ()) for way in need for name in way}
    rest = [n for n in model.assessment.properties if n not in asked and n in model.links.values()]
    if shown := [name for name in rest if not model.variables[name].is_detail]:
        yield from _comment(f"If you have them: {listing(shown)}.", "  ")


def _commented(line: str, comment: str) -> str:
    return f"{line:<{_COMMENT_AT}} # {' '.join(comment.split())}" if comment else line


def _comment(text: str, indent: str) -> list[str]:
    start = f"{indent}#   "
    return textwrap.wrap(text, _WIDTH, initial_indent=start, subsequent_indent=start)
