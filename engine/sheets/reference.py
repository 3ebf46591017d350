"""A reference sheet: all that the registry knows of a scenario, or of each file of a pack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..errors import Place, listing
from ..model.scenario import Model
from ..model.tables import Lookup
from ..model.variables import Variable
from ..version import __version__
from . import phrases
from .document import (
    Block,
    Code,
    Contents,
    Heading,
    Items,
    Line,
    Paragraph,
    Sheet,
    Shown,
    grid,
    joined,
    section,
    sentences,
)
from .equations import WIDE, equation, statement
from .evidence import derivation_blocks, erratum_blocks
from .phrases import Symbols
from .pick_lists import choice_blocks, table_blocks
from .symbols import symbols

_CLASSES = "Class: S or A, supplied; D, default; P, from a pick-list; O, calculated."


@dataclass
class _Homes:
    """In a pack's sheet, what several files share is shown once."""

    #: The id of each file in the sheet, by its path.
    files: dict[str, str]
    found: dict[object, str] = field(default_factory=dict)

    def of(self, thing: object, place: Place, model: Model) -> str:
        return self.found.setdefault(thing, self.files.get(place.path, model.id))


def reference(models: Sequence[Model], room: float = WIDE) -> Sheet:
    homes, first = _Homes({model.place.path: model.id for model in models}), models[0]
    made = f"esdkit {__version__}" + (", as printed" if any(m.printed for m in models) else "")
    if len(models) == 1:
        blocks = [*phrases.citation(first), *_file(first, homes, "", room)]
        return Sheet(first.title, f"Reference sheet, {first.id}, {made}", blocks, room)
    pack = first.pack
    blocks = [Paragraph([f"Source: {sentences(pack.citation)}"])] * bool(pack.citation)
    blocks += [*[Paragraph([pack.about])] * bool(pack.about), Contents()]
    for number, model in enumerate(sorted(models, key=lambda model: not model.listed), 1):
        kind = "Scenario" if model.listed else "Part, not run by itself:"
        blocks += [
            Heading(1, model.title),
            Paragraph([f"{kind} ", Code(model.id), f". {sentences(model.source)}"]),
            *_file(model, homes, f"{number}.", room),
        ]
    return Sheet(pack.title or pack.name, f"Reference sheet, {pack.name}, {made}", blocks, room)


def _file(model: Model, homes: _Homes, prefix: str, room: float) -> list[Block]:
    signs = symbols(model.variables)
    outputs = [phrases.label(model.variables[name], signs) for name in model.outputs]
    derivations = [b for d in model.derivations for b in derivation_blocks(model, d, room)]
    return [
        *[Paragraph([model.about])] * bool(model.about),
        *[Paragraph(["Results: ", *joined(outputs, ", "), "."])] * bool(outputs),
        *section("Parameters", _parameters(model, signs)),
        *section("Equations", list(equation_blocks(model, prefix, room))),
        *section("Checks", list(_checks(model, signs, room))),
        *section("Pick-lists and bands", _pick_lists(model, signs, homes)),
        *section("Derivations", derivations),
        *section("Errata", _errata(model, signs, homes, room)),
    ]


def _parameters(model: Model, signs: Symbols) -> list[Block]:
    rows = [_parameter(model, variable, signs) for variable in model.variables.values()]
    has_classes = any(variable.status for variable in model.variables.values())
    return [
        *grid(["Symbol", "Meaning", "Unit", "Default", "Class", "Source"], rows),
        *[Paragraph([_CLASSES])] * has_classes,
    ]


def _parameter(model: Model, variable: Variable, signs: Symbols) -> list[str | Line]:
    default = variable.default
    tables = (rule.ref for rule in model.rules.get(variable.name, ()) if isinstance(rule, Lookup))
    sources = dict.fromkeys(filter(None, (default.ref if default else "", *tables)))
    per = f" (for each of {variable.per})" if variable.per else ""
    return [
        phrases.label(variable, signs),
        phrases.meaning(variable, variable.about + per),
        phrases.unit_of(variable),
        phrases.figure(variable, variable.figure(default.value, exact=True)) if default else "",
        variable.status,
        "; ".join(sources),
    ]


def _in_order_of_calculation(model: Model) -> list[str]:
    """Each variable after those that it needs, as far as alternatives that form a circle allow."""
    order: list[str] = []
    seen: set[str] = set()
    stack = [("", iter((*model.outputs, *model.optional_outputs, *model.rules)))]
    while stack:
        name = next((name for name in stack[-1][1] if name not in seen), None)
        if name is None:
            order.append(stack.pop()[0])
        else:
            seen.add(name)
            stack.append((name, (n for rule in model.rules.get(name, ()) for n in rule.inputs)))
    return order[:-1]


def equation_blocks(model: Model, prefix: str = "", room: float = WIDE) -> Iterator[Block]:
    signs = symbols(model.variables)
    rank = {name: i for i, name in enumerate(_in_order_of_calculation(model))}
    formulas = sorted(model.formulas, key=lambda formula: rank[formula.target])
    for i, formula in enumerate(formulas):
        is_alternative = i and formulas[i - 1].target == formula.target
        about = model.variables[formula.target].about or formula.target
        ref = f" ({formula.form.ref})" if formula.form.ref else ""
        text = sentences(
            ("Alternatively" if is_alternative else about) + ref,
            phrases.cases(formula.when, model.variables),
            formula.about,
            formula.empirical,
        )
        units = phrases.bare_numbers(formula.form, model.variables, signs)
        yield Paragraph(joined([[text], units], " "), leads=True)
        yield Shown(equation(formula.form.equation, signs, room), f"{prefix}{i + 1}")


def _checks(model: Model, signs: Symbols, room: float) -> Iterator[Block]:
    for check in model.checks:
        lead = "A run fails unless" if check.fails else "A run warns unless"
        when = sentences(phrases.cases(check.when, model.variables))
        ref = f" ({check.ref})" if check.ref else ""
        yield Paragraph([f"{when} {lead} this holds{ref}:".strip()], leads=True)
        yield Shown(statement(check.test, signs, room))
        yield Paragraph([f"Its message: {check.message}"])


def _pick_lists(model: Model, signs: Symbols, homes: _Homes) -> list[Block]:
    blocks: list[Block] = []
    elsewhere: dict[str, list[str]] = {}
    for variable in model.variables.values():
        if variable.choices:
            home = homes.of((variable.name, *variable.choices.values()), variable.place, model)
            if home == model.id:
                blocks += choice_blocks(variable)
            else:
                elsewhere.setdefault(home, []).append(f"the choices of {variable.name}")
    for table in model.tables:
        home = homes.of((table.owner, table.id), table.place, model)
        if home == model.id:
            blocks += table_blocks(table, model, signs)
        else:
            elsewhere.setdefault(home, []).append(table.ref)
    return [*_pointers(elsewhere), *blocks]


def _errata(model: Model, signs: Symbols, homes: _Homes, room: float) -> list[Block]:
    blocks: list[Block] = []
    elsewhere: dict[str, list[str]] = {}
    for erratum in model.errata:
        home = homes.of((erratum.owner, erratum.title), erratum.place, model)
        if home == model.id:
            blocks += erratum_blocks(model, erratum, signs, room)
        else:
            elsewhere.setdefault(home, []).append(f"“{erratum.title}”")
    return [*_pointers(elsewhere), *blocks]


def _pointers(elsewhere: dict[str, list[str]]) -> list[Block]:
    lines: list[Line] = [
        ["See ", Code(home), f" for {listing(dict.fromkeys(things))}."]
        for home, things in elsewhere.items()
    ]
    return [Items(lines)] if lines else []
