"""The form: which field stands where, and what each says."""

from dataclasses import dataclass, replace

from ..model.names import FlatName, Index, Positions, declared_name, flat_name
from ..model.tables import Lookup
from ..model.variables import Variable
from ..sheets.phrases import source
from ..sheets.symbols import unit_text
from .calculation import PageRun
from .questions import Question, is_pick_list, questions

_LONGEST_OPEN_WAY = 3


@dataclass(frozen=True)
class Field:
    """One box of the form, under its flat name."""

    name: str
    #: None for a name in the address that the scenario lacks.
    variable: Variable | None
    text: str
    error: str
    #: What stands in for an empty field, with where it comes from.
    fallback: str = ""
    origin: str = ""
    source: str = ""
    #: How the typed text was understood, if it is more than a bare number.
    reading: str = ""
    unused: bool = False
    needed: bool = False
    #: It stands elsewhere in the form, and is only pointed to here.
    elsewhere: bool = False


@dataclass(frozen=True)
class Alternatives:
    """The ways to answer one question, each a few fields that go together."""

    ways: list[list[Field]]

    @property
    def needed(self) -> bool:
        return any(field.needed and not field.elsewhere for way in self.ways for field in way)

    @property
    def started(self) -> bool:
        return any(field.text for way in self.ways for field in way)

    def is_folded(self, way: list[Field]) -> bool:
        """Many values that a pick-list would supply are seldom typed."""
        picked = all(field.variable and "P" in field.variable.status for field in way)
        return picked and len(way) > _LONGEST_OPEN_WAY and way is not self.ways[0]


@dataclass(frozen=True)
class ItemRow:
    """One item of a list."""

    #: The field for the item's own name.
    label: Field
    #: The fields of its row: the easiest way to meet each need.
    main: list[Field]
    #: Each question that has other ways, with the row's own way first.
    instead: list[Alternatives]
    more: list[Field]
    lists: list["ListRows"]


@dataclass(frozen=True)
class ListRows:
    """One list, with a row for each item."""

    name: str
    variable: Variable
    items: list[ItemRow]
    #: The flat name of the item that the button adds.
    next: str


@dataclass(frozen=True)
class InputForm:
    """The sections of the form, from the top."""

    first: list[Alternatives]
    lists: list[ListRows]
    #: The fields of each group, such as each substance that the items hold.
    groups: dict[str, list[Field]]
    defaults: list[Field]
    optional: list[Field]
    calculated: list[Field]
    #: What the address holds and no field above shows.
    unplaced: list[Field]


def lay_out(run: PageRun) -> InputForm:
    return _FormBuilder(run).form()


class _FormBuilder:
    def __init__(self, run: PageRun) -> None:
        self._run, self._model = run, run.solver.model
        self._questions = questions(run.solver, run.inputs.values)
        self._needed = {name for need in run.needs for way in need for name in way}
        self._placed: set[str] = set()

    def form(self) -> InputForm:
        first = [self._ways(question, None, ()) for question in self._questions.get(None, [])]
        lists, groups = self._lists(None, ()), self._groups()
        rest: dict[str, list[Field]] = {"defaults": [], "optional": [], "calculated": []}
        for variable in sorted(self._unplaced(None, ()), key=lambda v: not v.choices):
            rest[self._section(variable)].append(self._field(variable.name))
        unplaced = [self._field(name) for name in self._run.typed if name not in self._placed]
        return InputForm(first, lists, groups, **rest, unplaced=unplaced)

    def _section(self, variable: Variable) -> str:
        if self._is_calculated(variable):
            return "calculated"
        rules = self._model.rules.get(variable.name, ())
        is_picked = variable.choices or any(isinstance(rule, Lookup) for rule in rules)
        return "defaults" if variable.default or is_picked else "optional"

    def _is_calculated(self, variable: Variable) -> bool:
        if variable.status or variable.default or variable.choices:
            return variable.status == "O"
        return bool(self._model.rules.get(variable.name))

    def _unplaced(self, scope: str | None, index: Index) -> list[Variable]:
        return [
            variable
            for name, variable in self._model.variables.items()
            if variable.per == scope and variable.kind != "list"
            if flat_name(name, index) not in self._placed
        ]

    def _inputs(self, scope: str, index: Index) -> list[Field]:
        variables = (v for v in self._unplaced(scope, index) if not self._is_calculated(v))
        return [self._field(flat_name(variable.name, index)) for variable in variables]

    def _ways(self, question: Question, scope: str | None, index: Index) -> Alternatives:
        def place(name: str) -> Field:
            own = self._model.variables[name].per == scope
            flat = flat_name(name, index) if own else name
            if own and flat not in self._placed:
                return self._field(flat)
            return replace(_field(self._run, flat), elsewhere=True)

        return Alternatives([[place(name) for name in way] for way in question])

    def _lists(self, scope: str | None, around: Positions) -> list[ListRows]:
        found = []
        for name, variable in self._model.variables.items():
            if variable.kind == "list" and variable.per == scope:
                flat = flat_name(name, around)
                count = self._run.inputs.counts.get(flat, 0)
                items = [self._item(name, (*around, n + 1)) for n in range(count)]
                added = flat_name(name, (*around, count + 1))
                found.append(ListRows(flat, variable, items, added))
                self._placed.add(flat)
        return found

    def _item(self, scope: str, index: Positions) -> ItemRow:
        asked = [
            self._ways(sorted(question, key=self._is_second_choice), scope, index)
            for question in self._questions.get(scope, [])
        ]
        main = [field for each in asked for field in each.ways[0] if not field.elsewhere]
        if self._run.flat is self._model:  # A blank row stops the plan that would name its needs.
            blank = [field for each in asked if not each.started for field in each.ways[0]]
            main = [replace(field, needed=True) if field in blank else field for field in main]
        return ItemRow(
            label=self._field(flat_name(scope, index)),
            main=sorted(main, key=lambda field: not (field.variable and field.variable.choices)),
            instead=[each for each in asked if len(each.ways) > 1],
            more=self._inputs(scope, index),
            lists=self._lists(scope, index),
        )

    def _is_second_choice(self, way: list[str]) -> bool:
        """A row shows a pick-list if there is one, but not one that another fills in."""
        return not is_pick_list(self._model, way) or any(map(self._model.rules.get, way))

    def _groups(self) -> dict[str, list[Field]]:
        """The fields of each group. One with a typed value is kept even if no row names it yet."""
        found = {}
        for flat in (*self._run.flat.variables, *self._run.typed):
            parts = FlatName.parse(flat)
            name, index = parts.declared, parts.index_text
            per = self._model.variables[name].per if name in self._model.variables else None
            if per and index in self._model.variables[per].choices:
                found[per, index] = f"{per}: {index}"
        return {title: self._inputs(*group) for group, title in found.items()}

    def _field(self, flat: str) -> Field:
        self._placed.add(flat)
        return replace(_field(self._run, flat), needed=flat in self._needed)


def _field(run: PageRun, flat: str) -> Field:
    variable = run.solver.model.variables.get(declared_name(flat))
    field = Field(flat, variable, run.typed.get(flat, ""), run.errors.get(flat, ""))
    if variable is None or variable.kind == "list" or field.error:
        return field
    if flat in run.inputs.values:
        value = variable.figure(run.inputs.values[flat], exact=True)
        unused = bool(run.outcome and flat in run.outcome.graph.unused and not run.missing)
        if variable.kind != "number":
            field = replace(field, text=value, unused=unused)
        else:
            reading = f"{value} {unit_text(variable.unit)}".strip() if value != field.text else ""
            field = replace(field, reading=reading, unused=unused)
    elif traced := run.traced.get(flat):
        return replace(field, fallback=traced.figure, origin=traced.origin, source=source(traced))
    if preset := run.solver.model.presets.values.get(flat):
        fallback = variable.figure(preset.value, exact=True)
        return replace(field, fallback=fallback, origin="given", source=f"in {preset.owner}")
    if default := variable.default:
        fallback = variable.figure(default.value, exact=True)
        notes = [default.ref] if default.ref else []
        if run.solver.model.rules.get(variable.name) and not run.traced:
            notes.append("unless other inputs give it")
        return replace(field, fallback=fallback, origin="default", source=", ".join(notes))
    return field
