"""Tables of results and inputs. The items of a list get a row each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..model.display import grouped
from ..model.names import FlatName
from ..solver import Traced
from .document import Block, Code, Line, Paragraph, Span, Strong, grid, joined
from .prose import with_powers
from .symbols import unit_text
from .values import COLUMNS, ShownValues, figure_of

_ORIGINS = ("given", "table", "default")
_OTHER_RESULTS = "Other results"
#: A table of items with more columns is shown in pieces.
_MOST_COLUMNS = 5


def result_tables(
    values: ShownValues, names: Iterable[str], is_grouped: bool = True
) -> list[Block]:
    """Those with a limit first, then the rest by group."""
    single, by_scope = _by_scope(values, (values.traced[name] for name in names))
    solved = [value.variable for value in single if value.is_solved]
    groups = {"Solved for": solved} if solved else {}
    groups |= grouped(value.variable for value in single if not value.is_solved)
    rows: list[list[str | Line]] = []
    for heading, variables in groups.items():
        if is_grouped and len(groups) > 1:
            rows.append([heading or _OTHER_RESULTS])
        rows += [_result_row(values, values.traced[each.name]) for each in variables]
    blocks = grid(["Symbol", "Meaning", "Result", "Unit"], rows)
    for scope, own in by_scope.items():
        blocks += _item_tables(values, scope, [*_naming_choices(values, scope, own), *own], False)
    return blocks


def input_tables(values: ShownValues, inputs: Iterable[Traced]) -> list[Block]:
    """What was given first, then what comes from tables, then the defaults."""
    ordered = sorted(inputs, key=lambda value: _ORIGINS.index(value.origin))
    single, by_scope = _by_scope(values, ordered)
    rows: list[list[str | Line]] = [[*values.row(value), values.origin(value)] for value in single]
    blocks = grid([*COLUMNS, "Origin"], rows)
    for scope, own in by_scope.items():
        blocks += _item_tables(values, scope, own, True)
    return blocks


def inputs_in_sight(values: ShownValues) -> list[Traced]:
    every = values.traced.values()
    return [each for each in every if each.origin in _ORIGINS and not values.is_folded(each)]


def item_of(value: Traced) -> str:
    return FlatName.parse(value.label).index_text


def _result_row(values: ShownValues, value: Traced) -> list[str | Line]:
    label, meaning, figure, unit = values.row(value)
    remark = "(solved for)" if value.is_solved else "(given, not calculated)"
    is_remarked = value.is_given and value.variable.kind != "choice"
    return [label, joined([meaning, [remark] if is_remarked else []], " "), figure, unit]


def _scope(values: ShownValues, value: Traced) -> str | None:
    return values.run.model.variables[value.variable.parts.declared].per


def _by_scope(
    values: ShownValues, some: Iterable[Traced]
) -> tuple[list[Traced], dict[str, list[Traced]]]:
    """The single values, and those of each list or choice that has one for each member."""
    single: list[Traced] = []
    by_scope: dict[str, list[Traced]] = {}
    for value in some:
        scope = _scope(values, value)
        (by_scope.setdefault(scope, []) if scope else single).append(value)
    return single, by_scope


def _naming_choices(values: ShownValues, scope: str, results: Sequence[Traced]) -> list[Traced]:
    """The given choices of a list's items, which tell a reader what an unnamed item is."""
    return [
        value
        for value in values.traced.values()
        if value.is_given and value.variable.kind == "choice" and _scope(values, value) == scope
        if value not in results
    ]


def _item_tables(
    values: ShownValues, scope: str, own: Sequence[Traced], are_inputs: bool
) -> Iterator[Block]:
    def cell(value: Traced | None) -> Line:
        if value is None:
            return []
        origin = tuple(values.origin(value)) if are_inputs or value.is_given else ()
        if not origin or (origin == ("given",) and (are_inputs or value.variable.choices)):
            return figure_of(value)
        return [*figure_of(value), f" [{notes.setdefault(origin, len(notes) + 1)}]"]

    notes: dict[tuple[Span, ...], int] = {}
    columns: dict[str, dict[str, Traced]] = {}
    for value in own:
        columns.setdefault(value.variable.parts.declared, {})[item_of(value)] = value
    items = dict.fromkeys(map(item_of, sorted(own, key=lambda each: each.variable.parts.positions)))
    variable = values.run.model.variables[scope]
    title = variable.about if variable.kind == "list" else ""
    yield Paragraph([Strong(title or f"By {values.name(scope)}")], leads=True)
    for piece in _pieces(list(columns)):
        header: list[str | Line] = ["", *(_header(values, name) for name in piece)]
        rows: list[list[str | Line]] = [
            [item, *(cell(columns[name].get(item)) for name in piece)] for item in items
        ]
        yield from grid(header, rows)
    yield from _notes(notes, are_inputs)


def _pieces(names: Sequence[str]) -> list[Sequence[str]]:
    count = -(-len(names) // _MOST_COLUMNS)
    size = -(-len(names) // count)
    return [names[start : start + size] for start in range(0, len(names), size)]


def _header(values: ShownValues, name: str) -> Line:
    variable = values.run.model.variables[name]
    about = with_powers(variable.about)
    if variable.kind != "number":
        return [about or Code(values.name(name))]
    unit = unit_text(variable.unit)
    return [*joined([[about], [values.declared_symbols[name]]], ", "), f" ({unit})" if unit else ""]


def _notes(notes: Mapping[tuple[Span, ...], int], are_inputs: bool) -> Iterator[Block]:
    lines: list[Line] = [[f"[{number}] ", *origin] for origin, number in notes.items()]
    if lines or are_inputs:
        given: Line = ["Values with no note were given"] if are_inputs else []
        yield Paragraph([*joined([given, *lines], ". "), "."])
