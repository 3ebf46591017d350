"""A reference sheet: all that the registry knows of a scenario, or of each file of a pack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..errors import Place, listing
from ..expression.tree import Binary, Expr, Unary
from ..model.evidence import Category
from ..model.scenario import Model, caveat_of
from ..model.tables import Lookup
from ..model.variables import Variable
from ..version import __version__
from . import phrases
from .document import (
    Block,
    Code,
    Contents,
    DisplayedEquation,
    Heading,
    Line,
    Paragraph,
    Sheet,
    Strong,
    bullets,
    grid,
    joined,
    section,
    sentences,
)
from .equations import WIDE, equation, statement
from .evidence import derivation_blocks, erratum_blocks
from .phrases import Symbols
from .pick_lists import choice_blocks, table_blocks
from .prose import prose, typeset
from .symbols import symbols_for

_CLASSES = "Class: S or A, supplied; D, default; P, from a pick-list; O, calculated."
_PAIRS = (("and", "or"), ("<", ">="), (">", "<="), ("==", "!="))
_OPPOSITES = dict(_PAIRS) | {second: first for first, second in _PAIRS}


@dataclass
class _SharedContent:
    """In a pack's sheet, what several files share is shown once."""

    #: The id of each file in the sheet, by its path.
    files: dict[str, str]
    #: By id: its section's number and title.
    sections: dict[str, str]
    found: dict[object, str] = field(default_factory=dict)

    def shown_in(self, thing: object, place: Place, model: Model) -> str:
        """The id of the file that shows it: the one it stands in, else the first to use it."""
        return self.found.setdefault(thing, self.files.get(place.path, model.id))


def reference(models: Sequence[Model], room: float = WIDE) -> Sheet:
    first, ordered = models[0], sorted(models, key=lambda model: not model.listed)
    sections = {m.id: f"section {number} ({m.title})" for number, m in enumerate(ordered, 1)}
    shared = _SharedContent({model.place.path: model.id for model in models}, sections)
    made = f"esdkit {__version__}" + (", as printed" if any(m.printed for m in models) else "")
    if len(models) == 1:
        blocks = [*phrases.citation(first), *_file(first, shared, "", room)]
        return Sheet(first.title, f"Reference sheet, {first.id}, {made}", blocks, room)
    pack = first.pack
    blocks = []
    if pack.citation:
        blocks.append(Paragraph([f"Source: {sentences(pack.citation)}"]))
    blocks += [*phrases.other_sources(models), *phrases.caveat(caveat_of(models))]
    if pack.about:
        blocks.append(Paragraph(prose(pack.about)))
    blocks.append(Contents())
    for number, model in enumerate(ordered, 1):
        kind = "Scenario" if model.listed else "Part, not run by itself:"
        blocks += [
            Heading(1, model.title),
            Paragraph([f"{kind} ", Code(model.id), f". {sentences(model.source)}"]),
            *_file(model, shared, f"{number}.", room),
        ]
    return Sheet(pack.heading, f"Reference sheet, {pack.name}, {made}", blocks, room)


def _file(model: Model, shared: _SharedContent, prefix: str, room: float) -> list[Block]:
    symbols = symbols_for(model.variables)
    derivations = [b for d in model.derivations for b in derivation_blocks(model, d, room)]
    blocks = [
        *_introduction(model, symbols),
        *phrases.instances(model, with_inputs=True),
        *section("Parameters", _parameters(model, symbols)),
        *section("Equations", list(equation_blocks(model, prefix, room))),
        *section("Limits of validity", list(_checks(model, symbols, room))),
        *section("Pick-lists and bands", _pick_lists(model, symbols, shared)),
        *section("Derivations", derivations),
        *section("Errata", _errata(model, symbols, shared, room)),
    ]
    numbers = (name for name, each in model.variables.items() if each.kind == "number")
    return typeset(blocks, {name: symbols[name] for name in numbers})


def _introduction(model: Model, symbols: Symbols) -> Iterator[Block]:
    if model.about:
        yield Paragraph([model.about])
    if outputs := [phrases.label(model.variables[name], symbols) for name in model.outputs]:
        yield Paragraph(["Results: ", *joined(outputs, ", "), "."])


def _parameters(model: Model, symbols: Symbols) -> list[Block]:
    rows = [_parameter(model, variable, symbols) for variable in model.variables.values()]
    blocks = grid(["Symbol", "Meaning", "Unit", "Default", "Class", "Source"], rows)
    if any(variable.status for variable in model.variables.values()):
        blocks.append(Paragraph([_CLASSES]))
    return blocks


def _parameter(model: Model, variable: Variable, symbols: Symbols) -> list[str | Line]:
    default = variable.default
    tables = (rule.ref for rule in model.rules.get(variable.name, ()) if isinstance(rule, Lookup))
    of_default = (default.ref, phrases.in_doubt(default.uncertain)) if default else ()
    sources = dict.fromkeys(filter(None, (*of_default, *tables)))
    per = f" (for each of {variable.per})" if variable.per else ""
    return [
        phrases.label(variable, symbols),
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
    stack = [("", iter((*model.all_outputs, *model.rules)))]
    while stack:
        name = next((name for name in stack[-1][1] if name not in seen), None)
        if name is None:
            order.append(stack.pop()[0])
        else:
            seen.add(name)
            stack.append((name, (n for rule in model.rules.get(name, ()) for n in rule.inputs)))
    return order[:-1]


def equation_blocks(model: Model, prefix: str = "", room: float = WIDE) -> Iterator[Block]:
    symbols = symbols_for(model.variables)
    rank = {name: i for i, name in enumerate(_in_order_of_calculation(model))}
    formulas = sorted(model.formulas, key=lambda formula: rank[formula.target])
    for i, formula in enumerate(formulas):
        is_alternative = i > 0 and formulas[i - 1].target == formula.target
        about = model.variables[formula.target].about or formula.target
        ref = f" ({formula.form.ref})" if formula.form.ref else ""
        text = sentences(
            ("Alternatively" if is_alternative else about) + ref,
            phrases.cases(formula.when, model.variables),
            formula.about,
            formula.assumption,
            formula.proviso,
            formula.empirical,
            phrases.in_doubt(formula.uncertain),
        )
        units = phrases.bare_numbers(formula.form, model.variables, symbols)
        yield Paragraph(joined([[text], units], " "), leads=True)
        yield DisplayedEquation(equation(formula.form.equation, symbols, room), f"{prefix}{i + 1}")


def _checks(model: Model, symbols: Symbols, room: float) -> Iterator[Block]:
    """Each says what is wrong, and then when that is so."""
    for check in model.checks:
        ref = f" ({check.ref})" if check.ref else ""
        kind = Strong("No result" if check.fails else "Warning")
        when = phrases.cases(check.stated_when, model.variables)
        applies = f"{when}, this applies" if when else "This applies"
        applies += f" unless {check.text}." if check.choice else " if"
        yield Paragraph([kind, f"{ref}. {sentences(check.message)} {applies}"], not check.choice)
        if not check.choice:
            yield DisplayedEquation(statement(_negated(check.test), symbols, room))


def _negated(test: Expr) -> Expr:
    match test:
        case Unary("not"):
            return test.operand
        case Binary("and" | "or"):
            return Binary(_OPPOSITES[test.op], _negated(test.left), _negated(test.right))
        case Binary(op) if op in _OPPOSITES:
            return Binary(_OPPOSITES[op], test.left, test.right)
    return Unary("not", test)


def _pick_lists(model: Model, symbols: Symbols, shared: _SharedContent) -> list[Block]:
    blocks: list[Block] = []
    elsewhere: dict[str, list[str]] = {}
    for variable in model.variables.values():
        if variable.choices:
            home = shared.shown_in(
                (variable.name, *variable.choices.values()), variable.place, model
            )
            if home == model.id:
                blocks += choice_blocks(variable)
            else:
                elsewhere.setdefault(home, []).append(f"the choices of {variable.name}")
    for table in model.tables:
        home = shared.shown_in((table.owner, table.id), table.place, model)
        if home == model.id:
            blocks += table_blocks(table, model, symbols)
        else:
            elsewhere.setdefault(home, []).append(table.ref)
    return [*_pointers(elsewhere, shared), *blocks]


def _errata(model: Model, symbols: Symbols, shared: _SharedContent, room: float) -> list[Block]:
    blocks: list[Block] = []
    elsewhere: dict[str, list[str]] = {}
    for erratum in sorted(model.errata, key=lambda each: list(Category).index(each.category)):
        home = shared.shown_in((erratum.owner, erratum.title), erratum.place, model)
        if home == model.id:
            blocks += erratum_blocks(model, erratum, symbols, room)
        else:
            elsewhere.setdefault(home, []).append(f"“{erratum.title}”")
    return [*_pointers(elsewhere, shared), *blocks]


def _pointers(elsewhere: dict[str, list[str]], shared: _SharedContent) -> list[Block]:
    lines: list[Line] = [
        [f"See {shared.sections[home]} for {listing(dict.fromkeys(things))}."]
        for home, things in elsewhere.items()
    ]
    return bullets(lines)
